use crate::cli::{answer, run};
use crate::readers::{assert_reads, sketch};
use crate::support::{awkward_path, example, layouts, seeded};
use chromacut::internal::reading::{Limits, writers};
use chromacut::present::document::{self, Document};
use chromacut::present::spreadsheet::guard_notice;
use chromacut::present::step::Step;
use chromacut::{Format, Graph, Notice, NoticeKind, OutputFormat, ReadOptions, read_graph};
use proptest::prelude::*;
use std::collections::BTreeSet;

/// A pattern for what damage puts into a text: up to three characters that some format cares about.
const DEBRIS: &str = "[]\\[{}<>\"&;:*~0-9ü\n -]{0,3}";
const PATH: &str = "Zürich|b|c|d: Zürich~b b~c";

/// The same graph in every format that has labels, with the notices that each should give.
const SAMPLES: [(&str, &[&str]); 11] = [
    ("Weight,Target,Source\n1,b,Zürich\n\"2\n3\",c,b\n,,d", &["columns"]),
    (";Zürich;b;c;d\nZürich;0;1;0;0\nb;1;0;2,5;0\nc;0;2,5;0;0\nd;0;0;0;0", &["weights"]),
    ("Zürich b c d\n0 1 0 0\n0 0 1 0\n0 0 0 0\n0 0 0 0", &["directions"]),
    (
        r#"/* x */ STRICT Digraph {
             node [shape=box] a [label="Zü" + "rich"]
             a:n -> subgraph s { b } -> c; rank=same
             d }"#,
        &["directions"],
    ),
    (
        r#"Creator "x"
           graph
           [ node [ id 7 label "Z&#252;rich" ] node [ id 1 label "b" ]
           edge [ source 7 target 1 ] edge [ source 1 target 2 ]
           node [ id 2 label "c" ] node [ id 3 label "d" ] ]"#,
        &[],
    ),
    ("*Vertices 4\n1 \"Zürich\" 0.1 0.2\n2 b\n3 c\n4 d\n*Edgeslist\n2 1 3", &[]),
    (
        r#"<graphml><key id="k" for="node" attr.name="label"/><graph>
           <node id="1"><data key="k">Z&#xFC;rich</data></node>
           <node id="2"><data key="y"><y:NodeLabel>b<y:LabelModel/></y:NodeLabel></data></node>
           <node id="c"/><node id="d"/>
           <edge source="1" target="2"/><edge source="c" target="2"/></graph></graphml>"#,
        &[],
    ),
    (
        r#"{"nodes": [{"name": "Zürich"}, {"name": "b"}, {"name": "c"}, {"name": "d"}],
            "links": [{"source": 0, "target": 1}, {"source": 2, "target": 1}]}"#,
        &[],
    ),
    (
        r#"{"directed": true, "nodes": [{"id": "Zürich"}, {"id": "b"}, {"id": "c"}, {"id": "d"}],
            "edges": [{"source": "Zürich", "target": "b"}, {"source": "b", "target": "c"}]}"#,
        &["directions"],
    ),
    ("{\"Zürich\": [\"b\"], \"b\": [\"c\"], \"d\": []}", &[]),
    ("[('Zürich', 'b'), ('b', 'c'), ('d', 'd')]", &["loop"]),
];

fn open(text: &str, options: ReadOptions) -> Document {
    document::open("", text.as_bytes(), Limits::NATIVE, &options).unwrap().document
}

#[test]
fn every_format_reads_however_it_was_saved() {
    for (sample, notices) in SAMPLES {
        assert_reads(sample, PATH, notices);
        let windows = format!("\u{feff}\n{}\n\n", sample.replace('\n', "\r\n"));
        assert_reads(&windows, PATH, notices);
        assert_reads(
            windows.encode_utf16().flat_map(u16::to_le_bytes).collect::<Vec<_>>(),
            PATH,
            notices,
        );
        let legacy: Vec<u8> = sample.replace('\n', "\r").chars().map(|c| c as u8).collect();
        assert_eq!(sketch(&read_graph(&legacy).unwrap().graph), PATH);
    }
}

