//! One generation, stored flat and ranked by a counting sort on its conflicts.

use super::genome::BLOCK;
use crate::search::Fuel;

/// The boards that diversity is measured on.
const DIVERSITY_SAMPLE: usize = 64;

/// The boards that have the same number of conflicts: a run of consecutive ranks.
#[derive(Clone, Copy, Debug)]
pub(super) struct Level {
    pub conflicts: u16,
    pub first_rank: u32,
    pub count: u32,
}

/// How far [`Population::rank_with_elite`] has come.
#[derive(Clone, Copy)]
struct Ranking {
    next_board: usize,
    next_elite: usize,
    /// Boards with more conflicts than this make way for the elite, and so do `at_cutoff` boards
    /// with just this many.
    cutoff: u16,
    at_cutoff: u32,
}

#[derive(Clone)]
pub(super) struct Population {
    size: usize,
    genome_len: usize,
    /// The genome's length, padded to a whole block.
    stride: usize,
    genes: Vec<u8>,
    conflicts: Vec<u16>,
    /// For each number of conflicts, the boards that have it; while ranking, its next free rank.
    histogram: Vec<u32>,
    /// The boards from best to worst.
    order: Vec<u32>,
    levels: Vec<Level>,
    ranking: Option<Ranking>,
}

impl Population {
    /// The memory that each board takes.
    pub fn bytes_per_board(genome_len: usize) -> usize {
        genome_len.next_multiple_of(BLOCK) + size_of::<u16>() + size_of::<u32>()
    }

    /// An empty population. Its memory is reserved now but first touched as it fills.
    pub fn new(size: usize, genome_len: usize, max_conflicts: usize) -> Population {
        let stride = genome_len.next_multiple_of(BLOCK);
        Population {
            size,
            genome_len,
            stride,
            genes: Vec::with_capacity(size * stride),
            conflicts: Vec::with_capacity(size),
            histogram: vec![0; max_conflicts + 1],
            order: Vec::with_capacity(size),
            levels: Vec::with_capacity(max_conflicts + 1),
            ranking: None,
        }
    }

    pub fn size(&self) -> usize {
        self.size
    }

    pub fn is_empty(&self) -> bool {
        self.conflicts.is_empty()
    }

    pub fn is_full(&self) -> bool {
        self.conflicts.len() == self.size
    }

    pub fn clear(&mut self) {
        self.genes.clear();
        self.conflicts.clear();
        self.order.clear();
        self.levels.clear();
        self.histogram.fill(0);
    }

    #[inline]
    pub fn push(&mut self, genes: &[u8], conflicts: u16) {
        self.genes.extend_from_slice(genes);
        self.conflicts.push(conflicts);
        self.order.push(0);
        self.histogram[usize::from(conflicts)] += 1;
    }

    /// The genes of the board with this rank; the best has rank 0.
    #[inline]
    pub fn ranked(&self, rank: usize) -> &[u8] {
        &self.genes[self.order[rank] as usize * self.stride..][..self.stride]
    }

    /// The occupied levels, best first.
    pub fn levels(&self) -> &[Level] {
        &self.levels
    }

    pub fn best_conflicts(&self) -> u16 {
        self.levels[0].conflicts
    }

    /// The best, mean and worst conflicts.
    pub fn spread(&self) -> (f32, f32, f32) {
        let total = |level: &Level| u64::from(level.conflicts) * u64::from(level.count);
        let mean = self.levels.iter().map(total).sum::<u64>() as f32 / self.size as f32;
        (self.best_conflicts().into(), mean, self.levels[self.levels.len() - 1].conflicts.into())
    }

    /// The share of genes in which boards differ from the best, over boards at evenly spaced ranks.
    pub fn diversity(&self) -> f32 {
        let (best, boards) = (self.ranked(0), DIVERSITY_SAMPLE.min(self.size - 1));
        let differences = |board: usize| {
            let genes = self.ranked(board * (self.size - 1) / boards);
            genes.iter().zip(best).map(|(a, b)| u32::from(a != b)).sum::<u32>()
        };
        (1..=boards).map(differences).sum::<u32>() as f32 / (boards * self.genome_len).max(1) as f32
    }

