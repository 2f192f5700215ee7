//! The JS API's engine: the library's questions come in, and its answers go out.

use super::boundary::{given_layout, solver, to_js};
use chromacut::internal::reading::Limits;
use chromacut::present::{advice, document};
use chromacut::{Graph, Layout, Solver, Tree, api};
use serde::Serialize;
use serde_wasm_bindgen::from_value;
use std::time::Duration;
use wasm_bindgen::prelude::*;

#[derive(Serialize)]
struct Parsed {
    #[serde(flatten)]
    graph: Graph,
    notices: Vec<String>,
}

/// An option of `parse`, as JS writes it.
fn option(name: &str, value: Option<&str>) -> String {
    match (name, value) {
        ("hash-labels", _) => "{ hashLabels: true }".to_owned(),
        (_, Some(value)) => format!("{{ {name}: \"{value}\" }}"),
        (_, None) => format!("the option {name}"),
    }
}

#[wasm_bindgen]
pub fn parse(bytes: &[u8], options: JsValue) -> Result<JsValue, JsValue> {
    let opened = document::open("", bytes, Limits::NATIVE, &from_value(options)?)
        .map_err(|error| JsError::new(&advice::error_text(&error, option)))?;
    let layout = opened.document.layout();
    to_js(&Parsed {
        graph: layout.graph().induced_subgraph(layout.order().iter().copied()),
        notices: opened.notices.iter().map(|notice| advice::notice_text(notice, option)).collect(),
    })
}

#[wasm_bindgen]
pub fn layout(graph: JsValue) -> Result<JsValue, JsValue> {
    to_js(&api::layout(&given_layout(graph)?, &solver()))
}

#[wasm_bindgen]
pub fn solve(graph: JsValue, question: JsValue) -> Result<JsValue, JsValue> {
    let answer = api::solve(&given_layout(graph)?, &from_value(question)?, &solver());
    to_js(&answer.map_err(JsError::from)?)
}

#[wasm_bindgen]
pub fn chromatic(graph: JsValue, question: JsValue, seconds: f64) -> Result<JsValue, JsValue> {
    to_js(&api::chromatic(&from_value(graph)?, &from_value(question)?, &within(seconds)))
}

#[wasm_bindgen]
pub fn critical(graph: JsValue, question: JsValue, seconds: f64) -> Result<JsValue, JsValue> {
    let answer = api::critical(&from_value(graph)?, &from_value(question)?, &within(seconds));
    to_js(&answer.map_err(JsError::from)?)
}

/// The answers on parts and trees come as JSON, which has no limit on how deep a tree may be.
fn json(answer: Result<impl Serialize, api::Unanswered>) -> Result<String, JsValue> {
    Ok(serde_json::to_string(&answer.map_err(JsError::from)?).map_err(JsError::from)?)
}

/// `None` leaves the tree to a search.
fn tree_of(layout: &Layout, text: Option<String>) -> Result<Option<Tree>, JsError> {
    Ok(text.map(|text| Tree::from_json(layout.graph(), &text)).transpose()?)
}

#[wasm_bindgen]
pub fn part(
    graph: JsValue,
    question: JsValue,
    vertices: Option<Vec<String>>,
) -> Result<String, JsValue> {
    json(api::part(&given_layout(graph)?, &from_value(question)?, vertices.as_deref(), &solver()))
}

#[wasm_bindgen]
pub fn tree(graph: JsValue) -> Result<String, JsValue> {
    json(Ok(api::tree(&given_layout(graph)?, &solver())))
}

#[wasm_bindgen]
pub fn solve_tree(
    graph: JsValue,
    question: JsValue,
    tree: Option<String>,
) -> Result<JsValue, JsValue> {
    let layout = given_layout(graph)?;
    let answer = api::solve_tree(
        &layout,
        &from_value(question)?,
        tree_of(&layout, tree)?.as_ref(),
        &solver(),
    );
    to_js(&answer.map_err(JsError::from)?)
}

#[wasm_bindgen]
pub fn trace_tree(
    graph: JsValue,
    question: JsValue,
    tree: Option<String>,
) -> Result<String, JsValue> {
    let layout = given_layout(graph)?;
    json(api::trace_tree(
        &layout,
        &from_value(question)?,
        tree_of(&layout, tree)?.as_ref(),
        &solver(),
    ))
}

/// A solver with this time limit, which may be infinite.
fn within(seconds: f64) -> Solver {
    solver().with_time_limit(Duration::try_from_secs_f64(seconds).unwrap_or(Duration::MAX))
}
