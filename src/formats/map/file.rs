//! The features of a GeoJSON or TopoJSON file, which stay the JSON values that they are.

use crate::formats::ReadError;
use crate::formats::typed::literal;
use crate::graph::words::quoted;
use serde_json::{Value, json};

pub struct MapFile(pub Value);

impl MapFile {
    /// A lone feature or geometry becomes a collection, so that every layer is one.
    pub fn parse(text: &str) -> Result<Self, ReadError> {
        let mut root = literal::parse_json(text)?;
        let feature = |geometry| json!({"type": "Feature", "properties": {}, "geometry": geometry});
        let features = match root["type"].as_str() {
            Some("FeatureCollection" | "Topology") => return Ok(Self(root)),
            Some("Feature") => vec![root],
            Some("Polygon" | "MultiPolygon") => vec![feature(root)],
            Some("GeometryCollection") => {
                let geometries = root["geometries"].as_array_mut().into_iter().flatten();
                geometries.map(|geometry| feature(geometry.take())).collect()
            }
            _ => return Err(ReadError::new("expected the “type” FeatureCollection or Topology")),
        };
        Ok(Self(json!({"type": "FeatureCollection", "features": features})))
    }

    pub fn is_topology(&self) -> bool {
        self.0["type"] == "Topology"
    }

    /// The names of a topology's objects, the one with the most shapes first.
    pub fn layers(&self) -> Vec<String> {
        let objects = self.0["objects"].as_object().filter(|_| self.is_topology());
        let mut objects = Vec::from_iter(objects.into_iter().flatten());
        let shapes = |object: &Value| object["geometries"].as_array().map_or(1, Vec::len);
        objects.sort_by_cached_key(|(_, object)| std::cmp::Reverse(shapes(object)));
        objects.into_iter().map(|(name, _)| name.clone()).collect()
    }

    /// Where a layer's features are, as a JSON pointer.
    fn place_of(&self, layer: usize) -> Option<String> {
        if !self.is_topology() {
            return Some("/features".to_owned());
        }
        let name = self.layers().into_iter().nth(layer)?;
        let object = format!("/objects/{}", name.replace('~', "~0").replace('/', "~1"));
        let is_collection = self.0["objects"][&name]["type"] == "GeometryCollection";
        Some(if is_collection { object + "/geometries" } else { object })
    }

    pub fn features(&self, layer: usize) -> Result<&[Value], ReadError> {
        match self.place_of(layer).and_then(|place| self.0.pointer(&place)) {
            Some(Value::Array(features)) => Ok(features),
            Some(object) if self.is_topology() => Ok(std::slice::from_ref(object)),
            _ if self.is_topology() => Err(ReadError::new("expected shapes under “objects”")),
            _ => Err(ReadError::new("expected a list of features under “features”")),
        }
    }

    pub fn features_mut(&mut self, layer: usize) -> &mut [Value] {
        match self.place_of(layer).and_then(|place| self.0.pointer_mut(&place)) {
            Some(Value::Array(features)) => features,
            Some(object) => std::slice::from_mut(object),
            None => &mut [],
        }
    }
}

/// Such as `feature 3 (“Ohio”)`, for the feature at this index.
pub fn place(index: usize, feature: &Value) -> String {
    let properties = feature["properties"].as_object().into_iter().flatten();
    let mut names = properties.filter(|(key, _)| key.to_lowercase().contains("name"));
    let name = names.find_map(|(_, value)| value.as_str()).or(feature["id"].as_str());
    let name = name.map(|name| format!(" ({})", quoted(name)));
    format!("feature {}{}", index + 1, name.unwrap_or_default())
}
