//! Which steps go on the slides, and how they look.

use crate::state::{Panel, STRIDES, View};
use crate::view::widgets::{Menu, toggled};
use chromacut::present::scene::Theme;
use chromacut::present::step::Step;
use chromacut::present::story::Stride;
use chromacut::present::view::Steps;
use yew::prelude::*;

const THEMES: [(&str, Option<Theme>); 3] =
    [("usual theme", None), ("light", Some(Theme::Light)), ("dark", Some(Theme::Dark))];

/// What TikZ can be asked for.
pub const MATH_LABELS: &str = "labels such as v_1 as math";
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

impl Slides {
    pub fn of(view: View) -> Self {
        let ticked = view.panels().into_iter().map(Panel::name).collect();
        let (to, stride) = match view.entry().steps {
            Steps::None => (Step::Start, Stride::Row),
            Steps::Cuts => (Step::End, Stride::Vertex),
            Steps::All(_) => (Step::End, Stride::Phase),
        };
        Self { from: Step::Start, to, stride, theme: None, ticked }
    }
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

/// The menus of the range. Their steps are the run's cuts so far, and the step that is on show. As on
/// the command line, a cut is its finished table.
pub fn range(slides: &UseStateHandle<Slides>, view: View, last_cut: usize, here: Step) -> Html {
    let end = |label: &'static str, chosen: Step, onchoose: Callback<Step>| {
        let cuts = (0..=last_cut).map(Step::done);
        let mut steps: Vec<_> = cuts.chain([here, chosen, Step::End]).collect();
        steps.sort();
        steps.dedup();
        let name = |&step: &Step| match step {
            Step::At(cut, _) if step == Step::done(cut) => format!("cut {cut}"),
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
    // An end that is overtaken comes along.
    let set_from =
        changing(slides, |slides, from| (slides.from, slides.to) = (from, slides.to.max(from)));
    let set_to =
        changing(slides, |slides, to| (slides.from, slides.to) = (slides.from.min(to), to));
    let set_stride = changing(slides, |slides, at: usize| slides.stride = STRIDES[at].1);
    html! {
        <div class="row">
            { end("From", slides.from, set_from) }
            { end("to", slides.to, set_to) }
            if view.shows_run() {
                <Menu
                    label="Stride"
                    choices={STRIDES.map(|(name, _)| format!("by {name}")).to_vec()}
                    chosen={STRIDES.iter().position(|choice| choice.1 == slides.stride).unwrap_or(0)}
                    onchoose={set_stride}
                />
            }
        </div>
    }
}

pub fn checkbox(slides: &UseStateHandle<Slides>, name: &'static str) -> Html {
    let onchange = changing(slides, move |slides, _| slides.ticked = toggled(&slides.ticked, name));
    html! {
        <label>
            <input type="checkbox" checked={slides.ticked.contains(&name)} {onchange} />
            { name }
        </label>
    }
}

/// Folded away, since the usual choice suits most slides. A lesson's page has no view, and no panels.
pub fn look(slides: &UseStateHandle<Slides>, view: Option<View>, is_live: bool) -> Html {
    let has_panels = view.is_some();
    let is_of_use = |panel| view.is_some_and(|view| view.has_use_for(panel));
    let panels = Panel::ALL.into_iter();
    let panels =
        panels.filter(|&(_, panel)| is_of_use(panel) && (is_live || panel != Panel::Controls));
    let names = panels.map(|(name, _)| name).chain(SWITCHES.into_iter().filter(|_| is_live));
    html! {
        <details>
            <summary>{ if has_panels { "Panels and theme" } else { "Theme" } }</summary>
            <div class="row">
                { for names.filter(|_| has_panels).map(|name| checkbox(slides, name)) }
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
