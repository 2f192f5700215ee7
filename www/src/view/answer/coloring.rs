//! The best coloring that is known: how many vertices have each color, and its download.

use crate::browser::files::{download_table, file_name};
use crate::state::{Colorable, Inquiry};
use crate::view::dispatch::Dispatch;
use crate::view::widgets::color_style;
use chromacut::present::scene::classes::{classes, names};
use chromacut::present::spreadsheet;
use chromacut::present::words::{count, grouped};
use yew::prelude::*;

const MOST_CLASSES: usize = 12;
/// About a line of the panel, in scene units.
const ROOM_FOR_NAMES: f64 = 250.0;

/// A heading, and what goes under it.
pub fn view(inquiry: &Inquiry, title: &str, colors: usize, dispatch: &Dispatch) -> (String, Html) {
    let Some((coloring, method)) = inquiry.best_coloring(colors) else {
        let text = match inquiry.answer(colors) {
            Colorable::No => "The lists allow none with these colors.",
            _ => "None has been found so far.",
        };
        return (
            "A coloring".to_owned(),
            html! {
                <p>{ text }</p>
            },
        );
    };
    let graph = &inquiry.subject.graph;
    let classes = classes(coloring);
    let name = file_name(&format!("{title} coloring"), "csv");
    let dispatch = dispatch.clone();
    let download = move |_| {
        let state = dispatch.latest();
        if let Some((coloring, _)) = state.inquiry.best_coloring(state.colors()) {
            let table = spreadsheet::coloring(&state.inquiry.subject.graph, coloring);
            download_table(dispatch.host(), &name, &table);
        }
    };
    let body = html! {
        <>
            <p class="method">
                { format!("Found by {method}. No edge has one color at both ends.") }
            </p>
            <ul class="classes">
                for (&color, vertices) in classes.iter().take(MOST_CLASSES) {
                    <li>
                        <span class="chip" style={color_style(color as u8)}>{ color }</span>
                        <strong title={count(vertices.len(), "vertex")}>
                            { grouped(vertices.len() as u64) }
                        </strong>
                        <span>{ names(graph, vertices, ROOM_FOR_NAMES) }</span>
                    </li>
                }
                if classes.len() > MOST_CLASSES {
                    <li class="detail">
                        { format!("and {}", count(classes.len() - MOST_CLASSES, "more color")) }
                    </li>
                }
            </ul>
            <div class="row">
                <button class="primary" onclick={download}>{ "Download as a table" }</button>
            </div>
            if let Some(notice) = spreadsheet::guard_notice(graph) {
                <p class="detail">{ notice }</p>
            }
        </>
    };
    (format!("A coloring with {}", count(classes.len(), "color")), body)
}
