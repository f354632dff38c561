//! A puzzle as a formula for clause learning, with a variable for each candidate of each blank.

use std::cell::Cell;

use batsat::{Callbacks, ClauseKind, Lit, Solver, SolverInterface, SolverOpts, lbool};

use super::KeepGoing;
use crate::board::Grid;
use crate::search::Problem;

/// Up to this many literals, "at most one" is said pair by pair, which propagates best. Past it the
/// pairs would be too many, and a ladder of helper variables says it.
const MOST_FOR_PAIRS: usize = 12;

pub(super) enum Answer {
    Solution(Grid),
    NoMore,
    Undecided,
}

/// Stops the solver after a number of conflicts, or when the caller wants it to.
struct Budget<'a> {
    conflicts_left: u64,
    keep_going: KeepGoing<'a>,
    polls: Cell<u32>,
    is_cancelled: Cell<bool>,
}

impl Callbacks for Budget<'_> {
    fn on_new_clause(&mut self, _: &[Lit], _: ClauseKind) {
        self.conflicts_left = self.conflicts_left.saturating_sub(1);
    }

    fn stop(&self) -> bool {
        self.polls.set(self.polls.get().wrapping_add(1));
        if self.polls.get().is_multiple_of(64) && !(self.keep_going)() {
            self.is_cancelled.set(true);
        }
        self.conflicts_left == 0 || self.is_cancelled.get()
    }
}

pub(super) struct Formula<'a> {
    solver: Solver<Budget<'a>>,
    givens: Grid,
    /// For each cell, each candidate and the literal that puts it there. Empty for a given.
    literals: Vec<Vec<(u8, Lit)>>,
}

impl<'a> Formula<'a> {
    pub fn new(problem: &Problem, keep_going: KeepGoing<'a>) -> Formula<'a> {
        let budget =
            Budget { conflicts_left: 0, keep_going, polls: 0.into(), is_cancelled: false.into() };
        let mut solver = Solver::new(SolverOpts::default(), budget);
        let mut literals = vec![Vec::new(); problem.givens.values().len()];
        for cell in problem.givens.blanks() {
            let with_literal = |value| (value, Lit::new(solver.new_var_default(), true));
            literals[cell] = problem.candidates[cell].iter().map(with_literal).collect();
        }
        let mut clause = Vec::new();
        for cell in problem.givens.blanks() {
            let group: Vec<_> = literals[cell].iter().map(|&(_, literal)| literal).collect();
            exactly_one(&mut solver, &group, &mut clause);
        }
        let mut places = vec![Vec::new(); problem.givens.shape().side() + 1];
        for unit in 0..problem.units.count() {
            for &(value, literal) in problem.units.cells(unit).flat_map(|cell| &literals[cell]) {
                places[usize::from(value)].push(literal);
            }
            let given = problem.givens.values_in(problem.units.name(unit));
            for (value, group) in places.iter_mut().enumerate().skip(1) {
                if !given.contains(value as u8) {
                    exactly_one(&mut solver, group, &mut clause);
                }
                group.clear();
            }
        }
        Formula { solver, givens: problem.givens.clone(), literals }
    }

    /// Rules out one solution.
    pub fn exclude(&mut self, solution: &Grid) {
        let cells = self.literals.iter().zip(solution.values());
        let chosen = cells
            .flat_map(|(literals, &own)| literals.iter().filter(move |&&(value, _)| value == own));
        self.solver.add_clause_reuse(&mut chosen.map(|&(_, literal)| !literal).collect());
    }

    /// Looks for a solution that is not ruled out, for at most this many conflicts.
    pub fn solve(&mut self, conflicts: u64) -> Answer {
        self.solver.cb_mut().conflicts_left = conflicts;
        match self.solver.solve_limited(&[]) {
            result if result == lbool::FALSE => Answer::NoMore,
            result if result == lbool::UNDEF => Answer::Undecided,
            _ => {
                let is_true =
                    |&&(_, literal): &&(u8, Lit)| self.solver.value_lit(literal) == lbool::TRUE;
                let cells = self.literals.iter().zip(self.givens.values());
                let values = cells.map(|(literals, &given)| {
                    literals.iter().find(is_true).map_or(given, |&(value, _)| value)
                });
                Answer::Solution(Grid::trusted(self.givens.shape(), values.collect()))
            }
        }
    }
}

fn exactly_one(solver: &mut Solver<Budget>, group: &[Lit], clause: &mut Vec<Lit>) {
    let mut add = |solver: &mut Solver<Budget>, literals: &[Lit]| {
        clause.clear();
        clause.extend_from_slice(literals);
        solver.add_clause_reuse(clause);
    };
    add(solver, group);
    if group.len() <= MOST_FOR_PAIRS {
        for (place, &a) in group.iter().enumerate() {
            group[..place].iter().for_each(|&b| add(solver, &[!a, !b]));
        }
        return;
    }
    // Each rung is true if one of the literals so far is.
    let mut rung = group[0];
    for &literal in &group[1..] {
        let next = Lit::new(solver.new_var_default(), true);
        for pair in [[!rung, !literal], [!rung, next], [!literal, next]] {
            add(solver, &pair);
        }
        rung = next;
    }
}
