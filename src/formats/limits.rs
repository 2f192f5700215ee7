//! How large an input may be.

use super::ReadError;
use crate::Graph;
use crate::graph::words::grouped;

/// The largest input that is accepted.
#[derive(Clone, Copy, Debug)]
pub struct Limits {
    pub megabytes: usize,
    pub vertices: usize,
    pub edges: usize,
}

impl Limits {
    pub const NATIVE: Self = Self { megabytes: 256, vertices: 1_000_000, edges: 10_000_000 };
    /// What the app can draw without stalling.
    pub const DRAWN: Self = Self { megabytes: 32, vertices: 5_000, edges: 20_000 };
    /// What the app answers for, without drawing it.
    pub const ANSWERED: Self = Self { megabytes: 64, vertices: 50_000, edges: 200_000 };

    pub fn check_bytes(&self, bytes: u64) -> Result<(), ReadError> {
        check(bytes.div_ceil(1 << 20), self.megabytes, "MB")
    }

    /// Of a map's outlines. A topology can use each of its arcs any number of times.
    pub fn points(&self) -> usize {
        40_000 * self.megabytes
    }

    pub fn bytes(&self) -> u64 {
        (self.megabytes as u64) << 20
    }

    pub(super) fn check_unpacked(&self, bytes: u64) -> Result<(), ReadError> {
        self.check_bytes(bytes).map_err(|error| error.followed_by(", unpacked"))
    }

    pub fn check_graph(&self, vertices: u64, edges: u64) -> Result<(), ReadError> {
        check(vertices, self.vertices, "vertices")?;
        check(edges, self.edges, "edges")
    }

    pub fn check_size(&self, graph: &Graph) -> Result<(), ReadError> {
        self.check_graph(graph.vertex_count() as u64, graph.edge_count() as u64)
    }
}

fn check(amount: u64, limit: usize, unit: &str) -> Result<(), ReadError> {
    if amount <= limit as u64 {
        return Ok(());
    }
    Err(ReadError::over_limit(format!("too large: the limit is {} {unit}", grouped(limit as u64))))
}
