//! Following a lesson, and answering its questions.

use super::history::History;
use crate::work::Extent;
use chromacut::Problem;
use chromacut::internal::solve::trace::Trace;
use chromacut::present::course::{Answer, Marking, Place, Question, Topic};
use chromacut::present::document::Document;
use chromacut::present::step::Step;
use chromacut::present::story::Run;
use std::rc::Rc;

/// The user's stay at one place in the course.
#[derive(Clone)]
pub struct Course {
    pub place: Place,
    pub asking: Asking,
    pub marking: Option<Marking>,
    /// The problem that the question was last checked against.
    asked_of: Option<Problem>,
    /// The document that the page's text speaks of.
    pristine: Document,
    pub own_work: Rc<OwnWork>,
}

/// The user's own work, set aside. The course has a history of its own, and is not autosaved.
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
pub enum CourseAction {
    Answer(Answer),
    /// Answers with the order that the vertices are in.
    CheckOrder,
}

impl Course {
    pub fn new(place: Place, pristine: Document, own_work: Rc<OwnWork>) -> Self {
        Self { place, asking: Asking::Waiting, marking: None, asked_of: None, pristine, own_work }
    }

    pub fn is_quiz(&self) -> bool {
        self.place.page().is_none()
    }

    fn question(&self) -> Option<&Question> {
        match &self.asking {
            Asking::Question(question) => Some(question),
            Asking::Waiting | Asking::Nothing => None,
        }
    }

    /// The topic of a question that is not answered yet.
    pub fn open_topic(&self) -> Option<Topic> {
        if self.marking.is_some() {
            return None;
        }
        match &self.asking {
            Asking::Waiting => self.place.page()?.topic,
            Asking::Nothing => None,
            Asking::Question(question) => Some(question.topic()),
        }
    }

    /// Whether the learner has changed what the page's text speaks of.
    pub fn has_strayed(&self, document: &Document) -> bool {
        !self.is_quiz() && !self.pristine.asks_the_same_as(document)
    }

    /// Marks an answer, and returns the step that shows why, if there is one.
    pub fn apply(&mut self, action: CourseAction, document: &Document) -> Option<Step> {
        let answer = match action {
            CourseAction::Answer(answer) => answer,
            CourseAction::CheckOrder => Answer::Order(document.layout().clone()),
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
            Run::Sums(_) => None,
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
            Run::Rows(trace) => self.question_about(trace),
            Run::Sums(_) => None,
        };
        self.asking = match question {
            Some(question) => Asking::Question(Rc::new(question)),
            None => Asking::Nothing,
        };
        let [asking_step, _] = self.question()?.steps();
        Some(asking_step)
    }

    fn question_about(&self, trace: &Trace) -> Option<Question> {
        let Some(page) = self.place.page() else { return Question::drawn(self.place.index, trace) };
        let topic = page.topic?;
        let step = page.parameters().step("cut").ok().flatten()?;
        Question::at(topic, trace, step)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::state::fixtures::{finished_run, prism};
    use chromacut::Algorithm;
    use chromacut::present::course::QUIZ;

    fn quiz_on(run: &Run) -> Course {
        let own_work = Rc::new(OwnWork {
            history: History::new(prism()),
            step: Step::Start,
            extent: Extent::Whole,
        });
        let mut course = Course::new(Place::start(&QUIZ), prism(), own_work);
        course.follow(run);
        course.ask(run);
        course
    }

    #[test]
    fn a_question_is_asked_once_and_is_open_until_it_is_answered() {
        let run = finished_run(&prism());
        let mut course = quiz_on(&run);
        assert_eq!(course.ask(&run), None);
        let action = match course.open_topic().unwrap() {
            Topic::Crossing | Topic::Bound => CourseAction::Answer(Answer::Number(0)),
            Topic::Survival => CourseAction::Answer(Answer::Survives(true)),
            Topic::Order => CourseAction::CheckOrder,
        };
        course.apply(action, &prism());
        assert!(course.marking.is_some() && course.open_topic().is_none());
    }

    #[test]
    fn a_randomized_run_outdates_the_question_and_has_none_of_its_own() {
        let mut course = quiz_on(&finished_run(&prism()));
        let randomized = Run::new(&prism().with_algorithm(Algorithm::Random));
        course.follow(&randomized);
        assert!(course.asking == Asking::Waiting);
        course.ask(&randomized);
        assert!(course.asking == Asking::Nothing);
    }
}
