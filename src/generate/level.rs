//! Puzzles of a chosen level: a cell is emptied only if logic of that level still finishes the
//! puzzle, and the result is kept if it needs that level.

use super::{Request, Verdict, attempt};
use crate::board::{Grid, Puzzle};
use crate::logic::{Level, Position, Rating, rate_within};
use crate::random::Random;

/// Unless told otherwise, an easy puzzle has no more blanks than this in every hundred cells.
const EASY_BLANKS: usize = 56;
/// Above 9x9, forcing chains are too slow to try after every cell.
const LARGE_CEILING: Rating = Rating(73);

/// Makes a puzzle that logic alone finishes and that is rated at this level, or says why it cannot.
/// `report` is told the share of the present attempt done.
pub(super) fn generate_at(
    level: Level,
    request: &Request,
    seed: u64,
    report: &dyn Fn(f64),
) -> Result<Puzzle, String> {
    let shape = request.shape;
    let is_large = shape.side() > 9;
    let ceiling = level.ceiling().min(if is_large { LARGE_CEILING } else { Rating::MAX });
    let level_of =
        |givens: &Grid| rate_within(&Position::new(givens, true), ceiling).map(Rating::level);
    let is_enough = |givens: &Grid, reached| match level {
        _ if request.blanks.is_some() => false,
        Level::Easy => 100 * (givens.blanks().count() + 1) > EASY_BLANKS * shape.cell_count(),
        // Rating gets slow once a large puzzle is hard, and one such step is plenty to look for.
        _ => is_large && reached == level,
    };
    let judge = |givens: &Grid| match level_of(givens) {
        None => Verdict::TooHard,
        Some(reached) if is_enough(givens, reached) => Verdict::Enough,
        Some(_) => Verdict::GoOn,
    };
    let attempts = match shape.side() {
        ..=7 => 3000,
        8..=9 => 400,
        10..=16 => 40,
        _ => 8,
    };
    let (mut random, mut hardest) = (Random::new(seed), None);
    for _ in 0..attempts {
        let Some(givens) = attempt(request, &judge, &mut random, report) else { continue };
        if request.blanks.is_none_or(|wanted| wanted == givens.blanks().count()) {
            hardest = hardest.max(level_of(&givens));
            if hardest == Some(level) {
                return Ok(Puzzle::new(givens));
            }
        }
    }
    let advice = match (hardest, request.blanks) {
        (None, _) => "none had that many blanks, so ask for fewer".to_owned(),
        (Some(hardest), blanks) => {
            let remedy = if blanks.is_some() { "more blanks" } else { "a larger board" };
            format!("the nearest was {}, so ask for that or for {remedy}", hardest.name())
        }
    };
    Err(format!("no {} {shape} puzzle turned up in {attempts} attempts; {advice}", level.name()))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::board::Shape;
    use crate::exact::solutions;
    use crate::generate::generate;
    use crate::logic::solve;

    fn make(level: Level, shape: Shape, blanks: Option<usize>) -> Result<Puzzle, String> {
        generate(&Request { blanks, level: Some(level), ..Request::new(shape) }, 1, &|_| {})
    }

    #[test]
    fn a_puzzle_has_one_solution_and_the_level_asked_for() {
        let others = [
            (Level::Medium, Shape::with_side(6).unwrap()),
            (Level::Hard, Shape::new(4, 2).unwrap().with_diagonal(true)),
            (Level::Medium, Shape::with_side(12).unwrap()),
        ];
        for (level, shape) in
            Level::ALL.map(|level| (level, Shape::CLASSIC)).into_iter().chain(others)
        {
            let puzzle = make(level, shape, None).unwrap();
            assert_eq!(solutions(&puzzle, 2, &|| true).count(), Some(1));
            let rating = solve(&Position::new(puzzle.givens(), true), &|| true).rating;
            assert_eq!(rating.map(Rating::level), Some(level), "{shape}");
        }
    }

    #[test]
    fn blanks_are_honoured_or_the_conflict_is_named() {
        let puzzle = make(Level::Medium, Shape::CLASSIC, Some(52)).unwrap();
        assert_eq!(puzzle.givens().blanks().count(), 52);
        let refusal = make(Level::Extreme, Shape::CLASSIC, Some(3)).unwrap_err();
        assert!(refusal.contains("the nearest was easy, so ask for that or for more blanks"));
    }
}
