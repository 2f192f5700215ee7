//! The graph as an edge list, in step with the drawing both ways.

use crate::state::{EditorAction, Gesture, State};
use crate::view::dispatch::use_dispatch;
use crate::view::widgets::typed;
use chromacut::internal::reading::typed_text;
use chromacut::present::document::typed::first_fault;
use chromacut::present::document::{self, Edit};
use chromacut::present::words::count;
use chromacut::{Graph, Layout, ReadError};
use std::rc::Rc;
use yew::prelude::*;

/// The user's own text stays for as long as the graph and the unread lines are those that it left.
struct Draft {
    text: String,
    graph: Graph,
    unread_lines: Rc<[String]>,
    /// Why none of it was taken.
    refusal: Option<ReadError>,
    notices: Vec<String>,
}

pub fn view(state: &State) -> Html {
    let document = state.document();
    html! {
        <TextPane
            layout={document.layout().clone()}
            unread_lines={state.editor.history.unread_lines().clone()}
            title={document.title.clone()}
        />
    }
}

#[derive(Properties, PartialEq)]
struct Props {
    layout: Layout,
    unread_lines: Rc<[String]>,
    title: String,
}

#[component]
fn TextPane(Props { layout, unread_lines, title }: &Props) -> Html {
    let dispatch = use_dispatch();
    let draft = use_mut_ref(|| None::<Draft>);
    let redraw = use_force_update();
    let graph = layout.graph();
    draft
        .borrow_mut()
        .take_if(|draft| (&draft.graph, &draft.unread_lines) != (graph, unread_lines));
    let (text, refusal, notices) = match &*draft.borrow() {
        Some(draft) => (draft.text.clone(), draft.refusal.clone(), draft.notices.clone()),
        None => (typed_text(graph) + &unread_lines.join("\n"), None, Vec::new()),
    };
    let error = refusal.or_else(|| unread_lines.first().and_then(|_| first_fault(&text)));
    let oninput = dispatch.with_latest(move |state, event: InputEvent| {
        let (text, history) = (typed(&event), &state.editor.history);
        let applied = document::typed::apply(history.before(Gesture::Typing), &text);
        let (document, unread_lines, notices) = match &applied {
            Ok(typed) => {
                (&typed.document, typed.unread_lines.clone().into(), typed.notices.clone())
            }
            Err(_) => (history.document(), history.unread_lines().clone(), Vec::new()),
        };
        let (graph, refusal) = (document.graph().clone(), applied.as_ref().err().cloned());
        draft.replace(Some(Draft { text, graph, unread_lines, refusal, notices }));
        redraw.force_update();
        applied.ok().map(|typed| EditorAction::Retype(typed.into()))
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
            <TitleField title={title.clone()} />
        </div>
    }
}

#[derive(Properties, PartialEq)]
struct TitleProps {
    title: String,
}

/// Each key changes the title, so that a reload loses none of it.
#[component]
fn TitleField(TitleProps { title }: &TitleProps) -> Html {
    let dispatch = use_dispatch();
    // While it has the focus, the field may be empty or end in a space, which a title cannot.
    let draft = use_state(|| None::<String>);
    let (typing, leaving) = (draft.setter(), draft.setter());
    let oninput = dispatch.maybe(move |event: InputEvent| {
        let text = typed(&event);
        typing.set(Some(text.clone()));
        let has_words = !text.trim().is_empty();
        has_words.then_some(EditorAction::Amend(Gesture::Titling, Edit::Title(text)))
    });
    let onblur = dispatch.on(move |_| {
        leaving.set(None);
        EditorAction::EndGesture
    });
    html! {
        <label class="row">
            <span class="detail">{ "Title" }</span>
            <input value={draft.as_ref().unwrap_or(title).clone()} {oninput} {onblur} />
        </label>
    }
}
