//! A coloring, a cut, a row and the table.

use super::map;
use crate::graph::plane::point;
use crate::graph::words::count;
use crate::present::course::example::{Example, PRISM};
use crate::present::course::figure::{BODY, Cell, Column, Disc, LARGE, MIDDLE, NOTE, Row};
use crate::present::course::markup::dots;
use crate::present::course::page::{Page, Sheet, page, pressed, slider};
use crate::present::course::task::{Task, Turn};
use crate::present::scene::Ink;
use crate::{Color, Pruning};

const COLORS: Color = 3;

pub const PAGES: &[Page] = &[
    page(
        "map",
        "A map to color",
        &[
            pressed(1),
            pressed(2),
            pressed(3),
            pressed(2),
            pressed(3),
            pressed(3),
            slider("Map to graph", 0, map::FADE_STEPS, 1),
        ],
        map::sheet,
    )
    .asking("Are three colors enough for this map?"),
    page("cut", "A cut", &[slider("Vertices finished", 1, 5, 3)], cut)
        .asking("Where do the most edges cross?"),
    page("forgetting", "Remember little", &[], forgetting),
    page("row", "A row", &[pressed(1), pressed(2), pressed(1)], row)
        .asking("Can $b$, $c$ and $d$ have no clash, and yet be no row?"),
    page("sweep", "The table moves along", &[slider("Vertices finished", 1, 6, 2)], sweep)
        .asking("What is left at the end?"),
    page("back", "Getting the coloring back", &[slider("Steps back", 1, 6, 2)], back)
        .asking("Which coloring does the last row lead back to?"),
];

fn cut(turn: &Turn) -> Sheet {
    let example = Example::new(PRISM, COLORS, turn.knobs[0].into());
    let (size, cutwidth) = (example.cut.size(), example.layout().cutwidth());
    let mut figure = example.figure(200.0, &[]);
    figure.write(point(12.0, 272.0), "finished", NOTE.start());
    figure.write(point(468.0, 272.0), "still to come", NOTE.end());
    figure.write(point(MIDDLE, 330.0), &format!("*{size} edges cross*"), LARGE.inked(Ink::Accent));
    figure.write(point(MIDDLE, 368.0), &example.crossing_edges(), LARGE);
    let status = match size == cutwidth {
        true => format!("No cut has more, so the cutwidth is {cutwidth}."),
        false => format!("Here {size} cross. Another cut has more."),
    };
    let text = [
        "Put the prism's vertices on a line. The algorithm colors them from left to right.",
        "A *cut* is a gap in the line. Its two sides can clash only along the edges that *cross* \
         it. The most edges across any one cut is the *cutwidth*.",
    ];
    let prompt = "Slide the cut to where the most edges cross.";
    Sheet::new(figure, &text, Task::goal(turn, prompt, size == cutwidth, &status))
}

fn forgetting(turn: &Turn) -> Sheet {
    let example = Example::new(PRISM, COLORS, 4);
    let mut figure = example.figure(200.0, &[]);
    let mut choices = Vec::new();
    for vertex in 0..example.cut.after {
        let name = format!("${}$", example.label(vertex));
        let edges = example.layout().crossing_edges(&example.cut);
        let beyond: Vec<_> = edges.filter(|edge| edge.0 == vertex).map(|edge| edge.1).collect();
        let reason = match beyond.first() {
            Some(&other) => format!("{name} can still clash with ${}$.", example.label(other)),
            None => format!("All neighbors of {name} are finished."),
        };
        if turn.is_answered() {
            let fate = if beyond.is_empty() { "forgotten" } else { "*remembered*" };
            let line = format!("{name} has {}: {fate}", count(beyond.len(), "crossing edge"));
            figure.write(point(70.0, 290.0 + 34.0 * vertex as f64), &line, BODY.start());
        }
        choices.push((name, beyond.is_empty(), reason));
    }
    let text = [
        "The cut is after $d$. A finished vertex matters to the rest only through its crossing \
         edges, drawn in purple.",
        "If it has none, its color can be *forgotten*. The other colors are *remembered*.",
    ];
    Sheet::new(figure, &text, Task::choice(turn, "Which vertex can be forgotten here?", &choices))
}

