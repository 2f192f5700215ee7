//! The drawing on which a part is circled, or parts are dragged together.

use super::hand::{Hand, neighbor_towards};
use crate::state::{PlaybackAction, Staged, State, View};
use crate::view::camera::direction;
use crate::view::dispatch::use_dispatch;
use crate::view::drawing::{draw, frame, items};
use crate::view::panning::{Stroke, use_panning};
use crate::view::viewport::use_viewport;
use crate::view::widgets::icon;
use chromacut::Vertex;
use chromacut::present::plane::{Point, point};
use chromacut::present::scene::dendrogram::Dendrogram;
use chromacut::present::scene::graph::{Lens, Part, whole_area};
use chromacut::present::scene::{Ink, Item, Segment, Shape};
use chromacut::present::view::{Framing, coloring, part, tree};
use yew::prelude::*;

pub fn view(state: &State, staged: Staged) -> Html {
    html! {
        <>
            <Divided
                staged={staged.clone()}
                placement={(state.editor.history.lineage(), state.editor.placements)}
                can_edit={state.options.editable}
                takes_wheel={!state.options.embedded}
            />
            if staged.view == View::Tree {
                <TreeOfMerges {staged} />
            }
        </>
    }
}

#[derive(Properties, PartialEq)]
struct Props {
    staged: Staged,
    /// Changes when the vertices have been placed afresh, and the view should fit them.
    placement: (u32, u32),
    can_edit: bool,
    takes_wheel: bool,
}

#[component]
fn Divided(&Props { ref staged, placement, can_edit, takes_wheel }: &Props) -> Html {
    let (dispatch, document, is_part) =
        (use_dispatch(), &staged.document, staged.view == View::Part);
    let (stroke, cursor, picked) =
        (use_state(Vec::new), use_state_eq(|| None), use_state_eq(|| None));
    // The last part that was made by hand here. Any other is brought into view.
    let by_hand = use_mut_ref(|| None::<Vec<Vertex>>);
    let inside = if is_part { part::inside(&staged.subject()).to_vec() } else { Vec::new() };
    let shown = use_mut_ref(Vec::new);
    if by_hand.borrow().as_ref() != Some(&inside) {
        shown.replace(inside);
    }
    let (whole, close_up) = (whole_area(document), coloring::close_up(document, &shown.borrow()));
    let subject = (placement, staged.view, close_up);
    let mut panning =
        use_panning(point(640.0, 360.0), subject, |_| close_up.unwrap_or(whole)).of(document);
    let lens = panning.lens();
    let in_graph = |vertex: &Vertex| *vertex < document.graph().vertex_count();
    let hand = Hand {
        dispatch,
        is_part,
        lens,
        picked: picked.clone(),
        by_hand,
        kept: use_mut_ref(Vec::new),
    };

    if can_edit {
        let (clicking, stroking, drawn) = (hand.clone(), hand.clone(), stroke.setter());
        panning.onclick = Some(Callback::from(move |at| clicking.choose(clicking.vertex_at(at))));
        panning.onstroke = Some(Callback::from(move |stroke: Stroke| {
            let is_taken = stroking.follow(&stroke);
            drawn.set(if is_taken && !stroke.is_over { stroke.points } else { Vec::new() });
            is_taken
        }));
    }
    let (points, keyed, leaving) = (document.drawn_points(), cursor.clone(), cursor.setter());
    let at_cursor = cursor.filter(in_graph);
    let onkeydown = move |event: KeyboardEvent| {
        match (direction(&event.key()), at_cursor) {
            _ if !can_edit || event.shift_key() || points.is_empty() => return,
            (Some(towards), Some(from)) => {
                keyed.set(neighbor_towards(&points, from, towards).or(Some(from)))
            }
            (None, Some(_)) if ["Enter", " "].contains(&event.key().as_str()) => {
                hand.choose(at_cursor)
            }
            // Until then, the arrows go on stepping through the run.
            (None, None) if event.key() == "Enter" => keyed.set(Some(0)),
            _ => return,
        }
        event.prevent_default();
    };

    let selected =
        Vec::from_iter(at_cursor.into_iter().chain(picked.filter(in_graph)).map(Part::Vertex));
    let is_mounted = panning.viewport.is_mounted;
    let picture = use_memo((staged.clone(), lens, selected, is_mounted), |(_, _, selected, _)| {
        let framing = Framing { selected, ..panning.framing() };
        let scene = || {
            if is_part {
                staged.scene(&framing)
            } else {
                tree::drawing(&staged.subject(), &framing)
            }
        };
        is_mounted.then(|| draw(&scene()))
    });
    let label = if can_edit {
        "Graph. Enter starts choosing: arrows move, and Enter chooses"
    } else {
        "Graph"
    };
    let layers = html! {
        <>{ (*picture).clone() }{ frame(lens.size, items(&trace(&stroke, lens, is_part))) }</>
    };
    html! {
        <div
            class={classes!("framed", "divided", can_edit.then_some("by-hand"))}
            {onkeydown}
            onfocusout={move |_| leaving.set(None)}
        >
            { panning.surface(label, takes_wheel, layers) }
            <div class="row zoom">
                if takes_wheel {
                    { panning.zoom_buttons() }
                }
                if panning.area() != whole {
                    { panning.show("Fit", icon::FIT, Some(whole)) }
                }
            </div>
            <p class="unseen" aria-live="polite">
                { at_cursor.map(|vertex| document.graph().label(vertex)).unwrap_or_default() }
            </p>
        </div>
    }
}

/// The loop so far, or the way from one part to another.
fn trace(stroke: &[Point], lens: Lens, is_loop: bool) -> Vec<Item> {
    let (Some(&first), Some(&last)) = (stroke.first(), stroke.last()) else { return Vec::new() };
    let line = |from, to| Segment::Line(lens.to_view(from), lens.to_view(to));
    let mut shapes = vec![Shape::path(vec![line(first, last)], Ink::Accent, 2.0).dashed()];
    let sides = stroke.windows(2).map(|side| line(side[0], side[1]));
    shapes.extend(is_loop.then(|| Shape::path(sides.collect(), Ink::Accent, 2.5)));
    vec![Item::fixed("stroke", shapes)]
}

#[derive(Properties, PartialEq)]
struct TreeProps {
    staged: Staged,
}

#[component]
fn TreeOfMerges(TreeProps { staged }: &TreeProps) -> Html {
    let viewport = use_viewport(point(640.0, 180.0));
    let (located, own) = (viewport.clone(), staged.clone());
    let onclick = use_dispatch().maybe(move |event: MouseEvent| {
        let drawn = Dendrogram::new(tree::merge(&own.subject())?, located.size)?;
        drawn.step_under(located.locate(&event)).map(PlaybackAction::Seek)
    });
    html! {
        <div
            class="drawing dendrogram"
            ref={viewport.node}
            role="img"
            aria-label="The tree of merges"
            {onclick}
        >
            if viewport.is_mounted {
                { draw(&tree::tree(&staged.subject(), viewport.size)) }
            }
        </div>
    }
}
