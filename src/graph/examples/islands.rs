//! A seeded map of islands: the Voronoi cells of a jittered grid, of which the highest stand above the sea.
//!
//! Links name these maps, so the graph uses only arithmetic that every machine does alike.

use super::sketch::{Sketch, labelled};
use crate::graph::drawing::EDGE;
use crate::graph::plane::{Point, point};
use crate::graph::polygon::{cell, sides};
use fastrand::Rng;

/// The grid has this many cells for each region.
const CELLS_PER_REGION: f64 = 1.7;
const REGIONS_PER_HILL: usize = 24;
/// No cell farther than this many rows or columns from another can touch it.
const REACH: usize = 3;
/// Each side is bent in its middle, and so are its halves, this many times over.
const BENDS: u32 = 3;
/// In a map of more regions, one bend is all that can be seen.
const MOST_WITH_ALL_BENDS: usize = 300;

fn share(random: &mut Rng) -> f64 {
    f64::from(random.u16(..)) / 65536.0
}

pub fn islands(regions: usize, seed: usize) -> Sketch {
    let random = &mut Rng::with_seed(seed as u64);
    // A ring of sea lies around the cells that may be land.
    let rows = (CELLS_PER_REGION * regions as f64 / 1.8).sqrt().ceil() as usize + 2;
    let columns = (CELLS_PER_REGION * regions as f64 / (rows - 2) as f64).ceil() as usize + 2;
    let place = |site: usize| (site / rows, site % rows);
    let size = point(columns as f64, rows as f64) * EDGE;
    let jittered = |(column, row): (usize, usize)| {
        let [x, y] = [column, row].map(|index| index as f64 + 0.1 + 0.8 * share(random));
        point(x, y) * EDGE
    };
    let sites = Vec::from_iter((0..rows * columns).map(place).map(jittered));

    let hill =
        |_| point(size.x * (0.15 + 0.7 * share(random)), size.y * (0.15 + 0.7 * share(random)));
    let hills = Vec::from_iter((0..2 + regions / REGIONS_PER_HILL).map(hill));
    let is_inland = |&site: &usize| {
        (1..columns - 1).contains(&place(site).0) && (1..rows - 1).contains(&place(site).1)
    };
    let mut land = Vec::from_iter((0..sites.len()).filter(is_inland));
    let to_hill = |site: usize| {
        hills.iter().map(|&hill| (hill - sites[site]).length()).fold(f64::MAX, f64::min)
    };
    let mut depths = vec![0; sites.len()];
    land.iter().for_each(|&site| depths[site] = (to_hill(site) + EDGE * share(random)) as u64);
    land.sort_by_cached_key(|&site| depths[site]);
    land.truncate(regions);
    land.sort_unstable();

    let (mut edges, mut outlines) = (Vec::new(), Vec::new());
    for (vertex, &site) in land.iter().enumerate() {
        let near = |own: usize, all: usize| own.saturating_sub(REACH)..(own + REACH + 1).min(all);
        let (column, row) = place(site);
        let others = near(column, columns)
            .flat_map(|column| near(row, rows).map(move |row| column * rows + row));
        let mut outline = Vec::new();
        for ((from, beyond), (to, _)) in
            sides(&cell(sites[site], others.map(|other| (other, sites[other])), size))
        {
            let other = beyond.unwrap_or(site);
            edges.extend(
                land.binary_search(&other)
                    .ok()
                    .filter(|&end| end > vertex)
                    .map(|end| (vertex, end)),
            );
            // Both cells bend their common side from the same end, with the same seed.
            let random =
                &mut Rng::with_seed((site.min(other) * sites.len() + site.max(other)) as u64);
            let bends = if regions <= MOST_WITH_ALL_BENDS { BENDS } else { 1 };
            let mut side = bent(if site < other { [from, to] } else { [to, from] }, bends, random);
            if site >= other {
                side.reverse();
            }
            outline.extend(&side[1..]);
        }
        outlines.push(vec![outline]);
    }
    let title = format!("Islands of {regions} regions");
    Sketch { title, colors: 4, graph: labelled(regions, edges), outlines, ..Sketch::default() }
}

fn bent([from, to]: [Point; 2], bends: u32, random: &mut Rng) -> Vec<Point> {
    let mut line = vec![from, to];
    for _ in 0..bends {
        let mut halve = |pair: &[Point]| {
            let across = point(pair[0].y - pair[1].y, pair[1].x - pair[0].x);
            [pair[0], (pair[0] + pair[1]) * 0.5 + across * (0.3 * (share(random) - 0.5))]
        };
        line = line.windows(2).flat_map(&mut halve).chain([to]).collect();
    }
    line
}
