//! Ways to take the document elsewhere.

use super::embed::{self, Embedding, Look};
use super::exports::Downloads;
use super::slides::{self, Slides};
use super::snippet::Snippet;
use crate::browser::address;
use crate::state::{Bookmark, Exports, Stage, State};
use chromacut::present::step::Step;
use yew::prelude::*;

pub fn view(state: &State) -> Html {
    html! {
        <Share
            bookmark={state.bookmark()}
            step={state.step()}
            last_cut={state.computation.timeline().0.last_cut()}
            stage={state.stage()}
            exports={state.exports.clone()}
        />
    }
}

#[derive(Properties, PartialEq)]
struct Props {
    bookmark: Bookmark,
    step: Step,
    last_cut: usize,
    stage: Stage,
    exports: Exports,
}

#[component]
fn Share(&Props { ref bookmark, step, last_cut, stage, ref exports }: &Props) -> Html {
    let slides = use_state(Slides::default);
    let look = use_state(Look::default);
    let link = use_memo((), |()| format!("{}#{}", address(), bookmark.fragment()));
    let lesson = bookmark.place.filter(|place| place.page().is_some());
    html! {
        <>
            <h3>
                { if lesson.is_some() { "A link to this page" } else { "A link to this very step" } }
            </h3>
            <Snippet label="Link" text={(*link).clone()} copies_at_once=true />
            <div class="columns">
                <div>
                    if lesson.is_none() {
                        <h3>{ "Steps for slides" }</h3>
                        { slides::menus(&slides, last_cut, step) }
                        <h3>{ "What an embed shows" }</h3>
                        { embed::checkboxes(&look) }
                    }
                    <Downloads
                        exports={exports.clone()}
                        {step}
                        slides={*slides}
                        is_lesson={lesson.is_some()}
                    />
                </div>
                <Embedding
                    bookmark={bookmark.clone()}
                    {stage}
                    slides={*slides}
                    look={(*look).clone()}
                />
            </div>
        </>
    }
}
