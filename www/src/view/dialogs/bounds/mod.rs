//! The lower bounds: from a formula to a graph, stage by stage.

mod map;
mod playground;

use crate::state::{SourceAction, State};
use crate::view::dispatch::use_dispatch;
use crate::view::widgets::{Menu, button, toggle, toggled, typed};
use chromacut::Construction;
use chromacut::internal::constructions::{Formula, Instance};
use chromacut::internal::reading::Limits;
use chromacut::present::document::Document;
use chromacut::present::words::{count, listing, shortened};
use map::Map;
use playground::Playgrounds;
use std::rc::Rc;
use yew::prelude::*;

/// What can be built and drawn between two key presses.
const SHOWN: Limits = Limits { megabytes: 1, vertices: 12_000, edges: 30_000 };
const MOST_TOGGLES: usize = 60;

const STAGES: [(&str, &str); 5] = [
    (
        "G₁ lists",
        "Each variable is a path in colors 2 and 3. A clause's path needs a 3, which only \
         a true literal allows.",
    ),
    (
        "G₂ plain",
        "Three chains of triangles carry the colors past every vertex, and take the \
         place of the lists.",
    ),
    ("G₃ planar", "A crossover gadget replaces each crossing. Zoom in to see them."),
    (
        "Bounded degree",
        "Chains of cliques carry the variables' colors, and a path gadget forbids \
         each coloring that fails a clause.",
    ),
    ("Gadgets", ""),
];

pub fn view(state: &State) -> Html {
    html! {
        <LowerBounds formula={state.sources.formula.clone()} />
    }
}

#[derive(Properties, PartialEq)]
struct Props {
    formula: Rc<str>,
}

#[component]
fn LowerBounds(Props { formula }: &Props) -> Html {
    let oninput =
        use_dispatch().on(|event: InputEvent| SourceAction::TypeFormula(typed(&event).into()));
    let (stage, degree) = (use_state(|| 0), use_state(|| (3u8, 1u32)));
    let construction = match *stage {
        0 => Construction::List,
        1 => Construction::Plain,
        2 => Construction::Planar,
        _ => Construction::Degree { colors: degree.0, chains: degree.1 },
    };
    let built = use_memo((formula.clone(), construction), |(text, construction)| {
        SHOWN.check_bytes(text.len() as u64).map_err(|error| error.to_string())?;
        let formula = Formula::parse(text).map_err(|error| error.to_string())?;
        construction.build(&formula, SHOWN).map(Rc::new).map_err(|error| error.to_string())
    });
    let tab = |(index, (name, _)): (usize, &(&str, &str))| {
        let stage = stage.clone();
        html! {
            <span>
                { toggle(name, *stage == index, Callback::from(move |_| stage.set(index))) }
            </span>
        }
    };
    let outcome = match &*built {
        Ok(instance) => html! {
            <Built instance={instance.clone()} />
        },
        Err(cause) => {
            html! {
                <p class="fault" role="alert">{ format!("Not built: {cause}.") }</p>
            }
        }
    };
    let (by_degree, by_chains) = (degree.clone(), degree.clone());
    html! {
        <div class="form">
            <div class="row">
                <div class="segmented" role="group" aria-label="View">
                    { for STAGES.iter().enumerate().map(tab) }
                </div>
                if *stage == 3 {
                    <Menu
                        label="Maximum degree"
                        choices={(3..=8).map(|q| format!("degree {}", 2 * q - 1)).collect::<Vec<_>>()}
                        chosen={usize::from(degree.0) - 3}
                        onchoose={move |at: usize| by_degree.set((at as u8 + 3, by_degree.1))}
                    />
                    <Menu
                        label="Chains to a group"
                        choices={(1..=3).map(|p| format!("p = {p}")).collect::<Vec<_>>()}
                        chosen={degree.1 as usize - 1}
                        onchoose={move |at: usize| by_chains.set((by_chains.0, at as u32 + 1))}
                    />
                }
                <span
                    class="detail"
                >
                    { STAGES[*stage].1 }
                </span>
            </div>
            if *stage == 4 {
                <Playgrounds />
            } else {
                <textarea
                    aria-label="Formula, typed or in DIMACS"
                    rows="2"
                    spellcheck="false"
                    value={formula.to_string()}
                    {oninput}
                />
                { outcome }
            }
        </div>
    }
}

#[derive(Properties, PartialEq)]
struct BuiltProps {
    instance: Rc<Instance>,
}

#[component]
fn Built(BuiltProps { instance }: &BuiltProps) -> Html {
    let open = use_dispatch().click(SourceAction::OpenInstance(instance.clone()));
    let (flipped, formula, document) =
        (use_state(Vec::<String>::new), &instance.formula, &Document::from(&**instance));
    let assignment: Vec<_> = formula.variables.iter().map(|name| !flipped.contains(name)).collect();
    let variable = |(name, &value): (&String, &bool)| {
        let (flipped, own) = (flipped.clone(), name.clone());
        button(
            &format!("{name} = {value}"),
            Callback::from(move |_| flipped.set(toggled(&flipped, own.clone()))),
        )
    };
    let failures = formula.failures(&assignment);
    let failure = |&clause: &usize| {
        format!("{} (“{}”)", clause + 1, shortened(&formula.clause_in_words(clause), 40))
    };
    let graph = document.graph();
    let size =
        format!("{}, {}", count(graph.vertex_count(), "vertex"), count(graph.edge_count(), "edge"));
    let fault = format!(
        "Clause {} fails: the red vertices have no coloring.",
        listing(failures.iter().map(failure))
    );
    let degree = graph.vertices().map(|vertex| graph.neighbors(vertex).len()).max().unwrap_or(0);
    let width = match instance.is_of_bounded_degree() {
        true => format!("maximum degree {degree}, pathwidth at most {}", instance.pathwidth()),
        false => format!(
            "cutwidth {} for {}",
            document.layout().cutwidth(),
            count(formula.variables.len(), "variable")
        ),
    };
    html! {
        <>
            <div class="row">
                { for formula.variables.iter().zip(&assignment).take(MOST_TOGGLES).map(variable) }
                if failures.is_empty() {
                    <strong role="status">
                        { "Every clause holds, and the coloring is proper." }
                    </strong>
                } else {
                    <strong role="status" class="fault">{ fault }</strong>
                }
            </div>
            <Map instance={instance.clone()} inputs={instance.encode(&assignment)} />
            <div class="row">
                if let Err(error) = Limits::DRAWN.check_size(graph) {
                    <span class="fault">
                        { format!("For the main view this is {error}. Try a shorter formula.") }
                    </span>
                } else {
                    <button class="primary" onclick={open}>{ "Run the DP on it" }</button>
                }
                <span class="detail">{ format!("{} {size}, {width}.", instance.color_key()) }</span>
            </div>
        </>
    }
}
