//! How two parents make two children. Each cell goes to one child from one parent, and to the other
//! child from the other.

use super::genome::{BLOCK, Cut, Genome};
use crate::random::Random;
use crate::search::choices;

choices! {
    pub(super) enum Method {
        /// One cut anywhere in the grid read as a single line.
        OneCut = "one-cut",
        /// One cut between two rows, columns or boxes; `mixed` draws which for each pair.
        SingleRows = "single-rows",
        SingleColumns = "single-columns",
        SingleBoxes = "single-boxes",
        SingleMixed = "single-mixed",
        /// A coin after each row, column or box decides whether the parents change places.
        MultiRows = "multi-rows",
        MultiColumns = "multi-columns",
        MultiBoxes = "multi-boxes",
        MultiMixed = "multi-mixed",
        /// A coin for each cell.
        Uniform = "uniform",
        /// `single-mixed`, `multi-mixed` or `uniform`, drawn for each pair.
        Any = "any",
    }
}

/// The methods that can keep each box a permutation.
pub(super) const KEEPING_BOXES: [&str; 3] = ["single-boxes", "multi-boxes", "any"];

#[derive(Clone)]
pub(super) struct Crossover {
    method: Method,
    rate: f64,
    /// Whether `any` must choose among the methods that keep each box a permutation.
    keeps_boxes: bool,
    /// For each gene, all ones where the first child takes after the second parent.
    mask: Vec<u8>,
}

impl Crossover {
    pub fn new(method: Method, rate: f64, keeps_boxes: bool, genome: &Genome) -> Crossover {
        Crossover { method, rate, keeps_boxes, mask: vec![0; genome.stride()] }
    }

    /// After a crossing, all ones for each gene that the first child has from the second parent.
    pub fn mask(&self) -> &[u8] {
        &self.mask
    }

    /// Returns whether the parents were crossed, and not just copied.
    #[inline]
    pub fn cross(
        &mut self,
        genome: &Genome,
        [a, b]: [&[u8]; 2],
        twins: &mut [Vec<u8>; 2],
        random: &mut Random,
    ) -> bool {
        let [first, second] = twins;
        if !random.chance(self.rate) {
            first.copy_from_slice(a);
            second.copy_from_slice(b);
            return false;
        }
        self.draw_mask(genome, random);
        let children =
            first.as_chunks_mut::<BLOCK>().0.iter_mut().zip(second.as_chunks_mut::<BLOCK>().0);
        let parents = a.as_chunks::<BLOCK>().0.iter().zip(b.as_chunks::<BLOCK>().0);
        for (((first, second), (&a, &b)), &mask) in
            children.zip(parents).zip(self.mask.as_chunks().0)
        {
            let [a, b, mask] = [a, b, mask].map(u128::from_ne_bytes);
            let exchanged = (a ^ b) & mask;
            (*first, *second) = ((a ^ exchanged).to_ne_bytes(), (b ^ exchanged).to_ne_bytes());
        }
        true
    }

    #[inline]
    fn draw_mask(&mut self, genome: &Genome, random: &mut Random) {
        use Method::*;
        let method = match self.method {
            Any if self.keeps_boxes => random.pick(&[SingleBoxes, MultiBoxes]),
            Any => random.pick(&[SingleMixed, MultiMixed, Uniform]),
            method => method,
        };
        let places = genome.places(match method {
            SingleColumns | MultiColumns => Cut::Columns,
            SingleBoxes | MultiBoxes => Cut::Boxes,
            SingleMixed | MultiMixed => random.pick(&Cut::ALL),
            _ => Cut::Rows,
        });
        match method {
            OneCut => {
                let cut = 1 + random.below(genome.cell_count() - 1) as u16;
                let (kept, exchanged) =
                    self.mask.split_at_mut(genome.cells().partition_point(|&cell| cell < cut));
                kept.fill(0);
                exchanged.fill(0xff);
            }
            SingleRows | SingleColumns | SingleBoxes | SingleMixed => {
                let cut = random.value(genome.side() - 1);
                self.set_mask(places, |place| u8::from(place >= cut).wrapping_neg());
            }
            MultiRows | MultiColumns | MultiBoxes | MultiMixed => {
                // With a fair coin after each unit, each later unit is as likely to come from
                // either parent, whatever the others did.
                let mut units = [0; 64];
                toss_coins(&mut units, random);
                units[0] = 0;
                self.set_mask(places, |place| units[usize::from(place) % 64]);
            }
            Uniform | Any => toss_coins(&mut self.mask, random),
        }
    }