#[test]
fn formats_without_labels_number_their_vertices() {
    // The examples of the graph6 and sparse6 specification.
    assert_reads("DQc", "0|1|2|3|4: 0~2 0~4 1~3 3~4", &[]);
    assert_reads(">>sparse6<<:Fa@x^", "0|1|2|3|4|5|6: 0~1 0~2 1~2 5~6", &[]);
    assert_reads("[[0,1],[1,2]]", "0|1|2: 0~1 1~2", &[]);
    for (text, notices) in [
        ("0 1 0\n1 0 0\n0 0 0", &[][..]),
        ("Tiny\n0,1,0,\n1,0,0,\n0,0,0,", &["title"]),
        ("[[0,1,0],[1,0,0],[0,0,0]]", &[]),
        ("%%MatrixMarket matrix coordinate pattern symmetric\n% x\n3 3 1\n2 1", &[]),
        ("%%MatrixMarket matrix array real symmetric\n3 3\n0\n4.5\n0\n0\n0\n0", &["weights"]),
        ("*vertices 3\n*matrix\n0 1 0\n0 0 0\n0 0 0", &["directions"]),
    ] {
        assert_reads(text, "1|2|3: 1~2", notices);
    }
}

#[test]
fn a_separator_inside_a_label_does_not_split_it() {
    assert_reads(
        "a,b;c\nb;c,New York\nx,y\nNew Haven\na,x",
        "a|b;c|New York|x|y|New Haven: a~b;c a~x b;c~New York x~y",
        &[],
    );
    assert_reads(
        "```\nnode1 node2\nnode2 node3\n```",
        "node1|node2|node3: node1~node2 node2~node3",
        &[],
    );
}

#[test]
fn spreadsheet_and_paste_accidents_are_survived_or_named() {
    assert_reads(",B,A\na,1,0\nb,0,1", "a|b: a~b", &[]);
    assert_reads(
        "```json\n{\"nodes\": [{\"id\": \"a\", \"size\": NaN}], \"links\": []}\n```",
        "a: ",
        &[],
    );
    let path: String = (1..30).map(|vertex| format!("{vertex},{}\n", vertex + 1)).collect();
    assert!(
        read_graph(format!("{path}n/a,3").as_bytes()).unwrap().notices[0].contains("“n/a” is not")
    );
    let error = read_graph(b",a,b\na,0,1\nb,1,n/a").unwrap_err().to_string();
    assert!(error.starts_with("line 3: expected a matrix row"), "{error}");
}

#[test]
fn ambiguity_is_named_and_an_option_settles_it() {
    let text = "0 1 5\n2 0 7\n1 2 0";
    let (status, _, error) = run("info -", text);
    assert!(
        status == 2
            && error.contains("adjacency matrix, or an edge list")
            && error.contains("--format"),
        "{error}"
    );
    assert_eq!(sketch(open(text, ReadOptions::of(Format::Edges)).graph()), "0|1|2: 0~1 0~2 1~2");
    assert_eq!(answer("info - --format matrix", text)["edges"], 3);
    assert_eq!(answer("info - --format edges", "u v\na b")["edges"], 2);
    assert_eq!(answer("info - --format csv", "u v\na b")["edges"], 1);
    let second = answer("info - --graph 2", "A_\nBw");
    assert!(
        second["edges"] == 3
            && second["notices"][0] == "The file holds 2 graphs; this is number 2."
    );
    assert_eq!(run("info - --graph 3", "A_\nBw").0, 2);
}

