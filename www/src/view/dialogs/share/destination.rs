//! Where a picture can go, and in which forms.

use super::recipe::Recipe;
use chromacut::OutputFormat;
use chromacut::internal::reading::{caveat, writers};
use chromacut::present::document::Document;
use chromacut::present::export::Kind;
use chromacut::present::spreadsheet;
use chromacut::present::view::{Steps, View};

#[derive(Clone, Copy, PartialEq)]
pub enum Destination {
    Link,
    PowerPoint,
    WebDeck,
    Latex,
    Picture,
    GraphFile,
}

/// What the one button gives.
#[derive(Clone, Copy, PartialEq)]
pub enum Form {
    Link,
    OfflineCopy,
    Embed(Recipe),
    Export(Kind),
    Document,
    Graph(OutputFormat, &'static str),
}

impl Destination {
    /// Each with its name, and a line that tells it from the others.
    pub const ALL: [(Self, &str, &str); 6] = [
        (Self::Link, "A link", "Opens the app right here. Or one file that needs no network."),
        (Self::PowerPoint, "PowerPoint", "A slide for each step, in shapes that you can edit."),
        (Self::WebDeck, "A web deck", "Live in reveal.js, Quarto, Slidev, Marp or Jupyter."),
        (Self::Latex, "LaTeX", "Beamer slides, or one TikZ picture."),
        (Self::Picture, "A picture", "PNG, SVG, or a GIF that moves."),
        (Self::GraphFile, "A graph file", "To open here again, or in another program."),
    ];

    /// What stands for [`Self::Link`] where the app has no address that others can open.
    pub const COPY: (Self, &str, &str) =
        (Self::Link, "A copy", "One file that opens right here, and needs no network.");

    /// The usual one first.
    pub fn forms(self, view: View) -> Vec<(&'static str, Form)> {
        let name = if view.shows_run() { "Sizes as CSV" } else { "Data as CSV" };
        let data = (name, Form::Export(Kind::Csv));
        match self {
            Self::Link => vec![("Link", Form::Link), ("Offline copy", Form::OfflineCopy)],
            Self::PowerPoint => vec![("PowerPoint", Form::Export(Kind::Pptx))],
            Self::WebDeck => Recipe::ALL.map(|(name, recipe)| (name, Form::Embed(recipe))).to_vec(),
            Self::Latex => {
                let mut forms = vec![
                    ("Beamer", Form::Export(Kind::Beamer)),
                    ("TikZ", Form::Export(Kind::Tikz)),
                ];
                if !view.shows_run() {
                    forms.reverse();
                }
                forms
            }
            Self::Picture => {
                let mut forms =
                    vec![("PNG", Form::Export(Kind::Png)), ("SVG", Form::Export(Kind::Svg))];
                let moves = view.entry().steps != Steps::None;
                forms.extend(moves.then_some(("GIF", Form::Export(Kind::Gif))));
                forms.extend((!view.shows_run()).then_some(data));
                forms
            }
            Self::GraphFile => {
                let graphs = Vec::from_iter(writers().map(|(_, writer)| {
                    (writer.title, Form::Graph(writer.output, writer.extension))
                }));
                [&[("Document (JSON)", Form::Document)], &graphs[..], &[data]].concat()
            }
        }
    }
}

impl Form {
    /// What the worker writes for it.
    pub fn kind(self) -> Option<Kind> {
        match self {
            Self::Export(kind) => Some(kind),
            _ => None,
        }
    }

    /// Whether it shows the panels that the user chooses.
    pub fn is_drawn(self) -> bool {
        matches!(self, Self::Embed(_)) || self.kind().is_some_and(|kind| kind != Kind::Csv)
    }

    /// Whether it points to the address that the app has now.
    pub fn has_address(self) -> bool {
        matches!(self, Self::Link | Self::Embed(Recipe::Iframe))
    }

    pub fn is_latex(self) -> bool {
        matches!(self, Self::Export(Kind::Beamer | Kind::Tikz))
    }

    pub fn has_range(self) -> bool {
        self.is_drawn() && !self.kind().is_some_and(Kind::is_picture)
    }

    /// What another program will not get back from this document.
    pub fn caveat(self, document: &Document) -> Option<String> {
        match self {
            Self::Export(Kind::Csv) | Self::Graph(OutputFormat::Matrix, _) => {
                spreadsheet::guard_notice(document.graph())
            }
            Self::Link | Self::Embed(_) => document.too_large_to_link(),
            Self::Graph(format @ OutputFormat::Edges, _) => {
                caveat(document.graph(), format, &document.to_graph_file(format, None).ok()?)
            }
            _ => None,
        }
    }

    pub fn note(self) -> &'static str {
        match self {
            Self::Link => "The link holds the graph. Nothing is uploaded.",
            Self::OfflineCopy => "The whole app as one HTML file, which opens right here.",
            Self::Embed(recipe) => recipe.note(),
            Self::Export(Kind::Pptx) => "The narration is in the speaker notes.",
            Self::Export(Kind::Beamer | Kind::Tikz) => {
                "It compiles with pdflatex, and needs only TikZ."
            }
            Self::Export(Kind::Gif) => "It loops, and is small enough to mail.",
            Self::Export(Kind::Csv) => "The numbers behind what is on show.",
            Self::Export(Kind::Svg | Kind::Png) => "Of what is on show.",
            Self::Document => "Everything: the graph, its drawing, its order and this step.",
            Self::Graph(OutputFormat::Dot | OutputFormat::Graphml, _) => {
                "The graph, with its coloring."
            }
            Self::Graph(OutputFormat::Dimacs, _) => {
                "The graph alone, for coloring solvers. Give igraph GraphML."
            }
            Self::Graph(OutputFormat::Geojson, _) => {
                "The map's own features, each with its coloring."
            }
            Self::Graph(..) => "The graph alone.",
        }
    }
}
