//! The attributes of an embed, and a live preview of it.

use super::slides::{SWITCHES, Slides};
use crate::state::{Bookmark, Panel, STRIDES, View};
use chromacut::present::course::Place;
use chromacut::present::document::link;
use chromacut::present::scene::Theme;
use chromacut::present::step::Step;
use chromacut::present::story::Stride;
use yew::prelude::*;
use yew::virtual_dom::VTag;

pub type Attributes = Vec<(&'static str, String)>;

/// Only those that differ from the defaults.
pub fn attributes(
    Bookmark { document, view, why_not, place, .. }: &Bookmark,
    slides: &Slides,
) -> Attributes {
    let theme = slides.theme.map(|theme| if theme == Theme::Dark { "dark" } else { "light" });
    let theme = theme.map(|name| ("theme", name.to_owned()));
    let of_place = place.iter().flat_map(|place| place.parameters());
    // A lesson brings its own graphs and views.
    if place.and_then(Place::page).is_some() {
        return of_place.chain(theme).collect();
    }
    // An embed has no header to ask "Why not?" in, so it asks about those colors.
    let (document, view) = match why_not {
        Some(colors) => {
            (&document.clone().with_colors_near(*colors), Some(View::Coloring.entry().name))
        }
        None => (document, *view),
    };
    let stride = STRIDES.iter().find(|choice| choice.1 == slides.stride && choice.1 != Stride::Row);
    let panels = Vec::from_iter(slides.panels().into_iter().map(Panel::name));
    let options = [
        (slides.from != Step::Start).then(|| ("from", slides.from.to_string())),
        (slides.to != Step::End).then(|| ("to", slides.to.to_string())),
        stride.map(|(name, _)| ("stride", name.to_string())),
        (slides.panels() != Panel::ON_A_SLIDE).then(|| ("panels", panels.join(","))),
        view.map(|name| ("view", name.to_owned())),
        theme,
    ];
    let switches = SWITCHES.into_iter().filter(|name| slides.ticked.contains(name));
    let mut pairs = link::naming(document);
    pairs.extend(of_place.chain(options.into_iter().flatten()));
    pairs.extend(switches.map(|name| (name, "true".to_owned())));
    pairs
}

pub fn preview(attributes: &Attributes, from: Step) -> Html {
    let mut element = VTag::new("chroma-cut");
    attributes.iter().for_each(|(name, value)| element.add_attribute(name, value.clone()));
    // Shrunk to a preview, its buttons are too small to press.
    element.add_attribute("inert", "");
    // A new element opens at its first step.
    element.key = Some(from.to_string().into());
    element.into()
}
