//! Each page's own numbers and its marking, against brute force and the formulas written out.

use super::reading::{all_text, facts, integers, table};
use super::wander;
use crate::oracle::tuples;
use chromacut::present::course::{Move, Place, Sheet, Visit};
use chromacut::present::document::link::Parameters;
use std::fmt::Display;

pub const PRISM: [(usize, usize); 9] =
    [(0, 1), (1, 2), (0, 2), (3, 4), (4, 5), (3, 5), (0, 3), (1, 4), (2, 5)];

/// By names or numbers, as in a link.
fn visit(lesson: impl Display, page: impl Display) -> Visit {
    let link = Parameters::parse(&format!("lesson={lesson}&page={page}"));
    Visit::new(Place::named(&link).unwrap().unwrap()).unwrap()
}

/// Calls `check` with the knobs and the sheet, for many settings of the knobs. `answer` is made
/// first, which uncovers the question marks.
pub fn each(
    lesson: impl Display,
    page: impl Display,
    answer: &[i64],
    check: impl Fn(&[i64], &Sheet),
) {
    for mut visit in wander(visit(lesson, page)).into_iter().skip(1) {
        visit.make(Move::Answer(answer.to_vec()));
        check(&Vec::from_iter(visit.knobs().iter().map(|&knob| knob.into())), &visit.sheet());
    }
}

pub fn is_right(sheet: &Sheet) -> bool {
    sheet.task.feedback.as_ref().is_some_and(|feedback| feedback.is_right == Some(true))
}

#[track_caller]
pub fn assert_says(sheet: &Sheet, text: &str) {
    assert!(
        all_text(sheet).iter().any(|said| said.contains(text)),
        "“{text}” in {:#?}",
        all_text(sheet)
    );
}

/// Only this answer is right, and two wrong ones get different replies.
#[track_caller]
pub fn assert_answer(lesson: impl Display, page: impl Display, right: &[i64]) -> Sheet {
    let marked = |change: i64| {
        let mut visit = visit(&lesson, &page);
        let (last, others) = right.split_last().unwrap();
        visit.make(Move::Answer([others, &[last + change]].concat()));
        visit.sheet()
    };
    assert_eq!([-1, 0, 1].map(|change| is_right(&marked(change))), [false, true, false]);
    assert_ne!(marked(-1).task.feedback, marked(1).task.feedback);
    marked(0)
}

fn crossing(edges: &[(usize, usize)], cut: usize) -> usize {
    edges.iter().filter(|&&(u, v)| (u < cut) != (v < cut)).count()
}

fn prism_rows(colors: u8, cut: usize) -> Vec<Vec<i64>> {
    let mut all = tuples(vec![1..=colors; cut]);
    all.retain(|left| PRISM.iter().all(|&(u, v)| v >= cut || left[u] != left[v]));
    let remembered =
        || (0..cut).filter(|&u| PRISM.iter().any(|&(from, to)| from == u && to >= cut));
    let mut rows: Vec<Vec<i64>> =
        all.iter().map(|left| remembered().map(|u| left[u].into()).collect()).collect();
    rows.sort();
    rows.dedup();
    rows
}

fn row_names(sheet: &Sheet) -> Vec<Vec<i64>> {
    table(sheet).into_iter().map(|row| row.0).collect()
}

#[test]
fn cuts_and_rows() {
    each(1, 1, &[], |colors, sheet| {
        let clashes = PRISM.iter().filter(|&&(u, v)| colors[u] == colors[v]).count();
        assert_says(
            sheet,
            &if clashes == 0 { "No edge".to_owned() } else { format!("{clashes} edge") },
        );
        assert_eq!(is_right(sheet), clashes == 0);
    });
    each(1, 2, &[], |knobs, sheet| {
        let size = crossing(&PRISM, knobs[0] as usize);
        assert_says(sheet, &format!("{size} edges cross"));
        assert_eq!(
            facts(sheet, "data-crossing").iter().filter(|fact| *fact == "true").count(),
            size
        );
        assert_eq!(is_right(sheet), (1..6).all(|cut| crossing(&PRISM, cut) <= size));
    });
    assert_says(&assert_answer(1, 3, &[0]), "d has 2 crossing edges");
    each(1, 4, &[], |row, sheet| {
        assert_eq!(row_names(sheet), prism_rows(3, 4));
        assert_says(sheet, &format!("has {} rows", prism_rows(3, 4).len()));
        assert_eq!(is_right(sheet), row[0] != row[1] && !prism_rows(3, 4).contains(&row.to_vec()));
    });
    each(1, 5, &[], |knobs, sheet| match knobs[0] as usize {
        6 => assert!(is_right(sheet)),
        cut => assert_eq!(row_names(sheet), prism_rows(3, cut)),
    });
}

