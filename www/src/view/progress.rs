//! One line on the run: how far it has come, why it has stopped, or what the app chose for it. All that
//! can be done about it is in one menu.

use super::algorithm;
use super::dispatch::{Dispatch, use_dispatch};
use super::widgets::{Menu, button, icon, icon_button};
use crate::state::{
    Action, Aim, ComputationAction, EditorAction, InquiryAction, MOST_MEGABYTES, State,
};
use crate::work::Extent;
use chromacut::Algorithm;
use chromacut::internal::dp::Refusal;
use chromacut::present::document::Edit;
use chromacut::present::story::{Route, Run};
use chromacut::present::words::grouped;
use yew::prelude::*;

/// While the worker is busy. It stands above the footer, since it comes and goes.
pub fn working(state: &State) -> Html {
    let computation = &state.computation;
    let (text, can_cancel) = match computation.forecast_in_words() {
        _ if state.sources.reading.is_some() => ("Reading the file…".to_owned(), false),
        _ if !is_about_run(state) || !computation.is_computing() => return Html::default(),
        _ if computation.awaits_choice && state.route() == Route::Line => {
            ("Choosing a run that will finish…".to_owned(), true)
        }
        Some(forecast) => {
            (format!("Computing {}, but {forecast}.", reached(computation.run())), true)
        }
        None => (format!("Computing {}…", reached(computation.run())), true),
    };
    let ways = if computation.forecast.is_some() && can_cancel { ways(state) } else { Vec::new() };
    html! {
        <Notice {text} {ways} ending={if can_cancel { Ending::Cancel } else { Ending::None }} />
    }
}

/// Once the run has stopped short of its end, or is not the one that was asked for.
pub fn lasting(state: &State) -> Option<Html> {
    let computation = &state.computation;
    let (text, ending) = match computation.run().refusal() {
        _ if !is_about_run(state) || computation.is_notice_closed => return None,
        Some(Refusal::Stopped(over)) => {
            (format!("The run stops at cut {}, over the memory budget.", over.cut), Ending::Dismiss)
        }
        Some(Refusal::Predicted(large)) => (format!("Refused: {large}."), Ending::Dismiss),
        None if computation.cancelled && !computation.is_over() => {
            (format!("Cancelled at {}.", reached(computation.run())), Ending::RunAgain)
        }
        None if computation.is_short => (computation.stop_in_words()?, Ending::Dismiss),
        // A critical subgraph has a line of its own, which says this too.
        None if state.route() != Route::Line => return None,
        None if state.screen.presenting || state.detour.is_some() => return None,
        None => (chosen(state)?, Ending::Dismiss),
    };
    let ways = if ending == Ending::RunAgain { Vec::new() } else { ways(state) };
    Some(html! {
        <Notice {text} {ways} {ending} />
    })
}

fn is_about_run(state: &State) -> bool {
    let is_embed_with_run =
        state.options.embedded && !state.shows_answer() && !state.editor.is_open;
    let is_off_the_line = state.route() != Route::Line && !state.shows_answer();
    (state.asks_for_run() || is_embed_with_run || is_off_the_line) && state.editor.search.is_none()
}

/// What the app chose, where that is not what it was asked.
pub fn chosen(state: &State) -> Option<String> {
    let (asked, own) = (state.computation.replaced?, state.document().algorithm());
    Some(match asked == own {
        true => "This order has smaller tables, so that the run finishes.".to_owned(),
        false => format!(
            "{} would not finish on this graph, so this is the {} run, which does.",
            algorithm::name(asked),
            algorithm::name(own).to_lowercase(),
        ),
    })
}

/// Something to do about a run that does not suit.
#[derive(Clone, Copy, PartialEq)]
enum Way {
    Use(Algorithm),
    UseAnyway(Algorithm),
    FastForm,
    LeanerOrder,
    RunAnyway,
    Allow(u32),
    Reason(usize),
}

