//! A file of the user's, and what it turns out to hold.

use super::ask::resources;
use chromacut::internal::constructions::is_dimacs_cnf;
use chromacut::internal::pace::Pace;
use chromacut::internal::reading::{FormatInfo, Limits, bags, unpack};
use chromacut::present::document::{self, Document, Opened, first_look};
use chromacut::{Advice, Format, Notice, ReadError, ReadOptions, Rival};
use serde::{Deserialize, Serialize};

#[derive(Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct File {
    pub name: String,
    #[serde(with = "serde_bytes")]
    pub bytes: Vec<u8>,
    pub options: ReadOptions,
    /// Whether the user has seen the readings, and so is not asked again.
    pub is_reviewed: bool,
}

#[derive(Debug, Serialize, Deserialize)]
pub enum Contents {
    /// With the cutwidth of the file's own order.
    Graph(Opened, usize),
    /// With what was said of reading it.
    Undrawn(Undrawn, Vec<Notice>, Option<FormatInfo>),
    /// Who takes what. Only the user knows which of the two is to be colored.
    Memberships,
    /// The text of a .td file, which is for the graph that is open.
    Bags(String),
    /// The text of a DIMACS CNF file.
    Formula(String),
}

/// A graph that is too large to draw, and the question that is asked of it.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Undrawn {
    /// Its number of colors and its order do not count.
    pub document: Document,
    pub colors: usize,
    /// Whether the app chose those colors, and may lower them when it finds a better coloring.
    pub is_chosen: bool,
}

/// The other readings that are advised, whether or not the file could be opened.
pub(super) fn rivals(opened: &Result<Opened, ReadError>) -> Vec<Rival> {
    let advice = match opened {
        Ok(opened) => opened.notices.iter().flat_map(|notice| notice.advice.clone()).collect(),
        Err(fault) => fault.advice().to_vec(),
    };
    let rival = |advice| if let Advice::Rival(rival) = advice { Some(rival) } else { None };
    advice.into_iter().filter_map(rival).collect()
}

impl File {
    /// A file whose format is told from its content, and whose first graph is taken.
    pub fn new(name: String, bytes: Vec<u8>) -> Self {
        Self { name, bytes, options: ReadOptions::default(), is_reviewed: false }
    }

    /// The same file, to be read another way.
    pub fn with_options(&self, options: ReadOptions) -> Self {
        Self { name: self.name.clone(), bytes: self.bytes.clone(), options, is_reviewed: true }
    }

    /// An embed gets the file as it is. In the app, a bare graph gets a good order and just enough
    /// colors, and a graph may be too large to draw.
    pub(super) async fn open(&self, is_embedded: bool, pace: &Pace) -> Result<Contents, ReadError> {
        let limits = if is_embedded { Limits::DRAWN } else { Limits::ANSWERED };
        let unpacked = unpack(&self.bytes, limits, &self.options)?;
        if bags::is_td(&unpacked.text) {
            return Ok(Contents::Bags(unpacked.text));
        }
        if is_dimacs_cnf(&unpacked.text) {
            return Ok(Contents::Formula(unpacked.text));
        }
        let opened = document::open_unpacked(&self.name, &unpacked, limits, &self.options);
        let asks = |rival: &Rival| rival.options.format.is_some_and(Format::is_of_memberships);
        if !is_embedded && !self.is_reviewed && rivals(&opened).iter().any(asks) {
            return Ok(Contents::Memberships);
        }
        let mut opened = opened?;
        let graph = opened.document.shared_graph();
        let is_tailored = opened.step.is_none() && !is_embedded;
        let colors = if is_tailored {
            first_look::colors_for(&graph, resources(1), pace).await
        } else {
            opened.document.problem.colors().into()
        };
        if Limits::DRAWN.check_size(&graph).is_err() {
            let Opened { document, notices, info, .. } = opened;
            return Ok(Contents::Undrawn(
                Undrawn { document, colors, is_chosen: is_tailored },
                notices,
                info,
            ));
        }
        let own_cutwidth = opened.document.layout().cutwidth();
        if is_tailored {
            opened.document = opened.document.with_colors_near(colors).narrowed(pace).await;
        }
        Ok(Contents::Graph(opened, own_cutwidth))
    }
}
