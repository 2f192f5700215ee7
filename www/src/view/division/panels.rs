//! The numbers of a part with its table, or the rows of a merge, and the buttons above the drawing.

use crate::state::{Action, GameAction, Panel, PlaybackAction, Staged, State, View};
use crate::view::dispatch::use_dispatch;
use crate::view::drawing::draw;
use crate::view::viewport::use_viewport;
use crate::view::widgets::{button, glyph, icon};
use crate::view::{table, why};
use chromacut::internal::dp::UNCOLORED;
use chromacut::present::document::Edit;
use chromacut::present::plane::point;
use chromacut::present::scene::{Scene, merge};
use chromacut::present::step::Step;
use chromacut::present::story::{Run, Sight};
use chromacut::present::view::part;
use chromacut::present::words::{grouped, plural};
use yew::prelude::*;

pub fn beside(state: &State) -> Html {
    let moment = state.moment().filter(|_| state.shows(Panel::Table));
    let is_arguing = state.game().is_some()
        || state.moment().is_some_and(|moment| moment.current_row().is_some());
    let shows_why = is_arguing && state.shows(Panel::Why) && !state.screen.presenting;
    let staged = state.staged(state.view());
    html! {
        if state.shows(Panel::Table) || shows_why {
            <div class={classes!("beside", shows_why.then_some("arguing"))}>
                if state.shows(Panel::Table) {
                    <Numbers
                        {staged}
                        can_edit={state.options.editable}
                        is_plain={state.screen.presenting || shows_why}
                        can_play_game={state.can_play_game() && state.shows(Panel::Why)}
                    />
                }
                if moment.is_some() {
                    { table::view(state) }
                }
                if shows_why {
                    { why::view(state) }
                }
            </div>
        }
    }
}

#[derive(Properties, PartialEq)]
struct Props {
    staged: Staged,
    can_edit: bool,
    /// Whether there is no room for more than the numbers.
    is_plain: bool,
    can_play_game: bool,
}

#[component]
fn Numbers(&Props { ref staged, can_edit, is_plain, can_play_game }: &Props) -> Html {
    let (dispatch, viewport) = (use_dispatch(), use_viewport(point(400.0, 300.0)));
    let scene = match staged.shown.sight() {
        Sight::Part(moment) => part::numbers(&staged.document, moment.run, viewport.size),
        Sight::Merge(merge) => merge::scene(merge, viewport.size),
        _ => Scene::default(),
    };
    let run = if let Run::Part(run) = &*staged.shown.run {
        Some(run).filter(|_| !is_plain)
    } else {
        None
    };
    let pruned = run
        .filter(|run| run.is_listed)
        .and_then(|run| run.rows())
        .map_or(0, |[all, kept]| all - kept);
    let sender = dispatch.clone();
    let watch = move |_| {
        sender.send(PlaybackAction::Seek(Step::Start));
        sender.send(PlaybackAction::Play(true));
    };
    let challenge = dispatch.with_latest(|state, _| {
        let moment = state.moment()?;
        Some(GameAction::Color(vec![
            UNCOLORED;
            moment.layout().right_endpoints(&moment.tables().cut).len()
        ]))
    });
    let stale = staged.shown.is_stale.then_some("stale");
    let spoken =
        scene.items.first().and_then(|tally| tally.known("data-counts")).map(str::to_owned);
    html! {
        <section
            class={classes!("panel", "numbers", staged.view.entry().name, stale)}
            aria-label="Counts"
        >
            <div
                class="drawing"
                ref={viewport.node}
                role="img"
                aria-label={format!("Counts: {}", spoken.unwrap_or_default())}
            >
                if viewport.is_mounted {
                    { draw(&scene) }
                }
            </div>
            if let Some((colors, outcome)) = run.and_then(part::with_more_colors).filter(|_| can_edit) {
                <p class="detail more">
                    { format!("With {colors} colors{outcome}") }
                    <button class="link" onclick={dispatch.on(move |_| Action::Colors(colors))}>
                        { format!("Try {colors} colors") }
                    </button>
                </p>
            }
            if pruned > 0 && can_edit {
                <div class="row">
                    <button class="primary" onclick={watch}>
                        { glyph(icon::PLAY) }
                        { format!("Watch the other {} go", grouped(pruned as u64)) }
                    </button>
                    if can_play_game {
                        { button("Try to beat it", challenge) }
                    }
                </div>
            }
        </section>
    }
}

/// What to do on the drawing, and the button that does it well.
pub fn tools(state: &State) -> Html {
    let things = plural(state.document().words().vertex);
    let (hint, label, edit) = match state.view() {
        View::Part => {
            let (staged, proposals) = (state.staged(View::Part), &state.findings.good_parts);
            let place = proposals.iter().position(|part| part == part::inside(&staged.subject()));
            let next = proposals.get(place.map_or(0, |place| (place + 1) % proposals.len()));
            (
                format!("drag around {things}, or click them"),
                "Find a good part",
                Edit::Part(next.cloned()),
            )
        }
        _ => ("drag one part onto another".to_owned(), "Best tree", Edit::Joins(Vec::new())),
    };
    html! {
        <Tools {hint} {label} {edit} />
    }
}

#[derive(Properties, PartialEq)]
struct ToolsProps {
    hint: String,
    label: &'static str,
    edit: Edit,
}

#[component]
fn Tools(ToolsProps { hint, label, edit }: &ToolsProps) -> Html {
    let dispatch = use_dispatch();
    html! {
        <div class="row dividing">
            <span class="detail">{ hint.as_str() }</span>
            { button(label, dispatch.click(edit.clone())) }
        </div>
    }
}
