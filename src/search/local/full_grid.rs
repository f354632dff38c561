//! A grid with every blank filled, whose conflicts are always known.

use crate::board::Tally;
use crate::random::Random;
use crate::search::start::Start;
use crate::search::{Outcome, Problem};

/// A change to a full grid. It touches only cells that the puzzle leaves blank.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Move {
    /// Two cells exchange values.
    Swap(u16, u16),
    /// A cell takes a value other than its own.
    Change(u16, u8),
}

impl Move {
    pub(crate) fn cells(self) -> impl Iterator<Item = usize> {
        let (first, second) = match self {
            Move::Swap(a, b) => (a, Some(b)),
            Move::Change(cell, _) => (cell, None),
        };
        std::iter::once(first).chain(second).map(usize::from)
    }
}

#[derive(Clone)]
pub(super) struct FullGrid {
    values: Vec<u8>,
    tally: Tally,
}

impl FullGrid {
    pub fn new(problem: &Problem, start: Start, random: &mut Random) -> FullGrid {
        let values = problem.givens.values().to_vec();
        let mut grid = FullGrid { values, tally: Tally::new(&problem.units) };
        grid.refill(problem, start, random);
        grid
    }

    pub fn refill(&mut self, problem: &Problem, start: Start, random: &mut Random) {
        start.fill(problem, &mut self.values, random);
        self.tally.recount(&self.values);
    }

    pub fn values(&self) -> &[u8] {
        &self.values
    }

    pub fn bytes(&self) -> usize {
        self.values.len() + self.tally.bytes()
    }

    pub fn conflicts(&self) -> u32 {
        self.tally.conflicts()
    }

    /// In how many of its units a cell's value is repeated.
    #[inline]
    pub fn repeats(&self, cell: usize) -> usize {
        self.tally.repeats(cell, self.values[cell])
    }

    /// The change in conflicts that a move would make.
    #[inline(always)]
    pub fn delta(&self, action: Move) -> i32 {
        let filled = |cell: u16| (usize::from(cell), self.values[usize::from(cell)]);
        match action {
            Move::Swap(a, b) => self.tally.swap_delta(filled(a), filled(b)),
            Move::Change(cell, value) => {
                self.tally.change_delta(cell.into(), filled(cell).1, value)
            }
        }
    }

    #[inline]
    pub fn apply(&mut self, action: Move) {
        match action {
            Move::Swap(a, b) => {
                let at_a = self.set(a, self.values[usize::from(b)]);
                self.set(b, at_a);
            }
            Move::Change(cell, value) => _ = self.set(cell, value),
        }
    }

    #[inline]
    fn set(&mut self, cell: u16, value: u8) -> u8 {
        let old = std::mem::replace(&mut self.values[usize::from(cell)], value);
        self.tally.change(cell.into(), old, value);
        old
    }
}

/// The board with the fewest conflicts so far.
#[derive(Clone)]
pub(super) struct Best {
    pub conflicts: u32,
    pub values: Vec<u8>,
}

impl Best {
    pub fn new(conflicts: u32, values: &[u8]) -> Best {
        Best { conflicts, values: values.to_vec() }
    }

    #[inline]
    pub fn consider(&mut self, conflicts: u32, values: &[u8]) {
        if conflicts < self.conflicts {
            self.conflicts = conflicts;
            self.values.copy_from_slice(values);
        }
    }

    #[inline]
    pub fn outcome(&self) -> Option<Outcome> {
        (self.conflicts == 0).then_some(Outcome::Solved)
    }
}
