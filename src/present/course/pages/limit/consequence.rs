//! The doubling table, and what a faster algorithm would mean.

use crate::graph::plane::point;
use crate::graph::words::grouped;
use crate::present::course::example::{Example, layout};
use crate::present::course::figure::{BODY, Disc, Figure, LARGE, MIDDLE, NOTE, area};
use crate::present::course::markup::joined;
use crate::present::course::page::Sheet;
use crate::present::course::task::{Blank, Task, Turn};
use crate::present::scene::{Ink, Item, Segment, Shape};
use crate::{ColorSet, Layout, Pruning};

const VARIABLES: &str = "xyzw";

/// The cut between two clauses: an edge for each variable, with the list 2, 3 at both ends.
fn between_clauses(variables: usize) -> Example {
    let edges = ["ae", "bf", "cg", "dh"].into_iter().take(variables);
    let mut graph = layout(&joined(edges, " ")).graph().clone();
    graph.vertices().for_each(|vertex| graph.set_list(vertex, Some(ColorSet::from_iter([2, 3]))));
    Example::of(Layout::given(graph), 3, variables)
}

/// The instance with a box for each cell, and a cut between two cells.
pub fn staircase(turn: &Turn) -> Sheet {
    const CLAUSES: usize = 3;
    const ASKED: i64 = 100;
    let (done, variables) = (usize::from(turn.knobs[0]), VARIABLES.len());
    let at = |cell: usize| {
        point(115.0 + 140.0 * (cell / variables) as f64, 85.0 + 88.0 * (cell % variables) as f64)
    };
    let cells = 0..CLAUSES * variables;
    let across =
        cells.clone().map(|cell| (cell, cell + variables)).filter(|edge| cells.contains(&edge.1));
    let down = cells.clone().map(|cell| (cell, cell + 1)).filter(|edge| edge.1 % variables != 0);
    let (mut figure, mut crossing) = (Figure::default(), 0);
    for (from, to) in across.chain(down) {
        let crosses = from < done && done <= to;
        crossing += usize::from(crosses);
        let (ink, width) = if crosses { (Ink::Accent, 4.5) } else { (Ink::Line, 1.5) };
        figure.draw(Shape::line(at(from), at(to), ink, width));
    }
    for cell in cells {
        let tint = if cell < done { Ink::AccentSoft } else { Ink::Page };
        figure.plaque(
            area(at(cell).x, at(cell).y, 64.0, 44.0),
            &(cell + 1).to_string(),
            BODY,
            tint,
        );
    }
    for (row, name) in VARIABLES.chars().enumerate() {
        figure.write(point(50.0, at(row).y), &format!("${name}$"), LARGE);
    }
    for clause in 0..CLAUSES {
        figure.write(
            point(at(clause * variables).x, 20.0),
            &format!("clause {}", clause + 1),
            NOTE,
        );
    }
    let (step, side) = (at(done) - point(0.0, 44.0), point(70.0, 0.0));
    let corners =
        [point(step.x + 70.0, 41.0), step + side, step - side, point(step.x - 70.0, 388.0)];
    let stairs = corners.windows(2).skip(if done % variables == 0 { 2 } else { 0 });
    let stairs =
        Shape::path(stairs.map(|pair| Segment::Line(pair[0], pair[1])).collect(), Ink::Text, 2.0);
    figure.add(Item::fixed("cut", vec![stairs.dashed()]).fact("data-cut", done));
    figure.conclude(&format!("*{crossing} edges cross*, with {variables} variables."));
    let text = [
        "A larger formula, with each cell as a box. The cells are ordered by their numbers.",
        "This cut meets each variable once, and one clause. A cut inside a cell adds just that \
         cell's few edges. So $n$ variables give a cutwidth of about $n$. A few more edges \
         can replace the lists.",
    ];
    let working =
        format!("One for each variable and one for the clause: ${ASKED} + 1 = {}$.", ASKED + 1);
    let blank = Blank::new("edges", ASKED + 1, working).with_slip(ASKED, "leaves out the clause");
    let prompt =
        format!("With {ASKED} variables, at most how many edges cross a cut between cells?");
    Sheet::new(figure, &text, Task::numbers(turn, &prompt, &[blank]))
}