#[test]
fn the_notes_lead_back_to_a_proper_coloring() {
    each(1, "back", &[], |steps, sheet| {
        let colors = integers(&facts(sheet, "data-color").join(" "));
        assert_eq!(colors.iter().filter(|&&color| color > 0).count() as i64, steps[0]);
        assert!(PRISM.iter().all(|&(u, v)| colors[u] == 0 || colors[u] != colors[v]));
    });
}

#[test]
fn pruning_in_a_run() {
    // 3 − 8 + 6 = 1, 3 − 16 + 18 = 5 and 3 − 32 + 54 = 25.
    assert_answer(3, "multipliers", &[6, -8, 3]);
    assert_answer(3, "nothing", &[6]);
    let colorings = row_names(&assert_answer(3, "later", &[0]));
    assert!(colorings.iter().all(|path| path.windows(2).all(|edge| edge[0] != edge[1])));
    assert!((1..4).all(|cut| colorings[cut][cut - 1] <= 2 && colorings[cut][cut..] == colorings[0][cut..]));
}

#[test]
fn the_table_explodes() {
    let size = |colors: i64| prism_rows(colors as u8, 3).len();
    let bars = |sheet: &Sheet| integers(&facts(sheet, "data-bar").join(" "));
    each(2, 1, &[], |knobs, sheet| {
        assert!(prism_rows(knobs[0] as u8, 3).starts_with(&row_names(sheet)));
        assert_says(sheet, &format!("= {} rows", size(knobs[0])));
        assert_eq!(is_right(sheet), size(knobs[0]) > 100);
    });
    let sheet = assert_answer(2, 2, &[size(10) as i64]);
    assert_eq!(bars(&sheet), [3, 4, 5, 6, 7, 8, 10].map(|colors| size(colors) as i64));
    each(2, 3, &[], |knobs, sheet| {
        let monomials = |row: &Vec<i64>| three_columns(row);
        let rank =
            crate::oracle::greedy_basis(prism_rows(knobs[0] as u8, 3).iter().map(monomials)).len();
        assert_eq!(bars(sheet), [size(knobs[0]) as i64, rank as i64]);
    });
}

fn two_columns(row: &[i64]) -> Vec<i64> {
    vec![1, row[1], row[0], row[0] * row[1]]
}

fn three_columns(row: &[i64]) -> Vec<i64> {
    two_columns(row).into_iter().flat_map(|entry| [entry, entry * row[2]]).collect()
}

fn product(left: &[i64], right: &[i64]) -> i64 {
    left.iter().zip(right).map(|(x, y)| x - y).product()
}

/// The table's first rows have these colors and multipliers, and each has the cells of `cells`.
#[track_caller]
fn assert_rows(sheet: &Sheet, rows: &[(&[i64], Option<i64>)], cells: impl Fn(&[i64]) -> Vec<i64>) {
    let row = |&(colors, times): &(&[i64], Option<i64>)| {
        (colors.to_vec(), [cells(colors), Vec::from_iter(times)].concat())
    };
    assert_eq!(table(sheet)[..rows.len()], Vec::from_iter(rows.iter().map(row)));
}

#[test]
fn one_vertex() {
    for page in [1, 2] {
        each(3, page, &[], |right, sheet| {
            let labels: Vec<i64> = facts(sheet, "data-says")
                .iter()
                .flat_map(|text| text.replace('−', "-").parse())
                .collect();
            assert_eq!(labels, [1, 2, 3, 4, 5].map(|a| product(&[a, a], right)));
        });
    }
    let rows: [(&[i64], _); 4] = [(&[1], Some(1)), (&[2], Some(-3)), (&[3], Some(3)), (&[4], None)];
    each(3, 3, &[0], |right, sheet| {
        assert_rows(sheet, &rows, |a| vec![product(&[a[0], a[0]], right)])
    });
    assert_answer(3, 3, &[product(&[4, 4], &[1, 3])]);
    assert_rows(&assert_answer(3, 4, &[1, 4, 16]), &rows, |a| vec![1, a[0], a[0] * a[0]]);
}

