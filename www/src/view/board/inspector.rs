//! The selection, with a control for everything that can be done to it.

use crate::state::{EditorAction, State, removal, vertices_among};
use crate::view::dispatch::use_dispatch;
use crate::view::widgets::{button, color_style};
use chromacut::present::document::Edit;
use chromacut::present::label::short_label;
use chromacut::present::scene::graph::Part;
use chromacut::present::words::count;
use chromacut::{Color, ColorSet, MAX_COLORS, Problem};
use std::rc::Rc;
use yew::prelude::*;

pub fn view(state: &State) -> Html {
    html! {
        if state.editor.selection.is_empty() {
            <div class="inspector">
                <h2>{ "Nothing selected" }</h2>
                <p class="detail">
                    { "Click a vertex to give it a color, and again to rename it." }
                </p>
            </div>
        } else {
            <Inspector
                problem={state.document().problem.clone()}
                selection={state.editor.selection.clone()}
            />
        }
    }
}

/// For the view of the coloring, where a selected region can only be given a color.
pub fn brief(state: &State) -> Html {
    html! {
        if !state.editor.selection.is_empty() {
            <Inspector
                problem={state.document().problem.clone()}
                selection={state.editor.selection.clone()}
                color_noun={state.document().words().color.to_owned()}
                is_brief=true
            />
        }
    }
}

#[derive(Properties, PartialEq)]
struct Props {
    problem: Problem,
    selection: Rc<[Part]>,
    #[prop_or("color".into())]
    color_noun: AttrValue,
    #[prop_or_default]
    is_brief: bool,
}

#[component]
fn Inspector(&Props { ref problem, ref selection, ref color_noun, is_brief }: &Props) -> Html {
    let dispatch = use_dispatch();
    let is_listing = use_state(|| false);
    let (graph, colors, vertices) =
        (problem.layout().graph(), problem.colors(), vertices_among(selection));
    let name = |vertex| short_label(graph, vertex, 16);
    let title = match **selection {
        [Part::Vertex(vertex)] if is_brief => short_label(graph, vertex, 40),
        [Part::Vertex(vertex)] => format!("Vertex {}", name(vertex)),
        [Part::Edge(from, to)] => format!("Edge {} – {}", name(from), name(to)),
        _ if vertices.len() == selection.len() => count(vertices.len(), "vertex"),
        _ => count(selection.len(), "thing"),
    };
    // What the selected vertices have in common.
    let list = vertices.first().and_then(|&first| graph.list(first));
    let list = list.filter(|_| vertices.iter().all(|&vertex| graph.list(vertex) == list));
    let give = |color: Color| {
        let is_given = list == Some(ColorSet::default().with(color));
        html! {
            <button
                class="chip give"
                aria-label={format!("Give color {color}")}
                aria-pressed={is_given.to_string()}
                style={color_style(color)}
                onclick={dispatch.with_latest(move |state, _| Some(state.coloring_edit(color)))}
            >
                { color }
            </button>
        }
    };
    let allowed = list.unwrap_or(ColorSet::up_to(colors));
    let allow = |color: Color| {
        let new =
            if allowed.contains(color) { allowed.without(color) } else { allowed.with(color) };
        let edit = Edit::List(vertices.clone(), (new != ColorSet::up_to(colors)).then_some(new));
        html! {
            <label>
                <input
                    type="checkbox"
                    aria-label={format!("Allow color {color}")}
                    checked={allowed.contains(color)}
                    onclick={dispatch.click(edit)}
                />
                <span class="chip" style={color_style(color)}>{ color }</span>
            </label>
        }
    };
    // A list may name colors that the present number leaves out.
    let listable = (1..=MAX_COLORS).filter(|&color| color <= colors || allowed.contains(color));
    let shows_list = *is_listing || list.is_some_and(|list| list.len() != 1);
    let is_restricted = vertices.iter().any(|&vertex| graph.list(vertex).is_some());
    html! {
        <div class="inspector" role="group" aria-label="Selection">
            <h2 aria-live="polite">{ title }</h2>
            if !vertices.is_empty() {
                <p class="detail">{ format!("Give it a {color_noun}") }</p>
                <div class="row">
                    { for (1..=colors).map(give) }
                    if is_restricted {
                        { button("Any", dispatch.click(Edit::List(vertices.clone(), None))) }
                    }
                </div>
                if shows_list {
                    <p class="detail">{ "or allow only these" }</p>
                    <div class="row allowed">{ for listable.map(allow) }</div>
                } else {
                    <button class="link" onclick={move |_| is_listing.set(true)}>
                        { "or allow only some…" }
                    </button>
                }
            }
            if !is_brief {
                <div class="row">
                    if let [Part::Vertex(vertex)] = **selection {
                        { button("Rename", dispatch.click(EditorAction::Rename(Some(vertex)))) }
                    }
                    if !vertices.is_empty() {
                        { button("Duplicate", dispatch.with_latest(|state, _| state.duplication())) }
                    }
                    { button("Delete", dispatch.click(removal(selection))) }
                </div>
            }
        </div>
    }
}
