//! What there is to say of a whole cut, and of the start and the end of the run.

use crate::view::math;
use crate::view::widgets::chips;
use chromacut::internal::graph::words::{compact, count, grouped, listing, shortened};
use chromacut::internal::solve::dp::crossing::{bounding_side, rough_product};
use chromacut::present::story::{Moment, Symbol};
use chromacut::{Color, Endpoint, Pruning};
use yew::prelude::*;

/// The vertices of one side of a cut, as a list in words.
pub fn names(moment: Moment, side: &[Endpoint]) -> String {
    listing(side.iter().map(|end| shortened(moment.layout().graph().label(end.vertex), 12)))
}

pub fn overview(pruning: Pruning) -> Html {
    html! {
        <>
            <p>
                { "Each row of the table colors the vertices that have an edge across the cut. " }
                { "Nothing else on the left can affect the right." }
            </p>
            if pruning == Pruning::Naive {
                <p>
                    { "The naive table keeps every row, so it grows with " }
                    { math::symbol(Symbol::Colors) }
                    { "." }
                </p>
            } else {
                <p>
                    <strong>{ "reduce" }</strong>
                    { " drops each row that others can stand in for. " }
                    { "What is left is small however large " }
                    { math::symbol(Symbol::Colors) }
                    { " is." }
                </p>
            }
        </>
    }
}

pub fn facts(moment: Moment) -> Html {
    let (problem, cut) = (&moment.trace.problem, &moment.tables().cut);
    if cut.left.is_empty() {
        return html! {
            <p>
                { "No edge crosses this cut, " }
                { "so nothing on its left can get in the way of what comes after." }
            </p>
        };
    }
    let side = bounding_side(problem, cut);
    let factors: Vec<_> = side.iter().map(|end| (end.degree, 1)).collect();
    let bounding =
        if side == cut.left { Symbol::Left(cut.after) } else { Symbol::Right(cut.after) };
    html! {
        <>
            <p>
                { "Crossing edges join " }
                { math::symbol(Symbol::Left(cut.after)) }
                { ", " }
                <strong>{ names(moment, &cut.left) }</strong>
                { ", to " }
                { math::symbol(Symbol::Right(cut.after)) }
                { ", " }
                <strong>{ names(moment, &moment.layout().right_endpoints(cut)) }</strong>
                { "." }
            </p>
            if problem.pruning() == Pruning::Naive {
                <p>
                    { "The naive table can reach " }
                    <math>
                        <msup>
                            <mn>{ problem.colors() }</mn>
                            <mn>{ cut.left.len() }</mn>
                        </msup>
                        <mo>{ "=" }</mo>
                        <mn>
                            { compact(f64::from(problem.colors()).powi(cut.left.len() as i32)) }
                        </mn>
                    </math>
                    { " rows here." }
                </p>
            } else {
                <p>
                    { if side == cut.left { "Each of " } else { "Each vertex of " } }
                    { math::symbol(bounding) }
                    { " counts its crossing edges plus one, so " }
                    { math::symbol(moment.matrix()) }
                    { " has at most " }
                    { math::product(&factors, "+", compact(rough_product(&side))) }
                    { " independent rows." }
                </p>
                <p>{ bars(moment) }</p>
            }
        </>
    }
}

/// The bars under this cut, in words.
fn bars(moment: Moment) -> String {
    let tables = moment.tables();
    let naive = moment.trace.naive_size(tables.cut.after);
    let unpruned = naive.map(|size| format!("{} rows unpruned, ", grouped(size)));
    let [before, kept] =
        [tables.candidates.len(), tables.kept.len()].map(|rows| grouped(rows as u64));
    format!("Bars: {}{before} before reduce, {kept} kept.", unpruned.unwrap_or_default())
}

pub fn dead_end(moment: Moment) -> Html {
    let (layout, cut) = (moment.layout(), moment.cut());
    let vertex = shortened(layout.graph().label(layout.order()[cut - 1]), 16);
    html! {
        <p>
            { "Any proper coloring of the whole graph could be rebuilt around a row of " }
            { math::symbol(Symbol::ReducedTable(cut - 1)) }
            { ". But in each row, every color that " }
            <strong>{ vertex }</strong>
            { " may take is taken by a neighbor." }
        </p>
    }
}

pub fn color_classes(moment: Moment) -> Html {
    let (graph, coloring) = (moment.layout().graph(), moment.trace.coloring().unwrap_or_default());
    let class = |color: Color| {
        let members = graph.vertices().filter(|&vertex| coloring[vertex] == color);
        let mut labels: Vec<_> = members.map(|vertex| shortened(graph.label(vertex), 12)).collect();
        let more = labels.split_off(labels.len().min(12)).len();
        labels.extend((more > 0).then(|| format!("and {} more", count(more, "vertex"))));
        (!labels.is_empty()).then(|| {
            html! {
                <span class="term">{ chips(&[color]) }{ labels.join(", ") }</span>
            }
        })
    };
    html! {
        <>
            <div class="equation">
                { for (1..=moment.trace.problem.colors()).filter_map(class) }
            </div>
            <p>{ "Each kept row remembers the row it came from and the color that was added." }</p>
        </>
    }
}
