//! A map's own file again, with a `coloring` property on each region.

use super::file::MapFile;
use super::read::areas;
use super::rings::{Geometries, untransformed};
use crate::formats::annotated::Annotated;
use crate::formats::{Limits, ReadError};
use crate::graph::plane::{Point, point};
use crate::graph::setting::Map;
use serde_json::{Value, json};

const READ_BEFORE: &str = "a map's source has been read before";

fn colored(map: &Map, coloring: Option<&[u32]>) -> MapFile {
    let mut file = MapFile::parse(&map.source).expect(READ_BEFORE);
    let (_, indices) = areas(&file, map.layer, Limits::NATIVE).expect(READ_BEFORE);
    let features = file.features_mut(map.layer);
    for (index, &color) in indices.into_iter().zip(coloring.unwrap_or_default()) {
        let properties = &mut features[index]["properties"];
        if !properties.is_object() {
            *properties = json!({});
        }
        properties["coloring"] = color.into();
    }
    file
}

/// In the format that it came in, and the usual ending of that.
#[cfg(feature = "present")]
pub fn own_file(map: &Map, coloring: &[u32]) -> (String, &'static str) {
    let file = colored(map, Some(coloring));
    (format!("{}\n", file.0), if file.is_topology() { "topojson" } else { "geojson" })
}

pub fn geojson(annotated: Annotated) -> String {
    let Some(map) = annotated.map else { return String::new() };
    let file = colored(map, annotated.coloring);
    if !file.is_topology() {
        return format!("{}\n", file.0);
    }
    let mut geometries = Geometries::new(&file, Limits::NATIVE).expect(READ_BEFORE);
    let feature = |object: &Value| {
        let mut feature = json!({"type": "Feature"});
        if let Some(id) = object.get("id") {
            feature["id"] = id.clone();
        }
        feature["properties"] = object.get("properties").cloned().unwrap_or(json!({}));
        // Only the polygons were checked when it was read.
        feature["geometry"] = geometry(object, &file.0, &mut geometries).unwrap_or_default();
        feature
    };
    let features = Vec::from_iter(file.features(map.layer).expect(READ_BEFORE).iter().map(feature));
    format!("{}\n", json!({"type": "FeatureCollection", "features": features}))
}

/// An object of a topology, with positions in place of its arcs.
fn geometry(
    object: &Value,
    topology: &Value,
    geometries: &mut Geometries,
) -> Result<Value, ReadError> {
    let place = untransformed(topology)?;
    let position = |at: Point| json!([at.x, at.y]);
    let placed = &mut |at: &Value| {
        let [x, y] = [0, 1].map(|axis| at[axis].as_f64().unwrap_or(0.0));
        Ok(position(place(point(x, y))))
    };
    let kind = &object["type"];
    if kind == "GeometryCollection" {
        let parts =
            nested(&object["geometries"], 1, &mut |part| geometry(part, topology, geometries))?;
        return Ok(json!({"type": kind, "geometries": parts}));
    }
    let line = &mut |arcs: &Value| {
        Ok(geometries.line(arcs, &mut Vec::new())?.into_iter().map(position).collect())
    };
    let coordinates = match kind.as_str() {
        Some("Point") => nested(&object["coordinates"], 0, placed)?,
        Some("MultiPoint") => nested(&object["coordinates"], 1, placed)?,
        Some("LineString") => nested(&object["arcs"], 0, line)?,
        Some("MultiLineString" | "Polygon") => nested(&object["arcs"], 1, line)?,
        Some("MultiPolygon") => nested(&object["arcs"], 2, line)?,
        _ => return Ok(Value::Null),
    };
    Ok(json!({"type": kind, "coordinates": coordinates}))
}

/// Lists within lists, with the values at this depth changed.
fn nested(
    value: &Value,
    depth: usize,
    change: &mut dyn FnMut(&Value) -> Result<Value, ReadError>,
) -> Result<Value, ReadError> {
    if depth == 0 {
        return change(value);
    }
    value.as_array().into_iter().flatten().map(|inner| nested(inner, depth - 1, change)).collect()
}

/// A file for named regions that are given by their rings in a drawing, as if on a grid in meters.
#[cfg(feature = "present")]
pub fn outlines_as_geojson<'a>(
    regions: impl Iterator<Item = (&'a str, &'a [Vec<Point>])>,
) -> String {
    // Far enough out not to be taken for degrees or for pixels.
    let meters = |at: &Point| {
        [(1e6 + 100.0 * at.x).round(), (1e6 - 100.0 * at.y).round()].map(|at| at as i64)
    };
    let feature = |(name, rings): (&str, &[Vec<Point>])| {
        let mut polygons: Vec<Vec<Vec<[i64; 2]>>> = Vec::new();
        for ring in rings {
            let closed = Vec::from_iter(ring.iter().chain(ring.first()).rev().map(meters));
            match polygons.last_mut().filter(|_| crate::graph::polygon::signed_area(ring) < 0.0) {
                Some(with_hole) => with_hole.push(closed),
                None => polygons.push(vec![closed]),
            }
        }
        let geometry = json!({"type": "MultiPolygon", "coordinates": polygons});
        json!({"type": "Feature", "properties": {"name": name}, "geometry": geometry})
    };
    json!({"type": "FeatureCollection", "features": Vec::from_iter(regions.map(feature))})
        .to_string()
}
