//! The question of where the picture is going, and what follows from its answer.

use super::destination::{Destination, Form};
use super::download::Download;
use super::embed;
use super::slides::{self, Slides};
use super::snippet::Snippet;
use crate::browser::{address, is_served, is_served_locally};
use crate::state::{Bookmark, ExportAction, Exports, MOST_STEPS, Panel, Shown, State, View};
use crate::view::dispatch::use_dispatch;
use crate::view::widgets::Menu;
use chromacut::OutputFormat;
use chromacut::present::course::Visit;
use chromacut::present::explain::Combination;
use chromacut::present::export::{Export, Kind};
use chromacut::present::step::Step;
use chromacut::present::view::{Steps, Studies};
use chromacut::present::words::count;
use std::rc::Rc;
use yew::prelude::*;

pub fn view(state: &State) -> Html {
    let view = if state.lesson.is_some() { View::Layout } else { state.view_on_show() };
    let subject = Subject {
        view,
        studies: state.staged(view).studies,
        bookmark: state.bookmark(),
        shown: Shown { step: state.step(), ..state.shown() },
        lesson: state.lesson.clone(),
        combination: state.findings.combination.clone(),
        hides_answer: state.hides_answer(),
    };
    html! {
        <Share {subject} exports={state.exports.clone()} />
    }
}

/// What is being shared.
#[derive(Clone, PartialEq)]
struct Subject {
    view: View,
    studies: Rc<Studies>,
    bookmark: Bookmark,
    shown: Shown,
    lesson: Option<Visit>,
    combination: Option<Rc<Combination>>,
    /// Whether a question of the quiz is open, whose answer a picture would show.
    hides_answer: bool,
}

#[derive(Properties, PartialEq)]
struct Props {
    subject: Subject,
    exports: Exports,
}

#[component]
fn Share(Props { subject, exports }: &Props) -> Html {
    let dispatch = use_dispatch();
    // A destination, and which of its forms.
    let chosen = use_state(|| None::<(Destination, usize)>);
    let slides = use_state(|| Slides::of(subject.view));
    let choose = {
        let chosen = chosen.setter();
        Callback::from(move |choice| {
            dispatch.send(ExportAction::Cancel);
            chosen.set(Some(choice));
        })
    };
    let card = |(destination, name, line): (Destination, &'static str, &'static str)| {
        let is_chosen = chosen.is_some_and(|(chosen, _)| chosen == destination);
        html! {
            <button
                class="card"
                aria-label={name}
                aria-pressed={is_chosen.to_string()}
                onclick={choose.reform(move |_| (destination, 0))}
            >
                <strong>{ name }</strong>
                if chosen.is_none() {
                    <span>{ line }</span>
                }
            </button>
        }
    };
    let mut offered = Destination::ALL;
    if !is_served() {
        offered[0] = Destination::COPY;
    }
    let offered = offered.into_iter().filter(|offer| !subject.forms(offer.0).is_empty());
    html! {
        <>
            <h3>{ "Where is it going?" }</h3>
            <div class={classes!("cards", chosen.map(|_| "answered"))}>
                { for offered.map(card) }
            </div>
            if let Some((destination, form)) = *chosen {
                <Chosen
                    subject={subject.clone()}
                    exports={exports.clone()}
                    forms={subject.forms(destination)}
                    {form}
                    onchoose={choose.reform(move |form| (destination, form))}
                    slides={slides.clone()}
                />
            }
        </>
    }
}

