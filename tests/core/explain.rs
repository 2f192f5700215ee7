use crate::cli::answer;
use crate::oracle::{self, Sides, rational};
use crate::support::{example, problems, seeded, trace};
use chromacut::internal::dp::{Crossing, Trace};
use chromacut::internal::pace;
use chromacut::present::explain::challenge::find_orphan;
use chromacut::present::explain::matrices::Matrices;
use chromacut::present::explain::products::{Product, StandIn, fitting_right};
use chromacut::present::explain::sweep::Growing;
use chromacut::present::explain::{Columns, Combination, combine, readable};
use chromacut::present::step::{Phase, Step};
use chromacut::present::story::Moment;
use chromacut::{Color, Layout, Problem, Pruning};
use proptest::prelude::*;
use std::collections::BTreeSet;

fn combination(trace: &Trace, cut: usize, row: usize) -> Option<Combination> {
    let (rows, pruned) = Moment::new(trace, Step::At(cut, Phase::Row(row))).judged_rows().unwrap();
    pace::finish(async |pace| {
        combine(&trace.problem, &trace.at(cut).cut, &rows, pruned, pace).await
    })
}

fn product(sides: &Sides, x: &[Color], y: &[Color]) -> i64 {
    sides.edges.iter().map(|&(left, right)| i64::from(x[left]) - i64::from(y[right])).product()
}

fn row_of_products(sides: &Sides, x: &[Color], colors: Color) -> Vec<i64> {
    sides.right_colorings(colors).iter().map(|y| product(sides, x, y)).collect()
}

#[test]
fn the_default_step_has_the_combination_minus_2_1_2() {
    let terms = combination(&trace(&example("prism").problem), 3, 4).unwrap().terms;
    let terms: Vec<_> =
        terms.iter().map(|term| format!("{}·{}", term.coefficient.signed(), term.kept)).collect();
    assert_eq!(terms, ["−2·0", "+1·1", "+2·2"]);
}

#[test]
fn coefficients_too_large_for_the_field_are_labelled_as_residues() {
    // Extrapolating a polynomial of degree 12 from the colors 1..13 to 64 takes numbers near 10^15.
    let star = crate::support::numbered(13, (1..13).map(|leaf| (0, leaf)));
    let problem = chromacut::Problem::new(chromacut::Layout::given(star), 64).unwrap();
    let trace = pace::finish(async |pace| Trace::complete(problem, 0, pace).await);
    assert_eq!([13, 63].map(|row| combination(&trace, 1, row).unwrap().exact), [true, false]);
}

#[test]
fn two_sided_sizes_stand_beside_the_papers() {
    let trace = answer("trace - --algorithm two-sided", &example("prism").to_json(Step::Start));
    let cuts = || trace["cuts"].as_array().unwrap().iter();
    assert!(cuts().map(|cut| cut["kept"].as_array().unwrap().len()).eq([4, 9, 8, 9, 4, 1]));
    assert!(cuts().map(|cut| cut["paper_kept"].as_u64().unwrap()).eq([4, 9, 8, 12, 8, 1]));
}

#[test]
fn the_naive_curve_climbs_and_the_reduced_one_goes_flat() {
    let mut points = Vec::new();
    pace::finish(async |pace| {
        Growing::Colors.sweep(&example("prism").problem, pace, |point| points.push(point)).await
    });
    assert_eq!(points.len(), 12);
    for point in &points[3..] {
        let q = u64::from(point.at);
        // At cut 5, d and e differ and c is free.
        assert_eq!(point.rows, [q * q * (q - 1), 12, 9, 3, 3].map(Some));
    }
}

