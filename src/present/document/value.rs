//! A document, and the task that it makes for a solver.

use super::Division;
use crate::formats::{Annotated, OutputFormat, WriteError, write_annotated};
use crate::graph::decomposition::Decomposition;
use crate::graph::drawing::circle;
use crate::graph::plane::Point;
use crate::graph::setting::{Map, Setting};
use crate::solve::constructions::Instance;
use crate::solve::random::Plan;
use crate::solve::task::{Randomized, Task};
use crate::{Algorithm, Color, Graph, Layout, Problem, Tree, Vertex};
use serde::{Deserialize, Serialize};
use std::sync::Arc;

/// A graph with its drawing and the question that is asked of it.
/// Cloning is cheap.
#[derive(Clone, Debug, PartialEq)]
pub struct Document {
    pub title: String,
    pub problem: Problem,
    pub randomized: Randomized,
    /// Where the drawing has each vertex, once they are placed.
    pub points: Option<Arc<[Point]>>,
    /// The example's name while the graph, its order and its drawing are still that example's.
    pub example: Option<String>,
    /// The map or the timetable that the graph was made from, until an edit parts the two.
    pub setting: Option<Setting>,
    pub look: Look,
    pub division: Division,
}

/// The user's choices for how the answer is shown.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub struct Look {
    /// Whether the color classes are evened out.
    pub even: bool,
    /// How far a map or a timetable has given way to its graph, in percent.
    pub fade: u8,
    /// The names of a timetable's slots. An empty one has only its number.
    pub slots: Vec<String>,
}

impl Document {
    /// For a graph that comes with no number of colors.
    pub const DEFAULT_COLORS: Color = 3;

    /// A document with the default colors and algorithm, and no drawing yet.
    pub fn new(title: &str, graph: impl Into<Arc<Graph>>) -> Self {
        let problem = Problem::new(Layout::given(graph), Self::DEFAULT_COLORS);
        Self { title: title.to_owned(), ..Self::asking(problem.expect("the default is in range")) }
    }

    /// With nothing but the question.
    pub fn asking(problem: Problem) -> Self {
        let (title, randomized, look, division) = Default::default();
        Self {
            title,
            problem,
            randomized,
            points: None,
            example: None,
            setting: None,
            look,
            division,
        }
    }

    pub fn map(&self) -> Option<&Map> {
        if let Some(Setting::Map(map)) = &self.setting { Some(map) } else { None }
    }

    pub fn layout(&self) -> &Layout {
        self.problem.layout()
    }

    pub fn graph(&self) -> &Graph {
        self.layout().graph()
    }

    /// The points, or a circle until there are some.
    pub fn drawn_points(&self) -> Arc<[Point]> {
        self.points.clone().unwrap_or_else(|| circle(self.graph().vertex_count()))
    }

    /// The text of a graph file, with the vertices in the document's order.
    pub fn to_graph_file(
        &self,
        format: OutputFormat,
        coloring: Option<&[u32]>,
    ) -> Result<String, WriteError> {
        fn in_order<T: Copy>(values: &[T], order: &[Vertex]) -> Vec<T> {
            order.iter().map(|&vertex| values[vertex]).collect()
        }
        if format == OutputFormat::Geojson {
            let annotated =
                Annotated { graph: self.graph(), points: None, coloring, map: self.map() };
            return write_annotated(annotated, format);
        }
        let order = self.layout().order();
        let points = self.points.as_ref().map(|points| in_order(points, order));
        let coloring = coloring.map(|coloring| in_order(coloring, order));
        let graph = &self.graph().induced(order);
        let annotated = Annotated {
            graph,
            points: points.as_deref(),
            coloring: coloring.as_deref(),
            map: None,
        };
        write_annotated(annotated, format)
    }

    /// The run that the document asks for.
    pub fn task(&self) -> Task {
        Task { problem: self.problem.clone(), randomized: self.randomized.clone() }
    }

    /// The same drawing with another run, which must be on the same graph.
    pub fn with_task(self, Task { problem, randomized }: Task) -> Self {
        let is_same_order = problem.layout().order() == self.layout().order()
            && randomized.decomposition == self.randomized.decomposition;
        Self { problem, randomized, example: self.example.filter(|_| is_same_order), ..self }
    }

    /// The tree, if its merges are the user's and not left to a search.
    pub fn own_tree(&self) -> Option<Tree> {
        let joins = &self.division.joins;
        (!joins.is_empty())
            .then(|| Tree::of_joins(self.graph().vertex_count(), joins.iter().copied()))
    }

    pub fn algorithm(&self) -> Algorithm {
        self.task().algorithm()
    }

    pub fn with_algorithm(self, algorithm: Algorithm) -> Self {
        let task = self.task().with_algorithm(algorithm);
        self.with_task(task)
    }

    /// The order follows the decomposition, which must be of this graph.
    pub fn with_decomposition(self, decomposition: Arc<Decomposition>) -> Self {
        let task = self.task().with_decomposition(decomposition);
        self.with_task(task)
    }

    /// The same document with the lists of `graph`, which must be its own graph but for those.
    pub fn with_lists_of(self, graph: Graph) -> Self {
        let layout = Layout::given(graph).reordered(self.layout().order().to_vec());
        let problem = self.problem.with_layout(layout.expect("it has the same vertices"));
        Self { problem, example: None, ..self }
    }

    /// The randomized run's plan, or `None` for a deterministic algorithm.
    pub fn plan(&self) -> Option<Plan> {
        self.task().plan()
    }

    /// Whether the two would give the same run.
    pub fn asks_the_same_as(&self, other: &Self) -> bool {
        self.problem == other.problem && self.randomized == other.randomized
    }
}

impl From<&Instance> for Document {
    fn from(instance: &Instance) -> Self {
        Self {
            title: instance.title.clone(),
            points: Some(instance.points.clone()),
            ..Self::asking(instance.problem.clone())
        }
    }
}
