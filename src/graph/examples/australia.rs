//! Rough outlines of Australia's states and territories, in degrees east and south.

use crate::graph::plane::{Point, point};

type Line = &'static [(f64, f64)];

const WEST_COAST: Line = &[
    (129.0, 31.7),
    (126.0, 32.3),
    (124.1, 33.0),
    (123.5, 33.9),
    (119.9, 33.9),
    (118.0, 35.1),
    (116.0, 34.8),
    (115.0, 34.2),
    (115.7, 33.2),
    (115.6, 31.7),
    (114.9, 29.2),
    (113.3, 26.2),
    (114.1, 26.3),
    (113.5, 24.4),
    (114.0, 21.9),
    (114.4, 22.5),
    (116.7, 20.7),
    (121.0, 19.6),
    (122.3, 18.0),
    (122.9, 16.4),
    (123.6, 17.4),
    (123.7, 16.2),
    (124.5, 16.3),
    (125.2, 14.6),
    (126.9, 13.8),
    (128.2, 14.9),
    (129.0, 14.9),
];
const NORTH_COAST: Line = &[
    (129.0, 14.9),
    (129.7, 15.0),
    (129.5, 14.3),
    (130.6, 12.5),
    (132.6, 12.1),
    (132.0, 11.2),
    (135.2, 12.2),
    (136.5, 11.9),
    (137.0, 12.3),
    (135.9, 13.4),
    (135.5, 14.9),
    (138.0, 16.5),
];
const NORTHEAST_COAST: Line = &[
    (138.0, 16.5),
    (140.0, 17.7),
    (140.9, 17.4),
    (141.7, 15.0),
    (141.7, 12.5),
    (142.5, 10.7),
    (143.6, 13.5),
    (143.9, 14.5),
    (144.6, 14.2),
    (145.4, 15.0),
    (146.3, 18.9),
    (148.8, 20.4),
    (149.7, 22.3),
    (150.7, 22.4),
    (150.9, 23.5),
    (153.1, 25.6),
    (153.5, 28.2),
];
const EAST_COAST: Line =
    &[(153.5, 28.2), (152.9, 31.6), (152.5, 32.5), (151.3, 33.7), (150.2, 35.8), (150.0, 37.5)];
const SOUTHEAST_COAST: Line =
    &[(150.0, 37.5), (148.0, 37.9), (146.4, 39.1), (144.9, 38.2), (143.5, 38.8), (141.0, 38.1)];
const SOUTH_COAST: Line = &[
    (141.0, 38.1),
    (139.8, 37.2),
    (139.3, 35.8),
    (138.1, 35.6),
    (138.2, 34.2),
    (137.7, 35.1),
    (136.9, 35.2),
    (137.9, 33.5),
    (137.8, 32.7),
    (135.8, 34.9),
    (134.1, 32.4),
    (131.2, 31.5),
    (129.0, 31.7),
];
/// From the coast inland, between Queensland and New South Wales.
const NORTHERN_BORDER: Line =
    &[(153.5, 28.2), (152.3, 28.4), (151.4, 29.1), (150.4, 28.6), (149.0, 29.0), (141.0, 29.0)];
/// Between New South Wales and Victoria, mostly along the Murray.
const SOUTHERN_BORDER: Line = &[
    (150.0, 37.5),
    (148.2, 36.8),
    (147.9, 36.0),
    (145.0, 35.9),
    (144.7, 36.1),
    (143.3, 34.8),
    (142.2, 34.2),
    (141.0, 34.0),
];
/// Several times its true size, so that it can be seen and can hold its color's number.
const CAPITAL: Line = &[(147.9, 34.5), (148.9, 33.9), (149.8, 34.6), (149.5, 35.8), (148.4, 35.9)];
const TASMANIA: Line = &[
    (144.7, 40.7),
    (146.4, 41.2),
    (148.2, 40.8),
    (148.3, 42.1),
    (147.9, 43.2),
    (146.7, 43.6),
    (145.4, 42.6),
];

/// The rings of WA, NT, SA, QLD, NSW, ACT, VIC and TAS, in a drawing. Outlines run clockwise.
pub fn outlines() -> Vec<Vec<Vec<Point>>> {
    let back = |line: Line| Vec::from_iter(line.iter().rev().copied());
    // The meridians draw together towards the south, as on a cone.
    let place = |&(east, south): &(f64, f64)| {
        let at = Point::on_circle(135.0 - south, (east - 134.0) / 800.0);
        (at + point(0.0, 125.0)) * 12.0
    };
    let ring = |parts: &[&[(f64, f64)]]| Vec::from_iter(parts.concat().iter().map(place));
    let [west, north, east] = [(129.0, 26.0), (138.0, 26.0), (141.0, 26.0)];
    vec![
        vec![ring(&[WEST_COAST, &[west]])],
        vec![ring(&[NORTH_COAST, &[north, west]])],
        vec![ring(&[&[west, north, east, (141.0, 29.0), (141.0, 34.0)], SOUTH_COAST])],
        vec![ring(&[NORTHEAST_COAST, NORTHERN_BORDER, &[east, north]])],
        vec![ring(&[EAST_COAST, SOUTHERN_BORDER, &back(NORTHERN_BORDER)]), ring(&[&back(CAPITAL)])],
        vec![ring(&[CAPITAL])],
        vec![ring(&[SOUTHEAST_COAST, &back(SOUTHERN_BORDER)])],
        vec![ring(&[TASMANIA])],
    ]
}
