//! New puzzles with exactly one solution.
//!
//! Local search fills a grid, and then its cells are emptied in random order, each only if the
//! solution is proved to stay the only one. Every budget here counts work and not time, so a seed
//! gives the same puzzle on every machine.

mod level;

use std::sync::Arc;

use crate::board::{Candidates, Grid, Puzzle, Shape, Units};
use crate::exact::{finish, local_search, refutes, solutions};
use crate::logic::Level;
use crate::random::Random;
use crate::search::Problem;

/// The largest board that puzzles are made for.
pub const LARGEST_SIDE: usize = 25;
/// A fill that has not ended after this much work costs an attempt.
const FILL_WORK: u64 = 1 << 30;
/// A given stays if its proof needs more conflicts than this.
const PROOF_CONFLICTS: u64 = 300;

/// What to make.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Request {
    /// The board and its rules.
    pub shape: Shape,
    /// Exactly this many blanks, or else as many as can be had.
    pub blanks: Option<usize>,
    /// Whether the givens look the same after half a turn.
    pub symmetric: bool,
    /// The level at which logic finishes it, or else whatever turns up.
    pub level: Option<Level>,
}

/// Makes a puzzle, or says why it cannot. `report` is told the share of the present attempt done.
pub fn generate(request: &Request, seed: u64, report: &dyn Fn(f64)) -> Result<Puzzle, String> {
    request.check()?;
    if let Some(level) = request.level {
        return level::generate_at(level, request, seed, report);
    }
    let (shape, mut random) = (request.shape, Random::new(seed));
    let (attempts, mut most_blanks) = (request.attempts(), 0);
    for _ in 0..attempts {
        let Some(givens) = attempt(request, &|_| Verdict::GoOn, &mut random, report) else {
            continue;
        };
        let blanks = givens.blanks().count();
        if request.blanks.is_none_or(|wanted| wanted == blanks) {
            return Ok(Puzzle::new(givens));
        }
        most_blanks = most_blanks.max(blanks);
    }
    Err(format!(
        "no {shape} puzzle with one solution and that many blanks turned up in {attempts} attempts; the most was {most_blanks}, so ask for that or fewer"
    ))
}

impl Request {
    /// Any puzzle of this shape, with as many blanks as can be had.
    pub fn new(shape: Shape) -> Request {
        Request { shape, blanks: None, symmetric: false, level: None }
    }

    /// Refuses what no amount of trying could meet.
    pub fn check(&self) -> Result<(), String> {
        let Request { shape, blanks, symmetric, .. } = *self;
        // Two values that are both missing could be exchanged, and 9x9 is proved to need 17 givens.
        let fewest_givens = if shape == Shape::CLASSIC { 17 } else { shape.side() - 1 };
        let most_blanks = shape.cell_count() - fewest_givens;
        match blanks {
            _ if shape.side() > LARGEST_SIDE => {
                Err(format!("puzzles are made up to {LARGEST_SIDE}x{LARGEST_SIDE}, not {shape}"))
            }
            Some(blanks) if blanks > most_blanks => Err(format!(
                "a {shape} puzzle with one solution cannot have more than {most_blanks} blanks"
            )),
            Some(blanks) if symmetric && blanks % 2 == 1 && shape.side() % 2 == 0 => Err(format!(
                "a symmetric {shape} puzzle has an even number of blanks, not {blanks}"
            )),
            _ => Ok(()),
        }
    }

    /// Attempts cost much more on larger boards.
    fn attempts(&self) -> usize {
        match self.shape.side() {
            _ if self.shape == Shape::CLASSIC => 2000,
            ..=9 => 200,
            10..=12 => 20,
            13..=16 => 6,
            _ => 2,
        }
    }
}

/// What to do with a puzzle that has just lost a given and still has one solution.
enum Verdict {
    GoOn,
    /// Put the given back.
    TooHard,
    /// Stop here.
    Enough,
}

