//! The narration and the transport.

use super::dispatch::use_dispatch;
use super::widgets::{Menu, button, glyph, icon, icon_button};
use super::{math, scrubber};
use crate::state::{Action, Panel, PlaybackAction, STRIDES, ScreenAction, State, View};
use chromacut::present::course::{CourseProgress, LESSONS, Place};
use chromacut::present::step::Step;
use chromacut::present::story::Stride;
use yew::prelude::*;

const SPEEDS: [f64; 6] = [0.25, 0.5, 1.0, 2.0, 4.0, 8.0];

pub fn view(state: &State) -> Html {
    let has_narration = state.options.panels.contains(&Panel::Narration);
    let has_controls = state.shows(Panel::Controls) && !state.hides_answer();
    let sight = state.sight();
    html! {
        <footer class={classes!("footer", (!has_narration && !has_controls).then_some("unseen"))}>
            // Playback would flood a screen reader, so it hears only where the run comes to rest.
            <div
                class={classes!("narration", (!has_narration).then_some("unseen"))}
                aria-live={if state.playback.playing { "off" } else { "polite" }}
                aria-atomic="true"
                data-step={sight.step().to_string()}
                data-verdict={sight.verdict().filter(|_| !state.computation.is_stale())}
            >
                <p>{ math::sentence(&state.narration()) }</p>
            </div>
            if is_newcomer(state) {
                <Invitation />
            }
            if has_controls {
                <div class="transport">
                    <Buttons
                        stride={state.playback.stride}
                        is_playing={state.playback.playing}
                        can_go_back={state.can_go_back()}
                        can_go_on={state.can_go_on()}
                    />
                    { scrubber::view(state) }
                    <Settings
                        has_strides={state.view().shows_run() || state.options.embedded}
                        stride={state.playback.stride}
                        speed={state.playback.speed}
                        is_presenting={state.screen.presenting}
                    />
                </div>
            }
        </footer>
    }
}

/// Someone who has seen no lesson and has changed nothing.
fn is_newcomer(state: &State) -> bool {
    let is_own_screen = !state.options.embedded && !state.screen.presenting && state.quiz.is_none();
    is_own_screen
        && state.view() == View::Layout
        && *state.progress == CourseProgress::default()
        && !state.editor.history.can_undo()
}

#[component]
fn Invitation() -> Html {
    let start = use_dispatch().on(|_| Action::Learn(Some(Place::start(&LESSONS[0]))));
    html! {
        <button class="link newcomer" onclick={start}>{ "New here? Start with a map" }</button>
    }
}

#[derive(Properties, PartialEq)]
struct ButtonsProps {
    stride: Stride,
    is_playing: bool,
    can_go_back: bool,
    can_go_on: bool,
}

#[component]
fn Buttons(&ButtonsProps { stride, is_playing, can_go_back, can_go_on }: &ButtonsProps) -> Html {
    use PlaybackAction::{Next, Play, Previous, Seek};
    let dispatch = use_dispatch();
    let step =
        |label, path, enabled, action| icon_button(label, path, enabled, dispatch.click(action));
    html! {
        <div class="buttons">
            { step("To the start", icon::FIRST, can_go_back, Seek(Step::Start)) }
            { step("Step back", icon::BACK, can_go_back, Previous(stride)) }
            <button class="primary play" onclick={dispatch.click(Play(!is_playing))}>
                { glyph(if is_playing { icon::PAUSE } else { icon::PLAY }) }
                { if is_playing { "Pause" } else { "Play" } }
            </button>
            { step("Step forward", icon::FORWARD, can_go_on, Next(stride)) }
            { step("To the end", icon::LAST, can_go_on, Seek(Step::End)) }
        </div>
    }
}

#[derive(Properties, PartialEq)]
struct SettingsProps {
    has_strides: bool,
    stride: Stride,
    speed: f64,
    is_presenting: bool,
}

#[component]
fn Settings(props: &SettingsProps) -> Html {
    let dispatch = use_dispatch();
    let stride = STRIDES.iter().position(|&(_, stride)| stride == props.stride);
    let speed = SPEEDS.iter().position(|&speed| speed == props.speed);
    html! {
        <div class="buttons settings">
            if props.has_strides {
                <Menu
                    label="Step by"
                    choices={STRIDES.map(|(name, _)| format!("by {name}")).to_vec()}
                    chosen={stride.unwrap_or(0)}
                    onchoose={dispatch.on(|index: usize| PlaybackAction::Stride(STRIDES[index].1))}
                />
            }
            if props.is_presenting {
                { button("Exit", dispatch.click(ScreenAction::Present(false))) }
            } else {
                <Menu
                    label="Speed"
                    choices={SPEEDS.map(|speed| format!("{speed}×")).to_vec()}
                    chosen={speed.unwrap_or(0)}
                    onchoose={dispatch.on(|index: usize| PlaybackAction::Speed(SPEEDS[index]))}
                />
            }
        </div>
    }
}
