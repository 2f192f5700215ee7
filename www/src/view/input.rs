//! Input that belongs to no one panel: keys, focus, dropped files and full screen.

use super::dispatch::Dispatch;
use crate::browser::{attempt, files, window};
use crate::state::{Press, ScreenAction};
use gloo_events::{EventListener, EventListenerOptions};
use std::cell::Cell;
use std::rc::Rc;
use wasm_bindgen::JsCast;
use web_sys::{ClipboardEvent, Element, EventTarget, FileList, HtmlElement};
use yew::prelude::*;

/// The id of the hidden field by which a file is chosen.
pub const FILE_CHOOSER: &str = "chromacut-file";
const TEXT_FIELDS: &str = "textarea, input:not([type=file], [type=checkbox])";

/// A listener that may prevent the default.
pub fn listen<E: JsCast>(
    target: &EventTarget,
    name: &'static str,
    mut handle: impl FnMut(&E) + 'static,
) -> EventListener {
    let options = EventListenerOptions::enable_prevent_default();
    EventListener::new_with_options(target, name, options, move |event| {
        handle(event.unchecked_ref())
    })
}

/// Whether an event began in an element that matches the selector.
pub fn is_within(event: &Event, selector: &str) -> bool {
    elements_around(event).any(|element| element.matches(selector) == Ok(true))
}

/// Its value on the event's target, or on the nearest element around that.
pub fn attribute_around(event: &Event, name: &str) -> Option<String> {
    elements_around(event).find_map(|element| element.get_attribute(name))
}

fn elements_around(event: &Event) -> impl Iterator<Item = Element> {
    // The path outlasts a redraw by an earlier listener, which may have detached the target.
    // It is followed up to the first thing that is no element, such as an embed's shadow root.
    event.composed_path().into_iter().map_while(|target| target.dyn_into::<Element>().ok())
}

#[hook]
pub fn use_global_input(root: &NodeRef, dispatch: &Dispatch, is_presenting: bool) {
    let node = root.clone();
    let dispatch = dispatch.clone();
    use_effect_with((), move |()| {
        let is_embedded = dispatch.latest().options.embedded;
        let listeners = node.cast::<HtmlElement>().map(|root| {
            let (clicked_menu, noting) = clicked_menu(&root);
            let mut listeners = vec![keys(&root, &dispatch, is_embedded, clicked_menu)];
            listeners.extend(noting);
            listeners.extend(release_focus(&root, is_embedded));
            if !is_embedded {
                listeners.extend(page_input(&dispatch));
            }
            listeners
        });
        move || drop(listeners)
    });
    let node = root.clone();
    use_effect_with(is_presenting, move |&presenting| {
        let (Some(root), Some(document)) = (node.cast::<Element>(), window().document()) else {
            return;
        };
        match presenting {
            // Where full screen is refused, the window is filled instead.
            true => attempt(&root, "requestFullscreen"),
            false if document.fullscreen_element() == Some(root) => {
                attempt(&document, "exitFullscreen")
            }
            false => {}
        }
    });
}

/// Whether the menu that has the focus got it from a pointer, and the listeners that keep that true.
fn clicked_menu(root: &HtmlElement) -> (Rc<Cell<bool>>, [EventListener; 2]) {
    let is_clicked = Rc::new(Cell::new(false));
    let (pressed, left) = (is_clicked.clone(), is_clicked.clone());
    let press =
        listen(root, "pointerdown", move |event: &Event| pressed.set(is_within(event, "select")));
    let tab = listen(root, "keyup", move |event: &KeyboardEvent| {
        left.set(left.get() && event.key() != "Tab")
    });
    (is_clicked, [press, tab])
}

/// An embed hears keys only while the focus is inside it.
fn keys(
    root: &HtmlElement,
    dispatch: &Dispatch,
    is_embedded: bool,
    clicked_menu: Rc<Cell<bool>>,
) -> EventListener {
    // Above the element on which yew listens, so that a drawing's own keys come first.
    let target =
        if is_embedded { root.get_root_node().into() } else { EventTarget::from(window()) };
    let (dispatch, root) = (dispatch.clone(), root.clone());
    listen(&target, "keydown", move |event: &KeyboardEvent| {
        let (key, command) = (event.key(), event.ctrl_key() || event.meta_key());
        // A clicker sends the page keys, or else arrows. No closed menu may take them for itself.
        let is_page_key = key.starts_with("Page") && !is_within(event, "textarea");
        let is_clicker = is_page_key || (key.starts_with("Arrow") && clicked_menu.get());
        let is_on_menu = is_within(event, "select");
        // The focus leaves a dialog when the control that had it goes.
        let has_dialog = root.query_selector("dialog[open]").is_ok_and(|found| found.is_some());
        let is_the_controls = (is_within(event, TEXT_FIELDS) && !is_page_key)
            || has_dialog
            || (is_on_menu && !command && !is_clicker)
            || (is_within(event, "button, a, summary, input") && (key == " " || key == "Enter"));
        if event.default_prevented() || is_the_controls {
            return event.stop_propagation();
        }
        // Also where there is no step left to take.
        if is_on_menu && is_clicker {
            event.prevent_default();
        }
        let press = Press { key: &key, shift: event.shift_key(), command };
        if let Some(action) = dispatch.latest().action_for(press).filter(|_| !event.alt_key()) {
            event.prevent_default();
            event.stop_propagation();
            dispatch.send(action);
        }
    })
}

