//! "Try to beat it", as the user plays it.

use chromacut::internal::dp::{Crossing, CutTables};
use chromacut::present::explain::Combination;
use chromacut::present::explain::challenge::Challenge;
use chromacut::present::story::Moment;
use chromacut::{Color, Layout, Pruning};
use std::rc::Rc;

/// An attempt to color the right side of a cut so that it fits a pruned row but no kept one.
#[derive(Clone, PartialEq)]
pub struct Game {
    pub cut: usize,
    /// How many candidates the cut has.
    pub candidates: usize,
    pub challenge: Challenge,
    pub search: Search,
    /// The row that was being judged when the game began, with its combination.
    pub judged: Option<(usize, Rc<Combination>)>,
}

/// The search for a coloring of Y_i that has lost all its partners.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Search {
    Idle,
    Running,
    FoundNone,
}

#[derive(Clone, Debug)]
pub enum GameAction {
    /// Gives the right endpoints these colors.
    Color(Vec<Color>),
    /// Deletes a kept candidate, or puts it back.
    Toggle(usize),
    StartSearch,
    StopSearch,
    Quit,
}

impl Game {
    pub fn new(layout: &Layout, tables: &CutTables) -> Self {
        Self {
            cut: tables.cut.after,
            candidates: tables.candidates.len(),
            challenge: Challenge::new(Crossing::new(layout, &tables.cut)),
            search: Search::Idle,
            judged: None,
        }
    }

    /// It takes a run that prunes whole rows, and a cut with crossing edges and kept rows.
    pub fn can_be_played_at(moment: Moment) -> bool {
        let tables = moment.trace.at(moment.cut());
        matches!(moment.trace.problem.pruning(), Pruning::Reduce | Pruning::TwoSided)
            && !tables.cut.left.is_empty()
            && !tables.kept.is_empty()
    }

    /// The row to paint: a kept one that fits, or else any that fits.
    pub fn best_partner(&self, tables: &CutTables) -> Option<usize> {
        let partners = self.challenge.partners(tables);
        [partners.standing, partners.deleted, partners.pruned]
            .iter()
            .find_map(|rows| rows.first().copied())
    }

    /// The game after the action, or `None` if that ends it.
    pub fn apply(mut self, action: GameAction, tables: &CutTables) -> Option<Self> {
        match action {
            GameAction::Color(right) => {
                if right.len() == self.challenge.right.len() {
                    self.challenge.right = right;
                }
            }
            GameAction::Toggle(row) => {
                let is_kept = tables.kept_index(row).is_ok();
                if self.challenge.deleted.contains(&row) {
                    self.challenge.deleted.remove(&row);
                } else if is_kept {
                    self.challenge.deleted.insert(row);
                }
                self.search = Search::Idle;
            }
            GameAction::StartSearch => self.search = Search::Running,
            GameAction::StopSearch => self.search = Search::Idle,
            GameAction::Quit => return None,
        }
        Some(self)
    }

    /// Takes the coloring that the search found, if it found one.
    pub fn finish_search(&mut self, orphan: Option<Vec<Color>>) {
        match orphan {
            Some(coloring) => {
                self.challenge.right = coloring;
                self.search = Search::Idle;
            }
            None => self.search = Search::FoundNone,
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::state::fixtures::{finished_run, prism};
    use chromacut::present::story::Run;

    fn at_cut_3() -> (Game, CutTables) {
        let Run::Rows(trace) = finished_run(&prism()) else { panic!("the prism is reduced") };
        (Game::new(trace.problem.layout(), trace.at(3)), trace.at(3).clone())
    }

    #[test]
    fn only_a_kept_row_can_be_deleted_and_it_can_be_put_back() {
        let (game, tables) = at_cut_3();
        let toggle = |game: Game, row| game.apply(GameAction::Toggle(row), &tables).unwrap();
        let pruned = (0..game.candidates).find(|&row| tables.kept_index(row).is_err()).unwrap();
        let kept = tables.kept[0] as usize;
        let game = toggle(toggle(game, pruned), kept);
        assert!(game.challenge.deleted.iter().eq([&kept]));
        assert!(toggle(game, kept).challenge.deleted.is_empty());
    }

    #[test]
    fn a_search_that_finds_nothing_leaves_the_users_colors() {
        let (game, tables) = at_cut_3();
        let mut game = game.apply(GameAction::Color(vec![2, 0, 0]), &tables).unwrap();
        game.finish_search(None);
        assert_eq!((game.search, game.challenge.right[0]), (Search::FoundNone, 2));
    }
}
