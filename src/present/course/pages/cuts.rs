//! A coloring, a cut, a row and the table.

use crate::graph::plane::point;
use crate::graph::words::{count, listing};
use crate::present::course::example::{Example, PRISM, layout};
use crate::present::course::figure::{BODY, Disc, Figure, LARGE, MIDDLE, NOTE};
use crate::present::course::markup::dots;
use crate::present::course::page::{Page, Sheet, page, pressed, slider};
use crate::present::course::task::{Task, Turn};
use crate::present::scene::Ink;
use crate::{Color, Pruning};

const COLORS: Color = 3;

pub const PAGES: &[Page] = &[
    page(
        "A coloring",
        &[pressed(1), pressed(2), pressed(3), pressed(2), pressed(3), pressed(3)],
        coloring,
    ),
    page("A cut", &[slider("Vertices finished", 1, 5, 3)], cut),
    page("Remember little", &[], forgetting),
    page("A row", &[pressed(1), pressed(2), pressed(1)], row),
    page("The table moves along", &[slider("Vertices finished", 1, 6, 2)], sweep),
];

fn coloring(turn: &Turn) -> Sheet {
    let points = [(50, 70), (150, 205), (50, 340), (430, 70), (330, 205), (430, 340)];
    let points = points.map(|(x, y)| point(x.into(), y.into()));
    let (prism, mut figure) = (layout(PRISM), Figure::default());
    let graph = prism.graph();
    let mut clashes = Vec::new();
    for (from, to) in graph.edges() {
        let is_clash = turn.knobs[from] == turn.knobs[to];
        figure.edge(points[from], points[to], is_clash);
        clashes.extend(is_clash.then(|| format!("${}–{}$", graph.label(from), graph.label(to))));
    }
    for (vertex, at) in points.into_iter().enumerate() {
        let name = graph.label(vertex);
        figure.vertex(at, name, Disc::pressable(&turn.knobs, vertex, COLORS));
        figure.write(
            at + point(0.0, if at.y < 100.0 { -40.0 } else { 40.0 }),
            &format!("${name}$"),
            LARGE,
        );
    }
    figure.conclude(&match clashes.len() {
        0 => "No edge clashes: this coloring is *proper*.".to_owned(),
        1 => "*1 edge clashes.*".to_owned(),
        many => format!("*{many} edges clash.*"),
    });
    let status = match clashes.is_empty() {
        true => "So three colors are enough for this graph.".to_owned(),
        false => format!("Still clashing: {}.", listing(&clashes)),
    };
    let text = [
        "This graph is a prism. Give each vertex one of three colors: [1], [2] and [3].",
        "An edge *clashes* if its ends have the same color. A coloring with no clash is *proper*. \
         We want to know whether a graph has one.",
    ];
    let prompt = "Click vertices to recolor them, until nothing clashes.";
    Sheet::new(figure, &text, Task::goal(turn, prompt, clashes.is_empty(), &status))
}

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
        "Put the same vertices on a line. The algorithm colors them from left to right.",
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
