//! Triangles and their chains, which take the place of the lists.

use crate::Color;
use crate::formats::Limits;
use crate::graph::layout::Cut;
use crate::graph::plane::{Point, point};
use crate::present::course::figure::{BODY, Cell, Column, Disc, Figure, MIDDLE, NOTE, Row, area};
use crate::present::course::markup::{dots, joined};
use crate::present::course::page::Sheet;
use crate::present::course::task::{Blank, Task, Turn};
use crate::present::scene::{Ink, Item, Segment, Shape};
use crate::solve::constructions::{Construction, Formula, Instance, Role};

/// Pairs of triangles in a row, whose tips all have color 1.
fn chain(figure: &mut Figure) {
    let tip = |index: usize| point(60.0 + 180.0 * index as f64, 358.0);
    for link in 0..2 {
        let pair = [-36.0, 36.0].map(|y| tip(link) + point(90.0, y));
        figure.edge(pair[0], pair[1], false);
        for (color, at) in (2..).zip(pair) {
            figure.edge(tip(link), at, false);
            figure.edge(at, tip(link + 1), false);
            figure.vertex(at, &format!("link {link} {color}"), Disc::colored(color));
        }
    }
    let far = tip(2) - point(0.0, 72.0);
    figure.draw(Shape::line(far, tip(2), Ink::Accent, 2.8));
    figure.vertex(far, "w", Disc::default());
    figure.write(far - point(26.0, 0.0), "$w$ is not [1]", NOTE.end());
    (0..3).for_each(|index| figure.vertex(tip(index), &format!("tip {index}"), Disc::colored(1)));
    figure.write(point(MIDDLE, 428.0), "Two triangles on one edge have tips of one color.", NOTE);
}

/// Each knob says whether `v` is joined to the corner of that color.
pub fn lists(turn: &Turn) -> Sheet {
    let corners = [point(80.0, 165.0), point(MIDDLE, 112.0), point(400.0, 165.0)];
    let (own, mut figure) = (point(MIDDLE, 30.0), Figure::default());
    for corner in 0..3 {
        figure.edge(corners[corner], corners[(corner + 1) % 3], false);
        if turn.knobs[corner] == 1 {
            figure.draw(Shape::line(own, corners[corner], Ink::Accent, 2.8));
        }
    }
    for (knob, (color, at)) in (1..).zip(corners).enumerate() {
        figure.vertex(at, &format!("corner {color}"), Disc::colored(color));
        let label =
            format!("{} [{color}]", if turn.knobs[knob] == 1 { "part from" } else { "join to" });
        figure.switch(area(at.x, 222.0, 140.0, 42.0), &label, vec![(knob, 1 - turn.knobs[knob])]);
    }
    figure.vertex(own, "v", Disc::default());

    let list: Vec<Color> =
        (1..=3).filter(|&color| turn.knobs[usize::from(color) - 1] == 0).collect();
    let status = if list.is_empty() {
        "$v$ has no color left.".to_owned()
    } else {
        format!("$v$ may take {}.", dots(&list))
    };
    figure.write(own + point(34.0, -10.0), &status, BODY.start());
    chain(&mut figure);
    let text = [
        "Now we get rid of the lists. A triangle uses all three colors, and an edge to one corner \
         takes that color off a list.",
        "Long edges to one triangle would pile up across the cuts. So a *chain* of triangles \
         carries each corner's color to where it is needed, as at $w$. That adds only a constant \
         to the cutwidth.",
    ];
    Sheet::new(
        figure,
        &text,
        Task::goal(turn, "Give $v$ the list [2] and [3].", list == [2, 3], &status),
    )
}

/// The plain graph of a formula whose three clauses each name every variable. Negated
/// literals make the widest cells.
fn without_lists(variables: usize) -> Instance {
    let clause = format!("({})", joined((0..variables).map(|index| format!("!x{index}")), " | "));
    let formula = Formula::parse(&joined([&clause; 3], " & ")).expect("it is well formed");
    Construction::Plain.build(&formula, Limits::DRAWN).expect("it is small")
}

