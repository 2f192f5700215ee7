//! The whole reducer with real jobs, and no browser.

use super::*;
use crate::work::{Extent, File, Job, JobId, Question, Request, Scheduler};
use chromacut::Algorithm;
use chromacut::internal::portfolio::Objective;
use chromacut::internal::reading::typed_text;
use chromacut::present::course::{Guess, LESSONS, Place, QUIZ};
use chromacut::present::document::link::Parameters;
use chromacut::present::document::{Edit, typed};
use chromacut::present::gallery;
use chromacut::present::scene::graph::Part;
use chromacut::present::step::{Phase, Step};
use chromacut::present::story::Stride;
use std::rc::Rc;

/// Runs the wanted jobs that have not run yet, until no new one comes.
fn settle(state: &mut State, started: &mut JobId) {
    let mut scheduler = Scheduler::default();
    for (id, job) in state.jobs.iter().filter(|(id, _)| id > started) {
        scheduler.accept(Request::Start(*id, job.clone().into()));
    }
    *started = state.jobs.iter().map(|(id, _)| *id).fold(*started, JobId::max);
    if scheduler.is_busy() {
        state.apply(Action::Replies(scheduler.finish()));
        settle(state, started);
    }
}

/// A state, and the last job that has been run for it.
struct Bench(State, JobId);

impl Bench {
    fn new() -> Self {
        let mut bench = Self(State::new(gallery::open("prism").unwrap(), gallery::DEFAULT_STEP), 0);
        bench.run([PlaybackAction::Settle.into()]);
        bench
    }

    fn run(&mut self, actions: impl IntoIterator<Item = Action>) -> &State {
        for action in actions {
            self.0.apply(action);
            settle(&mut self.0, &mut self.1);
        }
        &self.0
    }

    fn press(&mut self, keys: &[&str]) -> String {
        for key in keys {
            let action = self.0.action_for(Press { key, ..Press::default() });
            self.run(action);
        }
        self.0.step().to_string()
    }
}

fn file(text: &str) -> Action {
    SourceAction::OpenFile(
        Rc::new(File::new("test.col".into(), text.into())),
        Parameters::default(),
    )
    .into()
}

#[test]
fn given_colors_get_a_true_answer_and_the_same_coloring_after_an_undo_or_a_reload() {
    let open = |link: &str| Action::OpenLink(Parameters::parse(link), Extras::default());
    let shown = |state: &State| state.coloring_on_show().map(|(coloring, _)| coloring.to_vec());
    let give = |vertex| -> [Action; 2] {
        let list = Some(chromacut::ColorSet::from_iter([1]));
        let select = EditorAction::Select(vec![Part::Vertex(vertex)]);
        [select.into(), EditorAction::Edit(Edit::List(vec![vertex], list)).into()]
    };
    let mut bench = Bench::new();
    let graph = bench.run([open("example=islands-30-1&view=coloring")]).document().graph().clone();
    for (one, neighbor) in graph.edges().step_by(9) {
        let coloring = shown(bench.run(give(one))).unwrap();
        assert!(bench.0.document().graph().is_proper(&coloring));
        assert_eq!(
            shown(Bench::new().run([open(&bench.0.bookmark().fragment())])),
            Some(coloring.clone())
        );
        let state = bench.run(give(neighbor));
        assert_eq!(state.inquiry.answer(state.colors()), Colorable::No);
        assert_eq!(shown(bench.run([EditorAction::Undo.into()])), Some(coloring));
        bench.run([EditorAction::Undo.into()]);
    }
}

#[test]
fn keys_step_through_the_run() {
    let mut bench = Bench::new();
    assert_eq!(bench.press(&["ArrowRight"]), "3-row6");
    assert_eq!(bench.press(&["ArrowDown", "ArrowDown"]), "4");
    assert_eq!(bench.press(&["End", "PageDown", "PageUp"]), "6");
    assert_eq!(bench.press(&["Home", "ArrowLeft"]), "start");
}