    /// Overwrites the worst boards with the best `elites` of `parents`, and ranks the result.
    /// Returns `None` if the fuel ran out first.
    pub fn rank_with_elite(
        &mut self,
        parents: &Population,
        elites: usize,
        fuel: &mut Fuel,
    ) -> Option<()> {
        let mut ranking =
            self.ranking.take().unwrap_or_else(|| self.plan_ranking(parents, elites, fuel));
        for board in ranking.next_board..self.size {
            let conflicts = self.conflicts[board];
            if conflicts > ranking.cutoff || (conflicts == ranking.cutoff && ranking.at_cutoff > 0)
            {
                ranking.at_cutoff -= u32::from(conflicts == ranking.cutoff);
                let genes = &mut self.genes[board * self.stride..][..self.stride];
                genes.copy_from_slice(parents.ranked(ranking.next_elite));
                self.conflicts[board] =
                    parents.conflicts[parents.order[ranking.next_elite] as usize];
                ranking.next_elite += 1;
                fuel.burn(10 + self.genome_len / 8);
            }
            let rank = &mut self.histogram[usize::from(self.conflicts[board])];
            self.order[*rank as usize] = board as u32;
            *rank += 1;
            fuel.burn(2);
            if fuel.is_empty() && board + 1 < self.size {
                self.ranking = Some(Ranking { next_board: board + 1, ..ranking });
                return None;
            }
        }
        Some(())
    }

    /// Works out from the histograms alone which boards go, and where each level will start.
    fn plan_ranking(&mut self, parents: &Population, elites: usize, fuel: &mut Fuel) -> Ranking {
        fuel.burn(self.histogram.len() + DIVERSITY_SAMPLE * self.genome_len / 8);
        let mut ranking = Ranking { next_board: 0, next_elite: 0, cutoff: u16::MAX, at_cutoff: 0 };
        let mut to_remove = elites as u32;
        for (conflicts, count) in self.histogram.iter_mut().enumerate().rev() {
            if to_remove == 0 {
                break;
            }
            (ranking.cutoff, ranking.at_cutoff) = (conflicts as u16, to_remove.min(*count));
            *count -= ranking.at_cutoff;
            to_remove -= ranking.at_cutoff;
        }
        for level in &parents.levels {
            let elite_here = (elites as u32).saturating_sub(level.first_rank).min(level.count);
            self.histogram[usize::from(level.conflicts)] += elite_here;
        }
        let mut first_rank = 0;
        for (conflicts, slot) in self.histogram.iter_mut().enumerate() {
            let count = std::mem::replace(slot, first_rank);
            if count > 0 {
                self.levels.push(Level { conflicts: conflicts as u16, first_rank, count });
            }
            first_rank += count;
        }
        ranking
    }
}

#[cfg(test)]
impl Population {
    /// Boards of one gene each, with as many conflicts as that gene's value, not yet ranked.
    pub fn of(conflicts: &[u8]) -> Population {
        let padded = |gene: u8| u128::from(gene).to_le_bytes();
        let mut population = Population::new(conflicts.len(), 1, 255);
        conflicts.iter().for_each(|&count| population.push(&padded(count), count.into()));
        population
    }

    pub fn without_elite(mut self) -> Population {
        self.rank_with_elite(&Population::of(&[]), 0, &mut Fuel::new(u64::MAX)).unwrap();
        self
    }
}

#[cfg(test)]
mod tests {
    use proptest::collection::vec;
    use proptest::prelude::*;

    use super::*;
    use crate::testing::seeded;

    proptest! {
        #![proptest_config(seeded(300))]

        #[test]
        fn the_best_parents_replace_the_worst_children(
            mut old in vec(0..12u8, 30), mut new in vec(0..12u8, 30), elites in 0..=30usize,
        ) {
            let (parents, mut children) = (Population::of(&old).without_elite(), Population::of(&new));
            while children.rank_with_elite(&parents, elites, &mut Fuel::new(9)).is_none() {}
            old.sort_unstable();
            new.sort_unstable();
            let mut expected = [&new[..30 - elites], &old[..elites]].concat();
            expected.sort_unstable();
            prop_assert_eq!((0..30).map(|rank| children.ranked(rank)[0]).collect::<Vec<_>>(), &*expected);
            let mean = expected.iter().map(|&count| f32::from(count)).sum::<f32>() / 30.0;
            prop_assert_eq!(children.spread(), (expected[0].into(), mean, expected[29].into()));
        }
    }

    #[test]
    fn diversity_is_the_share_of_genes_unlike_the_best() {
        assert_eq!(Population::of(&[3, 3, 3]).without_elite().diversity(), 0.0);
        assert_eq!(Population::of(&[3, 3, 4, 5, 6]).without_elite().diversity(), 0.75);
    }
}