#[test]
fn errors_give_the_line_and_limits_refuse_at_once() {
    let bomb = r#"<?xml version="1.0"?>
<!DOCTYPE g [<!ENTITY a "aaaa"><!ENTITY b "&a;&a;">]>
<graphml>&b;</graphml>"#;
    for (text, message, over_limit) in [
        ("graph {\na --\n}", "line 3: expected a name, found “}”", false),
        (
            "graph [\nnode [ id 1 ]\nedge [ source 1 target 2 ] ]",
            "line 3: an edge ends at “2”",
            false,
        ),
        ("<graphml>\n<graph>\n<node/>", "line 3: expected “id”", false),
        ("{\"nodes\": [\n1,,]}", "line 2: this is not valid JSON", false),
        ("*Vertices 2\n*Edges\n1 3", "line 3: expected a vertex from 1 to 2", false),
        ("0 1 0 0\n1 0 1\n0 1 0 1\n0 0 1 0", "line 2: expected a matrix row of 4 numbers", false),
        (">>graph6<<DQ", "line 1: expected 2 letters", false),
        (bomb, "line 2: entities", false),
        ("*Vertices 4000000000", "too large", true),
        ("%%MatrixMarket matrix coordinate\n4000000000 4000000000 1", "too large", true),
        (":~~~~~~~~", "too large", true),
        (&"[".repeat(10_000), "nested too deep", true),
        (&format!("graph {}", "{".repeat(10_000)), "nested too deep", true),
        (&"graph [ ".repeat(10_000), "nested too deep", true),
        (&"<graphml>".repeat(10_000), "nested too deep", true),
    ] {
        let error = read_graph(text.as_bytes()).unwrap_err();
        assert!(
            error.to_string().contains(message) && error.is_over_limit() == over_limit,
            "{error}"
        );
    }
    let clique =
        format!("{{{}}}", (0..1000).map(|vertex| format!("{vertex} ")).collect::<String>());
    let squared = format!("graph {{ {clique} -- {clique} }}");
    assert!(
        document::open("", squared.as_bytes(), Limits::DRAWN, &ReadOptions::default())
            .unwrap_err()
            .is_over_limit()
    );
}

#[test]
fn dot_and_graphml_keep_the_drawing_and_hold_the_coloring() {
    let (grid, json) = (example("grid-2-3"), example("grid-2-3").to_json(Step::Start));
    for (kind, mark) in [("dot", "coloring=2"), ("graphml", "<data key=\"coloring\">2</data>")] {
        let text = run(&format!("convert - --as {kind} --colors 2"), &json).1;
        assert_eq!(text.matches(mark).count(), 3);
        let (read, own) =
            (open(&text, ReadOptions::default()).points.unwrap(), grid.drawn_points());
        assert!((0..6).all(|vertex| read[vertex] - read[0] == own[vertex] - own[0]));
    }
}

fn labelled_parts(graph: &Graph) -> BTreeSet<BTreeSet<&str>> {
    let pairs = graph.edges().chain(graph.vertices().map(|vertex| (vertex, vertex)));
    pairs.map(|(from, to)| BTreeSet::from([graph.label(from), graph.label(to)])).collect()
}

fn check_round_trips(document: &Document) {
    let (graph, layout) = (document.graph(), document.layout());
    let places = |(from, to)| BTreeSet::from([layout.index_of(from), layout.index_of(to)]);
    let can_hold = |kind: &OutputFormat| match kind {
        OutputFormat::Geojson => false,
        OutputFormat::Matrix => graph.vertex_count() > 0,
        _ => true,
    };
    for kind in writers().map(|(_, writer)| writer.output).filter(can_hold) {
        let read = read_graph(document.to_graph_file(kind, None).unwrap().as_bytes()).unwrap();
        assert_eq!(read.graph.vertex_count(), graph.vertex_count(), "{kind:?}");
        // A bare edge list cannot say that its odd labels are meant.
        let is_on_labels =
            |notice: &Notice| kind == OutputFormat::Edges && notice.kind == NoticeKind::Doubt;
        assert!(read.details.iter().all(is_on_labels), "{kind:?}: {:?}", read.notices);
        match kind {
            OutputFormat::Matrix if guard_notice(graph).is_some() => {
                assert_eq!(read.graph.edge_count(), graph.edge_count())
            }
            OutputFormat::Dimacs | OutputFormat::Graph6 => {
                let edges = read.graph.edges().map(|(from, to)| BTreeSet::from([from, to]));
                assert_eq!(BTreeSet::from_iter(edges), graph.edges().map(places).collect());
            }
            _ => assert_eq!(labelled_parts(&read.graph), labelled_parts(graph), "{kind:?}"),
        }
    }
}

