//! A formula, and the graph that stands for it.

use crate::formats::Limits;
use crate::graph::plane::{Point, point};
use crate::graph::words::listing;
use crate::present::course::example::{Example, layout};
use crate::present::course::figure::{BODY, Disc, Figure, LARGE, MIDDLE, NOTE, area, verdict_ink};
use crate::present::course::markup::dots;
use crate::present::course::page::Sheet;
use crate::present::course::task::{Task, Turn};
use crate::present::scene::{Ink, Shape};
use crate::solve::constructions::{Construction, Formula, Instance, Literal, Role};
use crate::{Color, ColorSet, Layout, Pruning, Vertex};

const BOTH_CLAUSES: &str = "(x | y) & (!x | y)";

fn instance(formula: &str) -> Instance {
    let formula = Formula::parse(formula).expect("the lesson's formula is well formed");
    Construction::List.build(&formula, Limits::DRAWN).expect("it is small")
}

/// "not $x$".
fn literal_text(formula: &Formula, literal: Literal) -> String {
    format!(
        "{}${}$",
        if literal.negated { "not " } else { "" },
        formula.variables[literal.variable]
    )
}

fn clause_text(formula: &Formula, clause: usize) -> String {
    let literals = formula.clauses[clause].iter().map(|&literal| match literal.negated {
        true => format!("({})", literal_text(formula, literal)),
        false => literal_text(formula, literal),
    });
    literals.collect::<Vec<_>>().join(" or ")
}

/// A figure with a switch for each variable, and the values that they stand at.
fn switches(turn: &Turn) -> (Figure, Vec<bool>) {
    let assignment: Vec<_> = turn.knobs.iter().map(|&knob| knob == 1).collect();
    let mut figure = Figure::default();
    for (knob, name) in ["x", "y", "z"].into_iter().take(assignment.len()).enumerate() {
        let x = MIDDLE + 158.0 * (knob as f64 - (assignment.len() - 1) as f64 / 2.0);
        let label = format!("${name}$ is *{}*", assignment[knob]);
        figure.switch(area(x, 26.0, 144.0, 40.0), &label, vec![(knob, 1 - turn.knobs[knob])]);
    }
    (figure, assignment)
}

/// Which clauses fail, or else `if_none`.
fn failures(formula: &Formula, assignment: &[bool], if_none: &str) -> String {
    let failed = formula
        .failures(assignment)
        .into_iter()
        .map(|clause| format!("“{}”", clause_text(formula, clause)));
    match listing(failed) {
        none if none.is_empty() => if_none.to_owned(),
        clauses => format!("The clause {clauses} fails."),
    }
}

pub fn formula(turn: &Turn) -> Sheet {
    let formula = instance(BOTH_CLAUSES).formula;
    let (mut figure, assignment) = switches(turn);
    let failed = formula.failures(&assignment);
    for (clause, y) in [140.0, 305.0].into_iter().enumerate() {
        let holds = !failed.contains(&clause);
        let tint = if holds { Ink::GoodWash } else { Ink::DangerWash };
        figure.draw(
            Shape::rounded_box(point(90.0, y - 52.0), point(300.0, 112.0), 10.0).filled(tint),
        );
        figure.write(point(MIDDLE, y - 30.0), &format!("clause {}", clause + 1), NOTE);
        figure.write(point(MIDDLE, y + 2.0), &clause_text(&formula, clause), LARGE);
        let values =
            formula.clauses[clause].iter().map(|literal| literal.holds(&assignment).to_string());
        let line = format!(
            "{}: *{}*",
            values.collect::<Vec<_>>().join(" or "),
            if holds { "holds" } else { "fails" }
        );
        figure.write(point(MIDDLE, y + 36.0), &line, BODY.inked(verdict_ink(holds)));
    }
    figure.write(point(MIDDLE, 226.0), "and", LARGE);
    figure.conclude(if failed.is_empty() {
        "*The formula is satisfied.*"
    } else {
        "The formula is not satisfied."
    });
    let text = [
        "Could coloring be much faster? Compare it with a famous hard problem, *SAT*: choose true \
         or false for $n$ *variables*, so that every *clause* of a *formula* has a true part.",
        "Such values *satisfy* the formula. Trying them all takes $2^n$ tries.",
    ];
    let status = failures(&formula, &assignment, "Both clauses hold.");
    Sheet::new(
        figure,
        &text,
        Task::goal(turn, "Flip $x$ and $y$ until both clauses hold.", failed.is_empty(), &status),
    )
}

