//! The table of contents of the course.

use crate::state::{Action, Dialog, ScreenAction};
use crate::view::dispatch::use_dispatch;
use crate::view::widgets::button;
use chromacut::present::course::{LESSONS, Place, QUIZ};
use chromacut::present::story::Notation;
use yew::prelude::*;

pub fn view() -> Html {
    html! {
        <Contents />
    }
}

#[component]
fn Contents() -> Html {
    let dispatch = use_dispatch();
    let is_paper = use_context() == Some(Notation::Paper);
    let switch = ScreenAction::Notation(if is_paper { Notation::Plain } else { Notation::Paper });
    let start = |lesson| dispatch.on(move |_| Action::Learn(Some(Place::start(lesson))));
    html! {
        <>
            <h3>{ "Lessons 1, 3, 5 and 6 make the whole argument, in about 15 minutes" }</h3>
            <div class="cards lessons">
                for (number, lesson) in (1..).zip(&LESSONS) {
                    <button class="card" onclick={start(lesson)}>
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
                    </button>
                }
            </div>
            <div class="row">
                { button("Quiz me on this graph", start(&QUIZ)) }
                { button("Keys", dispatch.click(ScreenAction::OpenDialog(Dialog::Keys))) }
                <label class="row">
                    <input
                        type="checkbox"
                        role="switch"
                        checked={is_paper}
                        onclick={dispatch.click(switch)}
                    />
                    { "The paper's notation" }
                </label>
            </div>
        </>
    }
}