/// The edges across the widest cut: within the cells, between cells and chains, within the chains.
fn widest_cut(instance: &Instance) -> [usize; 3] {
    let layout = instance.layout();
    let cut = layout.cuts().max_by_key(Cut::size).expect("the graph has vertices");
    let is_of_chain = |vertex| matches!(instance.role(vertex), Role::Palette(_) | Role::Gadget);
    let mut counts = [0; 3];
    for (left, right) in layout.crossing_edges(&cut) {
        counts[usize::from(is_of_chain(left)) + usize::from(is_of_chain(right))] += 1;
    }
    counts
}

/// One chain, down and up the cells of two clauses, and the three places where it meets a cut.
fn winding_chain(figure: &mut Figure) {
    const ASIDE: f64 = 56.0;
    let (top, bottom) = (20.0, 190.0);
    let mut corners = vec![point(30.0, top)];
    for (clause, x) in [140.0, 340.0].into_iter().enumerate() {
        let (left, right) = (x - ASIDE, x + ASIDE);
        corners.extend(
            [(left, top), (left, bottom), (right, bottom), (right, top)]
                .map(|at| point(at.0, at.1)),
        );
        for row in 0..3 {
            let (cell, y) = (3 * clause + row + 1, 55.0 + 50.0 * row as f64);
            figure.draw(Shape::line(point(left, y), point(right, y), Ink::Line, 1.5));
            let tint = if cell <= 2 { Ink::AccentSoft } else { Ink::Page };
            figure.plaque(area(x, y, 72.0, 34.0), &format!("cell {cell}"), NOTE, tint);
        }
    }
    corners.push(point(460.0, top));
    let through = |corners: &[Point]| {
        corners.windows(2).map(|pair| Segment::Line(pair[0], pair[1])).collect()
    };
    figure.draw(Shape::path(through(&corners), Ink::Color(1), 4.0));
    figure.vertex(corners[0], "corner 1", Disc::colored(1));
    let stairs = [point(50.0, 130.0), point(MIDDLE, 130.0), point(MIDDLE, 2.0)];
    let cut = Shape::path(through(&stairs), Ink::Text, 2.0).dashed();
    figure.add(Item::fixed("cut", vec![cut]).fact("data-cut", 2));
    for at in [point(140.0 - ASIDE, 130.0), point(140.0 + ASIDE, 130.0), point(MIDDLE, top)] {
        figure.draw(Shape::circle(at, 11.0).outlined(Ink::Accent, 3.0));
    }
}

/// What the cells and chains add to the number of variables in the cutwidth.
fn overhead() -> usize {
    without_lists(5).layout().cutwidth() - 5
}

pub fn cost(turn: &Turn) -> Sheet {
    const ASKED: usize = 1000;
    let mut figure = Figure::default();
    winding_chain(&mut figure);
    let row = |variables: usize| {
        let [cells, ties, chains] = widest_cut(&without_lists(variables));
        let cells = vec![
            Cell::text(variables.to_string()),
            Cell::number(cells, "One edge for each variable, and a few in the cell that is cut."),
            Cell::number(chains, "Three chains, each cut in three places, of a few edges each."),
            Cell::number(ties, "The edges that tie the cell that is cut to the chains."),
            Cell::number(cells + chains + ties, format!("${cells} + {chains} + {ties}$")).bold(),
        ];
        Row::named("", cells)
    };
    figure.write(point(MIDDLE, 228.0), "Edges across the widest cut, on real formulas", NOTE);
    let columns = ["$n$", "in cells", "in chains", "ties", "cutwidth"];
    figure.table(266.0, "", &columns.map(|name| Column::new(name, 80.0)), &[5, 10, 20].map(row));
    let overhead = overhead();
    figure.conclude(&format!("The cutwidth is $n + {overhead}$ at most."));
    let text = [
        "From each corner of the triangle, a chain winds down and up every clause. Short edges \
         tie each cell to the tips next to it, and give it its lists.",
        "However large the formula, a cut meets each variable once, each chain in the three \
         ringed places with a few edges in each, and the inside of one cell. Only the \
         variables' edges grow in number.",
    ];
    let working = format!("${ASKED} + {overhead} = {}$.", ASKED + overhead);
    let blank = Blank::new("cutwidth", (ASKED + overhead) as i64, working)
        .with_slip(ASKED as i64, "leaves out the chains and the cell");
    let prompt = format!("At most, what is the cutwidth with {ASKED} variables?");
    Sheet::new(figure, &text, Task::numbers(turn, &prompt, &[blank]))
}
