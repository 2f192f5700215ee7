//! Every place in the course has a link, and questions are marked as brute force would mark them.

use crate::oracle::{self, Sides};
use crate::support::{problems, seeded, trace};
use chromacut::present::course::{Guess, LESSONS, Place, Question, Topic};
use chromacut::present::document::link::Parameters;
use chromacut::present::step::{Phase, Step};
use chromacut::{Layout, Pruning};
use proptest::prelude::*;

fn place(link: &str) -> Result<Option<Place>, String> {
    Place::named(&Parameters::parse(link))
}

fn crossing_edges(layout: &Layout, after: usize) -> Vec<(usize, usize)> {
    let is_left = |vertex| layout.order()[..after].contains(&vertex);
    let crossing = layout.graph().edges().filter(|&(u, v)| is_left(u) != is_left(v));
    crossing.map(|(u, v)| if is_left(u) { (u, v) } else { (v, u) }).collect()
}

#[test]
fn every_page_opens_by_its_link() {
    for here in LESSONS.iter().flat_map(Place::all_in) {
        assert_eq!(place(&here.fragment()), Ok(Some(here)));
    }
}

#[test]
fn a_released_number_opens_on_its_idea() {
    let released = [
        "map cut forgetting row sweep",
        "more-colors growth kept",
        "line parabola combination multiply-out matrix products prism columns doubling matrices \
         elimination two-sided",
        "rails rungs ring clique",
        "sum weights two-sums edge entry square-root isolation",
        "formula variable clause whole cutwidth lists chains doubling conjecture",
    ];
    for (lesson, names) in (1..).zip(released) {
        for (page, name) in (1..).zip(names.split(' ')) {
            let opened = place(&format!("lesson={lesson}&page={page}")).unwrap().unwrap();
            assert_eq!(opened.page().unwrap().name, name);
        }
    }
}

#[test]
fn the_main_way_has_forty_pages_at_most_and_leads_back() {
    let way =
        Vec::from_iter(std::iter::successors(Some(Place::start(&LESSONS[0])), |at| at.next()));
    assert_eq!(way, Vec::from_iter(Place::main_way()));
    let names = Vec::from_iter(way.iter().map(|place| place.page().unwrap().name));
    assert_eq!(names, LESSONS.iter().flat_map(|lesson| lesson.way).copied().collect::<Vec<_>>());
    assert!(way.len() <= 40, "{}", way.len());
    assert!(way.windows(2).all(|pair| pair[1].previous() == Some(pair[0])));
}

#[test]
fn a_place_that_is_not_there_is_named() {
    assert!(place("lesson=cutz").unwrap_err().contains("expected one of cuts, explosion"));
    assert!(place("lesson=0").is_err() && place("lesson=7").is_err());
    assert!(place("lesson=2&page=4").unwrap_err().contains("from 1 to 3"));
}

proptest! {
    #![proptest_config(seeded(200))]

    #[test]
    fn the_quiz_accepts_the_right_answer_and_no_other(
        problem in problems(6, 5),
        number in 0..12usize,
    ) {
        let problem = problem.with_pruning(Pruning::Reduce);
        let (layout, run) = (problem.layout(), trace(&problem));
        let Some(question) = Question::drawn(number, &run) else {
            prop_assert!(
                (1..=run.last_cut()).all(|after| crossing_edges(layout, after).is_empty())
            );
            return Ok(());
        };
        let Step::At(after, phase) = question.steps()[1] else { unreachable!() };
        prop_assert!(after <= run.last_cut() || question.topic() == Topic::Order);
        let edges = crossing_edges(layout, after);
        let number = |right: usize| [right, right + 1].map(|given| Guess::Number(given as u64));
        let [right, wrong] = match (question.topic(), phase) {
            (Topic::Crossing, _) => number(edges.len()),
            (Topic::Bound, _) => {
                let choices = |vertex| 1 + edges.iter().filter(|edge| edge.0 == vertex).count();
                number(layout.graph().vertices().map(choices).product())
            }
            (Topic::Survival, Phase::Row(row)) => {
                let (cut, candidates) =
                    (Sides::new(layout, after), &run.get(after).unwrap().candidates);
                let basis = oracle::greedy_basis(
                    (0..=row).map(|index| cut.monomials(candidates.row(index))),
                );
                let is_kept = basis.contains(&(row as u32));
                [is_kept, !is_kept].map(Guess::Survives)
            }
            _ => {
                let orders = oracle::tuples(
                    layout.order().iter().map(|_| 0..=layout.order().len() as u8 - 1),
                );
                let layouts = orders.iter().filter_map(|order| {
                    layout.reordered(order.iter().map(|&vertex| vertex.into()).collect())
                });
                [layouts.min_by_key(Layout::cutwidth).unwrap(), layout.clone()].map(Guess::Order)
            }
        };
        let [right, wrong] = [right, wrong].map(|answer| question.mark(&answer).unwrap());
        prop_assert!(right.is_right && !wrong.is_right, "{}", question.prompt());
        prop_assert!(!wrong.explanation.to_string().is_empty());
    }
}