/// A clause that fails gets the colors that its lists force, up to their clash.
fn forced_colors(instance: &Instance, assignment: &[bool]) -> Vec<Color> {
    let mut painting = instance.paint(&instance.encode(assignment));
    for &vertex in &painting.failed {
        if let Role::ClausePath { place, .. } = instance.role(vertex) {
            let list = instance.graph().allowed(vertex, 3);
            painting.colors[vertex] = if place % 2 == 1 && list.contains(1) { 1 } else { 2 };
        }
    }
    painting.colors
}

/// Draws the instance under an assignment, each vertex where `place` puts its role. A
/// literal's name stands `drop` under it.
fn draw(
    figure: &mut Figure,
    instance: &Instance,
    assignment: &[bool],
    drop: f64,
    place: impl Fn(Role) -> Point,
) {
    let colors = forced_colors(instance, assignment);
    let at = |vertex: Vertex| place(instance.role(vertex));
    for (from, to) in instance.graph().edges() {
        let clashes = colors[from] == colors[to];
        if clashes {
            figure.draw(Shape::line(at(from), at(to), Ink::Danger, 43.0));
            figure.draw(Shape::line(at(from), at(to), Ink::DangerWash, 39.0));
        }
        figure.edge(at(from), at(to), clashes);
    }
    for vertex in instance.graph().vertices() {
        figure.vertex(at(vertex), instance.graph().label(vertex), Disc::colored(colors[vertex]));
        if let Role::Literal { literal, .. } = instance.role(vertex) {
            figure.write(
                at(vertex) + point(0.0, drop),
                &literal_text(&instance.formula, literal),
                BODY,
            );
        }
    }
}

/// A list, on a tag that tells it from a vertex. `at` gets the tag's width.
fn tag(figure: &mut Figure, list: &[Color], is_last_ruled_out: bool, at: impl Fn(f64) -> Point) {
    let size = point(6.0 + 26.0 * list.len() as f64, 34.0);
    let middle = at(size.x);
    let frame = Shape::rounded_box(middle - size * 0.5, size, 6.0);
    figure.draw(frame.filled(Ink::Paper).outlined(Ink::Line, 1.0));
    figure.write(middle, &dots(list), NOTE);
    if is_last_ruled_out {
        let (last, slash) = (middle + point(size.x / 2.0 - 16.0, 0.0), point(11.0, -12.0));
        figure.draw(Shape::line(last - slash, last + slash, Ink::Danger, 3.0));
    }
}

/// The list of each vertex on a clause's path. A false literal beside it rules out its 3.
fn write_lists(
    figure: &mut Figure,
    instance: &Instance,
    assignment: &[bool],
    at: impl Fn(Role, f64) -> Point,
) {
    let graph = instance.graph();
    let is_false = |&vertex: &Vertex| match instance.role(vertex) {
        Role::Literal { literal, .. } => !literal.holds(assignment),
        _ => false,
    };
    for vertex in graph.vertices() {
        if let role @ Role::ClausePath { .. } = instance.role(vertex) {
            let list = Vec::from_iter(graph.allowed(vertex, 3).iter());
            let is_beside_false = graph.neighbors(vertex).iter().any(is_false);
            tag(figure, &list, is_beside_false, |width| at(role, width));
        }
    }
}