#[derive(Properties, PartialEq)]
struct ChosenProps {
    subject: Subject,
    exports: Exports,
    forms: Vec<(&'static str, Form)>,
    form: usize,
    onchoose: Callback<usize>,
    slides: UseStateHandle<Slides>,
}

#[component]
fn Chosen(
    ChosenProps { subject, exports, forms, form: chosen, onchoose, slides }: &ChosenProps,
) -> Html {
    let dispatch = use_dispatch();
    let form = forms[*chosen].1;
    let export = subject.export(form, slides);
    let is_live = matches!(form, Form::Embed(_));
    let has_live_preview = is_live || subject.hides_answer;
    let picture = use_memo((subject.clone(), export.clone(), has_live_preview), |_| {
        let source =
            |svg: String| format!("data:image/svg+xml,{}", js_sys::encode_uri_component(&svg));
        (!has_live_preview).then(|| AttrValue::from(source(subject.picture(&export))))
    });
    let (is_lesson, run) = (subject.lesson.is_some(), &subject.shown.run);
    let attributes =
        if has_live_preview { embed::attributes(&subject.bookmark, slides) } else { Vec::new() };
    let has_range = form.has_range() && subject.view.entry().steps != Steps::None;
    let steps = subject.count_steps(&export, is_live);
    let refusal = export.steps(run).err().filter(|_| !is_lesson && form.has_range());
    let action = match form {
        Form::Link => html! {
            <Snippet
                label="Link"
                text={format!("{}#{}", address(), subject.bookmark.fragment())}
                copies_at_once=true
            />
        },
        Form::Embed(recipe) => {
            let title = &subject.bookmark.document.title;
            let text = recipe.text(&attributes, title, steps - 1, || subject.still(&export));
            html! {
                <Snippet label="Snippet" {text} />
            }
        }
        _ => html! {
            <Download
                {form}
                {export}
                exports={exports.clone()}
                refusal={refusal.map(|error| error.to_string())}
            />
        },
    };
    html! {
        <div class="columns">
            <div class="preview">
                if let Some(source) = &*picture {
                    <img src={source} alt="A preview" />
                } else {
                    { embed::preview(&attributes, slides.from) }
                }
            </div>
            <div class="form">
                if forms.len() > 1 {
                    <Menu
                        label="Format"
                        choices={Vec::from_iter(forms.iter().map(|form| form.0.to_owned()))}
                        chosen={*chosen}
                        {onchoose}
                    />
                }
                if has_range && !is_lesson {
                    { slides::range(slides, subject.view, run.timeline().0.last_cut(), subject.shown.step) }
                }
                if form.is_drawn() {
                    { slides::look(slides, (!is_lesson).then_some(subject.view), is_live) }
                }
                if form.is_latex() && !is_lesson {
                    { slides::checkbox(slides, slides::MATH_LABELS) }
                }
                <p class="detail">
                    if has_range && steps < MOST_STEPS {
                        { count(steps, if is_lesson { "page" } else { "step" }) }
                        { ". " }
                    }
                    { form.note() }
                    if let Some(caveat) = form.caveat(&subject.bookmark.document) {
                        { format!(" {caveat}") }
                    }
                    if form.has_address() && is_served_locally() {
                        { " This address works only on this computer." }
                    }
                    if let Form::Embed(recipe) = form {
                        { recipe.files_needed(&dispatch) }
                    }
                </p>
                { action }
            </div>
        </div>
    }
}

impl Subject {
    /// Those of a destination's forms that work for this.
    fn forms(&self, destination: Destination) -> Vec<(&'static str, Form)> {
        if self.lesson.is_some() && destination == Destination::GraphFile {
            return Vec::new();
        }
        let mut forms = destination.forms(self.view);
        forms.retain(|(_, form)| !self.hides_answer || form.kind().is_none());
        let is_map = self.bookmark.document.map().is_some();
        forms.retain(|(_, form)| is_map || !matches!(form, Form::Graph(OutputFormat::Geojson, _)));
        forms.retain(|(_, form)| is_served() || !form.has_address());
        forms
    }

    /// A form that is not an export gets the one that its preview is drawn to.
    fn export(&self, form: Form, slides: &Slides) -> Export {
        let mut export = Export {
            view: self.view,
            studies: Studies::clone(&self.studies),
            has_math_labels: slides.ticked.contains(&slides::MATH_LABELS),
            panels: self.view.panels(),
            ..Export::new(form.kind().unwrap_or(Kind::Svg), self.shown.step)
        };
        if form.has_range() {
            (export.from, export.to, export.stride) = (slides.from, slides.to, slides.stride);
        }
        if form.is_drawn() {
            (export.panels, export.theme) = (slides.panels(), slides.theme.unwrap_or_default());
        } else if matches!(form, Form::Document | Form::Graph(..)) {
            (export.view, export.panels) = (View::Layout, vec![Panel::Graph]);
        }
        export
    }

    /// The last step of the range that is not past the one on show, as SVG.
    fn picture(&self, export: &Export) -> String {
        let Shown { run, step, is_stale, .. } = &self.shown;
        let document = &self.bookmark.document;
        match &self.lesson {
            Some(visit) => export.preview_lesson(visit),
            // A stale run may be of a graph with other vertices.
            None if *is_stale => r#"<svg xmlns="http://www.w3.org/2000/svg"/>"#.to_owned(),
            None => {
                let steps = export.each_step(run);
                let reached = steps.take(MOST_STEPS).take_while(|earlier| earlier <= step).last();
                let previewed = reached.unwrap_or(export.from);
                let combination = self.combination.as_deref().filter(|_| previewed == *step);
                export.preview(document, run, previewed, combination)
            }
        }
    }

    /// The picture that stands in for an embed where that cannot run. A quiz has only its graph.
    fn still(&self, export: &Export) -> String {
        if self.bookmark.place.is_some() && self.lesson.is_none() {
            return self.picture(&Export {
                panels: vec![Panel::Graph],
                ..Export::new(Kind::Svg, Step::Start)
            });
        }
        self.picture(export)
    }

    /// An embed of a lesson begins at the page on show, and a file has all the pages.
    fn count_steps(&self, export: &Export, is_live: bool) -> usize {
        match self.lesson.as_ref().map(Visit::place) {
            Some(place) => place.lesson.pages.len() - if is_live { place.position() } else { 0 },
            None if is_live => {
                let steps = self.shown.run.timeline().steps(export.from, export.to, export.stride);
                steps.take(MOST_STEPS).count()
            }
            None => export.each_step(&self.shown.run).take(MOST_STEPS).count(),
        }
    }
}
