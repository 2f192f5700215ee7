//! The table of contents of the course.

use super::share::CourseDownload;
use crate::browser::lessons;
use crate::state::{Action, Dialog, Exports, ScreenAction, State};
use crate::view::dispatch::use_dispatch;
use crate::view::widgets::button;
use chromacut::present::course::{CourseProgress, LESSONS, Lesson, Place, QUIZ};
use chromacut::present::story::Notation;
use std::rc::Rc;
use yew::prelude::*;

pub fn view(state: &State) -> Html {
    html! {
        <Contents progress={state.progress.clone()} exports={state.exports.clone()} />
    }
}

#[derive(Properties, PartialEq)]
struct Props {
    progress: Rc<CourseProgress>,
    exports: Exports,
}

fn page_number(place: Place) -> String {
    format!("page {} of {}", place.position() + 1, place.lesson.pages.len())
}

#[component]
fn Contents(Props { progress, exports }: &Props) -> Html {
    let dispatch = use_dispatch();
    let is_paper = use_context() == Some(Notation::Paper);
    let switch = ScreenAction::Notation(if is_paper { Notation::Plain } else { Notation::Paper });
    let go = |place| dispatch.on(move |_| Action::Learn(Some(place)));
    let begun = |lesson: &'static Lesson| {
        progress.place_in(lesson).filter(|_| !progress.is_finished(lesson))
    };
    let start_over = dispatch.on(|_| {
        lessons::clear();
        Action::StartOver
    });
    html! {
        <>
            if let Some(place) = progress.place_to_go_on() {
                <div class="row">
                    <button class="primary" onclick={go(place)}>
                        { format!("Go on: {}, {}", place.lesson.title, page_number(place)) }
                    </button>
                </div>
            }
            <h3>
                { "Lessons 2, 3, 4 and 6 say why it matters. Lessons 1, 5, 7 and 8 are the proof" }
            </h3>
            <div class="cards lessons">
                for (number, lesson) in (1..).zip(&LESSONS) {
                    <button
                        class="card"
                        onclick={go(begun(lesson).unwrap_or(Place::start(lesson)))}
                    >
                        <strong>
                            <b>{ format!("{number} ") }</b>
                            { lesson.title }
                        </strong>
                        <span>
                            if lesson.is_extra() {
                                { "A side trip. " }
                            }
                            { lesson.summary }
                        </span>
                        if progress.is_finished(lesson) {
                            <span class="status">{ "✓ Finished" }</span>
                        } else if let Some(place) = begun(lesson) {
                            <span class="status">{ format!("At {}", page_number(place)) }</span>
                        }
                    </button>
                }
            </div>
            <div class="row">
                { button("Quiz me on this graph", go(Place::start(&QUIZ))) }
                { button("Keys", dispatch.click(ScreenAction::OpenDialog(Dialog::Keys))) }
                if **progress != CourseProgress::default() {
                    { button("Forget my answers", start_over) }
                }
                <label
                    class="row"
                >
                    <input
                        type="checkbox"
                        role="switch"
                        checked={is_paper}
                        onclick={dispatch.click(switch)}
                    />
                    { "The paper's notation" }
                </label>
            </div>
            <CourseDownload exports={exports.clone()} />
        </>
    }
}
