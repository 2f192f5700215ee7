//! Graphs and documents on their way between the page and its worker. Vertices go as numbers, since
//! the saved form, with labels for them, takes the page too long to write.

use super::{Division, Document, Look};
use crate::graph::GraphFields;
use crate::graph::plane::Point;
use crate::graph::setting::Setting;
use crate::solve::random::Decomposition;
use crate::solve::task::Randomized;
use crate::{Algorithm, Color, Graph, Layout, Problem, Vertex};
use serde::de::Error;
use serde::{Deserialize, Deserializer, Serialize, Serializer};
use std::sync::Arc;

/// A graph that is cheap to clone and to compare with its clones.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct SharedGraph(pub Arc<Graph>);

impl std::ops::Deref for SharedGraph {
    type Target = Graph;

    fn deref(&self) -> &Graph {
        &self.0
    }
}

impl Serialize for SharedGraph {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        GraphFields::serialize(self, serializer)
    }
}

impl<'de> Deserialize<'de> for SharedGraph {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        Ok(Self(Arc::new(GraphFields::deserialize(deserializer)?)))
    }
}

#[derive(Serialize, Deserialize)]
struct Fields {
    title: String,
    graph: SharedGraph,
    order: Vec<Vertex>,
    colors: Color,
    algorithm: Algorithm,
    seed: Option<u64>,
    decomposition: Option<Arc<Decomposition>>,
    points: Option<Arc<[Point]>>,
    setting: Option<Setting>,
    look: Look,
    division: Division,
}

impl Document {
    pub fn shared_graph(&self) -> SharedGraph {
        SharedGraph(self.layout().shared_graph())
    }
}

impl Serialize for Document {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let fields = Fields {
            title: self.title.clone(),
            graph: self.shared_graph(),
            order: self.layout().order().to_vec(),
            colors: self.problem.colors(),
            algorithm: self.algorithm(),
            seed: self.randomized.seed,
            decomposition: self.randomized.decomposition.clone(),
            points: self.points.clone(),
            setting: self.setting.clone(),
            look: self.look.clone(),
            division: self.division.clone(),
        };
        fields.serialize(serializer)
    }
}

impl<'de> Deserialize<'de> for Document {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        let Fields {
            title,
            graph,
            order,
            colors,
            algorithm,
            seed,
            decomposition,
            points,
            setting,
            look,
            division,
        } = Fields::deserialize(deserializer)?;
        let layout = Layout::given(graph.0).reordered(order);
        let layout = layout.ok_or_else(|| D::Error::custom("the order is not of this graph"))?;
        let problem = Problem::new(layout, colors).map_err(D::Error::custom)?;
        let randomized = Randomized { form: None, seed, decomposition };
        Ok(Self { title, problem, randomized, points, example: None, setting, look, division }
            .with_algorithm(algorithm))
    }
}
