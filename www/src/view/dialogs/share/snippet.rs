//! Text with a button that copies it.

use crate::browser::window;
use wasm_bindgen::JsCast;
use wasm_bindgen_futures::{JsFuture, spawn_local};
use web_sys::HtmlTextAreaElement;
use yew::prelude::*;

#[derive(Properties, PartialEq)]
pub struct SnippetProps {
    pub label: AttrValue,
    pub text: AttrValue,
    #[prop_or_default]
    pub copies_at_once: bool,
}

#[component]
pub fn Snippet(SnippetProps { label, text, copies_at_once }: &SnippetProps) -> Html {
    let (field, outcome) = (use_node_ref(), use_state(|| None::<(AttrValue, bool)>));
    let copy = {
        let (field, outcome, text) = (field.clone(), outcome.clone(), text.clone());
        move || {
            let (field, outcome, text) = (field.clone(), outcome.clone(), text.clone());
            spawn_local(async move {
                let clipboard = window().navigator().clipboard();
                // There is no clipboard on a page that is not secure.
                let copied = clipboard.is_object()
                    && JsFuture::from(clipboard.write_text(&text)).await.is_ok();
                if let Some(field) = field.get().filter(|_| !copied) {
                    field.unchecked_into::<HtmlTextAreaElement>().select();
                }
                outcome.set(Some((text, copied)));
            });
        }
    };
    let at_once = copies_at_once.then(|| copy.clone());
    use_effect_with((), move |()| at_once.iter().for_each(|copy| copy()));
    let status = outcome.as_ref().filter(|(copied, _)| copied == text);
    html! {
        <div class="snippet">
            <textarea ref={field} readonly=true aria-label={label} value={text} />
            <div>
                <button
                    class="primary"
                    aria-label={format!("Copy {}", label.to_lowercase())}
                    onclick={move |_| copy()}
                >
                    { "Copy" }
                </button>
                <span class="detail" role="status">
                    { status.map_or("", |(_, copied)| if *copied { "Copied" } else { "Press Ctrl+C" }) }
                </span>
            </div>
        </div>
    }
}
