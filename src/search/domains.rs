//! The values that each cell may still take, narrowed by inference and restored on the way back.

use std::collections::VecDeque;
use std::sync::Arc;

use super::insight::{Cause, Revision};
use super::{Fuel, Problem, choices};
use crate::board::{Shape, Unit, Units, ValueSet};
use crate::words::Symbol;

choices! {
    /// How far the consequences of an assignment are followed.
    pub(crate) enum Inference {
        None = "none",
        /// The value leaves the domains of the cell's peers.
        ForwardChecking = "forward-checking",
        /// So does the last value of any domain. For constraints that say "these two cells differ",
        /// that is all that AC-3 can remove.
        ArcConsistency = "arc-consistency",
        /// And a value with one place left in a unit becomes that cell's only value.
        HiddenSingles = "hidden-singles",
    }
}

/// A proof that the assignments so far lead to no solution.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum DeadEnd {
    /// This cell's domain is empty.
    NoValue(u16),
    /// No cell of this unit can take this value.
    NoPlace(Unit, u8),
}

impl DeadEnd {
    pub(crate) fn describe(self, shape: Shape, symbol: Symbol) -> String {
        match self {
            DeadEnd::NoValue(cell) => format!("{} has no value left", shape.cell_name(cell.into())),
            DeadEnd::NoPlace(unit, value) => {
                format!("{unit} has no place left for {}", symbol(value))
            }
        }
    }
}

#[derive(Clone)]
pub(crate) struct Domains {
    units: Arc<Units>,
    inference: Inference,
    sets: Vec<ValueSet>,
    /// Each narrowed cell with its former domain, oldest first.
    trail: Vec<(u16, ValueSet)>,
    /// Cells down to one value that their peers have yet to lose.
    fixed_cells: VecDeque<u16>,
    /// Units that changed since they were last searched for hidden singles.
    changed_units: VecDeque<u8>,
    is_changed: Vec<bool>,
    /// Values that inference has removed.
    pub pruned: u64,
}

impl Domains {
    /// The candidates, with the inference that comes before the search queued.
    pub fn new(problem: &Problem, inference: Inference) -> Domains {
        let sets = problem.candidates.clone().into_sets();
        let mut domains = Domains {
            units: problem.units.clone(),
            inference,
            trail: Vec::with_capacity(sets.iter().map(|set| set.len()).sum()),
            fixed_cells: VecDeque::with_capacity(sets.len()),
            changed_units: VecDeque::with_capacity(problem.units.count()),
            is_changed: vec![false; problem.units.count()],
            sets,
            pruned: 0,
        };
        problem.givens.blanks().for_each(|cell| domains.queue_consequences(cell));
        domains
    }

    pub fn of(&self, cell: usize) -> ValueSet {
        self.sets[cell]
    }

    /// The present state, for [`Domains::restore`].
    pub fn mark(&self) -> usize {
        self.trail.len()
    }

    pub fn restore(&mut self, mark: usize) {
        for (cell, former) in self.trail.drain(mark..).rev() {
            self.sets[usize::from(cell)] = former;
        }
    }

    /// The domain of a cell that was assigned at `mark`, as it was until then.
    pub fn before_assignment(&self, cell: usize, mark: usize) -> ValueSet {
        let narrowed = self.trail.get(mark).filter(|(narrowed, _)| usize::from(*narrowed) == cell);
        narrowed.map_or(self.sets[cell], |&(_, former)| former)
    }

    pub fn bytes(&self) -> usize {
        size_of_val(&*self.trail) + 12 * self.sets.len()
    }

    /// Goes through the inference since `mark` again, on a copy, and notes each narrowing. What
    /// set it off is an assignment or, with none, these blanks' candidates.
    pub fn revisions(
        &self,
        mark: usize,
        assignment: Option<(usize, u8)>,
        blanks: &[u16],
    ) -> Vec<Revision> {
        let (mut copy, mut revisions) = (self.clone(), Vec::new());
        copy.restore(mark);
        match assignment {
            Some((cell, value)) => copy.assign(cell, value),
            None => blanks.iter().for_each(|&cell| copy.queue_consequences(cell.into())),
        }
        loop {
            let cause = match (copy.fixed_cells.front(), copy.changed_units.front()) {
                (Some(&cell), _) => Cause::Peer(cell.into()),
                (_, Some(&unit)) => Cause::LastPlace(self.units.name(unit.into())),
                _ => return revisions,
            };
            let (first, result) = (copy.mark(), copy.revise_next(&self.units));
            revisions.extend(copy.trail[first..].iter().map(|&(cell, former)| {
                let (cell, left) = (cell.into(), copy.of(cell.into()));
                Revision { cell, removed: former - left, left, cause }
            }));
            if result.is_err() {
                return revisions;
            }
        }
    }

