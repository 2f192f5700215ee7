//! The buttons that download files.

use super::slides::Slides;
use crate::browser::Host;
use crate::browser::files::{download_document, file_name};
use crate::state::{ExportAction, Exports, State};
use crate::view::dispatch::{Dispatch, use_dispatch};
use crate::view::widgets::{busy_button, button};
use chromacut::OutputFormat;
use chromacut::internal::formats::OUTPUT_FORMATS;
use chromacut::present::export::Export;
use chromacut::present::step::Step;
use yew::prelude::*;

#[derive(Properties, PartialEq)]
pub struct Props {
    pub exports: Exports,
    pub step: Step,
    pub slides: Slides,
    pub is_lesson: bool,
}

#[component]
pub fn Downloads(&Props { ref exports, step, slides, is_lesson }: &Props) -> Html {
    let dispatch = use_dispatch();
    // A PNG is an SVG export that the browser then paints.
    let as_png = use_mut_ref(|| false);
    let (receiver, is_png, last) = (dispatch.clone(), as_png.clone(), exports.last.clone());
    use_effect_with(exports.finished, move |_| {
        if let Some((export, Ok(text))) = last {
            hand_over(&receiver, export, &text, *is_png.borrow());
        }
    });
    let export = |label: &'static str, export: Export| {
        let as_png = as_png.clone();
        let start = move |_| {
            as_png.replace(label == "PNG");
            ExportAction::Start(export)
        };
        button(label, dispatch.on(start))
    };
    let write = |(label, format, extension): (&str, OutputFormat, &'static str)| {
        saving(label, &dispatch, move |state, host| save_graph(state, host, format, extension))
    };
    let Slides { from, to, stride, theme } = slides;
    let theme = theme.unwrap_or_default();
    html! {
        <>
            <h3>{ "Export" }</h3>
            <div class="row">
                <span class="detail">{ if is_lesson { "This page" } else { "This step" } }</span>
                { export("SVG", Export::Svg(step, theme)) }
                { export("PNG", Export::Svg(step, theme)) }
                { export("TikZ", Export::Tikz(step, theme)) }
            </div>
            <div class="row">
                <span class="detail">{ if is_lesson { "The lesson" } else { "The steps" } }</span>
                { export("Beamer", Export::Beamer { from, to, stride, theme }) }
                if !is_lesson {
                    { export("Sizes as CSV", Export::Csv) }
                }
                if exports.running.is_some() {
                    { busy_button("Cancel export", dispatch.click(ExportAction::Cancel)) }
                }
            </div>
            if let Some((_, Err(cause))) = &exports.last {
                <p class="fault" role="alert">{ format!("Not exported: {cause}.") }</p>
            }
            if !is_lesson {
                <div class="row">
                    <span class="detail" title="DOT and GraphML hold the coloring too">
                        { "The graph" }
                    </span>
                    { for OUTPUT_FORMATS.map(write) }
                </div>
            }
            <h3>{ "Keep a copy" }</h3>
            <div class="row">
                if !is_lesson {
                    { saving("Save as JSON", &dispatch, save_document) }
                }
                { saving("Offline copy", &dispatch, save_offline_copy) }
                { saving("chromacut.js", &dispatch, |_, host| host.download_script()) }
            </div>
        </>
    }
}

/// A button that downloads at once, without the worker.
fn saving(label: &str, dispatch: &Dispatch, save: impl Fn(&State, &Host) + 'static) -> Html {
    let dispatch = dispatch.clone();
    button(label, Callback::from(move |_| save(&dispatch.latest(), dispatch.host())))
}

fn hand_over(dispatch: &Dispatch, export: Export, text: &str, as_png: bool) {
    let state = dispatch.latest();
    let title = state.lesson.as_ref().map_or(&*state.document().title, |visit| visit.page().title);
    let name = |suffix: &str, extension| {
        let suffix = if state.lesson.is_some() { "" } else { suffix };
        file_name(&format!("{title} {suffix}"), extension)
    };
    let host = dispatch.host();
    match export {
        Export::Svg(step, _) if as_png => host.download_png(&name(&step.to_string(), "png"), text),
        Export::Svg(step, _) => {
            host.download(&name(&step.to_string(), "svg"), "image/svg+xml", text)
        }
        Export::Tikz(step, _) => {
            host.download(&name(&step.to_string(), "tex"), "application/x-tex", text);
        }
        Export::Beamer { .. } => host.download(&name("slides", "tex"), "application/x-tex", text),
        // Without the mark, Excel does not take the file for UTF-8.
        Export::Csv => host.download(&name("sizes", "csv"), "text/csv", &format!("\u{feff}{text}")),
    }
}

fn save_graph(state: &State, host: &Host, format: OutputFormat, extension: &str) {
    let document = state.document();
    let coloring = state.computation.run().coloring();
    let coloring: Option<Vec<u32>> =
        coloring.map(|all| all.iter().map(|&color| color.into()).collect());
    if let Ok(text) = document.to_graph_file(format, coloring.as_deref()) {
        host.download(&file_name(&document.title, extension), "application/octet-stream", &text);
    }
}

fn save_document(state: &State, host: &Host) {
    download_document(host, state.document(), state.step_to_keep());
}

fn save_offline_copy(state: &State, host: &Host) {
    let name = file_name(&state.document().title, "html");
    host.download_offline_copy(&name, &state.bookmark().fragment());
}
