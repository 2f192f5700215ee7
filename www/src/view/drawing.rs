//! A scene as live SVG.

use chromacut::present::plane::Point;
use chromacut::present::scene::svg::{self, number};
use chromacut::present::scene::{Ink, Item, Motion, Scene, Shape, live};
use yew::prelude::*;
use yew::virtual_dom::{VList, VTag};

pub fn draw(scene: &Scene) -> Html {
    frame(scene.size, items(&scene.items))
}

pub fn frame(size: Point, content: Html) -> Html {
    html! {
        <svg
            class="scene"
            viewBox={format!("0 0 {} {}", number(size.x), number(size.y))}
            aria-hidden="true"
        >
            { content }
        </svg>
    }
}

/// Up to so many vertices or edges are built element by element. Markup is several times quicker.
const FEW: usize = 40;

pub fn items(items: &[Item]) -> Html {
    let is_still_edge = |item: &Item| {
        item.known("data-edge").is_some()
            && item.motion == Motion::Still
            && item.at == Point::default()
    };
    // A timetable's cards do not count, since they change under the pointer.
    let has_few_vertices = items.iter().filter(|item| item.is_disc()).count() <= FEW;
    let mut children = Vec::new();
    for run in items.chunk_by(|one, other| is_still_edge(one) && is_still_edge(other)) {
        if run.len() > FEW {
            let mut edges = VTag::new("g");
            edges.key = Some(format!("edges from {}", run[0].key).into());
            edges.add_child(grouped(&live::groups(run)));
            children.push(edges.into());
        } else {
            children.extend(run.iter().map(|one| item(one, has_few_vertices)));
        }
    }
    VList::with_children(children, None).into()
}

/// In one group, since yew moves each top node of it into place by itself.
fn grouped(markup: &str) -> Html {
    Html::from_html_unchecked(["<g>", markup, "</g>"].concat().into())
}

fn item(item: &Item, has_few_vertices: bool) -> Html {
    let (class, from, delay) = match item.motion {
        Motion::Still => (None, Point::default(), 0.0),
        Motion::Glide => (Some("glide"), Point::default(), 0.0),
        Motion::Enter(from, delay) | Motion::Slide(from, delay) => {
            (Some(if from == Point::default() { "enter" } else { "enter travels" }), from, delay)
        }
        Motion::Leave(from, delay) => (Some("leave"), from, delay),
        Motion::Fold => (Some("fold"), Point::default(), 0.0),
        Motion::Flash(delay) => (Some("flash"), Point::default(), delay),
    };
    // Not the `translate` property, which Chromium drops from an SVG group while it animates.
    let at = format!("{}px,{}px", number(item.at.x), number(item.at.y));
    let mut style = format!("transform:translate({at})");
    if !matches!(item.motion, Motion::Still | Motion::Glide) {
        let opacity = if matches!(item.motion, Motion::Slide(..)) { 1 } else { 0 };
        style += &format!(
            ";--at:{at};--from:{}px,{}px;--delay:{delay};--opacity:{opacity}",
            number(from.x),
            number(from.y)
        );
    }
    let mut group = VTag::new("g");
    group.key = Some(item.key.as_str().into());
    group.add_attribute("style", style);
    class.into_iter().for_each(|class| group.add_attribute("class", class));
    item.facts.iter().for_each(|(name, value)| group.add_attribute(name, value.clone()));
    group.add_children(item.hint.iter().map(|hint| {
        html! {
            <title>{ hint.as_str() }</title>
        }
    }));
    // Markup is replaced whole. That would end a glide, and a finger's hold on a vertex.
    let may_be_held = has_few_vertices && item.known("data-vertex").is_some();
    if item.motion == Motion::Glide || may_be_held {
        group.add_children(item.shapes.iter().map(shape));
    } else {
        group.add_child(grouped(&live::markup(&item.shapes)));
    }
    group.into()
}

fn shape(shape: &Shape) -> Html {
    let element = svg::element(shape, &Ink::css);
    let mut tag = VTag::new(element.tag);
    element.attributes.into_iter().for_each(|(name, value)| tag.add_attribute(name, value));
    tag.add_children(element.text.map(Html::from));
    tag.into()
}
