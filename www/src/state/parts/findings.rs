//! What the worker has worked out for the panels and the address bar. Only its replies change it.

use crate::work::{Choice, Job};
use chromacut::Vertex;
use chromacut::present::document::Document;
use chromacut::present::explain::Combination;
use chromacut::present::explain::compare::Contender;
use chromacut::present::explain::matrices::Ranks;
use chromacut::present::explain::sweep::Largest;
use std::rc::Rc;

#[derive(Clone, Default)]
pub struct Findings {
    /// The current row, as a combination of the kept rows before it.
    pub combination: Option<Rc<Combination>>,
    /// The ranks of the current cut's matrices.
    pub ranks: Option<Ranks>,
    /// The points of the plot that is on the stage.
    pub sweep: Vec<Largest>,
    /// The algorithms that have been timed so far.
    pub contenders: Vec<Contender>,
    /// Once it has been looked for: the best run, if any is sure to finish.
    pub choice: Option<Option<Rc<Choice>>>,
    /// Once it has been tried: the critical subgraph on show, if its table can be watched to the end.
    pub excerpt: Option<Option<Document>>,
    /// The answer's coloring, with its classes evened out.
    pub evened: Option<Rc<[u32]>>,
    /// The best first.
    pub good_parts: Rc<[Vec<Vertex>]>,
    /// A large document's part of a link.
    pub packed: Option<Rc<str>>,
}

impl Findings {
    /// Drops what a job has found, once that job is no longer wanted.
    pub fn forget(&mut self, job: &Job) {
        match job {
            Job::Combine { .. } => self.combination = None,
            Job::Ranks(..) => self.ranks = None,
            Job::Sweep(..) => self.sweep.clear(),
            Job::Compare(_) => self.contenders.clear(),
            Job::ChooseRun(_) => self.choice = None,
            Job::Excerpt(..) => self.excerpt = None,
            Job::Balance(..) => self.evened = None,
            Job::GoodParts(_) => self.good_parts = Rc::default(),
            Job::Pack(_) => self.packed = None,
            _ => {}
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::state::fixtures::prism;
    use crate::work::Question;

    #[test]
    fn a_finding_goes_with_its_own_job_only() {
        let question = Question::posed_by(&prism(), 16);
        let ranks = Some(Ranks { fitting: Some(3), product: Some(2) });
        let mut findings = Findings { ranks, ..Findings::default() };
        findings.forget(&Job::Compare(question.clone()));
        assert_eq!(findings.ranks, ranks);
        findings.forget(&Job::Ranks(question, 3));
        assert_eq!(findings.ranks, None);
    }
}
