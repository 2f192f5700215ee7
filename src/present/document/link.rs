//! A document and a step as `name=value` parameters: a link's fragment, or an element's attributes.

use super::{Document, Edit, Opened};
use crate::formats::{Limits, edge_list};
use crate::graph::words::quoted;
use crate::present::gallery;
use crate::present::step::Step;
use crate::{Algorithm, Graph, MAX_COLORS, Tree, Vertex};
use base64::Engine;
use base64::prelude::BASE64_URL_SAFE_NO_PAD as BASE64;
use miniz_oxide::deflate::compress_to_vec_zlib;
use miniz_oxide::inflate::{TINFLStatus, decompress_to_vec_zlib_with_limit};

/// The parameters that this module reads.
pub const NAMES: [&str; 10] =
    ["example", "edges", "doc", "colors", "order", "algorithm", "seed", "cut", "part", "tree"];

/// An offline copy may hold a map as large as any file that the app opens.
const MOST_INFLATED_BYTES: usize = (Limits::ANSWERED.megabytes + 16) << 20;
const DAMAGED: &str = "it is damaged or was cut short; ask for the whole link";

/// Names, in lower case, with their values.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Parameters(Vec<(String, String)>);

impl Parameters {
    /// Reads `a=1&b=2`, with or without a leading `#` or `?`.
    pub fn parse(text: &str) -> Self {
        let pairs = form_urlencoded::parse(text.trim_start_matches(['#', '?']).as_bytes());
        Self(pairs.map(|(name, value)| (name.to_lowercase(), value.into_owned())).collect())
    }

    /// The last value given for a name.
    pub fn get(&self, name: &str) -> Option<&str> {
        self.0.iter().rfind(|(given, _)| given == name).map(|(_, value)| value.trim())
    }

    pub fn names(&self) -> impl Iterator<Item = &str> {
        self.0.iter().map(|(name, _)| name.as_str())
    }

    /// The step that a parameter names, if it is given.
    pub fn step(&self, name: &str) -> Result<Option<Step>, String> {
        self.get(name).map(str::parse).transpose().map_err(|error| format!("{name}: {error}"))
    }

    /// The graph that the parameters hold, if they hold one.
    pub fn graph(&self) -> Result<Option<Opened>, String> {
        let (document, notices) = match (self.get("doc"), self.get("edges"), self.get("example")) {
            (None, None, None) => return Ok(None),
            (Some(packed), None, None) => (unpack(packed)?, Vec::new()),
            (None, Some(edges), None) => {
                let reading = edge_list::read_link(edges, Limits::DRAWN);
                let reading = reading.map_err(|error| format!("edges: {error}"))?;
                (Document::new("Linked graph", reading.graph), reading.details)
            }
            (None, None, Some(name)) => (gallery::open(name)?, Vec::new()),
            _ => return Err("give only one of example, edges and doc".to_owned()),
        };
        Ok(Some(Opened { notices, ..document.into() }))
    }

    /// `opened` with the colors, order, algorithm and step that the parameters give.
    pub fn applied_to(&self, mut opened: Opened) -> Result<Opened, String> {
        for name in ["colors", "algorithm", "seed", "order", "part", "tree"] {
            let Some(value) = self.get(name) else { continue };
            let edited = edit(name, value, &opened.document)
                .and_then(|edit| opened.document.edited(&edit))
                .map_err(|error| format!("{name}: {error}"));
            opened.document = edited?;
        }
        Ok(Opened { step: self.step("cut")?.or(opened.step), ..opened })
    }
}

/// The edit that one parameter asks for.
fn edit(name: &str, value: &str, document: &Document) -> Result<Edit, String> {
    let expected = |what: &str| format!("expected {what}, found {}", quoted(value));
    match name {
        "colors" => {
            let what = format!("a number from 1 to {MAX_COLORS}");
            value.parse().map(Edit::Colors).map_err(|_| expected(&what))
        }
        "algorithm" => {
            let what = format!("one of {}", Algorithm::ALL.map(|(name, _)| name).join(", "));
            Algorithm::named(value).map(Edit::Algorithm).ok_or_else(|| expected(&what))
        }
        "seed" => value.parse().map(Edit::Seed).map_err(|_| expected("a whole number")),
        "part" => vertices(value, document.graph()).map(|part| Edit::Part(Some(part))),
        "tree" if value == "auto" => Ok(Edit::Joins(Vec::new())),
        "tree" => match Tree::from_json(document.graph(), value) {
            Ok(tree) => Ok(Edit::Joins(tree.joins())),
            Err(error) => Err(error.to_string()),
        },
        _ => vertices(value, document.graph()).map(Edit::Order),
    }
}

/// The vertices that a list such as `a,b,"New York"` names.
pub fn vertices(labels: &str, graph: &Graph) -> Result<Vec<Vertex>, String> {
    let missing = |label: &str| format!("the graph has no vertex {}", quoted(label));
    let split = edge_list::split_labels(labels).map_err(|error| error.to_string())?;
    // Where commas set the labels apart, one with a space needs no quotes.
    let by_commas = Vec::from_iter(labels.split(',').map(str::trim));
    graph.find_all(&split).or_else(|label| graph.find_all(&by_commas).map_err(|_| missing(label)))
}

/// The parameters that name a document. None of them needs escaping in a URL or in HTML.
pub fn naming(document: &Document) -> Vec<(&'static str, String)> {
    naming_whole(&document.as_linked())
}

/// The same with a map or a timetable of any size, for where no browser's address has to hold them.
pub fn naming_whole(document: &Document) -> Vec<(&'static str, String)> {
    let Some(example) = &document.example else {
        let json = document.to_json(Step::Start);
        return vec![("doc", compress(json.as_bytes()))];
    };
    let mut pairs =
        vec![("example", example.clone()), ("colors", document.problem.colors().to_string())];
    let algorithm = document.algorithm();
    if algorithm != Algorithm::default() {
        pairs.push(("algorithm", algorithm.name().to_owned()));
    }
    if let Some(seed) = document.randomized.seed {
        pairs.push(("seed", seed.to_string()));
    }
    pairs
}

/// The pairs as `a=1&b=2`. Nothing is escaped.
pub fn fragment<'a>(pairs: impl IntoIterator<Item = &'a (&'static str, String)>) -> String {
    let pairs = pairs.into_iter().map(|(name, value)| format!("{name}={value}"));
    pairs.collect::<Vec<_>>().join("&")
}

/// With zlib, and then as unpadded base64url.
pub fn compress(bytes: &[u8]) -> String {
    BASE64.encode(compress_to_vec_zlib(bytes, 6))
}

pub fn decompress(packed: &str) -> Result<Vec<u8>, String> {
    let bytes = BASE64.decode(packed).map_err(|_| DAMAGED)?;
    let inflated = decompress_to_vec_zlib_with_limit(&bytes, MOST_INFLATED_BYTES);
    inflated.map_err(|error| match error.status {
        TINFLStatus::HasMoreOutput => {
            format!("it unpacks to more than {} MB", MOST_INFLATED_BYTES >> 20)
        }
        _ => DAMAGED.to_owned(),
    })
}

fn unpack(packed: &str) -> Result<Document, String> {
    let json = String::from_utf8(decompress(packed)?).map_err(|_| DAMAGED)?;
    let read = Document::from_json(&json, Limits::DRAWN);
    read.map(|(document, _)| document).map_err(|error| error.to_string())
}
