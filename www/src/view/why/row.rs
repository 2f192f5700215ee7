//! The current row, and its combination where the products cannot be shown.

use crate::view::math;
use crate::view::widgets::chips;
use chromacut::present::explain::{Combination, Term};
use chromacut::present::story::{Moment, Status};
use yew::prelude::*;

const MOST_TERMS: usize = 60;

pub fn equation(
    moment: Moment,
    row: usize,
    combination: Option<&Combination>,
    is_playing: bool,
) -> Html {
    let tables = moment.tables();
    let own = chips(tables.candidates.row(row));
    if moment.status(row) == Status::Kept || moment.trace.problem.pruning().renames() {
        return html! {
            <div class="equation">{ own }</div>
        };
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
    html! {
        <div class="equation">
            <span>{ "In " }{ math::symbol(moment.matrix()) }{ ", the row of" }</span>
            { own }
            <math>
                <mo>{ "=" }</mo>
            </math>
            { sum }
        </div>
    }
}