proptest! {
    #![proptest_config(seeded(80))]

    #[test]
    fn displayed_combinations_hold_over_the_rationals(problem in problems(6, 5), two_sided: bool) {
        let trace = trace(&problem.with_pruning(if two_sided {
            Pruning::TwoSided
        } else {
            Pruning::Reduce
        }));
        for cut in 1..=trace.last_cut() {
            let (tables, sides) = (trace.at(cut), Sides::new(trace.problem.layout(), cut));
            let columns = Columns::new(&trace.problem, &tables.cut);
            let vector = |x: &[Color]| {
                if two_sided {
                    row_of_products(&sides, x, trace.problem.colors())
                } else {
                    sides.monomials(x)
                }
            };
            for (row, x) in
                tables.candidates.rows().enumerate().step_by(tables.candidates.len() / 12 + 1)
            {
                let pruned = tables.kept_index(row).is_err();
                let Some(sum) = combination(&trace, cut, row) else {
                    prop_assert!(!pruned);
                    continue;
                };
                let left_over = sum
                    .remainders(&columns, columns.count(), x, |kept| tables.kept_row(kept))
                    .pop()
                    .unwrap();
                let mut rest: Vec<_> = vector(x).into_iter().map(rational).collect();
                for term in &sum.terms {
                    prop_assert!((tables.kept[term.kept] as usize) < row);
                    for (entry, other) in rest.iter_mut().zip(vector(tables.kept_row(term.kept))) {
                        *entry -= term.coefficient.exact() * rational(other);
                    }
                }
                let is_zero = |entries: &[_]| entries.iter().all(|entry| *entry == rational(0));
                prop_assert_eq!(
                    (sum.exact, is_zero(&rest), is_zero(&left_over)),
                    (true, pruned, pruned)
                );
            }
        }
    }

    #[test]
    fn the_matrices_factor_share_their_zeros_and_have_the_stated_ranks(problem in problems(5, 3)) {
        for cut in problem.layout().cuts() {
            let (matrices, sides) =
                (Matrices::new(&problem, &cut).unwrap(), Sides::new(problem.layout(), cut.after));
            let xs = oracle::tuples(vec![1..=problem.colors(); sides.left.len()]);
            let ys = sides.right_colorings(problem.colors());
            prop_assert!((0..matrices.rows).map(|row| matrices.left_coloring(row)).eq(xs.clone()));
            prop_assert!(
                (0..matrices.columns).map(|column| matrices.right_coloring(column)).eq(ys.clone())
            );
            let monomials: Vec<_> =
                (0..matrices.monomials).map(|index| matrices.exponents(index)).collect();
            for (x, y) in xs.iter().flat_map(|x| ys.iter().map(move |y| (x, y))) {
                let terms = monomials.iter().map(|e| {
                    Matrices::left_factor::<i64>(x, e) * matrices.right_factor::<i64>(e, y)
                });
                prop_assert_eq!(
                    (terms.sum::<i64>(), matrices.product::<i64>(x, y)),
                    (product(&sides, x, y), product(&sides, x, y))
                );
                prop_assert_eq!(
                    (matrices.crossing.fits(x, y), product(&sides, x, y) != 0),
                    (sides.fits(x, y), sides.fits(x, y))
                );
            }
            let rank = |entry: &dyn Fn(&[Color], &[Color]) -> i64| {
                Some(
                    oracle::greedy_basis(
                        xs.iter().map(|x| ys.iter().map(|y| entry(x, y)).collect()),
                    )
                    .len() as u64,
                )
            };
            let ranks = pace::finish(async |pace| matrices.ranks(pace).await);
            prop_assert_eq!(
                (ranks.fitting, ranks.product),
                (rank(&|x, y| sides.fits(x, y).into()), rank(&|x, y| product(&sides, x, y)))
            );
        }
    }

    #[test]
    fn two_sided_reduce_is_a_row_basis_of_the_products(problem in problems(5, 4)) {
        let trace = trace(&problem.with_pruning(Pruning::TwoSided));
        for cut in 1..=trace.last_cut() {
            let (tables, sides) = (trace.at(cut), Sides::new(trace.problem.layout(), cut));
            let rows = tables
                .candidates
                .rows()
                .map(|x| row_of_products(&sides, x, trace.problem.colors()));
            prop_assert_eq!(&tables.kept, &oracle::greedy_basis(rows));
        }
    }

    #[test]
    fn the_search_finds_an_orphan_exactly_when_there_is_one(
        problem in problems(6, 4),
        deleted: u16,
    ) {
        let trace = trace(&problem);
        for cut in 1..=trace.last_cut() {
            let (tables, sides) = (trace.at(cut), Sides::new(problem.layout(), cut));
            let kept = tables.kept.iter().map(|&row| row as usize);
            let standing: Vec<_> = kept.filter(|row| deleted >> (row % 16) & 1 == 0).collect();
            let is_orphan = |y: &Vec<Color>| {
                tables.candidates.rows().any(|x| sides.fits(x, y))
                    && !standing.iter().any(|&row| sides.fits(tables.candidates.row(row), y))
            };
            let crossing = Crossing::new(problem.layout(), &tables.cut);
            let found = pace::finish(async |pace| {
                find_orphan(&crossing, problem.colors(), &tables.candidates, &standing, pace).await
            });
            prop_assert_eq!(
                found,
                sides.right_colorings(problem.colors()).into_iter().find(is_orphan)
            );
        }
    }
}

