//! "Your turn": the task, its controls, and the marking.

use crate::view::dispatch::{Dispatch, use_dispatch};
use crate::view::math;
use crate::view::widgets::{button, mark, typed};
use chromacut::present::course::{Move, Reply, Slider, Task, Visit, whole_number};
use chromacut::present::story::Sentence;
use yew::prelude::*;

#[derive(Properties, PartialEq)]
pub struct Props {
    pub visit: Visit,
    pub task: Task,
}

#[component]
pub fn TaskBox(Props { visit, task }: &Props) -> Html {
    let dispatch = use_dispatch();
    let knobs = visit.page().knobs.iter().zip(visit.knobs()).enumerate();
    let sliders = knobs
        .filter_map(|(index, (knob, &value))| Some(slider(index, knob.slider?, value, &dispatch)));
    let controls = match &task.reply {
        Reply::Numbers(labels) => html! {
            <Blanks labels={labels.clone()} given={visit.answer().unwrap_or_default().to_vec()} />
        },
        Reply::Choice(choices) => html! {
            <div class="row">
                for (index, choice) in (0..).zip(choices) {
                    <button
                        class="choice"
                        aria-label={choice.to_string()}
                        onclick={dispatch.click(Move::Answer(vec![index]))}
                    >
                        <span>{ math::sentence(choice) }</span>
                    </button>
                }
            </div>
        },
        Reply::Attempts => html! {
            <button class="link" onclick={dispatch.click(Move::Answer(Vec::new()))}>
                { "I give up: why not?" }
            </button>
        },
        Reply::Moves => Html::default(),
    };
    html! {
        <div class="task">
            <p>
                <strong>{ "Your turn. " }</strong>
                { math::sentence(&task.prompt) }
            </p>
            <div class="sliders">{ for sliders }</div>
            { controls }
            <p role="status">
                if let Some(feedback) = &task.feedback {
                    { feedback.is_right.map(mark) }
                    { math::sentence(&feedback.text) }
                }
            </p>
        </div>
    }
}

fn slider(knob: usize, slider: Slider, value: u8, dispatch: &Dispatch) -> Html {
    let label = Sentence::marked_up(slider.label);
    let oninput = dispatch.maybe(move |event: InputEvent| {
        Some(Move::Slide { knob, value: typed(&event).parse().ok()? })
    });
    html! {
        <label>
            <span>{ math::sentence(&label) }</span>
            <input
                type="range"
                aria-label={label.to_string()}
                min={slider.least.to_string()}
                max={slider.most.to_string()}
                value={value.to_string()}
                {oninput}
            />
            <b>{ value }</b>
        </label>
    }
}

#[derive(Properties, PartialEq)]
struct BlanksProps {
    labels: Vec<Sentence>,
    /// The answer from an earlier visit, if there is one.
    given: Vec<i64>,
}

/// Not a form, which a sandboxed frame may not submit.
#[component]
fn Blanks(BlanksProps { labels, given }: &BlanksProps) -> Html {
    let dispatch = use_dispatch();
    let drafts = use_mut_ref(|| {
        let earlier = |index: usize| given.get(index).map(i64::to_string).unwrap_or_default();
        Vec::from_iter((0..labels.len()).map(earlier))
    });
    let is_incomplete = use_state_eq(|| false);
    let check = {
        let (drafts, is_incomplete) = (drafts.clone(), is_incomplete.setter());
        Callback::from(move |()| {
            let numbers: Option<Vec<_>> =
                drafts.borrow().iter().map(|text| whole_number(text)).collect();
            is_incomplete.set(numbers.is_none());
            dispatch.send(numbers.map_or(Move::Withdraw, Move::Answer));
        })
    };
    let blank = |(index, label): (usize, &Sentence)| {
        let (typing, check) = (drafts.clone(), check.clone());
        let onkeydown = move |event: KeyboardEvent| {
            if event.key() == "Enter" {
                check.emit(());
            }
        };
        html! {
            <label>
                <span>{ math::sentence(label) }</span>
                // A phone's numeric keypad may have no minus sign.
                <input
                    aria-label={format!("Your answer: {label}")}
                    autocomplete="off"
                    value={drafts.borrow()[index].clone()}
                    oninput={move |event: InputEvent| typing.borrow_mut()[index] = typed(&event)}
                    {onkeydown}
                />
            </label>
        }
    };
    html! {
        <div class="row blanks">
            { for labels.iter().enumerate().map(blank) }
            { button("Check", check.reform(|_| ())) }
            if *is_incomplete {
                <span class="fault" role="alert">{ "Each box takes a whole number." }</span>
            }
        </div>
    }
}
