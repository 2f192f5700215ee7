//! Pictures for a slide: their panels, their ranges, and the size of their text.

use crate::cli::run;
use crate::legibility::faults::faults;
use crate::support::example;
use chromacut::Algorithm;
use chromacut::internal::pace;
use chromacut::present::document::Document;
use chromacut::present::export::poster::{Poster, Series};
use chromacut::present::gallery::GALLERY;
use chromacut::present::panel::Panel;
use chromacut::present::step::Step;
use chromacut::present::story::Run;
use chromacut::present::view::{Studies, View};
use std::collections::BTreeSet;
use std::path::{Path, PathBuf};

const PAGE_HEIGHT: f64 = 585.0;

fn complete(document: &Document) -> Run {
    pace::finish(async |pace| Run::complete(document, 20_000, pace).await)
}

fn poster(document: &Document, run: &Run, panels: &[Panel], step: Step) -> Poster {
    let studies = &Studies::default();
    Series::new(View::default(), document, run, studies, panels, &[step])
        .poster(step, studies, None)
}

fn texts(svg: &str) -> Vec<String> {
    let tree = roxmltree::Document::parse(svg).unwrap();
    let words = |text: roxmltree::Node| {
        text.descendants().filter(|node| node.is_text()).filter_map(|node| node.text()).collect()
    };
    tree.descendants().filter(|node| node.has_tag_name("text")).map(words).collect()
}

fn export_prism(options: &str) -> (i32, String, String) {
    run(&format!("export - {options}"), &example("prism").to_json(Step::End))
}

/// An empty folder for one test.
fn scratch(name: &str) -> PathBuf {
    let folder = Path::new(env!("CARGO_TARGET_TMPDIR")).join(name);
    let _ = std::fs::remove_dir_all(&folder);
    std::fs::create_dir_all(&folder).unwrap();
    folder
}

/// Exports the prism to a file of this name in the folder, and gives the exit status.
fn export_into(folder: &Path, name: &str, options: &str) -> Option<i32> {
    std::fs::write(folder.join("prism.json"), example("prism").to_json(Step::End)).unwrap();
    let mut command = std::process::Command::new(env!("CARGO_BIN_EXE_chromacut"));
    command.args(["export", "prism.json", "--output", name]).args(options.split_whitespace());
    let status = command.current_dir(folder).output().unwrap().status.code();
    std::fs::remove_file(folder.join("prism.json")).unwrap();
    status
}

fn files_in(folder: &Path) -> Vec<String> {
    let names = folder.read_dir().unwrap().map(|file| file.unwrap().file_name());
    Vec::from_iter(BTreeSet::from_iter(names.map(|name| name.into_string().unwrap())))
}

#[test]
fn the_narration_is_4_percent_of_the_height_and_all_else_2_point_8() {
    use Panel::{Graph, Layout, Narration, Table, Why};
    let choices: [&[Panel]; 7] = [
        &Panel::ON_A_SLIDE,
        &[Layout, Graph, Why, Table, Narration],
        &[Graph, Why, Table, Narration],
        &[Layout],
        &[Graph],
        &[Why],
        &[Table],
    ];
    let (mut random, mut found) = (fastrand::Rng::with_seed(18), BTreeSet::new());
    for name in GALLERY.iter().map(|example| example.name).chain(["cycle-120", "complete-9"]) {
        for (_, algorithm) in Algorithm::ALL {
            let mut document = example(name).with_algorithm(algorithm);
            document.problem = document.problem.with_memory_budget(1 << 20);
            let run = complete(&document);
            for panels in choices {
                let step = run.timeline().at_position(random.f64());
                for part in poster(&document, &run, panels, step).parts {
                    let share = if part.name == "narration" { 0.04 } else { 0.028 };
                    let case = format!("{} of {name}, {algorithm:?}, {step}", part.name);
                    let first = faults(&part.scene, share * PAGE_HEIGHT).into_iter().next();
                    found.extend(first.map(|fault| format!("{case}, {panels:?}: {fault}")));
                }
            }
        }
    }
    assert!(found.is_empty(), "{found:#?}");
}

#[test]
fn a_table_shows_the_row_of_the_step_and_counts_the_rows_left_out() {
    let document = example("petersen").with_colors_near(5);
    let run = complete(&document);
    for row in [1, 20, 100] {
        let step = format!("5-row{row}").parse().unwrap();
        let parts = poster(&document, &run, &Panel::ON_A_SLIDE, step).parts;
        let items =
            || parts.iter().filter(|part| part.name == "table").flat_map(|part| &part.scene.items);
        let wanted = (row - 1).to_string();
        assert!(items().any(|item| item.known("data-row") == Some(&wanted)), "{step}");
        let tally = items().find_map(|item| item.known("data-left-out"));
        assert!(tally.is_some_and(|tally| tally.contains(" of ")), "{step}");
    }
}

