//! Errors and notices.

use super::dispatch::use_dispatch;
use super::origin;
use super::widgets::{button, icon, icon_button};
use crate::browser::files::download_document;
use crate::state::{Dialog, Message, ScreenAction, SourceAction, State, Tone};
use crate::work::File;
use gloo_timers::callback::Timeout;
use std::rc::Rc;
use yew::prelude::*;

const PASSING_MS: u32 = 5000;

/// A message that goes by itself stands above the footer, where it moves the panels least.
pub fn passing(state: &State) -> Html {
    let message = state.screen.message.clone().filter(|message| message.tone == Tone::Passing);
    html! {
        if let Some(message) = message {
            <MessageBox {message} reopenable={None::<Rc<File>>} />
        }
    }
}

pub fn lasting(state: &State) -> Option<Html> {
    let message = state.screen.message.clone().filter(|message| message.tone != Tone::Passing);
    // How a file was read is nothing for an audience.
    let is_put_off =
        |message: &Message| state.screen.presenting && origin::is_of_file(state, message);
    let message =
        message.filter(|message| origin::notices(state).is_none() && !is_put_off(message));
    (message.is_some() || state.options.fault.is_some()).then(|| {
        html! {
            <>
                if let Some(cause) = &state.options.fault {
                    <div class="message error" role="alert">
                        <p>{ format!("An option is wrong: {cause}.") }</p>
                    </div>
                }
                if let Some(message) = message {
                    <MessageBox {message} reopenable={state.screen.reopenable.clone()} />
                }
            </>
        }
    })
}

/// The assignment behind the coloring of a lower-bound instance.
pub fn decoded(state: &State) -> Html {
    html! {
        if let Some(text) = state.decoded_verdict() {
            <div class="message" data-assignment="">
                <div>
                    <p>{ text }</p>
                </div>
            </div>
        }
    }
}

#[derive(Properties, PartialEq)]
struct Props {
    message: Message,
    reopenable: Option<Rc<File>>,
}

#[component]
fn MessageBox(Props { message, reopenable }: &Props) -> Html {
    let dispatch = use_dispatch();
    let sender = dispatch.clone();
    use_effect_with(message.clone(), move |message| {
        let dismiss = move || sender.send(ScreenAction::Dismiss);
        let timer = (message.tone == Tone::Passing).then(|| Timeout::new(PASSING_MS, dismiss));
        move || drop(timer)
    });
    let saver = dispatch.clone();
    let download = Callback::from(move |_| {
        let state = saver.latest();
        download_document(saver.host(), state.document(), state.step_to_keep());
    });
    let is_error = message.tone == Tone::Error;
    html! {
        <div
            class={classes!("message", is_error.then_some("error"))}
            role={if is_error { "alert" } else { "status" }}
        >
            <div>
                for line in &message.lines {
                    <p>{ line.as_str() }</p>
                }
            </div>
            if let Some(file) = reopenable.clone() {
                { button("Choose how to read it…", dispatch.click(SourceAction::Preview(file))) }
            }
            if *message == Message::storage_full() {
                { button("Download this graph", download) }
                { button("Saved graphs…", dispatch.click(ScreenAction::OpenDialog(Dialog::Gallery))) }
            }
            { icon_button("Dismiss", icon::CLOSE, true, dispatch.click(ScreenAction::Dismiss)) }
        </div>
    }
}