fn ways(state: &State) -> Vec<Way> {
    let (computation, own) = (&state.computation, state.document().algorithm());
    let refusal = computation.run().refusal();
    if refusal.is_none() && computation.forecast.is_none() {
        let asked = computation.replaced.filter(|&asked| asked != own);
        return Vec::from_iter(asked.map(Way::UseAnyway));
    }
    let mut ways = Vec::new();
    if state.options.editable {
        ways.extend((own == Algorithm::Isolation).then_some(Way::FastForm));
        ways.extend(computation.forecast.and_then(|forecast| forecast.alternative).map(Way::Use));
        ways.push(Way::LeanerOrder);
    }
    ways.extend(computation.is_short.then_some(Way::RunAnyway));
    let more = (4 * computation.megabytes).min(MOST_MEGABYTES);
    let could_fit = refusal.is_some_and(|refusal| match refusal {
        Refusal::Stopped(_) => true,
        Refusal::Predicted(large) => large.bytes <= f64::from(more << 20),
    });
    ways.extend((more > computation.megabytes && could_fit).then_some(Way::Allow(more)));
    if !state.options.embedded && !state.screen.presenting && state.detour.is_none() {
        ways.extend(state.inquiry.colors_to_explain(state.colors()).map(Way::Reason));
    }
    ways
}

impl Way {
    fn label(self) -> String {
        match self {
            Self::Use(other) => format!("Use {}", algorithm::name(other)),
            Self::UseAnyway(asked) => format!("Use {} anyway", algorithm::name(asked)),
            Self::FastForm => "Use the fast form".to_owned(),
            Self::LeanerOrder => "Find a better order".to_owned(),
            Self::RunAnyway => "Run anyway".to_owned(),
            Self::Allow(megabytes) => format!("Allow {} MB", grouped(megabytes)),
            Self::Reason(_) => "See the critical subgraph".to_owned(),
        }
    }

    fn action(self) -> Action {
        match self {
            Self::Use(algorithm) | Self::UseAnyway(algorithm) => Edit::Algorithm(algorithm).into(),
            Self::FastForm => Edit::Algorithm(Algorithm::Random).into(),
            Self::LeanerOrder => EditorAction::SearchOrder(Aim::Memory).into(),
            Self::RunAnyway => ComputationAction::Extent(Extent::Whole).into(),
            Self::Allow(megabytes) => ComputationAction::Rerun(megabytes).into(),
            Self::Reason(colors) => InquiryAction::WhyNot(Some(colors)).into(),
        }
    }
}

/// The button at the end of the line.
#[derive(Clone, Copy, PartialEq)]
enum Ending {
    None,
    Cancel,
    RunAgain,
    Dismiss,
}

#[derive(Properties, PartialEq)]
struct Props {
    text: String,
    ways: Vec<Way>,
    ending: Ending,
}

#[component]
fn Notice(Props { text, ways, ending }: &Props) -> Html {
    let dispatch = use_dispatch();
    let is_working = matches!(ending, Ending::None | Ending::Cancel);
    html! {
        <div class={classes!("message", "progress", is_working.then_some("working"))}>
            <p>{ text }</p>
            if !ways.is_empty() {
                { menu(ways.clone(), &dispatch) }
            }
            { ending.button(&dispatch) }
        </div>
    }
}

fn menu(ways: Vec<Way>, dispatch: &Dispatch) -> Html {
    const LABEL: &str = "Other choices";
    let labels = ways.iter().map(|way| way.label());
    let choices = Vec::from_iter([LABEL.to_owned()].into_iter().chain(labels));
    let onchoose = dispatch.maybe(move |index: usize| Some(ways[index.checked_sub(1)?].action()));
    html! {
        <Menu label={LABEL} {choices} chosen=0 {onchoose} />
    }
}

impl Ending {
    fn button(self, dispatch: &Dispatch) -> Html {
        let again = |state: &State, _| Some(ComputationAction::Rerun(state.computation.megabytes));
        match self {
            Self::None => Html::default(),
            Self::Cancel => button("Cancel", dispatch.click(ComputationAction::Cancel)),
            Self::RunAgain => button("Run again", dispatch.with_latest(again)),
            Self::Dismiss => icon_button(
                "Dismiss",
                icon::CLOSE,
                true,
                dispatch.click(ComputationAction::CloseNotice),
            ),
        }
    }
}

/// What the worker is busy with.
fn reached(run: &Run) -> String {
    match run {
        Run::Rows(trace) => {
            format!("cut {} of {}", trace.last_cut() + 1, trace.problem.layout().order().len())
        }
        Run::Sums(sums) if sums.tables.len() < sums.plan.nodes().len() => {
            format!("bag {} of {}", sums.tables.len() + 1, sums.plan.nodes().len())
        }
        Run::Sums(sums) if sums.round > 1 => format!("round {}", sums.round),
        Run::Sums(_) => "the coloring".to_owned(),
        Run::Part(_) => "the part's table".to_owned(),
        Run::Tree(_) => "the tree".to_owned(),
    }
}
