//! From a file's coordinates to a plane whose y axis points down.
//!
//! Longitude and latitude get a projection that keeps areas: Lambert's azimuthal one around a part of
//! the globe, and for the whole world Equal Earth, by Šavrič, Patterson and Jenny (2019).

use super::rings::Shape;
use crate::graph::plane::{Area, Point, point};
use crate::graph::polygon::{sides, signed_area};
use serde_json::Value;

/// A map of more degrees of longitude than this is one of the world.
const WIDEST_PART: usize = 200;
/// On a map of the world, this puts the seam through the Bering Strait.
const WORLD_MERIDIAN: f64 = 11.0;
/// Coordinates that D3 has projected are pixels, and lie within these.
const PIXELS: std::ops::Range<f64> = -500.0..5000.0;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Projection {
    /// The file's y points up, as on a national grid.
    Upright,
    /// It points down, as on a screen.
    Screen,
    /// Around this longitude and latitude.
    Azimuthal(Point),
    EqualEarth,
}

impl Projection {
    /// `crs` is the member in which older GeoJSON names its coordinates.
    pub fn of(shapes: &[Shape], crs: &Value) -> Self {
        let outlines =
            || shapes.iter().flat_map(|shape| &shape.polygons).map(|polygon| &polygon[0]);
        let corners = || outlines().flatten();
        if corners().all(|at| at.x.abs() <= 360.5 && at.y.abs() <= 90.5) {
            let latitudes = Vec::from_iter(outlines().map(|ring| Area::around(ring).center));
            let (middle, width) = longitudes(corners().map(|at| at.x));
            let center = point(middle, Area::around(&latitudes).center.y);
            return if width > WIDEST_PART { Self::EqualEarth } else { Self::Azimuthal(center) };
        }
        // D3's outlines run clockwise as they are seen, which on a screen is from x towards y.
        let turning: f64 = outlines().map(|ring| signed_area(ring)).sum();
        let are_pixels = corners().all(|at| PIXELS.contains(&at.x) && PIXELS.contains(&at.y));
        if are_pixels && turning > 0.0 && crs.is_null() { Self::Screen } else { Self::Upright }
    }

    /// A point for each of the ring's corners. A ring stays in one piece across the antimeridian.
    pub fn ring(self, ring: &[Point]) -> Vec<Point> {
        match self {
            Self::Upright => ring.iter().map(|at| point(at.x, -at.y)).collect(),
            Self::Screen => ring.to_vec(),
            Self::Azimuthal(center) => ring.iter().map(|&at| azimuthal(at, center)).collect(),
            Self::EqualEarth if goes_around_pole(ring) => {
                let wrapped = |at: &Point| point(turn_to(at.x - WORLD_MERIDIAN), at.y);
                ring.iter().map(wrapped).map(equal_earth).collect()
            }
            Self::EqualEarth => {
                let mut longitude = ring[0].x;
                let unbroken = Vec::from_iter(ring.iter().map(|at| {
                    longitude += turn_to(at.x - longitude);
                    point(longitude, at.y)
                }));
                let middle = Area::around(&unbroken).center.x;
                let shift = point(turn_to(middle - WORLD_MERIDIAN) - middle, 0.0);
                unbroken.into_iter().map(|at| equal_earth(at + shift)).collect()
            }
        }
    }

    /// The outline to fill, from a ring and its projection. On a map of the world, one that goes around
    /// a pole is closed along that pole wherever it leaves the map on one side and comes back on the other.
    pub fn outline(self, ring: &[Point], projected: Vec<Point>) -> Vec<Point> {
        if self != Self::EqualEarth || !goes_around_pole(ring) {
            return projected;
        }
        let pole = 90f64.copysign(ring[0].y);
        let mut outline = Vec::new();
        for ((from, to), at) in sides(ring).zip(projected) {
            outline.push(at);
            let [leaving, entering] = [from, to].map(|at| turn_to(at.x - WORLD_MERIDIAN));
            if (leaving - entering).abs() > 180.0 {
                let seam = |longitude: f64, latitude| {
                    equal_earth(point(180f64.copysign(longitude), latitude))
                };
                let shares = (0..=8).map(|step| f64::from(step) / 8.0);
                outline.extend(
                    shares.clone().map(|share| seam(leaving, from.y + (pole - from.y) * share)),
                );
                outline.extend(shares.map(|share| seam(entering, pole + (to.y - pole) * share)));
            }
        }
        outline
    }
}

/// The same direction as an angle from -180 to 180.
fn turn_to(degrees: f64) -> f64 {
    degrees - 360.0 * (degrees / 360.0).round()
}

fn goes_around_pole(ring: &[Point]) -> bool {
    sides(ring).map(|(from, to)| turn_to(to.x - from.x)).sum::<f64>().abs() > 180.0
}

/// The middle and the width of the narrowest range that has all these longitudes, to a degree.
fn longitudes(all: impl Iterator<Item = f64>) -> (f64, usize) {
    let mut is_taken = [false; 360];
    all.for_each(|longitude| is_taken[longitude.rem_euclid(360.0) as usize % 360] = true);
    let free_after =
        |degree: usize| (1..360).take_while(|step| !is_taken[(degree + step) % 360]).count();
    let taken = (0..360).filter(|&degree| is_taken[degree]);
    let (free, last) = taken.map(|degree| (free_after(degree), degree)).max().unwrap_or_default();
    let width = 360 - free;
    ((last + 1) as f64 - width as f64 / 2.0, width)
}

fn azimuthal(at: Point, center: Point) -> Point {
    let (sin, cos) = at.y.to_radians().sin_cos();
    let (center_sin, center_cos) = center.y.to_radians().sin_cos();
    let (east, towards) = (at.x - center.x).to_radians().sin_cos();
    let stretch = (2.0 / (1.0 + center_sin * sin + center_cos * cos * towards).max(1e-9)).sqrt();
    point(cos * east, center_sin * cos * towards - center_cos * sin) * stretch
}

fn equal_earth(at: Point) -> Point {
    const A: [f64; 4] = [1.340264, -0.081106, 0.000893, 0.003796];
    let half_root = 3f64.sqrt() / 2.0;
    let angle = (half_root * at.y.to_radians().sin()).asin();
    let (second, sixth) = (angle.powi(2), angle.powi(6));
    let height = angle * (A[0] + A[1] * second + sixth * (A[2] + A[3] * second));
    let slope = A[0] + 3.0 * A[1] * second + sixth * (7.0 * A[2] + 9.0 * A[3] * second);
    point(at.x.to_radians() * angle.cos() / (half_root * slope), -height)
}
