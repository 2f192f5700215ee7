//! Any part can be pruned, and two parts merge.

use crate::graph::plane::point;
use crate::graph::words::count;
use crate::present::course::example::{Example, PRISM, layout};
use crate::present::course::figure::{
    BODY, Bar, Cell, Column, Figure, LARGE, MIDDLE, NOTE, Row, area,
};
use crate::present::course::markup::dots;
use crate::present::course::page::{Page, Sheet, page, pressed};
use crate::present::course::task::{Blank, Task, Turn};
use crate::present::scene::{Ink, Shape};
use crate::{Color, Pruning};

const COLORS: Color = 5;

pub const PAGES: &[Page] = &[
    page(
        "part",
        "Circle any part",
        &[pressed(1), pressed(0), pressed(0), pressed(1), pressed(0), pressed(0)],
        any_part,
    )
    .asking("Which part of three vertices needs the fewest rows?"),
    page("merge", "Merge two parts", &[], merge),
];

fn any_part(turn: &Turn) -> Sheet {
    let points = [(70, 36), (165, 130), (70, 224), (410, 36), (315, 130), (410, 224)];
    let points = points.map(|(x, y)| point(x.into(), y.into()));
    let (prism, mut figure) = (layout(PRISM), Figure::default());
    let (graph, is_inside) = (prism.graph(), |vertex: usize| turn.knobs[vertex] == 1);
    // To the algorithm, a part is what comes before a cut.
    let (inside, outside): (Vec<_>, Vec<_>) =
        graph.vertices().partition(|&vertex| is_inside(vertex));
    let line = prism.reordered([&inside[..], &outside].concat()).expect("it has every vertex");
    let example = Example::of(line, COLORS, inside.len());
    for (from, to) in graph.edges().filter(|&(from, to)| is_inside(from) && is_inside(to)) {
        figure.draw(Shape::line(points[from], points[to], Ink::Wash, 60.0));
    }
    inside
        .iter()
        .for_each(|&vertex| figure.draw(Shape::circle(points[vertex], 30.0).filled(Ink::Wash)));
    for (from, to) in graph.edges() {
        let (ink, width) =
            if is_inside(from) != is_inside(to) { (Ink::Accent, 3.5) } else { (Ink::Line, 1.5) };
        figure.draw(Shape::line(points[from], points[to], ink, width));
    }
    for (vertex, at) in points.into_iter().enumerate() {
        let (name, tint) =
            (graph.label(vertex), if is_inside(vertex) { Ink::AccentSoft } else { Ink::Paper });
        figure.draw(Shape::circle(at, 19.0).filled(tint).outlined(Ink::Accent, 1.5));
        figure.write(at, &format!("${name}$"), LARGE);
        let label = format!("Take {name} {}", if is_inside(vertex) { "out" } else { "in" });
        figure.press(area(at.x, at.y, 52.0, 52.0), label, vec![(vertex, 1 - turn.knobs[vertex])]);
    }
    let [all, kept] = [Pruning::Naive, Pruning::Reduce].map(|pruning| example.rows(pruning).len());
    let leaving = example.cut.size();
    let bar = |name: &str, value, ink, working| Bar { name: name.to_owned(), value, ink, working };
    let bars = [
        bar("all rows", all, Ink::Naive, "They differ where edges leave the part.".to_owned()),
        bar("needed", kept, Ink::Accent, format!("At most $2^{leaving} = {}$.", 1 << leaving)),
    ];
    figure.write(point(MIDDLE, 292.0), &format!("The part's table, with {COLORS} colors"), NOTE);
    figure.bars(330.0, 40.0, all, &bars);
    figure.conclude(&format!("*{} leave the part.*", count(leaving, "edge")));
    let text = [
        "The proof never used the line. Take any set of vertices, a *part*. The rest of the graph \
         feels it only through the edges that leave it.",
        "If $k$ edges leave, $2^k$ of its colorings are enough, however large the part is.",
    ];
    let status = format!("{} leave, and it needs {}.", count(leaving, "edge"), count(kept, "row"));
    let prompt = "Click vertices in and out. Find a part of three vertices that needs only 8 rows.";
    Sheet::new(figure, &text, Task::goal(turn, prompt, inside.len() == 3 && kept == 8, &status))
}

fn merge(turn: &Turn) -> Sheet {
    const EDGES: &str = "ab ac bd";
    let merged = Example::new(EDGES, COLORS, 2);
    // The two parts are alike: one vertex, which two edges leave.
    let own = Example::new(EDGES, COLORS, 1).rows(Pruning::Reduce);
    let mut figure = Figure::default();
    let at = |place: usize| point(75.0 + 110.0 * place as f64, 56.0);
    for place in [1, 2] {
        figure
            .draw(Shape::circle(at(place), 38.0).filled(Ink::Wash).outlined(Ink::AccentSoft, 2.0));
    }
    figure.draw(Shape::line(at(0), at(3), Ink::Accent, 2.8));
    for (place, name) in ["c", "a", "b", "d"].into_iter().enumerate() {
        figure.draw(Shape::circle(at(place), 19.0).filled(Ink::Paper).outlined(Ink::Line, 1.5));
        figure.write(at(place), &format!("${name}$"), LARGE);
    }
    figure.write(
        point(MIDDLE, 120.0),
        &format!("Of {COLORS} colors, each part keeps {} rows.", own.len()),
        NOTE,
    );
    let line = |left: &Vec<Color>| {
        let pair = |right: &Vec<Color>| match left == right {
            true => Cell::text("clash").inked(Ink::Danger),
            false => Cell::text(dots(&[left[0], right[0]])),
        };
        Row::new(left, own.iter().map(|right| pair(right).shown_if(turn.is_answered())).collect())
    };
    let columns =
        Vec::from_iter(own.iter().map(|row| Column::new(&format!("$b$ is {}", dots(row)), 100.0)));
    figure.table(176.0, "a", &columns, &Vec::from_iter(own.iter().map(line)));
    let pairs = own.len() * own.len();
    let (proper, kept) = (pairs - own.len(), merged.rows(Pruning::Reduce).len());
    let chain = format!("{pairs} pairs, {proper} without a clash, *{kept} kept*");
    figure.write(point(MIDDLE, 330.0), "Only 2 edges leave the merged part.", BODY);
    if turn.is_answered() {
        figure.conclude(&chain);
    }
    let text = [
        "To merge the parts $a$ and $b$, pair their kept rows. Drop the pairs that clash on an edge \
         between them, and prune what is left.",
        "Merge until one part is the whole graph. So reduce works along a tree of merges, and a \
         line is just one such tree.",
    ];
    let blanks = [
        Blank::new(
            "no clash",
            proper as i64,
            format!("Of {pairs} pairs, {} have one color twice.", own.len()),
        ),
        Blank::new(
            "kept",
            kept as i64,
            format!("Two edges leave, so $2^2 = {kept}$ rows are enough."),
        ),
    ];
    let prompt = "How many pairs have no clash, and how many are kept at most?";
    Sheet::new(figure, &text, Task::numbers(turn, prompt, &blanks))
}
