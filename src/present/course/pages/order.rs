//! The order of the vertices decides the cutwidth.

use crate::Layout;
use crate::graph::plane::point;
use crate::present::course::example::{Example, layout};
use crate::present::course::figure::{Arcs, BODY, Figure, MIDDLE, NOTE, area};
use crate::present::course::page::{Page, Sheet, page, pressed};
use crate::present::course::task::{Blank, Task, Turn};
use crate::present::scene::Ink;

/// Its rails are a–b–c–d and e–f–g–h.
const LADDER: &str = "ab bc cd ef fg gh ae bf cg dh";

pub const PAGES: &[Page] = &[
    page("rails", "One rail, then the other", &[], by_rails),
    page("rungs", "Rung by rung", &[], by_rungs),
    page(
        "ring",
        "Find a narrow order",
        &[pressed(0), pressed(2), pressed(1), pressed(4), pressed(3), pressed(5)],
        cycle,
    ),
    page(
        "clique",
        "Some graphs have none",
        &[pressed(0), pressed(1), pressed(2), pressed(3), pressed(4)],
        clique,
    ),
];

fn draw_ladder(figure: &mut Figure) {
    let ladder = layout(LADDER);
    let at = |vertex: usize| {
        point(120.0 + 80.0 * (vertex % 4) as f64, if vertex < 4 { 330.0 } else { 400.0 })
    };
    for (from, to) in ladder.graph().edges() {
        let inward = (at(to) - at(from)) * (15.0 / (at(to) - at(from)).length());
        figure.edge(at(from) + inward, at(to) - inward, false);
    }
    for vertex in ladder.graph().vertices() {
        figure.write(at(vertex), &format!("${}$", ladder.graph().label(vertex)), BODY);
    }
}

/// The line, with the number of crossing edges under each gap.
fn counted(layout: &Layout, baseline: f64) -> (Figure, Vec<f64>) {
    let arcs = Arcs { layout, cut: None, discs: &[], baseline };
    let mut figure = Figure::default();
    figure.arcs(&arcs);
    let gaps = 1..layout.order().len();
    for gap in gaps.clone() {
        let example = Example::of(layout.clone(), 3, gap);
        let (size, spot) = (example.cut.size(), area(arcs.gap_x(gap), baseline + 66.0, 40.0, 32.0));
        let is_widest = size == layout.cutwidth();
        let tint = if is_widest { Ink::AccentSoft } else { Ink::Page };
        figure.plaque(spot, &format!("*{size}*"), BODY, tint);
        figure.explain(spot, &example.crossing_edges());
    }
    (figure, gaps.map(|gap| arcs.gap_x(gap)).collect())
}

fn by_rails(turn: &Turn) -> Sheet {
    let example = Example::new(LADDER, 3, 4);
    let mut figure = example.figure(180.0, &[]);
    draw_ladder(&mut figure);
    let text = [
        "A ladder can be put on a line in many ways. Here one whole rail, $a$ to $d$, comes first.",
        "Then every rung crosses the middle, and a longer ladder has a wider cut.",
    ];
    let blank =
        Blank::new("edges", example.cut.size() as i64, example.crossing_edges() + " cross.");
    Sheet::new(figure, &text, Task::numbers(turn, "How many edges cross this cut?", &[blank]))
}

fn by_rungs(turn: &Turn) -> Sheet {
    let rungs = layout(LADDER).reordered(vec![0, 4, 1, 5, 2, 6, 3, 7]).expect("it names all eight");
    let (mut figure, _) = counted(&rungs, 130.0);
    figure.write(point(MIDDLE, 234.0), "edges across each cut", NOTE);
    draw_ladder(&mut figure);
    let cutwidth = rungs.cutwidth();
    let text = [
        "The same ladder, one rung after the other: $a$ and $e$, then $b$ and $f$. Now the cuts \
         stay narrow, however long the ladder grows.",
        "That matters, since each crossing edge can double the rows that must be kept.",
    ];
    let working = format!("The cutwidth is {cutwidth}, and $2^{cutwidth} = {}$.", 1 << cutwidth);
    let blank =
        Blank::new("rows", 1 << cutwidth, working).with_slip(cutwidth as i64, "counts edges");
    let prompt = "By the bound $2^cutwidth$, at most how many rows does this order keep?";
    Sheet::new(figure, &text, Task::numbers(turn, prompt, &[blank]))
}

/// The knobs are the order, and a button under each gap swaps its two vertices.
fn swappable(edges: &str, turn: &Turn) -> (Figure, usize) {
    let order = turn.knobs.iter().map(|&vertex| vertex.into()).collect();
    let line = layout(edges).reordered(order).expect("swaps keep every vertex");
    let (mut figure, gaps) = counted(&line, 190.0);
    figure.write(point(MIDDLE, 292.0), "edges across each cut", NOTE);
    for (left, x) in gaps.into_iter().enumerate() {
        let changes = vec![(left, turn.knobs[left + 1]), (left + 1, turn.knobs[left])];
        figure.button(area(x, 340.0, 66.0, 40.0), "swap", changes);
        if let Some(spot) = figure.spots.last_mut() {
            let name = |place: usize| line.graph().label(line.order()[place]);
            spot.label = format!("swap {} and {}", name(left), name(left + 1));
        }
    }
    figure.conclude(&format!("*Cutwidth {}*", line.cutwidth()));
    (figure, line.cutwidth())
}

fn cycle(turn: &Turn) -> Sheet {
    let (figure, cutwidth) = swappable("ab bc cd de ef af", turn);
    let text = ["These six vertices form a ring, in a poor order. Short edges cross few cuts."];
    let prompt = "Swap neighbors on the line until no cut has more than 2 edges.";
    let status = format!("The widest cut has {cutwidth} edges, for up to {} rows.", 1 << cutwidth);
    Sheet::new(figure, &text, Task::goal(turn, prompt, cutwidth == 2, &status))
}

fn clique(turn: &Turn) -> Sheet {
    let (figure, cutwidth) = swappable("ab ac ad ae bc bd be cd ce de", turn);
    let text = [
        "Here every vertex is joined to every other.",
        "On a large graph, finding the narrowest order is itself hard. The app searches for a good one.",
    ];
    let prompt = format!("Find an order with a cutwidth under {cutwidth}.");
    let reason = format!(
        "There is none: any two vertices have $2·3 = {cutwidth}$ edges to the other three."
    );
    Sheet::new(
        figure,
        &text,
        Task::in_vain(turn, &prompt, &format!("It is still {cutwidth}."), &reason),
    )
}