#[test]
fn a_click_ahead_of_the_worker_waits_for_it_and_the_next_is_refused() {
    let mut bench = Bench(State::new(gallery::open("prism").unwrap(), Step::Start), 0);
    bench.0.apply(PlaybackAction::Settle);
    bench.0.apply(bench.0.forwards(Stride::Vertex).unwrap());
    assert_eq!(bench.0.step(), Step::Start);
    assert!(bench.0.forwards(Stride::Vertex).is_none());
    assert_eq!(bench.run([PlaybackAction::Settle.into()]).step(), Step::done(1));
    assert!(bench.0.forwards(Stride::Vertex).is_some());
}

#[test]
fn a_drag_is_one_undo_step_and_the_view_keeps_its_place() {
    let mut bench = Bench::new();
    let before = bench.0.document().clone();
    let drag = [1, 2, 3]
        .map(|place| EditorAction::Amend(Gesture::Drag, Edit::MoveInOrder(0, place)).into());
    let state = bench.run(drag.into_iter().chain([EditorAction::EndGesture.into()]));
    assert_eq!(
        (state.computation.run().problem().layout().order(), state.cut()),
        (&[1, 2, 3, 0, 4, 5][..], 3)
    );
    assert_eq!(bench.run([EditorAction::Undo.into()]).document(), &before);
    assert!(!bench.0.editor.history.can_undo());
    assert_eq!(bench.run([EditorAction::Redo.into()]).document().layout().index_of(0), 3);
}

#[test]
fn replies_of_a_superseded_run_are_ignored() {
    let mut bench = Bench::new();
    bench.0.apply(Edit::Colors(5));
    let mut late = Scheduler::default();
    bench.0.jobs.iter().for_each(|(id, job)| late.accept(Request::Start(*id, job.clone().into())));
    bench.0.apply(Edit::Colors(6));
    bench.0.apply(Action::Replies(late.finish()));
    assert_eq!(
        (bench.0.computation.run().timeline().0.last_cut(), bench.0.computation.is_stale()),
        (0, true)
    );
    assert_eq!(
        bench.run([PlaybackAction::Settle.into()]).moment().unwrap().trace.naive_size(1),
        Some(6)
    );
}

#[test]
fn a_bad_file_changes_nothing_and_a_good_one_can_be_undone() {
    let mut bench = Bench::new();
    let prism = bench.0.document().clone();
    let state = bench.run([file("p edge 2 1\ne 1 3")]);
    assert!(
        state.screen.message.as_ref().unwrap().lines[0]
            .starts_with("test.col could not be opened: line 2")
    );
    assert_eq!(state.document(), &prism);
    let state = bench.run([file("p edge 2 1\ne 1 2")]);
    assert_eq!(
        (state.document().problem.colors(), state.document().points.as_ref().unwrap().len()),
        (2, 2)
    );
    assert_eq!(bench.run([EditorAction::Undo.into()]).document(), &prism);
}

#[test]
fn a_half_typed_name_costs_a_vertex_nothing() {
    let mut bench = Bench::new();
    let prism = bench.0.document().clone();
    let whole = typed_text(prism.graph());
    for text in [whole.replace('f', ""), whole.replace('f', "g"), whole] {
        let typed = typed::apply(bench.0.editor.history.before(Gesture::Typing), &text).unwrap();
        bench.run([EditorAction::Retype(typed.into()).into()]);
    }
    let state = bench.run([EditorAction::EndGesture.into()]);
    assert_eq!((state.document(), state.editor.history.can_undo()), (&prism, false));
}