pub fn doubling(turn: &Turn) -> Sheet {
    const ASKED: u32 = 10;
    let variables = usize::from(turn.knobs[0]);
    let example = between_clauses(variables);
    let (all, kept) = (example.rows(Pruning::Naive), example.rows(Pruning::Reduce));
    let mut figure = Figure::default();
    figure.cut(point(110.0, 4.0), point(MIDDLE, 180.0), variables);
    for (place, name) in VARIABLES.chars().take(variables).enumerate() {
        let y = 92.0 + 42.0 * (place as f64 - (variables - 1) as f64 / 2.0);
        figure.draw(Shape::line(point(185.0, y), point(295.0, y), Ink::Accent, 2.8));
        figure.vertex(point(185.0, y), &name.to_string(), Disc::default());
        figure.vertex(point(295.0, y), &format!("next {name}"), Disc::default());
        figure.write(point(145.0, y), &format!("${name}$"), LARGE);
    }
    figure.write(point(MIDDLE, 208.0), "[2] means true, [3] means false", NOTE);
    figure.rows(250.0, &VARIABLES[..variables], &kept, 4, &[]);
    figure.conclude(&format!("*reduce keeps {} of {} rows.*", kept.len(), all.len()));
    let text = [
        "At the cut between two clauses, a row is a choice of true or false for every variable.",
        "The clauses to come might allow any one choice and no other. So no row can stand in \
         for another. But could some other algorithm do better?",
    ];
    let rows = 1u32 << ASKED;
    let blank = Blank::new("rows", rows.into(), format!("$2^{ASKED}$ is {}.", grouped(rows)))
        .with_slip((2 * ASKED).into(), "adds 2 for each variable, where it should double");
    Sheet::new(
        figure,
        &text,
        Task::numbers(turn, &format!("How many rows do {ASKED} variables need?"), &[blank]),
    )
}

pub fn conjecture(turn: &Turn) -> Sheet {
    let steps = [
        ("Any formula", "$n$ variables", Ink::Page),
        ("becomes a graph, of polynomial size", "cutwidth $n$ + a constant", Ink::Wash),
        ("A faster coloring algorithm", "with $1.9^cutwidth$ steps", Ink::Wash),
        (
            "would solve the formula",
            if turn.is_answered() { "in about $1.9^n$ steps" } else { "in … steps" },
            Ink::DangerWash,
        ),
    ];
    let mut figure = Figure::default();
    for (index, (what, cost, tint)) in steps.into_iter().enumerate() {
        let top = 8.0 + 108.0 * index as f64;
        if index > 0 {
            let tip = point(MIDDLE, top - 5.0);
            for tail in [point(0.0, -16.0), point(-6.0, -7.0), point(6.0, -7.0)] {
                figure.draw(Shape::line(tip + tail, tip, Ink::Line, 2.0));
            }
        }
        figure.draw(Shape::rounded_box(point(60.0, top), point(360.0, 82.0), 10.0).filled(tint));
        figure.write(point(MIDDLE, top + 24.0), &format!("*{what}*"), BODY);
        figure.write(point(MIDDLE, top + 57.0), cost, LARGE);
    }
    let text = [
        "The *Strong Exponential Time Hypothesis* says that no algorithm solves all of SAT in \
         $c^n$ steps, for any $c$ under 2. It is a conjecture: decades of search found none.",
        "If it is true, no coloring algorithm beats $2^cutwidth$ in that way. The randomized one \
         is already that fast.",
    ];
    let refuted = "That would refute the conjecture, so 2 is likely the limit.";
    let choices = [
        ("SAT in about $1.9^n$", true, refuted),
        (
            "SAT in $n²$",
            false,
            "It would still take $1.9^n$ steps, since the cutwidth is about $n$.",
        ),
        ("Nothing", false, "Any formula becomes a graph, so that algorithm would solve SAT too."),
    ];
    Sheet::new(
        figure,
        &text,
        Task::choice(turn, "What would coloring in $1.9^cutwidth$ steps give?", &choices),
    )
}
