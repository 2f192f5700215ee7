//! The bar above the panels: a lesson's text or question, and the way on.

use super::dispatch::use_dispatch;
use super::math;
use super::widgets::{button, icon, icon_button, typed};
use crate::state::{Action, Asking, CourseAction, Message, ScreenAction, State};
use chromacut::present::course::{Answer, Marking, Place, Topic};
use yew::prelude::*;

const UNFIT: &str = "The question does not fit what you changed. Reset the page to see it.";
const NOTHING_TO_ASK: &str = "There is nothing to ask. Questions need Reduce, and a cut of 1 to 12 \
    edges: try Best order, or a smaller graph.";

/// The class that hides what would give an answer away.
pub fn veil(topic: Topic) -> Option<&'static str> {
    match topic {
        Topic::Crossing | Topic::Bound => Some("hushed veiled"),
        Topic::Survival => Some("hushed"),
        Topic::Order => None,
    }
}

/// Nothing, outside the course.
pub fn view(state: &State) -> Html {
    let Some(course) = &state.course else { return Html::default() };
    html! {
        <LessonBar
            place={course.place}
            next={state.next_place()}
            asking={course.asking.clone()}
            marking={course.marking.clone()}
            has_strayed={course.has_strayed(state.document())}
            is_embedded={state.options.embedded}
        />
    }
}

#[derive(Properties, PartialEq)]
struct Props {
    place: Place,
    next: Option<Place>,
    asking: Asking,
    marking: Option<Marking>,
    has_strayed: bool,
    is_embedded: bool,
}

#[component]
fn LessonBar(props: &Props) -> Html {
    let &Props { place, next, is_embedded, .. } = props;
    let dispatch = use_dispatch();
    let node = use_node_ref();
    use_effect_with((node.clone(), place), |(node, _)| {
        if let Some(screen) = node.get().and_then(|bar| bar.parent_element()) {
            screen.set_scroll_top(0);
        }
    });
    let text = match (&props.asking, place.page()) {
        (Asking::Question(question), _) => math::sentence(&question.prompt()),
        (_, Some(page)) if page.topic.is_none() => math::sentence(&page.sentence()),
        (Asking::Waiting, _) => "…".into(),
        (Asking::Nothing, Some(_)) => UNFIT.into(),
        (Asking::Nothing, None) => NOTHING_TO_ASK.into(),
    };
    let (heading, progress) = match place.number() {
        Some(number) => (
            format!("{number}. {}", place.lesson.title),
            format!("{} of {}", place.index + 1, place.lesson.pages.len()),
        ),
        None => (place.lesson.title.to_owned(), format!("question {}", place.index + 1)),
    };
    let go = |to| dispatch.on(move |_| Action::Learn(to));
    let onward = match next {
        Some(next) if next.index == 0 => "Next lesson",
        None if !is_embedded => "Finish",
        _ => "Next",
    };
    let previous = place.previous();
    let is_stuck = next.is_none() && is_embedded;
    html! {
        <section
            class="lesson"
            ref={node}
            tabindex="-1"
            aria-label="Lesson"
            data-lesson={place.fragment()}
        >
            <div class="place">
                <h2>{ heading }</h2>
                <span class="detail">{ progress }</span>
            </div>
            <div class="telling">
                <div class="row">
                    <p aria-live="polite">{ text }</p>
                    if let Asking::Question(question) = &props.asking {
                        <Reply key={place.fragment()} topic={question.topic()} />
                    }
                </div>
                <p role="status">
                    if let Some(marking) = &props.marking {
                        <strong class={if marking.is_right { "right" } else { "wrong" }}>
                            { if marking.is_right { "Right." } else { "Not quite." } }
                        </strong>
                        { " " }
                        { math::sentence(&marking.explanation) }
                    }
                </p>
            </div>
            <div class="buttons">
                if props.has_strayed {
                    { button("Reset", go(Some(place))) }
                }
                { icon_button("Previous page", icon::BACK, previous.is_some(), go(previous)) }
                <button
                    class={classes!("onward", (!is_stuck).then_some("primary"))}
                    aria-disabled={is_stuck.then_some("true")}
                    onclick={(!is_stuck).then(|| go(next))}
                >
                    { onward }
                </button>
                if !is_embedded {
                    { icon_button("Leave the lesson", icon::CLOSE, true, go(None)) }
                }
            </div>
        </section>
    }
}

#[derive(Properties, PartialEq)]
struct ReplyProps {
    topic: Topic,
}

#[component]
fn Reply(ReplyProps { topic }: &ReplyProps) -> Html {
    let dispatch = use_dispatch();
    let draft = use_mut_ref(String::new);
    let survives =
        |label, given| button(label, dispatch.click(CourseAction::Answer(Answer::Survives(given))));
    let controls = match topic {
        Topic::Survival => html! {
            <>{ survives("It is kept", true) }{ survives("It is pruned", false) }</>
        },
        Topic::Order => button("Check", dispatch.click(CourseAction::CheckOrder)),
        // Not a form, which a sandboxed frame may not submit.
        Topic::Crossing | Topic::Bound => {
            let (typing, entered, clicked) = (draft.clone(), draft.clone(), draft.clone());
            let oninput = move |event: InputEvent| drop(typing.replace(typed(&event)));
            let onkeydown = dispatch.maybe(move |event: KeyboardEvent| {
                (event.key() == "Enter").then(|| answer_number(&entered.borrow()))
            });
            html! {
                <>
                    <input
                        aria-label="Your answer"
                        inputmode="numeric"
                        value={draft.borrow().clone()}
                        {oninput}
                        {onkeydown}
                    />
                    { button("Check", dispatch.on(move |_| answer_number(&clicked.borrow()))) }
                </>
            }
        }
    };
    html! {
        <div class="row">{ controls }</div>
    }
}

fn answer_number(text: &str) -> Action {
    match text.trim().parse() {
        Ok(number) => CourseAction::Answer(Answer::Number(number)).into(),
        Err(_) => ScreenAction::Say(Message::passing("The answer is a whole number.")).into(),
    }
}
