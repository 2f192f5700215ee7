//! The button that downloads a file, and the progress of one that takes time.

use super::destination::Form;
use crate::browser::files::{download_document, download_table, file_name};
use crate::browser::{Host, gif};
use crate::state::{Colorable, ExportAction, Exports, State};
use crate::view::dispatch::{Dispatch, use_dispatch};
use chromacut::OutputFormat;
use chromacut::present::export::{Export, Frame, Kind, Written};
use std::cell::Cell;
use std::rc::Rc;
use wasm_bindgen_futures::spawn_local;
use yew::prelude::*;

const PPTX: &str = "application/vnd.openxmlformats-officedocument.presentationml.presentation";

#[derive(Properties, PartialEq)]
pub struct Props {
    pub form: Form,
    /// For a form that the worker writes.
    pub export: Export,
    pub exports: Exports,
    /// Why it cannot be written, if that is known beforehand.
    pub refusal: Option<String>,
}

/// The painting of a GIF, which follows the worker's part.
#[derive(Clone, Default, PartialEq)]
enum Painting {
    #[default]
    Idle,
    Frames(usize, usize),
    Failed(String),
}

#[component]
pub fn Download(&Props { form, ref export, ref exports, ref refusal }: &Props) -> Html {
    let dispatch = use_dispatch();
    let painting = use_state_eq(Painting::default);
    // What was asked for, which the menus may have moved on from.
    let asked = use_mut_ref(|| None::<(Form, String)>);
    let (receiver, wanted, report) = (dispatch.clone(), asked.clone(), painting.setter());
    let written = exports.last.clone().and_then(Result::ok);
    use_effect_with((exports.finished, written.is_some()), move |_| {
        let is_wanted = Rc::new(Cell::new(true));
        if let Some(written) = written
            && let Some((form, name)) = wanted.take()
        {
            spawn_local(hand_over(
                receiver,
                form,
                name,
                written,
                report.clone(),
                is_wanted.clone(),
            ));
        }
        move || {
            is_wanted.set(false);
            report.set(Painting::Idle);
        }
    });

    let export_is_of_course = export.is_of_course;
    let (sender, export) = (dispatch.clone(), export.clone());
    let start = move |_| {
        let state = sender.latest();
        match form.kind() {
            Some(_) => {
                asked.replace(Some((form, name(&state, &export))));
                sender.send(ExportAction::Start(export.clone().into()));
            }
            None => save_at_once(&state, sender.host(), form),
        }
    };
    let (progress, fault) = match (&*painting, &exports.last) {
        _ if exports.running.is_some() => (Some((exports.progress, "steps")), None),
        (&Painting::Frames(done, all), _) => (Some((Some((done, all)), "frames")), None),
        (Painting::Failed(cause), _) | (_, Some(Err(cause))) => (None, Some(cause)),
        _ => (None, None),
    };
    let is_busy = progress.is_some();
    let label = if export_is_of_course { "Export the whole course" } else { "Download" };
    html! {
        <div class="row download">
            // One button for both, so that it keeps the focus.
            <button
                class={classes!((!is_busy && !export_is_of_course).then_some("primary"))}
                disabled={refusal.is_some() && !is_busy}
                onclick={if is_busy { dispatch.on(|_| ExportAction::Cancel) } else { start.into() }}
            >
                { if is_busy { "Cancel" } else { label } }
            </button>
            if let Some((count, unit)) = progress {
                <progress
                    aria-label="Export"
                    value={count.map(|(done, _)| done.to_string())}
                    max={count.map(|(_, all)| all.to_string())}
                />
                <span class="detail">
                    if let Some((done, all)) = count {
                        { format!("{done} of {all} {unit}") }
                    } else {
                        { "Computing the run…" }
                    }
                </span>
            }
            if let Some(cause) = refusal.as_ref().or(fault) {
                <p class="fault" role="alert">{ format!("Cannot export: {cause}.") }</p>
            }
        </div>
    }
}

fn name(state: &State, export: &Export) -> String {
    let is_of_run = export.view.shows_run();
    let step =
        if is_of_run { export.from.to_string() } else { export.view.entry().name.to_owned() };
    let (suffix, extension) = match export.kind {
        Kind::Svg => (&*step, "svg"),
        Kind::Png => (&*step, "png"),
        Kind::Tikz => (&*step, "tex"),
        Kind::Beamer => ("slides", "tex"),
        Kind::Pptx => ("", "pptx"),
        Kind::Gif => ("", "gif"),
        Kind::Csv if is_of_run => ("sizes", "csv"),
        Kind::Csv => (&*step, "csv"),
    };
    match &state.lesson {
        _ if export.is_of_course => file_name("chromacut course", extension),
        Some(visit) if export.kind.is_picture() => file_name(visit.page().title, extension),
        Some(visit) => file_name(visit.place().lesson.title, extension),
        None => file_name(&format!("{} {suffix}", state.document().title), extension),
    }
}

async fn hand_over(
    dispatch: Dispatch,
    form: Form,
    name: String,
    written: Rc<Written>,
    report: UseStateSetter<Painting>,
    is_wanted: Rc<Cell<bool>>,
) {
    let host = dispatch.host();
    let text = match &*written {
        Written::Film(frames) => {
            return download_gif(host, &name, frames, &report, &is_wanted).await;
        }
        Written::Bytes(bytes) => return host.download_bytes(&name, PPTX, bytes),
        Written::Pictures(pictures) => pictures.first().map_or("", |(_, text)| text),
        Written::Text(text) => text,
    };
    match form {
        Form::Export(Kind::Png) => host.download_png(&name, text),
        Form::Export(Kind::Svg) => host.download(&name, "image/svg+xml", text),
        Form::Export(Kind::Csv) => download_table(host, &name, text),
        _ => host.download(&name, "application/x-tex", text),
    }
}

async fn download_gif(
    host: &Host,
    name: &str,
    frames: &[Frame],
    report: &UseStateSetter<Painting>,
    is_wanted: &Cell<bool>,
) {
    let goes_on = |done| {
        if is_wanted.get() {
            report.set(Painting::Frames(done, frames.len()));
        }
        is_wanted.get()
    };
    match gif::paint(host, frames, goes_on).await {
        Ok(Some(bytes)) => {
            host.download_bytes(name, "image/gif", &bytes);
            report.set(Painting::Idle);
        }
        Ok(None) => {}
        Err(cause) => report.set(Painting::Failed(cause)),
    }
}

fn save_at_once(state: &State, host: &Host, form: Form) {
    let document = state.document();
    match form {
        Form::Graph(format, extension) => save_graph(state, host, format, extension),
        Form::OfflineCopy => host.download_offline_copy(
            &file_name(&document.title, "html"),
            &state.bookmark().whole_fragment(),
        ),
        _ => download_document(host, document, state.step_to_keep()),
    }
}

fn save_graph(state: &State, host: &Host, format: OutputFormat, extension: &str) {
    let document = state.document();
    let of_run = state.computation.run().coloring().filter(|_| state.asks_for_run());
    let of_run = of_run.map(|all| Vec::from_iter(all.iter().map(|&color| u32::from(color))));
    let coloring = match state.inquiry.answer(state.colors()) {
        Colorable::Yes(..) if of_run.is_none() => {
            state.coloring_on_show().map(|(coloring, _)| coloring.to_vec())
        }
        _ => of_run,
    };
    if let Ok(text) = document.to_graph_file(format, coloring.as_deref()) {
        host.download(&file_name(&document.title, extension), "application/octet-stream", &text);
    }
}
