//! The list of the views.

use super::{Entry, Steps, Subject, coloring, compare, growth, matrices, part, run, tree};
use crate::graph::words::quoted;
use crate::present::panel::Panel;
use crate::present::story::{Route, Sentence};
use serde::{Deserialize, Serialize};

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub enum View {
    Coloring,
    /// Where there are no bags, this shows the layout.
    #[default]
    Bags,
    Layout,
    /// The layout's cut on the drawing, with the line where the drawing was.
    Drawing,
    Part,
    Tree,
    Matrices,
    Growth,
    Grids,
    Compare,
}

/// In the order of the variants, which is that of the tabs.
static REGISTRY: [(View, &Entry); 10] = [
    (View::Coloring, &coloring::ENTRY),
    (View::Bags, &run::BAGS),
    (View::Layout, &run::LAYOUT),
    (View::Drawing, &run::DRAWING),
    (View::Part, &part::ENTRY),
    (View::Tree, &tree::ENTRY),
    (View::Matrices, &matrices::ENTRY),
    (View::Growth, &growth::COLORS),
    (View::Grids, &growth::GRIDS),
    (View::Compare, &compare::ENTRY),
];

impl View {
    pub fn all() -> impl Iterator<Item = Self> {
        REGISTRY.iter().map(|&(view, _)| view)
    }

    pub fn entry(self) -> &'static Entry {
        REGISTRY[self as usize].1
    }

    pub fn named(name: &str) -> Result<Self, String> {
        Self::all().find(|view| view.entry().name.eq_ignore_ascii_case(name)).ok_or_else(|| {
            let names = Vec::from_iter(Self::all().map(|view| view.entry().name));
            format!("expected one of {}, found {}", names.join(", "), quoted(name))
        })
    }

    /// Itself, unless it is of bags that the run lacks.
    pub fn for_run(self, is_randomized: bool) -> Self {
        if self == Self::Bags && !is_randomized { Self::Layout } else { self }
    }

    /// Whether it shows the run's tables, and else has the stage to itself.
    pub fn shows_run(self) -> bool {
        matches!(self.entry().steps, Steps::All(_))
    }

    /// The run that goes with it.
    pub fn route(self) -> Route {
        if let Steps::All(route) = self.entry().steps { route } else { Route::Line }
    }

    /// Whether a panel can be drawn beside it at all, if it is asked for.
    pub fn allows(self, panel: Panel) -> bool {
        self.route() == Route::Line || self.has_use_for(panel)
    }

    /// What the small panel shows while this is on the stage.
    pub fn counterpart(self) -> Self {
        if self == Self::Drawing { Self::Layout } else { Self::Drawing }
    }

    /// Whether its picture is for the document's number of colors.
    pub fn depends_on_colors(self) -> bool {
        !matches!(self, Self::Coloring | Self::Growth)
    }

    /// Its own sentence, unless the run's table stands beside it among these panels.
    pub fn sentence(self, subject: &Subject, panels: &[Panel]) -> Sentence {
        let is_of_run = panels.contains(&Panel::Table) && self != Self::Coloring;
        if is_of_run { subject.sight().narration() } else { (self.entry().sentence)(subject) }
    }

    /// What a slide of it shows, unless it is told otherwise.
    pub fn panels(self) -> Vec<Panel> {
        let mut panels = Panel::ON_A_SLIDE.to_vec();
        panels.retain(|&panel| self.has_use_for(panel));
        panels
    }

    pub fn has_use_for(self, panel: Panel) -> bool {
        match panel {
            Panel::Layout | Panel::Narration => true,
            Panel::Controls => self.entry().steps != Steps::None,
            Panel::Graph => self.shows_run() && self.route() == Route::Line,
            Panel::Why => self.shows_run() && self.route() != Route::Tree,
            Panel::Table => self.shows_run(),
        }
    }
}

#[test]
fn each_view_finds_its_own_entry() {
    for view in View::all() {
        assert_eq!(REGISTRY[view as usize].0, view);
        assert_eq!(View::named(view.entry().name), Ok(view));
    }
}
