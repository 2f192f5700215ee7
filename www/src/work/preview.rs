//! A file's text beside the graphs that it can be read as.

use super::file::{File, rivals};
use chromacut::internal::pace::Pace;
use chromacut::internal::reading::{Limits, NameInfo, TableInfo, Unpacked, unpack};
use chromacut::present::document::{self, Document, Opened};
use chromacut::present::placement;
use chromacut::present::words::shortened;
use chromacut::{Format, ReadError, ReadOptions};
use serde::{Deserialize, Serialize};

const MOST_LINES: usize = 60;
const LONGEST_LINE: usize = 300;
/// A small picture of a larger graph shows nothing.
const MOST_DRAWN: usize = 1500;
/// So many of its first vertices stand in for it.
const SAMPLE: usize = 16;
/// A file in one of these is lines of fields, two of which could be taken as a table's columns.
const OF_FIELDS: [Format; 6] =
    [Format::Edges, Format::Csv, Format::Table, Format::Adjlist, Format::Matrix, Format::Flat];

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Preview {
    pub lines: Vec<String>,
    pub more_lines: usize,
    /// The names of a workbook's sheets, and which of them is shown.
    pub sheets: Option<(Vec<String>, usize)>,
    pub graphs: usize,
    /// `Some` if the text can be read as a table.
    pub table: Option<TableInfo>,
    /// `Some` for a map.
    pub names: Option<NameInfo>,
    /// The reading that was asked for, if there is one, and then the others that fit.
    pub cards: Vec<Card>,
    /// Why the text cannot be read as was asked.
    pub fault: Option<String>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Card {
    pub options: ReadOptions,
    pub format: Option<Format>,
    /// For a reading of who takes what: what it colors.
    pub sentence: Option<String>,
    pub vertices: usize,
    pub edges: usize,
    /// With its vertices placed. Of a large graph, it has only the first few.
    pub document: Document,
}

pub async fn preview(file: &File, pace: &Pace) -> Preview {
    let unpacked = match unpack(&file.bytes, Limits::ANSWERED, &file.options) {
        Ok(unpacked) => unpacked,
        Err(fault) => return Preview { fault: Some(fault.to_string()), ..Preview::default() },
    };
    let lines = unpacked.text.lines();
    let mut preview = Preview {
        lines: lines.clone().take(MOST_LINES).map(|line| shortened(line, LONGEST_LINE)).collect(),
        more_lines: lines.count().saturating_sub(MOST_LINES),
        sheets: unpacked.sheets.clone(),
        ..Preview::default()
    };
    let unguided = ReadOptions::default()
        .with_graph(file.options.graph)
        .with_sheet(file.options.sheet.clone());
    let by_itself = read(&unpacked, &unguided);
    let rivals = rivals(&by_itself);
    let others =
        rivals.iter().map(|rival| rival.options.clone().with_sheet(unguided.sheet.clone()));
    for options in [file.options.clone(), unguided.clone()].into_iter().chain(others) {
        let is_same =
            |format: &Format| format.is_of_memberships() && options.format == Some(*format);
        let rival = rivals.iter().find(|rival| rival.options.format.iter().any(is_same));
        let sentence = rival.map(|rival| rival.description.clone());
        match read(&unpacked, &options) {
            Ok(opened) => preview.add(options, sentence, opened, pace).await,
            Err(fault) if options == file.options => preview.fault = Some(fault.to_string()),
            Err(_) => {}
        }
    }
    if !file.is_reviewed && preview.asks_what_to_color() {
        preview.cards.sort_by_key(|card| card.sentence.is_none());
        preview.fault = None;
    }
    let may_be_table = by_itself
        .map_or(true, |opened| opened.info.is_some_and(|info| OF_FIELDS.contains(&info.format)));
    if preview.table.is_none() && may_be_table {
        let as_table = file.options.clone().with_format(Format::Table).with_columns(None);
        preview.table = read(&unpacked, &as_table).ok().and_then(|opened| opened.info?.table);
    }
    preview
}

fn read(file: &Unpacked, options: &ReadOptions) -> Result<Opened, ReadError> {
    document::open_unpacked("", file, Limits::ANSWERED, options)
}

impl Preview {
    pub fn asks_what_to_color(&self) -> bool {
        self.cards.iter().any(|card| card.sentence.is_some())
    }

    /// Adds a card, unless one has this graph already.
    async fn add(
        &mut self,
        options: ReadOptions,
        sentence: Option<String>,
        Opened { mut document, info, .. }: Opened,
        pace: &Pace,
    ) {
        let (vertices, edges) = (document.graph().vertex_count(), document.graph().edge_count());
        if vertices + edges > MOST_DRAWN && document.map().is_none() {
            let first = Vec::from_iter(0..SAMPLE.min(vertices));
            document = document.excerpt("", &first);
        }
        let is_alike = |card: &Card| {
            let is_same_map = card.document.map().is_some() && document.map().is_some();
            (card.vertices, card.edges) == (vertices, edges)
                && (is_same_map || card.document.graph() == document.graph())
        };
        if self.cards.iter().any(is_alike) {
            return;
        }
        if let Some(info) = info.as_ref().filter(|_| self.cards.is_empty()) {
            self.graphs = info.graphs;
            self.table.clone_from(&info.table);
            self.names.clone_from(&info.names);
        }
        if document.points.is_none() {
            document.points = Some(placement::place(document.layout(), pace).await.into());
        }
        let format = info.map(|info| info.format);
        self.cards.push(Card { options, format, sentence, vertices, edges, document });
    }
}
