//! The next thing to tell a player, from where they stand.

use super::techniques::NAKED_SINGLE;
use super::{Mark, Position, Rating, Step, next_step};
use crate::board::{Grid, Puzzle, ValueSet};
use crate::exact::{KeepGoing, Solutions, solutions};
use crate::words::Symbol;

/// A game as far as it has got.
pub struct Attempt<'a> {
    /// The puzzle.
    pub givens: &'a Grid,
    /// Its solutions, counted up to at least two.
    pub solutions: &'a Solutions,
    /// The givens and the player's entries.
    pub grid: &'a Grid,
    /// Each cell's notes. A blank without any may still be anything.
    pub notes: &'a [ValueSet],
}

/// What a player most needs to know.
#[derive(Debug, PartialEq)]
pub enum Hint {
    /// The puzzle itself cannot be solved.
    NoSolution,
    /// Time ran out before a solution or a step was found.
    Undecided,
    /// Nothing is left to do.
    Solved,
    /// These entries have to go before a solution can be reached.
    WrongEntries(Vec<Mark>),
    /// The notes of these cells leave out these values, which are the right ones.
    WrongNotes(Vec<Mark>),
    /// The easiest deduction.
    Step {
        /// The deduction.
        step: Box<Step>,
        /// The candidates that it starts from.
        candidates: Vec<ValueSet>,
        /// Whether those take the player's word for what is ruled out.
        trusts_notes: bool,
    },
    /// No technique applies. This is a solution's value for a blank with the fewest candidates.
    Stuck(Mark),
}

/// Mistakes come first, and then the easiest step.
pub fn hint(attempt: &Attempt, symbol: Symbol, keep_going: KeepGoing) -> Hint {
    let solution = match check(attempt, keep_going) {
        Ok(solution) => solution,
        Err(mistake) => return mistake,
    };
    let is_unique = attempt.solutions.count() == Some(1);
    let mut position = Position::new(attempt.givens, is_unique).spelled(symbol);
    entries(attempt).for_each(|mark| position.place(mark));
    if position.is_full() {
        return Hint::Solved;
    }
    // Notes may be only half written, so what needs none of them comes first.
    let mut step = next_step(&position, NAKED_SINGLE, keep_going);
    let mut trusts_notes = false;
    if is_unique {
        let mut noted = position.clone();
        noted.keep_to(attempt.notes);
        let is_narrower = noted.all_candidates() != position.all_candidates();
        // A single in the notes is still easier than a direct pattern.
        if is_narrower && step.as_ref().is_none_or(|step| !step.remove.is_empty()) {
            (position, step, trusts_notes) = (noted, None, true);
        }
    }
    loop {
        match step.take().or_else(|| next_step(&position, Rating::MAX, keep_going)) {
            // With no single solution to check notes against, they count only once they are proved.
            Some(step) if is_already_noted(&step, attempt.notes) => position.apply(&step),
            Some(step) => {
                let candidates = position.all_candidates().to_vec();
                return Hint::Step { step: step.into(), candidates, trusts_notes };
            }
            None if !keep_going() => return Hint::Undecided,
            None => {
                let blanks = attempt.grid.blanks();
                let cell = blanks.min_by_key(|&cell| position.candidates(cell).len());
                return cell
                    .map_or(Hint::Solved, |cell| Hint::Stuck((cell, solution.values()[cell])));
            }
        }
    }
}

fn entries<'a>(attempt: &Attempt<'a>) -> impl Iterator<Item = Mark> + use<'a> {
    let (grid, givens) = (attempt.grid.values(), attempt.givens);
    givens.blanks().map(|cell| (cell, grid[cell])).filter(|&(_, value)| value != 0)
}

fn is_already_noted(step: &Step, notes: &[ValueSet]) -> bool {
    let is_out = |&(cell, value): &Mark| !notes[cell].is_empty() && !notes[cell].contains(value);
    step.place.is_empty() && step.remove.iter().all(is_out)
}

/// A solution that agrees with the player's work, or else what is wrong.
fn check(attempt: &Attempt, keep_going: KeepGoing) -> Result<Grid, Hint> {
    let known = attempt.solutions;
    let Some(solution) = known.examples.first() else {
        return Err(if known.is_decided { Hint::NoSolution } else { Hint::Undecided });
    };
    if known.count() != Some(1) {
        return agreeing_solution(attempt, solution.clone(), keep_going);
    }
    let right = solution.values();
    let wrong: Vec<_> = entries(attempt).filter(|&(cell, value)| value != right[cell]).collect();
    if !wrong.is_empty() {
        return Err(Hint::WrongEntries(wrong));
    }
    let noted = attempt.grid.blanks().filter(|&cell| !attempt.notes[cell].is_empty());
    let missing: Vec<_> = (noted.map(|cell| (cell, right[cell])))
        .filter(|&(cell, value)| !attempt.notes[cell].contains(value))
        .collect();
    if missing.is_empty() { Ok(solution.clone()) } else { Err(Hint::WrongNotes(missing)) }
}

/// Where there may be several solutions, an entry is wrong if none has it along with the earlier
/// ones.
fn agreeing_solution(
    attempt: &Attempt,
    mut solution: Grid,
    keep_going: KeepGoing,
) -> Result<Grid, Hint> {
    let solve = |values: &[u8]| {
        let grid = Grid::trusted(attempt.grid.shape(), values.to_vec());
        let mut found = solutions(&Puzzle::new(grid), 1, keep_going);
        if found.is_decided { Ok(found.examples.pop()) } else { Err(Hint::Undecided) }
    };
    if let Some(solution) = solve(attempt.grid.values())? {
        return Ok(solution);
    }
    let (mut kept, mut wrong) = (attempt.givens.values().to_vec(), Vec::new());
    for (cell, value) in entries(attempt) {
        kept[cell] = value;
        if solution.values()[cell] == value {
            continue;
        }
        match solve(&kept)? {
            Some(other) => solution = other,
            None => {
                kept[cell] = 0;
                wrong.push((cell, value));
            }
        }
    }
    Err(Hint::WrongEntries(wrong))
}
