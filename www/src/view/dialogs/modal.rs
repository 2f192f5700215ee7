//! The frame around a dialog, and the focus as it opens and closes.

use super::{bags, bounds, gallery, keys, lessons, readings, share};
use crate::state::{Dialog, ScreenAction, State};
use crate::view::dispatch::use_dispatch;
use crate::view::input::listen;
use crate::view::widgets::{icon, icon_button, panel_heading};
use wasm_bindgen::JsCast;
use web_sys::{HtmlDialogElement, HtmlElement};
use yew::prelude::*;

pub fn view(state: &State) -> Html {
    let (title, body) = match state.screen.dialog {
        Some(Dialog::Gallery) => ("Graphs", gallery::view()),
        Some(Dialog::Lessons) => ("Learn", lessons::view(state)),
        Some(Dialog::Share) => ("Share", share::view(state)),
        Some(Dialog::Bags) => ("Bags", bags::view(state)),
        Some(Dialog::Bounds) => ("Lower bounds", bounds::view(state)),
        Some(Dialog::Readings) => (readings::title(state), readings::view(state)),
        Some(Dialog::Keys) => ("Keys", keys::list()),
        None => ("", Html::default()),
    };
    html! {
        <Modal dialog={state.screen.dialog} {title} {body} />
    }
}

#[derive(Properties, PartialEq)]
struct Props {
    dialog: Option<Dialog>,
    title: &'static str,
    body: Html,
}

#[component]
fn Modal(&Props { dialog, title, ref body }: &Props) -> Html {
    let dispatch = use_dispatch();
    let node = use_node_ref();
    let by_pointer = use_mut_ref(|| false);
    let (shown, closing, pointer) = (node.clone(), dispatch.clone(), by_pointer.clone());
    let offers_lessons = dialog == Some(Dialog::Lessons);
    use_effect_with(dialog.is_some(), move |&open| {
        let dialog = shown.cast::<HtmlDialogElement>().filter(|_| open);
        let listeners = dialog.as_ref().map(|dialog| {
            let _ = dialog.show_modal();
            let (element, cancelling) = (dialog.clone(), closing.clone());
            // Escape tells the state at once, so that the next key is not taken for the dialog's.
            let cancel = listen(dialog, "cancel", move |_: &Event| {
                cancelling.send(ScreenAction::CloseDialog)
            });
            let close = listen(dialog, "close", move |_: &Event| {
                // The event is queued, so it may be that of the dialog before.
                if !element.open() {
                    closing.send(ScreenAction::CloseDialog);
                }
            });
            [cancel, close]
        });
        move || {
            drop(listeners);
            let Some(dialog) = dialog else { return };
            dialog.close();
            // Closing hands the focus back to the opener, where Space would open it again.
            let focused = dialog
                .owner_document()
                .and_then(|page| page.active_element())
                .filter(|_| pointer.take());
            let _ = focused.map(|opener| opener.unchecked_into::<HtmlElement>().blur());
            let screen = dialog.parent_element().filter(|_| offers_lessons);
            let lesson = screen.and_then(|screen| screen.query_selector("[data-lesson]").ok()?);
            let _ = lesson.map(|bar| bar.unchecked_into::<HtmlElement>().focus());
        }
    });
    let backdrop = node.clone();
    let onpointerdown = dispatch.maybe(move |event: PointerEvent| {
        by_pointer.replace(true);
        let is_outside = event.target().map(JsCast::unchecked_into) == backdrop.get();
        is_outside.then_some(ScreenAction::CloseDialog)
    });
    let close = icon_button("Close", icon::CLOSE, true, dispatch.click(ScreenAction::CloseDialog));
    let is_readings = dialog == Some(Dialog::Readings);
    let class =
        if is_readings { "readings".to_owned() } else { title.to_lowercase().replace(' ', "-") };
    html! {
        <dialog ref={node} aria-label={title} {class} {onpointerdown}>
            if dialog.is_some() {
                <div class="sheet">
                    { panel_heading(title, Html::default(), close) }
                    { body.clone() }
                </div>
            }
        </dialog>
    }
}