#[test]
fn awkward_labels_and_long_counts_survive_every_writer() {
    check_round_trips(&Document::new("", awkward_path()));
    check_round_trips(&example("cycle-70"));
}

proptest! {
    #![proptest_config(seeded(1500))]

    #[test]
    fn every_writer_round_trips(
        layout in layouts(7),
        labels in prop::collection::vec("[a-c0-2é#%;,\"\\\\<&{}N-]([ a;-]?[b\\\\\"])?", 7),
    ) {
        let mut document = Document::new("", layout.graph().clone())
            .edited(&document::Edit::Order(layout.order().to_vec()))
            .unwrap();
        for (vertex, label) in labels.into_iter().enumerate() {
            document = document.edited(&document::Edit::Rename(vertex, label)).unwrap_or(document);
        }
        check_round_trips(&document);
    }

    #[test]
    fn no_reader_panics_on_damaged_text(
        sample in 0..SAMPLES.len() + 3,
        cuts in prop::collection::vec((any::<prop::sample::Index>(), 0..9usize, DEBRIS), 1..4),
    ) {
        let others = [
            ":Fa@x^\nDQc",
            "%%MatrixMarket matrix array real general\n2 2\n0\n1\n1\n0",
            "*Vertices 3 1\n*Matrix\n1 0",
        ];
        let mut text: Vec<char> = SAMPLES
            .get(sample)
            .map_or_else(|| others[sample - SAMPLES.len()], |sample| sample.0)
            .chars()
            .collect();
        for (at, length, insert) in cuts {
            let at = at.index(text.len() + 1);
            text.splice(at..(at + length).min(text.len()), insert.chars());
        }
        let text = String::from_iter(text);
        for format in Format::all().into_iter().map(Some).chain([None]) {
            let options = ReadOptions::of(format);
            match document::open("", text.as_bytes(), Limits::DRAWN, &options) {
                // Whatever opens can be saved and opened again.
                Ok(opened) => prop_assert!(
                    Document::from_json(&opened.document.to_json(Step::Start), Limits::DRAWN)
                        .is_ok()
                ),
                Err(error) => prop_assert!(
                    error.line().is_none_or(|line| line <= text.lines().count() + 1),
                    "{error}"
                ),
            }
        }
    }
}

#[test]
fn an_edge_list_has_quotes_only_where_it_must_and_says_so() {
    for bare in
        ["CS-101 CS-102\nCS-102 CS-103\n", "-1 0\n0 1\n", "दिल्ली मुंबई\nमुंबई पुणे\n", "C++ C#\nC# a/b\n"]
    {
        assert_eq!(
            run("convert - --as edges --format edges", bare),
            (0, bare.into(), String::new())
        );
    }
    let (_, written, said) = run("convert - --as edges", "New York,Boston\nBoston,Salem\n");
    assert!(
        written.starts_with("\"New York\" Boston\n") && said.contains("in quotes"),
        "{written}{said}"
    );
}

#[test]
fn a_matrix_has_labels_and_no_formula() {
    let (_, written, said) = run("convert - --as matrix --format edges", "a =b\nc\n");
    assert_eq!(written, ",\"a\",\"'=b\",\"c\"\n\"a\",0,1,0\n\"'=b\",1,0,0\n\"c\",0,0,0\n");
    assert!(said.contains("apostrophe"), "{said}");
}
