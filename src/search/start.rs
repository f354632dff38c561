//! The ways to fill every blank at random, from which stochastic searches start.

use std::ops::Range;

use super::{Problem, choices};
use crate::board::{Shape, ValueSet};
use crate::random::Random;

choices! {
    pub(crate) enum Start {
        /// Any value in each blank.
        Random = "random",
        /// One of its candidates in each blank.
        Candidates = "candidates",
        /// Each row's missing values, shuffled.
        Rows = "rows",
        /// Each box's missing values, shuffled.
        Boxes = "boxes",
    }
}

/// The numbers of a board's rows among its units.
pub(crate) fn rows(shape: Shape) -> Range<usize> {
    0..shape.side()
}

/// The numbers of a board's boxes among its units.
pub(crate) fn boxes(shape: Shape) -> Range<usize> {
    2 * shape.side()..3 * shape.side()
}

impl Start {
    /// Writes a value into every blank of `values`, which holds the givens.
    pub fn fill(self, problem: &Problem, values: &mut [u8], random: &mut Random) {
        let (givens, shape) = (&problem.givens, problem.givens.shape());
        let units = match self {
            Start::Rows => rows(shape),
            Start::Boxes => boxes(shape),
            Start::Random => {
                return givens.blanks().for_each(|cell| values[cell] = random.value(shape.side()));
            }
            Start::Candidates => {
                return givens
                    .blanks()
                    .for_each(|cell| values[cell] = random.member(problem.candidates[cell]));
            }
        };
        for unit in units {
            let mut missing =
                ValueSet::all(shape.side()) - givens.values_in(problem.units.name(unit));
            for cell in problem.blanks_in(unit) {
                values[cell] = random.member(missing);
                missing = missing - ValueSet::only(values[cell]);
            }
        }
    }
}
