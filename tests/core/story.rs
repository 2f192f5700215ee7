use crate::oracle;
use crate::support::{PRUNINGS, example, problems, seeded, trace};
use chromacut::internal::pace;
use chromacut::present::plane::point;
use chromacut::present::scene::Paint;
use chromacut::present::scene::table::{Grid, TableView};
use chromacut::present::step::Step;
use chromacut::present::story::{Moment, Route, Run, Stride, Timeline};
use chromacut::{Algorithm, Problem, Pruning};
use proptest::prelude::*;

fn walk(problem: &Problem, stride: Stride) -> String {
    let trace = trace(problem);
    let steps = Timeline(&trace).steps(Step::Start, Step::End, stride);
    steps.map(String::from).collect::<Vec<_>>().join(" ")
}

fn said(name: &str, colors: u8, step: &str) -> String {
    let trace = trace(&example(name).problem.with_colors(colors).unwrap());
    Moment::new(&trace, step.parse().unwrap()).narration().to_string()
}

#[test]
fn strides_stop_at_rows_phases_and_vertices() {
    let edge = example("complete-2").problem.with_colors(3).unwrap();
    let by_row = "start 1-extend 1-project 1-row1 1-row2 1-row3 1 2-extend 2-project 2-row1 2 end";
    assert_eq!(walk(&edge, Stride::Row), by_row);
    assert_eq!(walk(&edge, Stride::Phase), "start 1-extend 1-project 1 2-extend 2-project 2 end");
    assert_eq!(walk(&edge, Stride::Vertex), "start 1 2 end");
    let hopeless = edge.with_colors(1).unwrap().with_pruning(Pruning::Naive);
    assert_eq!(walk(&hopeless, Stride::Row), "start 1-extend 1-project 2-extend end");
}

#[test]
fn the_narration_has_the_steps_own_numbers() {
    for (name, colors, step, words) in [
        (
            "prism",
            4,
            "3-extend",
            "c, which can take any color not used by a and b, so 9 rows become 18.",
        ),
        ("prism", 4, "4-project", "from a, so its color is forgotten and 24 rows merge into 22."),
        ("prism", 4, "3-row5", "also fits one of the rows kept before it, so reduce prunes it."),
        ("prism", 4, "5", "kept 8 of 24 rows, and the kept table does the work of all 48"),
        (
            "prism",
            3,
            "2",
            "Nothing can be pruned here: each of the remembered vertices has at least 2 crossing edges",
        ),
        ("prism", 2, "end", "No: the table ran empty at cut 3, after c"),
    ] {
        assert!(said(name, colors, step).contains(words), "{}", said(name, colors, step));
    }
}

#[test]
fn a_map_and_a_timetable_are_told_in_their_own_words() {
    let on_line =
        [Algorithm::Naive, Algorithm::Reduce, Algorithm::RenamingReduce, Algorithm::Random];
    let runs = on_line.map(|algorithm| (Route::Line, algorithm)).into_iter();
    for (route, algorithm) in
        runs.chain([Route::Part, Route::Tree].map(|route| (route, Algorithm::Reduce)))
    {
        for (name, colors) in [("map", 2), ("map", 4), ("timetable", 2), ("timetable", 4)] {
            let document = example(name).with_colors_near(colors).with_algorithm(algorithm);
            let mut run = Run::along(route, &document);
            pace::finish(async |pace| run.fill(10_000, pace, |_| {}).await);
            for step in run.timeline().steps(Step::Start, Step::End, Stride::Row) {
                let sight = run.at(step).in_words(document.words());
                let reasons = sight.moment().map(|moment| moment.reason(None).paragraphs);
                for sentence in reasons.unwrap_or_default().into_iter().chain([sight.narration()]) {
                    let said = sentence.to_string();
                    let is_of_graph = ["vertex", "vertices", "edge", "graph"]
                        .iter()
                        .any(|word| said.contains(word));
                    assert!(!is_of_graph, "{name} at {step}: {said}");
                }
            }
        }
    }
}

#[test]
fn no_run_takes_minutes_to_play() {
    let wide = example("grid-6-8").problem.with_pruning(Pruning::Naive);
    for problem in
        [example("prism").problem, example("cycle-2000").problem, example("grid-6-8").problem, wide]
    {
        let trace = trace(&problem);
        let timeline = Timeline(&trace);
        let mut clock = timeline.clock(Step::Start);
        let frames = (0..).map(|_| timeline.play(&mut clock, 0.05));
        let shown: Vec<_> = frames.take_while(|&step| step != Step::End).collect();
        assert!(shown.is_sorted() && (200..1500).contains(&shown.len()), "{} frames", shown.len());
    }
}

proptest! {
    #![proptest_config(seeded(120))]

    #[test]
    fn every_step_can_be_reached_left_told_and_drawn(
        problem in problems(6, 4),
        pruning in 0..PRUNINGS.len(),
    ) {
        let trace = trace(
            &problem.with_pruning(PRUNINGS[pruning]),
        );
        let timeline = Timeline(&trace);
        for stride in [Stride::Row, Stride::Phase, Stride::Vertex] {
            let steps: Vec<_> = timeline.steps(Step::Start, Step::End, stride).collect();
            for pair in steps.windows(2) {
                prop_assert_eq!(timeline.previous(pair[1], stride), pair[0]);
            }
        }
        for step in timeline.steps(Step::Start, Step::End, Stride::Row) {
            let (moment, position) = (Moment::new(&trace, step), timeline.position(step));
            prop_assert!(
                step == Step::End || position == 1.0 || timeline.at_position(position) == step
            );
            prop_assert!(moment.narration().to_string().ends_with('.'));
            prop_assert!(Paint::new(moment, None).coat(6).is_none());
            let grid = &Grid::new(moment, point(480.0, 300.0));
            let view = TableView {
                moment,
                grid,
                scroll: point(0.0, 0.0),
                combination: None,
                pointed: None,
                challenge: None,
                arriving: true,
            };
            let drawn = view
                .scene()
                .items
                .iter()
                .filter(|item| item.facts.iter().any(|fact| fact.0 == "data-row"))
                .count();
            prop_assert!(drawn >= moment.row_count().min(6) && drawn <= 10);
            // The coloring behind a row is proper, and agrees with the row.
            for row in 0..moment.row_count().min(12) {
                let (colors, layout) = (moment.prefix_coloring(row), moment.layout());
                prop_assert!(oracle::is_proper(
                    &trace.problem,
                    &layout.order()[..colors.len()],
                    &colors
                ));
                prop_assert!(
                    moment
                        .columns(row)
                        .iter()
                        .map(|&vertex| colors[layout.index_of(vertex)])
                        .eq(moment.row(row))
                );
            }
        }
    }
}