#[test]
fn several_vertices() {
    let cells = |row: &[i64], right: &[i64]| [two_columns(row), vec![product(row, right)]].concat();
    let times = |sheet: &Sheet, right: &[i64]| {
        assert_eq!(table(sheet).pop().unwrap().1, [right[0] * right[1], -right[0], -right[1], 1]);
    };
    each(3, 5, &[0; 4], |right, sheet| {
        let rows = [[1, 1], [1, 2], [1, 3], [2, 3]];
        assert_rows(sheet, &rows.each_ref().map(|row| (&row[..], None)), |row| cells(row, right));
        times(sheet, right);
    });
    assert_answer(3, 5, &two_columns(&[2, 3]));
    each(3, 6, &[], |right, sheet| {
        assert_rows(sheet, &[(&[1, 1], Some(-1)), (&[1, 2], Some(2)), (&[1, 3], None)], |row| {
            cells(row, right)
        });
        times(sheet, right);
        assert_says(
            sheet,
            if product(&[1, 3], right) == 0 { "(1, 3) clashes, so" } else { "(1, 3) fits, but" },
        );
    });
    let rows: [(&[i64], _); 4] =
        [(&[1, 2, 3], Some(-2)), (&[1, 2, 4], Some(1)), (&[1, 3, 2], Some(2)), (&[1, 4, 2], None)];
    each(3, 7, &[0], |right, sheet| {
        assert_rows(sheet, &rows, |row| [three_columns(row), vec![product(row, right)]].concat());
    });
    assert_answer(3, 7, &[product(&[1, 4, 2], &[2, 1, 3])]);
}

#[test]
fn the_bound_and_beyond() {
    each(3, 8, &[0], |edges, sheet| {
        assert_says(sheet, &format!("= {} columns", (edges[0] + 1) * (edges[1] + 1)))
    });
    assert_answer(3, 8, &[4 * 3]);
    each(3, 9, &[], |ends, sheet| {
        let columns: usize =
            (1..=4).map(|end| 1 + ends.iter().filter(|&&own| own == end).count()).product();
        assert_says(sheet, &format!(") = {columns}"));
        assert_eq!(is_right(sheet), columns == 16);
        assert_eq!(
            Vec::from_iter(table(sheet).into_iter().map(|row| row.1)),
            [[2, 3, 4, 5], [2, 4, 8, 16]]
        );
    });
    each(3, 10, &[1], |knobs, sheet| {
        let all: Vec<_> = (0..9).map(|index| vec![index / 3 + 1, index % 3 + 1]).collect();
        let entry = |left, right| {
            if knobs[0] == 1 { product(left, right) } else { (product(left, right) != 0).into() }
        };
        let rows: Vec<Vec<_>> =
            all.iter().map(|left| all.iter().map(|right| entry(left, right)).collect()).collect();
        let rank = crate::oracle::greedy_basis(rows.iter().cloned());
        assert_says(sheet, &format!("has rank {}.", rank.len()));
        assert_eq!(table(sheet), Vec::from_iter(all.iter().cloned().zip(rows)));
        assert!(is_right(sheet));
    });
    each(3, 11, &[], |knobs, sheet| {
        let mut rows = table(sheet);
        let (_, rest) = rows.pop().unwrap();
        assert!(rows.iter().all(|(colors, cells)| *cells == two_columns(colors)));
        let is_third_color = rows[knobs[0] as usize - 1].0[1] == 3;
        assert_eq!((is_right(sheet), rest == [0; 4]), (is_third_color, is_third_color));
    });
    assert_eq!(facts(&assert_answer(3, 12, &[4]), "data-bar"), ["8", "4"]);
}

#[test]
fn the_order_matters() {
    assert_answer(4, 1, &[4]);
    assert_answer(4, 2, &[8]);
    let ring: Vec<_> = (0..6).map(|u| (u, (u + 1) % 6)).collect();
    let clique: Vec<_> = (0..5).flat_map(|u| (0..u).map(move |v| (u, v))).collect();
    for (page, edges) in [(3, ring), (4, clique)] {
        each(4, page, &[], |order, sheet| {
            let place = |vertex: usize| order.iter().position(|&own| own == vertex as i64).unwrap();
            let placed: Vec<_> = edges.iter().map(|&(u, v)| (place(u), place(v))).collect();
            let sizes: Vec<usize> =
                facts(sheet, "data-says").iter().flat_map(|text| text.parse()).collect();
            assert_eq!(sizes, Vec::from_iter((1..order.len()).map(|cut| crossing(&placed, cut))));
            assert_says(sheet, &format!("Cutwidth {}", sizes.iter().max().unwrap()));
        });
    }
}

