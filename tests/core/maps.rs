//! Maps against grids of cells, whose borders can be counted by hand.

use crate::cli::{answer, run};
use crate::support::{example, seeded};
use chromacut::internal::reading::Limits;
use chromacut::present::document::{self, Document, Edit};
use chromacut::present::plane::point;
use chromacut::present::step::Step;
use chromacut::{Graph, read_graph};
use proptest::prelude::*;
use serde_json::{Value, json};
use std::collections::BTreeSet;

fn ring(x: f64, y: f64, width: f64, height: f64) -> Value {
    json!([[x, y], [x + width, y], [x + width, y + height], [x, y + height], [x, y]])
}

/// Each polygon is an outline and its holes.
fn region(name: &str, polygons: Value) -> Value {
    let geometry = json!({"type": "MultiPolygon", "coordinates": polygons});
    json!({"type": "Feature", "properties": {"name": name}, "geometry": geometry})
}

fn square(name: &str, x: f64, y: f64) -> Value {
    region(name, json!([[ring(x, y, 1.0, 1.0)]]))
}

fn file(features: impl IntoIterator<Item = Value>) -> String {
    json!({"type": "FeatureCollection", "features": Vec::from_iter(features)}).to_string()
}

fn open(text: &str) -> Document {
    document::open("", text.as_bytes(), Limits::DRAWN, &Default::default()).unwrap().document
}

fn borders(graph: &Graph) -> BTreeSet<String> {
    let named = |(one, other)| BTreeSet::from([graph.label(one), graph.label(other)]);
    graph.edges().map(|edge| Vec::from_iter(named(edge)).join("-")).collect()
}

fn assert_borders(features: impl IntoIterator<Item = Value>, expected: &[&str]) {
    assert_eq!(Vec::from_iter(borders(open(&file(features)).graph())), expected);
}

fn four_corners() -> String {
    file([
        square("a", 0.0, 0.0),
        square("b", 1.0, 0.0),
        square("c", 1.0, 1.0),
        square("d", 0.0, 1.0),
    ])
}

proptest! {
    #![proptest_config(seeded(64))]

    #[test]
    fn regions_made_of_cells_are_joined_where_two_cells_share_a_side(
        owners in prop::collection::vec(0..9usize, 25),
        gap in prop::sample::select(vec![0.0, 1e-5]),
    ) {
        let cell = |index: usize| json!([ring((index % 5) as f64, (index / 5) as f64, 1.0 - gap, 1.0 - gap)]);
        let features = BTreeSet::from_iter(&owners).into_iter().map(|&owner| {
            let cells = (0..25).filter(|&index| owners[index] == owner).map(cell);
            region(&format!("r{owner}"), cells.collect())
        });
        let beside = (0..25).filter(|index| index % 5 < 4).map(|index| (index, index + 1));
        let pairs = beside.chain((0..20).map(|index| (index, index + 5)));
        let ends = pairs.map(|(one, other)| (owners[one].min(owners[other]), owners[one].max(owners[other])));
        let expected = ends.filter(|(one, other)| one != other).map(|(one, other)| format!("r{one}-r{other}"));
        prop_assert_eq!(borders(open(&file(features)).graph()), expected.collect::<BTreeSet<_>>());
    }
}

#[test]
fn a_corner_is_no_border() {
    assert_eq!(
        Vec::from_iter(borders(open(&four_corners()).graph())),
        ["a-b", "a-d", "b-c", "c-d"]
    );
}

#[test]
fn the_two_sides_of_a_border_need_no_point_in_common() {
    let long = region("long", json!([[ring(-0.5, -1.0, 3.0, 1.0)]]));
    assert_borders(
        [long, square("a", 0.0, 0.0), square("b", 1.0, 0.0)],
        &["a-b", "a-long", "b-long"],
    );
}

#[test]
fn a_hole_borders_what_fills_it_and_not_an_island_within() {
    let holed =
        |name, x| region(name, json!([[ring(x, 0.0, 5.0, 5.0), ring(x + 1.0, 1.0, 3.0, 3.0)]]));
    let filling = region("filling", json!([[ring(1.0, 1.0, 3.0, 3.0)]]));
    assert_borders(
        [holed("land", 0.0), filling, holed("shore", 10.0), square("island", 12.0, 2.0)],
        &["filling-land"],
    );
}