    /// Narrows a cell to one value and queues the consequences for [`Domains::propagate`].
    pub fn assign(&mut self, cell: usize, value: u8) {
        if self.inference == Inference::ForwardChecking {
            self.fixed_cells.push_back(cell as u16);
        }
        if self.sets[cell] != ValueSet::only(value) {
            self.narrow(cell, ValueSet::only(value));
        }
    }

    /// Follows the queued consequences. Returns `None` if the fuel ran out first.
    pub fn propagate(&mut self, fuel: &mut Fuel) -> Option<Result<(), DeadEnd>> {
        let units = self.units.clone();
        while !(self.fixed_cells.is_empty() && self.changed_units.is_empty()) {
            if fuel.is_empty() {
                return None;
            }
            fuel.burn(3 * units.shape().side());
            if let Err(dead_end) = self.revise_next(&units) {
                self.fixed_cells.clear();
                self.changed_units
                    .drain(..)
                    .for_each(|unit| self.is_changed[unit as usize] = false);
                return Some(Err(dead_end));
            }
        }
        Some(Ok(()))
    }

    fn revise_next(&mut self, units: &Units) -> Result<(), DeadEnd> {
        if let Some(cell) = self.fixed_cells.pop_front() {
            let value = self.sets[usize::from(cell)];
            for peer in units.peers(cell.into()) {
                self.prune(peer, value)?;
            }
        } else if let Some(unit) = self.changed_units.pop_front() {
            self.is_changed[usize::from(unit)] = false;
            self.fix_hidden_singles(units, unit.into())?;
        }
        Ok(())
    }

    fn fix_hidden_singles(&mut self, units: &Units, unit: usize) -> Result<(), DeadEnd> {
        let (mut once, mut twice) = (ValueSet::EMPTY, ValueSet::EMPTY);
        for cell in units.cells(unit) {
            twice |= once & self.sets[cell];
            once |= self.sets[cell];
        }
        if let Some(homeless) = (ValueSet::all(units.shape().side()) - once).iter().next() {
            return Err(DeadEnd::NoPlace(units.name(unit), homeless));
        }
        for cell in units.cells(unit) {
            // If two values need this cell, the first takes it and the next look finds no place
            // for the other.
            if let Some(value) = (self.sets[cell] - twice).iter().next() {
                self.prune(cell, self.sets[cell] - ValueSet::only(value))?;
            }
        }
        Ok(())
    }

    #[inline]
    fn prune(&mut self, cell: usize, values: ValueSet) -> Result<(), DeadEnd> {
        let removed = self.sets[cell] & values;
        if removed.is_empty() {
            return Ok(());
        }
        self.pruned += removed.len() as u64;
        self.narrow(cell, self.sets[cell] - values);
        if self.sets[cell].is_empty() { Err(DeadEnd::NoValue(cell as u16)) } else { Ok(()) }
    }

    fn narrow(&mut self, cell: usize, domain: ValueSet) {
        self.trail.push((cell as u16, std::mem::replace(&mut self.sets[cell], domain)));
        self.queue_consequences(cell);
    }

    fn queue_consequences(&mut self, cell: usize) {
        if matches!(self.inference, Inference::None | Inference::ForwardChecking) {
            return;
        }
        if self.sets[cell].single().is_some() {
            self.fixed_cells.push_back(cell as u16);
        }
        if self.inference == Inference::HiddenSingles {
            for unit in self.units.of(cell) {
                if !std::mem::replace(&mut self.is_changed[unit], true) {
                    self.changed_units.push_back(unit as u8);
                }
            }
        }
    }
}
