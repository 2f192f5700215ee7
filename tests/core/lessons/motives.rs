//! The numbers of the lessons that say why it matters.

use super::numbers::{PRISM, assert_answer, assert_says, each, is_right};
use super::reading::{facts, integers};
use chromacut::present::course::Sheet;

fn all(sheet: &Sheet, fact: &str) -> Vec<i64> {
    integers(&facts(sheet, fact).join(" "))
}

#[test]
fn renaming_wins_on_the_prism_and_loses_on_tall_grids() {
    assert_eq!(all(&assert_answer("renaming", "patterns", &[1, 2, 2]), "data-bar"), [48, 12, 3]);
    each("renaming", "grids", &[], |height, sheet| {
        assert_eq!(all(sheet, "data-bar")[0], 3 << (height[0] - 1));
        assert_eq!(is_right(sheet), height[0] >= 7);
    });
    assert_answer("renaming", "list", &[1]);
}

#[test]
fn shared_vertices_give_the_identity_matrix_and_edges_a_full_one() {
    assert_answer("separators", "splits", &[100, 4]);
    each("separators", "splits", &[], |knobs, sheet| {
        let q = knobs[0];
        assert_eq!(all(sheet, "data-filled"), [q * q, (q * (q - 1)).pow(2)]);
    });
    assert_answer("separators", "treewidth", &[0]);
}

#[test]
fn a_part_keeps_no_more_than_its_edges_allow() {
    each("parts", "part", &[], |inside, sheet| {
        let leaving = PRISM.iter().filter(|&&(u, v)| inside[u] != inside[v]).count();
        assert_says(sheet, &format!("{leaving} edges leave"));
        assert!(all(sheet, "data-bar")[1] <= 1 << leaving);
        assert_eq!(is_right(sheet), inside == [1, 1, 1, 0, 0, 0] || inside == [0, 0, 0, 1, 1, 1]);
    });
    assert_answer("parts", "merge", &[6, 4]);
}
