//! The blanks that are in conflict, kept current so that a move can aim at one without a scan.

use super::full_grid::{FullGrid, Move};
use super::index_set::IndexSet;
use crate::random::Random;
use crate::search::Problem;

#[derive(Clone)]
pub(super) struct Suspects {
    /// The blanks whose value is repeated in one of their units, in two, and so on.
    by_repeats: [IndexSet; 5],
    /// The blanks that equal the cell above, below, left or right.
    adjacent: IndexSet,
}

impl Suspects {
    pub fn new(problem: &Problem, grid: &FullGrid) -> Suspects {
        let empty = IndexSet::new(grid.values().len());
        let mut suspects =
            Suspects { by_repeats: std::array::from_fn(|_| empty.clone()), adjacent: empty };
        suspects.review_all(problem, grid);
        suspects
    }

    pub fn review_all(&mut self, problem: &Problem, grid: &FullGrid) {
        problem.givens.blanks().for_each(|cell| self.review(problem, grid, cell));
    }

    /// Catches up with a move that was just made, whose first cell held `former` before it.
    pub fn follow(&mut self, problem: &Problem, grid: &FullGrid, action: Move, former: u8) {
        let (values, givens) = (grid.values(), problem.givens.values());
        let arrived = action.cells().next().map(|cell| values[cell]);
        for cell in action.cells() {
            for other in problem.units.peers(cell).chain([cell]) {
                if givens[other] == 0 && (values[other] == former || Some(values[other]) == arrived)
                {
                    self.review(problem, grid, other);
                }
            }
        }
    }

    fn review(&mut self, problem: &Problem, grid: &FullGrid, cell: usize) {
        let repeats = grid.repeats(cell);
        for (level, set) in self.by_repeats.iter_mut().enumerate() {
            set.set(cell, level + 1 == repeats);
        }
        let (values, side) = (grid.values(), problem.givens.shape().side());
        let equals = |other: usize| values.get(other) == Some(&values[cell]);
        let in_row = (!cell.is_multiple_of(side) && equals(cell - 1))
            || (!(cell + 1).is_multiple_of(side) && equals(cell + 1));
        self.adjacent.set(cell, in_row || equals(cell.wrapping_sub(side)) || equals(cell + side));
    }

    /// One of the blanks whose removal would lower conflicts most.
    pub fn worst(&self, random: &mut Random) -> Option<u16> {
        let mut sets = self.by_repeats.iter().rev().map(IndexSet::members);
        sets.find(|members| !members.is_empty()).map(|members| random.pick(members))
    }

    /// A blank that equals a side neighbour or, with none, any blank in conflict.
    pub fn adjacent_or_any(&self, random: &mut Random) -> Option<u16> {
        if !self.adjacent.members().is_empty() {
            return Some(random.pick(self.adjacent.members()));
        }
        let sets = self.by_repeats.iter().map(IndexSet::members);
        let place = random.below(sets.clone().map(<[u16]>::len).sum());
        sets.flatten().nth(place).copied()
    }
}
