//! The sizes at a cut, and the coloring at the end of the run.

use crate::view::math;
use crate::view::widgets::chips;
use chromacut::internal::graph::words::{compact, count, grouped, shortened};
use chromacut::internal::solve::dp::crossing::{bounding_side, rough_product};
use chromacut::present::story::{Moment, Symbol};
use chromacut::{Color, Pruning};
use yew::prelude::*;

/// How large the table can be at this cut.
pub fn sizes(moment: Moment) -> Html {
    let (problem, cut) = (&moment.trace.problem, &moment.tables().cut);
    if cut.left.is_empty() {
        return Html::default();
    }
    let side = bounding_side(problem, cut);
    let factors: Vec<_> = side.iter().map(|end| (end.degree, 1)).collect();
    let bounding =
        if side == cut.left { Symbol::Left(cut.after) } else { Symbol::Right(cut.after) };
    html! {
        <>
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
        <div class="equation">{ for (1..=moment.trace.problem.colors()).filter_map(class) }</div>
    }
}
