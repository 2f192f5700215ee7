//! One step of a view on a 16:9 page.

use super::figures::{Figures, heading, zoom_alone};
use super::page::{ENLARGEMENT, NARRATION_SIZE, NARRATION_WIDTH, Page, SMALL, Slot};
use crate::graph::plane::{Area, Point, point};
use crate::graph::words::count;
use crate::present::document::Document;
use crate::present::explain::Combination;
use crate::present::panel::Panel;
use crate::present::scene::prose::{LEADING, Line, paragraph};
use crate::present::scene::{Anchor, Ink, Item, Paint, Scene, Shape};
use crate::present::step::Step;
use crate::present::story::{Run, Sentence};
use crate::present::view::{Studies, Subject, View};
use std::collections::BTreeMap;
use std::rc::Rc;

/// The labels that TikZ is to set as mathematics, each with its formula.
pub type Formulas = BTreeMap<String, String>;

/// The scenes of one step or of a lesson's page.
pub struct Poster {
    /// From back to front.
    pub parts: Vec<Part>,
    /// The step, or the number of the page.
    pub name: String,
    pub title: String,
    pub narration: String,
    /// The task of a lesson's page, and its answer.
    pub solution: Option<String>,
    pub formulas: Rc<Formulas>,
}

/// A scene at its place. It is clipped to its size.
pub struct Part {
    pub name: &'static str,
    pub corner: Point,
    pub scene: Scene,
}

/// What the posters of one range have in common.
pub struct Series<'a> {
    view: View,
    document: &'a Document,
    run: &'a Run,
    panels: &'a [Panel],
    page: Page,
    zoom: f64,
}

fn narration_lines(sentence: &Sentence) -> Vec<Line> {
    Line::new(sentence).balanced(NARRATION_WIDTH, NARRATION_SIZE)
}

impl<'a> Series<'a> {
    pub fn new(
        view: View,
        document: &'a Document,
        run: &'a Run,
        studies: &Studies,
        panels: &'a [Panel],
        steps: &[Step],
    ) -> Self {
        let paint = &Paint::default();
        let sentence =
            |&step| view.sentence(&Subject { document, run, step, paint, studies }, panels);
        let lines = steps.iter().map(|step| narration_lines(&sentence(step)).len()).max();
        let allowed = Vec::from_iter(panels.iter().copied().filter(|&panel| view.allows(panel)));
        let page = Page::new(&allowed, lines.unwrap_or(1), !view.shows_run());
        let zoom = match page.figures[..] {
            [(Panel::Layout, _)] if !view.shows_run() || view == View::Tree => 1.0,
            [(panel, slot)] => zoom_alone(panel, slot.size, run, steps),
            _ => 1.0,
        };
        Self { view, document, run, panels, page, zoom }
    }

    /// `combination` is what elimination takes from the step's row.
    pub fn poster(
        &self,
        step: Step,
        studies: &Studies,
        combination: Option<&Combination>,
    ) -> Poster {
        let &Self { view, document, run, panels, zoom, .. } = self;
        let paint = &Paint::of_step(run.at(step), panels.contains(&Panel::Why));
        let subject = Subject { document, run, step, paint, studies };
        let figures = Figures { view, subject, combination };
        // That plot is of other graphs than the document's.
        let title = if view == View::Grids { view.entry().title } else { &document.title };
        let sentence = view.sentence(&subject, panels);

        let mut parts = vec![Part { name: "page", corner: Point::default(), scene: self.rules() }];
        if let Some(Slot { corner, size }) = self.page.title {
            let mut detail = (view.entry().detail)(&subject);
            if view.depends_on_colors() {
                detail = format!("{}, {detail}", count(document.problem.colors().into(), "color"));
            }
            parts.push(Part { name: "heading", corner, scene: heading(title, &detail, size) });
        }
        for &(panel, slot) in &self.page.figures {
            for (within, scene) in figures.scenes(panel, slot.size * (1.0 / zoom)) {
                let corner = slot.corner + within * zoom;
                parts.push(Part { name: panel.name(), corner, scene: scene.scaled(zoom) });
            }
        }
        parts.extend(self.page.narration.map(|slot| narration(&sentence, slot)));

        let enlarged = |Part { name, corner, scene }| Part {
            name,
            corner: corner * ENLARGEMENT,
            scene: scene.scaled(ENLARGEMENT),
        };
        Poster {
            parts: parts.into_iter().map(enlarged).collect(),
            name: step.to_string(),
            title: title.to_owned(),
            narration: sentence.to_string(),
            solution: None,
            formulas: Rc::default(),
        }
    }

    /// The lines that set the table and the narration apart from the rest.
    fn rules(&self) -> Scene {
        let rule = |from: Point, along: Point| Shape::line(from, from + along, Ink::Rule, 1.0);
        let mut shapes = Vec::new();
        if let [_, .., (Panel::Table, table)] = self.page.figures[..] {
            shapes.push(rule(table.corner + point(-7.0, 4.0), point(0.0, table.size.y - 8.0)));
        }
        if let Some(slot) = self.page.narration.filter(|_| !self.page.figures.is_empty()) {
            shapes.push(rule(slot.corner + point(0.0, 2.0), point(slot.size.x, 0.0)));
        }
        Scene { size: SMALL, items: vec![Item::fixed("rules", shapes)] }
    }
}

fn narration(sentence: &Sentence, Slot { corner, size }: Slot) -> Part {
    let lines = narration_lines(sentence);
    let height = LEADING * NARRATION_SIZE * lines.len() as f64;
    let top = point(size.x / 2.0, (size.y - height) / 2.0 + 3.0);
    let text = paragraph("text", &lines, top, NARRATION_SIZE, Ink::Text, Anchor::Middle);
    Part { name: "narration", corner, scene: Scene { size, items: vec![text] } }
}

impl Poster {
    /// The smallest area that holds all that it shows.
    pub fn content(&self) -> Area {
        let corners = |Part { corner, scene, .. }: &Part| {
            let within =
                |at: Point| point(at.x.clamp(0.0, scene.size.x), at.y.clamp(0.0, scene.size.y));
            Vec::from_iter(scene.inked_points().map(|at| *corner + within(at)))
        };
        Area::around(&Vec::from_iter(self.parts.iter().flat_map(corners)))
    }

    /// How long its motions take.
    pub fn beats(&self) -> f64 {
        self.parts.iter().map(|part| part.scene.beats()).fold(0.0, f64::max)
    }

    /// Its parts, so many beats after it took the place of `before`.
    pub fn midway(&self, before: &Self, beats: f64) -> Vec<Part> {
        let midway = |(part, old): (&Part, &Part)| Part {
            scene: part.scene.midway(&old.scene, beats),
            ..*part
        };
        self.parts.iter().zip(&before.parts).map(midway).collect()
    }
}
