//! A recorded run: what the CLI prints and the app replays.

use crate::solve::dp::naive_count::count_naive;
use crate::solve::dp::pattern::undo_renamings;
use crate::solve::dp::{CutTables, Table};
use crate::solve::pace::Pace;
use crate::solve::race::Race;
use crate::{Color, Event, OverBudget, Problem, Pruning, Stepper, Verdict};
use std::cell::Cell;
use std::rc::Rc;

/// How a run ended.
pub type Outcome = Result<Verdict, OverBudget>;

/// Runs the DP, and shows the stepper to `visit` at the end of each cut.
pub async fn run(problem: &Problem, pace: &Pace, mut visit: impl FnMut(&mut Stepper)) -> Outcome {
    let mut stepper = Stepper::new(problem.clone());
    loop {
        match stepper.step()? {
            Event::CutDone => visit(&mut stepper),
            Event::Finished(verdict) => return Ok(verdict),
            _ => {}
        }
        pace.spend(stepper.take_work()).await;
    }
}

/// Hands over each cut's tables as they are finished.
pub async fn record(problem: &Problem, pace: &Pace, mut report: impl FnMut(CutTables)) -> Outcome {
    run(problem, pace, |stepper| report(stepper.record())).await
}

/// Reports how many rows each cut keeps, recording nothing. Says whether the budget sufficed.
pub async fn count_kept(problem: &Problem, pace: &Pace, mut report: impl FnMut(u64)) -> bool {
    run(problem, pace, |stepper| report(stepper.kept().len() as u64)).await.is_ok()
}

/// As much of a run as is known so far.
#[derive(Clone, Debug)]
pub struct Trace {
    pub problem: Problem,
    /// Indexed by cut, from cut 0.
    tables: Vec<Rc<CutTables>>,
    /// The naive sizes from cut 1, as far as they could be counted.
    pub naive_sizes: Vec<u64>,
    /// Beside a two-sided run, the sizes that the paper's `reduce` keeps, from cut 1.
    pub paper_sizes: Vec<u64>,
    /// Only for a part, whose rows have no parents: the coloring behind each.
    witnesses: Option<Rc<Table>>,
    /// `None` while the run goes on.
    pub outcome: Option<Outcome>,
}

impl Trace {
    /// A trace with nothing recorded yet.
    pub fn new(problem: Problem) -> Self {
        Self {
            problem,
            tables: vec![Rc::new(CutTables::start())],
            naive_sizes: Vec::new(),
            paper_sizes: Vec::new(),
            witnesses: None,
            outcome: None,
        }
    }

    /// Of a line that has a part first, where only the cut after that part is recorded.
    pub fn of_part(
        problem: Problem,
        tables: CutTables,
        witnesses: Table,
        naive_size: Option<u64>,
    ) -> Self {
        let (mut trace, size) = (Self::new(problem), tables.cut.after);
        trace.tables = vec![trace.tables[0].clone(); size];
        trace.push(tables);
        let naive_sizes = naive_size.map(|rows| vec![rows; size]).unwrap_or_default();
        Self { naive_sizes, witnesses: Some(witnesses.into()), ..trace }
    }

    pub fn is_of_part(&self) -> bool {
        self.witnesses.is_some()
    }

    /// A whole run, with naive sizes as far as `naive_cell_limit` allows.
    pub async fn complete(problem: Problem, naive_cell_limit: usize, pace: &Pace) -> Self {
        let mut trace = Self::new(problem);
        trace.fill(naive_cell_limit, pace, |_| {}).await;
        trace
    }

