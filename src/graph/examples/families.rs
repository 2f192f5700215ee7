//! The examples that come in sizes, named like `grid-3-4`.

use super::sketch::{Sketch, cycle_edges, labelled, ring};
use crate::graph::drawing::{EDGE, circle};
use crate::graph::plane::{Point, point};
use crate::graph::words::grouped;
use crate::{Color, Graph, Vertex};
use std::collections::BTreeSet;

/// A kind of graph that is built from a few numbers.
pub struct Family {
    pub name: &'static str,
    pub sizes: &'static [Size],
    build: fn(&[usize]) -> Result<Sketch, String>,
}

impl Family {
    /// The graph of these sizes, which may be beyond what the app can draw.
    pub fn graph(&self, sizes: &[usize]) -> Result<Graph, String> {
        Ok((self.build)(sizes)?.graph)
    }

    /// The sizes written after the family's name, or `None` unless all are there and in range.
    fn parse_sizes(&self, words: &[&str]) -> Option<Vec<usize>> {
        if words.is_empty() {
            return Some(self.sizes.iter().map(|size| size.usual).collect());
        }
        if words.len() != self.sizes.len() {
            return None;
        }
        self.sizes.iter().zip(words).map(|(size, word)| size.parse(word)).collect()
    }

    /// Says which sizes the family takes.
    fn usage(&self) -> String {
        let range = |size: &Size| {
            format!("{} from {} to {}", size.name, size.least, grouped(size.most as u64))
        };
        let ranges: Vec<_> = self.sizes.iter().map(range).collect();
        format!("{} takes {}", self.name, ranges.join(", then "))
    }
}

/// One of a family's numbers. Its range keeps every graph within what the app can draw.
pub struct Size {
    pub name: &'static str,
    pub least: usize,
    pub usual: usize,
    pub most: usize,
}

impl Size {
    fn parse(&self, word: &str) -> Option<usize> {
        word.parse().ok().filter(|number| (self.least..=self.most).contains(number))
    }
}

const fn size(name: &'static str, least: usize, usual: usize, most: usize) -> Size {
    Size { name, least, usual, most }
}

pub const FAMILIES: [Family; 9] = [
    Family { name: "cycle", sizes: &[size("vertices", 3, 9, 2000)], build: |n| Ok(cycle(n[0])) },
    Family {
        name: "grid",
        sizes: &[size("rows", 1, 3, 20), size("columns", 1, 6, 100)],
        build: |n| Ok(grid(n[0], n[1])),
    },
    Family {
        name: "complete",
        sizes: &[size("vertices", 1, 6, 64)],
        build: |n| Ok(complete(n[0])),
    },
    Family {
        name: "necklace",
        sizes: &[size("colors", 2, 4, 16), size("beads", 2, 3, 100)],
        build: |n| Ok(necklace(n[0], n[1])),
    },
    Family {
        name: "cone",
        sizes: &[size("cycle", 3, 5, 19), size("layers", 1, 3, 100)],
        build: |n| Ok(cone(n[0], n[1])),
    },
    Family {
        name: "random",
        sizes: &[
            size("vertices", 1, 10, 2000),
            size("edges", 0, 15, 20_000),
            size("seed", 0, 1, 999_999_999),
        ],
        build: |n| random(n[0], n[1], n[2]),
    },
    Family {
        name: "islands",
        sizes: &[size("regions", 1, 24, 5000), size("seed", 0, 1, 999_999_999)],
        build: |n| Ok(super::islands::islands(n[0], n[1])),
    },
    Family { name: "hanoi", sizes: &[size("disks", 1, 3, 7)], build: |n| Ok(hanoi(n[0])) },
    Family { name: "clusters", sizes: &[size("levels", 1, 3, 10)], build: |n| Ok(clusters(n[0])) },
];

/// `None` if the name is of no family.
pub(super) fn sketch(name: &str) -> Option<Result<Sketch, String>> {
    let mut parts = name.split('-');
    let first = parts.next()?;
    let family = FAMILIES.iter().find(|family| family.name == first)?;
    let words: Vec<_> = parts.collect();
    Some(match family.parse_sizes(&words) {
        Some(sizes) => (family.build)(&sizes),
        None => Err(family.usage()),
    })
}

fn cycle(length: usize) -> Sketch {
    Sketch::new(format!("Cycle of {length}"), 2, circle(length).to_vec(), cycle_edges(length))
}

/// Numbered column by column.
pub(super) fn grid(rows: usize, columns: usize) -> Sketch {
    let cells = 0..rows * columns;
    let points = cells.clone().map(|cell| point((cell / rows) as f64, (cell % rows) as f64) * EDGE);
    let down = cells.clone().filter(|cell| cell % rows > 0).map(|cell| (cell - 1, cell));
    let across = cells.skip(rows).map(|cell| (cell - rows, cell));
    Sketch::new(format!("Grid, {rows} by {columns}"), 4, points, down.chain(across))
}

fn pairs(vertices: usize) -> impl Iterator<Item = (Vertex, Vertex)> {
    (0..vertices).flat_map(|to| (0..to).map(move |from| (from, to)))
}

fn complete(vertices: usize) -> Sketch {
    let title = format!("Complete graph on {vertices}");
    Sketch::new(title, vertices as Color, circle(vertices).to_vec(), pairs(vertices))
}

