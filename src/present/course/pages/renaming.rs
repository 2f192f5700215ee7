//! Patterns in place of rows: where that wins, and where it does not.

use crate::graph::plane::point;
use crate::present::course::example::{Example, PRISM, layout};
use crate::present::course::figure::{BODY, Bar, Cell, Column, Figure, MIDDLE, NOTE, Row};
use crate::present::course::markup::dots;
use crate::present::course::page::{Page, Sheet, page, slider};
use crate::present::course::task::{Blank, Task, Turn};
use crate::present::explain::sweep::{grid, largest_table};
use crate::present::scene::{Ink, Shape};
use crate::solve::dp::pattern::pattern;
use crate::solve::pace;
use crate::{Algorithm, Color, ColorSet, Layout, Pruning};

const TALLEST: u8 = 8;

pub const PAGES: &[Page] = &[
    page("patterns", "The colors' names do not matter", &[], patterns),
    page("grids", "Patterns outgrow doubling", &[slider("Height", 3, TALLEST, 4)], grids)
        .asking("From which height on does reduce keep fewer rows?"),
    page("list", "A list tells the colors apart", &[], list),
];

fn bar(name: &str, value: usize, ink: Ink, what: &str) -> Bar {
    Bar { name: name.to_owned(), value, ink, working: format!("{value} {what}.") }
}

fn patterns(turn: &Turn) -> Sheet {
    const ASKED: [Color; 3] = [4, 2, 2];
    let example = Example::new(PRISM, 4, 4);
    let renamed = |row: &[Color]| Vec::from_iter(pattern(row.iter().copied()));
    let line = |row: [Color; 3]| {
        let cell = Cell::text(dots(&renamed(&row))).shown_if(row != ASKED || turn.is_answered());
        Row::new(&row, vec![Cell::text("has the pattern").inked(Ink::Muted), cell])
    };
    let mut figure = example.figure(84.0, &[]);
    let columns = [Column::new("", 150.0), Column::new("", 90.0)];
    let rows = [[3, 1, 3], [2, 4, 2], [2, 4, 1], ASKED].map(line);
    figure.table(156.0, &example.remembered(), &columns, &rows);
    let [all, kept, patterns] = [Pruning::Naive, Pruning::Reduce, Pruning::Renaming]
        .map(|pruning| example.rows(pruning).len());
    figure.write(point(MIDDLE, 318.0), "This table, with 4 colors", NOTE);
    let bars = [
        bar("all rows", all, Ink::Naive, "rows without pruning"),
        bar("reduce", kept, Ink::Accent, "rows that reduce keeps"),
        bar("renaming", patterns, Ink::Good, "patterns"),
    ];
    figure.bars(350.0, 32.0, all, &bars);
    let text = [
        "Swap two colors everywhere, and a coloring stays proper. So rename each row's colors \
         1, 2, 3 as they first appear, and keep just that *pattern*.",
        &format!("On the prism this *renaming* keeps {patterns} rows, where reduce keeps {kept}."),
    ];
    let working =
        format!("4 comes first and becomes 1, then 2 stays 2: {}.", dots(&renamed(&ASKED)));
    let blank = |(name, color): (&str, Color)| Blank::new(name, color.into(), &working);
    let blanks = Vec::from_iter(["$b$", "$c$", "$d$"].into_iter().zip(renamed(&ASKED)).map(blank));
    let prompt = format!("What is the pattern of {}?", dots(&ASKED));
    Sheet::new(figure, &text, Task::numbers(turn, &prompt, &blanks))
}

/// A grid of this height, cut in the middle of a column, where its tables are largest.
fn draw_grid(figure: &mut Figure, height: u8) {
    let (layout, rows) = (grid(height, 1).layout().clone(), usize::from(height));
    let at = |vertex: usize| {
        let down = (vertex % rows) as f64 - (rows - 1) as f64 / 2.0;
        point(150.0 + 60.0 * (vertex / rows) as f64, 130.0 + 31.0 * down)
    };
    let is_finished = |vertex: usize| vertex < 2 * rows + rows / 2;
    for (from, to) in layout.graph().edges() {
        let crosses = is_finished(from) != is_finished(to);
        let (ink, width) = if crosses { (Ink::Accent, 2.8) } else { (Ink::Line, 1.5) };
        figure.draw(Shape::line(at(from), at(to), ink, width));
    }
    for vertex in layout.graph().vertices() {
        let tint = if is_finished(vertex) { Ink::AccentSoft } else { Ink::Paper };
        figure.draw(Shape::circle(at(vertex), 8.0).filled(tint).outlined(Ink::Line, 1.5));
    }
}

