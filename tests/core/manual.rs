//! The samples in the manual's page on formats.

use chromacut::internal::reading::{Limits, unpack};
use chromacut::internal::testing::read_text;
use chromacut::{Format, ReadOptions};

#[test]
fn every_layout_of_a_timetable_is_a_path_of_three() {
    let page = include_str!("../../docs/timetables.md");
    let rows = Vec::from_iter(page.lines().filter(|line| line.contains("<br>")));
    assert_eq!(rows.len(), 5);
    for row in rows {
        let sample = row.split('|').nth(2).unwrap().trim().replace("<br>", "\n").replace('`', "");
        let info = crate::cli::answer("info - --format groups", &sample);
        assert_eq!([&info["vertices"], &info["edges"]], [3, 2], "{row}");
    }
}

#[test]
fn every_format_has_a_sample_that_is_a_path_of_three() {
    let page = include_str!("../../docs/formats.md");
    let mut sampled = vec![Format::NonzeroMatrixMarket];
    // These have pages of their own.
    sampled.extend([Format::Geojson, Format::Topojson, Format::Groups, Format::Sharing]);
    for row in page.lines().filter(|line| line.starts_with("| `") && !line.starts_with("| `--")) {
        let cells: Vec<_> = row.split(" | ").collect();
        let format = Format::named(cells[0].trim_matches(['|', ' ', '`'])).expect(row);
        let sample = cells[1].trim_end_matches(" |").replace("<br>", "\n").replace('`', "");
        let read = |options: &ReadOptions| {
            read_text(&unpack(sample.as_bytes(), Limits::NATIVE, options)?, Limits::NATIVE, options)
        };
        for options in [ReadOptions::of(format), ReadOptions::default()] {
            let graph = read(&options).unwrap_or_else(|error| panic!("{row}: {error}")).graph;
            assert_eq!((graph.vertex_count(), graph.edge_count()), (3, 2), "{row}");
        }
        sampled.push(format);
    }
    for format in Format::all() {
        assert!(sampled.contains(&format), "{format:?} has no sample");
    }
}
