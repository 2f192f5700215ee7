//! Text in a scene can be read: it is large enough, inside the picture, and clear of other text.

pub mod faults;

use chromacut::internal::pace;
use chromacut::present::document::{Document, Edit};
use chromacut::present::explain::combine;
use chromacut::present::explain::matrices::Matrices;
use chromacut::present::explain::small_sums::SmallSums;
use chromacut::present::explain::sweep::Growing;
use chromacut::present::gallery::{self, GALLERY};
use chromacut::present::placement::place;
use chromacut::present::plane::{Point, point};
use chromacut::present::scene::bags::Strip;
use chromacut::present::scene::chart::Chart;
use chromacut::present::scene::graph::{GraphView, Lens};
use chromacut::present::scene::line::{LineView, Ruler};
use chromacut::present::scene::matrix::{MatrixView, Window};
use chromacut::present::scene::sums::SumsView;
use chromacut::present::scene::table::{Grid, TableView};
use chromacut::present::scene::{Form, Paint, SMALLEST_TEXT, Scene};
use chromacut::present::step::Step;
use chromacut::present::story::{Moment, Notation, Run, Sight, Stride};
use chromacut::{Algorithm, ColorSet};
use faults::faults;
use std::collections::BTreeMap;

/// The drawings of the large panel, the graph and the table, in scene units.
struct Panels {
    stage: Point,
    graph: Point,
    table: Point,
}

/// As the app has them at 1440 by 900, 960 by 540 and 390 by 844.
const SCREENS: [Panels; 3] = [
    Panels { stage: point(858.0, 385.0), graph: point(327.0, 181.0), table: point(488.0, 650.0) },
    Panels { stage: point(600.0, 190.0), graph: point(190.0, 120.0), table: point(335.0, 370.0) },
    Panels { stage: point(385.0, 300.0), graph: point(385.0, 215.0), table: point(375.0, 260.0) },
];

const LABELS: [&[&str]; 4] = [
    &["Donaudampfschifffahrtsgesellschaft", "Northern Territory", "WWWWWWWW", "i"],
    &["東京都千代田区", "大阪", "서울", "😀"],
    &["Щёлково", "Ἀθῆναι", "القاهرة", "मुंबई"],
    &["1000", "20", "v", "x_"],
];

fn random_document(random: &mut fastrand::Rng) -> Document {
    let vertices = random.usize(3..26);
    let edges = random.usize(vertices - 1..(vertices + 5).min(vertices * (vertices - 1) / 2 + 1));
    let mut document =
        gallery::open(&format!("random-{vertices}-{edges}-{}", random.u16(..))).unwrap();
    let (labels, has_lists) = (LABELS[random.usize(..4)], random.usize(..4) == 0);
    for vertex in 0..vertices {
        let label = format!("{}{vertex}", labels[random.usize(..4)]);
        document = document.edited(&Edit::Rename(vertex, label)).unwrap();
        let list = ColorSet::from_iter([1, 2].into_iter().chain((3..=9).filter(|_| random.bool())));
        document = document.edited(&Edit::List(vec![vertex], has_lists.then_some(list))).unwrap();
    }
    pace::finish(async |pace| {
        let points = Some(place(document.layout(), pace).await.into());
        Document { points, ..document }.narrowed(pace).await
    })
}

fn table(moment: Moment, size: Point) -> Scene {
    let combination =
        moment.judged_rows().filter(|(rows, _)| rows.len() < 40).and_then(|(rows, pruned)| {
            pace::finish(async |pace| {
                combine(&moment.trace.problem, &moment.tables().cut, &rows, pruned, pace).await
            })
        });
    let grid = &Grid::new(moment, size);
    let scroll = point(0.0, moment.current_row().map_or(0.0, |row| grid.following(0.0, row)));
    let combination = combination.as_ref();
    TableView { moment, grid, scroll, combination, pointed: None, challenge: None, arriving: true }
        .scene()
}

fn scenes(
    document: &Document,
    run: &Run,
    step: Step,
    panels: &Panels,
) -> Vec<(&'static str, Scene)> {
    let (sight, problem, layout) = (run.at(step), run.problem(), document.layout());
    let (cut, mut scenes) = (sight.cut(), Vec::new());
    let paint = &match sight {
        Sight::Rows(moment) => {
            scenes.push(("table", table(moment, panels.table)));
            if let Some(matrices) = Matrices::new(problem, &layout.cut(cut)) {
                let window =
                    Window { zoom: (matrices.rows as f64 / 5.0).max(1.0), ..Window::default() };
                scenes.push((
                    "matrices",
                    MatrixView::new(&matrices, window, panels.stage).scene(None),
                ));
            }
            Paint::new(moment, None)
        }
        Sight::Sums(moment) => {
            scenes.push(("bags", Strip::new(moment, panels.stage).scene(Notation::Plain)));
            let small = SmallSums::at(moment);
            for (small, numbers) in [(small.as_ref(), true), (None, true), (None, false)] {
                let (notation, size) = (Notation::Plain, panels.table);
                let view = SumsView {
                    moment,
                    small,
                    numbers,
                    notation,
                    opened: None,
                    size,
                    scrolls: true,
                };
                scenes.push(("sums", view.scene()));
            }
            Paint::of_bags(moment)
        }
        Sight::Part(_) | Sight::Merge(_) => Paint::of_step(sight, false),
    };
    let vertices = layout.order().len();
    let ruler =
        Ruler::new(vertices, panels.stage, Ruler::new(vertices, panels.stage, 0.0).scroll_to(cut));
    let line = LineView { problem, run: Some(run), ruler, cut, paint, held: None, selected: None };
    let points = &document.drawn_points();
    let graph =
        GraphView::new(layout, points, Lens::new(Lens::framing(points), panels.graph), paint);
    scenes.extend([("line", line.scene()), ("graph", graph.scene())]);
    scenes
}

