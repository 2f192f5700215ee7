//! A file's text beside the graph of each reading that fits, and the choices that settle it.

use crate::state::{SourceAction, State};
use crate::view::dispatch::{Dispatch, use_dispatch};
use crate::view::drawing::draw;
use crate::view::widgets::{Menu, typed};
use crate::work::{Card, File, Preview};
use chromacut::internal::reading::{NameInfo, TableInfo};
use chromacut::present::document::Document;
use chromacut::present::plane::point;
use chromacut::present::scene::Paint;
use chromacut::present::scene::graph::{GraphView, Lens, whole_area};
use chromacut::present::words::{count, shortened};
use chromacut::{Format, ReadOptions};
use std::rc::Rc;
use yew::prelude::*;

pub fn title(state: &State) -> &'static str {
    let asks = state.sources.preview.as_ref().is_some_and(|preview| preview.asks_what_to_color());
    if asks { "What is to be colored?" } else { "Readings" }
}

pub fn view(state: &State) -> Html {
    match (state.sources.previewed.clone(), state.sources.preview.clone()) {
        (Some(file), Some(preview)) => html! {
            <Readings {file} {preview} />
        },
        _ => html! {
            <p role="status">{ "Reading the file…" }</p>
        },
    }
}

#[derive(Properties, PartialEq)]
struct Props {
    file: Rc<File>,
    preview: Rc<Preview>,
}

#[component]
fn Readings(Props { file, preview }: &Props) -> Html {
    let dispatch = use_dispatch();
    let controls = Controls { file: file.clone(), dispatch: dispatch.clone() };
    let header_row = preview.table.as_ref().map(|table| table.header_row);
    // The ends of an edge mean nothing to someone who is asked what to color.
    let is_table = file.options.format == Some(Format::Table);
    let table = preview.table.as_ref().filter(|_| is_table || !preview.asks_what_to_color());
    html! {
        <>
            <div class="row choices">
                { controls.format() }
                { preview.sheets.as_ref().map(|(names, shown)| controls.sheet(names, *shown)) }
                { table.map(|table| controls.table(table)) }
                { preview.names.as_ref().map(|names| controls.names(names)) }
                if preview.graphs > 1 {
                    { controls.graph(preview.graphs) }
                }
            </div>
            <div class="sides">
                <div class="text" tabindex="0" role="group" aria-label="The file's text">
                    <ol>
                        for (number, line) in (1..).zip(&preview.lines) {
                            <li class={(header_row == Some(number)).then_some("header")}>
                                { line.as_str() }
                            </li>
                        }
                    </ol>
                    if preview.more_lines > 0 {
                        <p class="detail">
                            { format!("and {}", count(preview.more_lines, "more line")) }
                        </p>
                    }
                </div>
                <div class="cards">
                    if let Some(fault) = &preview.fault {
                        <p class="fault" role="alert">
                            { format!("It cannot be read this way: {fault}.") }
                        </p>
                    }
                    { for preview.cards.iter().map(|reading| card(reading, file, &dispatch)) }
                </div>
            </div>
        </>
    }
}

fn card(card: &Card, file: &Rc<File>, dispatch: &Dispatch) -> Html {
    let (file, options) = (file.clone(), card.options.clone());
    let open = move |_| {
        SourceAction::OpenFile(Rc::new(file.with_options(options.clone())), Default::default())
    };
    let kind = card.format.map_or("a saved document".to_owned(), Format::with_article);
    let title =
        card.sentence.as_ref().map_or(format!("Open as {kind}"), |things| format!("The {things}"));
    let (words, drawn) = (card.document.words(), card.document.graph().vertex_count());
    html! {
        <button
            class="card"
            data-format={card.format.map(Format::name)}
            onclick={dispatch.on(open)}
        >
            { picture(&card.document) }
            <strong>{ title }</strong>
            <span>
                { format!("{}, {}", count(card.vertices, words.vertex), count(card.edges, words.edge)) }
                if drawn < card.vertices {
                    { format!(". The first {drawn} are drawn.") }
                }
            </span>
        </button>
    }
}

