//! Cells from CSV or a workbook, and what a table can mean.

pub mod cells;
pub mod edges;
pub mod header;
pub mod matrix;
pub mod memberships;
pub mod shape;
pub mod workbook;
