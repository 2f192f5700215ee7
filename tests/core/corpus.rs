//! Public graph files, which are not part of the project. `expected.tsv` beside them lists each
//! file with its vertices, edges, chromatic number and cutwidth.

use crate::cli::answer;
use std::path::Path;

#[test]
#[ignore = "needs a corpus: `cargo xtask test` runs it where there is one"]
fn every_file_of_the_corpus_is_read_and_bounded_rightly() {
    let folder = std::env::var("CHROMACUT_CORPUS").unwrap();
    let table = std::fs::read_to_string(Path::new(&folder).join("expected.tsv")).unwrap();
    let rows: Vec<Vec<&str>> = table
        .lines()
        .skip(1)
        .map(|line| line.split('\t').collect())
        .filter(|row: &Vec<_>| row[1] != "-")
        .collect();
    assert!(!rows.is_empty());
    for row in rows {
        let (file, number) =
            (format!("{folder}/{}", row[0]), |column: usize| row[column].parse::<u64>().ok());
        let info = answer(&format!("info {file}"), "");
        assert_eq!(
            (info["vertices"].as_u64(), info["edges"].as_u64()),
            (number(1), number(2)),
            "{file}"
        );
        if let Some(chromatic) = number(3) {
            let bounds = answer(&format!("chromatic {file} --seconds 1"), "");
            assert!(
                (bounds["lower"].as_u64()..=bounds["upper"].as_u64()).contains(&Some(chromatic)),
                "{file}"
            );
        }
        if let Some(cutwidth) = number(4) {
            assert_eq!(answer(&format!("layout {file}"), "")["cutwidth"], cutwidth, "{file}");
        }
    }
}

#[test]
#[ignore = "needs a corpus: `cargo xtask test` runs it where there is one"]
fn every_map_and_timetable_beside_the_corpus_has_its_graph() {
    let folder = format!("{}/../problems", std::env::var("CHROMACUT_CORPUS").unwrap());
    let Ok(table) = std::fs::read_to_string(format!("{folder}/expected.tsv")) else {
        return eprintln!("There is no folder of maps and timetables beside the corpus.");
    };
    for row in table.lines().skip(1).map(|line| Vec::from_iter(line.split('\t'))) {
        let file = format!("{folder}/{} {}", row[0], row[1]).trim().to_owned();
        let info = answer(&format!("info {file}"), "");
        assert_eq!(
            [&info["vertices"], &info["edges"]].map(ToString::to_string),
            row[2..4],
            "{file}"
        );
        if row[4] != "-" {
            assert_eq!(
                answer(&format!("chromatic {file}"), "")["upper"].to_string(),
                row[4],
                "{file}"
            );
        }
    }
}
