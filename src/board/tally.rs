//! The conflict count of a full grid, kept current move by move.

use super::Units;

/// Counts for one unit: room for the values 1 to 64, at offsets 0 to 63.
const STRIDE: usize = 64;
/// Stands for a diagonal that a cell does not lie on.
const NO_UNIT: u16 = u16::MAX;

/// How often each unit holds each value, and the conflicts that follow: over all units, the side
/// minus the number of distinct values.
#[derive(Clone)]
pub(crate) struct Tally {
    /// For each cell, where the counts of its row, column, box and two diagonals start.
    offsets: Vec<[u16; 5]>,
    diagonal: bool,
    counts: Box<[u8; 256 * STRIDE]>,
    conflicts: u32,
}

/// The mask changes no index. It shows the compiler that none is out of bounds.
#[inline]
fn slot(offset: u16, value: u8) -> usize {
    (usize::from(offset) + usize::from(value)).wrapping_sub(1) & (256 * STRIDE - 1)
}

impl Tally {
    /// A tally of no values. Call [`Tally::recount`] before asking it anything.
    pub fn new(units: &Units) -> Tally {
        let side = units.shape().side();
        let offsets_of = |cell| {
            let mut offsets = [NO_UNIT; 5];
            for unit in units.of(cell) {
                let kind = if unit < 3 * side { unit / side } else { 3 + unit % side };
                offsets[kind] = (unit * STRIDE) as u16;
            }
            offsets
        };
        Tally {
            offsets: (0..side * side).map(offsets_of).collect(),
            diagonal: units.shape().is_diagonal(),
            counts: Box::new([0; 256 * STRIDE]),
            conflicts: 0,
        }
    }

    /// Starts over from a full grid.
    pub fn recount(&mut self, values: &[u8]) {
        let side = values.len().isqrt();
        self.counts[..(3 * side + 2) * STRIDE].fill(0);
        self.conflicts = 0;
        for (offsets, &value) in self.offsets.iter().zip(values) {
            for &offset in offsets.iter().filter(|&&offset| offset != NO_UNIT) {
                let count = &mut self.counts[slot(offset, value)];
                self.conflicts += u32::from(*count > 0);
                *count += 1;
            }
        }
    }

    pub fn bytes(&self) -> usize {
        size_of_val(&*self.offsets) + self.counts.len()
    }

    pub fn conflicts(&self) -> u32 {
        self.conflicts
    }

    /// Sums `term` over the kinds of unit on this board, given by their place in `offsets`.
    #[inline(always)]
    fn sum_over_kinds(&self, term: impl Fn(usize) -> i32, applies: impl Fn(usize) -> bool) -> i32 {
        let plain = term(0) + term(1) + term(2);
        match self.diagonal {
            false => plain,
            true => plain + (3..5).filter(|&kind| applies(kind)).map(term).sum::<i32>(),
        }
    }

    /// The change in one unit's conflicts if one of its cells went from `old` to `new`.
    #[inline(always)]
    fn unit_delta(&self, offset: u16, old: u8, new: u8) -> i32 {
        i32::from(self.counts[slot(offset, new)] > 0)
            - i32::from(self.counts[slot(offset, old)] > 1)
    }

    /// In how many of its units the cell's `value` is repeated: the conflicts that would go with it.
    #[inline]
    pub fn repeats(&self, cell: usize, value: u8) -> usize {
        let offsets = &self.offsets[cell];
        let repeated = |kind: usize| i32::from(self.counts[slot(offsets[kind], value)] > 1);
        self.sum_over_kinds(repeated, |kind| offsets[kind] != NO_UNIT) as usize
    }

    /// The change in conflicts if `cell` went from `old` to a different value, `new`.
    #[inline]
    pub fn change_delta(&self, cell: usize, old: u8, new: u8) -> i32 {
        let offsets = &self.offsets[cell];
        let delta = |kind: usize| self.unit_delta(offsets[kind], old, new);
        self.sum_over_kinds(delta, |kind| offsets[kind] != NO_UNIT)
    }

    /// The change in conflicts if two cells, each given with its value, swapped values.
    #[inline(always)]
    pub fn swap_delta(&self, (a, at_a): (usize, u8), (b, at_b): (usize, u8)) -> i32 {
        if at_a == at_b {
            return 0;
        }
        let (of_a, of_b) = (&self.offsets[a], &self.offsets[b]);
        // A unit that holds both cells keeps its values.
        let delta = |kind: usize| {
            let half = |offset: u16, old, new| match kind >= 3 && offset == NO_UNIT {
                true => 0,
                false => self.unit_delta(offset, old, new),
            };
            let both = half(of_a[kind], at_a, at_b) + half(of_b[kind], at_b, at_a);
            both * i32::from(of_a[kind] != of_b[kind])
        };
        self.sum_over_kinds(delta, |_| true)
    }

    /// Records that `cell` went from `old` to `new`.
    #[inline]
    pub fn change(&mut self, cell: usize, old: u8, new: u8) {
        let kinds = if self.diagonal { 5 } else { 3 };
        for &offset in self.offsets[cell][..kinds].iter().filter(|&&offset| offset != NO_UNIT) {
            self.counts[slot(offset, old)] -= 1;
            self.conflicts -= u32::from(self.counts[slot(offset, old)] > 0);
            self.conflicts += u32::from(self.counts[slot(offset, new)] > 0);
            self.counts[slot(offset, new)] += 1;
        }
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;
    use crate::board::Shape;
    use crate::random::Random;
    use crate::testing::{any_shape, count_conflicts, seeded};

    #[test]
    fn one_digit_everywhere_has_216_conflicts() {
        let mut tally = Tally::new(&Units::new(Shape::CLASSIC));
        tally.recount(&[7; 81]);
        assert_eq!(tally.conflicts(), 216);
    }

    proptest! {
        #![proptest_config(seeded(64))]

        #[test]
        fn deltas_and_totals_equal_a_recount(shape in any_shape(64), seed: u64) {
            let mut random = Random::new(seed);
            let (side, cells) = (shape.side(), shape.cell_count());
            let mut values: Vec<u8> = (0..cells).map(|_| random.below(side) as u8 + 1).collect();
            let mut tally = Tally::new(&Units::new(shape));
            tally.recount(&values);
            for _ in 0..40 {
                // Half of the first cells lie on a diagonal, where the counting is hardest.
                let a = if random.chance(0.5) { random.below(side) * (side + 1) } else { random.below(cells) };
                let b = random.below(cells);
                let (at_a, at_b, before) = (values[a], values[b], tally.conflicts() as i32);
                let delta = if random.chance(0.5) {
                    let delta = tally.swap_delta((a, at_a), (b, at_b));
                    values.swap(a, b);
                    tally.change(a, at_a, at_b);
                    tally.change(b, at_b, at_a);
                    delta
                } else {
                    values[a] = at_a % side as u8 + 1;
                    let delta = tally.change_delta(a, at_a, values[a]);
                    tally.change(a, at_a, values[a]);
                    delta
                };
                prop_assert_eq!(tally.conflicts(), count_conflicts(shape, &values));
                prop_assert_eq!(tally.conflicts() as i32, before + delta);
            }
        }
    }
}
