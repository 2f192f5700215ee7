//! Which steps go on the slides, and how they look.

use crate::state::{Panel, STRIDES};
use crate::view::widgets::{Menu, toggled};
use chromacut::present::scene::Theme;
use chromacut::present::step::{Phase, Step};
use chromacut::present::story::Stride;
use yew::prelude::*;

const THEMES: [(&str, Option<Theme>); 3] =
    [("usual theme", None), ("light", Some(Theme::Light)), ("dark", Some(Theme::Dark))];

pub const SWITCHES: [&str; 2] = ["autoplay", "editable"];

/// What both an embed and an exported file are made to.
#[derive(Clone, PartialEq)]
pub struct Slides {
    pub from: Step,
    pub to: Step,
    pub stride: Stride,
    /// `None` is the deck's theme in an embed, and light in a file.
    pub theme: Option<Theme>,
    /// The names of the panels and the switches that are on.
    pub ticked: Vec<&'static str>,
}

impl Default for Slides {
    fn default() -> Self {
        let ticked = Panel::ON_A_SLIDE.map(Panel::name).to_vec();
        Self { from: Step::Start, to: Step::End, stride: Stride::Phase, theme: None, ticked }
    }
}

impl Slides {
    pub fn panels(&self) -> Vec<Panel> {
        let ticked = Panel::ALL.into_iter().filter(|(name, _)| self.ticked.contains(name));
        ticked.map(|(_, panel)| panel).collect()
    }
}

fn changing<T>(
    handle: &UseStateHandle<Slides>,
    change: impl Fn(&mut Slides, T) + 'static,
) -> Callback<T> {
    let handle = handle.clone();
    Callback::from(move |input| {
        let mut slides = (*handle).clone();
        change(&mut slides, input);
        handle.set(slides);
    })
}

/// The menus of the range. Their steps are the run's cuts so far, and the step that is on show.
pub fn range(slides: &UseStateHandle<Slides>, last_cut: usize, here: Step) -> Html {
    let end = |label: &'static str, chosen: Step, phase: Phase, onchoose: Callback<Step>| {
        let cuts = (1..=last_cut).map(|cut| Step::At(cut, phase));
        let mut steps: Vec<_> = cuts.chain([Step::Start, here, chosen, Step::End]).collect();
        steps.sort();
        steps.dedup();
        let name = |&step: &Step| match step {
            Step::At(cut, at) if at == phase => format!("cut {cut}"),
            Step::At(..) if step == here => "this step".to_owned(),
            _ => step.to_string(),
        };
        let choices: Vec<_> = steps.iter().map(name).collect();
        let chosen = steps.binary_search(&chosen).unwrap_or(0);
        let onchoose = onchoose.reform(move |index: usize| steps[index]);
        html! {
            <>
                <span class="detail">{ label }</span>
                <Menu {label} {choices} {chosen} {onchoose} />
            </>
        }
    };
    // An end that is overtaken moves to the same cut.
    let at = |step: Step, phase: Phase| match step {
        Step::At(cut, _) => Step::At(cut, phase),
        _ => step,
    };
    let set_from = changing(slides, move |slides, from| {
        slides.from = from;
        if slides.to < from {
            slides.to = at(from, Phase::Done);
        }
    });
    let set_to = changing(slides, move |slides, to| {
        slides.to = to;
        if slides.from > to {
            slides.from = at(to, Phase::Extend);
        }
    });
    let set_stride = changing(slides, |slides, at: usize| slides.stride = STRIDES[at].1);
    html! {
        <div class="row">
            { end("From", slides.from, Phase::Extend, set_from) }
            { end("to", slides.to, Phase::Done, set_to) }
            <Menu
                label="Stride"
                choices={STRIDES.map(|(name, _)| format!("by {name}")).to_vec()}
                chosen={STRIDES.iter().position(|choice| choice.1 == slides.stride).unwrap_or(0)}
                onchoose={set_stride}
            />
        </div>
    }
}

/// Folded away, since the usual choice suits most slides. A lesson's page has no panels.
pub fn look(slides: &UseStateHandle<Slides>, has_panels: bool, is_live: bool) -> Html {
    let checkbox = |name: &'static str| {
        let onchange =
            changing(slides, move |slides, _| slides.ticked = toggled(&slides.ticked, name));
        html! {
            <label>
                <input type="checkbox" checked={slides.ticked.contains(&name)} {onchange} />
                { name }
            </label>
        }
    };
    let panels = Panel::ALL.into_iter().filter(|&(_, panel)| is_live || panel != Panel::Controls);
    let names = panels.map(|(name, _)| name).chain(SWITCHES.into_iter().filter(|_| is_live));
    html! {
        <details>
            <summary>{ if has_panels { "Panels and theme" } else { "Theme" } }</summary>
            <div class="row">
                { for names.filter(|_| has_panels).map(checkbox) }
                <Menu
                    label="Theme"
                    choices={THEMES.map(|(name, _)| name.to_owned()).to_vec()}
                    chosen={THEMES.iter().position(|choice| choice.1 == slides.theme).unwrap_or(0)}
                    onchoose={changing(slides, |slides, at: usize| slides.theme = THEMES[at].1)}
                />
            </div>
        </details>
    }
}
