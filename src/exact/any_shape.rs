//! Exact answers on any board: singles, then clause learning, which on large boards takes turns with
//! local search. Only clause learning proves anything; local search finds solutions sooner.

use super::formula::{Answer, Formula};
use super::{KeepGoing, Solutions};
use crate::board::{Grid, Puzzle};
use crate::search::{Problem, Run, Settings, Status, fill_singles};

/// Up to this side, clause learning alone is quickest.
const LARGEST_WITHOUT_LOCAL_SEARCH: usize = 16;
/// The first turn of each. Every round doubles both.
const FIRST_WORK_PER_CANDIDATE: u64 = 4000;
const FIRST_CONFLICTS: u64 = 2000;
/// The work between two questions to the caller.
const SLICE: u64 = 100_000;

pub(super) fn count(givens: &Grid, limit: u64, keep_going: KeepGoing) -> Solutions {
    let mut solutions = Solutions::default();
    let problem = (!givens.clashing_cells().contains(&true))
        .then(|| fill_singles(Problem::new(givens.clone())));
    solutions.is_decided = match problem {
        Some(Ok(problem)) if problem.givens.blanks().next().is_none() => {
            solutions.add(|| problem.givens);
            true
        }
        Some(Ok(problem)) => take_turns(&problem, limit, &mut solutions, keep_going),
        _ => true,
    };
    solutions
}

/// Whether clause learning shows, within this many conflicts, that the problem has no solution.
pub(crate) fn refutes(problem: Problem, conflicts: u64) -> bool {
    fill_singles(problem).map_or(true, |problem| {
        matches!(Formula::new(&problem, &|| true).solve(conflicts), Answer::NoMore)
    })
}

/// Returns whether the count was decided.
fn take_turns(
    problem: &Problem,
    limit: u64,
    solutions: &mut Solutions,
    keep_going: KeepGoing,
) -> bool {
    let is_large = problem.givens.shape().side() > LARGEST_WITHOUT_LOCAL_SEARCH;
    let mut local = is_large.then(|| local_search(&problem.givens, 0));
    let mut formula: Option<Formula> = None;
    let candidates: usize =
        problem.givens.blanks().map(|cell| problem.candidates[cell].len()).sum();
    let mut work = FIRST_WORK_PER_CANDIDATE * candidates as u64;
    let mut conflicts = if is_large { FIRST_CONFLICTS } else { u64::MAX };
    // Local search may find a solution twice, so while it runs all are remembered.
    let mut known: Vec<Grid> = Vec::new();
    while solutions.found < limit {
        if !keep_going() {
            return false;
        }
        let solution = match local.as_mut().and_then(|run| finish(run, work, keep_going)) {
            // Meeting one again suggests that there are few, which is a job for clause learning.
            Some(solution) if known.contains(&solution) => {
                (local, conflicts) = (None, u64::MAX);
                continue;
            }
            Some(solution) => {
                local = Some(local_search(&problem.givens, solutions.found + 1));
                solution
            }
            None if !keep_going() => return false,
            None => {
                let formula = formula.get_or_insert_with(|| {
                    let mut formula = Formula::new(problem, keep_going);
                    known.iter().for_each(|solution| formula.exclude(solution));
                    formula
                });
                match formula.solve(conflicts) {
                    Answer::NoMore => return true,
                    Answer::Solution(solution) => {
                        (local, conflicts) = (None, u64::MAX);
                        solution
                    }
                    Answer::Undecided => {
                        (work, conflicts) = (work.saturating_mul(2), conflicts.saturating_mul(2));
                        continue;
                    }
                }
            }
        };
        formula.iter_mut().for_each(|formula| formula.exclude(&solution));
        known.extend(local.is_some().then(|| solution.clone()));
        solutions.add(|| solution);
    }
    true
}

/// Min-conflicts with the short memory that suits large boards.
pub(crate) fn local_search(givens: &Grid, seed: u64) -> Run {
    let run = Settings::preset("min-conflicts").and_then(|mut settings| {
        settings.set("sample", "2")?;
        settings.set("shrink-after", if givens.shape().side() > 25 { "50" } else { "90" })?;
        Run::new(&Puzzle::new(givens.clone()), &settings, seed)
    });
    run.expect("these settings suit any board")
}

/// The run's solution, if this much more work reaches it.
pub(crate) fn finish(run: &mut Run, work: u64, keep_going: KeepGoing) -> Option<Grid> {
    let mut slices = (0..work.div_ceil(SLICE)).take_while(|_| keep_going());
    slices.any(|_| run.advance_within(u64::MAX, SLICE) == Status::Solved).then(|| run.grid())
}
