use crate::cli::{answer, run};
use crate::support::{awkward_path, example, problems, seeded};
use base64::prelude::{BASE64_URL_SAFE_NO_PAD, Engine};
use chromacut::internal::examples::FAMILIES;
use chromacut::internal::pace;
use chromacut::internal::reading::{Limits, typed_text};
use chromacut::present::document::link::{self, Parameters};
use chromacut::present::document::{self, Document, Edit, Opened, typed};
use chromacut::present::gallery::GALLERY;
use chromacut::present::plane::point;
use chromacut::present::step::{Phase, Step};
use chromacut::present::{EDGE, placement};
use chromacut::{ColorSet, Layout, Pruning, Verdict};
use proptest::prelude::*;
use std::collections::BTreeSet;

const VERSION_1: &str = include_str!("../fixtures/documents/version-1.json");

fn follow(fragment: &str) -> Result<Opened, String> {
    let parameters = Parameters::parse(fragment);
    parameters.applied_to(parameters.graph()?.unwrap())
}

fn labels(document: &Document) -> Vec<&str> {
    document.layout().order().iter().map(|&vertex| document.graph().label(vertex)).collect()
}

#[test]
fn format_version_1_opens_whole_as_a_file_and_as_a_link() {
    let file =
        document::open("", VERSION_1.as_bytes(), Limits::DRAWN, &Default::default()).unwrap();
    assert_eq!(follow(include_str!("../fixtures/documents/version-1.link")).unwrap(), file);
    let Opened { document, step, .. } = file;
    assert_eq!((document.title.as_str(), step), ("Kite", Some(Step::At(2, Phase::Row(2)))));
    assert_eq!((document.problem.colors(), document.problem.pruning()), (4, Pruning::TwoSided));
    assert_eq!(labels(&document), ["Zürich", "a", "c", "d"]);
    assert!(document.graph().edges().eq([(0, 1), (0, 2), (1, 2), (2, 3)]));
    assert_eq!(document.graph().list(1), Some(ColorSet::from_iter([1, 3])));
    assert_eq!(document.points.unwrap()[1], point(100.0, -40.5));
    assert_eq!(answer("solve -", VERSION_1)["coloring"]["d"], 2);
    assert_eq!(run("solve -", "a b").0, 2);
}

#[test]
fn format_version_2_opens_whole_as_a_file_and_as_a_link() {
    let open = |text: &str| {
        document::open("", text.as_bytes(), Limits::DRAWN, &Default::default()).unwrap()
    };
    let map = open(include_str!("../fixtures/documents/version-2-map.json"));
    assert_eq!(
        follow(include_str!("../fixtures/documents/version-2-map.link")).unwrap().document,
        map.document
    );
    assert_eq!((map.document.map().unwrap().borders.len(), map.document.look.fade), (1, 30));
    let timetable = open(include_str!("../fixtures/documents/version-2-timetable.json")).document;
    assert_eq!((timetable.slot_name(2), timetable.look.even), ("Friday".to_owned(), true));
    assert_eq!(timetable.clash_in_words(0, 1).unwrap(), "Art and Law share 1 student: s1");
    let division =
        open(include_str!("../fixtures/documents/version-2-parts.json")).document.division;
    assert_eq!(
        (division.part.as_deref(), &*division.joins),
        (Some(&[1, 2][..]), &[(0, 3), (1, 2)][..])
    );
}

#[test]
fn damaged_documents_name_their_fault() {
    for (from, to, message) in [
        ("\"version\": 1", "\"version\": 3", "newer chromacut (format version 3"),
        ("[\"c\", \"d\"]", "[\"c\", \"e\"]", "“e” is not among the vertices"),
        ("[\"c\", \"d\"]", "[\"c\", \"c\"]", "joins “c” to itself"),
        ("\"label\": \"c\"", "\"label\": \"a\"", "two vertices are named “a”"),
        ("\"c\", \"d\"]\n", "\"c\"]\n", "every vertex once"),
        ("[2]", "[65]", "outside 1 to 64"),
        ("\"colors\": 4", "\"colors\": 0", "from 1 to 64"),
        ("\"list\": [2]", "\"lsit\": [2]", "unknown field `lsit`"),
        ("220", "1e300", "too far out"),
        ("\"edges\":", "\"edges\"", "line 14"),
    ] {
        let error = document::open(
            "",
            VERSION_1.replace(from, to).as_bytes(),
            Limits::DRAWN,
            &Default::default(),
        )
        .unwrap_err();
        assert!(error.to_string().contains(message), "{error}");
    }
}

