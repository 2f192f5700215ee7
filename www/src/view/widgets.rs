//! Controls and marks that several panels use.

use chromacut::Color;
use chromacut::present::scene::Ink;
use web_sys::{HtmlInputElement, HtmlSelectElement};
use yew::prelude::*;

/// Each is a path on a 24 by 24 grid.
pub mod icon {
    pub const PLAY: &str = "M8 5.5v13l10.5-6.5z";
    pub const PAUSE: &str = "M8.5 6v12M15.5 6v12";
    pub const FIRST: &str = "M6.5 6v12M17 6l-6 6 6 6";
    pub const LAST: &str = "M17.5 6v12M7 6l6 6-6 6";
    pub const BACK: &str = "M14.5 6l-6 6 6 6";
    pub const FORWARD: &str = "M9.5 6l6 6-6 6";
    pub const DOWN: &str = "M7 10l5 5 5-5";
    pub const UNDO: &str = "M9 5L4.5 9.5 9 14M5 9.5h9.5a4.75 4.75 0 010 9.5H11";
    pub const REDO: &str = "M15 5l4.5 4.5L15 14M19 9.5H9.5a4.75 4.75 0 000 9.5H13";
    pub const PLUS: &str = "M12 6v12M6 12h12";
    pub const MINUS: &str = "M6 12h12";
    pub const CLOSE: &str = "M7 7l10 10M17 7L7 17";
    pub const PENCIL: &str = "M5 19l1-4L16.5 4.5l3 3L9 18zM14 7l3 3";
    pub const DOWNLOAD: &str = "M12 4v11M7.5 11l4.5 4.5 4.5-4.5M5 19.5h14";
    pub const BIN: &str = "M5 7h14M10 4h4M7 7l1 13h8l1-13";
    pub const SWAP: &str = "M8.5 19V5M5 8.5L8.5 5 12 8.5M15.5 5v14M12 15.5l3.5 3.5 3.5-3.5";
    pub const FIT: &str = "M5 9.5V5h4.5M14.5 5H19v4.5M19 14.5V19h-4.5M9.5 19H5v-4.5";
}

pub fn glyph(path: &'static str) -> Html {
    let fill = if path == icon::PLAY { "currentColor" } else { "none" };
    html! {
        <svg class="icon" viewBox="0 0 24 24" aria-hidden="true">
            <path d={path} {fill} />
        </svg>
    }
}

pub fn icon_button(
    label: &str,
    path: &'static str,
    enabled: bool,
    onclick: Callback<MouseEvent>,
) -> Html {
    // Not `disabled`, which would drop the keyboard's focus when a button runs out.
    let onclick = enabled.then_some(onclick);
    html! {
        <button
            class="square"
            aria-label={label.to_owned()}
            title={label.to_owned()}
            aria-disabled={(!enabled).then_some("true")}
            {onclick}
        >
            { glyph(path) }
        </button>
    }
}

pub fn button(label: &str, onclick: Callback<MouseEvent>) -> Html {
    html! {
        <button {onclick}>{ label }</button>
    }
}

/// A button that shows work going on, and stops it.
pub fn busy_button(label: &str, onclick: Callback<MouseEvent>) -> Html {
    html! {
        <button class="busy" {onclick}>{ label }</button>
    }
}

pub fn toggle(label: &str, pressed: bool, onclick: Callback<MouseEvent>) -> Html {
    html! {
        <button aria-pressed={pressed.to_string()} {onclick}>{ label }</button>
    }
}

#[derive(Properties, PartialEq)]
pub struct MenuProps {
    pub label: AttrValue,
    pub choices: Vec<String>,
    pub chosen: usize,
    pub onchoose: Callback<usize>,
    #[prop_or_default]
    pub style: Option<String>,
}

#[component]
pub fn Menu(MenuProps { label, choices, chosen, onchoose, style }: &MenuProps) -> Html {
    let node = use_node_ref();
    // The `selected` attribute loses its say once the user has chosen.
    let (select, chosen) = (node.clone(), *chosen as i32);
    let show = move || {
        select.cast::<HtmlSelectElement>().iter().for_each(|menu| menu.set_selected_index(chosen))
    };
    use_effect(show);
    // Also where the choice changes nothing here, as in a menu of actions.
    let redraw = use_force_update();
    let onchange = onchoose.reform(move |event: Event| {
        let index = event.target_unchecked_into::<HtmlSelectElement>().selected_index() as usize;
        redraw.force_update();
        index
    });
    html! {
        <select ref={node} aria-label={label} title={label} style={style.clone()} {onchange}>
            for choice in choices {
                <option>{ choice.as_str() }</option>
            }
        </select>
    }
}

pub fn typed(event: &Event) -> String {
    event.target_unchecked_into::<HtmlInputElement>().value()
}

pub fn color_style(color: Color) -> String {
    format!("background-color:{};color:{}", Ink::Color(color).css(), Ink::OnColor(color).css())
}

pub fn chips(colors: &[Color]) -> Html {
    const MOST: usize = 24;
    html! {
        <span class="chips">
            for &color in colors.iter().take(MOST) {
                <span class="chip" style={color_style(color)}>{ color }</span>
            }
            if colors.len() > MOST {
                { "…" }
            }
        </span>
    }
}

/// Stands before the reason.
pub fn mark(is_right: bool) -> Html {
    html! {
        <strong class={if is_right { "right" } else { "wrong" }}>
            { if is_right { "Right. " } else { "Not quite. " } }
        </strong>
    }
}

pub fn panel_heading(title: &str, detail: Html, tools: Html) -> Html {
    html! {
        <div class="heading">
            <h2>{ title }</h2>
            <span class="detail">{ detail }</span>
            { tools }
        </div>
    }
}

/// The list without the item if it has it, and else with it.
pub fn toggled<T: Clone + PartialEq>(list: &[T], item: T) -> Vec<T> {
    let others = list.iter().filter(|&other| *other != item).cloned();
    others.chain((!list.contains(&item)).then(|| item.clone())).collect()
}