/// After a click the keys go on stepping: the page's own, or those of the deck around an embed.
fn release_focus(root: &HtmlElement, embedded: bool) -> Vec<EventListener> {
    let by_pointer = Rc::new(Cell::new(false));
    let note = |name, pointer: bool| {
        let by_pointer = by_pointer.clone();
        listen(root, name, move |_: &Event| by_pointer.set(pointer))
    };
    let release = |name: &'static str| {
        let (root, by_pointer) = (root.clone(), by_pointer.clone());
        listen(&root.clone(), name, move |event: &Event| {
            let keeps = if name == "change" {
                TEXT_FIELDS.into()
            } else {
                format!("{TEXT_FIELDS}, select, label, .explained, .easel, .inspector")
            };
            if by_pointer.get() && !is_within(event, &keeps) && !is_within(event, "dialog") {
                let focused = root
                    .query_selector(":focus")
                    .ok()
                    .flatten()
                    .map(JsCast::unchecked_into::<HtmlElement>);
                // The click may have opened the board, or a field to type in.
                let opened = format!("{TEXT_FIELDS}, .easel .drawing");
                if focused.as_ref().is_some_and(|focused| focused.matches(&opened) == Ok(true)) {
                    return;
                }
                let _ = focused.map(|focused| focused.blur());
                let _ = embedded.then(|| root.blur());
            }
        })
    };
    vec![
        note("pointerdown", true),
        note("keydown", false),
        release("pointerup"),
        release("click"),
        release("change"),
    ]
}

fn page_input(dispatch: &Dispatch) -> Vec<EventListener> {
    let on = |name, handle: fn(&Dispatch, &Event)| {
        let dispatch = dispatch.clone();
        listen(&window(), name, move |event| handle(&dispatch, event))
    };
    vec![
        on("dragover", |_, event| drop(accept_files(event.unchecked_ref()))),
        on("drop", |dispatch, event| open(dispatch, accept_files(event.unchecked_ref()))),
        on("paste", |dispatch, event| paste(dispatch, event.unchecked_ref())),
        on("fullscreenchange", |dispatch, _| {
            if window().document().is_some_and(|page| page.fullscreen_element().is_none()) {
                dispatch.send(ScreenAction::Present(false));
            }
        }),
    ]
}

/// Keeps the browser from opening dragged files itself, and returns them once they are dropped.
fn accept_files(event: &DragEvent) -> Option<FileList> {
    let data = event.data_transfer().filter(|data| data.types().includes(&"Files".into(), 0))?;
    event.prevent_default();
    data.files()
}

/// Asks the user for a file.
pub fn choose_file() {
    let chooser = window().document().and_then(|page| page.get_element_by_id(FILE_CHOOSER));
    chooser.iter().for_each(|chooser| chooser.unchecked_ref::<HtmlElement>().click());
}

/// Opens the first of the files.
pub fn open(dispatch: &Dispatch, files: Option<FileList>) {
    let dispatch = dispatch.clone();
    files::open_first(files, move |action| dispatch.send(action));
}

fn paste(dispatch: &Dispatch, event: &ClipboardEvent) {
    let Some(data) = event.clipboard_data().filter(|_| !is_within(event, TEXT_FIELDS)) else {
        return;
    };
    let text = data.get_data("text/plain").unwrap_or_default();
    // Beside copied cells, a spreadsheet puts a picture of them. Beside a copied file is its name.
    let is_copied_file = data.files().and_then(|files| files.get(0)).is_some_and(|file| {
        !file.type_().starts_with("image/") || text.trim().ends_with(&file.name())
    });
    if text.trim().is_empty() || is_copied_file {
        open(dispatch, data.files());
    } else {
        dispatch.send(files::opening("Pasted graph".into(), text.into_bytes()));
    }
}
