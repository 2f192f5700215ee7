//! The best coloring that is known: what has each color, and its downloads.

use crate::browser::files::{download_map, download_table, file_name};
use crate::state::{Action, Colorable, EditorAction, Gesture, State};
use crate::view::dispatch::{Dispatch, use_dispatch};
use crate::view::widgets::{color_style, toggle, typed};
use chromacut::Method;
use chromacut::present::document::{Document, Look};
use chromacut::present::scene::classes::{classes, names};
use chromacut::present::spreadsheet;
use chromacut::present::view::coloring::what_is_avoided;
use chromacut::present::words::{count, grouped};
use yew::prelude::*;

const MOST_CLASSES: usize = 12;
const MOST_SLOTS: usize = 200;
/// About a line of the panel, in scene units.
const ROOM_FOR_NAMES: f64 = 250.0;

/// A heading, and what goes under it.
pub fn view(state: &State) -> (String, Html) {
    let document = state.document_on_show();
    let noun = if document.timetable().is_some() { "timetable" } else { "coloring" };
    let Some((coloring, method)) = state.coloring_on_show() else {
        let text = match state.inquiry.answer(state.colors()) {
            Colorable::No => "The lists allow none with these colors.",
            _ => "None has been found so far.",
        };
        return (
            format!("A {noun}"),
            html! {
                <p>{ text }</p>
            },
        );
    };
    let used = coloring.iter().collect::<std::collections::BTreeSet<_>>().len();
    let body = html! {
        <Coloring
            document={document.clone()}
            coloring={coloring.to_vec()}
            {method}
            can_edit={state.options.editable && !state.screen.presenting}
        />
    };
    (format!("A {noun} with {}", count(used, document.words().color)), body)
}

#[derive(Properties, PartialEq)]
struct Props {
    document: Document,
    coloring: Vec<u32>,
    method: Method,
    can_edit: bool,
}

#[component]
fn Coloring(&Props { ref document, ref coloring, method, can_edit }: &Props) -> Html {
    let dispatch = use_dispatch();
    let (graph, words, classes) = (document.graph(), document.words(), classes(coloring));
    let names_slots = document.timetable().is_some() && can_edit;
    let most = if names_slots { MOST_SLOTS } else { MOST_CLASSES };
    let even_out = dispatch.with_latest(|state, _| {
        let look = &state.document_on_show().look;
        Some(Action::Look(Look { even: !look.even, ..look.clone() }, None))
    });
    let sizes = || classes.values().map(Vec::len);
    let is_uneven = sizes().max() > sizes().min().map(|smallest| smallest + 1);
    html! {
        <>
            <p class="method">
                { format!("Found by {method}. No {}.", what_is_avoided(document)) }
            </p>
            <ul class={classes!("classes", names_slots.then_some("named"))}>
                for (&color, vertices) in classes.iter().take(most) {
                    <li>
                        <span class="chip" style={color_style(color as u8)}>{ color }</span>
                        <strong title={count(vertices.len(), words.vertex)}>
                            { grouped(vertices.len() as u64) }
                        </strong>
                        if names_slots {
                            { slot_name(document, color, &dispatch) }
                        } else {
                            <span>{ names(graph, vertices, ROOM_FOR_NAMES) }</span>
                        }
                    </li>
                }
                if classes.len() > most {
                    <li class="detail">
                        { format!("and {}", count(classes.len() - most, &format!("more {}", words.color))) }
                    </li>
                }
            </ul>
            <div class="row">
                if document.map().is_some() {
                    <button class="primary" onclick={download(&dispatch, true)}>
                        { "Download map" }
                    </button>
                }
                <button
                    class={document.map().is_none().then_some("primary")}
                    onclick={download(&dispatch, false)}
                >
                    { "Download as a table" }
                </button>
                if can_edit && (is_uneven || document.look.even) {
                    { toggle("Even out", document.look.even, even_out) }
                }
            </div>
            if let Some(notice) = spreadsheet::guard_notice(graph) {
                <p class="detail">{ notice }</p>
            }
        </>
    }
}

fn slot_name(document: &Document, slot: u32, dispatch: &Dispatch) -> Html {
    let index = slot as usize - 1;
    let oninput = dispatch.with_latest(move |state, event: InputEvent| {
        let mut look = state.document_on_show().look.clone();
        look.slots.resize(look.slots.len().max(index + 1), String::new());
        look.slots[index] = typed(&event);
        Some(Action::Look(look, Some(Gesture::Titling)))
    });
    html! {
        <input
            aria-label={format!("Name of slot {slot}")}
            placeholder={format!("Name slot {slot}")}
            maxlength="40"
            value={document.look.slots.get(index).cloned().unwrap_or_default()}
            {oninput}
            onchange={dispatch.on(|_| EditorAction::EndGesture)}
        />
    }
}

fn download(dispatch: &Dispatch, as_map: bool) -> Callback<MouseEvent> {
    let dispatch = dispatch.clone();
    Callback::from(move |_| {
        let state = dispatch.latest();
        let (document, host) = (state.document_on_show(), dispatch.host());
        let Some((coloring, _)) = state.coloring_on_show() else { return };
        let name = format!("{} coloring", document.title);
        match document.map().filter(|_| as_map) {
            Some(map) => download_map(host, &name, map, coloring),
            None => download_table(
                host,
                &file_name(&name, "csv"),
                &spreadsheet::coloring(document, coloring),
            ),
        }
    })
}
