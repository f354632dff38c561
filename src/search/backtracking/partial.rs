//! A partly filled grid that never holds a clash, and what is known about its blanks.

use std::sync::Arc;

use crate::board::{Units, ValueSet};
use crate::search::domains::{DeadEnd, Domains, Inference};
use crate::search::{Fuel, Problem};

#[derive(Clone)]
pub(super) struct PartialGrid {
    pub units: Arc<Units>,
    values: Vec<u8>,
    /// The puzzle's blanks in reading order.
    blanks: Vec<u16>,
    blanks_left: usize,
    fewest_blanks_left: usize,
    /// The values in each unit. Kept only without inference, when there are no domains.
    used: Vec<ValueSet>,
    domains: Option<Domains>,
    /// Each cell's blank peers. Kept only if the variable order asks for them.
    degrees: Option<Vec<u16>>,
    impossible_cell: Option<usize>,
}

impl PartialGrid {
    pub fn new(problem: Problem, inference: Inference, with_degrees: bool) -> PartialGrid {
        let Problem { givens, units, candidates } = &problem;
        let values = givens.values().to_vec();
        let blanks: Vec<u16> = givens.blanks().map(|cell| cell as u16).collect();
        let degree = |cell| units.peers(cell).filter(|&peer| values[peer] == 0).count() as u16;
        let infers = inference != Inference::None;
        PartialGrid {
            units: units.clone(),
            blanks_left: blanks.len(),
            fewest_blanks_left: blanks.len(),
            used: (0..units.count()).map(|unit| givens.values_in(units.name(unit))).collect(),
            domains: infers.then(|| Domains::new(&problem, inference)),
            degrees: with_degrees.then(|| (0..values.len()).map(degree).collect()),
            impossible_cell: candidates.first_empty().filter(|_| infers),
            values,
            blanks,
        }
    }

    pub fn values(&self) -> &[u8] {
        &self.values
    }

    pub fn blanks(&self) -> &[u16] {
        &self.blanks
    }

    pub fn blanks_left(&self) -> usize {
        self.blanks_left
    }

    pub fn fewest_blanks_left(&self) -> usize {
        self.fewest_blanks_left
    }

    pub fn pruned(&self) -> u64 {
        self.domains.as_ref().map_or(0, |domains| domains.pruned)
    }

    pub fn domains(&self) -> Option<&Domains> {
        self.domains.as_ref()
    }

    pub fn degree(&self, cell: usize) -> u16 {
        self.degrees.as_ref().map_or(0, |degrees| degrees[cell])
    }

    fn all_values(&self) -> ValueSet {
        ValueSet::all(self.units.shape().side())
    }

    /// The values of a blank that nothing has ruled out.
    #[inline]
    pub fn remaining(&self, cell: usize) -> ValueSet {
        match &self.domains {
            Some(domains) => domains.of(cell),
            None => {
                self.units.of(cell).fold(self.all_values(), |open, unit| open - self.used[unit])
            }
        }
    }

    /// The values that the search tries in a blank: its domain, or all of them without inference.
    pub fn to_try(&self, cell: usize) -> ValueSet {
        self.domains.as_ref().map_or(self.all_values(), |domains| domains.of(cell))
    }

    pub fn mark(&self) -> usize {
        self.domains.as_ref().map_or(0, Domains::mark)
    }

    #[inline]
    pub fn place(&mut self, cell: usize, value: u8, fuel: &mut Fuel) {
        self.values[cell] = value;
        self.blanks_left -= 1;
        self.fewest_blanks_left = self.fewest_blanks_left.min(self.blanks_left);
        self.adjust_degrees(cell, -1, fuel);
        match &mut self.domains {
            Some(domains) => domains.assign(cell, value),
            None => self.units.of(cell).for_each(|unit| self.used[unit] |= ValueSet::only(value)),
        }
    }

    /// Empties a cell and undoes all inference since `mark`. Returns the value it held.
    #[inline]
    pub fn take_back(&mut self, cell: usize, mark: usize, fuel: &mut Fuel) -> u8 {
        let value = std::mem::take(&mut self.values[cell]);
        self.blanks_left += 1;
        self.adjust_degrees(cell, 1, fuel);
        fuel.burn(self.mark() - mark);
        match &mut self.domains {
            Some(domains) => domains.restore(mark),
            None => {
                for unit in self.units.of(cell) {
                    self.used[unit] = self.used[unit] - ValueSet::only(value);
                }
            }
        }
        value
    }

    /// The inference that comes before the search. Returns `None` if the fuel ran out first.
    pub fn infer_from_givens(&mut self, fuel: &mut Fuel) -> Option<Result<(), DeadEnd>> {
        match self.impossible_cell {
            Some(cell) => Some(Err(DeadEnd::NoValue(cell as u16))),
            None => self.infer(fuel),
        }
    }

    /// The inference that follows a placement. Returns `None` if the fuel ran out first.
    #[inline]
    pub fn infer(&mut self, fuel: &mut Fuel) -> Option<Result<(), DeadEnd>> {
        self.domains.as_mut().map_or(Some(Ok(())), |domains| domains.propagate(fuel))
    }

    fn adjust_degrees(&mut self, cell: usize, change: i16, fuel: &mut Fuel) {
        if let Some(degrees) = &mut self.degrees {
            fuel.burn(self.units.peers(cell).len());
            for peer in self.units.peers(cell) {
                degrees[peer] = degrees[peer].wrapping_add_signed(change);
            }
        }
    }
}