pub fn one_variable(turn: &Turn) -> Sheet {
    let instance = instance("(x) & (x) & (x)");
    let (mut figure, assignment) = switches(turn);
    let colors = forced_colors(&instance, &assignment);
    let left_of = |clause: usize| point(48.0 + 154.0 * clause as f64, 215.0);
    figure.write(point(MIDDLE, 82.0), "[2] means true, [3] means false", BODY);
    figure.edge(left_of(0), left_of(2) + point(77.0, 0.0), false);
    for vertex in instance.graph().vertices() {
        let Role::Literal { literal, clause } = instance.role(vertex) else { continue };
        let at = left_of(clause) + point(if literal.negated { 77.0 } else { 0.0 }, 0.0);
        figure.vertex(at, instance.graph().label(vertex), Disc::colored(colors[vertex]));
        figure.write(at - point(0.0, 34.0), &literal_text(&instance.formula, literal), BODY);
        let list = Vec::from_iter(instance.graph().allowed(vertex, 3).iter());
        tag(&mut figure, &list, false, |_| at + point(0.0, 50.0));
    }
    for clause in 0..3 {
        let name = format!("for clause {}", clause + 1);
        figure.write(left_of(clause) + point(38.0, 94.0), &name, NOTE);
    }
    figure.conclude("*Every clause sees the same value.*");
    let text = [
        "We turn the formula into a graph with a *list* of allowed colors at each vertex.",
        "A variable is a line with the lists [2] [3]. Its colors must alternate, so it has just \
         two colorings: true and false.",
    ];
    let status = if assignment[0] { "Every $x$ has [2]." } else { "Every “not $x$” has [2]." };
    Sheet::new(figure, &text, Task::goal(turn, "Make “not $x$” true.", !assignment[0], status))
}

pub fn stuck_path(turn: &Turn) -> Sheet {
    let is_open = turn.knobs[0] == 1;
    let lists: [&[Color]; 4] = [&[2], &[1, 2], if is_open { &[1, 2, 3] } else { &[1, 2] }, &[2]];
    let mut graph = layout("pq qr rs").graph().clone();
    for (vertex, list) in lists.iter().enumerate() {
        graph.set_list(vertex, Some(ColorSet::from_iter(list.iter().copied())));
    }
    let path = Example::of(Layout::given(graph), 3, 0);
    let trace = path.run(Pruning::Naive);
    // Without a coloring, the lists force these colors up to the clash.
    let colors = trace.coloring().unwrap_or(&[2, 1, 2, 2]);
    let (mut figure, at) = (Figure::default(), |vertex| point(75.0 + 110.0 * vertex as f64, 190.0));
    let label =
        if is_open { "the escape at $r$ is *open*" } else { "the escape at $r$ is *closed*" };
    figure.switch(area(MIDDLE, 40.0, 260.0, 40.0), label, vec![(0, 1 - turn.knobs[0])]);
    (1..4).for_each(|to| figure.edge(at(to - 1), at(to), colors[to - 1] == colors[to]));
    for (vertex, list) in lists.into_iter().enumerate() {
        figure.vertex(at(vertex), path.label(vertex), Disc::colored(colors[vertex]));
        figure.write(at(vertex) - point(0.0, 38.0), &format!("${}$", path.label(vertex)), LARGE);
        tag(&mut figure, list, false, |_| at(vertex) + point(0.0, 54.0));
    }
    figure.write(point(MIDDLE, 290.0), "the lists", NOTE);
    let status = match trace.coloring() {
        Some(_) => "With [3] on $r$, the path has a coloring.",
        None => "$r$ and $s$ clash: the path has no coloring.",
    };
    figure.conclude(status);
    let text = [
        "Here $p$ must take [2], so $q$ takes [1], and $r$ takes [2]. But $s$ needs [2] as well: the \
         path is stuck.",
        "One more color on the list of $r$ is an *escape*.",
    ];
    Sheet::new(
        figure,
        &text,
        Task::goal(turn, "Open the escape.", trace.coloring().is_some(), status),
    )
}

