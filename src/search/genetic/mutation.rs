//! Small random changes to a child, at a rate for each blank.

use std::hint::select_unpredictable;

use super::genome::{Cut, Genome};
use super::picker::Picker;
use crate::random::{Random, scale};
use crate::search::choices;

choices! {
    pub(super) enum Method {
        /// The cell is redrawn from its candidates.
        Flip = "flip",
        /// The cell is redrawn from all values.
        RandomValue = "random-value",
        /// The cell and one other blank of its row, column or box exchange values, if both then hold
        /// a candidate. `mixed` draws the kind of unit for each child.
        ExchangeRow = "exchange-row",
        ExchangeColumn = "exchange-column",
        ExchangeBox = "exchange-box",
        ExchangeMixed = "exchange-mixed",
        /// The cell and one other blank of its row exchange values, whatever those are.
        RowSwap = "row-swap",
        /// `flip` or `exchange-mixed`, drawn for each child.
        Any = "any",
    }
}

/// The methods that can keep each box a permutation.
pub(super) const KEEPING_BOXES: [&str; 2] = ["exchange-box", "any"];

#[derive(Clone)]
pub(super) struct Mutation {
    method: Method,
    usual: Picker,
    boosted: Picker,
    pub is_boosted: bool,
    row_swaps: Picker,
}

impl Mutation {
    /// The rates are the usual one, that of a boost, and that of row swaps on top of the method.
    pub fn new(method: Method, rates: [f64; 3], random: &mut Random) -> Mutation {
        let [usual, boosted, row_swaps] = rates.map(|rate| Picker::new(rate, random));
        Mutation { method, usual, boosted, is_boosted: false, row_swaps }
    }

    #[inline]
    pub fn mutate(&mut self, genome: &Genome, genes: &mut [u8], random: &mut Random) {
        use Method::*;
        // One draw makes both choices, and neither is a branch.
        let bits = random.bits();
        let method =
            if self.method == Any { [Flip, ExchangeMixed][bits as usize & 1] } else { self.method };
        let cut = match self.method {
            ExchangeColumn => Cut::Columns,
            ExchangeBox => Cut::Boxes,
            ExchangeMixed | Any => Cut::ALL[scale((bits >> 32) as u32, 3)],
            _ => Cut::Rows,
        };
        let picker = if self.is_boosted { &mut self.boosted } else { &mut self.usual };
        let count = genome.len();
        match method {
            Flip => picker.each(count, random, |gene, random| {
                genes[gene] = genome.draw_candidate(gene, random)
            }),
            RandomValue => {
                picker.each(count, random, |gene, random| genes[gene] = random.value(genome.side()))
            }
            _ => picker.each(count, random, |gene, random| {
                let other = partner(genome, gene, cut, random);
                let both_fit = genome.fits(gene, genes[other]) & genome.fits(other, genes[gene]);
                genes.swap(gene, select_unpredictable(both_fit | (method == RowSwap), other, gene));
            }),
        }
        self.row_swaps.each(count, random, |gene, random| {
            genes.swap(gene, partner(genome, gene, Cut::Rows, random));
        });
    }
}

/// Another blank of the gene's unit, or the gene itself if there is none.
#[inline]
fn partner(genome: &Genome, gene: usize, cut: Cut, random: &mut Random) -> usize {
    let neighbours = genome.neighbours(gene, cut);
    let drawn = usize::from(neighbours[random.below(neighbours.len() - 1)]);
    select_unpredictable(drawn == gene, neighbours[neighbours.len() - 1].into(), drawn)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::board::Shape;
    use crate::search::Problem;
    use crate::search::start::Start;
    use crate::testing::some_givens;

    /// Mutates random boards of candidates, and hands each to `check` before and after.
    fn mutants(method: Method, rates: (f64, f64), check: impl Fn(&Genome, &[u8], &[u8])) {
        let genome = Genome::new(Problem::new(some_givens(Shape::new(2, 4).unwrap(), 0.35, 1)));
        let (mut random, mut genes, mut changed) = (Random::new(1), vec![0; genome.len()], 0);
        let mut mutation = Mutation::new(method, [rates.0, 0.0, rates.1], &mut random);
        for _ in 0..200 {
            genome.draw(Start::Candidates, &mut genes, &mut [0; 64], &mut random);
            let before = genes.clone();
            mutation.mutate(&genome, &mut genes, &mut random);
            check(&genome, &before, &genes);
            changed += usize::from(before != genes);
        }
        assert!(changed > 100, "{method:?} changed only {changed} boards");
    }

    fn by_unit(genome: &Genome, genes: &[u8], cut: Cut) -> Vec<(u8, u8)> {
        let mut pairs: Vec<_> =
            genome.places(cut).iter().copied().zip(genes.iter().copied()).collect();
        pairs.sort_unstable();
        pairs
    }

    #[test]
    fn flips_and_exchanges_respect_candidates() {
        use Method::*;
        for method in [Flip, ExchangeRow, ExchangeColumn, ExchangeBox, ExchangeMixed, Any] {
            mutants(method, (0.4, 0.0), |genome, _, after| {
                assert!(after.iter().enumerate().all(|(gene, &value)| genome.fits(gene, value)));
            });
        }
    }

    #[test]
    fn exchanges_and_swaps_keep_the_values_of_their_units() {
        use Method::*;
        let cases = [
            (ExchangeRow, (0.4, 0.0), Cut::Rows),
            (ExchangeColumn, (0.4, 0.0), Cut::Columns),
            (ExchangeBox, (0.4, 0.0), Cut::Boxes),
            (RowSwap, (0.1, 0.0), Cut::Rows),
            (RandomValue, (0.0, 0.1), Cut::Rows),
        ];
        for (method, rates, cut) in cases {
            mutants(method, rates, |genome, before, after| {
                assert_eq!(by_unit(genome, before, cut), by_unit(genome, after, cut));
            });
        }
    }
}
