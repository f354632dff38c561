//! The size of the space that a search faces.

use num_bigint::BigUint;

use crate::board::{Puzzle, Unit, ValueSet};

/// The product of the blanks' candidate counts, in decimal.
pub fn search_space(puzzle: &Puzzle) -> String {
    let (givens, shape) = (puzzle.givens(), puzzle.shape());
    // No table of peers is built here: `check` asks this of millions of puzzles.
    let mut open = vec![ValueSet::all(shape.side()); shape.cell_count()];
    for unit in Unit::all(shape) {
        let used = givens.values_in(unit);
        unit.cells(shape).for_each(|cell| open[cell] = open[cell] - used);
    }
    let (mut product, mut pending) = (BigUint::from(1u8), 1u64);
    for cell in givens.blanks() {
        pending *= open[cell].len() as u64;
        if pending > u64::MAX >> 7 {
            product *= std::mem::replace(&mut pending, 1);
        }
    }
    (product * pending).to_string()
}
