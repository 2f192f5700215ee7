//! The graph as an edge list, in step with the drawing both ways.

use crate::state::{EditorAction, Gesture, State};
use crate::view::dispatch::use_dispatch;
use crate::view::widgets::typed;
use chromacut::internal::formats::edge_list;
use chromacut::internal::graph::words::count;
use chromacut::present::document::{self, Edit};
use chromacut::{Graph, Layout};
use yew::prelude::*;

/// The user's own text stays for as long as the graph is the one that it left.
struct Draft {
    text: String,
    graph: Graph,
    error: Option<String>,
    notices: Vec<String>,
}

pub fn view(state: &State) -> Html {
    let document = state.document();
    html! {
        <TextPane layout={document.layout().clone()} title={document.title.clone()} />
    }
}

#[derive(Properties, PartialEq)]
struct Props {
    layout: Layout,
    title: String,
}

#[component]
fn TextPane(Props { layout, title }: &Props) -> Html {
    let dispatch = use_dispatch();
    let draft = use_mut_ref(|| None::<Draft>);
    let title_draft = use_mut_ref(|| None::<String>);
    let redraw = use_force_update();
    let graph = layout.graph();
    draft.borrow_mut().take_if(|draft| draft.graph != *graph);
    let (text, error, notices) = match &*draft.borrow() {
        Some(draft) => (draft.text.clone(), draft.error.clone(), draft.notices.clone()),
        None => (edge_list::typed_text(graph), None, Vec::new()),
    };
    let redraw_title = redraw.clone();
    let oninput = dispatch.with_latest(move |state, event: InputEvent| {
        let text = typed(&event);
        let applied = document::typed::apply(state.editor.history.before(Gesture::Typing), &text);
        let error = applied.as_ref().err().map(ToString::to_string);
        let (document, notices) =
            applied.map_or((None, Vec::new()), |opened| (Some(opened.document), opened.notices));
        let graph = document.as_ref().unwrap_or(state.document()).graph().clone();
        draft.replace(Some(Draft { text, graph, error, notices }));
        redraw.force_update();
        document.map(EditorAction::Retype)
    });
    let title = title_draft.borrow().clone().unwrap_or_else(|| title.clone());
    let typing = title_draft.clone();
    let retitle = dispatch.maybe(move |_: Event| {
        redraw_title.force_update();
        Some(Edit::Title(title_draft.take()?))
    });
    let size =
        format!("{}, {}", count(graph.vertex_count(), "vertex"), count(graph.edge_count(), "edge"));
    html! {
        <div class="text-pane">
            <h2>
                { "As text " }
                <span class="detail">{ size }</span>
            </h2>
            <textarea
                aria-label="Edges, one a line"
                placeholder="a b\nb c"
                spellcheck="false"
                autocapitalize="off"
                value={text}
                aria-invalid={error.is_some().then_some("true")}
                {oninput}
                onblur={dispatch.on(|_| EditorAction::EndGesture)}
            />
            if let Some(error) = error {
                <p class="fault" role="status">{ format!("Not applied yet: {error}") }</p>
            }
            for notice in notices {
                <p class="detail" role="status">{ notice }</p>
            }
            <label class="row">
                <span class="detail">{ "Title" }</span>
                <input
                    value={title}
                    oninput={move |event: InputEvent| drop(typing.replace(Some(typed(&event))))}
                    onchange={retitle}
                />
            </label>
        </div>
    }
}
