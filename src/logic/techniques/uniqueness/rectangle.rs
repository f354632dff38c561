//! Four cells in which two values could be swapped.

use crate::board::ValueSet;
use crate::logic::techniques::{CONTINUE, Flow, Found};
use crate::logic::{Position, Role, Step};

/// The rectangles with a corner at `cell` in which swapping two values would turn a solution into
/// another: no corner is given, and each unit has two neighbouring corners or none. The corners run
/// round from `cell`, along its row first. There are none unless the puzzle has one solution.
pub fn swappable(at: &Position, cell: usize) -> impl Iterator<Item = [usize; 4]> {
    let side = at.side();
    let (row, column) = (cell / side, cell % side);
    let opposites = at.every_cell().filter(move |&other| {
        at.is_unique && !at.is_given(other) && other / side != row && other % side != column
    });
    let corners =
        move |other: usize| [cell, row * side + other % side, other, other / side * side + column];
    opposites.map(corners).filter(|corners| {
        (0..4).all(|place| {
            let [own, next, previous] = [0, 1, 3].map(|turn| corners[(place + turn) % 4]);
            let is_shared = |unit| at.is_in(next, unit) != at.is_in(previous, unit);
            !at.is_given(own) && at.units.of(own).all(is_shared)
        })
    })
}

/// Four blanks that must not end up holding just the two values of `pair`.
pub struct Rectangle<'a> {
    pub at: &'a Position,
    pub corners: [usize; 4],
    pub pair: ValueSet,
    /// The corners with further candidates.
    pub roof: Vec<usize>,
    /// Those further candidates.
    pub extras: ValueSet,
}

impl Rectangle<'_> {
    /// Reports what `deduce` finds in each rectangle that has a corner with just the pair. The
    /// other corners may each have lost one of the two.
    pub fn each(at: &Position, found: Found, deduce: &dyn Fn(&Rectangle) -> Vec<Step>) -> Flow {
        for cell in at.cells_with(2) {
            let pair = at.candidates(cell);
            let fits = |&corner: &usize| {
                let values = at.candidates(corner);
                // A rectangle is taken once, from the first corner with just the pair.
                values.len() > 1
                    && !(values & pair).is_empty()
                    && (corner >= cell || values != pair)
            };
            for corners in swappable(at, cell).filter(|corners| corners.iter().all(fits)) {
                let extras_of = |corner| at.candidates(corner) - pair;
                let roof = corners.into_iter().filter(|&c| !extras_of(c).is_empty()).collect();
                let extras = corners.into_iter().flat_map(|c| extras_of(c).iter()).collect();
                let rectangle = Rectangle { at, corners, pair, roof, extras };
                deduce(&rectangle).into_iter().try_for_each(&mut *found)?;
            }
        }
        CONTINUE
    }

    /// The units that hold the whole of a roof of two corners.
    pub fn roof_units(&self) -> impl Iterator<Item = usize> {
        let holds = |&unit: &usize| self.roof.len() == 2 && self.at.is_in(self.roof[1], unit);
        self.roof.iter().take(1).flat_map(|&cell| self.at.units.of(cell)).filter(holds)
    }

    /// Whether the unit has places for the value, and only at corners.
    pub fn confines(&self, unit: usize, value: u8) -> bool {
        self.at.places(unit, value) != 0
            && self.at.spots(unit, value).all(|cell| self.corners.contains(&cell))
    }

    /// Each value of the pair, with the other.
    pub fn either_way(&self) -> impl Iterator<Item = (u8, u8)> {
        self.pair.iter().filter_map(|value| Some((value, self.pair.toggled(value).single()?)))
    }

    pub fn explain(&self, step: Step, sequel: &str) -> Step {
        explain(self.at, step, &self.corners, self.pair, sequel)
    }
}

/// Draws a rectangle, and says why it must be avoided and then how.
pub fn explain(at: &Position, step: Step, corners: &[usize], pair: ValueSet, sequel: &str) -> Step {
    let reason = format!(
        "If {} held only {}, the two could be swapped for a second solution. {sequel}",
        at.names(corners, "and"),
        at.symbols(pair, "and"),
    );
    step.showing(Role::Key, at.marks(corners, pair)).in_cells(at, corners).because(at, &reason)
}
