//! The pictures, slides and tables that the worker writes for download.

use chromacut::present::export::{Export, Written};
use std::rc::Rc;

#[derive(Clone, Default, PartialEq)]
pub struct Exports {
    /// Counts the finished ones. It tells an export from an equal one just before it.
    pub finished: u32,
    pub running: Option<Export>,
    /// How many of its steps are drawn, and of how many.
    pub progress: Option<(usize, usize)>,
    /// The last one's files or its error, for the Share dialog to hand over.
    pub last: Option<Result<Rc<Written>, String>>,
}

#[derive(Clone, Debug)]
pub enum ExportAction {
    Start(Box<Export>),
    Cancel,
}

impl Exports {
    pub fn apply(&mut self, action: ExportAction) {
        (self.last, self.progress) = (None, None);
        self.running = match action {
            ExportAction::Start(export) => Some(*export),
            ExportAction::Cancel => None,
        };
    }

    pub fn finish(&mut self, result: Result<Written, String>) {
        self.last = self.running.take().map(|_| result.map(Rc::new));
        self.finished += 1;
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use chromacut::present::export::Kind;
    use chromacut::present::step::Step;

    fn export_csv(exports: &mut Exports) {
        exports.apply(ExportAction::Start(Export::new(Kind::Csv, Step::End).into()));
        exports.finish(Ok(Written::Text("a,b".into())));
    }

    #[test]
    fn the_same_export_twice_is_handed_over_twice() {
        let mut exports = Exports::default();
        export_csv(&mut exports);
        let first = exports.clone();
        export_csv(&mut exports);
        assert_eq!(exports.last, Some(Ok(Written::Text("a,b".into()).into())));
        assert!(exports != first);
    }

    #[test]
    fn cancelling_leaves_nothing_to_hand_over() {
        let mut exports = Exports::default();
        export_csv(&mut exports);
        exports.apply(ExportAction::Cancel);
        assert!(exports.running.is_none() && exports.last.is_none());
    }
}