#[test]
fn a_small_table_alone_is_enlarged_and_loses_no_row_by_it() {
    let document = example("prism");
    let run = complete(&document);
    for (cut, rows) in [(1, 4), (3, 8)] {
        let parts = poster(&document, &run, &[Panel::Table], Step::done(cut)).parts;
        let table = parts.last().unwrap();
        let shown = table.scene.items.iter().filter(|item| item.known("data-row").is_some());
        let tops: Vec<_> = shown.filter(|item| item.lasts()).map(|item| item.at.y).collect();
        assert_eq!(tops.len(), rows);
        let lowest = table.corner.y + tops.into_iter().fold(0.0, f64::max);
        assert!(lowest > 0.7 * PAGE_HEIGHT, "cut {cut} ends at {lowest}");
    }
}

#[test]
fn the_why_panel_at_a_cut_multiplies_out_the_bound() {
    let said = texts(&export_prism("--cut 3 --panels why").1).join(" ");
    assert!(said.contains("(1+1)(1+1)(1+1)") && said.contains("8 independent"), "{said}");
}

#[test]
fn a_picture_has_only_the_chosen_panels() {
    let said =
        |panels: &str| texts(&export_prism(&format!("--cut 3-row5 --panels {panels}")).1).join(" ");
    let (graph, table, narration) = (said("graph"), said("table"), said("narration"));
    assert!(
        graph.contains('f') && !graph.contains("Table") && !graph.contains("prunes"),
        "{graph}"
    );
    assert!(table.contains("Table") && !table.contains("prunes"), "{table}");
    assert!(narration.contains("prunes") && !narration.contains("Table"), "{narration}");
    let (status, _, error) = export_prism("--panels controls");
    assert!(status == 2 && error.contains("no panel to draw"), "{error}");
}

#[test]
fn a_range_of_pictures_is_numbered_files() {
    let folder = scratch("numbered");
    assert_eq!(export_into(&folder, "step.svg", "--from 2 --to 3"), Some(0));
    assert_eq!(files_in(&folder), ["step-1.svg", "step-2.svg", "step-3.svg", "step-4.svg"]);
    let last = std::fs::read_to_string(folder.join("step-4.svg")).unwrap();
    let narration = |svg: &str| texts(svg).pop();
    assert_eq!(narration(&last), narration(&export_prism("--cut 3").1));
}

#[test]
fn a_gif_loops_and_has_frames_between_its_steps() {
    let folder = scratch("gif");
    assert_eq!(export_into(&folder, "a.gif", "--from 1 --to 2-extend --panels table"), Some(0));
    let file = std::fs::File::open(folder.join("a.gif")).unwrap();
    let mut decoder = gif::DecodeOptions::new().read_info(file).unwrap();
    let mut delays = Vec::new();
    while let Some(frame) = decoder.read_next_frame().unwrap() {
        delays.push(frame.delay);
    }
    assert_eq!(decoder.repeat(), gif::Repeat::Infinite);
    let rests = delays.iter().filter(|&&hundredths| hundredths > 50).count();
    assert!(rests == 2 && delays.len() > 5, "{delays:?}");
}

#[test]
fn an_oversized_range_is_refused_and_writes_nothing() {
    let folder = scratch("oversized");
    for name in ["a.pptx", "a.gif", "a.svg"] {
        assert_eq!(export_into(&folder, name, "--stride row --colors 20"), Some(3), "{name}");
    }
    assert_eq!(files_in(&folder), [""; 0]);
}

#[test]
fn a_name_of_another_format_is_refused_unless_the_format_is_given() {
    let folder = scratch("ending");
    assert_eq!(export_into(&folder, "a.jpg", ""), Some(2));
    assert_eq!(export_into(&folder, "a.xml", "--as svg"), Some(0));
    assert_eq!(files_in(&folder), ["a.xml"]);
}

#[test]
fn a_png_is_the_page_at_twice_its_size() {
    let folder = scratch("png");
    assert_eq!(export_into(&folder, "a.png", "--cut 3"), Some(0));
    let picture = resvg::tiny_skia::Pixmap::load_png(folder.join("a.png")).unwrap();
    assert_eq!((picture.width(), picture.height()), (2080, 1170));
    let inked = picture.pixels().iter().filter(|&&pixel| pixel != picture.pixels()[0]).count();
    assert!(inked > picture.pixels().len() / 50, "{inked}");
}
