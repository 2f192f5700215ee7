//! The PowerPoint file, read back as the archive of XML that it is. `tests/hosts` opens it in programs.

use crate::exports::written;
use crate::support::{AWKWARD_LABELS, awkward_path, example};
use chromacut::present::course::{LESSONS, Place, Visit};
use chromacut::present::document::Document;
use chromacut::present::export::{Export, Kind, Written};
use chromacut::present::step::Step;
use std::collections::{BTreeMap, BTreeSet};
use std::io::{Cursor, read_to_string};

/// Each part's XML, by its name.
struct Deck(BTreeMap<String, String>);

impl Deck {
    fn read(written: Written) -> Self {
        let Written::Bytes(bytes) = written else { panic!("a deck is bytes") };
        let mut archive = zip::ZipArchive::new(Cursor::new(bytes)).unwrap();
        let part = |index| {
            let file = archive.by_index(index).ok()?;
            Some((file.name().unwrap().to_string(), read_to_string(file).unwrap()))
        };
        Self((0..).map_while(part).collect())
    }

    fn of(document: &Document, from: &str, to: &str) -> Self {
        let export =
            Export { to: to.parse().unwrap(), ..Export::new(Kind::Pptx, from.parse().unwrap()) };
        Self::read(written(&export, document).unwrap())
    }

    fn slides(&self) -> usize {
        self.0.keys().filter(|name| name.starts_with("ppt/slides/slide")).count()
    }

    /// An attribute, or else the text, of each element with this tag.
    fn all(&self, part: &str, tag: &str, attribute: Option<&str>) -> Vec<String> {
        let tree = roxmltree::Document::parse(&self.0[part]).unwrap();
        let found = tree.descendants().filter(|node| node.tag_name().name() == tag);
        let values =
            found.filter_map(|node| attribute.map_or(node.text(), |name| node.attribute(name)));
        values.map(str::to_owned).collect()
    }

    fn shape_names(&self, slide: usize) -> Vec<String> {
        self.all(&format!("ppt/slides/slide{slide}.xml"), "cNvPr", Some("name"))
    }

    fn notes(&self, slide: usize) -> String {
        self.all(&format!("ppt/notesSlides/notesSlide{slide}.xml"), "t", None).concat()
    }
}

#[test]
fn each_step_is_a_slide_with_its_narration_in_the_notes() {
    let deck = Deck::of(&example("prism"), "3-extend", "3-row5");
    assert_eq!(deck.slides(), 7);
    for (slide, said) in [(1, "9 rows become 18"), (2, "merge"), (6, "keeps"), (7, "prunes")] {
        assert!(deck.notes(slide).contains(said), "{}", deck.notes(slide));
    }
    assert!(deck.0.keys().all(|name| name.ends_with(".xml") || name.ends_with(".rels")));
}

#[test]
fn every_link_between_the_parts_arrives() {
    let deck = Deck::of(&example("prism"), "2", "3-extend");
    for links in deck.0.keys().filter(|name| name.ends_with(".rels")) {
        for target in deck.all(links, "Relationship", Some("Target")) {
            let ending = target.trim_start_matches(['.', '/']);
            assert!(deck.0.keys().any(|name| name.ends_with(ending)), "{target} in {links}");
        }
    }
}

#[test]
fn the_presentation_links_to_its_properties_and_table_styles() {
    let deck = Deck::of(&example("prism"), "2", "2");
    let targets = deck.all("ppt/_rels/presentation.xml.rels", "Relationship", Some("Target"));
    let types = deck.all("[Content_Types].xml", "Override", Some("ContentType"));
    for part in ["presProps", "viewProps", "tableStyles"] {
        assert!(deck.0.contains_key(&format!("ppt/{part}.xml")));
        assert!(targets.contains(&format!("{part}.xml")), "{targets:?}");
        let kind =
            format!("application/vnd.openxmlformats-officedocument.presentationml.{part}+xml");
        assert!(types.contains(&kind), "{types:?}");
    }
}

#[test]
fn a_row_keeps_its_name_and_no_two_shapes_share_one() {
    let deck = Deck::of(&example("prism"), "3-project", "3-row5");
    for slide in 1..=deck.slides() {
        let names = deck.shape_names(slide);
        assert_eq!(BTreeSet::from_iter(&names).len(), names.len(), "slide {slide}");
        assert!(names.iter().any(|name| name == "!!row 1 2 4 of a, b and c"), "{names:?}");
    }
}

#[test]
fn labels_stay_text() {
    for label in AWKWARD_LABELS {
        let deck = Deck::of(&Document::new(label, awkward_path()), "3-row3", "3-row3");
        assert!(deck.all("ppt/slides/slide1.xml", "t", None).iter().any(|text| text == label));
        assert!(deck.0.values().all(|xml| roxmltree::Document::parse(xml).is_ok()), "{label}");
    }
}

#[test]
fn a_lesson_is_a_slide_for_each_page() {
    for lesson in LESSONS.iter().filter(|lesson| !lesson.pages.is_empty()) {
        let visit = Visit::new(Place { lesson, index: 0 }).unwrap();
        let deck = Deck::read(Export::new(Kind::Pptx, Step::Start).write_lesson(&visit).unwrap());
        assert_eq!(deck.slides(), lesson.pages.len());
        let notes = deck.all("ppt/notesSlides/notesSlide1.xml", "t", None);
        assert_eq!(notes[0], visit.narration());
    }
}

#[test]
fn the_whole_course_has_a_question_and_an_answer_for_each_page() {
    let write = |kind| {
        let export = Export::new(kind, Step::Start);
        chromacut::internal::pace::finish(async |pace| export.write_course(pace, &|_, _| {}).await)
            .unwrap()
    };
    let (deck, pages) = (Deck::read(write(Kind::Pptx)), Place::main_way().filter_map(Visit::new));
    let mut slides = 0;
    for page in pages {
        let said = |slide| deck.all(&format!("ppt/slides/slide{slide}.xml"), "t", None).concat();
        assert!(!said(slides + 1).contains("Answer:") && said(slides + 2).contains("Answer:"));
        assert!(deck.notes(slides + 1).contains(&page.narration()));
        slides += 2;
    }
    assert_eq!(deck.slides(), slides);
    let Written::Text(beamer) = write(Kind::Beamer) else { panic!("Beamer is text") };
    assert_eq!(beamer.matches("\\note{").count(), slides);
}

#[test]
fn the_notes_of_a_lesson_answer_its_tasks() {
    let lesson = LESSONS.iter().find(|lesson| lesson.name == "pruning").unwrap();
    let visit = Visit::new(Place { lesson, index: 0 }).unwrap();
    let deck = Deck::read(Export::new(Kind::Pptx, Step::Start).write_lesson(&visit).unwrap());
    // The row 2 3 under the columns 1, b, a and ab.
    let notes = deck.notes(6);
    assert!(notes.split_once("Answer:").is_some_and(|(_, answer)| answer.contains('6')), "{notes}");
}
