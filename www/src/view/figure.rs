//! A view that is drawn whole, just as an export has it. A click may choose something in it.

use super::dispatch::use_dispatch;
use super::drawing::draw;
use super::viewport::use_viewport;
use crate::state::{Action, PlaybackAction, Staged, State, View};
use chromacut::present::document::Edit;
use chromacut::present::explain::sweep::Growing;
use chromacut::present::plane::{Point, point};
use chromacut::present::scene::bags::Strip;
use chromacut::present::scene::chart::Chart;
use chromacut::present::view::Framing;
use yew::prelude::*;

pub fn view(staged: Staged) -> Html {
    html! {
        <Figure {staged} />
    }
}

#[derive(Properties, PartialEq)]
struct Props {
    staged: Staged,
}

#[component]
fn Figure(Props { staged }: &Props) -> Html {
    let viewport = use_viewport(point(860.0, 400.0));
    let notation = use_context().unwrap_or_default();
    let located = viewport.clone();
    let onclick = use_dispatch().with_latest(move |state, event: MouseEvent| {
        choice_at(state, located.locate(&event).x, located.size)
    });
    html! {
        <div
            class="drawing figure"
            ref={viewport.node}
            {onclick}
            role="img"
            aria-label={spoken(staged)}
        >
            if viewport.is_mounted {
                { draw(&staged.scene(&Framing { notation, ..Framing::whole(viewport.size) })) }
            }
        </div>
    }
}

fn choice_at(state: &State, x: f64, size: Point) -> Option<Action> {
    match state.view() {
        View::Growth if state.options.editable => {
            let problem = &state.document().problem;
            let chart = Chart { growing: Growing::Colors, problem, points: &[], size };
            Some(Edit::Colors(chart.value_under(x)).into())
        }
        View::Bags => {
            let shown = state.shown();
            let moment = shown.bag_moment()?;
            let node = Strip::new(moment, size).node_under(x)?;
            Some(PlaybackAction::Seek(moment.recording.step_of(node)).into())
        }
        _ => None,
    }
}

/// A screen reader hears where the run is, or a plot's numbers.
fn spoken(staged: &Staged) -> String {
    if let Some(moment) = staged.shown.bag_moment().filter(|_| staged.view.shows_run()) {
        return format!("Bag {} of {}", moment.done(), moment.plan().nodes().len());
    }
    let data = (staged.view.entry().data)(&staged.subject());
    let mut lines = data.lines();
    let header = lines.next().unwrap_or_default();
    let row = |line: &str| {
        let known = header.split(',').zip(line.split(',')).filter(|(_, cell)| !cell.is_empty());
        Vec::from_iter(known.map(|(name, cell)| format!("{name} {cell}"))).join(", ")
    };
    format!("{}. {}", staged.view.entry().title, Vec::from_iter(lines.map(row)).join("; "))
}