#[test]
fn skipped_features_lone_regions_and_repeated_names_are_told_of() {
    let nothing = json!({"type": "Feature", "properties": {"name": "lost"}, "geometry": null});
    let text =
        file([square("a", 0.0, 0.0), nothing, square("a", 1.0, 0.0), square("far", 5.0, 0.0)]);
    let reading = read_graph(text.as_bytes()).unwrap();
    let labels =
        BTreeSet::from_iter(reading.graph.vertices().map(|vertex| reading.graph.label(vertex)));
    assert_eq!(labels.len(), 3);
    let said = reading.notices.join(" ");
    for part in ["feature 2 (“lost”)", "far has no neighbor", "names of 2 regions"] {
        assert!(said.contains(part), "{said}");
    }
}

#[test]
fn regions_that_overlap_are_told_of() {
    let overlaps = |text: &str| {
        let notices = answer("info -", text)["notices"].to_string();
        notices.contains("overlap but share no border, the first being A and B")
    };
    assert!(overlaps(&file([square("A", 0.0, 0.0), square("B", 0.99, 0.1)])));
    assert!(!overlaps(&file([square("A", 0.0, 0.0), square("B", 1.0, 0.1)])));
    assert!(!overlaps(&file([square("A", 0.0, 0.0), square("B", 1.0, 1.0)])));
    let across_the_date_line = region("A", json!([[ring(179.0, 0.0, -358.0, 1.0)]]));
    assert!(!overlaps(&file([across_the_date_line, square("B", 0.0, 0.5)])));
}

#[test]
fn a_fault_names_its_feature() {
    let broken = region("Ohio", json!([[[[0, 0], [1, "x"], [1, 1], [0, 0]]]]));
    let (status, _, said) = run("info -", &file([square("a", 0.0, 0.0), broken]));
    assert!(status == 2 && said.contains("feature 2 (“Ohio”)"), "{said}");
    let (status, _, said) = run("info - --names code", &four_corners());
    assert!(status == 2 && said.contains("no region has the property “code”"), "{said}");
}

#[test]
fn a_topology_that_repeats_an_arc_is_refused_at_the_limit_for_points() {
    let arc = Vec::from_iter((0..2000).map(|step| [step, step % 2]));
    let shape = json!({"type": "Polygon", "arcs": [vec![0; 2000]]});
    let text = json!({"type": "Topology", "arcs": [arc], "objects": {"one": shape}}).to_string();
    let error =
        document::open("", text.as_bytes(), Limits::DRAWN, &Default::default()).unwrap_err();
    assert!(error.is_over_limit() && error.to_string().contains("points"), "{error}");
}

#[test]
fn north_is_up_and_the_antimeridian_leaves_no_streak() {
    let text = file([
        square("west", 179.0, 60.0),
        square("east", -180.0, 60.0),
        square("south", 179.0, 59.0),
    ]);
    let document = open(&text);
    let [west, east, south] = document.map().unwrap().anchors()[..] else { panic!() };
    assert!(west.x < east.x && west.y < south.y);
    assert!((west - east).length() < (west - south).length(), "a degree is narrow this far north");
}

#[test]
fn the_download_is_the_same_features_with_a_proper_coloring() {
    let (status, written, said) = run("convert - --colors 2 --as geojson", &four_corners());
    assert_eq!(status, 0, "{said}");
    let mut written: Value = serde_json::from_str(&written).unwrap();
    let features = written["features"].as_array_mut().unwrap().iter_mut();
    let colors = Vec::from_iter(
        features.map(|one| one["properties"].as_object_mut().unwrap().remove("coloring")),
    );
    assert!(
        colors[0].is_some()
            && colors[0] == colors[2]
            && colors[1] == colors[3]
            && colors[0] != colors[1]
    );
    assert_eq!(written, serde_json::from_str::<Value>(&four_corners()).unwrap());
    assert_eq!(run("convert - --as geojson", "a b").0, 2);
}

#[test]
fn the_built_in_maps_have_the_borders_that_their_outlines_show() {
    for name in ["map", "islands-24-1", "islands-200-7"] {
        let document = example(name);
        let traced = read_graph(document.map().unwrap().source.as_bytes()).unwrap().graph;
        assert_eq!(borders(&traced), borders(document.graph()), "{name}");
    }
    assert_eq!(answer("info example:islands-200-7", "")["vertices"], 200);
}

#[test]
fn a_map_is_saved_whole_and_lasts_until_its_graph_or_its_drawing_is_changed() {
    let document = open(&four_corners());
    assert_eq!(open(&document.to_json(Step::Start)).setting, document.setting);
    let keeps = |edit| document.edited(&edit).unwrap().map().is_some();
    assert!(
        keeps(Edit::Colors(5))
            && keeps(Edit::Rename(0, "z".into()))
            && keeps(Edit::MoveInOrder(0, 2))
    );
    assert!(!keeps(Edit::Remove { vertices: vec![], edges: vec![(0, 1)] }));
    assert!(!keeps(Edit::Duplicate(vec![0], point(50.0, 0.0))));
}
