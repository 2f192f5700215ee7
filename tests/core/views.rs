//! Every view of the registry: that its picture has its subject and can be read, and that it exports.

use crate::cli::run;
use crate::legibility::faults::faults;
use crate::support::example;
use chromacut::Algorithm;
use chromacut::internal::pace;
use chromacut::present::course::{LESSONS, Place, Reply, Visit};
use chromacut::present::document::{Document, Edit};
use chromacut::present::export::poster::Series;
use chromacut::present::export::{Export, Kind};
use chromacut::present::plane::{Point, point};
use chromacut::present::scene::{Form, Paint, SMALLEST_TEXT, Scene};
use chromacut::present::step::Step;
use chromacut::present::story::{Route, Run};
use chromacut::present::view::{Framing, Studies, Subject, View};
use std::collections::BTreeSet;

/// The stage on a desktop, in a presentation at 1024 by 768, on a slide, and on a phone both ways.
const STAGES: [Point; 5] = [
    point(1380.0, 640.0),
    point(570.0, 270.0),
    point(600.0, 190.0),
    point(385.0, 420.0),
    point(860.0, 200.0),
];
const COURSES: &str = "\"Database Systems\" \"Data Mining\"\n\"Data Mining\" \"Operating Systems\"\n\
    \"Database Systems\" \"Linear Algebra\"\n\"Linear Algebra\" \"Operating Systems\"\n\
    \"Data Mining\" Compilers\nCompilers \"Linear Algebra\"\n";

fn with_long_names(document: Document) -> Document {
    let rename = |document: Document, vertex| {
        let label = format!("Introduction to {} of the Past", document.graph().label(vertex));
        document.edited(&Edit::Rename(vertex, label)).unwrap()
    };
    document.graph().vertices().fold(document.clone(), rename)
}

fn studied(view: View, document: &Document, cut: usize, studies: &mut Studies) {
    if let Some(study) = view.entry().study {
        pace::finish(async |pace| study(document, cut, studies, pace).await);
    }
}

/// What a view is of, as the fact that marks it and how many items at least must have that.
fn subject_of(view: View, document: &Document) -> (&'static str, usize) {
    let vertices = document.graph().vertex_count();
    match view {
        View::Coloring => ("data-color", vertices),
        View::Layout | View::Drawing | View::Part | View::Tree => ("data-vertex", vertices),
        View::Bags => ("data-bag", 1),
        View::Matrices => ("data-matrix", 4),
        View::Growth | View::Grids => ("data-point", 12),
        View::Compare => ("data-algorithm", Algorithm::ALL.len()),
    }
}

fn words(scene: &Scene) -> Vec<&str> {
    let shapes = scene.items.iter().flat_map(|item| &item.shapes);
    shapes
        .filter_map(
            |shape| if let Form::Text(text) = &shape.form { Some(&*text.text) } else { None },
        )
        .collect()
}

#[test]
fn every_view_shows_its_subject_legibly_at_every_size() {
    let mut found = BTreeSet::new();
    for base in [example("prism"), with_long_names(example("prism")), example("grid-2-7")] {
        let mut all_studies = vec![Studies::default(); View::all().count()];
        View::all().for_each(|view| studied(view, &base, 3, &mut all_studies[view as usize]));
        for (_, algorithm) in Algorithm::ALL {
            let document = &base.clone().with_algorithm(algorithm);
            let runs = [Route::Line, Route::Part, Route::Tree].map(|route| {
                let mut run = Run::along(route, document);
                pace::finish(async |pace| run.fill(20_000, pace, |_| {}).await);
                run
            });
            let step = Step::done(3);
            for view in View::all().map(|view| view.for_run(document.plan().is_some())) {
                let run = &runs[view.route() as usize];
                let paint = &Paint::of_step(run.at(step), false);
                let studies = &all_studies[view as usize];
                let subject = Subject { document, run, step, paint, studies };
                let case = format!("{view:?} of {}, {algorithm:?}", document.graph().label(0));
                for size in STAGES {
                    let scene = (view.entry().scene)(&subject, &Framing::whole(size));
                    let (fact, least) = subject_of(view, document);
                    let shown =
                        scene.items.iter().filter(|item| item.known(fact).is_some()).count();
                    found.extend(
                        (shown < least).then(|| format!("{case}, {size:?}: {shown} of {fact}")),
                    );
                    let faults = faults(&scene, SMALLEST_TEXT).into_iter();
                    found.extend(faults.map(|fault| format!("{case}, {size:?}: {fault}")));
                    let needed: &[&str] = match view {
                        View::Matrices => &["rank", "wide"],
                        View::Compare => &["Largest table", "Time", "Answer", "yes"],
                        _ => &[],
                    };
                    let said = words(&scene).join("\n");
                    let lost = needed.iter().filter(|word| !said.contains(**word));
                    found.extend(lost.map(|word| format!("{case}, {size:?}: no “{word}”")));
                }
                let panels = view.panels();
                let series = Series::new(view, document, run, studies, &panels, &[step]);
                for part in series.poster(step, studies, None).parts {
                    let faults = faults(&part.scene, 0.028 * 585.0).into_iter();
                    found.extend(
                        faults.map(|fault| format!("{case}, exported {}: {fault}", part.name)),
                    );
                }
            }
        }
    }
    assert!(found.is_empty(), "{found:#?}");
}

fn export(options: &str, input: &str) -> String {
    let (status, out, error) = run(&format!("export {options}"), input);
    assert_eq!(status, 0, "{options}: {error}");
    out
}

