//! The values that the givens leave open.

use std::ops::Index;

use super::{Grid, Units, ValueSet};

/// For each blank, the values that no filled cell in its units holds; for a filled cell, its value.
#[derive(Clone)]
pub(crate) struct Candidates(Vec<ValueSet>);

impl Candidates {
    pub fn new(grid: &Grid, units: &Units) -> Candidates {
        let used: Vec<_> =
            (0..units.count()).map(|unit| grid.values_in(units.name(unit))).collect();
        let all = ValueSet::all(grid.shape().side());
        let of_cell = |(cell, &value): (usize, &u8)| match value {
            0 => units.of(cell).fold(all, |open, unit| open - used[unit]),
            _ => ValueSet::only(value),
        };
        Candidates(grid.values().iter().enumerate().map(of_cell).collect())
    }

    /// The first blank that no value fits, which proves that there is no solution.
    pub fn first_empty(&self) -> Option<usize> {
        self.0.iter().position(|set| set.is_empty())
    }

    pub fn remove(&mut self, cell: usize, value: u8) {
        self.0[cell] = self.0[cell] - ValueSet::only(value);
    }

    pub fn from_sets(sets: Vec<ValueSet>) -> Candidates {
        Candidates(sets)
    }

    pub fn into_sets(self) -> Vec<ValueSet> {
        self.0
    }
}

impl Index<usize> for Candidates {
    type Output = ValueSet;
    fn index(&self, cell: usize) -> &ValueSet {
        &self.0[cell]
    }
}
