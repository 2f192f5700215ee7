//! What a page asks the reader to do, and how that is marked.

use crate::graph::words::minus;
use crate::present::story::Sentence;
use serde::{Deserialize, Serialize};

/// After so many moves, a reader who tries the impossible is told why it is.
const MOVES_IN_VAIN: u32 = 4;

/// What the reader has done on a page.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Turn {
    /// A value for each of the page's knobs.
    pub knobs: Vec<u8>,
    pub moves: u32,
    /// The numbers that were typed, the index of a choice, or nothing for giving up.
    pub answer: Option<Vec<i64>>,
}

impl Turn {
    pub fn is_answered(&self) -> bool {
        self.answer.is_some()
    }
}

#[derive(Clone, Debug, PartialEq)]
pub struct Task {
    pub prompt: Sentence,
    pub reply: Reply,
    pub feedback: Option<Feedback>,
    /// For a lecturer's notes. A goal has none, since many moves reach it.
    pub solution: Option<Sentence>,
    /// The right answer, as in [`Turn::answer`]. Empty where the reader makes moves.
    pub key: Vec<i64>,
}

/// How the reader answers.
#[derive(Clone, Debug, PartialEq)]
pub enum Reply {
    /// A box for each of these labels.
    Numbers(Vec<Sentence>),
    Choice(Vec<Sentence>),
    /// By turning the knobs.
    Moves,
    /// The same, for what cannot be done: the reader may give up and be told why.
    Attempts,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Feedback {
    /// `None` while the reader is still trying.
    pub is_right: Option<bool>,
    pub text: Sentence,
}

/// One number to be typed. Its texts are marked up.
pub struct Blank {
    pub label: String,
    pub value: i64,
    pub working: String,
    /// Likely wrong answers, each with what went wrong.
    pub slips: Vec<(i64, &'static str)>,
}

impl Blank {
    pub fn new(label: &str, value: i64, working: impl Into<String>) -> Self {
        Self { label: label.to_owned(), value, working: working.into(), slips: Vec::new() }
    }

    pub fn with_slip(mut self, wrong: i64, cause: &'static str) -> Self {
        self.slips.push((wrong, cause));
        self
    }

    fn correction(&self, given: i64) -> String {
        let slip = self.slips.iter().find(|(wrong, _)| *wrong == given).map(|slip| slip.1);
        let opening = match slip {
            Some(cause) => format!("{} {cause}.", minus(given)),
            None if given == -self.value => format!("{} has the wrong sign.", minus(given)),
            None if given < self.value => format!("{} is too small.", minus(given)),
            None => format!("{} is too large.", minus(given)),
        };
        format!("{opening} {}", self.working)
    }
}

impl Task {
    fn new(prompt: &str, reply: Reply, feedback: Option<(Option<bool>, String)>) -> Self {
        let feedback = feedback
            .map(|(is_right, text)| Feedback { is_right, text: Sentence::marked_up(&text) });
        Self {
            prompt: Sentence::marked_up(prompt),
            reply,
            feedback,
            solution: None,
            key: Vec::new(),
        }
    }

    fn solved_by<'a>(self, workings: impl IntoIterator<Item = &'a str>) -> Self {
        Self { solution: Some(Sentence::marked_up(&Vec::from_iter(workings).join(" "))), ..self }
    }

    /// The first wrong number gets its working. If all are right, the last one's is shown.
    pub fn numbers(turn: &Turn, prompt: &str, blanks: &[Blank]) -> Self {
        let mark = |given: &Vec<i64>| {
            let wrong = blanks.iter().zip(given).find(|&(blank, &given)| blank.value != given);
            match wrong {
                Some((blank, &given)) => Some((Some(false), blank.correction(given))),
                None => Some((Some(true), blanks.last()?.working.clone())),
            }
        };
        let given = turn.answer.as_ref().filter(|given| given.len() == blanks.len());
        let labels = blanks.iter().map(|blank| Sentence::marked_up(&blank.label));
        let mut workings = Vec::from_iter(blanks.iter().map(|blank| blank.working.as_str()));
        workings.dedup();
        let task = Self::new(prompt, Reply::Numbers(labels.collect()), given.and_then(mark));
        Self { key: blanks.iter().map(|blank| blank.value).collect(), ..task.solved_by(workings) }
    }

    /// Each choice is its label, whether it is right, and why.
    pub fn choice<S: AsRef<str>>(turn: &Turn, prompt: &str, choices: &[(S, bool, S)]) -> Self {
        let choices = Vec::from_iter(
            choices.iter().map(|(label, is_right, why)| (label.as_ref(), *is_right, why.as_ref())),
        );
        let index = turn.answer.as_ref().and_then(|given| usize::try_from(*given.first()?).ok());
        let chosen = index.and_then(|index| choices.get(index));
        let labels = choices.iter().map(|choice| Sentence::marked_up(choice.0));
        let feedback = chosen.map(|&(_, is_right, reason)| (Some(is_right), reason.to_owned()));
        let right = choices.iter().filter(|(_, is_right, _)| *is_right);
        let reasons: Vec<_> =
            right.map(|(label, _, reason)| format!("{label}: {reason}")).collect();
        let key =
            Vec::from_iter((0..).zip(&choices).find(|(_, choice)| choice.1).map(|found| found.0));
        let task = Self::new(prompt, Reply::Choice(labels.collect()), feedback);
        Self { key, ..task.solved_by(reasons.iter().map(String::as_str)) }
    }

    /// `status` says how the knobs stand.
    pub fn goal(turn: &Turn, prompt: &str, is_reached: bool, status: &str) -> Self {
        let feedback = (turn.moves > 0).then(|| (is_reached.then_some(true), status.to_owned()));
        Self::new(prompt, Reply::Moves, feedback)
    }

    /// `reason` says why no move can succeed.
    pub fn in_vain(turn: &Turn, prompt: &str, status: &str, reason: &str) -> Self {
        let text = match turn.moves {
            _ if turn.is_answered() => Some(reason.to_owned()),
            0 => None,
            1..MOVES_IN_VAIN => Some(status.to_owned()),
            _ => Some(format!("{status} {reason}")),
        };
        Self::new(prompt, Reply::Attempts, text.map(|text| (None, text))).solved_by([reason])
    }
}

/// A typed number. It may have the minus sign that the pages write, and its thousands set apart.
pub fn whole_number(text: &str) -> Option<i64> {
    let text = text.trim().replace(['−', '–'], "-");
    let groups: Vec<_> = text.split(|mark: char| mark == ',' || mark.is_whitespace()).collect();
    // In "1,5" the comma is a decimal one.
    let is_grouped = groups[1..].iter().all(|group| group.len() == 3);
    groups.concat().parse().ok().filter(|_| is_grouped)
}

#[test]
fn a_number_may_be_grouped_but_has_no_fraction() {
    for text in ["1024", " 1,024 ", "1 024", "1\u{202f}024", "+1024"] {
        assert_eq!(whole_number(text), Some(1024), "{text}");
    }
    assert_eq!(whole_number("−12"), Some(-12));
    assert_eq!(["", "1,5", "1.5", "1 2", "three"].map(whole_number), [None; 5]);
}
