//! Uniqueness checks a second: each version of our 9x9 solver beside the `sudoku` crate. The same
//! code is timed natively and in the browser.

use sudoku_lab::Puzzle;
use sudoku_lab::internal::exact::{Vectors, solutions_using};

/// The solvers take turns, and each keeps its best round, so that a busy moment hurts none of them.
const ROUNDS: usize = 5;
const ROUND_SECONDS: f64 = 0.1;

type Solver<'a> = (&'static str, Box<dyn Fn() -> Vec<u64> + 'a>);

/// Each solver's name and rate, the crate's first. `clock` gives seconds. Fails if they disagree.
pub fn rates(
    puzzles: &[Puzzle],
    clock: impl Fn() -> f64,
) -> Result<Vec<(&'static str, f64)>, String> {
    let for_peer = |puzzle: &Puzzle| sudoku::Sudoku::from_bytes_slice(puzzle.givens().values());
    let boards: Vec<_> =
        puzzles.iter().map(for_peer).collect::<Result<_, _>>().map_err(|_| "not a 9x9 puzzle")?;
    let peer = move || boards.iter().map(|board| board.solutions_count_up_to(2) as u64).collect();
    let mut solvers: Vec<Solver> = vec![("sudoku crate", Box::new(peer))];
    for vectors in Vectors::available() {
        let count = move |puzzle| solutions_using(vectors, puzzle, 2, &|| true).found;
        solvers.push((vectors.name, Box::new(move || puzzles.iter().map(count).collect())));
    }
    let expected = solvers[0].1();
    let mut rates: Vec<_> = solvers.iter().map(|(name, _)| (*name, 0.0f64)).collect();
    for _ in 0..ROUNDS {
        for ((name, solve), (_, best)) in solvers.iter().zip(&mut rates) {
            let (started, mut checked) = (clock(), 0);
            while clock() - started < ROUND_SECONDS {
                if solve() != expected {
                    return Err(format!("{name} disagrees with the crate"));
                }
                checked += puzzles.len();
            }
            *best = best.max(checked as f64 / (clock() - started));
        }
    }
    Ok(rates)
}

/// A row of a table: each rate, with its ratio to the first.
pub fn row(rates: &[(&str, f64)]) -> String {
    rates
        .iter()
        .map(|(name, rate)| format!(" {name} {rate:.0} ({:.2}x) |", rate / rates[0].1))
        .collect()
}
