//! The page's parts in their places, and the ways to other pages.

use super::figure::FigureView;
use super::task::TaskBox;
use crate::state::{Action, Dialog, ScreenAction, State};
use crate::view::dispatch::{Dispatch, use_dispatch};
use crate::view::widgets::{button, icon, icon_button};
use crate::view::{math, message};
use chromacut::present::course::{Idea, Place, Visit};
use std::rc::Rc;
use web_sys::Element;
use yew::prelude::*;

pub fn view(state: &State, visit: &Visit) -> Html {
    html! {
        <Lesson
            visit={visit.clone()}
            previous={state.previous_place()}
            next={state.next_place()}
            is_embedded={state.options.embedded}
            notices={message::lasting(state)}
        />
    }
}

#[derive(Properties, PartialEq)]
struct Props {
    visit: Visit,
    previous: Option<Place>,
    next: Option<Place>,
    is_embedded: bool,
    notices: Html,
}

#[component]
fn Lesson(&Props { ref visit, previous, next, is_embedded, ref notices }: &Props) -> Html {
    let dispatch = use_dispatch();
    let sheet: Rc<_> = use_memo(visit.clone(), Visit::sheet);
    let (place, page) = (visit.place(), visit.page());
    let body = use_node_ref();
    use_effect_with((body.clone(), place), |(body, _)| {
        body.cast::<Element>().iter().for_each(|body| body.set_scroll_top(0));
    });
    let is_last = place.is_last();
    let is_next_lesson = next.is_some_and(|next| next.lesson != place.lesson);
    let further = Place::all_in(place.lesson).nth(place.position() + 1).filter(|_| is_last);
    html! {
        <section
            class="lesson"
            tabindex="-1"
            aria-label="Lesson"
            data-lesson={format!("lesson={}&page={}", place.lesson.name, place.index + 1)}
            role={(!is_embedded).then_some("main")}
        >
            { heading(place, is_embedded, &dispatch) }
            <div class="notices">{ notices.clone() }</div>
            <div class="spread" ref={body}>
                <div class="prose" aria-live="polite">
                    if place.is_extra() && !place.lesson.is_extra() {
                        <p class="kicker">{ "Going further" }</p>
                    }
                    <h3>
                        { page.title }
                    </h3>
                    for paragraph in &sheet.paragraphs {
                        <p>{ math::sentence(paragraph) }</p>
                    }
                </div>
                <>
                    <FigureView
                        key={format!("figure {}", place.fragment())}
                        sheet={sheet.clone()}
                        title={page.title}
                    />
                    <TaskBox
                        key={format!("task {}", place.fragment())}
                        visit={visit.clone()}
                        task={sheet.task.clone()}
                    />
                </>
                <nav class="row" aria-label="Pages">
                    { turn("Back", previous, &dispatch) }
                    { turn(if is_next_lesson { "Next lesson" } else { "Next" }, next, &dispatch) }
                    if further.is_some() && further != next {
                        { button("Go further", dispatch.on(move |_| Action::Learn(further))) }
                    }
                    if is_last && !is_embedded {
                        { endings(place.lesson.idea, &dispatch) }
                    }
                </nav>
            </div>
        </section>
    }
}

fn heading(place: Place, is_embedded: bool, dispatch: &Dispatch) -> Html {
    let (lesson, current) = (place.lesson, place.position());
    let go = |to| dispatch.on(move |_| Action::Learn(to));
    let extra = |place: Place| place.is_extra().then_some("extra");
    let dialog = |dialog| dispatch.click(ScreenAction::OpenDialog(dialog));
    html! {
        <header class="toolbar">
            if !is_embedded {
                <h1>
                    { "chroma" }
                    <span>{ "cut" }</span>
                </h1>
            }
            <h2>
                { format!("{}. {}", place.number().unwrap_or_default(), lesson.title) }
            </h2>
            <div
                class="pips"
                role="group"
                aria-label={format!("Page {} of {}", current + 1, lesson.pages.len())}
            >
                for (index, own) in Place::all_in(lesson).enumerate() {
                    <button
                        class={classes!((index <= current).then_some("reached"), extra(own))}
                        aria-label={format!("Page {}: {}", index + 1, lesson.pages[own.index].title)}
                        aria-current={(index == current).then_some("page")}
                        title={lesson.pages[own.index].title}
                        onclick={go(Some(own))}
                    />
                }
            </div>
            if !is_embedded {
                <div class="end">
                    { button("Lessons", dialog(Dialog::Lessons)) }
                    { button("Share", dialog(Dialog::Share)) }
                    { icon_button("Leave the lesson", icon::CLOSE, true, go(None)) }
                </div>
            }
        </header>
    }
}

fn turn(label: &'static str, to: Option<Place>, dispatch: &Dispatch) -> Html {
    let is_onward = label != "Back";
    html! {
        <button
            class={classes!(is_onward.then_some("onward"), (is_onward && to.is_some()).then_some("primary"))}
            aria-disabled={to.is_none().then_some("true")}
            onclick={to.map(|_| dispatch.on(move |_| Action::Learn(to)))}
        >
            { label }
        </button>
    }
}

/// The ways from a lesson's last page to something of the reader's own.
fn endings(idea: Idea, dispatch: &Dispatch) -> Html {
    html! {
        <>
            <button class="own-graph" onclick={dispatch.on(move |_| Action::Try(idea))}>
                { idea.invitation() }
            </button>
            if idea == Idea::Doubling {
                <button
                    class="own-graph"
                    onclick={dispatch.click(ScreenAction::OpenDialog(Dialog::Bounds))}
                >
                    { "Try my formula" }
                </button>
            }
        </>
    }
}
