//! The deterministic DP, one step at a time (Jansen and Nederlof, Section 3.1).
//!
//! At each cut it extends the kept rows by the next vertex's colors, projects them onto the
//! vertices that still have crossing edges, and prunes them. Any layout will do.
//!
//! `reduce` keeps at most the product of d + 1 over X_i rows, which is at most 2^cutwidth. Time
//! and space are polynomial in that bound, q and n. Without pruning a table has up to q^|X_i| rows.

use super::pattern::{Renamings, undo_renamings};
use super::reduce::Reducer;
use super::{CutTables, OverBudget, Problem, Table, Transition, Verdict};
use crate::{Color, Cut};

/// Keeps row and column numbers within 32 bits, whatever the budget.
const MAX_ROWS: usize = 1 << 26;

/// What one step did.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Event {
    /// The cut passed a vertex, and each row was extended by each color left for it.
    Extended,
    /// The rows were projected onto X_i, giving the candidates.
    Projected,
    /// This candidate is independent of those kept before it.
    Kept(usize),
    /// This candidate is a combination of those kept before it.
    Pruned(usize),
    /// The table at this cut is final.
    CutDone,
    /// The run is over. Further steps say so again.
    Finished(Verdict),
    /// One renaming of the pattern that was kept last has joined the span.
    Renamed,
}

/// Runs the DP of Jansen and Nederlof's Section 3.1 as the caller drives it.
///
/// A row lists the colors of X_i in layout order. Candidates are distinct and sorted, and one is
/// kept when it is independent of those kept before it, so every table is canonical.
///
/// ```
/// use chromacut::{Event, Graph, Layout, Problem, Stepper};
///
/// let edge = Layout::given(Graph::from_edges([("a", "b")]));
/// let mut stepper = Stepper::new(Problem::new(edge, 10)?);
/// while stepper.step()? != Event::CutDone {}
///
/// // Whichever color b takes, one of two rows differs from it.
/// assert_eq!(stepper.candidates().len(), 10);
/// assert!(stepper.kept().eq([[1], [2]]));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub struct Stepper {
    problem: Problem,
    tables: CutTables,
    next: Next,
    /// Those of the last kept pattern that the span still lacks.
    renamings: Option<Renamings>,
    /// One for each finished cut. The coloring is read from these at the end.
    origins: Vec<Origins>,
    /// Memory that outlives the current cut.
    retained_bytes: u64,
    /// Done since `take_work` was last called.
    work: usize,
}

/// For each kept row of one cut: the previous cut's row that it extends, and the new color.
struct Origins {
    parents: Vec<u32>,
    colors: Vec<Color>,
}

/// What the next step will do.
enum Next {
    Extend,
    Project { previous: CutTables, transition: Transition },
    Reduce { reducer: Option<Reducer>, row: usize },
    Stopped(OverBudget),
}

impl Stepper {
    /// A stepper at cut 0.
    pub fn new(problem: Problem) -> Self {
        Self {
            problem,
            tables: CutTables::start(),
            next: Next::Extend,
            renamings: None,
            origins: Vec::new(),
            retained_bytes: 0,
            work: 0,
        }
    }

    /// Takes one step. After an error, further steps repeat it.
    pub fn step(&mut self) -> Result<Event, OverBudget> {
        let result = match std::mem::replace(&mut self.next, Next::Extend) {
            Next::Extend => self.extend(),
            Next::Project { previous, transition } => Ok(self.project(&previous, &transition)),
            Next::Reduce { row, .. } if row == self.tables.candidates.len() => Ok(self.close_cut()),
            Next::Reduce { reducer, row } => self.judge(reducer, row),
            Next::Stopped(error) => Err(error),
        };
        if let Err(error) = &result {
            self.next = Next::Stopped(error.clone());
        }
        result
    }

    /// The current cut.
    pub fn cut(&self) -> &Cut {
        &self.tables.cut
    }

    /// The current cut's table before pruning, from [`Event::Projected`] on.
    pub fn candidates(&self) -> impl ExactSizeIterator<Item = &[Color]> {
        self.tables.candidates.rows()
    }

    /// The rows kept so far at the current cut.
    pub fn kept(&self) -> impl ExactSizeIterator<Item = &[Color]> {
        self.tables.kept_rows()
    }

    /// A copy of the current cut's tables, which counts against the budget from now on.
    pub(crate) fn record(&mut self) -> CutTables {
        self.retained_bytes += self.tables.bytes() as u64;
        self.tables.clone()
    }

    /// The work since the last call, for pacing.
    pub(crate) fn take_work(&mut self) -> usize {
        std::mem::take(&mut self.work)
    }

