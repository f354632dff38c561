//! The one source of chance, which gives the same draws on every platform.

use rand::rngs::Xoshiro256PlusPlus;
use rand::{Rng, SeedableRng};

use crate::board::ValueSet;

/// A seeded generator. It turns bits into draws itself, because `rand`'s distributions may change
/// between versions and a link must keep replaying the same run.
#[derive(Clone)]
pub(crate) struct Random(Xoshiro256PlusPlus);

/// Maps 32 random bits to `0..count`. The bias is below `count` in 2^32.
#[inline]
pub(crate) fn scale(bits: u32, count: usize) -> usize {
    ((u64::from(bits) * count as u64) >> 32) as usize
}

impl Random {
    pub fn new(seed: u64) -> Random {
        Random(Xoshiro256PlusPlus::seed_from_u64(seed))
    }

    #[inline]
    pub fn bits(&mut self) -> u64 {
        self.0.next_u64()
    }

    /// A whole number in `0..count`.
    #[inline]
    pub fn below(&mut self, count: usize) -> usize {
        scale((self.bits() >> 32) as u32, count)
    }

    /// A number in `0..1`.
    #[inline]
    pub fn fraction(&mut self) -> f64 {
        (self.bits() >> 11) as i64 as f64 / (1u64 << 53) as f64
    }

    /// True with this probability.
    #[inline]
    pub fn chance(&mut self, probability: f64) -> bool {
        self.fraction() < probability
    }

    /// One of `items`, which must not be empty.
    #[inline]
    pub fn pick<T: Copy>(&mut self, items: &[T]) -> T {
        items[self.below(items.len())]
    }

    /// A value from 1 to `side`.
    #[inline]
    pub fn value(&mut self, side: usize) -> u8 {
        self.below(side) as u8 + 1
    }

    /// One value of a set, or 0 if it is empty.
    pub fn member(&mut self, values: ValueSet) -> u8 {
        values.iter().nth(self.below(values.len())).unwrap_or(0)
    }

    /// The option with the lowest cost, and an even draw among those that tie.
    #[inline]
    pub fn lowest<T>(&mut self, options: impl Iterator<Item = (i32, T)>) -> Option<(i32, T)> {
        let mut lowest = Lowest::default();
        options.for_each(|(cost, option)| lowest.offer(cost, option, self));
        lowest.take()
    }

    pub fn shuffle<T>(&mut self, items: &mut [T]) {
        for last in (1..items.len()).rev() {
            items.swap(last, self.below(last + 1));
        }
    }
}

/// The cheapest of the options offered so far, with an even draw among those that tie.
#[derive(Clone)]
pub(crate) struct Lowest<T> {
    cost: i32,
    option: Option<T>,
    ties: usize,
}

impl<T> Default for Lowest<T> {
    fn default() -> Self {
        Lowest { cost: i32::MAX, option: None, ties: 0 }
    }
}

impl<T> Lowest<T> {
    #[inline(always)]
    pub fn offer(&mut self, cost: i32, option: T, random: &mut Random) {
        if cost < self.cost {
            *self = Lowest { cost, option: Some(option), ties: 1 };
        } else if cost == self.cost {
            self.ties += 1;
            if random.below(self.ties) == 0 {
                self.option = Some(option);
            }
        }
    }

    /// The winner with its cost, leaving room for a new contest.
    #[inline(always)]
    pub fn take(&mut self) -> Option<(i32, T)> {
        let Lowest { cost, option, .. } = std::mem::take(self);
        option.map(|option| (cost, option))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn ties_for_the_lowest_cost_are_drawn_evenly() {
        let (mut random, mut wins) = (Random::new(1), [0; 5]);
        for _ in 0..9000 {
            let (_, winner) = random.lowest([2, 1, 1, 3, 1].into_iter().zip(0..)).unwrap();
            wins[winner] += 1;
        }
        assert_eq!((wins[0], wins[3]), (0, 0));
        assert!([1, 2, 4].iter().all(|&tied| (2850..3150).contains(&wins[tied])), "{wins:?}");
    }
}