fn picture(document: &Document) -> Html {
    let (layout, points, paint) = (document.layout(), &document.drawn_points(), &Paint::default());
    let lens = Lens::new(whole_area(document), point(300.0, 230.0));
    let map = document.map().map(|map| (map, 0.0));
    draw(&GraphView { map, ..GraphView::new(layout, points, lens, paint) }.scene())
}

struct Controls {
    file: Rc<File>,
    dispatch: Dispatch,
}

impl Controls {
    /// A listener that previews the file with the options that `change` makes of the present ones.
    fn changing<E>(
        &self,
        change: impl Fn(E, ReadOptions) -> Option<ReadOptions> + 'static,
    ) -> Callback<E> {
        let file = self.file.clone();
        self.dispatch.maybe(move |event| {
            Some(SourceAction::Preview(Rc::new(
                file.with_options(change(event, file.options.clone())?),
            )))
        })
    }

    fn format(&self) -> Html {
        let names =
            ["whatever fits"].into_iter().chain(Format::all().into_iter().map(Format::noun));
        let chosen =
            Format::all().into_iter().position(|known| Some(known) == self.file.options.format);
        let onchoose = self.changing(|entry: usize, ReadOptions { sheet, .. }| {
            let format = entry.checked_sub(1).map(|index| Format::all()[index]);
            Some(ReadOptions::of(format).with_sheet(sheet))
        });
        menu(
            "Read as",
            names.map(String::from).collect(),
            chosen.map_or(0, |index| index + 1),
            onchoose,
        )
    }

    fn sheet(&self, names: &[String], shown: usize) -> Html {
        let all = names.to_vec();
        let onchoose = self.changing(move |index: usize, _| {
            Some(ReadOptions::default().with_sheet(all.get(index).cloned()))
        });
        menu("Sheet", names.to_vec(), shown, onchoose)
    }

    fn names(&self, NameInfo { properties, chosen }: &NameInfo) -> Html {
        let all = properties.clone();
        let onchoose = self.changing(move |index: usize, options| {
            Some(options.with_names(all.get(index).cloned()))
        });
        let numbers = chosen.is_none().then(|| "their numbers".to_owned());
        let index = properties.iter().position(|property| Some(property) == chosen.as_ref());
        let choices = properties.iter().map(|property| shortened(property, 30)).chain(numbers);
        menu("Names from", choices.collect(), index.unwrap_or(properties.len()), onchoose)
    }

    fn table(&self, table: &TableInfo) -> Html {
        let &TableInfo { header_row, ends, .. } = table;
        let names = (1..)
            .zip(&table.columns)
            .map(|(number, name)| format!("{number}: {}", shortened(name, 18)));
        let column = |label, end: usize| {
            let onchoose = self.changing(move |index: usize, options| {
                let mut ends = ends;
                ends[end] = index;
                let columns = Some(ends.map(|column| (column + 1).to_string()));
                Some(
                    options
                        .with_format(Format::Table)
                        .with_header_row(header_row)
                        .with_columns(columns),
                )
            });
            menu(label, names.clone().collect(), ends[end], onchoose)
        };
        let onchange = self.changing(|event: Event, options| {
            let header_row: usize = typed(&event).parse().ok()?;
            Some(options.with_format(Format::Table).with_header_row(header_row))
        });
        let shown_row = self.file.options.header_row.unwrap_or(header_row);
        html! {
            <>
                <label class="row" title="0 for none">
                    { "Header row" }
                    <input type="number" min="0" value={shown_row.to_string()} {onchange} />
                </label>
                { column("One end", 0) }
                { column("Other end", 1) }
            </>
        }
    }

    fn graph(&self, graphs: usize) -> Html {
        let onchange = self.changing(|event: Event, options| {
            Some(options.with_graph(typed(&event).parse::<usize>().ok()?.checked_sub(1)?))
        });
        let value = (self.file.options.graph + 1).to_string();
        html! {
            <label class="row">
                { "Which graph" }
                <input type="number" min="1" max={graphs.to_string()} {value} {onchange} />
            </label>
        }
    }
}

fn menu(
    label: &'static str,
    choices: Vec<String>,
    chosen: usize,
    onchoose: Callback<usize>,
) -> Html {
    html! {
        <div class="row">
            <span aria-hidden="true">{ label }</span>
            <Menu {label} {choices} {chosen} {onchoose} />
        </div>
    }
}
