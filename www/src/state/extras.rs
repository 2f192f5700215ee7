//! What a link does not hold, and a reload or an autosave still brings back.

use super::{Origin, State, Tone};
use crate::work::{Extent, File};
use chromacut::present::document::link;
use chromacut::{Algorithm, Format};
use serde::{Deserialize, Serialize};
use std::rc::Rc;

/// A larger file would crowd other graphs out of the browser's storage.
const MOST_KEPT_BYTES: usize = 256 << 10;

/// It is stored as JSON, so a field keeps its name and its meaning.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct Extras {
    pub is_board_open: bool,
    /// Whether a run whose tables may not fit stops after its small ones.
    pub runs_first_cuts: bool,
    /// Whether the app is yet to choose the run.
    pub awaits_choice: bool,
    /// The algorithm that was asked for, while the run is the app's own choice.
    pub replaced: Option<Algorithm>,
    /// The lines of the board's text that cannot be read yet.
    pub unread_lines: Rc<[String]>,
    /// What was said of reading the graph's file, unless the user has closed it.
    pub notices: Vec<String>,
    pub doubt: Option<Doubt>,
}

/// A file that could also be read in other ways.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Doubt {
    /// The format that it was read as, by its name.
    format: String,
    /// Each of the other readings, in words.
    rivals: Vec<String>,
    #[serde(with = "compressed")]
    file: Option<Rc<File>>,
}

impl Extras {
    /// The default, if the text is damaged.
    pub fn from_json(text: &str) -> Self {
        serde_json::from_str(text).unwrap_or_default()
    }

    /// Empty where there is nothing to bring back.
    pub fn to_json(&self) -> String {
        let json = (*self != Self::default()).then(|| serde_json::to_string(self));
        json.and_then(Result::ok).unwrap_or_default()
    }

    pub fn without_file(self) -> Self {
        Self { doubt: self.doubt.map(|doubt| Doubt { file: None, ..doubt }), ..self }
    }
}

impl State {
    pub fn extras(&self) -> Extras {
        let notices = self.screen.message.iter().filter(|message| message.tone == Tone::Notice);
        let of_file =
            notices.map(|message| &message.lines).find(|&lines| *lines == self.sources.notices);
        let doubted = self.sources.origin.as_ref().filter(|origin| {
            let is_on_show = !origin.is_dismissed && origin.graph == self.document().shared_graph();
            !origin.rivals.is_empty() && is_on_show
        });
        Extras {
            is_board_open: self.editor.is_open,
            runs_first_cuts: self.computation.extent == Extent::FirstCuts,
            awaits_choice: self.computation.awaits_choice,
            replaced: self.computation.replaced,
            unread_lines: self.editor.history.unread_lines().clone(),
            notices: of_file
                .filter(|_| self.sources.undrawn.is_none())
                .cloned()
                .unwrap_or_default(),
            doubt: doubted.map(|origin| Doubt {
                format: origin.format.name().to_owned(),
                rivals: origin.rivals.clone(),
                file: origin.file.clone().filter(|file| file.bytes.len() <= MOST_KEPT_BYTES),
            }),
        }
    }

    /// For a document that has just been opened.
    pub(super) fn restore(&mut self, extras: Extras) {
        self.editor.set_open(extras.is_board_open);
        self.editor.history.restore_unread_lines(extras.unread_lines);
        if extras.runs_first_cuts {
            self.set_extent(Extent::FirstCuts);
        }
        self.computation.awaits_choice = extras.awaits_choice;
        self.computation.replaced = extras.replaced;
        self.show_notices_of_file(extras.notices);
        self.sources.origin = extras.doubt.and_then(|Doubt { format, rivals, file }| {
            Some(Origin::new(Format::named(&format)?, rivals, file, self.document().shared_graph()))
        });
    }
}

/// A file as its name, and its bytes as a link would hold them.
mod compressed {
    use super::*;
    use serde::{Deserializer, Serializer};

    pub fn serialize<S: Serializer>(file: &Option<Rc<File>>, to: S) -> Result<S::Ok, S::Error> {
        file.as_ref().map(|file| (&file.name, link::compress(&file.bytes))).serialize(to)
    }

    pub fn deserialize<'de, D: Deserializer<'de>>(from: D) -> Result<Option<Rc<File>>, D::Error> {
        let stored = Option::<(String, String)>::deserialize(from)?;
        Ok(stored
            .and_then(|(name, text)| Some(Rc::new(File::new(name, link::decompress(&text).ok()?)))))
    }
}