pub fn one_clause(turn: &Turn) -> Sheet {
    let instance = instance("(x | y | z)");
    let (mut figure, assignment) = switches(turn);
    let place = |role| match role {
        Role::Literal { literal, .. } => point(
            48.0 + 154.0 * literal.variable as f64 + if literal.negated { 77.0 } else { 0.0 },
            165.0,
        ),
        Role::ClausePath { place, .. } => point(48.0 + 77.0 * place as f64, 265.0),
        _ => Point::default(),
    };
    figure.write(point(MIDDLE, 82.0), "[2] means true, [3] means false", BODY);
    draw(&mut figure, &instance, &assignment, -32.0, place);
    write_lists(&mut figure, &instance, &assignment, |role, _| place(role) + point(0.0, 54.0));
    for (along, name) in "pqrstu".chars().enumerate() {
        let at = place(Role::ClausePath { clause: 0, place: along });
        figure.write(at + point(0.0, 88.0), &format!("${name}$"), BODY);
    }
    figure.write(point(MIDDLE, 386.0), "the path for “$x$ or $y$ or $z$”, and its lists", NOTE);
    let holds = instance.formula.failures(&assignment).is_empty();
    figure.conclude(if holds {
        "The clause holds: the path has a coloring."
    } else {
        "*The clause fails: the path has no coloring.*"
    });
    let text = [
        "A clause is such a stuck path, with an escape for each of its parts: at $p$, $r$ and $t$.",
        "A false variable has [3], and its edge closes that escape. So the path has a coloring \
         exactly if some part is true.",
    ];
    let status = match holds {
        true => "A true variable lets the path take [3], which breaks the alternation.",
        false => "The lists force [2], [1], [2], [1], [2], and the last vertex clashes.",
    };
    Sheet::new(
        figure,
        &text,
        Task::goal(turn, "Flip a variable so that the path has a coloring.", holds, status),
    )
}

pub fn two_clauses(turn: &Turn) -> Sheet {
    let instance = instance(BOTH_CLAUSES);
    let (mut figure, assignment) = switches(turn);
    let corner =
        |clause: usize, row: usize| point(6.0 + 237.0 * clause as f64, 58.0 + 176.0 * row as f64);
    let place = |role| match role {
        Role::Literal { literal, clause } => {
            corner(clause, literal.variable)
                + point(if literal.negated { 192.0 } else { 38.0 }, 122.0)
        }
        Role::ClausePath { clause, place } => {
            corner(clause, place / 2) + point(115.0, 26.0 + 50.0 * (place % 2) as f64)
        }
        _ => Point::default(),
    };
    // A literal's edge comes from its own side, so the lists stand on the other: 1 is the right.
    let free_side = |clause: usize, row: usize| {
        if instance.formula.clauses[clause][row].negated { -1.0 } else { 1.0 }
    };
    let failed = instance.formula.failures(&assignment);
    for clause in 0..2 {
        for row in 0..2 {
            figure.draw(
                Shape::rounded_box(corner(clause, row), point(231.0, 170.0), 8.0).filled(Ink::Page),
            );
            figure.write(
                corner(clause, row) + point(115.0 - 84.0 * free_side(clause, row), 16.0),
                &format!("cell {}", 2 * clause + row + 1),
                NOTE,
            );
        }
        let style = BODY.inked(verdict_ink(!failed.contains(&clause)));
        figure.write(
            point(corner(clause, 0).x + 115.0, 424.0),
            &clause_text(&instance.formula, clause),
            style,
        );
    }
    draw(&mut figure, &instance, &assignment, 32.0, place);
    write_lists(&mut figure, &instance, &assignment, |role, width| {
        let Role::ClausePath { clause, place: along } = role else { return place(role) };
        place(role) + point((23.0 + width / 2.0) * free_side(clause, along / 2), 0.0)
    });
    let text = [
        "Lay the variables' lines across, and stand the clauses' paths upright. A part such as \
         “not $x$” is joined to that vertex of the line. Where a line passes a clause is a *cell*.",
        "So the graph can be colored exactly if the formula can be satisfied.",
    ];
    let status =
        failures(&instance.formula, &assignment, "A proper coloring, and a satisfied formula.");
    Sheet::new(
        figure,
        &text,
        Task::goal(turn, "Flip the variables until nothing clashes.", failed.is_empty(), &status),
    )
}
