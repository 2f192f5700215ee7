//! What is remembered of a reader's way through the lessons.

use chromacut::present::course::{CourseProgress, LESSONS, Move, Place, Visit};
use std::collections::BTreeSet;

fn stored(progress: &CourseProgress) -> CourseProgress {
    serde_json::from_str(&serde_json::to_string(progress).unwrap()).unwrap()
}

#[test]
fn every_page_comes_back_as_it_was_left() {
    let (mut progress, mut left) = (CourseProgress::default(), Vec::new());
    for lesson in &LESSONS {
        let titles = BTreeSet::from_iter(lesson.pages.iter().map(|page| page.title));
        assert_eq!(titles.len(), lesson.pages.len(), "pages are remembered by their titles");
        for index in 0..lesson.pages.len() {
            let mut visit = progress.visit(Place { lesson, index }).unwrap();
            let slide = Move::Slide { knob: 0, value: 3 };
            for made in [Move::Press(1), slide, Move::Answer(vec![7]), Move::Answer(vec![1])] {
                visit.make(made.clone());
                progress.record(visit.place(), made);
            }
            left.push(visit);
        }
    }
    let mut progress = stored(&progress);
    for visit in left {
        assert_eq!(progress.visit(visit.place()), Some(visit));
    }
}

#[test]
fn a_lesson_is_finished_once_its_pages_have_been_seen() {
    let (mut progress, lesson) = (CourseProgress::default(), &LESSONS[0]);
    let last = Place { lesson, index: lesson.pages.len() - 1 };
    assert_eq!(progress.place_to_go_on(), None);
    progress.visit(last);
    assert_eq!((progress.is_finished(lesson), progress.place_to_go_on()), (false, Some(last)));
    (0..lesson.pages.len()).for_each(|index| drop(progress.visit(Place { lesson, index })));
    assert!(progress.is_finished(lesson));
    assert_eq!(progress.place_to_go_on(), Some(Place::start(&LESSONS[1])));
}

#[test]
fn a_page_with_a_new_title_keeps_what_was_stored_under_its_old_one() {
    let old = r#"{"latest":"cuts",
        "lessons":{"cuts":{"latest":"A coloring","pages":{"A coloring":[{"Press":0}]}}}}"#;
    let mut progress: CourseProgress = serde_json::from_str(old).unwrap();
    let place = progress.place_to_go_on().unwrap();
    assert_eq!(progress.visit(place).unwrap().knobs()[..2], [2, 2]);
}

#[test]
fn a_tab_that_only_passes_a_page_leaves_its_answer() {
    let place = Place::start(&LESSONS[1]);
    let (mut shared, mut other_tab) = (CourseProgress::default(), CourseProgress::default());
    shared.record(place, Move::Answer(vec![4]));
    other_tab.visit(place);
    shared.update_from(&other_tab, place);
    assert_eq!(shared.visit(place).as_ref().and_then(Visit::answer), Some(&[4][..]));
}