#[test]
fn links_can_be_typed_by_hand() {
    let prism = follow("#example=prism&colors=4&cut=3").unwrap();
    assert_eq!((prism.document, prism.step), (example("prism"), Some(Step::done(3))));
    let triangle =
        follow("#edges=a-b,b-c,c-a&colors=2&order=c,a,b&algorithm=Naive").unwrap().document;
    assert_eq!((labels(&triangle), triangle.graph().edge_count()), (vec!["c", "a", "b"], 3));
    assert_eq!((triangle.problem.colors(), triangle.problem.pruning()), (2, Pruning::Naive));
}

#[test]
fn a_quoted_label_can_stand_beside_a_dash() {
    for (text, expected, edges) in [
        (r#""New York"-Boston"#, &["New York", "Boston"][..], 1),
        (r#"a-"b""#, &["a", "b"], 1),
        (r#""a-b"--"c d""#, &["a-b", "c d"], 1),
        (r#"a-"b, c"-d-e"#, &["a", "b, c", "d", "e"], 3),
        (r#""a b" "-1""#, &["a b", "-1"], 1),
    ] {
        let typed = typed::apply(&example("prism"), text).unwrap().document;
        let file = chromacut::read_graph(text.as_bytes()).unwrap().graph;
        for graph in [typed.graph(), &file] {
            let labels = BTreeSet::from_iter(graph.vertices().map(|vertex| graph.label(vertex)));
            assert_eq!(labels, expected.iter().copied().collect(), "{text}");
            assert_eq!(graph.edge_count(), edges, "{text}");
        }
    }
}

#[test]
fn a_link_may_have_spaces_around_a_dash() {
    let document = follow(r#"edges=a - "New York","b, c" - a"#).unwrap().document;
    let graph = document.graph();
    assert!(graph.vertices().map(|vertex| graph.label(vertex)).eq(["a", "New York", "b, c"]));
}

#[test]
fn a_quotation_mark_within_a_links_label_is_part_of_it() {
    let document = follow(r#"edges=5"-b,b-c"#).unwrap().document;
    let graph = document.graph();
    assert!(graph.vertices().map(|vertex| graph.label(vertex)).eq([r#"5""#, "b", "c"]));
}

#[test]
fn bad_links_name_their_fault() {
    let whole = link::fragment(&link::naming(&Document::new("", awkward_path())));
    let bomb = miniz_oxide::deflate::compress_to_vec_zlib(&vec![b' '; 81 << 20], 1);
    for (fragment, message) in [
        (&whole[..whole.len() - 9], "cut short"),
        (&format!("doc={}", BASE64_URL_SAFE_NO_PAD.encode(bomb)), "more than 80 MB"),
        ("example=prysm", "no example named “prysm”"),
        ("example=grid-3", "grid takes rows from 1 to 20, then columns"),
        ("example=random-3-4-1", "at most 3 edges"),
        ("example=prism&colors=four", "colors: expected a number"),
        ("example=prism&colors=65", "from 1 to 64"),
        ("example=prism&cut=three", "cut: “three” is not a step"),
        ("example=prism&order=a,b", "every vertex once"),
        ("edges=a-b,c-", "a vertex is missing in “c-”"),
        ("edges=a-b&example=prism", "only one of"),
    ] {
        let error = follow(fragment).unwrap_err();
        assert!(error.contains(message), "{error}");
    }
}

#[test]
fn the_gallery_shows_what_it_says() {
    // Vertices, edges, and whether the example's own number of colors suffices.
    let expected = [
        (6, 9, true),
        (6, 5, true),
        (7, 7, false),
        (12, 17, true),
        (24, 38, true),
        (10, 15, true),
        (7, 11, false),
        (11, 20, false),
        (5, 10, true),
        (8, 14, true),
        (8, 10, true),
        (24, 50, true),
        (9, 14, true),
        (81, 120, true),
        (45, 73, true),
        (6, 9, false),
        (10, 13, true),
        (10, 13, true),
        (13, 28, false),
        (16, 30, false),
        (10, 15, true),
    ];
    let names =
        GALLERY.iter().map(|example| example.name).chain(["necklace-4-3", "cone-5-3", "random"]);
    for (name, expected) in names.zip(expected) {
        let (document, graph) = (example(name), example(name).graph().clone());
        let colorable = matches!(document.problem.solve().unwrap(), Verdict::Colorable(_));
        assert_eq!((graph.vertex_count(), graph.edge_count(), colorable), expected, "{name}");
        assert_eq!(follow(&link::fragment(&link::naming(&document))).unwrap().document, document);
    }
    assert_eq!(["ladder", "ladder-bad"].map(|name| example(name).layout().cutwidth()), [3, 5]);
    // Links name a seed, so its graph must never change.
    assert_eq!(typed_text(example("random-5-4-7").graph()), "a c\nb d\nb e\nc d\n");
}

#[test]
fn generators_stay_drawable_at_both_ends_of_their_ranges() {
    for family in &FAMILIES {
        for largest in [false, true] {
            let sizes = family
                .sizes
                .iter()
                .map(|size| format!("-{}", if largest { size.most } else { size.least }));
            let document = example(&(family.name.to_owned() + &sizes.collect::<String>()));
            Limits::DRAWN.check_size(document.graph()).unwrap();
            assert!(document.drawn_points().iter().all(|at| at.length().is_finite()));
        }
    }
}

#[test]
fn deleting_a_vertex_keeps_the_others_as_they_were() {
    let kite = document::open("", VERSION_1.as_bytes(), Limits::DRAWN, &Default::default())
        .unwrap()
        .document;
    let smaller = kite.edited(&Edit::Remove { vertices: vec![0], edges: Vec::new() }).unwrap();
    assert_eq!(labels(&smaller), ["Zürich", "c", "d"]);
    assert_eq!(typed_text(smaller.graph()), "Zürich c\nc d\n");
    assert_eq!(
        (smaller.points.unwrap()[2], smaller.problem.layout().graph().list(2)),
        (point(220.0, 0.0), kite.graph().list(3))
    );
    for refused in [
        Edit::Rename(0, "c".into()),
        Edit::Rename(0, " ".into()),
        Edit::AddEdge(0, 4),
        Edit::Colors(0),
    ] {
        assert!(kite.edited(&refused).is_err(), "{refused:?}");
    }
}

#[test]
fn retyping_the_edge_list_loses_nothing() {
    let kite = document::open("", VERSION_1.as_bytes(), Limits::DRAWN, &Default::default())
        .unwrap()
        .document;
    for document in [kite.clone(), Document::new("", awkward_path())] {
        assert_eq!(
            typed::apply(&document, &typed_text(document.graph())).unwrap().document,
            document
        );
    }
    let grown = typed::apply(&kite, "e-d\nd c\nc Zürich").unwrap().document;
    assert_eq!(labels(&grown), ["Zürich", "c", "d", "e"]);
    assert_eq!(grown.points.unwrap()[..3], kite.points.clone().unwrap()[1..]);
}

#[test]
fn placement_keeps_vertices_apart_and_edges_short() {
    let graph = example("grid-5-7").graph().clone();
    let points =
        pace::finish(async |pace| placement::place(&Layout::given(graph.clone()), pace).await);
    for (from, to) in graph.vertices().flat_map(|to| (0..to).map(move |from| (from, to))) {
        let edges = (points[from] - points[to]).length() / EDGE;
        assert!(edges > 0.8 && (edges < 1.4) == graph.has_edge(from, to), "{from} {to} {edges}");
    }
}

#[test]
fn placement_leaves_room_for_each_disc_of_a_dense_graph() {
    for name in ["random-25-60-1", "random-30-200-1", "random-60-150-2", "complete-12"] {
        let graph = example(name).graph().clone();
        let points =
            pace::finish(async |pace| placement::place(&Layout::given(graph.clone()), pace).await);
        for (from, to) in graph.vertices().flat_map(|to| (0..to).map(move |from| (from, to))) {
            let edges = (points[from] - points[to]).length() / EDGE;
            assert!(edges > 0.55, "{name}: {from} and {to} are {edges} apart");
        }
    }
}

proptest! {
    #![proptest_config(seeded(100))]

    #[test]
    fn documents_survive_files_and_links(problem in problems(8, 6), place: bool) {
        let mut document = Document { problem, ..Document::new("</script> & ü", awkward_path()) };
        document.points =
            (place || document.graph().vertex_count() == 0).then(|| document.drawn_points());
        let step = Step::At(2, Phase::Project);
        prop_assert_eq!(
            Document::from_json(&document.to_json(step), Limits::DRAWN).unwrap(),
            (document.clone(), step)
        );
        prop_assert_eq!(
            follow(&link::fragment(&link::naming(&document))).unwrap().document,
            document
        );
    }
}

#[test]
fn every_arrangement_gives_each_vertex_a_place_of_its_own() {
    use chromacut::present::arrangement::Arrangement;
    for name in ["map", "petersen", "grid-3-5", "complete-1", "random-30-25-2"] {
        let document = chromacut::present::gallery::open(name).unwrap();
        for arrangement in [Arrangement::Circle, Arrangement::Layers, Arrangement::Grid] {
            let points = document.edited(&Edit::Arrange(arrangement)).unwrap().points.unwrap();
            for (index, &one) in points.iter().enumerate() {
                assert!(
                    points[..index].iter().all(|&other| (one - other).length() > 60.0),
                    "{name}"
                );
            }
            if arrangement == Arrangement::Layers {
                assert!(
                    document
                        .graph()
                        .edges()
                        .all(|(u, v)| (points[u].x - points[v].x).abs() <= 140.0)
                );
            }
        }
    }
}