fn row(turn: &Turn) -> Sheet {
    let example = Example::new(PRISM, COLORS, 4);
    let (rows, own) = (example.rows(Pruning::Naive), &turn.knobs);
    // The forgotten vertex is a neighbor of all three.
    let free = (1..=COLORS).find(|color| !own.contains(color));
    let mut discs = vec![Disc { is_pale: true, ..Disc::colored(free.unwrap_or(0)) }];
    discs.extend((0..3).map(|knob| Disc::pressable(own, knob, COLORS)));
    let mut figure = example.figure(125.0, &discs);
    figure.write(point(MIDDLE, 205.0), &format!("The table has {} rows", rows.len()), NOTE);
    figure.rows(238.0, &example.remembered(), &rows, 4, own);
    let (is_row, clashes) = (rows.contains(own), own[0] == own[1]);
    figure.conclude(&format!("{} is *{} row*.", dots(own), if is_row { "a" } else { "no" }));
    let status = match free {
        _ if clashes => "Now $b$ and $c$ clash. Try for no clash.".to_owned(),
        Some(color) => format!("This is still a row, since $a$ can take [{color}]."),
        None => "They use up all three colors, and leave none for $a$.".to_owned(),
    };
    let text = [
        "A *row* gives a color to each remembered vertex: here $b$, $c$ and $d$.",
        "It must be part of a proper coloring of the whole left side, so the forgotten $a$ needs \
         a color too. The *table* lists all such rows.",
    ];
    let prompt = "Recolor $b$, $c$ and $d$ so that they have no clash, and yet are no row.";
    Sheet::new(figure, &text, Task::goal(turn, prompt, !is_row && !clashes, &status))
}

fn sweep(turn: &Turn) -> Sheet {
    let example = Example::new(PRISM, COLORS, turn.knobs[0].into());
    let (rows, remembered) = (example.rows(Pruning::Naive), example.remembered());
    let mut figure = example.figure(125.0, &[]);
    if remembered.is_empty() {
        figure.write(point(MIDDLE, 280.0), "Nothing is left to remember.", NOTE);
        figure.conclude("*One empty row is left: the answer is yes.*");
    } else {
        figure.rows(215.0, &remembered, &rows, 6, &[]);
        figure.conclude(&format!("*{}*", count(rows.len(), "row")));
    }
    let status = match remembered.is_empty() {
        true => "A row got through. The work was as large as the tables on the way.".to_owned(),
        false => format!("This cut needs {}.", count(rows.len(), "row")),
    };
    let text = [
        "When the cut passes a vertex, each row splits into one for every color that the vertex \
         can take. Rows that differ only in forgotten colors merge.",
        "If a row is left at the end, the graph has a proper coloring.",
    ];
    Sheet::new(
        figure,
        &text,
        Task::goal(turn, "Slide the cut to the end.", remembered.is_empty(), &status),
    )
}

fn back(turn: &Turn) -> Sheet {
    let (steps, last) = (usize::from(turn.knobs[0]), 6);
    let example = Example::new(PRISM, COLORS, last - steps);
    let trace = example.run(Pruning::Naive);
    let (mut discs, mut rows) = (vec![Disc::default(); last], Vec::new());
    let or_empty = |row: &[Color]| if row.is_empty() { "empty".to_owned() } else { dots(row) };
    for (cut, candidate) in trace.ancestry(last, 0).take(steps) {
        let (parent, color) = trace.at(cut).origin(candidate);
        discs[cut - 1] = Disc::colored(color);
        let cells = [
            or_empty(trace.at(cut).candidates.row(candidate)),
            or_empty(trace.at(cut - 1).kept_row(parent)),
            format!("${}$ = [{color}]", example.label(cut - 1)),
        ];
        rows.push(Row::named(&format!("cut {cut}"), cells.map(Cell::text).to_vec()));
    }
    let mut figure = example.figure(125.0, &discs);
    let columns =
        ["the row", "came from", "by choosing"].map(|heading| Column::new(heading, 120.0));
    figure.table(215.0, "", &columns, &rows);
    let status = match last - steps {
        0 => "The notes give a color to every vertex, and nothing clashes.".to_owned(),
        left => format!("{} still to color.", count(left, "vertex")),
    };
    let text =
        ["Forgotten colors are not lost. Each row notes the row that it came from, and the color \
         that was chosen. Follow those notes back from the last row."];
    Sheet::new(figure, &text, Task::goal(turn, "Step back to the start.", steps == last, &status))
}