#[test]
fn best_order_says_that_it_is_exact_and_is_one_undo_step() {
    let mut bench = Bench::new();
    let state = bench.run([
        SourceAction::OpenExample("ladder-bad".into()).into(),
        EditorAction::SearchOrder(Aim::Objective(Objective::Cutwidth)).into(),
    ]);
    assert!(
        state.screen.message.as_ref().unwrap().lines[0].starts_with("Exact minimum: cutwidth 3")
    );
    assert_eq!(
        bench.run([EditorAction::Undo.into()]).document(),
        &gallery::open("ladder-bad").unwrap()
    );
}

#[test]
fn a_range_bounds_every_way_of_moving() {
    let mut bench = Bench::new();
    bench.run([Action::Configure(
        Options::embed(&Parameters::parse("from=2&to=3-project")).unwrap(),
    )]);
    assert_eq!(
        [bench.press(&["End", "ArrowRight"]), bench.press(&["Home", "ArrowUp"])],
        ["3-project", "2"]
    );
    let state =
        bench.run([PlaybackAction::Play(true).into(), PlaybackAction::Tick(Step::End).into()]);
    assert_eq!((state.step().to_string().as_str(), state.playback.playing), ("3-project", false));
}

#[test]
fn random_actions_never_leave_the_state_unfit_to_draw() {
    let (mut bench, mut random) = (Bench::new(), fastrand::Rng::with_seed(5));
    for _ in 0..3000 {
        let (a, b) = (random.usize(..7), random.usize(..7));
        let action = match random.usize(..30) {
            0 => removal(&[Part::Vertex(a)]).into(),
            1 if bench.0.document().graph().vertex_count() < 7 => {
                Edit::AddVertex(Default::default()).into()
            }
            2 | 3 => Edit::AddEdge(a, b).into(),
            4 => Edit::Colors(a as u8 % 5).into(),
            5 => EditorAction::Amend(Gesture::Drag, Edit::MoveInOrder(a, b)).into(),
            6 => EditorAction::Undo.into(),
            7 => EditorAction::Redo.into(),
            8 => PlaybackAction::Seek(Step::At(a + 1, Phase::Row(b))).into(),
            9 => GameAction::Color(vec![1; a % 4]).into(),
            10 => GameAction::Toggle(a).into(),
            11 => GameAction::StartSearch.into(),
            12 => ScreenAction::Point(Some(
                [Pointed::Row(b), Pointed::Cut(b), Pointed::Cell((9, 9))][a % 3],
            ))
            .into(),
            13 => SourceAction::OpenExample(["prism", "lists", "complete-1"][a % 3].into()).into(),
            14 => ComputationAction::Cancel.into(),
            15 => PlaybackAction::Previous(Stride::Phase).into(),
            16 => Edit::Algorithm(Algorithm::ALL[a % Algorithm::ALL.len()].1).into(),
            17 => Action::Learn(match a {
                0..3 => Some(Place { lesson: &LESSONS[a], index: b % LESSONS[a].pages.len() }),
                3..6 => Some(Place { lesson: &QUIZ, index: b }),
                _ => None,
            }),
            18 => QuizAction::Answer(match a % 3 {
                0 => Guess::Number(b as u64),
                1 => Guess::Survives(b > 3),
                _ => Guess::Order(bench.0.document().layout().clone()),
            })
            .into(),
            19 => InquiryAction::WhyNot(bench.0.inquiry.colors_to_explain(b)).into(),
            20 => Action::BeginDetour,
            21 => Action::EndDetour,
            22 => file(["a b\nb c\nc a", "a c\nb d\nc d"][a % 2]),
            23 => EditorAction::Open(a > 1).into(),
            24 if bench.0.document().graph().vertex_count() < 7 => {
                Edit::Duplicate(vec![a], Default::default()).into()
            }
            25 => bench.0.coloring_edit(b as u8 % 3 + 1).into(),
            26 => Action::Try(LESSONS[a % LESSONS.len()].idea),
            _ => PlaybackAction::Next(Stride::Row).into(),
        };
        bench.0.apply(action);
        if random.bool() {
            bench.run([PlaybackAction::Settle.into()]);
        }
        let (state, vertices) = (&bench.0, bench.0.document().graph().vertex_count());
        assert!(state.cut() <= vertices && state.paint().coat(vertices).is_none());
        assert!(
            !state.narration().0.is_empty()
                && state.computation.run().problem().layout() == state.document().layout()
        );
    }
}

