//! Who becomes a parent.
//!
//! Every method here gives boards with equal conflicts equal chances. So each is just a weight for
//! each level of the population, worked out once a generation, and a draw takes constant time.

use super::population::{Level, Population};
use crate::random::{Random, scale};
use crate::search::{Fuel, choices};

choices! {
    pub(super) enum Method {
        /// In proportion to 1 / conflicts.
        Proportionate = "proportionate",
        /// The best of some different boards drawn at random.
        Tournament = "tournament",
        /// In proportion to exp((best - conflicts) / temperature).
        Boltzmann = "boltzmann",
        /// In proportion to the place from the bottom; equal boards share their places.
        Rank = "rank",
        /// The weights of proportionate selection, read off by evenly spaced pointers, so that each
        /// board is a parent as often as its weight says, to within one.
        StochasticUniversal = "stochastic-universal",
    }
}

/// Entries in the table that tells a draw where to start looking for its level.
const GUIDES: usize = 256;

#[derive(Clone)]
pub(super) struct Selection {
    method: Method,
    tournament_size: usize,
    temperature: f64,
    cooling: f64,
    /// For each level, the chance that a draw lands on it or a better one.
    cumulative: Vec<f64>,
    guides: [u16; GUIDES],
    /// Stochastic universal sampling: where the first pointer stands, and the ranks still to draw.
    offset: f64,
    pool: Vec<u32>,
}

impl Selection {
    pub fn new(
        method: Method,
        tournament_size: usize,
        temperature: f64,
        cooling: f64,
    ) -> Selection {
        let (cumulative, pool) = (Vec::new(), Vec::new());
        Selection {
            method,
            tournament_size,
            temperature,
            cooling,
            cumulative,
            guides: [0; GUIDES],
            offset: 0.0,
            pool,
        }
    }

    /// Gets ready to draw one generation's parents from a ranked population with no solution in it.
    pub fn weigh(&mut self, parents: &Population, random: &mut Random) {
        self.cumulative.clear();
        let mut total = 0.0;
        for level in parents.levels() {
            total += self.weight(level, parents);
            self.cumulative.push(total);
        }
        self.cumulative.iter_mut().for_each(|chance| *chance /= total);
        let mut level = 0;
        for (place, guide) in self.guides.iter_mut().enumerate() {
            while self.cumulative[level] <= place as f64 / GUIDES as f64 {
                level += 1;
            }
            *guide = level as u16;
        }
        self.temperature = (self.temperature * self.cooling).clamp(1e-9, 1e9);
        self.offset = random.fraction();
        self.pool.clear();
    }

    /// The weight of all the boards of a level together.
    fn weight(&self, level: &Level, parents: &Population) -> f64 {
        let (count, size) = (f64::from(level.count), parents.size() as f64);
        // The boards that are no better than this level's.
        let rest = size - f64::from(level.first_rank);
        match self.method {
            Method::Proportionate | Method::StochasticUniversal => {
                count / f64::from(level.conflicts)
            }
            Method::Boltzmann => {
                let behind = f64::from(level.conflicts - parents.best_conflicts());
                count * libm::exp(-behind / self.temperature)
            }
            Method::Rank => count * (rest - (count - 1.0) / 2.0),
            Method::Tournament => {
                // The level wins if all contestants are among `rest`, but not all below the level.
                let contestants = self.tournament_size as f64;
                let log_ways = |boards: f64| {
                    libm::lgamma(boards + 1.0) - libm::lgamma(boards - contestants + 1.0)
                };
                let all_among = |boards: f64| match boards >= contestants {
                    true => libm::exp(log_ways(boards) - log_ways(size)),
                    false => 0.0,
                };
                (all_among(rest) - all_among(rest - count)).max(0.0)
            }
        }
    }

    /// Reads off the pointers of stochastic universal sampling; other methods have nothing to do.
    /// Returns `None` if the fuel ran out first.
    pub fn fill_pool(&mut self, parents: &Population, fuel: &mut Fuel) -> Option<()> {
        if self.method != Method::StochasticUniversal {
            return Some(());
        }
        let pointers = parents.size().next_multiple_of(2);
        self.pool.reserve_exact(pointers - self.pool.len());
        while self.pool.len() < pointers {
            if fuel.is_empty() {
                return None;
            }
            fuel.burn(6);
            let position = (self.pool.len() as f64 + self.offset) / pointers as f64;
            let index = self.level_at(position);
            let Level { first_rank, count, .. } = parents.levels()[index];
            let start = index.checked_sub(1).map_or(0.0, |before| self.cumulative[before]);
            let within = (position - start) / (self.cumulative[index] - start) * f64::from(count);
            self.pool.push(first_rank + (within as u32).min(count - 1));
        }
        Some(())
    }

