//! Answers the Play tab's questions.

use std::cell::RefCell;

use js_sys::Date;
use sudoku_lab::internal::exact::{KeepGoing, Solutions, describe_count, solutions};
use sudoku_lab::internal::generate::{Request, generate};
use sudoku_lab::internal::logic::{Attempt, Level, Path, Position, hint, solve};
use sudoku_lab::internal::read::{Symbols, ValueSet};
use sudoku_lab::{Grid, Puzzle};

use crate::advice::{advice, deduction};
use crate::protocol::logic::{Job, Question, Rated, Reply};

/// Counting solutions gets this long, and so does the logic that follows.
const PATIENCE_MS: f64 = 20_000.0;

thread_local! {
    /// The last puzzle's solutions, which every hint needs again.
    static KNOWN: RefCell<Option<(Puzzle, Solutions)>> = const { RefCell::new(None) };
}

/// Returns the last reply to a job. `report` is offered earlier ones, and posts some of them.
pub fn answer(job: &Job, report: &dyn Fn(&dyn Fn() -> Reply)) -> Result<Reply, String> {
    let puzzle = job.puzzle.puzzle().ok_or("the board is not a Sudoku")?;
    let symbols = Symbols::from_name(&job.symbols).unwrap_or_default();
    let (givens, symbol) = (puzzle.givens(), |value| symbols.symbol(value));
    let patience = || {
        let started = Date::now();
        move || {
            report(&|| Reply::Working);
            Date::now() - started < PATIENCE_MS
        }
    };
    let known = solutions_of(&puzzle, &patience());
    let is_unique = known.count() == Some(1);
    Ok(match &job.question {
        Question::Rate => {
            let (started, so_far) =
                (Date::now(), Rated { solution: only(&known), label: String::new() });
            Reply::Rated(rate(&puzzle, &known, &|| {
                report(&|| Reply::Solved(so_far.clone()));
                Date::now() - started < PATIENCE_MS
            }))
        }
        Question::Hint(values, notes) => {
            let grid =
                &Grid::new(puzzle.shape(), values.clone()).map_err(|error| error.to_string())?;
            let mut notes: Vec<ValueSet> =
                notes.iter().map(|notes| notes.iter().copied().collect()).collect();
            notes.resize(values.len(), ValueSet::EMPTY);
            let attempt = Attempt { givens, solutions: &known, grid, notes: &notes };
            Reply::Hint(
                advice(hint(&attempt, &symbol, &patience()), puzzle.shape(), is_unique).into(),
            )
        }
        Question::Path if known.count() == Some(0) => {
            return Err("the puzzle has no solution".into());
        }
        Question::Path => {
            let keep_going = patience();
            let Path { steps, rating, .. } =
                solve(&Position::new(givens, is_unique).spelled(&symbol), &keep_going);
            let ending = match rating {
                Some(_) => "The puzzle is solved.",
                None if !keep_going() => "Time ran out here.",
                None if known.found > 1 => "Logic stops here: the puzzle has several solutions.",
                None => "None of the techniques known here applies to this position.",
            };
            Reply::Path(steps.into_iter().map(deduction).collect(), ending.into())
        }
        Question::Sheet(count, level, seed) => {
            let mut sheet = vec![(givens.into(), rate(&puzzle, &known, &patience()))];
            for place in 1..*count as u64 {
                let (level, seed) = (Some(Level::parse(level)?), u64::from(*seed) << 8 | place);
                let request = Request { symmetric: true, level, ..Request::new(puzzle.shape()) };
                let made = generate(&request, seed, &|_| report(&|| Reply::Working))?;
                let known = solutions(&made, 2, &patience());
                sheet.push((made.givens().into(), rate(&made, &known, &patience())));
            }
            Reply::Sheet(sheet)
        }
    })
}

fn solutions_of(puzzle: &Puzzle, keep_going: KeepGoing) -> Solutions {
    KNOWN.with_borrow_mut(|known| {
        known.take_if(|(last, _)| last != puzzle);
        known.get_or_insert_with(|| (puzzle.clone(), solutions(puzzle, 2, keep_going))).1.clone()
    })
}

fn only(known: &Solutions) -> Option<Vec<u8>> {
    known.examples.first().filter(|_| known.count() == Some(1)).map(|grid| grid.values().to_vec())
}

fn rate(puzzle: &Puzzle, known: &Solutions, keep_going: KeepGoing) -> Rated {
    let solution = only(known);
    let path = solution.as_ref().map(|_| solve(&Position::new(puzzle.givens(), true), keep_going));
    let label = match path.map(|path| path.rating) {
        Some(Some(rating)) => format!("{} {rating}", rating.level().label()),
        Some(None) if keep_going() => "Extreme, beyond rating".into(),
        Some(None) => "Not rated".into(),
        None => describe_count(known.found, known.is_decided, 2),
    };
    Rated { solution, label }
}
