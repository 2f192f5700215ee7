//! The text that puts an embed into each kind of deck.

use crate::browser::address;
use chromacut::internal::graph::words::xml_escaped;
use chromacut::present::document::link;

const SCRIPT: &str = r#"<script src="chromacut.js"></script>"#;
const FRAME_STYLE: &str = "width:100%;aspect-ratio:16/9;border:0";

#[derive(Clone, Copy, PartialEq)]
pub enum Recipe {
    Element,
    Slidev,
    Marp,
    Jupyter,
    Iframe,
}

impl Recipe {
    pub const ALL: [(&str, Self); 5] = [
        ("reveal.js, Quarto", Self::Element),
        ("Slidev", Self::Slidev),
        ("Marp", Self::Marp),
        ("Jupyter", Self::Jupyter),
        ("Iframe", Self::Iframe),
    ];

    pub fn note(self) -> &'static str {
        match self {
            Self::Element => {
                "It works in any page. With the plugin RevealChromacut, each step is a fragment."
            }
            Self::Slidev => "It needs Chromacut.vue, from the project's examples, in components/.",
            Self::Marp => "Run Marp with --html, and for a PDF also with --allow-local-files.",
            Self::Jupyter => {
                "The script goes into the cell's output, so the notebook stands alone."
            }
            Self::Iframe => "It loads the app from this address.",
        }
    }

    /// The values of `pairs` need no escaping. `clicks` lead from the first step to the last.
    pub fn text(self, pairs: &[(&'static str, String)], title: &str, clicks: usize) -> String {
        let attributes: String =
            pairs.iter().map(|(name, value)| format!(" {name}=\"{value}\"")).collect();
        let element = |more: &str| format!("<chroma-cut{attributes}{more}></chroma-cut>");
        match self {
            Self::Element => format!("{SCRIPT}\n{}", element("")),
            Self::Slidev => format!("---\nclicks: {clicks}\n---\n\n<Chromacut{attributes} />"),
            Self::Marp => format!("{}\n{SCRIPT}", element(&format!(" marp-clicks=\"{clicks}\""))),
            Self::Jupyter => notebook_cell(&element("")),
            Self::Iframe => {
                let source = xml_escaped(&format!("{}#embed&{}", address(), link::fragment(pairs)));
                let title = xml_escaped(title);
                format!(r#"<iframe src="{source}" title="{title}" style="{FRAME_STYLE}"></iframe>"#)
            }
        }
    }
}

fn notebook_cell(element: &str) -> String {
    let lines = [
        "import html, pathlib, IPython.display",
        "",
        &format!("figure = '{element}'"),
        r#"script = pathlib.Path("chromacut.js").read_text("utf-8")"#,
        r#"page = html.escape(f'<body style="margin:0">{figure}<script>{script}</script>')"#,
        &format!(r#"frame = f'<iframe srcdoc="{{page}}" style="{FRAME_STYLE}"></iframe>'"#),
        r#"IPython.display.HTML(f"<div>{frame}</div>")"#,
    ];
    lines.join("\n")
}
