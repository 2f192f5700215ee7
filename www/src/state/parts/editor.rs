//! The document, and the user's work on it.

use super::history::{Gesture, History};
use crate::state::{Message, fresh_seed};
use chromacut::Vertex;
use chromacut::internal::portfolio::Objective;
use chromacut::present::document::typed::Typed;
use chromacut::present::document::{Document, Edit};
use chromacut::present::plane::Point;
use chromacut::present::scene::graph::Part;
use chromacut::present::words::{compact, memory};
use std::rc::Rc;

#[derive(Clone)]
pub struct Editor {
    pub history: History,
    /// The newest last.
    pub selection: Rc<[Part]>,
    /// Whether the drawing board has the screen.
    pub is_open: bool,
    pub tool: Tool,
    pub snaps: bool,
    /// The vertex whose name is being typed.
    pub renaming: Option<Vertex>,
    /// Counts the times that the drawing was placed afresh, after which the view fits it.
    pub placements: u32,
    pub search: Option<OrderSearch>,
}

/// What a pointer does on the board.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Tool {
    Draw,
    Move,
    Erase,
}

/// A running search for a better order or better bags.
#[derive(Clone)]
pub struct OrderSearch {
    /// The document as it was when the search began.
    pub start: Document,
    pub aim: Aim,
}

/// What a search for an order is to make small.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Aim {
    Objective(Objective),
    /// The memory that the run may need.
    Memory,
}

#[derive(Clone, Debug)]
pub enum EditorAction {
    Edit(Edit),
    /// An edit that joins the others of its gesture in one undo step.
    Amend(Gesture, Edit),
    /// Takes what was typed in the edge list.
    Retype(Box<Typed>),
    EndGesture,
    /// Takes back the gesture's edits.
    AbandonGesture,
    Undo,
    Redo,
    Select(Vec<Part>),
    Tool(Tool),
    Snap(bool),
    Rename(Option<Vertex>),
    Open(bool),
    SearchOrder(Aim),
    StopSearch,
    /// With the bytes that the run needed before, and needs now.
    FinishSlimming([f64; 2]),
    FinishSearch {
        is_optimal: bool,
    },
}

/// What an action means for the other parts.
#[derive(Debug, PartialEq)]
#[must_use]
pub enum Effect {
    Nothing,
    /// The document may be another: an edit of the same graph, or a different graph altogether.
    Changed {
        is_same_graph: bool,
    },
    Say(Message),
    SearchStarted,
}

/// The edit that deletes these vertices and edges.
pub fn removal(parts: &[Part]) -> Edit {
    let edge = |part: &Part| if let Part::Edge(from, to) = *part { Some((from, to)) } else { None };
    Edit::Remove { vertices: vertices_among(parts), edges: parts.iter().filter_map(edge).collect() }
}

/// In ascending order.
pub fn vertices_among(parts: &[Part]) -> Vec<Vertex> {
    let vertex = |part: &Part| if let Part::Vertex(vertex) = *part { Some(vertex) } else { None };
    let mut vertices: Vec<_> = parts.iter().filter_map(vertex).collect();
    vertices.sort_unstable();
    vertices
}

impl Editor {
    pub fn new(document: Document) -> Self {
        let history = History::new(document);
        Self {
            history,
            selection: Rc::default(),
            is_open: false,
            tool: Tool::Draw,
            snaps: true,
            renaming: None,
            placements: 0,
            search: None,
        }
    }

    pub fn document(&self) -> &Document {
        self.history.document()
    }

    /// Whether a drag or a search is changing the document from moment to moment.
    pub fn is_moving(&self) -> bool {
        matches!(self.history.gesture(), Some(Gesture::Drag | Gesture::Search))
    }

    /// The one that was selected last.
    pub fn selected_vertex(&self) -> Option<Vertex> {
        match self.selection.last() {
            Some(&Part::Vertex(vertex)) => Some(vertex),
            _ => None,
        }
    }

    pub fn apply(&mut self, action: EditorAction) -> Effect {
        match action {
            EditorAction::Edit(edit) => self.edit(None, &edit),
            EditorAction::Amend(gesture, edit) => self.edit(Some(gesture), &edit),
            EditorAction::Retype(typed) => self.change(|history| {
                let Typed { document, unread_lines, .. } = *typed;
                history.commit_with_lines(Some(Gesture::Typing), document, unread_lines.into());
            }),
            EditorAction::EndGesture => {
                self.history.end_gesture();
                Effect::Nothing
            }
            EditorAction::AbandonGesture => self.change(History::abandon_gesture),
            EditorAction::Undo => self.change(History::undo),
            EditorAction::Redo => self.change(History::redo),
            EditorAction::Select(parts) => {
                self.select(parts);
                Effect::Nothing
            }
            EditorAction::Tool(tool) => {
                self.tool = tool;
                Effect::Nothing
            }
            EditorAction::Snap(snaps) => {
                self.snaps = snaps;
                Effect::Nothing
            }
            EditorAction::Rename(vertex) => {
                self.renaming = vertex;
                Effect::Nothing
            }
            EditorAction::Open(is_open) => {
                self.set_open(is_open);
                Effect::Nothing
            }
            EditorAction::SearchOrder(aim) => self.start_search(aim),
            EditorAction::FinishSlimming(bytes) => self.finish_slimming(bytes),
            EditorAction::StopSearch => self.stop_search(),
            EditorAction::FinishSearch { is_optimal } => self.finish_search(is_optimal),
        }
    }

    /// Opens or closes the editor, with nothing selected.
    pub fn set_open(&mut self, is_open: bool) {
        self.is_open = is_open;
        self.select(Vec::new());
    }

    pub fn select(&mut self, parts: Vec<Part>) {
        self.selection = parts.into();
        self.renaming = None;
    }