#[test]
fn no_text_is_small_cut_off_or_in_the_way_of_another() {
    let mut random = fastrand::Rng::with_seed(17);
    let others = ["necklace", "cone", "complete-9", "cycle-120"];
    let names = GALLERY.iter().map(|example| example.name).chain(others);
    let mut documents: Vec<_> = names.map(|name| gallery::open(name).unwrap()).collect();
    documents.extend((0..30).map(|_| random_document(&mut random)));
    let (mut found, mut checked) = (BTreeMap::new(), 0);
    for document in &documents {
        for (_, algorithm) in Algorithm::ALL {
            let mut document =
                document.clone().with_algorithm(algorithm).with_colors_near(random.usize(2..=9));
            document.problem = document.problem.with_memory_budget(1 << 20);
            let run = pace::finish(async |pace| Run::complete(&document, 20_000, pace).await);
            let timeline = run.timeline();
            let steps = (0..4).map(|_| timeline.at_position(random.f64()));
            for step in steps.chain([timeline.next(Step::Start, Stride::Row), Step::End]) {
                for (name, scene) in
                    SCREENS.iter().flat_map(|panels| scenes(&document, &run, step, panels))
                {
                    checked += 1;
                    for fault in faults(&scene, SMALLEST_TEXT) {
                        let case = format!("{name} of {}, {algorithm:?}, {step}", document.title);
                        found.entry(case).or_insert(fault);
                    }
                }
            }
        }
    }
    assert!(
        found.is_empty(),
        "{} of {checked}: {:#?}",
        found.len(),
        Vec::from_iter(found.iter().step_by(found.len() / 40 + 1))
    );
}

#[test]
fn the_chart_names_all_its_curves_on_every_screen() {
    let problem = &gallery::open("grid-3-4").unwrap().problem;
    let problem = &problem.clone().with_pruning(chromacut::Pruning::RenamingReduce);
    // Against the colors, the bound has a name too.
    for (growing, names) in [(Growing::Colors, 5), (Growing::Grid, 4)] {
        let mut points = Vec::new();
        pace::finish(async |pace| {
            growing.sweep(problem, pace, |largest| points.push(largest)).await
        });
        for panels in SCREENS {
            let scene = Chart { growing, problem, points: &points, size: panels.stage }.scene();
            assert_eq!(faults(&scene, SMALLEST_TEXT), [""; 0]);
            let named = scene.items.iter().find(|item| item.key == "names").unwrap();
            assert_eq!(named.shapes.len(), names);
        }
    }
}

#[test]
fn a_drawing_has_every_name_and_number_or_says_that_it_has_not() {
    let mut random = fastrand::Rng::with_seed(4);
    let mut outcomes = [0, 0];
    for _ in 0..40 {
        let document = random_document(&mut random);
        let (points, paint) = (&document.drawn_points(), &Paint::of_coloring(&[1; 26]));
        for size in [SCREENS[1].graph, point(1000.0, 520.0)] {
            let scene = GraphView::new(
                document.layout(),
                points,
                Lens::new(Lens::framing(points), size),
                paint,
            )
            .scene();
            let vertices = scene.items.iter().filter(|item| item.key.starts_with("vertex"));
            let texts = vertices
                .flat_map(|item| &item.shapes)
                .filter(|shape| matches!(shape.form, Form::Text(_)));
            let wanted = points.len() * (2 + usize::from(document.graph().has_lists()));
            let is_marked = scene.items.iter().any(|item| item.key == "left out");
            assert_eq!(texts.count() < wanted, is_marked, "{}", document.title);
            outcomes[usize::from(is_marked)] += 1;
        }
    }
    assert!(outcomes.iter().all(|&times| times > 10), "{outcomes:?}");
}

#[test]
fn no_edge_passes_through_a_third_vertex_of_a_row() {
    let mut document = gallery::open("complete-5").unwrap();
    document.points = Some((0..5).map(|vertex| point(100.0 * f64::from(vertex), 0.0)).collect());
    let (points, paint) = (&document.drawn_points(), &Paint::default());
    let lens = Lens::new(Lens::framing(points), point(900.0, 500.0));
    let scene = GraphView::new(document.layout(), points, lens, paint).scene();
    let edges = scene.items.iter().filter(|item| item.key.starts_with("edge"));
    assert_eq!(edges.clone().count(), 10);
    for edge in edges {
        let Form::Path(ways) = &edge.shapes[0].form else { unreachable!() };
        let touched =
            points.iter().filter(|&&at| ways[0].distance_to(lens.to_view(at)) < lens.radius(5));
        assert_eq!(touched.count(), 2, "{}", edge.key);
    }
}