#[test]
fn sums_in_place_of_rows() {
    let cells = |sheet: &Sheet| Vec::from_iter(table(sheet).into_iter().map(|row| row.1));
    assert_eq!(cells(&assert_answer(5, 1, &[0])), [[0], [-1], [1], [0], [0]]);
    each(5, 2, &[], |w, sheet| {
        let (minus, plus) = (w[0] * w[3], w[1] * w[2]);
        assert_eq!(
            cells(sheet),
            [&[0, 0][..], &[-1, -minus], &[1, plus], &[0, 0], &[plus - minus]]
        );
        assert_eq!(is_right(sheet), plus == minus);
    });
    for (page, most, ties) in [
        (2, 9, (|w| w[0] * w[3] == w[1] * w[2]) as fn(&[u8]) -> bool),
        (7, 8, |w| w[0] + w[3] == w[1] + w[2]),
    ] {
        let mut visit = visit(5, page);
        (0..4).for_each(|knob| visit.make(Move::Slide { knob, value: 2 }));
        let ways = tuples(vec![1..=most; 4]);
        let feedback = visit.sheet().task.feedback.unwrap().text.to_string().replace(',', "");
        assert_eq!(
            integers(&feedback),
            [ways.iter().filter(|way| ties(way)).count() as i64, ways.len() as i64]
        );
    }
    assert_eq!(
        cells(&assert_answer(5, 3, &[4 + 1, 4 + 2])),
        [&[3, 1, 1][..], &[5, 1, 2], &[8, 13]]
    );
    let term = |a: i64, b: i64| [3, 5][a as usize - 1] * [2, 7][b as usize - 1] * (a - b);
    assert_answer(5, "edge", &[term(1, 2) + 2 * term(2, 1)]);
    let with_first_color = [1, 2].into_iter().find(|&a| term(a, 1) != 0);
    assert_answer(5, "way-back", &[with_first_color.unwrap()]);
    assert_answer(5, "switch", &[(1..=4).map(|v| v * (1 - v) * (2 - v)).sum()]);
    let worth = |row: &[i64]| {
        [1, 2, 1][row[0] as usize - 1] * [3, 1, 2][row[1] as usize - 1] * (row[0] - row[1])
    };
    let all = || (0..9).map(|index| [index / 3 + 1, index % 3 + 1]);
    let sums =
        [0, 1, 2, 3].map(|column| all().map(|row| worth(&row) * two_columns(&row)[column]).sum());
    let mut rows = table(&assert_answer(5, 5, &[sums[2]]));
    assert_eq!(rows.pop().unwrap().1, sums);
    assert!(
        rows.iter().all(|(row, cells)| *cells == [vec![worth(row)], two_columns(row)].concat())
    );
    let widths = [0, 1, 2, 3, 4].map(|done| [done + 1, 5 - done, (done + 1).min(5 - done)]);
    assert_eq!(cells(&assert_answer(5, 6, &[4])), widths);
    each(5, 7, &[], |w, sheet| assert_eq!(is_right(sheet), w[0] + w[3] == w[1] + w[2]));
}

#[test]
fn the_limit() {
    each(6, "stuck", &[], |escape, sheet| assert_eq!(is_right(sheet), escape == [1]));
    each(6, 1, &[], |values, sheet| assert_eq!(is_right(sheet), values[1] == 1));
    each(6, 2, &[], |values, sheet| assert_eq!(is_right(sheet), values == [0]));
    each(6, 4, &[], |values, sheet| assert_eq!(is_right(sheet), values[1] == 1));
    each(6, 3, &[], |values, sheet| assert_eq!(is_right(sheet), values != [0, 0, 0]));
    each(6, 5, &[0], |knobs, sheet| {
        assert_says(sheet, if knobs[0] % 4 == 0 { "4 edges cross" } else { "5 edges cross" });
    });
    assert_answer(6, 5, &[101]);
    each(6, 6, &[], |joined, sheet| assert_eq!(is_right(sheet), joined == [1, 0, 0]));
    let counted = table(&assert_answer(6, 7, &[1027]));
    let counted = Vec::from_iter(counted.into_iter().map(|row| (row.1[0], row.1[4])));
    assert_eq!(counted, [5, 10, 20].map(|variables| (variables, variables + 27)));
    each(6, 8, &[0], |knobs, sheet| {
        assert_eq!(row_names(sheet).len(), 1 << knobs[0]);
        assert_says(sheet, &format!("keeps {0} of {0} rows", 1 << knobs[0]));
    });
    assert_answer(6, 8, &[1024]);
    assert_answer(6, 9, &[0]);
}
