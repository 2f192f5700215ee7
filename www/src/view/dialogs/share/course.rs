//! The whole course as one deck.

use super::destination::Form;
use super::download::Download;
use crate::state::Exports;
use crate::view::widgets::Menu;
use chromacut::present::export::{Export, Kind};
use chromacut::present::step::Step;
use yew::prelude::*;

const KINDS: [(&str, Kind); 2] = [("PowerPoint", Kind::Pptx), ("Beamer", Kind::Beamer)];

#[derive(Properties, PartialEq)]
pub struct Props {
    pub exports: Exports,
}

#[component]
pub fn CourseDownload(Props { exports }: &Props) -> Html {
    let chosen = use_state(|| 0);
    let (kind, choose) = (KINDS[*chosen].1, chosen.setter());
    html! {
        <div class="row">
            <Download
                form={Form::Export(kind)}
                export={Export { is_of_course: true, ..Export::new(kind, Step::Start) }}
                exports={exports.clone()}
                refusal={None::<String>}
            />
            <Menu
                label="Format"
                choices={KINDS.map(|(name, _)| name.to_owned()).to_vec()}
                chosen={*chosen}
                onchoose={Callback::from(move |index| choose.set(index))}
            />
        </div>
    }
}
