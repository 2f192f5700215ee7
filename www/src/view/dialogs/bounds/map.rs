//! An instance under an assignment, to pan and zoom.

use crate::view::panning::use_panning;
use crate::view::widgets::icon;
use chromacut::Color;
use chromacut::internal::constructions::Instance;
use chromacut::present::plane::{Area, point};
use chromacut::present::scene::instance;
use std::rc::Rc;
use yew::prelude::*;

#[derive(Properties, PartialEq)]
pub struct MapProps {
    pub instance: Rc<Instance>,
    pub inputs: Vec<Color>,
}

#[component]
pub fn Map(MapProps { instance, inputs }: &MapProps) -> Html {
    let panning = use_panning(point(1200.0, 480.0), instance.clone(), |size| {
        instance::opening_area(instance, size)
    });
    let painting =
        use_memo((instance.clone(), inputs.clone()), |(instance, inputs)| instance.paint(inputs));
    let lens = panning.lens();
    let aside = |share: f64| {
        let center = lens.to_plane(point(share * lens.size.x, lens.size.y / 2.0));
        Some(Area { center, ..panning.area() })
    };
    let picture = panning.picture(|| instance::scene(instance, &painting, lens));
    html! {
        <div class="map" data-failed={painting.failed.len().to_string()}>
            { panning.surface(&instance.title, true, picture) }
            <div class="row">
                { panning.show("Pan left", icon::BACK, aside(0.0)) }
                { panning.show("Pan right", icon::FORWARD, aside(1.0)) }
                { panning.zoom_buttons() }
                { panning.show("Fit", icon::FIT, Some(instance::whole_area(instance))) }
            </div>
        </div>
    }
}
