//! GeoJSON and TopoJSON: shapes, and who borders whom.

mod borders;
mod drawing;
mod file;
mod names;
mod projection;
mod read;
mod rings;
mod write;

pub use read::{is_geojson, is_topojson, read};
pub use write::geojson;
#[cfg(feature = "present")]
pub use {
    read::shapes,
    write::{outlines_as_geojson, own_file},
};
