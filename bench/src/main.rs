//! The native benchmarks. Each prints ratios between things that it has measured itself.

#[path = "../../tests/core/dense.rs"]
mod dense;
#[cfg(feature = "peer")]
mod everyday;
mod graphs;
mod growth;
mod measure;
#[cfg(feature = "peer")]
mod peer;
mod randomized;
mod reading;
mod reduce;
mod trees;
mod watching;

const BENCHMARKS: &[(&str, fn())] = &[
    ("reduce", reduce::against_dense),
    ("edge", randomized::edge_against_copy),
    ("memory", randomized::peak_against_table),
    ("witness", randomized::coloring_against_deciding),
    ("length", randomized::longer_against_shorter),
    ("threads", randomized::all_cores_against_one),
    ("trees", trees::against_lines),
    ("watching", watching::to_the_end),
    ("reading", reading::larger_against_smaller),
    ("points", reading::finer_map_against_coarser),
    ("growth", growth::larger_against_smaller),
    #[cfg(feature = "peer")]
    ("narrow", peer::on_narrow_families),
    #[cfg(feature = "peer")]
    ("dimacs", peer::on_dimacs_files),
    #[cfg(feature = "peer")]
    ("everyday", peer::on_everyday_graphs),
];

fn main() {
    chromacut::internal::random::enlist_this_thread();
    let chosen: Vec<_> = std::env::args().skip(1).collect();
    let names: Vec<_> = BENCHMARKS.iter().map(|known| known.0).collect();
    if let Some(unknown) = chosen.iter().find(|name| !names.contains(&name.as_str())) {
        eprintln!("there is no native benchmark named {unknown}, only {}", names.join(", "));
        std::process::exit(2);
    }
    for (name, run) in BENCHMARKS {
        if chosen.is_empty() || chosen.iter().any(|wanted| wanted == name) {
            println!("\n{name}");
            run();
        }
    }
}