    #[inline(always)]
    fn set_mask(&mut self, places: &[u8], mask_of: impl Fn(u8) -> u8) {
        for (mask, &places) in
            self.mask.as_chunks_mut::<BLOCK>().0.iter_mut().zip(places.as_chunks::<BLOCK>().0)
        {
            (0..BLOCK).for_each(|gene| mask[gene] = mask_of(places[gene]));
        }
    }
}

/// Sets each byte to all zeros or all ones. The length must be a multiple of 8.
#[inline(always)]
fn toss_coins(bytes: &mut [u8], random: &mut Random) {
    for bytes in bytes.chunks_mut(64) {
        let mut coins = random.bits();
        for eight in bytes.as_chunks_mut::<8>().0 {
            *eight = ((coins & 0x0101_0101_0101_0101) * 0xff).to_le_bytes();
            coins >>= 1;
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::board::{Grid, Shape};
    use crate::search::{Choice, Problem};
    use crate::testing::assert_frequency;

    const PAIRS: usize = 3000;

    fn genome() -> Genome {
        Genome::new(Problem::new(Grid::empty(Shape::with_side(12).unwrap())))
    }

    /// For many pairs, the cells in which the first child takes after the second parent.
    fn exchanges(method: Method, rate: f64, keeps_boxes: bool) -> Vec<Vec<bool>> {
        let (genome, mut random) = (genome(), Random::new(1));
        let mut crossover = Crossover::new(method, rate, keeps_boxes, &genome);
        let a: Vec<u8> = (0..144).map(|cell| cell % 6 + 1).collect();
        let b: Vec<u8> = a.iter().map(|value| value + 6).collect();
        let mut twins = [vec![0; 144], vec![0; 144]];
        let cross = |_| {
            crossover.cross(&genome, [&a, &b], &mut twins, &mut random);
            let exchanged = |cell: usize| {
                let children = (twins[0][cell], twins[1][cell]);
                assert!([(a[cell], b[cell]), (b[cell], a[cell])].contains(&children));
                children.0 == b[cell]
            };
            (0..144).map(exchanged).collect()
        };
        (0..PAIRS).map(cross).collect()
    }

    /// How often the parents change places from one unit to the next, if they do only there.
    fn cuts(exchanged: &[bool], cut: Cut, genome: &Genome) -> Option<usize> {
        let mut units: Vec<_> = genome.places(cut).iter().zip(exchanged).collect();
        units.sort_unstable();
        units.dedup();
        (units.len() == 12).then(|| units.windows(2).filter(|pair| pair[0].1 != pair[1].1).count())
    }

    #[test]
    fn children_take_each_cell_from_a_parent_and_cross_at_the_rate() {
        for &method in Method::ALL {
            let crossed =
                exchanges(method, 0.7, false).iter().filter(|cells| cells.contains(&true)).count();
            assert_frequency(crossed, PAIRS, 0.7);
        }
    }

    #[test]
    fn cuts_fall_between_the_units_that_the_method_names() {
        use Method::*;
        let genome = genome();
        let methods =
            [(SingleRows, MultiRows), (SingleColumns, MultiColumns), (SingleBoxes, MultiBoxes)];
        for ((single, multi), cut) in methods.into_iter().zip(Cut::ALL) {
            let count = |method| {
                exchanges(method, 1.0, false).into_iter().map(|cells| cuts(&cells, cut, &genome))
            };
            assert!(count(single).all(|cuts| cuts == Some(1)));
            assert_frequency(count(multi).sum::<Option<_>>().unwrap(), 11 * PAIRS, 0.5);
        }
        assert!(
            exchanges(OneCut, 1.0, false)
                .iter()
                .all(|cells| cells.is_sorted() && !cells[0] && cells[143])
        );
        assert!(
            exchanges(Any, 1.0, true)
                .iter()
                .all(|cells| cuts(cells, Cut::Boxes, &genome).is_some())
        );
    }

    #[test]
    fn uniform_tosses_a_coin_for_each_cell_and_is_a_third_of_any() {
        let uniform = exchanges(Method::Uniform, 1.0, false);
        for cell in 1..144 {
            assert_frequency(
                uniform.iter().filter(|cells| cells[cell] != cells[0]).count(),
                PAIRS,
                0.5,
            );
        }
        let genome = genome();
        let is_uniform =
            |cells: &&Vec<bool>| Cut::ALL.iter().all(|&cut| cuts(cells, cut, &genome).is_none());
        assert_frequency(
            exchanges(Method::Any, 1.0, false).iter().filter(is_uniform).count(),
            PAIRS,
            1.0 / 3.0,
        );
    }
}
