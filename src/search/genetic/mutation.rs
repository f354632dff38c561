//! Small random changes to a child, at a rate for each blank.

use super::genome::{Cut, Genome};
use crate::random::Random;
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

/// Picks genes at a rate by drawing the gap to the next one, so that a rare mutation costs one draw
/// and not one for each gene. The gap runs on from one child into the next.
#[derive(Clone)]
struct Picker {
    /// 1 / ln(1 - rate).
    scale: f64,
    gap: usize,
}

/// A gap that no generation gets to the end of.
const NEVER: f64 = 2e9;

impl Picker {
    fn new(rate: f64, random: &mut Random) -> Picker {
        let mut picker = Picker { scale: 1.0 / libm::log1p(-rate), gap: 0 };
        picker.gap = picker.draw_gap(random);
        picker
    }

    #[inline]
    fn draw_gap(&self, random: &mut Random) -> usize {
        (libm::log(1.0 - random.fraction()) * self.scale).min(NEVER) as usize
    }

    /// Calls `mutate` for each picked gene of a child.
    #[inline(always)]
    fn each(
        &mut self,
        genes: usize,
        random: &mut Random,
        mut mutate: impl FnMut(usize, &mut Random),
    ) {
        while self.gap < genes {
            mutate(self.gap, random);
            self.gap += 1 + self.draw_gap(random);
        }
        self.gap -= genes;
    }
}

#[derive(Clone)]
pub(super) struct Mutation {
    method: Method,
    rate: f64,
    row_swap_rate: f64,
    picker: Picker,
    row_swap_picker: Picker,
}

impl Mutation {
    /// `row_swap_rate` adds row swaps on top of the method.
    pub fn new(method: Method, rate: f64, row_swap_rate: f64, random: &mut Random) -> Mutation {
        let (picker, row_swap_picker) =
            (Picker::new(rate, random), Picker::new(row_swap_rate, random));
        Mutation { method, rate, row_swap_rate, picker, row_swap_picker }
    }

    /// Sets the rate for the coming generation: that of a boost, or the usual one.
    pub fn set_boost(&mut self, rate: Option<f64>, random: &mut Random) {
        self.picker = Picker::new(rate.unwrap_or(self.rate), random);
        self.row_swap_picker = Picker::new(self.row_swap_rate, random);
    }

    #[inline]
    pub fn mutate(&mut self, genome: &Genome, genes: &mut [u8], random: &mut Random) {
        use Method::*;
        let method =
            if self.method == Any { random.pick(&[Flip, ExchangeMixed]) } else { self.method };
        let cut = match method {
            ExchangeColumn => Cut::Columns,
            ExchangeBox => Cut::Boxes,
            ExchangeMixed => random.pick(&Cut::ALL),
            _ => Cut::Rows,
        };
        self.picker.each(genes.len(), random, |gene, random| match method {
            Flip => genes[gene] = genome.draw_candidate(gene, random),
            RandomValue => genes[gene] = random.value(genome.side()),
            _ => {
                let other = partner(genome, gene, cut, random);
                let both_fit = genome.fits(gene, genes[other]) & genome.fits(other, genes[gene]);
                genes.swap(gene, if both_fit || method == RowSwap { other } else { gene });
            }
        });
        self.row_swap_picker.each(genes.len(), random, |gene, random| {
            genes.swap(gene, partner(genome, gene, Cut::Rows, random));
        });
    }
}

/// Another blank of the gene's unit, or the gene itself if there is none.
#[inline]
fn partner(genome: &Genome, gene: usize, cut: Cut, random: &mut Random) -> usize {
    let neighbours = genome.neighbours(gene, cut);
    let drawn = usize::from(neighbours[random.below(neighbours.len() - 1)]);
    if drawn == gene { neighbours[neighbours.len() - 1].into() } else { drawn }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::board::Shape;
    use crate::search::Problem;
    use crate::search::start::Start;
    use crate::testing::{assert_frequency, some_givens};

    /// Mutates random boards of candidates, and hands each to `check` before and after.
    fn mutants(method: Method, rates: (f64, f64), check: impl Fn(&Genome, &[u8], &[u8])) {
        let genome = Genome::new(Problem::new(some_givens(Shape::new(2, 4).unwrap(), 0.35, 1)));
        let (mut random, mut genes, mut changed) = (Random::new(1), vec![0; genome.len()], 0);
        let mut mutation = Mutation::new(method, rates.0, rates.1, &mut random);
        for _ in 0..200 {
            genome.draw(Start::Candidates, &mut genes, &mut genome.scratch(), &mut random);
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
