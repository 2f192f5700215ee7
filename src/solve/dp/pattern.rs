//! Rows up to a renaming of the colors. This is not in the paper.
//!
//! Without lists the colors are interchangeable, so a table needs one row for each *pattern*: the row
//! whose colors first appear as 1, 2, 3, and so on.

use crate::{Color, Cut, Layout, MAX_COLORS};

/// Why these algorithms take no lists.
pub const LISTS_FORBID_RENAMING: &str =
    "renaming needs colors that are interchangeable, and a vertex's list tells them apart";

/// A pattern with more renamings than this gets a sample of them. Six colors never give more.
const MOST_LISTED: u64 = 720;
/// A sample ends when so many in a row were of no use.
const MOST_MISSES: u32 = 24;

/// The row with its colors renamed to 1, 2, ... in order of first use.
pub fn pattern(row: impl Iterator<Item = Color>) -> impl Iterator<Item = Color> {
    let mut names = [0; MAX_COLORS as usize + 1];
    let mut used = 0;
    row.map(move |color| {
        let name = &mut names[usize::from(color)];
        if *name == 0 {
            used += 1;
            *name = used;
        }
        *name
    })
}

/// How many colors a pattern has.
pub fn colors_in(pattern: &[Color]) -> Color {
    pattern.iter().copied().max().unwrap_or(0)
}

/// How many rows have this pattern: q(q-1)(q-2)..., with a factor for each of its colors. `None` if
/// that overflows.
pub fn renaming_count(pattern: &[Color], colors: Color) -> Option<u64> {
    (0..colors_in(pattern)).try_fold(1u64, |rows, used| rows.checked_mul((colors - used).into()))
}

/// The ways to split so many vertices into at most `colors` classes. With enough colors, a Bell number.
pub fn most_patterns(vertices: usize, colors: Color) -> f64 {
    let mut by_classes = vec![0.0f64; usize::from(colors) + 1];
    by_classes[0] = 1.0;
    // Far fewer vertices than this pass the largest number, unless there is one color.
    for _ in 0..vertices.min(2000) {
        for classes in (1..by_classes.len()).rev() {
            by_classes[classes] = classes as f64 * by_classes[classes] + by_classes[classes - 1];
        }
        by_classes[0] = 0.0;
    }
    by_classes.iter().sum::<f64>().min(f64::MAX)
}

/// The renamings of one pattern: all of them, or a seeded sample where they are many.
pub struct Renamings {
    pattern: Vec<Color>,
    colors: Color,
    way: Way,
}

enum Way {
    /// The numbers of those that are still to come.
    Listed(std::ops::Range<u64>),
    Sampled {
        random: fastrand::Rng,
        misses: u32,
    },
}

impl Renamings {
    pub fn of(pattern: &[Color], colors: Color) -> Self {
        let way = match renaming_count(pattern, colors) {
            Some(count) if count <= MOST_LISTED => Way::Listed(0..count),
            _ => Way::Sampled { random: fastrand::Rng::with_seed(1), misses: 0 },
        };
        Self { pattern: pattern.to_vec(), colors, way }
    }

    /// Says that the last one was of use, which keeps a sample going.
    pub fn encourage(&mut self) {
        if let Way::Sampled { misses, .. } = &mut self.way {
            *misses = 0;
        }
    }
}

impl Iterator for Renamings {
    type Item = Vec<Color>;

    fn next(&mut self) -> Option<Vec<Color>> {
        let mut names: Vec<Color> = (1..=self.colors).collect();
        let used = usize::from(colors_in(&self.pattern));
        match &mut self.way {
            Way::Listed(numbers) => {
                // Each digit of the number picks one of the names that are left.
                let mut number = numbers.next()? as usize;
                for place in 0..used {
                    let left = names.len() - place;
                    names.swap(place, place + number % left);
                    number /= left;
                }
            }
            Way::Sampled { misses: MOST_MISSES, .. } => return None,
            Way::Sampled { random, misses } => {
                *misses += 1;
                // Drawn as bytes, which are the same on every platform.
                for place in 0..used {
                    names.swap(place, random.u8(place as u8..self.colors).into());
                }
            }
        }
        Some(self.pattern.iter().map(|&color| names[usize::from(color) - 1]).collect())
    }
}

/// Undoes the renamings of a run. `steps` has each vertex's color, in layout order, under the names of
/// the row that it extended. The result is a proper coloring of those vertices, under the names of the
/// row at their cut.
pub fn undo_renamings(layout: &Layout, steps: &[Color]) -> Vec<Color> {
    let mut coloring = Vec::with_capacity(steps.len());
    let mut cut = Cut::default();
    for (&name, next) in steps.iter().zip(layout.cuts()) {
        let color = colors_by_name(layout, &cut, &coloring).nth(usize::from(name) - 1);
        coloring.push(color.expect("there is a color for each name"));
        cut = next;
    }
    let mut names = [0; MAX_COLORS as usize + 1];
    for (name, color) in (1..).zip(colors_by_name(layout, &cut, &coloring)) {
        names[usize::from(color)] = name;
    }
    coloring.iter().map(|&color| names[usize::from(color)]).collect()
}

/// The colors that a cut's row calls 1, 2, 3, ...: its own in order of first use, and then the rest.
fn colors_by_name(layout: &Layout, cut: &Cut, coloring: &[Color]) -> impl Iterator<Item = Color> {
    let own = cut.left.iter().map(|end| coloring[layout.index_of(end.vertex)]);
    let mut is_named = [false; MAX_COLORS as usize + 1];
    own.chain(1..=MAX_COLORS)
        .filter(move |&color| !std::mem::replace(&mut is_named[usize::from(color)], true))
}