fn texts(svg: &str) -> String {
    let tree = roxmltree::Document::parse(svg).unwrap();
    let words = |text: roxmltree::Node| {
        String::from_iter(
            text.descendants().filter(|node| node.is_text()).filter_map(|node| node.text()),
        )
    };
    Vec::from_iter(tree.descendants().filter(|node| node.has_tag_name("text")).map(words))
        .join("\n")
}

#[test]
fn each_view_exports_a_picture_of_its_own() {
    let pictures = BTreeSet::from_iter(View::all().map(|view| {
        let algorithm = if view.shows_run() { "random --seed 1" } else { "reduce" };
        export(
            &format!("example:prism --cut 3 --algorithm {algorithm} --view {}", view.entry().name),
            "",
        )
    }));
    assert_eq!(pictures.len(), View::all().count());
    let (status, _, error) = run("export example:prism --view sideways", "");
    assert!(status == 2 && error.contains("coloring"), "{error}");
}

#[test]
fn plots_export_their_data() {
    let data = |view: &str| export(&format!("example:prism --as csv --view {view}"), "");
    assert!(
        data("growth").contains("\n4,48,12,9,3,3\r\n") && data("growth").contains("\n8,448,12,")
    );
    assert!(data("matrices --cut 3").ends_with("\n3,64,64,8,64,8\r\n"));
    let compared = data("compare");
    let rows = Vec::from_iter(compared.lines().skip(1).map(|row| Vec::from_iter(row.split(','))));
    assert_eq!(Vec::from_iter(rows.iter().take(3).map(|row| row[1])), ["48", "3", "12"]);
    assert!(rows.iter().all(|row| row[2].parse::<f64>().unwrap() > 0.0 && row[3] == "yes"));
}

#[test]
fn a_coloring_needs_no_number_of_colors_and_a_no_exports_its_reason() {
    let wheel = "a b\nb c\nc d\nd e\ne a\nh a\nh b\nh c\nh d\nh e\ne f\n";
    let table = export("- --view coloring --as csv", wheel);
    let color = |label| {
        table.lines().find(|row| row.starts_with(&format!("\"{label}\""))).unwrap().chars().last()
    };
    assert!(wheel.lines().all(|edge| color(&edge[..1]) != color(&edge[2..])), "{table}");
    assert!(texts(&export("- --view coloring", wheel)).contains("4 colors will do"));
    assert!(texts(&export("- --view coloring -q 3", wheel)).contains("An odd wheel"));
}

#[test]
fn an_exported_line_is_whole_and_has_its_legend() {
    let said = texts(&export("example:grid-2-7 --cut 5", ""));
    let lines = BTreeSet::from_iter(said.lines());
    assert!(('a'..='n').all(|label| lines.contains(&*label.to_string())), "{said}");
    assert!(lines.contains("rows in the table, log scale") && lines.contains("unpruned"), "{said}");
    assert!(texts(&export("example:cycle-120 --cut 5", "")).contains("hidden"));
}

#[test]
fn long_names_are_whole_where_there_is_room_and_their_variables_have_a_key() {
    for step in ["2-extend", "2-row9", "end"] {
        let said = texts(&export(&format!("- -q 4 --cut {step}"), COURSES));
        assert!(!said.contains("Data…") && !said.contains("Database…"), "{step}: {said}");
    }
    let said = texts(&export("- -q 4 --cut 2-row9", COURSES));
    assert!(said.contains("x₁ = Database Systems") && said.contains("x₂ = Data Mining"), "{said}");
}

#[test]
fn the_first_table_says_what_lies_ahead() {
    let said = texts(&export("example:prism --cut start --panels table", ""));
    assert!(
        said.contains("What lies ahead") && said.contains("\n48\nwithout any pruning"),
        "{said}"
    );
}

#[test]
fn tikz_hangs_edges_on_named_nodes_and_sets_math_only_on_request() {
    let tikz = |options: &str| {
        export(&format!("- --view coloring --as tikz{options}"), "v_1 v_2\nv_2 a_b&c\n")
    };
    let plain = tikz("");
    assert!(
        plain.contains("] (v-v1) at (")
            && plain.contains("\\path[edge] (v-v1.center) -- (v-v2.center);")
    );
    assert!(plain.contains("  edge/.style={") && plain.contains("v\\_1") && !plain.contains("$v_"));
    let math = tikz(" --math-labels");
    assert!(
        math.contains("$v_{1}$") && !math.contains("v\\_1") && math.contains("a\\_b\\&c"),
        "{math}"
    );
}

#[test]
fn tikz_is_cropped_to_its_subject() {
    let paper_height = |panels: &str| {
        let tikz = export(&format!("example:prism --as tikz --panels {panels}"), "");
        tikz.split("paperheight=")
            .nth(1)
            .unwrap()
            .split("pt")
            .next()
            .unwrap()
            .parse::<f64>()
            .unwrap()
    };
    assert!(paper_height("narration") < 0.2 * paper_height("layout,table,narration"));
}

#[test]
fn a_lessons_slide_asks_questions_and_for_no_moves() {
    for lesson in &LESSONS {
        for visit in (0..lesson.pages.len()).filter_map(|index| Visit::new(Place { lesson, index }))
        {
            let said = texts(&Export::new(Kind::Svg, Step::Start).preview_lesson(&visit));
            let dead = ["Click", "Slide ", "Flip ", "swap\n", "move edge", "show M"];
            assert!(!dead.iter().any(|words| said.contains(words)), "{said}");
            assert_eq!(said.contains("(A)"), matches!(visit.sheet().task.reply, Reply::Choice(_)));
        }
    }
}
