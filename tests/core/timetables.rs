//! Who takes what, in each of its layouts, against the clashes as the definition gives them.

use crate::cli::{answer, run};
use crate::inputs::offered_options;
use crate::oracle::is_coloring;
use crate::support::{example, layouts, numbered, seeded};
use chromacut::internal::reading::Limits;
use chromacut::present::document::{self, Document};
use chromacut::present::spreadsheet;
use chromacut::present::step::Step;
use chromacut::{Format, Graph, ReadOptions, balanced, chromatic_number};
use proptest::prelude::*;
use std::collections::BTreeSet;

const EXAMS: [&str; 6] = ["Art", "Law", "Math", "Music", "Logic", "Latin"];
const ENROLLED: &str = "student,course\nann,Art\nann,Law\nbob,Law\nbob,Math\ncy,Math\ncy,Law\n";

fn open(text: &str, format: Format) -> Document {
    document::open("", text.as_bytes(), Limits::DRAWN, &ReadOptions::of(format)).unwrap().document
}

fn clashes(graph: &Graph) -> BTreeSet<BTreeSet<String>> {
    graph
        .edges()
        .map(|(one, other)| [one, other].map(|end| graph.label(end).to_owned()).into())
        .collect()
}

/// As `Name: a, b`, as two columns, with a list in one cell, and as a grid of marks.
fn texts(students: &[Vec<&str>]) -> [String; 4] {
    let lines = |line: &dyn Fn(usize, &[&str]) -> String| {
        String::from_iter(students.iter().enumerate().map(|(number, exams)| line(number, exams)))
    };
    let marks =
        |exams: &[&str]| EXAMS.map(|exam| if exams.contains(&exam) { "x" } else { "" }).join(",");
    let pairs =
        |number, exams: &[&str]| exams.iter().map(|exam| format!("s{number},{exam}\n")).collect();
    [
        lines(&|number, exams| format!("s{number}: {}\n", exams.join(", "))),
        "student,course\n".to_owned() + &lines(&pairs),
        "Name,Courses\n".to_owned()
            + &lines(&|number, exams| format!("s{number},\"{}\"\n", exams.join(", "))),
        format!("Student,{}\n", EXAMS.join(","))
            + &lines(&|number, exams| format!("s{number},{}\n", marks(exams))),
    ]
}

fn sizes(coloring: &[u32]) -> Vec<usize> {
    let size = |color| coloring.iter().filter(|&own| own == color).count();
    BTreeSet::from_iter(coloring).into_iter().map(size).collect()
}

proptest! {
    #![proptest_config(seeded(64))]

    #[test]
    fn every_layout_gives_the_clashes_of_both_readings(
        students in prop::collection::vec(prop::sample::subsequence(EXAMS.to_vec(), 1..5), 3..8),
    ) {
        let (mut of_exams, mut of_students) = (BTreeSet::new(), BTreeSet::new());
        for (number, exams) in students.iter().enumerate() {
            for (index, exam) in exams.iter().enumerate() {
                let pair = |other: &&str| BTreeSet::from([exam.to_string(), other.to_string()]);
                of_exams.extend(exams[..index].iter().map(pair));
                let earlier = (0..number).filter(|&other| students[other].contains(exam));
                let pair = |other| BTreeSet::from([format!("s{number}"), format!("s{other}")]);
                of_students.extend(earlier.map(pair));
            }
        }
        for text in texts(&students) {
            prop_assert_eq!(&clashes(open(&text, Format::Groups).graph()), &of_exams, "{}", text);
            prop_assert_eq!(&clashes(open(&text, Format::Sharing).graph()), &of_students, "{}", text);
        }
    }

    #[test]
    fn evening_out_keeps_a_coloring_proper_and_never_makes_it_less_even(layout in layouts(12)) {
        let (graph, bounds) = (layout.graph(), chromatic_number(layout.graph()));
        let even = balanced(graph, &bounds.coloring);
        prop_assert!(is_coloring(graph, bounds.upper, &even));
        prop_assert!(sizes(&even).iter().max() <= sizes(&bounds.coloring).iter().max());
    }
}

