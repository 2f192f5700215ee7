//! The run as a bar: a part for each vertex, and within it one for each phase.

use super::dispatch::use_dispatch;
use super::viewport::use_viewport;
use crate::state::{PlaybackAction, Shown, State};
use chromacut::present::plane::point;
use chromacut::present::scene::{SMALLEST_TEXT, text_width};
use chromacut::present::step::{Phase, Step};
use chromacut::present::story::Run;
use yew::prelude::*;

/// It shows the transport's step, even while another cut is previewed.
pub fn view(state: &State) -> Html {
    html! {
        <Scrubber shown={state.computation.shown_at(state.step())} />
    }
}

#[derive(Properties, PartialEq)]
struct Props {
    shown: Shown,
}

#[component]
fn Scrubber(Props { shown }: &Props) -> Html {
    let dispatch = use_dispatch();
    let viewport = use_viewport(point(900.0, 40.0));
    let dragging = use_mut_ref(|| false);
    let timeline = shown.run.timeline();
    let step = shown.step;
    let layout = shown.run.problem().layout();
    let position = timeline.position(step);
    let vertices = timeline.0.vertices();
    let is_line = matches!(*shown.run, Run::Rows(_) | Run::Sums(_));
    let room = viewport.size.x / vertices.max(1) as f64;
    let has_rows = shown.moment().is_some();
    let phases = match shown.run.problem().pruning() {
        _ if room < 48.0 || !is_line => 1,
        pruning if pruning.eliminates() && has_rows => 3,
        _ => 2,
    };

    // Names that would all be cut short tell nothing, so then the cut's number stands for them.
    let fits = |vertex| text_width(layout.graph().label(vertex), SMALLEST_TEXT) + 6.0 <= room;
    let has_names = is_line && room >= 22.0 && layout.graph().vertices().all(fits);
    let has_phases = has_rows
        && layout
            .graph()
            .vertices()
            .all(|vertex| text_width(layout.graph().label(vertex), SMALLEST_TEXT) + 80.0 <= room);

    let seek = |starts: bool| {
        let (viewport, dragging) = (viewport.clone(), dragging.clone());
        dispatch.with_latest(move |state, event: PointerEvent| {
            if starts && event.button() == 0 {
                viewport.capture(&event);
                dragging.replace(true);
            }
            let position = viewport.locate(&event).x / viewport.size.x;
            let timeline = state.computation.timeline();
            dragging.borrow().then(|| PlaybackAction::Seek(timeline.at_position(position)))
        })
    };
    let (onpointerdown, onpointermove) = (seek(true), seek(false));
    let onlostpointercapture = move |_| *dragging.borrow_mut() = false;
    let bar = |filled: f64| {
        html! {
            <i style={format!("--filled:{:.1}%", 100.0 * filled.clamp(0.0, 1.0))} />
        }
    };
    let part = |place: usize| {
        let phase = match step {
            Step::At(cut, phase) if cut == place + 1 && has_phases => match phase {
                Phase::Extend => ": extend",
                Phase::Project => ": project",
                Phase::Row(_) | Phase::Done => ": reduce",
            },
            _ => "",
        };
        let filled = (position * vertices as f64 - place as f64) * f64::from(phases);
        html! {
            <div
                class={classes!("part", (step.cut(usize::MAX) == place + 1).then_some("current"))}
            >
                <div>
                    for phase in 0..phases {
                        { bar(filled - f64::from(phase)) }
                    }
                </div>
                if has_names {
                    <span>{ layout.graph().label(layout.order()[place]) }{ phase }</span>
                }
            </div>
        }
    };
    let cut = step.cut(timeline.0.last_cut());
    let whereabouts = match (&*shown.run, step) {
        (Run::Part(run), Step::At(_, Phase::Row(row))) => {
            format!("row {} of {}", row + 1, run.rows().unwrap_or_default()[0])
        }
        (Run::Part(_), _) => "the rows of the part".to_owned(),
        (Run::Tree(_), _) => format!("merge {cut} of {vertices}"),
        _ => format!("cut {cut} of {vertices}"),
    };
    html! {
        <div
            class="scrubber"
            ref={viewport.node}
            role="slider"
            tabindex="0"
            aria-label="Position in the run"
            aria-valuemin="0"
            aria-valuemax={vertices.to_string()}
            aria-valuenow={cut.to_string()}
            aria-valuetext={whereabouts.clone()}
            {onpointerdown}
            {onpointermove}
            {onlostpointercapture}
        >
            if room >= 12.0 && vertices > 0 {
                for place in 0..vertices {
                    { part(place) }
                }
            } else {
                <div class="part">
                    <div>{ bar(position) }</div>
                </div>
            }
            if !has_names || vertices == 0 {
                <span class="whereabouts">{ whereabouts }</span>
            }
        </div>
    }
}
