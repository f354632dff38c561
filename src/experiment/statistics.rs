//! The statistics, on plain numbers. `tests/fixtures/scipy_values.py` works out the same with SciPy.

/// The normal quantile of a two-sided 95% interval.
const Z: f64 = 1.959_963_984_540_054;
/// A difference with a larger p-value than this may be chance.
pub(super) const SIGNIFICANT: f64 = 0.05;

/// Some of a number of runs.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Share {
    /// The runs in which it happened.
    pub hits: u64,
    /// The runs in all.
    pub runs: u64,
}

impl Share {
    /// The rate, or 0 with no runs.
    pub fn rate(self) -> f64 {
        self.hits as f64 / self.runs.max(1) as f64
    }

    /// Wilson's 95% interval, which stays honest with few runs and at 0% and 100%.
    pub fn interval(self) -> (f64, f64) {
        let (hits, runs) = (self.hits as f64, self.runs as f64);
        let centre = hits + Z * Z / 2.0;
        let reach = Z * (self.rate() * (runs - hits) + Z * Z / 4.0).sqrt();
        let end = |sign: f64| (centre + sign * reach) / (runs + Z * Z);
        (if self.hits == 0 { 0.0 } else { end(-1.0) }, if hits == runs { 1.0 } else { end(1.0) })
    }

    /// The two-sided p-value of Fisher's exact test that both have the same rate.
    pub(super) fn fisher(self, other: Share) -> f64 {
        let log_factorial = |n: u64| libm::lgamma(n as f64 + 1.0);
        let log_choose = |n, k| log_factorial(n) - log_factorial(k) - log_factorial(n - k);
        let hits = self.hits + other.hits;
        let chance = |ours| {
            let ways = log_choose(self.runs, ours) + log_choose(other.runs, hits - ours);
            libm::exp(ways - log_choose(self.runs + other.runs, hits))
        };
        let observed = chance(self.hits) * (1.0 + 1e-7);
        let splits = hits.saturating_sub(other.runs)..=hits.min(self.runs);
        splits.map(chance).filter(|&chance| chance <= observed).sum::<f64>().min(1.0)
    }
}

/// A figure that runs which gave up may leave open.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Estimate {
    /// The figure, or a lower bound of it.
    pub value: f64,
    /// Whether it is only a bound.
    pub is_bound: bool,
}

/// The value at a position among sorted values, interpolated as in NumPy, R and spreadsheets.
fn value_at(values: &mut [u64], position: f64) -> f64 {
    let (_, &mut below, above) = values.select_nth_unstable(position as usize);
    let next = if position.fract() > 0.0 { above.iter().min() } else { None };
    below as f64 + position.fract() * next.map_or(0, |next| next - below) as f64
}

/// The quartiles of some runs, of which the `censored` ones gave up at these values.
///
/// A censored run ranks after every finished one. A quartile that falls among them is not known,
/// and what was spent bounds it from below, as does the quartile before.
pub(super) fn quartiles(mut finished: Vec<u64>, censored: &[u64]) -> Option<[Estimate; 3]> {
    let (known, last) = (finished.len(), (finished.len() + censored.len()).checked_sub(1)?);
    let mut value = 0.0;
    Some([0.25, 0.5, 0.75].map(|share| {
        let position = share * last as f64;
        let is_bound = position.ceil() as usize >= known;
        if is_bound && finished.len() == known {
            finished.extend(censored);
        }
        value = value_at(&mut finished, position).max(value);
        Estimate { value, is_bound }
    }))
}

/// Mann and Whitney's rank test, summed over strata with van Elteren's weights.
#[derive(Default)]
pub(super) struct RankTest {
    /// The weighted pairs in which the first sample is lower, less half of all pairs.
    lead: f64,
    variance: f64,
    pairs: f64,
}

impl RankTest {
    /// Adds two samples that are to be compared with each other.
    pub fn add(&mut self, first: &[u64], second: &[u64]) {
        let mut all = [first, second].concat();
        all.sort_unstable();
        let (ours, count) = (first.len() as f64, all.len() as f64);
        let pairs = ours * second.len() as f64;
        if pairs == 0.0 {
            return;
        }
        let rank = |value: &u64| {
            (all.partition_point(|x| x < value) + all.partition_point(|x| x <= value) + 1) as f64
                / 2.0
        };
        let ranks: f64 = first.iter().map(rank).sum();
        let tied = all.chunk_by(|a, b| a == b).map(|tie| tie.len() as f64);
        let ties: f64 = tied.map(|size| size * size * size - size).sum();
        let weight = 1.0 / (count + 1.0);
        self.lead += weight * (ours * (count + 1.0) / 2.0 - ranks);
        self.variance +=
            weight * weight * pairs / 12.0 * (count + 1.0 - ties / (count * (count - 1.0)));
        self.pairs += weight * pairs;
    }

    /// How often a run of the first sample is lower than one of the second, a tie counting half.
    pub fn wins(&self) -> Option<f64> {
        (self.pairs > 0.0).then(|| 0.5 + self.lead / self.pairs)
    }

