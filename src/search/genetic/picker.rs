//! Picks genes at a rate by drawing the gap to the next one, so that a rare mutation costs one draw
//! and not one for each gene.

use crate::random::Random;

/// A gap that no run gets to the end of.
const NEVER: f64 = 1e18;
const TABLE_BITS: u32 = 10;
const UNSURE: u16 = u16::MAX;

#[derive(Clone)]
pub(super) struct Picker {
    /// 1 / ln(1 - rate).
    scale: f64,
    /// The gap for each value of a draw's leading bits, where those settle it: most draws then need
    /// no logarithm.
    table: Box<[u16; 1 << TABLE_BITS]>,
    /// The genes to pass over before the next pick. It runs on from one child into the next.
    gap: u64,
}

impl Picker {
    pub fn new(rate: f64, random: &mut Random) -> Picker {
        let table = Box::new([UNSURE; 1 << TABLE_BITS]);
        let mut picker = Picker { scale: 1.0 / libm::log1p(-rate), table, gap: 0 };
        for leading in 0..1 << TABLE_BITS {
            let lowest = leading << (64 - TABLE_BITS);
            let gap = picker.gap_for(lowest);
            if gap == picker.gap_for(lowest | u64::MAX >> TABLE_BITS) {
                picker.table[leading as usize] = gap.try_into().unwrap_or(UNSURE);
            }
        }
        picker.gap = picker.draw_gap(random);
        picker
    }

    /// The inverse of the geometric distribution.
    fn gap_for(&self, bits: u64) -> u64 {
        let fraction = ((bits >> 11) + 1) as f64 / (1u64 << 53) as f64;
        (libm::log(fraction) * self.scale).min(NEVER) as u64
    }

    #[inline(always)]
    fn draw_gap(&self, random: &mut Random) -> u64 {
        let bits = random.bits();
        match self.table[(bits >> (64 - TABLE_BITS)) as usize] {
            UNSURE => self.gap_for(bits),
            gap => gap.into(),
        }
    }

    /// Calls `mutate` for each picked gene of a child.
    #[inline(always)]
    pub fn each(
        &mut self,
        genes: usize,
        random: &mut Random,
        mut mutate: impl FnMut(usize, &mut Random),
    ) {
        while self.gap < genes as u64 {
            mutate(self.gap as usize, random);
            self.gap += 1 + self.draw_gap(random);
        }
        self.gap -= genes as u64;
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::assert_frequency;

    #[test]
    fn every_gene_is_picked_at_the_rate() {
        for rate in [0.0, 0.008, 0.25, 1.0] {
            let (mut random, mut hits) = (Random::new(1), [0; 7]);
            let mut picker = Picker::new(rate, &mut random);
            (0..50_000).for_each(|_| picker.each(7, &mut random, |gene, _| hits[gene] += 1));
            hits.iter().for_each(|&hits| assert_frequency(hits, 50_000, rate));
        }
    }
}
