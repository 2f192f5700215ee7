//! The polygons of a feature, in the file's own coordinates.

use super::file::MapFile;
use crate::formats::{Limits, ReadError};
use crate::graph::plane::{Point, point};
use crate::graph::words::{grouped, shortened};
use serde_json::Value;

/// Keeps the squares of all distances finite.
const FARTHEST: f64 = 1e12;

/// An outline and then its holes, each without its first corner again at the end.
pub type Polygon = Vec<Vec<Point>>;

/// What one feature covers.
#[derive(Default)]
pub struct Shape {
    pub polygons: Vec<Polygon>,
    /// In a topology, the arcs that it is made of.
    pub arcs: Vec<usize>,
}

/// Reads the geometries of one file, up to a limit for the points of all.
pub struct Geometries {
    /// A topology's arcs. `None` in GeoJSON.
    arcs: Option<Vec<Vec<Point>>>,
    points: usize,
    limits: Limits,
}

fn list<'a>(value: &'a Value, of: &str) -> Result<&'a [Value], ReadError> {
    let wrong =
        || ReadError::expected(0, &format!("a list of {of}"), &shortened(&value.to_string(), 30));
    value.as_array().map(Vec::as_slice).ok_or_else(wrong)
}

fn position(value: &Value) -> Result<Point, ReadError> {
    let number = |axis: usize| value[axis].as_f64().filter(|number| number.abs() < FARTHEST);
    let wrong = || ReadError::expected(0, "a position such as [4.9, 52.4]", &value.to_string());
    number(0).zip(number(1)).map(|(x, y)| point(x, y)).ok_or_else(wrong)
}

/// In a quantized topology, each position is the step from the one before, on a grid.
pub fn untransformed(topology: &Value) -> Result<impl Fn(Point) -> Point + use<>, ReadError> {
    let (scale, shift) = match &topology["transform"] {
        Value::Null => (point(1.0, 1.0), Point::default()),
        transform => (position(&transform["scale"])?, position(&transform["translate"])?),
    };
    Ok(move |at: Point| point(at.x * scale.x, at.y * scale.y) + shift)
}

fn arcs(topology: &Value) -> Result<Vec<Vec<Point>>, ReadError> {
    let (is_quantized, place) = (!topology["transform"].is_null(), untransformed(topology)?);
    let arc = |arc: &Value| {
        let mut at = Point::default();
        let step = |value| {
            at = if is_quantized { at + position(value)? } else { position(value)? };
            Ok(place(at))
        };
        list(arc, "positions")?.iter().map(step).collect::<Result<Vec<_>, ReadError>>()
    };
    let numbered = list(&topology["arcs"], "arcs")?.iter().enumerate();
    numbered
        .map(|(index, value)| arc(value).map_err(|error| error.within(&format!("arc {index}"))))
        .collect()
}

impl Geometries {
    pub fn new(file: &MapFile, limits: Limits) -> Result<Self, ReadError> {
        let arcs = file.is_topology().then(|| arcs(&file.0)).transpose()?;
        Ok(Self { arcs, points: 0, limits })
    }

    /// It has no polygons if the feature has no area: no geometry, or only points and lines.
    pub fn shape(&mut self, feature: &Value) -> Result<Shape, ReadError> {
        if !feature.is_object() {
            return Err(ReadError::expected(0, "an object", &feature.to_string()));
        }
        let mut shape = Shape::default();
        self.add(if self.arcs.is_some() { feature } else { &feature["geometry"] }, &mut shape)?;
        Ok(shape)
    }

    fn add(&mut self, geometry: &Value, shape: &mut Shape) -> Result<(), ReadError> {
        let content = &geometry[if self.arcs.is_some() { "arcs" } else { "coordinates" }];
        let polygons = match geometry["type"].as_str() {
            Some("Polygon") => std::slice::from_ref(content),
            Some("MultiPolygon") => list(content, "polygons")?,
            Some("GeometryCollection") => {
                let parts = list(&geometry["geometries"], "geometries")?;
                return parts.iter().try_for_each(|part| self.add(part, shape));
            }
            None | Some("Point" | "MultiPoint" | "LineString" | "MultiLineString") => &[],
            Some(other) => return Err(ReadError::expected(0, "a type such as Polygon", other)),
        };
        for polygon in polygons {
            let rings = list(polygon, "rings")?.iter().map(|ring| self.line(ring, &mut shape.arcs));
            let mut rings = rings.collect::<Result<Polygon, _>>()?;
            for ring in &mut rings {
                ring.dedup();
                if ring.len() > 1 && ring.first() == ring.last() {
                    ring.pop();
                }
            }
            rings.retain(|ring| !ring.is_empty());
            shape.polygons.extend((!rings.is_empty()).then_some(rings));
        }
        Ok(())
    }

    /// The positions of a ring or a line. In a topology, its arcs are added to `used`.
    pub fn line(&mut self, value: &Value, used: &mut Vec<usize>) -> Result<Vec<Point>, ReadError> {
        let Some(arcs) = &self.arcs else {
            let positions = list(value, "positions")?;
            self.points = counted(self.points + positions.len(), self.limits)?;
            return positions.iter().map(position).collect();
        };
        let mut line = Vec::new();
        for reference in list(value, "arcs")? {
            // The complement of an arc's number stands for that arc backwards.
            let number = reference
                .as_i64()
                .map(|number| (number < 0, if number < 0 { !number } else { number }));
            let found = number.and_then(|(is_reversed, number)| {
                let index = usize::try_from(number).ok()?;
                Some((is_reversed, index, arcs.get(index)?))
            });
            let wrong = || format!("there is no arc {reference}: the file has {}", arcs.len());
            let (is_reversed, index, arc) = found.ok_or_else(|| ReadError::new(wrong()))?;
            self.points = counted(self.points + arc.len(), self.limits)?;
            used.push(index);
            // Each arc begins where the last one ended.
            line.pop();
            let start = line.len();
            line.extend(arc);
            if is_reversed {
                line[start..].reverse();
            }
        }
        Ok(line)
    }
}

fn counted(points: usize, limits: Limits) -> Result<usize, ReadError> {
    let too_many = || format!("too large: the limit is {} points", grouped(limits.points() as u64));
    if points <= limits.points() { Ok(points) } else { Err(ReadError::over_limit(too_many())) }
}
