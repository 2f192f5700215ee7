//! A preview of the embed, and the HTML for it.

use super::slides::Slides;
use super::snippet::Snippet;
use crate::browser::address;
use crate::state::{Bookmark, Panel, STAGES, STRIDES, Stage};
use crate::view::widgets::toggled;
use chromacut::internal::graph::words::xml_escaped;
use chromacut::present::course::Place;
use chromacut::present::document::link;
use chromacut::present::scene::Theme;
use chromacut::present::step::Step;
use chromacut::present::story::Stride;
use yew::prelude::*;
use yew::virtual_dom::VTag;

const SWITCHES: [&str; 2] = ["autoplay", "editable"];

/// The names of the panels and switches that are on.
#[derive(Clone, PartialEq)]
pub struct Look(Vec<&'static str>);

impl Default for Look {
    fn default() -> Self {
        Self(
            Panel::ALL
                .iter()
                .filter(|(_, panel)| Panel::ON_A_SLIDE.contains(panel))
                .map(|&(name, _)| name)
                .collect(),
        )
    }
}

pub fn checkboxes(look: &UseStateHandle<Look>) -> Html {
    let checkbox = |name: &'static str| {
        let (handle, checked) = (look.clone(), look.0.contains(&name));
        let onchange = move |_| handle.set(Look(toggled(&handle.0, name)));
        html! {
            <label>
                <input type="checkbox" {checked} {onchange} />
                { name }
            </label>
        }
    };
    html! {
        <div class="row">
            { for Panel::ALL.map(|(name, _)| name).into_iter().chain(SWITCHES).map(checkbox) }
        </div>
    }
}

#[derive(Properties, PartialEq)]
pub struct EmbeddingProps {
    pub bookmark: Bookmark,
    pub stage: Stage,
    pub slides: Slides,
    pub look: Look,
}

#[component]
pub fn Embedding(EmbeddingProps { bookmark, stage, slides, look }: &EmbeddingProps) -> Html {
    let Bookmark { document, place, .. } = bookmark;
    let naming = use_memo(document.clone(), link::naming);
    // A lesson brings its own graphs and views.
    let has_own_graph = place.and_then(Place::page).is_none();
    let mut pairs = if has_own_graph { naming.to_vec() } else { Vec::new() };
    pairs.extend(place.iter().flat_map(|place| place.parameters()));
    pairs.extend(options(slides, look));
    let usual = if document.randomized.form.is_some() { Stage::Bags } else { Stage::Layout };
    let view = STAGES.iter().find(|choice| choice.1 == *stage && choice.1 != usual);
    pairs.extend(view.filter(|_| has_own_graph).map(|(name, _)| ("view", name.to_string())));
    let mut preview = VTag::new("chroma-cut");
    pairs.iter().for_each(|(name, value)| preview.add_attribute(name, value.clone()));
    preview.key = Some(slides.from.to_string().into());
    let attributes: String =
        pairs.iter().map(|(name, value)| format!(" {name}=\"{value}\"")).collect();
    let element =
        format!("<script src=\"chromacut.js\"></script>\n<chroma-cut{attributes}></chroma-cut>");
    let iframe = format!(
        "<iframe src=\"{}\" title=\"{}\" style=\"width:100%;aspect-ratio:16/9;border:0\"></iframe>",
        xml_escaped(&format!("{}#embed&{}", address(), link::fragment(&pairs))),
        xml_escaped(&document.title),
    );
    html! {
        <div>
            <>{ Html::from(preview) }</>
            <Snippet label="Element" text={element} />
            <Snippet label="Iframe" text={iframe} />
        </div>
    }
}

/// Only those that differ from the defaults.
fn options(slides: &Slides, look: &Look) -> Vec<(&'static str, String)> {
    let stride = STRIDES.iter().find(|choice| choice.1 == slides.stride && choice.1 != Stride::Row);
    let panels: Vec<_> =
        Panel::ALL.iter().map(|&(name, _)| name).filter(|name| look.0.contains(name)).collect();
    let options = [
        (slides.from != Step::Start).then(|| ("from", slides.from.to_string())),
        (slides.to != Step::End).then(|| ("to", slides.to.to_string())),
        stride.map(|(name, _)| ("stride", name.to_string())),
        (panels != Look::default().0).then(|| ("panels", panels.join(","))),
        slides
            .theme
            .map(|theme| ("theme", if theme == Theme::Dark { "dark" } else { "light" }.to_owned())),
    ];
    let switches = SWITCHES.into_iter().filter(|name| look.0.contains(name));
    options.into_iter().flatten().chain(switches.map(|name| (name, "true".to_owned()))).collect()
}