/// The largest tables of `reduce` and of renaming, with six colors.
fn largest_on_grid(height: u8) -> [usize; 2] {
    [Algorithm::Reduce, Algorithm::Renaming].map(|algorithm| {
        let rows =
            pace::finish(async |pace| largest_table(&grid(height, 6), algorithm, pace).await);
        rows.expect("the lesson's grids are small") as usize
    })
}

fn grids(turn: &Turn) -> Sheet {
    let (height, mut figure) = (turn.knobs[0], Figure::default());
    let [kept, patterns] = largest_on_grid(height);
    draw_grid(&mut figure, height);
    figure.write(
        point(MIDDLE, 280.0),
        &format!("The largest table at height {height}, with 6 colors"),
        NOTE,
    );
    let bars = [
        bar("reduce", kept, Ink::Accent, "rows that reduce keeps"),
        bar("renaming", patterns, Ink::Good, "patterns"),
    ];
    figure.bars(314.0, 36.0, kept.max(patterns), &bars);
    let [lower_kept, lower_patterns] = largest_on_grid(height - 1);
    let lower = format!("At height {}, they were {lower_kept} and {lower_patterns}.", height - 1);
    figure.write(point(MIDDLE, 388.0), &lower, NOTE);
    figure.conclude(if kept < patterns { "*reduce wins.*" } else { "*Renaming wins.*" });
    let text = [
        "Sweep a grid column by column. Each further vertex to remember doubles the rows of reduce.",
        "But a new vertex can share any color of a pattern, or take a new one. So patterns multiply \
         by about 3, and then by more. Renaming wins only while few vertices are remembered.",
    ];
    let status =
        format!("At height {height} there are {patterns} patterns, and reduce keeps {kept} rows.");
    let prompt = "Raise the grid until reduce keeps fewer rows than renaming.";
    Sheet::new(figure, &text, Task::goal(turn, prompt, kept < patterns, &status))
}

fn list(turn: &Turn) -> Sheet {
    let mut graph = layout("ab").graph().clone();
    graph.set_list(1, Some(ColorSet::from_iter([1])));
    let example = Example::of(Layout::given(graph), 3, 1);
    let mut figure = example.figure(70.0, &[]);
    figure.write(point(322.0, 70.0), "may take only [1]", BODY.start());
    let kept = example.rows(Pruning::Reduce);
    let line = |row: Vec<Color>| {
        let fate = match example.crossing.fits(&row, &[1]) {
            true => Cell::text("leaves it [1]").inked(Ink::Good),
            false => Cell::text("leaves it nothing").inked(Ink::Danger),
        };
        let is_kept = if kept.contains(&row) { "kept" } else { "pruned" };
        let own = dots(&Vec::from_iter(pattern(row.iter().copied())));
        Row::new(
            &row,
            vec![Cell::text(own), fate, Cell::text(is_kept).shown_if(turn.is_answered())],
        )
    };
    let columns = [("pattern", 90.0), ("for $b$, this row", 170.0), ("by reduce", 100.0)];
    let rows = Vec::from_iter(example.rows(Pruning::Naive).into_iter().map(line));
    figure.table(200.0, "a", &columns.map(|(heading, width)| Column::new(heading, width)), &rows);
    figure.conclude("*One pattern, and yet different fates.*");
    let text = [
        "In a timetable, exams are vertices and time slots are colors. Exams that share a student \
         are joined.",
        "Say exam $b$ can only be held in slot [1]: it has a *list* of allowed colors. Now the \
         colors' names matter.",
    ];
    let choices = [
        ("Renaming", false, "It keeps only [1] for $a$, and so misses every timetable."),
        ("reduce", true, "It keeps a row for whatever $b$ takes. So lists do it no harm."),
        ("Neither", false, "reduce keeps [2] as well, which leaves $b$ its slot."),
    ];
    Sheet::new(figure, &text, Task::choice(turn, "Which method would you still trust?", &choices))
}
