//! Finds the typo in a puzzle that has no solution.

use super::{KeepGoing, solutions};
use crate::board::{Grid, Puzzle};

/// A given without which the puzzle can be solved.
#[derive(Clone, Debug, PartialEq)]
pub struct Mend {
    /// The given's cell.
    pub cell: usize,
    /// The values that, in its place, leave exactly one solution.
    pub unique_with: Vec<u8>,
}

/// Each given that is to blame alone, or `None` for one that is not, in reading order. The work is
/// done as the items are asked for, and they end early if `keep_going` says so.
pub fn mends<'a>(
    puzzle: &'a Puzzle,
    keep_going: KeepGoing<'a>,
) -> impl Iterator<Item = Option<Mend>> {
    let (shape, values) = (puzzle.shape(), puzzle.givens().values());
    let count_with = move |cell: usize, value: u8, limit| {
        let mut changed = values.to_vec();
        changed[cell] = value;
        solutions(&Puzzle::new(Grid::trusted(shape, changed)), limit, keep_going).count()
    };
    let try_given = move |cell: usize| {
        if !keep_going() || count_with(cell, 0, 1)? == 0 {
            return keep_going().then_some(None);
        }
        let mut unique_with = Vec::new();
        for value in (1..=shape.side() as u8).filter(|&value| value != values[cell]) {
            if count_with(cell, value, 2)? == 1 {
                unique_with.push(value);
            }
        }
        Some(Some(Mend { cell, unique_with }))
    };
    (0..values.len()).filter(|&cell| values[cell] != 0).map_while(try_given)
}
