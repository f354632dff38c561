//! X-Wing, Swordfish and Jellyfish: in some parallel lines, the base, a value is confined to as many
//! crossing lines, the cover.

use std::ops::Range;

use super::{CONTINUE, Flow, Found};
use crate::logic::sets::{bits, confined};
use crate::logic::{Mark, Position, Role, Step};

pub fn find(at: &Position, size: usize, found: Found) -> Flow {
    for (value, lines) in directions(at) {
        confined(
            lines.map(|line| (line, at.places(line, value))),
            size,
            size,
            &mut |base, cover| {
                let fish = Fish { at, value, base, cover };
                let Some(step) = Step::removing(fish.victims().collect()) else { return CONTINUE };
                let reason = format!(
                    "{}. Those lines get every {} they need there.",
                    fish.describe(),
                    at.symbol(value)
                );
                found(fish.draw(step).because(at, &reason))
            },
        )?;
    }
    CONTINUE
}

/// Each value, with the rows and then with the columns.
pub fn directions(at: &Position) -> impl Iterator<Item = (u8, Range<usize>)> {
    let side = at.side();
    at.every_value().flat_map(move |value| [(value, 0..side), (value, side..2 * side)])
}

pub struct Fish<'a> {
    pub at: &'a Position,
    pub value: u8,
    pub base: &'a [usize],
    /// The crossing lines, as places within a base line.
    pub cover: u64,
}

impl Fish<'_> {
    fn cover_lines(&self) -> impl Iterator<Item = usize> {
        let first = if self.base[0] < self.at.side() { self.at.side() } else { 0 };
        bits(self.cover).map(move |place| first + place)
    }

    /// The base's candidates at these places.
    pub fn in_base(&self, places: u64) -> impl Iterator<Item = Mark> {
        let (at, value) = (self.at, self.value);
        let cells = move |&line: &usize| at.cells_at(line, at.places(line, value) & places);
        self.base.iter().flat_map(cells).map(move |cell| (cell, value))
    }

    /// The cover's candidates outside the base.
    pub fn victims(&self) -> impl Iterator<Item = Mark> {
        (self.cover_lines().flat_map(|line| self.at.spots(line, self.value)))
            .filter(|&cell| !self.base.iter().any(|&line| self.at.is_in(cell, line)))
            .map(|cell| (cell, self.value))
    }

    pub fn describe(&self) -> String {
        let cover: Vec<_> = self.cover_lines().collect();
        let (base, cover) = (self.at.unit_names(self.base), self.at.unit_names(&cover));
        format!("In {base}, {} can only be in {cover}", self.at.symbol(self.value))
    }

    pub fn draw(&self, step: Step) -> Step {
        step.showing(Role::Key, self.in_base(self.cover))
            .showing(Role::Extra, self.in_base(!self.cover))
            .in_units(self.at, self.base, Some(self.value))
    }
}
