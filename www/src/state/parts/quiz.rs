//! Answering questions about the graph that is open.

use super::history::History;
use crate::work::Extent;
use chromacut::Problem;
use chromacut::present::course::{Guess, Marking, Place, Question, Topic};
use chromacut::present::document::Document;
use chromacut::present::step::Step;
use chromacut::present::story::Run;
use std::rc::Rc;

/// The user's stay at one question.
#[derive(Clone)]
pub struct Quiz {
    pub place: Place,
    pub asking: Asking,
    pub marking: Option<Marking>,
    /// The problem that the question was last checked against.
    asked_of: Option<Problem>,
    pub own_work: Rc<OwnWork>,
}

/// The user's own work, set aside. The quiz has a history of its own, and is not autosaved.
pub struct OwnWork {
    pub history: History,
    pub step: Step,
    pub extent: Extent,
}

/// Whether there is a question to answer.
#[derive(Clone, PartialEq)]
pub enum Asking {
    /// The run to ask about is still being computed.
    Waiting,
    Nothing,
    Question(Rc<Question>),
}

#[derive(Clone, Debug)]
pub enum QuizAction {
    Answer(Guess),
    /// Answers with the order that the vertices are in.
    CheckOrder,
    /// Takes the answer back, with its marking.
    Withdraw,
}

impl Quiz {
    pub fn new(place: Place, own_work: Rc<OwnWork>) -> Self {
        Self { place, asking: Asking::Waiting, marking: None, asked_of: None, own_work }
    }

    fn question(&self) -> Option<&Question> {
        match &self.asking {
            Asking::Question(question) => Some(question),
            Asking::Waiting | Asking::Nothing => None,
        }
    }

    pub fn topic(&self) -> Option<Topic> {
        self.question().map(Question::topic)
    }

    /// The topic of a question that is not answered yet.
    pub fn open_topic(&self) -> Option<Topic> {
        self.topic().filter(|_| self.marking.is_none())
    }

    /// Marks an answer, and returns the step to show next, if there is one.
    pub fn apply(&mut self, action: QuizAction, document: &Document) -> Option<Step> {
        let answer = match action {
            QuizAction::Answer(answer) => answer,
            QuizAction::CheckOrder => Guess::Order(document.layout().clone()),
            QuizAction::Withdraw => {
                self.marking = None;
                return self.question().map(|question| question.steps()[0]);
            }
        };
        let question = self.question()?;
        let topic = question.topic();
        let [_, revealing_step] = question.steps();
        self.marking = question.mark(&answer);
        if topic == Topic::Order { None } else { Some(revealing_step) }
    }

    /// Drops the marking after an edit, and the question too if it no longer holds.
    pub fn follow(&mut self, run: &Run) {
        let problem = match run {
            Run::Rows(trace) => Some(&trace.problem),
            _ => None,
        };
        if self.asked_of.as_ref() == problem {
            return;
        }
        let still_holds = match (self.question(), problem) {
            (Some(question), Some(problem)) => question.holds_for(problem),
            _ => false,
        };
        if !still_holds {
            self.asking = Asking::Waiting;
        }
        self.marking = None;
        self.asked_of = problem.cloned();
    }

    /// Poses a question if one is awaited, and returns the step to ask it at.
    pub fn ask(&mut self, run: &Run) -> Option<Step> {
        if !matches!(self.asking, Asking::Waiting) {
            return None;
        }
        let question = match run {
            Run::Rows(trace) => Question::drawn(self.place.index, trace),
            _ => None,
        };
        self.asking = match question {
            Some(question) => Asking::Question(Rc::new(question)),
            None => Asking::Nothing,
        };
        let [asking_step, _] = self.question()?.steps();
        Some(asking_step)
    }
}
