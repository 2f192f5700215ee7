//! Reading a file against reading one a tenth its size, in time and in peak memory.

use crate::measure;
use chromacut::internal::reading::writers;
use chromacut::present::document::Document;
use chromacut::{Graph, OutputFormat, read_graph};

/// A ring in which each vertex is joined to the next ten, in each format.
fn files(vertices: usize) -> Vec<(&'static str, String)> {
    let edges = || {
        (0..vertices)
            .flat_map(|from| (1..=10).map(move |ahead| (from + 1, (from + ahead) % vertices + 1)))
    };
    let lines = |line: fn(usize, usize) -> String| {
        edges().map(|(from, to)| line(from, to)).collect::<String>()
    };
    let document = Document::new(
        "",
        Graph::from_edges(edges().map(|(from, to)| (from.to_string(), to.to_string()))),
    );
    let written = writers().map(|(_, writer)| writer);
    let mut files: Vec<_> = written
        .filter(|writer| {
            !matches!(
                writer.output,
                OutputFormat::Graph6 | OutputFormat::Matrix | OutputFormat::Geojson
            )
        })
        .map(|writer| (writer.title, document.to_graph_file(writer.output, None).unwrap()))
        .collect();
    let (pairs, count) = (lines(|from, to| format!("{from} {to}\n")), 10 * vertices);
    let nodes: String = (1..=vertices).map(|id| format!("node [ id {id} ]\n")).collect();
    let later = |from: usize| {
        Vec::from_iter((0..10).map(|ahead| ((from + ahead) % vertices + 1).to_string()))
    };
    files.extend([
        ("CSV", format!("source,target\n{}", pairs.replace(' ', ","))),
        ("Pajek", format!("*Vertices {vertices}\n*Edges\n{pairs}")),
        (
            "Matrix Market",
            format!("%%MatrixMarket matrix coordinate\n{vertices} {vertices} {count}\n{pairs}"),
        ),
        (
            "GML",
            format!(
                "graph [ {nodes}{} ]",
                lines(|from, to| format!("edge [ source {from} target {to} ]\n"))
            ),
        ),
        (
            "Adjacency",
            (1..=vertices).map(|from| format!("{from}: {}\n", later(from).join(", "))).collect(),
        ),
        (
            "nx adjlist",
            (1..=vertices).map(|from| format!("{from} {}\n", later(from).join(" "))).collect(),
        ),
        ("Weighted", lines(|from, to| format!("{from} {to} {}\n", from % 7))),
        ("Counted", format!("{vertices}\n{pairs}-1 -1")),
        ("Prolog", lines(|from, to| format!("edge({from},{to}).\n"))),
        ("Python", format!("[{}]", lines(|from, to| format!("({from}, {to}), ")))),
        ("JSON", format!("[{}[1,2]]", lines(|from, to| format!("[{from},{to}],")))),
    ]);
    files
}

/// A grid of 20 by 20 regions. With `is_staggered`, the two sides of a border share no point.
fn grid_map(points_a_side: usize, is_staggered: bool) -> String {
    const CORNERS: [[f64; 2]; 5] = [[0.0, 0.0], [1.0, 0.0], [1.0, 1.0], [0.0, 1.0], [0.0, 0.0]];
    let feature = |index: usize| {
        let origin = [(index % 20) as f64, (index / 20) as f64];
        let steps = points_a_side + usize::from(is_staggered) * ((index + index / 20) % 2);
        let position = |step: usize| {
            let (from, to) = (CORNERS[step / steps % 4], CORNERS[step / steps % 4 + 1]);
            let share = (step % steps) as f64 / steps as f64;
            let [x, y] =
                [0, 1].map(|axis| origin[axis] + from[axis] + share * (to[axis] - from[axis]));
            format!("[{x:.6},{y:.6}]")
        };
        let ring = Vec::from_iter((0..=4 * steps).map(position)).join(",");
        format!(r#"{{"type":"Feature","geometry":{{"type":"Polygon","coordinates":[[{ring}]]}}}}"#)
    };
    let features = Vec::from_iter((0..400).map(feature)).join(",");
    format!(r#"{{"type":"FeatureCollection","features":[{features}]}}"#)
}

pub fn finer_map_against_coarser() {
    println!("800,000 points against 80,000:");
    for (name, is_staggered) in [("shared points", false), ("no shared points", true)] {
        let [small, large] = [50, 500].map(|points| cost(&grid_map(points, is_staggered)));
        let (time, memory) = (large.0 / small.0, large.1 / small.1);
        println!(
            "{name:>18}: {time:.1} times as long ({:.2} s), {memory:.1} times the memory",
            large.0
        );
    }
}

/// Seconds, and bytes at the peak.
fn cost(text: &str) -> (f64, f64) {
    let read = || read_graph(text.as_bytes()).unwrap();
    (measure::seconds(read), measure::peak_bytes(read))
}

pub fn larger_against_smaller() {
    println!("1,000,000 edges against 100,000:");
    for ((name, small), (_, large)) in files(10_000).iter().zip(&files(100_000)) {
        let (small, large) = (cost(small), cost(large));
        println!(
            "{name:>14}: {:.1} times as long, {:.1} times the memory",
            large.0 / small.0,
            large.1 / small.1
        );
    }
}
