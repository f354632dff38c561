//! "Solve now" and solution counting, built for speed alone.

mod any_shape;
mod formula;
mod mend;
mod nine;
mod space;
#[cfg(test)]
mod tests;

pub(crate) use any_shape::{finish, local_search, refutes};
pub use mend::{Mend, mends};
pub use nine::Vectors;
pub use space::search_space;

use crate::board::{Grid, Puzzle, Shape};
use crate::search::Status;
use crate::words::counted;

/// Asked often during a search, which ends as soon as the answer is no. It is how a caller with a
/// clock sets a timeout.
pub type KeepGoing<'a> = &'a dyn Fn() -> bool;

/// What is known of a puzzle's solutions.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Solutions {
    /// How many were found, which is never more than the limit.
    pub found: u64,
    /// Whether that is the limit or all that there are. If not, the search was cut short.
    pub is_decided: bool,
    /// The first two.
    pub examples: Vec<Grid>,
}

impl Solutions {
    /// The number of solutions up to the limit, if that is known.
    pub fn count(&self) -> Option<u64> {
        self.is_decided.then_some(self.found)
    }

    fn add(&mut self, solution: impl FnOnce() -> Grid) {
        self.found += 1;
        if self.examples.len() < 2 {
            self.examples.push(solution());
        }
    }
}

/// A count of solutions, as [`Solutions`] holds it, in words.
pub fn describe_count(found: u64, is_decided: bool, limit: u64) -> String {
    match (found, is_decided) {
        (0, true) => "No solution".into(),
        (0, false) => "Undecided".into(),
        (1, true) if limit > 1 => "One solution".into(),
        (1, false) => "Solvable, but whether in just one way is undecided".into(),
        (_, true) if found < limit => counted(found, "solution"),
        _ => format!("At least {}", counted(found, "solution")),
    }
}

/// Counts a puzzle's solutions up to `limit`, which is at least 1. Clashing givens have none.
pub fn solutions(puzzle: &Puzzle, limit: u64, keep_going: KeepGoing) -> Solutions {
    solutions_using(Vectors::best(), puzzle, limit, keep_going)
}

/// How solving ends, with the solution or else the givens.
pub fn solve_now(puzzle: &Puzzle, keep_going: KeepGoing) -> (Status, Grid) {
    let (mut solutions, givens) = (solutions(puzzle, 1, keep_going), puzzle.givens());
    let status = match solutions.count() {
        None => Status::GaveUp,
        Some(1..) => Status::Solved,
        Some(0) if givens.clashing_cells().contains(&true) => Status::Invalid,
        Some(0) => Status::NoSolution,
    };
    (status, solutions.examples.pop().unwrap_or_else(|| givens.clone()))
}

impl Puzzle {
    /// A solution, if there is any, from the fastest solver for the board. A hard board far larger
    /// than 25x25 may take very long.
    ///
    /// ```
    /// use sudoku_lab::Puzzle;
    ///
    /// let puzzle: Puzzle = "1.....2..3.....4".parse()?;
    /// assert_eq!(puzzle.solve().unwrap().values()[..4], [1, 2, 4, 3]);
    /// assert_eq!(puzzle.count_solutions(2), 1);
    /// # Ok::<(), sudoku_lab::ReadError>(())
    /// ```
    pub fn solve(&self) -> Option<Grid> {
        solutions(self, 1, &|| true).examples.pop()
    }

    /// The number of solutions, or `limit` if there are more.
    pub fn count_solutions(&self, limit: u64) -> u64 {
        solutions(self, limit.max(1), &|| true).found.min(limit)
    }
}

/// Like [`solutions`], with a choice of instructions for the 9x9 solver, to compare them.
pub fn solutions_using(
    vectors: Vectors,
    puzzle: &Puzzle,
    limit: u64,
    keep_going: KeepGoing,
) -> Solutions {
    let givens = puzzle.givens();
    let cells = givens.values().first_chunk().filter(|_| givens.shape() == Shape::CLASSIC);
    // The fast solver learns nothing from its failures, and hands over if it stops getting anywhere.
    cells
        .and_then(|cells| vectors.count(cells, limit, keep_going))
        .unwrap_or_else(|| any_shape::count(givens, limit, keep_going))
}