#[test]
fn a_triangle_and_nine_lone_vertices_get_four_of_each_color() {
    let graph = numbered(12, [(0, 1), (1, 2), (0, 2)]);
    assert_eq!(sizes(&balanced(&graph, &[1, 2, 3, 1, 1, 1, 1, 1, 1, 1, 1, 1])), [4, 4, 4]);
    for command in ["solve - --colors 3 --balance", "chromatic - --balance"] {
        let answer = answer(command, "p edge 12 3\ne 1 2\ne 2 3\ne 1 3\n");
        let colors = answer["coloring"].as_object().unwrap().values();
        assert_eq!(
            sizes(&Vec::from_iter(colors.map(|color| color.as_u64().unwrap() as u32))),
            [4, 4, 4]
        );
    }
}

#[test]
fn the_command_keeps_the_reading_as_edges_and_names_the_other_two() {
    let (status, _, said) = run("info -", ENROLLED);
    assert_eq!((status, &answer("info -", ENROLLED)["vertices"]), (0, &6.into()));
    assert_eq!(offered_options(&said)[..2], ["--format groups", "--format sharing"]);
    assert!(said.contains("courses, which clash when they share a student"), "{said}");
}

#[test]
fn a_grid_of_marks_may_have_its_names_anywhere_and_a_column_of_remarks() {
    let info =
        answer("info - --format groups", "Art,Law,Math,Student,Remarks\nx,x,,ann,new\n,x,x,bob,\n");
    assert_eq!([&info["vertices"], &info["edges"]], [3, 2]);
    assert!(info["notices"].to_string().contains("Skipped “Remarks”"), "{info}");
}

#[test]
fn a_column_that_only_describes_the_student_is_passed_over() {
    let expected = clashes(open(ENROLLED, Format::Groups).graph());
    for text in [
        "student_id,name,course\n1,Ann,Art\n1,Ann,Law\n2,Bob,Law\n2,Bob,Math\n",
        "name,email,course,grade\nann,a@x,Art,A\nann,a@x,Law,B\nbob,b@x,Law,A\nbob,b@x,Math,C\n",
        "student,name,courses\n1,Ann,\"Art, Law\"\n2,Bob,\"Law, Math\"\n",
    ] {
        assert_eq!(clashes(open(text, Format::Groups).graph()), expected, "{text}");
    }
}

#[test]
fn a_clash_names_who_causes_it_also_after_saving() {
    let saved = open(ENROLLED, Format::Groups).to_json(Step::Start);
    let document =
        document::open("", saved.as_bytes(), Limits::DRAWN, &Default::default()).unwrap().document;
    assert_eq!(document.clash_in_words(1, 2).unwrap(), "Law and Math share 2 students: bob and cy");
    assert_eq!(document.clash_in_words(0, 2), None);
    assert_eq!(
        document.clashes_in_words(1),
        "Law clashes with 2 courses: Art (ann), Math (bob, cy)."
    );
}

#[test]
fn a_slots_name_stays_text_in_the_table() {
    let mut document = open(ENROLLED, Format::Groups);
    document.look.slots = vec!["=1+1".into()];
    let table = spreadsheet::coloring(&document, &[1, 2, 1]).replace('"', "");
    assert_eq!(
        Vec::from_iter(table.lines().take(3)),
        ["course,slot,name", "Art,1,'=1+1", "Law,2,Slot 2"]
    );
}

#[test]
fn a_group_that_would_make_too_many_edges_is_named() {
    let crowd = Vec::from_iter((0..5000).map(|number| format!("e{number}"))).join(", ");
    let (status, _, said) = run("info - --format groups", &format!("Few: e1, e2\nAll: {crowd}\n"));
    assert!(status == 3 && said.contains("“All”") && said.contains("pairs clash"), "{said}");
}

#[test]
fn reduce_prunes_the_built_in_timetable() {
    let colors = example("timetable").problem.colors();
    let trace = answer(&format!("trace example:timetable --colors {colors}"), "");
    let prunes = |cut: &serde_json::Value| {
        cut["naive"].as_u64()
            > cut["kept"].as_array().map(|rows| rows.len() as u64).or(cut["kept"].as_u64())
    };
    assert!(trace["cuts"].as_array().unwrap().iter().any(prunes));
}