    /// Takes the positions that the worker found, which are nothing to undo.
    pub fn place(&mut self, points: Vec<Point>) {
        self.history.document_mut().points = Some(points.into());
        self.placements += 1;
    }

    /// Every change of document goes through here.
    pub fn change(&mut self, change: impl FnOnce(&mut History)) -> Effect {
        let vertices_before = self.document().graph().vertex_count();
        let lineage_before = self.history.lineage();
        change(&mut self.history);
        self.search = None;

        let is_same_graph = self.history.lineage() == lineage_before;
        let graph = self.document().graph();
        let has_same_vertices = is_same_graph && graph.vertex_count() == vertices_before;
        let is_gone =
            |part: &Part| matches!(*part, Part::Edge(from, to) if !graph.has_edge(from, to));
        if !has_same_vertices || self.selection.iter().any(is_gone) {
            self.select(Vec::new());
        }
        let randomized = &mut self.history.document_mut().randomized;
        if randomized.form.is_some() && randomized.seed.is_none() {
            randomized.seed = Some(fresh_seed());
        }
        Effect::Changed { is_same_graph }
    }

    fn edit(&mut self, gesture: Option<Gesture>, edit: &Edit) -> Effect {
        match self.document().edited(edit) {
            Ok(document) => {
                let added = self.document().graph().vertex_count()..document.graph().vertex_count();
                let effect = self.commit(gesture, document);
                match edit {
                    Edit::Duplicate(..) => self.select(added.map(Part::Vertex).collect()),
                    Edit::Arrange(_) => self.placements += 1,
                    Edit::Rename(..) => self.renaming = None,
                    _ => {}
                }
                effect
            }
            Err(cause) => Effect::Say(Message::error(format!("Not changed: {cause}."))),
        }
    }

    fn commit(&mut self, gesture: Option<Gesture>, document: Document) -> Effect {
        let search = self.search.take();
        let effect = self.change(|history| history.commit(gesture, document));
        // Any edit ends a search, except those that the search makes.
        if gesture == Some(Gesture::Search) {
            self.search = search;
        }
        effect
    }

    fn finish_slimming(&mut self, [before, after]: [f64; 2]) -> Effect {
        self.history.end_gesture();
        self.search = None;
        let line = match [before, after].map(memory) {
            [before, after] if before == after => {
                format!("No order was found that needs less: {before}.")
            }
            [before, after] => {
                format!("This order needs at most {after}, and the last one {before}.")
            }
        };
        Effect::Say(Message::passing(line))
    }

    fn start_search(&mut self, aim: Aim) -> Effect {
        self.history.end_gesture();
        self.search = Some(OrderSearch { start: self.document().clone(), aim });
        Effect::SearchStarted
    }

    fn stop_search(&mut self) -> Effect {
        self.history.end_gesture();
        self.search = None;
        let cutwidth = self.document().layout().cutwidth();
        Effect::Say(Message::passing(format!("Search stopped at cutwidth {cutwidth}.")))
    }

    fn finish_search(&mut self, is_optimal: bool) -> Effect {
        let Some(search) = self.search.take() else { return Effect::Nothing };
        self.history.end_gesture();
        let layout = self.document().layout();
        let result = match (search.aim, self.document().plan()) {
            (Aim::Objective(Objective::Bags { .. }), Some(plan)) => {
                format!("at most {} entries a table", compact(plan.largest_table()))
            }
            (Aim::Objective(Objective::Tables { colors }), _) => {
                format!("at most {} rows a table", compact(layout.table_bound(colors)))
            }
            _ => format!("cutwidth {}", layout.cutwidth()),
        };
        let line = if is_optimal {
            format!("Exact minimum: {result}. No order does better.")
        } else {
            format!("Local search: {result}. A better order may exist.")
        };
        Effect::Say(Message::notice(line))
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::state::fixtures::prism;
    use chromacut::Algorithm;

    fn after(actions: impl IntoIterator<Item = EditorAction>) -> Editor {
        let mut editor = Editor::new(prism());
        for action in actions {
            let _ = editor.apply(action);
        }
        editor
    }

    #[test]
    fn a_refused_edit_is_reported_and_changes_nothing() {
        let mut editor = Editor::new(prism());
        let effect = editor.apply(EditorAction::Edit(Edit::Colors(0)));
        assert!(
            matches!(effect, Effect::Say(message) if message.lines[0].starts_with("Not changed"))
        );
        assert_eq!(editor.document(), &prism());
    }

    #[test]
    fn a_selection_lasts_as_long_as_what_is_selected() {
        let edge = Part::Edge(0, prism().graph().neighbors(0)[0]);
        let selected_after = |edit| {
            after([EditorAction::Select(vec![edge]), EditorAction::Edit(edit)])
                .selection
                .last()
                .copied()
        };
        assert_eq!(selected_after(Edit::Colors(5)), Some(edge));
        assert_eq!(selected_after(removal(&[edge])), None);
        assert_eq!(selected_after(removal(&[Part::Vertex(5)])), None);
    }

    #[test]
    fn only_its_own_edits_leave_a_search_running() {
        let search = EditorAction::SearchOrder(Aim::Objective(Objective::Cutwidth));
        let edit = Edit::MoveInOrder(0, 2);
        let own = EditorAction::Amend(Gesture::Search, edit.clone());
        assert!(after([search.clone(), own]).search.is_some());
        assert!(after([search, EditorAction::Edit(edit)]).search.is_none());
    }

    #[test]
    fn a_randomized_document_gets_a_seed() {
        let editor = after([EditorAction::Edit(Edit::Algorithm(Algorithm::Random))]);
        assert!(editor.document().randomized.seed.is_some());
    }
}