    /// Makes a new trace complete. The run and the counts beside it take turns, so that it can be
    /// dropped at any time. `report` is told how many cuts have all that they will get.
    pub async fn fill(&mut self, naive_cell_limit: usize, pace: &Pace, report: impl Fn(usize)) {
        let Self { problem, tables, naive_sizes, paper_sizes, outcome, .. } = self;
        let problem = &*problem;
        let all = problem.layout().order().len();
        let [recorded, counted, compared] = &[0; 3].map(Cell::new);
        let reach = |own: &Cell<usize>, cut: usize| {
            own.set(cut);
            report(recorded.get().min(counted.get()).min(compared.get()));
        };
        let mut race = Race::default();
        race.enter(async |pace| {
            let keep = |cut: CutTables| {
                tables.push(Rc::new(cut));
                reach(recorded, tables.len() - 1);
            };
            *outcome = Some(record(problem, pace, keep).await);
            reach(recorded, all);
        });
        race.enter(async |pace| {
            let keep = |size| {
                naive_sizes.push(size);
                reach(counted, naive_sizes.len());
            };
            count_naive(problem, naive_cell_limit, pace, keep).await;
            reach(counted, all);
        });
        race.enter(async |pace| {
            if problem.pruning() == Pruning::TwoSided {
                let keep = |size| {
                    paper_sizes.push(size);
                    reach(compared, paper_sizes.len());
                };
                count_kept(&problem.clone().with_pruning(Pruning::Reduce), pace, keep).await;
            }
            reach(compared, all);
        });
        while race.next(pace).await.is_some() {}
    }

    /// Records the next cut's tables.
    pub fn push(&mut self, tables: CutTables) {
        self.tables.push(Rc::new(tables));
    }

    /// The last cut that is recorded.
    pub fn last_cut(&self) -> usize {
        self.tables.len() - 1
    }

    /// The tables at a recorded cut.
    pub fn at(&self, cut: usize) -> &CutTables {
        &self.tables[cut]
    }

    /// The tables at a cut, if it is recorded.
    pub fn get(&self, cut: usize) -> Option<&CutTables> {
        self.tables.get(cut).map(Rc::as_ref)
    }

    /// The size of T[cut], if it is known.
    pub fn naive_size(&self, cut: usize) -> Option<u64> {
        if let Some(&counted) = self.naive_sizes.get(cut.checked_sub(1)?) {
            return Some(counted);
        }
        if self.problem.pruning() != Pruning::Naive {
            return None;
        }
        self.get(cut).map(|tables| tables.kept.len() as u64)
    }

    /// How many rows the paper's `reduce` keeps at a cut, if that was counted.
    pub fn paper_size(&self, cut: usize) -> Option<u64> {
        self.paper_sizes.get(cut.checked_sub(1)?).copied()
    }

    /// The candidates that led to this one, at the cuts from `cut` down to 1.
    pub fn ancestry(&self, cut: usize, candidate: usize) -> impl Iterator<Item = (usize, usize)> {
        let first = (cut > 0).then_some((cut, candidate));
        std::iter::successors(first, |&(cut, candidate)| {
            if cut == 1 {
                return None;
            }
            let (parent, _) = self.at(cut).origin(candidate);
            Some((cut - 1, self.at(cut - 1).kept[parent] as usize))
        })
    }

    /// The proper coloring of the first `cut` vertices behind a candidate, in layout order.
    pub fn prefix_coloring(&self, cut: usize, candidate: usize) -> Vec<Color> {
        if let Some(witnesses) = &self.witnesses {
            return witnesses.rows().nth(candidate).unwrap_or_default().to_vec();
        }
        let ancestry = self.ancestry(cut, candidate);
        let mut colors: Vec<_> = ancestry.map(|(cut, row)| self.at(cut).origin(row).1).collect();
        colors.reverse();
        let renames = self.problem.pruning().renames();
        if renames { undo_renamings(self.problem.layout(), &colors) } else { colors }
    }

    /// The coloring that the run found, if it is over and found one.
    pub fn coloring(&self) -> Option<&[Color]> {
        match &self.outcome {
            Some(Ok(Verdict::Colorable(coloring))) => Some(coloring),
            _ => None,
        }
    }
}
