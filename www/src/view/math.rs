//! Sentences and formulas, in MathML. Each of the paper's symbols explains itself.

use super::widgets::chips;
use chromacut::present::story::{Notation, Sentence, Span, Symbol, Token};
use yew::prelude::*;

pub fn sentence(sentence: &Sentence) -> Html {
    let mut parts = Vec::new();
    for span in &sentence.0 {
        match span {
            Span::Plain(text) => {
                // A line may break after a formula or dots, which would strand a comma.
                let rest = text.trim_start_matches([',', '.', '?', ':', '”']);
                if rest.len() < text.len()
                    && let Some(before) = parts.pop()
                {
                    let marks = &text[..text.len() - rest.len()];
                    parts.push(html! {
                        <span class="glued">{ before }{ marks }</span>
                    });
                    parts.push(rest.into());
                } else {
                    parts.push(text.into());
                }
            }
            Span::Strong(text) => parts.push(html! {
                <strong>{ text.as_str() }</strong>
            }),
            Span::Symbol(which) => parts.push(symbol(*which)),
            Span::Called(symbol, name) => parts.push(html! {
                <Named symbol={*symbol} name={name.clone()} />
            }),
            Span::Dots(colors) => parts.push(chips(colors)),
            // In several elements, since a browser breaks no line within one.
            Span::Formula(formula) => {
                for (index, tokens) in formula.pieces().enumerate() {
                    parts.extend((index > 0).then(|| " ".into()));
                    parts.push(html! {
                        <math>{ for elements(tokens) }</math>
                    });
                }
            }
        }
    }
    parts.into_iter().collect()
}

/// Spaced as the formula was written.
fn elements(tokens: &[Token]) -> Vec<Html> {
    let mut elements = Vec::new();
    for token in tokens {
        let element = match token {
            Token::Variable(letter) => html! {
                <mi>{ *letter }</mi>
            },
            Token::Number(digits) => html! {
                <mn>{ digits }</mn>
            },
            Token::Sign(sign) => html! {
                <mo stretchy="false" lspace="0" rspace="0">{ *sign }</mo>
            },
            Token::Space => html! {
                <mspace width="0.25em" />
            },
            Token::Exponent(power) => html! {
                <msup>
                    { elements.pop() }
                    if power.len() == 1 && power.starts_with(char::is_alphabetic) {
                        <mi>{ power }</mi>
                    } else {
                        <mtext>{ power }</mtext>
                    }
                </msup>
            },
        };
        elements.push(element);
    }
    elements
}

/// Something that shows its meaning when it is pointed at, tapped or focused.
pub fn explained(content: Html, meaning: String) -> Html {
    html! {
        <span
            class="explained"
            tabindex="0"
            aria-description={meaning.clone()}
            data-meaning={meaning}
        >
            { content }
        </span>
    }
}

pub fn symbol(symbol: Symbol) -> Html {
    html! {
        <Named {symbol} />
    }
}

#[derive(Properties, PartialEq)]
struct NamedProps {
    symbol: Symbol,
    /// In place of its usual name.
    #[prop_or_default]
    name: Option<String>,
}

#[component]
fn Named(&NamedProps { symbol, ref name }: &NamedProps) -> Html {
    let notation = use_context::<Notation>().unwrap_or_default();
    let content = match (name.as_deref().or(symbol.name()), notation) {
        (None, _) => typeset(symbol),
        (Some(name), Notation::Plain) => name.into(),
        (Some(name), Notation::Paper) => html! {
            <>{ name }{ " " }{ typeset(symbol) }</>
        },
    };
    explained(content, format!("In the paper, {symbol}: {}", symbol.meaning()))
}

fn typeset(symbol: Symbol) -> Html {
    let indexed = |name: &str, cut: usize| {
        html! {
            <msub>
                <mi>{ name }</mi>
                <mn>{ cut }</mn>
            </msub>
        }
    };
    let table = |name: Html, cut: usize| {
        html! {
            <>
                { name }
                { fence("[") }
                <mn>{ cut }</mn>
                { fence("]") }
            </>
        }
    };
    let primed = |name: &str| {
        html! {
            <>
                <mi>{ name }</mi>
                <mo lspace="0.1em" rspace="0">{ "′" }</mo>
            </>
        }
    };
    let typeset = match symbol {
        Symbol::Left(cut) => indexed("X", cut),
        Symbol::Right(cut) => indexed("Y", cut),
        Symbol::NaiveTable(cut) => table(
            html! {
                <mi>{ "T" }</mi>
            },
            cut,
        ),
        Symbol::ReducedTable(cut) => table(primed("T"), cut),
        Symbol::WeightedSum => {
            html! {
                <>
                    <msub>
                        <mi>{ "P" }</mi>
                        <mi>{ "G" }</mi>
                    </msub>
                    { fence("(") }
                    <mi>{ "z" }</mi>
                    { fence(")") }
                </>
            }
        }
        Symbol::Product => primed("M"),
        _ => html! {
            <mi>{ symbol.to_string() }</mi>
        },
    };
    html! {
        <math>{ typeset }</math>
    }
}

fn fence(bracket: &str) -> Html {
    html! {
        <mo stretchy="false">{ bracket }</mo>
    }
}

/// (a − b)(c − d)... = result, with an ellipsis past the first few factors.
pub fn product(factors: &[(usize, usize)], result: String) -> Html {
    const MOST: usize = 5;
    html! {
        <math>
            for (first, second) in factors.iter().take(MOST) {
                <mrow>
                    { fence("(") }
                    <mn>{ *first }</mn>
                    <mo>{ "−" }</mo>
                    <mn>{ *second }</mn>
                    { fence(")") }
                </mrow>
            }
            if factors.len() > MOST {
                <mo>{ "⋯" }</mo>
            }
            if !factors.is_empty() {
                <mo>{ "=" }</mo>
            }
            <mn>{ result }</mn>
        </math>
    }
}