    /// The rank of the next parent.
    #[inline]
    pub fn draw(&mut self, parents: &Population, random: &mut Random) -> usize {
        if self.method == Method::StochasticUniversal {
            return self.pool.swap_remove(random.below(self.pool.len())) as usize;
        }
        let bits = random.bits();
        let position = f64::from((bits >> 32) as u32) / (1u64 << 32) as f64;
        let level = parents.levels()[self.level_at(position)];
        level.first_rank as usize + scale(bits as u32, level.count as usize)
    }

    #[inline]
    fn level_at(&self, position: f64) -> usize {
        let mut level =
            usize::from(self.guides[((position * GUIDES as f64) as usize).min(GUIDES - 1)]);
        while self.cumulative[level] <= position && level + 1 < self.cumulative.len() {
            level += 1;
        }
        level
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::assert_frequency;

    const CONFLICTS: [u8; 6] = [1, 2, 2, 4, 5, 8];
    const GENERATIONS: usize = 10_000;

    /// How often each rank is drawn in one generation.
    fn draw_generation(selection: &mut Selection, random: &mut Random) -> [usize; 6] {
        let parents = Population::of(&CONFLICTS).without_elite();
        selection.weigh(&parents, random);
        selection.fill_pool(&parents, &mut Fuel::new(u64::MAX)).unwrap();
        let mut draws = [0; 6];
        (0..6).for_each(|_| draws[selection.draw(&parents, random)] += 1);
        draws
    }

    #[track_caller]
    fn assert_weights(mut selection: Selection, weights: [f64; 6]) {
        let mut random = Random::new(1);
        let all: Vec<_> =
            (0..GENERATIONS).map(|_| draw_generation(&mut selection, &mut random)).collect();
        for (rank, weight) in weights.iter().enumerate() {
            let hits = all.iter().map(|draws| draws[rank]).sum();
            assert_frequency(hits, 6 * GENERATIONS, weight / weights.iter().sum::<f64>());
        }
    }

    fn plain(method: Method) -> Selection {
        Selection::new(method, 2, 2.0, 1.0)
    }

    fn inverse() -> [f64; 6] {
        CONFLICTS.map(|conflicts| 1.0 / f64::from(conflicts))
    }

    #[test]
    fn frequencies_match_the_weights() {
        assert_weights(plain(Method::Proportionate), inverse());
        assert_weights(plain(Method::StochasticUniversal), inverse());
        assert_weights(plain(Method::Rank), [6.0, 4.5, 4.5, 3.0, 2.0, 1.0]);
        let boltzmann = CONFLICTS.map(|conflicts| ((1.0 - f64::from(conflicts)) / 2.0).exp());
        assert_weights(plain(Method::Boltzmann), boltzmann);
    }

    #[test]
    fn a_tournament_is_won_as_often_as_listing_every_one_shows() {
        for size in 1..=6 {
            let mut wins = [0.0; 6];
            for contestants in (0u32..64).filter(|set| set.count_ones() == size) {
                wins[contestants.trailing_zeros() as usize] += 1.0;
            }
            let tied = (wins[1] + wins[2]) / 2.0;
            (wins[1], wins[2]) = (tied, tied);
            assert_weights(Selection::new(Method::Tournament, size as usize, 1.0, 1.0), wins);
        }
    }

    #[test]
    fn universal_sampling_is_within_one_of_the_weight_every_time() {
        let (mut selection, mut random) = (plain(Method::StochasticUniversal), Random::new(1));
        let total: f64 = inverse().iter().sum();
        for _ in 0..200 {
            let draws = draw_generation(&mut selection, &mut random);
            let mut errors =
                draws.iter().zip(inverse()).map(|(&n, weight)| n as f64 - 6.0 * weight / total);
            assert!(errors.all(|error| error.abs() < 1.0), "{draws:?}");
        }
    }

    #[test]
    fn boltzmann_cools_until_only_the_best_is_drawn() {
        let (mut selection, mut random) =
            (Selection::new(Method::Boltzmann, 2, 100.0, 0.5), Random::new(1));
        let best: Vec<_> =
            (0..2000).map(|_| draw_generation(&mut selection, &mut random)[0]).collect();
        assert!(best[..3].iter().sum::<usize>() < 9);
        assert!(best[20..].iter().all(|&draws| draws == 6));
    }
}
