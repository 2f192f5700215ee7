//! Why the current row is kept, or is pruned where its products cannot be shown.

use super::cut::names;
use crate::view::math;
use crate::view::widgets::chips;
use chromacut::internal::graph::words::count;
use chromacut::present::explain::products::readable;
use chromacut::present::explain::{Columns, Combination, Term};
use chromacut::present::story::{Moment, Status};
use yew::prelude::*;

const MOST_TERMS: usize = 60;

/// A title and a body.
pub fn reason(
    moment: Moment,
    row: usize,
    combination: Option<&Combination>,
    is_playing: bool,
) -> (String, Html) {
    let (tables, matrix) = (moment.tables(), math::symbol(moment.matrix()));
    let right = names(moment, &moment.layout().right_endpoints(&tables.cut));
    let own = chips(tables.candidates.row(row));
    if moment.status(row) == Status::Kept {
        let before = tables.kept_index(row).unwrap_or_default();
        let above = count(before, "kept row");
        let columns = Columns::new(&moment.trace.problem, &tables.cut);
        let new_column = combination.and_then(|sum| {
            sum.new_column(&columns, tables.candidates.row(row), |kept| tables.kept_row(kept))
        });
        let left_over = new_column.map_or("something".to_owned(), |(column, left)| {
            let heading = columns.heading(moment.layout().graph(), column);
            format!("{} in column {heading}", readable(left))
        });
        let body = html! {
            <>
                <div class="equation">{ own }</div>
                if tables.cut.left.is_empty() {
                    <p>
                        { "No edge crosses this cut, " }
                        { "so one empty row stands for every coloring on its left." }
                    </p>
                } else if before == 0 {
                    <p>{ "It is the first whose row of " }{ matrix }{ " is not zero." }</p>
                } else {
                    <p>
                        { format!("Elimination by the {above} above leaves {left_over} of its row of ") }
                        { matrix }
                        { format!(", so it may be the only partner for some coloring of {right}.") }
                    </p>
                }
            </>
        };
        return ("Why this row stays".to_owned(), body);
    }
    let term = |term: &Term| {
        let (sign, fraction) =
            (if term.coefficient.numerator < 0 { "−" } else { "+" }, term.coefficient);
        let numerator = html! {
            <mn>{ fraction.numerator.abs() }</mn>
        };
        html! {
            <span class="term" data-coefficient={fraction.signed()}>
                <math>
                    <mo>{ sign }</mo>
                    if fraction.denominator == 1 {
                        { numerator }
                    } else {
                        <mfrac>
                            { numerator }
                            <mn>{ fraction.denominator }</mn>
                        </mfrac>
                    }
                </math>
                { chips(tables.kept_row(term.kept)) }
            </span>
        }
    };
    let sum = match combination {
        Some(sum) if sum.terms.is_empty() => html! {
            <math>
                <mn>{ 0 }</mn>
            </math>
        },
        Some(sum) => html! {
            <>
                { for sum.terms.iter().take(MOST_TERMS).map(term) }
                if sum.terms.len() > MOST_TERMS {
                    <span>{ format!("and {} more", sum.terms.len() - MOST_TERMS) }</span>
                }
                if !sum.exact {
                    <span title="No small fractions were found for this row">
                        { "(mod p, for p = 2³¹ − 1)" }
                    </span>
                }
            </>
        },
        None if is_playing => {
            html! {
                <span class="detail">{ "pause to see the combination" }</span>
            }
        }
        None => html! {
            <span class="detail">{ "working it out…" }</span>
        },
    };
    let body = html! {
        <>
            <div class="equation">
                <span>{ "In " }{ math::symbol(moment.matrix()) }{ ", the row of" }</span>
                { own }
                <math>
                    <mo>{ "=" }</mo>
                </math>
                { sum }
            </div>
            if combination.is_some_and(|sum| sum.terms.is_empty()) {
                <p>{ format!("No coloring of {right} fits this row at all.") }</p>
            } else {
                <p>
                    { "That holds for their rows of " }
                    { matrix }
                    { format!(", so any coloring of {right} that fits this row also fits one of these.") }
                </p>
            }
        </>
    };
    ("Why this row can go".to_owned(), body)
}