    /// Passes the next vertex, unless the run is over.
    fn extend(&mut self) -> Result<Event, OverBudget> {
        if self.tables.kept.is_empty() {
            return Ok(Event::Finished(Verdict::NotColorable { empty_cut: self.tables.cut.after }));
        }
        let Some(transition) = Transition::new(&self.problem, &self.tables.cut) else {
            return Ok(Event::Finished(Verdict::Colorable(self.witness())));
        };
        let free_colors = || self.tables.kept_rows().map(|row| transition.free_colors(row));
        let rows = free_colors().map(|free| free.len()).fold(0, usize::saturating_add);
        // Projected and sorted copies of a row; its parent, color and origin; three indices.
        let row_bytes = 2 * transition.cut.left.len() as u64 + 22;
        self.check_budget(&transition.cut, rows, rows as u64 * row_bytes)?;

        let mut next = CutTables { cut: transition.cut.clone(), ..CutTables::default() };
        next.parents.reserve_exact(rows);
        next.new_colors.reserve_exact(rows);
        for (parent, free) in (0..).zip(free_colors()) {
            next.parents.extend(std::iter::repeat_n(parent, free.len()));
            next.new_colors.extend(free.iter());
        }
        self.work += rows + 100;
        let previous = std::mem::replace(&mut self.tables, next);
        self.next = Next::Project { previous, transition };
        Ok(Event::Extended)
    }

    /// Turns the extended rows into the distinct, sorted candidates.
    fn project(&mut self, previous: &CutTables, transition: &Transition) -> Event {
        let tables = &mut self.tables;
        let mut projected = Table::with_capacity(tables.cut.left.len(), tables.parents.len());
        for (&parent, &color) in tables.parents.iter().zip(&tables.new_colors) {
            transition.pass(previous.kept_row(parent as usize), color, &mut projected);
        }
        (tables.candidates, tables.sources) = projected.sorted_unique();
        self.work += projected.len() * 20;
        let reducer = Reducer::new(&self.problem, &tables.cut, &tables.candidates);
        self.next = Next::Reduce { reducer, row: 0 };
        Event::Projected
    }

    /// Keeps or prunes one candidate, once the span is ready for it.
    fn judge(&mut self, mut reducer: Option<Reducer>, row: usize) -> Result<Event, OverBudget> {
        let (mut keep, mut is_renaming) = (true, false);
        if let Some(reducer) = &mut reducer {
            is_renaming = self.renamings.as_mut().is_some_and(|rest| reducer.span_next(rest));
            if !is_renaming {
                let candidate = self.tables.candidates.row(row);
                keep = reducer.keeps(candidate);
                self.renamings = (keep && self.problem.pruning.renames())
                    .then(|| Renamings::of(candidate, self.problem.colors));
            }
            self.work += reducer.space().take_work();
            let basis_bytes = reducer.space().bytes() as u64;
            self.check_budget(&self.tables.cut, self.tables.candidates.len(), basis_bytes)?;
        }
        self.work += 5;
        self.next = Next::Reduce { reducer, row: if is_renaming { row } else { row + 1 } };
        if is_renaming {
            return Ok(Event::Renamed);
        }
        if !keep {
            return Ok(Event::Pruned(row));
        }
        self.tables.kept.push(row as u32);
        Ok(Event::Kept(row))
    }

    fn close_cut(&mut self) -> Event {
        let origins = self.tables.kept.iter().map(|&row| self.tables.origin(row as usize));
        let (parents, colors) = origins.map(|(parent, color)| (parent as u32, color)).unzip();
        self.origins.push(Origins { parents, colors });
        self.renamings = None;
        // Four bytes for a parent and one for a color.
        self.retained_bytes += 5 * self.tables.kept.len() as u64;
        Event::CutDone
    }

    fn check_budget(&self, cut: &Cut, rows: usize, more_bytes: u64) -> Result<(), OverBudget> {
        let budget = self.problem.memory_budget;
        let needed = self.retained_bytes + self.tables.bytes() as u64 + more_bytes;
        if rows > MAX_ROWS || needed > budget {
            return Err(OverBudget { cut: cut.after, rows, budget });
        }
        Ok(())
    }

    /// A proper coloring, found by following the last table's one row back to the first cut.
    fn witness(&self) -> Vec<Color> {
        let layout = &self.problem.layout;
        let mut in_order = vec![0; self.origins.len()];
        let mut row = 0;
        for (color, origins) in in_order.iter_mut().zip(&self.origins).rev() {
            *color = origins.colors[row];
            row = origins.parents[row] as usize;
        }
        if self.problem.pruning.renames() {
            in_order = undo_renamings(layout, &in_order);
        }
        layout.graph().vertices().map(|vertex| in_order[layout.index_of(vertex)]).collect()
    }
}

impl Problem {
    /// Runs the DP to its end. Use a [`Stepper`] to watch it.
    pub fn solve(&self) -> Result<Verdict, OverBudget> {
        let mut stepper = Stepper::new(self.clone());
        loop {
            if let Event::Finished(verdict) = stepper.step()? {
                return Ok(verdict);
            }
        }
    }
}
