//! What a link brings back.

use chromacut::present::course::Place;
use chromacut::present::document::{Document, link};
use chromacut::present::step::Step;

/// A document, a step of its run, the view, and the place in the course if there is one.
#[derive(Clone, PartialEq)]
pub struct Bookmark {
    pub document: Document,
    pub step: Step,
    /// The name of the view, unless it is the usual one.
    pub view: Option<&'static str>,
    /// The number of colors of a "Why not?" that covers the view.
    pub why_not: Option<usize>,
    pub place: Option<Place>,
}

impl Bookmark {
    /// The parameter of [`Self::why_not`].
    pub const WHY_NOT: &str = "why-not";
    /// The part of the link after the `#`. It packs the whole graph, which takes a while.
    pub fn fragment(&self) -> String {
        Self { document: self.document.as_linked(), ..self.clone() }.whole_fragment()
    }

    /// The same with a map or a timetable of any size, for an offline copy.
    pub fn whole_fragment(&self) -> String {
        self.lesson_fragment().unwrap_or_else(|| {
            let document = link::fragment(&link::naming_whole(&self.document));
            document + &self.parameters_of_view() + &self.lesson_parameters()
        })
    }

    /// A lesson's link holds nothing of the graph beneath it.
    pub fn lesson_fragment(&self) -> Option<String> {
        self.place.filter(|place| place.page().is_some()).map(Place::fragment)
    }

    /// What follows the document in the fragment.
    pub fn parameters_of_view(&self) -> String {
        let view = self.view.map(|name| format!("&view={name}"));
        let reason = self.why_not.map(|colors| format!("&{}={colors}", Self::WHY_NOT));
        format!("&cut={}{}{}", self.step, view.unwrap_or_default(), reason.unwrap_or_default())
    }

    /// The end of the fragment, which is empty outside the course.
    pub fn lesson_parameters(&self) -> String {
        match self.place {
            Some(place) => format!("&{}", place.fragment()),
            None => String::new(),
        }
    }
}