    /// The two-sided p-value, by the normal approximation.
    pub fn p_value(&self) -> f64 {
        if self.variance > 0.0 {
            libm::erfc(self.lead.abs() / (2.0 * self.variance).sqrt())
        } else {
            1.0
        }
    }
}

/// The rank of each value from 1 for the lowest. Equal values share the mean of theirs.
pub(super) fn ranks(values: &[f64]) -> Vec<f64> {
    let rank = |value: &f64| {
        let below = values.iter().filter(|other| *other < value).count();
        (2 * below + values.iter().filter(|other| *other == value).count() + 1) as f64 / 2.0
    };
    values.iter().map(rank).collect()
}

/// Spearman's rank correlation, unless one side is all ties.
pub(super) fn spearman(first: &[f64], second: &[f64]) -> Option<f64> {
    let (first, second, middle) = (ranks(first), ranks(second), (first.len() + 1) as f64 / 2.0);
    let product = |a: &[f64], b: &[f64]| -> f64 {
        a.iter().zip(b).map(|(a, b)| (a - middle) * (b - middle)).sum()
    };
    let spread = product(&first, &first) * product(&second, &second);
    (spread > 0.0).then(|| product(&first, &second) / spread.sqrt())
}

/// The places of some keys from the lowest up, equal keys in their own order. There are never many.
pub(super) fn order(keys: &[[f64; 3]]) -> Vec<usize> {
    let mut order: Vec<usize> = Vec::new();
    for (place, key) in keys.iter().enumerate() {
        order.insert(order.partition_point(|&other| keys[other] <= *key), place);
    }
    order
}

#[cfg(test)]
mod tests {
    use proptest::collection::vec;
    use proptest::prelude::*;
    use serde_json::Value;

    use super::*;
    use crate::testing::seeded;

    fn cases(name: &str) -> Vec<Value> {
        let all: Value =
            serde_json::from_str(include_str!("../../tests/fixtures/scipy_values.json")).unwrap();
        let cases = all[name].as_array().unwrap().clone();
        assert!(cases.len() >= 5);
        cases
    }

    fn whole(list: &Value) -> Vec<u64> {
        list.as_array().unwrap().iter().map(|value| value.as_u64().unwrap()).collect()
    }

    fn share(pair: &Value) -> Share {
        Share { hits: whole(pair)[0], runs: whole(pair)[1] }
    }

    #[track_caller]
    fn assert_close(found: f64, expected: &Value) {
        let expected = expected.as_f64().unwrap();
        assert!(
            (found - expected).abs() <= 1e-9 * expected.abs() + 1e-15,
            "{found} is not {expected}"
        );
    }

    #[test]
    fn wilson_intervals_match_scipy() {
        for case in cases("wilson") {
            let (low, high) = share(&case["share"]).interval();
            assert_close(low, &case["low"]);
            assert_close(high, &case["high"]);
        }
    }

    #[test]
    fn fisher_tests_match_scipy() {
        for case in cases("fisher") {
            assert_close(share(&case["first"]).fisher(share(&case["second"])), &case["p"]);
        }
    }

    #[test]
    fn censored_quartiles_match_numpy() {
        for case in cases("quartiles") {
            let found = quartiles(whole(&case["finished"]), &whole(&case["censored"])).unwrap();
            for (place, estimate) in found.into_iter().enumerate() {
                assert_close(estimate.value, &case["values"][place]);
                assert_eq!(estimate.is_bound, case["bounds"][place], "{case}");
            }
        }
        assert_eq!(quartiles(Vec::new(), &[]), None);
    }

    #[test]
    fn rank_tests_match_scipy() {
        for case in cases("ranks") {
            let mut test = RankTest::default();
            for stratum in case["strata"].as_array().unwrap() {
                test.add(&whole(&stratum[0]), &whole(&stratum[1]));
            }
            assert_close(test.wins().unwrap(), &case["wins"]);
            assert_close(test.p_value(), &case["p"]);
        }
    }

    #[test]
    fn rank_correlations_match_scipy() {
        for case in cases("spearman") {
            let real = |key: &str| whole(&case[key]).iter().map(|&n| n as f64).collect::<Vec<_>>();
            assert_close(spearman(&real("first"), &real("second")).unwrap(), &case["rho"]);
        }
        assert_eq!(spearman(&[1.0, 2.0], &[3.0, 3.0]), None);
    }

    proptest! {
        #![proptest_config(seeded(300))]

        #[test]
        fn a_smaller_budget_never_contradicts_a_quartile(lengths in vec(0..1000u64, 1..40), budget in 0..1000u64) {
            let finished: Vec<_> = lengths.iter().copied().filter(|&length| length <= budget).collect();
            let censored = vec![budget; lengths.len() - finished.len()];
            let (seen, truth) = (quartiles(finished, &censored).unwrap(), quartiles(lengths, &[]).unwrap());
            for (seen, truth) in seen.into_iter().zip(truth) {
                let is_true = if seen.is_bound { seen.value < truth.value } else { seen == truth };
                prop_assert!(is_true, "{seen:?} against {truth:?}");
            }
        }
    }
}
