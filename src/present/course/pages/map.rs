//! The first page: an island to color, which turns into the prism.

use crate::Color;
use crate::graph::plane::{Point, point};
use crate::graph::words::listing;
use crate::present::course::example::{PRISM, layout};
use crate::present::course::figure::{Disc, Figure, LARGE, MIDDLE};
use crate::present::course::page::Sheet;
use crate::present::course::task::{Task, Turn};
use crate::present::scene::{Form, Ink, Shape};
use std::f64::consts::TAU;

const COLORS: Color = 3;
/// The knob after the six colors fades the map into its graph, in this many steps.
pub const FADE_STEPS: u8 = 4;
const INLAND: f64 = 108.0;
const COAST: f64 = 186.0;

/// A point at this distance from the island's middle, so many turns around it.
fn at(radius: f64, turns: f64) -> Point {
    let angle = TAU * (turns - 0.25);
    point(MIDDLE + 1.16 * radius * angle.cos(), 206.0 + radius * angle.sin())
}

/// The regions are thirds of a disc, and of the ring around it.
fn middle_turn(region: usize) -> f64 {
    (region % 3) as f64 / 3.0
}

fn capital(region: usize) -> Point {
    at(if region < 3 { 60.0 } else { 150.0 }, middle_turn(region))
}

fn outline(region: usize) -> Vec<Point> {
    let arc = |radius: f64| {
        (0..=40).map(move |step| {
            let turns = middle_turn(region) + (f64::from(step) / 40.0 - 0.5) / 3.0;
            let ripple =
                0.035 * (7.0 * TAU * turns + radius).sin() + 0.02 * (17.0 * TAU * turns).sin();
            at(radius * (1.0 + ripple), turns)
        })
    };
    match region {
        0..3 => arc(INLAND).chain([at(0.0, 0.0)]).collect(),
        _ => arc(INLAND).chain(arc(COAST).rev()).collect(),
    }
}

pub fn sheet(turn: &Turn) -> Sheet {
    let (prism, mut figure) = (layout(PRISM), Figure::default());
    let (graph, fade) = (prism.graph(), f64::from(turn.knobs[6]) / f64::from(FADE_STEPS));
    for region in graph.vertices() {
        let land = Shape::new(Form::Polygons(vec![outline(region)]));
        figure.draw(land.clone().filled(Ink::Color(turn.knobs[region])).faded(0.35 * (1.0 - fade)));
        figure.draw(land.outlined(Ink::Line, 1.5).faded(1.0 - fade));
    }
    let mut clashes = Vec::new();
    for (from, to) in graph.edges() {
        if turn.knobs[from] == turn.knobs[to] {
            figure.edge(capital(from), capital(to), true);
            clashes.push(format!("${}–{}$", graph.label(from), graph.label(to)));
        } else {
            figure.draw(Shape::line(capital(from), capital(to), Ink::Text, 2.0).faded(fade));
        }
    }
    for region in graph.vertices() {
        let name = graph.label(region);
        figure.vertex(capital(region), name, Disc::pressable(&turn.knobs, region, COLORS));
        let beside = if region < 3 {
            at(56.0, middle_turn(region) + 0.1)
        } else {
            at(152.0, middle_turn(region) + 0.038)
        };
        figure.write(beside, &format!("${name}$"), LARGE);
    }
    figure.conclude(&match clashes.len() {
        0 => "No edge clashes: this coloring is *proper*.".to_owned(),
        1 => "*1 edge clashes.*".to_owned(),
        many => format!("*{many} edges clash.*"),
    });
    let status = match clashes.is_empty() {
        true => "So three colors are enough for this map.".to_owned(),
        false => format!("Still clashing: {}.", listing(&clashes)),
    };
    let text = [
        "Neighbors on a map need different colors. Make each region a vertex, and each border an \
         edge: this island becomes a graph, the *prism*.",
        "An edge *clashes* if its ends have the same color. A coloring with no clash is *proper*.",
    ];
    let prompt = "Click the discs to recolor them, until nothing clashes.";
    Sheet::new(figure, &text, Task::goal(turn, prompt, clashes.is_empty(), &status))
}
