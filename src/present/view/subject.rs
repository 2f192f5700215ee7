//! What a view is of, and how it is looked at.

use crate::graph::plane::{Area, Point};
use crate::present::document::Document;
use crate::present::explain::compare::Contender;
use crate::present::explain::matrices::Ranks;
use crate::present::explain::obstacle::Obstacle;
use crate::present::explain::sweep::Largest;
use crate::present::scene::Paint;
use crate::present::scene::graph::Part;
use crate::present::step::Step;
use crate::present::story::{Notation, Run, Sight};
use crate::{Layout, Vertex};
use serde::{Deserialize, Serialize};

#[derive(Clone, Copy)]
pub struct Subject<'a> {
    pub document: &'a Document,
    pub run: &'a Run,
    pub step: Step,
    /// The colors that the step, or the pointer, gives the vertices.
    pub paint: &'a Paint,
    pub studies: &'a Studies,
}

/// What has been worked out for the views, besides the run. An export takes along what the screen has,
/// so that it shows the same coloring and the same times.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Studies {
    pub answer: Option<Answer>,
    /// A cut, and the ranks of its matrices.
    pub ranks: Option<(usize, Ranks)>,
    /// The points of the view's plot, as far as they are known.
    pub sweep: Vec<Largest>,
    /// The algorithms that have been timed so far.
    pub contenders: Vec<Contender>,
}

/// What the portfolio knows of one number of colors.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Answer {
    pub colors: usize,
    /// Whether they are known not to suffice.
    pub is_no: bool,
    /// The best that is known, which may have more colors. Empty if there is none.
    pub coloring: Vec<u32>,
    pub obstacle: Option<Obstacle>,
}

/// A viewer can zoom and select. An export has only a size, and shows the whole subject.
#[derive(Clone, Copy, Default)]
pub struct Framing<'a> {
    pub size: Point,
    /// The part of the drawing that is in view.
    pub area: Option<Area>,
    pub selected: &'a [Part],
    /// In a timetable, what clashes with this stands out.
    pub pointed: Option<Vertex>,
    /// Words at points of the drawing.
    pub names: &'a [(Point, String)],
    pub notation: Notation,
}

impl Framing<'_> {
    pub fn whole(size: Point) -> Self {
        Self { size, ..Self::default() }
    }
}

impl<'a> Subject<'a> {
    pub fn layout(&self) -> &'a Layout {
        self.document.layout()
    }

    pub fn sight(&self) -> Sight<'a> {
        self.run.at(self.step).in_words(self.document.words())
    }

    /// Where the cut stands. During an edit the run may still be of the graph before.
    pub fn cut(&self) -> usize {
        self.sight().cut().min(self.layout().order().len())
    }
}
