//! A set of cell values in one machine word.

use std::ops::{BitAnd, BitOr, BitOrAssign, Sub};

/// A set of the values 1 to 64. Iterating yields them in ascending order.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct ValueSet(u64);

impl ValueSet {
    /// The set with no value.
    pub const EMPTY: ValueSet = ValueSet(0);

    /// Every value of a board with this side.
    pub fn all(side: usize) -> ValueSet {
        ValueSet(u64::MAX >> (64 - side))
    }

    /// The set of one value, which must not be 0.
    pub fn only(value: u8) -> ValueSet {
        ValueSet(1 << ((value - 1) & 63))
    }

    /// Whether `value`, which must not be 0, is in the set.
    pub fn contains(self, value: u8) -> bool {
        !(self & ValueSet::only(value)).is_empty()
    }

    /// The set with `value` added if it was missing, or else taken out.
    #[must_use]
    pub fn toggled(self, value: u8) -> ValueSet {
        ValueSet(self.0 ^ ValueSet::only(value).0)
    }

    /// The set as a word whose lowest bit is the value 1.
    pub fn bits(self) -> u64 {
        self.0
    }

    /// The set whose `bits` these are.
    pub fn from_bits(bits: u64) -> ValueSet {
        ValueSet(bits)
    }

    /// The number of values.
    pub fn len(self) -> usize {
        self.0.count_ones() as usize
    }

    /// Whether there is no value.
    pub fn is_empty(self) -> bool {
        self.0 == 0
    }

    /// The value, if there is exactly one.
    pub fn single(self) -> Option<u8> {
        self.0.is_power_of_two().then(|| self.0.trailing_zeros() as u8 + 1)
    }

    /// The values in ascending order.
    pub fn iter(self) -> impl Iterator<Item = u8> {
        let mut bits = self.0;
        std::iter::from_fn(move || {
            let value = (bits != 0).then(|| bits.trailing_zeros() as u8 + 1);
            bits &= bits.wrapping_sub(1);
            value
        })
    }
}

impl FromIterator<u8> for ValueSet {
    /// Collects cell values, passing over blanks.
    fn from_iter<I: IntoIterator<Item = u8>>(values: I) -> ValueSet {
        let filled = values.into_iter().filter(|&value| value != 0);
        filled.fold(ValueSet::EMPTY, |set, value| set | ValueSet::only(value))
    }
}

impl BitAnd for ValueSet {
    type Output = ValueSet;
    fn bitand(self, other: ValueSet) -> ValueSet {
        ValueSet(self.0 & other.0)
    }
}

impl BitOr for ValueSet {
    type Output = ValueSet;
    fn bitor(self, other: ValueSet) -> ValueSet {
        ValueSet(self.0 | other.0)
    }
}

impl BitOrAssign for ValueSet {
    fn bitor_assign(&mut self, other: ValueSet) {
        self.0 |= other.0;
    }
}

impl Sub for ValueSet {
    type Output = ValueSet;
    fn sub(self, other: ValueSet) -> ValueSet {
        ValueSet(self.0 & !other.0)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn holds_both_ends_of_the_largest_board() {
        let ends: ValueSet = [64, 0, 1].into_iter().collect();
        assert_eq!(ends.iter().collect::<Vec<_>>(), [1, 64]);
        assert_eq!((ValueSet::all(64) - ends).len(), 62);
        assert_eq!((ends - ValueSet::only(1)).single(), Some(64));
        assert_eq!(ends.single(), None);
    }
}
