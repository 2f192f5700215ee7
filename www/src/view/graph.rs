//! The drawing with the run's cut on it, and the small panel that has either it or the line. They only
//! show: edits are made on the board.

use super::answer::fade;
use super::dispatch::use_dispatch;
use super::line;
use super::panning::use_panning;
use super::widgets::{button, icon, panel_heading};
use crate::state::{EditorAction, Staged, State, View};
use chromacut::internal::constructions::Instance;
use chromacut::present::plane::point;
use chromacut::present::scene::graph::whole_area;
use chromacut::present::scene::instance;
use chromacut::present::view::Framing;
use std::rc::Rc;
use yew::prelude::*;

/// The small panel.
pub fn view(state: &State) -> Html {
    let (title, body) = match state.view().counterpart() {
        View::Layout => ("Line", line::view(state)),
        _ if state.document().map().is_some() => ("Map", drawing(state)),
        _ => ("Graph", drawing(state)),
    };
    html! {
        <SmallPanel {title} {body} offers_board={state.options.editable} />
    }
}

#[derive(Properties, PartialEq)]
struct SmallPanelProps {
    title: &'static str,
    body: Html,
    offers_board: bool,
}

#[component]
fn SmallPanel(&SmallPanelProps { title, ref body, offers_board }: &SmallPanelProps) -> Html {
    let dispatch = use_dispatch();
    let draw = offers_board.then(|| button("Draw", dispatch.click(EditorAction::Open(true))));
    html! {
        <section class="panel graph" aria-label={title}>
            { panel_heading(title, Html::default(), draw.unwrap_or_default()) }
            { body.clone() }
        </section>
    }
}

pub fn drawing(state: &State) -> Html {
    let instance = state.sources.instance_of(state.document());
    let points = state.document().points.as_ref();
    html! {
        <Drawing
            staged={state.staged(View::Drawing)}
            instance={instance.filter(|instance| points == Some(&instance.points)).cloned()}
            placement={(state.editor.history.lineage(), state.editor.placements)}
            takes_wheel={!state.options.embedded}
            fade={if state.view() == View::Drawing { fade::view(state) } else { Html::default() }}
        />
    }
}

#[derive(Properties, PartialEq)]
struct Props {
    staged: Staged,
    /// The construction that the document is, whose parts have names.
    instance: Option<Rc<Instance>>,
    /// Changes when the vertices have been placed afresh, and the view should fit them.
    placement: (u32, u32),
    takes_wheel: bool,
    fade: Html,
}

#[component]
fn Drawing(props: &Props) -> Html {
    let document = &props.staged.document;
    let instance = props.instance.as_deref();
    let whole = instance.map_or_else(|| whole_area(document), instance::whole_area);
    let panning = use_panning(point(320.0, 180.0), props.placement, |_| whole).of(document);
    let names = instance.map(|instance| instance::names(instance, panning.lens()));
    let framing = Framing { names: &names.unwrap_or_default(), ..panning.framing() };
    html! {
        <div class="framed">
            { panning.surface("Graph", props.takes_wheel, panning.picture(|| props.staged.scene(&framing))) }
            { props.fade.clone() }
            if panning.area() != whole {
                { panning.show("Fit", icon::FIT, None) }
            }
        </div>
    }
}
