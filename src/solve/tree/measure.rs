//! What a tree costs.

use super::Tree;
use super::seams::seams;
use crate::solve::pace::Pace;
use crate::{Color, Graph};

/// No table is worth more bits than this. It keeps every cost finite.
const MOST_BITS: f64 = 400.0;

/// What a part's table is judged by.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Measure {
    /// The edges that leave, where the number of colors is not known. The widest part counts first.
    Edges,
    /// The bound on its rows with this many colors.
    Rows(Color),
}

/// Lower is better. The width is 0 unless the measure is [`Measure::Edges`].
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct Score {
    pub width: usize,
    pub cost: f64,
}

impl Measure {
    /// The base-2 logarithm of a table's bound, from how many edges leave each vertex.
    pub fn bits(self, degrees: impl Iterator<Item = usize>) -> f64 {
        let bits = |degree: usize| match self {
            Self::Edges => degree as f64,
            Self::Rows(colors) => ((degree + 1).min(colors.into()) as f64).log2(),
        };
        degrees.map(bits).sum::<f64>().min(MOST_BITS)
    }

    pub async fn score(self, graph: &Graph, tree: &Tree, pace: &Pace) -> Score {
        let (mut bits, mut score) = (Vec::new(), Score { width: 0, cost: 0.0 });
        for (node, seam) in seams(graph, tree).enumerate() {
            bits.push(self.bits(seam.boundary.iter().map(|end| end.degree)));
            score.width = score.width.max(if self == Self::Edges { seam.crossing() } else { 0 });
            if let Some([one, other]) = tree.children(node) {
                score.cost += merge_cost([bits[one], bits[other]], bits[node]);
            }
            pace.spend(50 + 10 * seam.boundary.len()).await;
        }
        score
    }
}

/// A merge looks at every pair of rows, and elimination takes about the square of what is kept.
pub fn merge_cost(children: [f64; 2], own: f64) -> f64 {
    (children[0] + children[1]).exp2() + (2.0 * own).exp2()
}