#[test]
fn the_quiz_leaves_the_users_work_and_its_history_as_they_were() {
    let mut bench = Bench::new();
    let prism = bench.0.document().clone();
    let own = bench.run([Edit::Algorithm(Algorithm::Random).into()]).document().clone();
    let turn = |index| Action::Learn(Some(Place { lesson: &QUIZ, index }));
    let state = bench.run([turn(0), turn(1), EditorAction::Undo.into()]);
    assert!(state.quiz.is_some() && state.moment().is_some() && !state.editor.history.can_redo());
    let state = bench.run([Edit::MoveInOrder(0, 3).into(), Action::Learn(None)]);
    assert_eq!((state.document(), state.cut()), (&own, 3));
    assert_eq!(bench.run([EditorAction::Undo.into()]).document(), &prism);
}

#[test]
fn a_lesson_ends_on_a_pruned_row_of_the_users_graph_with_colors_added_if_need_be() {
    let mut bench = Bench::new();
    let link = Action::OpenLink(
        Parameters::parse("edges=a-b,a-c,b-c&colors=2&lesson=pruning"),
        Extras::default(),
    );
    let own = bench.run([link]).document().graph().clone();
    assert_eq!(bench.press(&["End", "ArrowRight", "ArrowRight"]), "start");
    assert_eq!(bench.0.bookmark().fragment(), "lesson=pruning&page=combination");
    let state = bench.run([Action::Try(chromacut::present::course::Idea::Pruning)]);
    assert!(state.lesson.is_none() && *state.document().graph() == own);
    assert_eq!((state.colors(), state.step().to_string().as_str()), (3, "2-row5"));
    assert!(state.screen.message.as_ref().unwrap().lines[0].starts_with("With 2 colors nothing"));
}

#[test]
fn an_edge_drawn_during_the_quiz_is_kept() {
    let mut bench = Bench::new();
    let quiz = Action::Learn(Some(Place::start(&QUIZ)));
    let state = bench.run([quiz, Edit::AddEdge(0, 4).into(), Action::Learn(None)]);
    assert!(state.document().graph().has_edge(0, 4));
    assert!(!bench.run([EditorAction::Undo.into()]).document().graph().has_edge(0, 4));
}

#[test]
fn a_visit_to_the_critical_subgraph_leaves_the_users_work_as_it_was() {
    let mut bench = Bench::new();
    let own = bench.run([Edit::Colors(5).into()]).document().clone();
    let why = InquiryAction::WhyNot(Some(2));
    let state =
        bench.run([why.into(), Action::BeginDetour, PlaybackAction::Tick(Step::End).into()]);
    assert_eq!((state.document().graph().vertex_count(), state.colors()), (3, 2));
    assert_eq!(state.sight().verdict(), Some("no"));
    let state = bench.run([Action::EndDetour]);
    assert_eq!(
        (state.document(), state.step(), state.playback.speed),
        (&own, gallery::DEFAULT_STEP, 1.0)
    );
    assert_eq!(bench.run([EditorAction::Undo.into()]).colors(), 4);
}

#[test]
fn a_held_run_waits_and_then_gives_all_its_replies() {
    let run = || Job::Run(Question::posed_by(&fixtures::prism(), 16), Extent::Whole);
    let mut scheduler = Scheduler::default();
    scheduler.accept(Request::Start(1, run().into()));
    scheduler.accept(Request::Hold(vec![1]));
    assert!(!scheduler.is_busy() && scheduler.finish().is_empty());
    scheduler.accept(Request::Hold(Vec::new()));
    assert_eq!(scheduler.finish().len(), fixtures::replies_to(run()).len());
}
