//! What holds on every page of every lesson, whatever the reader does.

mod arithmetic;
mod motives;
mod numbers;
mod progress;
mod reading;

use crate::legibility::faults::faults;
use chromacut::present::course::figure::Effect;
use chromacut::present::course::{LESSONS, Move, Place, Reply, Sheet, Visit};
use chromacut::present::export::{Export, Kind};
use chromacut::present::step::Step;
use chromacut::present::story::Span;
use reading::{all_text, facts};

fn first_visits() -> impl Iterator<Item = Visit> {
    LESSONS.iter().flat_map(Place::all_in).filter_map(Visit::new)
}

/// The page as it opens, and after each of some random moves and answers.
fn wander(mut visit: Visit) -> Vec<Visit> {
    let mut random = fastrand::Rng::with_seed(3);
    let mut visits = vec![visit.clone()];
    for _ in 0..40 {
        let sheet = visit.sheet();
        let spots = sheet.figure.spots.iter().enumerate();
        let presses = spots.filter(|(_, spot)| matches!(spot.effect, Effect::Turn(_)));
        let mut moves: Vec<_> = presses.map(|(spot, _)| Move::Press(spot)).collect();
        moves.extend(
            (0..visit.knobs().len()).map(|knob| Move::Slide { knob, value: random.u8(..10) }),
        );
        let answer = match sheet.task.reply {
            Reply::Numbers(labels) => labels.iter().map(|_| random.i64(-1..5)).collect(),
            Reply::Choice(choices) => vec![random.i64(0..choices.len() as i64)],
            Reply::Moves | Reply::Attempts => Vec::new(),
        };
        for made in random.choice(moves).into_iter().chain([Move::Answer(answer)]) {
            visit.make(made);
            visits.push(visit.clone());
        }
    }
    visits
}

fn every_sheet() -> impl Iterator<Item = (String, Sheet)> {
    let named =
        |visit: Visit| (format!("{} {:?}", visit.place().fragment(), visit.knobs()), visit.sheet());
    first_visits().flat_map(wander).map(named)
}

#[test]
fn every_equation_between_numbers_is_true() {
    let mut checked = 0;
    for (page, sheet) in every_sheet() {
        for text in all_text(&sheet) {
            for sides in arithmetic::equations(&text) {
                assert!(sides.iter().all(|&side| side == sides[0]), "{page}: {text}");
                checked += 1;
            }
        }
    }
    assert!(checked > 10_000, "only {checked} equations were found");
}

#[test]
fn the_picture_holds_the_rows_vertices_and_cut_that_the_text_names() {
    // These letters stand for any number, or for a matrix.
    const GENERAL: [&str; 8] = ["L", "R", "M′", "m", "k", "n", "c", "r"];
    for visit in first_visits() {
        let (sheet, page) = (visit.sheet(), visit.place().fragment());
        let shown = sheet.figure.description() + &facts(&sheet, "data-vertex").join(" ");
        let colors = facts(&sheet, "data-color");
        for span in sheet.paragraphs.iter().chain([&sheet.task.prompt]).flat_map(|text| &text.0) {
            let name = chromacut::present::story::Sentence(vec![span.clone()]).to_string();
            let is_shown = match span {
                Span::Dots(row) if row.len() == 1 => {
                    shown.contains(&name) || colors.contains(&row[0].to_string())
                }
                Span::Dots(_) => facts(&sheet, "data-row").contains(&name),
                Span::Formula(_)
                    if name.chars().all(char::is_alphabetic) && !GENERAL.contains(&&*name) =>
                {
                    shown.split(|c: char| !c.is_alphabetic()).any(|word| word == name)
                }
                Span::Plain(text)
                    if ["The cut is", "his cut", "At the cut"]
                        .iter()
                        .any(|named| text.contains(named)) =>
                {
                    facts(&sheet, "data-cut").len() == 1
                }
                _ => true,
            };
            assert!(is_shown, "{page} names “{name}”, and shows {shown}");
        }
    }
}

#[test]
fn every_figure_can_be_read_on_a_phone() {
    let mut found = std::collections::BTreeSet::new();
    for (page, sheet) in every_sheet() {
        let page = page.split(' ').next().unwrap_or_default().to_owned();
        found.extend(
            faults(&sheet.figure.scene, 16.0).into_iter().map(|fault| format!("{page}: {fault}")),
        );
    }
    assert!(found.is_empty(), "{found:#?}");
}

#[test]
fn every_task_of_the_main_way_has_a_question_and_an_answer_for_a_slide() {
    for visit in Place::main_way().filter_map(Visit::new) {
        let (task, page) = (visit.solved().sheet().task, visit.place().fragment());
        let takes_moves = matches!(task.reply, Reply::Moves | Reply::Attempts);
        assert_eq!(visit.page().question.is_some(), takes_moves, "{page}");
        let expected = (task.reply != Reply::Attempts).then_some(true);
        assert_eq!(task.feedback.map(|feedback| feedback.is_right), Some(expected), "{page}");
    }
}

#[test]
fn the_proof_takes_about_fifteen_minutes() {
    const PROOF: [&str; 4] = ["cuts", "pruning", "polynomials", "limit"];
    const WORDS_A_MINUTE: f64 = 200.0;
    const MINUTES_A_TASK: f64 = 0.25;
    let minutes = Place::main_way()
        .filter(|place| PROOF.contains(&place.lesson.name))
        .filter_map(Visit::new)
        .map(|visit| {
            let words = format!("{} {}", visit.narration(), visit.sheet().task.prompt);
            words.split(' ').count() as f64 / WORDS_A_MINUTE + MINUTES_A_TASK
        });
    let minutes: f64 = minutes.sum();
    assert!(minutes <= 17.0, "{minutes}");
}

#[test]
fn every_page_exports_with_its_title_and_its_figure() {
    for visit in first_visits() {
        let svg = Export::new(Kind::Svg, Step::Start).preview_lesson(&visit);
        let file = roxmltree::Document::parse(&svg).unwrap();
        let mut pictures = file.descendants().filter(|node| node.has_tag_name("svg"));
        let figure = pictures.next_back().unwrap().children().filter(|node| node.is_element());
        assert_eq!(figure.count(), visit.sheet().figure.still().items.len());
        assert_eq!(
            file.descendants().find(|node| node.has_tag_name("title")).unwrap().text(),
            Some(visit.page().title)
        );
    }
}