/// Fills a grid, and empties its cells for as long as the solution stays the only one and more
/// blanks are wanted.
fn attempt(
    request: &Request,
    judge: &dyn Fn(&Grid) -> Verdict,
    random: &mut Random,
    report: &dyn Fn(f64),
) -> Option<Grid> {
    let (shape, units) = (request.shape, &Arc::new(Units::new(request.shape)));
    let mut search = local_search(&Grid::empty(shape), random.bits());
    let solution = finish(&mut search, FILL_WORK, &|| true)?;
    let mut values = solution.values().to_vec();
    let last = values.len() - 1;
    let mirror = |cell| if request.symmetric { last - cell } else { cell };
    let mut order: Vec<_> = (0..=last).filter(|&cell| cell <= mirror(cell)).collect();
    random.shuffle(&mut order);
    if let Some(blanks) = request.blanks.filter(|_| request.symmetric && last % 2 == 0) {
        // The centre is its own mirror image, so it alone decides whether the blanks are odd.
        order.retain(|&cell| cell != last / 2);
        order.splice(..0, (blanks % 2 == 1).then_some(last / 2));
    }
    let mut blanks = 0;
    for (place, &cell) in order.iter().enumerate() {
        if Some(blanks) == request.blanks {
            break;
        }
        report(place as f64 / order.len() as f64);
        let pair = [cell, mirror(cell)];
        let cells = &pair[..if pair[0] == pair[1] { 1 } else { 2 }];
        let mut fewer = values.clone();
        let stays_unique = cells.iter().all(|&cell| {
            fewer[cell] = 0;
            is_forced(Grid::trusted(shape, fewer.clone()), cell, solution.values()[cell], units)
        });
        let fewer = Grid::trusted(shape, fewer);
        match stays_unique.then(|| judge(&fewer)) {
            Some(Verdict::GoOn) => {
                (values, blanks) = (fewer.values().to_vec(), blanks + cells.len())
            }
            Some(Verdict::Enough) => return Some(fewer),
            Some(Verdict::TooHard) | None => {}
        }
    }
    Some(Grid::trusted(shape, values))
}

/// Whether every solution is proved to have `value` in `cell`, given that only one does.
fn is_forced(givens: Grid, cell: usize, value: u8, units: &Arc<Units>) -> bool {
    if givens.shape() == Shape::CLASSIC {
        return solutions(&Puzzle::new(givens), 2, &|| true).count() == Some(1);
    }
    let mut candidates = Candidates::new(&givens, units);
    candidates.remove(cell, value);
    refutes(Problem { givens, candidates, units: units.clone() }, PROOF_CONFLICTS)
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;
    use crate::testing::{any_shape, seeded};

    fn make(
        shape: Shape,
        blanks: Option<usize>,
        symmetric: bool,
        seed: u64,
    ) -> Result<Puzzle, String> {
        generate(&Request { shape, blanks, symmetric, level: None }, seed, &|_| {})
    }

    proptest! {
        #![proptest_config(seeded(40))]

        #[test]
        fn a_puzzle_has_one_solution_and_is_what_was_asked_for(
            shape in any_shape(10), share in proptest::option::of(0.0..0.5), symmetric: bool, seed: u64,
        ) {
            let must_be_even = usize::from(symmetric && shape.side() % 2 == 0);
            let blanks = share.map(|share| (share * shape.cell_count() as f64) as usize & !must_be_even);
            let puzzle = make(shape, blanks, symmetric, seed).unwrap();
            prop_assert_eq!(solutions(&puzzle, 2, &|| true).count(), Some(1));
            let pattern: Vec<_> = puzzle.givens().values().iter().map(|&value| value == 0).collect();
            prop_assert!(!symmetric || pattern.iter().eq(pattern.iter().rev()));
            let found = puzzle.givens().blanks().count();
            prop_assert!(blanks.map_or(2 * found > shape.cell_count(), |blanks| blanks == found));
            prop_assert_eq!(make(shape, blanks, symmetric, seed).unwrap(), puzzle);
        }
    }

    #[test]
    fn a_request_that_cannot_be_met_ends_and_says_so() {
        let refusal = |side, blanks, symmetric| {
            make(Shape::with_side(side).unwrap(), blanks, symmetric, 1).unwrap_err()
        };
        assert!(refusal(9, Some(65), false).contains("more than 64 blanks"));
        assert!(refusal(4, Some(13), false).contains("the most was 12"));
        assert!(refusal(6, Some(11), true).contains("even number"));
        assert!(refusal(36, None, false).contains("up to 25x25"));
    }
}