#[test]
fn the_default_step_shows_3_as_the_sum_of_0_minus_1_and_2_twice() {
    let trace = trace(&example("prism").problem);
    let (tables, sum) = (trace.at(3), combination(&trace, 3, 4).unwrap());
    let crossing = Crossing::new(trace.problem.layout(), &tables.cut);
    let right = fitting_right(&crossing, 4, tables.candidates.row(4));
    let stand_ins = StandIn::all(&crossing, tables, &sum, &right);
    assert_eq!(right, [2, 1, 3]);
    assert!(stand_ins.iter().map(|one| readable(one.product.value.clone())).eq(["0", "−1", "2"]));
    assert_eq!(Product::new(&crossing, &[1, 4, 2], &right).factors(), "(1−2)(4−1)(2−3)");
    assert_eq!(readable(rational(-123_456_789_012_345)), "≈ −1.23e14");
}

proptest! {
    #![proptest_config(seeded(40))]

    #[test]
    fn a_pruned_row_has_its_stand_ins_products_and_a_kept_row_a_new_column(problem in problems(5, 4)) {
        let trace = trace(&problem);
        for cut in 1..=trace.last_cut() {
            let (tables, sides) = (trace.at(cut), Sides::new(problem.layout(), cut));
            let crossing = Crossing::new(problem.layout(), &tables.cut);
            let ys = sides.right_colorings(problem.colors());
            for (row, x) in tables.candidates.rows().enumerate().step_by(3) {
                let Some(sum) = combination(&trace, cut, row) else { continue };
                let columns = Columns::new(&problem, &tables.cut);
                let new_column = sum.new_column(&columns, x, |kept| tables.kept_row(kept));
                prop_assert_eq!(new_column.is_some(), tables.kept_index(row).is_ok());
                let right = fitting_right(&crossing, problem.colors(), x);
                let fits = |y: &Vec<Color>| product(&sides, x, y) != 0;
                prop_assert_eq!(fits(&right), ys.iter().any(fits));
                for y in ys.iter().filter(|_| new_column.is_none()).step_by(5) {
                    let stand_ins = StandIn::all(&crossing, tables, &sum, y);
                    prop_assert_eq!(StandIn::sum(&stand_ins), rational(product(&sides, x, y)));
                }
            }
        }
    }
}

#[test]
fn an_entry_is_worked_out_from_its_colors() {
    let problem = example("prism").problem;
    let working = |pruning, column| {
        let trace = trace(&problem.clone().with_pruning(pruning));
        let columns = Columns::new(&trace.problem, &trace.at(3).cut);
        columns.working(problem.layout().graph(), Some(&[1, 4, 2]), column)
    };
    assert_eq!(working(Pruning::Reduce, 6), "a·b = 1·4 = 4");
    assert_eq!(working(Pruning::Reduce, 1), "c = 2");
    assert_eq!(working(Pruning::TwoSided, 4), "(a−2)·(b−1)·(c−1) = (1−2)·(4−1)·(2−1) = −3");
}

#[test]
fn the_kept_rows_of_a_wide_table_are_new_in_distinct_columns() {
    let document = example("petersen").with_colors_near(5);
    let trace = trace(&document.problem);
    let tables = trace.at(7);
    let columns = Columns::new(&trace.problem, &tables.cut);
    let pivot = |&row: &u32| combination(&trace, 7, row as usize)?.pivot;
    let pivots: BTreeSet<_> = tables.kept.iter().map(|row| pivot(row).unwrap()).collect();
    assert_eq!((columns.count(), pivots.len()), (72, tables.kept.len()));
}

#[test]
fn a_column_is_named_by_the_numbers_in_its_labels() {
    for (edges, heading) in
        [("v7 z\nv12 z", "x₇x₁₂"), ("a7 z\nb7 z", "x₁x₂"), ("7 20\n12 20", "x₇x₁₂")]
    {
        let graph = chromacut::read_graph(edges.as_bytes()).unwrap().graph;
        let mut order: Vec<_> = graph.vertices().collect();
        order.sort_by_key(|&vertex| graph.neighbors(vertex).len());
        let problem = Problem::new(Layout::given(graph).reordered(order).unwrap(), 3).unwrap();
        let columns = Columns::new(&problem, &trace(&problem).at(2).cut);
        assert_eq!(columns.heading(problem.layout().graph(), 3), heading, "{edges}");
    }
}
