//! From a map to its graph: a vertex for each region, and an edge for each two that share a border.

use super::file::{MapFile, place};
use super::projection::Projection;
use super::rings::{Geometries, Shape};
use super::{borders, drawing, names};
use crate::formats::reading::NameInfo;
use crate::formats::{Collector, Format, Limits, Notice, NoticeKind, ReadError, ReadOptions};
use crate::graph::setting::{Map, Setting};
use crate::graph::words::{count, listing, quoted};
use serde::Deserialize;
use serde::de::IgnoredAny;
use std::collections::{BTreeSet, HashMap};
use std::sync::Arc;

/// What a map has at its top, and a graph in JSON has not.
#[derive(Default, Deserialize)]
#[serde(default)]
struct Top {
    r#type: String,
    objects: Option<IgnoredAny>,
    nodes: Option<IgnoredAny>,
}

/// `None` for a text that is no JSON object with one of these words in it.
fn top(text: &str, words: &[&str]) -> Option<Top> {
    let may_be = text.trim_start().starts_with('{') && words.iter().any(|word| text.contains(word));
    may_be
        .then(|| serde_json::from_str(text).ok())
        .flatten()
        .filter(|top: &Top| top.nodes.is_none())
}

pub fn is_geojson(text: &str) -> bool {
    const TYPES: [&str; 5] =
        ["FeatureCollection", "Feature", "GeometryCollection", "Polygon", "MultiPolygon"];
    let words = ["\"coordinates\"", "\"features\""];
    top(text, &words).is_some_and(|top| TYPES.contains(&top.r#type.as_str()))
}

pub fn is_topojson(text: &str) -> bool {
    top(text, &["\"Topology\""])
        .is_some_and(|top| top.r#type == "Topology" && top.objects.is_some())
}

/// The shapes of a layer's features that have an area, and the index of each among all.
pub fn areas(
    file: &MapFile,
    layer: usize,
    limits: Limits,
) -> Result<(Vec<Shape>, Vec<usize>), ReadError> {
    let mut geometries = Geometries::new(file, limits)?;
    let (mut shapes, mut indices) = (Vec::new(), Vec::new());
    for (index, feature) in file.features(layer)?.iter().enumerate() {
        let shape =
            geometries.shape(feature).map_err(|error| error.within(&place(index, feature)))?;
        if !shape.polygons.is_empty() {
            limits.check_graph(shapes.len() as u64 + 1, 0)?;
            shapes.push(shape);
            indices.push(index);
        }
    }
    Ok((shapes, indices))
}

fn drawn(
    file: &MapFile,
    source: &str,
    layer: usize,
    shapes: &[Shape],
    borders: &borders::Borders,
) -> Map {
    let (regions, borders) =
        drawing::drawn(shapes, borders, Projection::of(shapes, &file.0["crs"]));
    Map { regions, borders, source: source.to_owned(), layer }
}

/// Only the drawing, for a document that has its graph already.
#[cfg(feature = "present")]
pub fn shapes(source: &str, layer: usize, limits: Limits) -> Result<Map, ReadError> {
    let file = MapFile::parse(source)?;
    let (shapes, _) = areas(&file, layer, limits)?;
    Ok(drawn(&file, source, layer, &shapes, &borders::find(&shapes)))
}

pub fn read(text: &str, options: &ReadOptions, collector: &mut Collector) -> Result<(), ReadError> {
    let (file, layer) = (MapFile::parse(text)?, options.graph);
    collector.format = if file.is_topology() { Format::Topojson } else { Format::Geojson };
    let layers = file.layers();
    collector.graphs = layers.len().max(1);
    if layer >= collector.graphs {
        return Ok(());
    }
    if layers.len() > 1 {
        let all =
            listing((1..).zip(&layers).map(|(number, name)| format!("{number} {}", quoted(name))));
        collector.notice(Notice::new(NoticeKind::Remark, format!("Its layers are {all}.")));
    }
    let (shapes, indices) = areas(&file, layer, collector.limits)?;
    let all = file.features(layer)?;
    if shapes.is_empty() {
        let features = count(all.len(), "feature");
        return Err(ReadError::new(format!(
            "the map has no region: none of its {features} is a polygon"
        )));
    }
    if let Some(first) = (0..all.len()).find(|index| indices.binary_search(index).is_err()) {
        let (skipped, first) =
            (count(all.len() - shapes.len(), "feature"), place(first, &all[first]));
        collector.skipped(&format!("Skipped {skipped} with no area, the first being {first}."));
    }

    let features = Vec::from_iter(indices.iter().map(|&index| &all[index]));
    let properties = names::properties(&features);
    let key = names::chosen(&features, &properties, options.names.as_deref())?;
    let numbers = Vec::from_iter(indices.iter().map(|index| index + 1));
    let (names, changed) = names::distinct(&features, &numbers, key.as_deref());
    names.iter().try_for_each(|name| collector.new_vertex(0, name).map(drop))?;
    collector.names = Some(NameInfo { properties, chosen: key });

    let borders = borders::find(&shapes);
    let mut pairs = BTreeSet::from_iter(borders.shared.keys().copied());
    pairs.extend(sharing_an_arc(&shapes));
    let mut is_alone = vec![true; shapes.len()];
    for [one, other] in pairs {
        collector.edge(0, one, other)?;
        (is_alone[one], is_alone[other]) = (false, false);
    }

    let alone =
        Vec::from_iter(names.iter().zip(is_alone).filter(|(_, is)| *is).map(|(name, _)| name));
    if !alone.is_empty() {
        let verb = if alone.len() == 1 { "has" } else { "have" };
        collector.notice(Notice::new(
            NoticeKind::Remark,
            format!("{} {verb} no neighbor.", listing(alone)),
        ));
    }
    if let Some(pair) = borders.across_gaps.first() {
        let (all, [one, other]) =
            (count(borders.across_gaps.len(), "border"), pair.map(|end| &names[end]));
        collector.guessed(&format!(
            "Closed a hairline gap in {all}, the first between {one} and {other}."
        ));
    }
    if let Some(pair) = borders.overlapping.first() {
        let (all, [one, other]) =
            (count(borders.overlapping.len(), "pair"), pair.map(|end| &names[end]));
        collector.guessed(&format!(
            "Did not join {all} of regions that overlap but share no border, \
             the first being {one} and {other}."
        ));
    }
    if changed > 0 {
        collector.guessed(&format!(
            "Added a number to the names of {} that share theirs.",
            count(changed, "region")
        ));
    }
    collector.setting = Some(Setting::Map(Arc::new(drawn(&file, text, layer, &shapes, &borders))));
    Ok(())
}

/// A topology says itself which borders there are, even those that its grid has shrunk to a point.
fn sharing_an_arc(shapes: &[Shape]) -> Vec<[usize; 2]> {
    let (mut first_owners, mut pairs) = (HashMap::new(), Vec::new());
    for (region, shape) in shapes.iter().enumerate() {
        let owners = shape.arcs.iter().map(|&arc| *first_owners.entry(arc).or_insert(region));
        pairs.extend(owners.filter(|&owner| owner != region).map(|owner| [owner, region]));
    }
    pairs
}