/// A ring of beads. Each is K_{q+1} less an edge, so its two ends must share a color. The edge that
/// closes the ring forbids that.
fn necklace(colors: usize, beads: usize) -> Sketch {
    let vertices = colors * beads + 1;
    let bead = |first: usize| {
        let inside = pairs(colors + 1).filter(move |&pair| pair != (0, colors));
        inside.map(move |(from, to)| (first + from, first + to))
    };
    let edges = (0..beads).flat_map(|index| bead(index * colors)).chain([(0, vertices - 1)]);
    let across = 0.3 * EDGE * (colors + 1) as f64;
    let slots = beads as f64 + 0.6;
    let radius = across * (0.8 + 0.2 * beads as f64);
    let at = |vertex: usize| {
        let turns = (vertex / colors) as f64 / slots;
        match vertex % colors {
            0 => Point::on_circle(radius, turns),
            inner => {
                let center = Point::on_circle(radius, turns + 0.5 / slots);
                let within_bead = (inner as f64 - 0.5) / (colors - 1) as f64;
                center + Point::on_circle(across / 2.0, turns + within_bead)
            }
        }
    };
    let title = format!("Necklace({colors}, {beads})");
    Sketch::new(title, colors as Color, (0..vertices).map(at), edges)
}

/// The generalized Mycielskian of a cycle.
fn cone(cycle: usize, layers: usize) -> Sketch {
    let apex = cycle * layers;
    let between = (0..layers - 1).flat_map(|layer| {
        let (outer, inner) = (layer * cycle, (layer + 1) * cycle);
        cycle_edges(cycle).flat_map(move |(i, j)| [(outer + i, inner + j), (outer + j, inner + i)])
    });
    let top = (apex - cycle..apex).map(|vertex| (vertex, apex));
    let radius = |layer: usize| 0.8 * EDGE * ((layers - layer) as f64 + (cycle as f64 - 5.0) / 8.0);
    let points = (0..layers).flat_map(|layer| ring(cycle, radius(layer))).chain([Point::default()]);
    let edges = cycle_edges(cycle).chain(between).chain(top);
    Sketch::new(format!("Cone({cycle}, {layers})"), 3, points, edges)
}

fn random(vertices: usize, edges: usize, seed: usize) -> Result<Sketch, String> {
    let most = vertices * (vertices - 1) / 2;
    if edges > most {
        return Err(format!("a graph on {vertices} vertices has at most {most} edges"));
    }
    let mut random = fastrand::Rng::with_seed(seed as u64);
    let mut chosen = BTreeSet::new();
    while chosen.len() < edges {
        // `u32` draws the same numbers natively and in WebAssembly, which `usize` does not.
        let from = random.u32(..vertices as u32) as Vertex;
        let to = random.u32(..vertices as u32) as Vertex;
        if from < to {
            chosen.insert((from, to));
        }
    }
    let title = format!("Random graph, seed {seed}");
    Ok(Sketch { title, colors: 4, graph: labelled(vertices, chosen), ..Sketch::default() })
}

/// The positions of the Towers of Hanoi, joined by the moves. It is three smaller copies in a ring.
fn hanoi(disks: usize) -> Sketch {
    // From a triangle's first corner to each of its three.
    let corners = [point(0.0, 0.0), point(0.5, -0.866), point(1.0, 0.0)];
    let (mut points, mut edges, mut tips) = (vec![Point::default()], Vec::new(), [0; 3]);
    for disk in 0..disks {
        let (size, shift) = (points.len(), EDGE * f64::from(1 << disk));
        points = corners
            .iter()
            .flat_map(|&corner| points.iter().map(move |&at| at + corner * shift))
            .collect();
        let copied = |copy: usize| {
            edges.iter().map(move |&(from, to)| (from + copy * size, to + copy * size))
        };
        let bridges = [(0, 1), (1, 2), (0, 2)]
            .map(|(one, other)| (one * size + tips[other], other * size + tips[one]));
        edges = (0..3).flat_map(copied).chain(bridges).collect();
        tips = [0, 1, 2].map(|copy| copy * size + tips[copy]);
    }
    Sketch::new(format!("Towers of Hanoi, {disks} disks"), 4, points, edges)
}

/// A binary tree of triangles. Each hangs from its parent by two edges.
fn clusters(levels: usize) -> Sketch {
    let (count, width) = ((1 << levels) - 1, 1.7 * EDGE * f64::from(1 << (levels - 1)));
    let (mut points, mut edges) = (Vec::new(), Vec::new());
    for cluster in 0..count {
        let level = (cluster + 1usize).ilog2();
        let across = ((cluster + 1 - (1 << level)) as f64 + 0.5) / f64::from(1 << level);
        let center = point(width * across, 2.0 * EDGE * f64::from(level));
        points.extend(
            [point(0.0, 0.8), point(-0.45, 0.0), point(0.45, 0.0)].map(|at| center + at * EDGE),
        );
        let [foot, left, right] = [0, 1, 2].map(|corner| 3 * cluster + corner);
        edges.extend([(foot, left), (left, right), (foot, right)]);
        if let Some(parent) = cluster.checked_sub(1).map(|before| 3 * (before / 2)) {
            let is_left = cluster % 2 == 1;
            edges.extend(if is_left {
                [(parent + 1, left), (parent, right)]
            } else {
                [(parent, left), (parent + 2, right)]
            });
        }
    }
    Sketch::new(format!("Tree of {count} triangles"), 4, points, edges)
}
