//! Some trials of one algorithm, and what can be said of them.

use super::statistics::{Estimate, RankTest, Share, quartiles};
use super::{Round, Trial};
use crate::search::{Algorithm, Status};

/// Something that is known of every trial.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Measure {
    /// Its steps.
    Steps,
    /// Its time, in nanoseconds.
    Time,
    /// The boards it evaluated, or for backtracking the values it tried. Unlike a step, this costs
    /// about the same under any settings, and unlike time it is the same on every machine.
    Evaluations,
    /// One of its counters.
    Counter(&'static str),
    /// The fewest conflicts it reached. This alone is not an effort, so it is never censored.
    Conflicts,
}

impl Measure {
    /// Its name at the head of a column or an axis.
    pub fn label(self) -> String {
        match self {
            Measure::Steps => "Steps".into(),
            Measure::Time => "Time".into(),
            Measure::Evaluations => "Evaluations".into(),
            Measure::Counter("tried") => "Values tried".into(),
            Measure::Counter(key) => key[..1].to_ascii_uppercase() + &key[1..],
            Measure::Conflicts => "Final conflicts".into(),
        }
    }
}

/// The trials that are done of some arms on some puzzles.
pub struct Cohort<'a> {
    algorithm: &'static Algorithm,
    pub(super) trials: Vec<&'a Trial>,
}

impl Round {
    /// The trials of these arms, which share an algorithm, on these puzzles.
    pub(super) fn cohort(&self, arms: &[usize], subjects: &[usize]) -> Cohort<'_> {
        let (plan, mut trials) = (self.plan(), Vec::new());
        for &subject in subjects {
            for run in 0..plan.runs_on(subject) {
                trials.extend(
                    arms.iter().filter_map(|&arm| self.trial(plan.spot_of(subject, arm, run))),
                );
            }
        }
        let algorithm = plan.arms[arms.first().map_or(0, |&arm| arm)].settings.origin().algorithm;
        Cohort { algorithm, trials }
    }

    pub(super) fn all_subjects(&self) -> Vec<usize> {
        (0..self.plan().subjects.len()).collect()
    }

    /// The trials of each arm.
    pub fn cohorts(&self) -> Vec<Cohort<'_>> {
        let subjects = self.all_subjects();
        (0..self.plan().arms.len()).map(|arm| self.cohort(&[arm], &subjects)).collect()
    }

    /// Whether one arm needs less than another, comparing runs on the same puzzle only.
    pub(super) fn contest(
        &self,
        arms: [usize; 2],
        subjects: &[usize],
        measure: Measure,
    ) -> RankTest {
        let mut test = RankTest::default();
        for &subject in subjects {
            let [first, second] = arms.map(|arm| self.cohort(&[arm], &[subject]).ranked(measure));
            test.add(&first, &second);
        }
        test
    }
}

impl Cohort<'_> {
    /// The share that was solved.
    pub fn success(&self) -> Share {
        Share { hits: self.count(Status::Solved), runs: self.trials.len() as u64 }
    }

    pub(super) fn count(&self, status: Status) -> u64 {
        self.trials.iter().filter(|trial| trial.status == status).count() as u64
    }

    /// The values of the finished runs, and those at which the others were censored.
    pub(super) fn values(&self, measure: Measure) -> (Vec<u64>, Vec<u64>) {
        let place_of = |key| self.algorithm.counters.iter().position(|counter| counter.key == key);
        let counter = match measure {
            Measure::Counter(key) => place_of(key),
            _ => place_of("evaluations").or(place_of("tried")),
        };
        let (mut finished, mut censored) = (Vec::with_capacity(self.trials.len()), Vec::new());
        for trial in &self.trials {
            let value = match measure {
                Measure::Steps => Some(trial.steps),
                Measure::Time => Some(trial.nanoseconds),
                Measure::Conflicts => trial.conflicts.map(u64::from),
                _ => counter.and_then(|place| trial.counters.get(place).copied()),
            };
            let is_final = trial.is_solved() || measure == Measure::Conflicts;
            if is_final { &mut finished } else { &mut censored }.extend(value);
        }
        (finished, censored)
    }

    /// The values for a rank test, in which the censored ones tie for last.
    pub(super) fn ranked(&self, measure: Measure) -> Vec<u64> {
        let (mut values, censored) = self.values(measure);
        values.resize(values.len() + censored.len(), u64::MAX);
        values
    }

    pub(super) fn quartiles(&self, measure: Measure) -> Option<[Estimate; 3]> {
        let (finished, censored) = self.values(measure);
        quartiles(finished, &censored)
    }

    /// The median, unless too few runs were solved for there to be one.
    pub fn median(&self, measure: Measure) -> Option<f64> {
        let [_, median, _] = self.quartiles(measure)?;
        (!median.is_bound).then_some(median.value)
    }

    /// The mean, which one censored run turns into a bound.
    pub(super) fn mean(&self, measure: Measure) -> Option<Estimate> {
        let (finished, censored) = self.values(measure);
        let (count, is_bound) = (finished.len() + censored.len(), !censored.is_empty());
        let sum: f64 = finished.iter().chain(&censored).map(|&value| value as f64).sum();
        (count > 0).then(|| Estimate { value: sum / count as f64, is_bound })
    }

    /// The time of all runs over the number solved: what a solution costs with restarts.
    pub(super) fn time_per_solution(&self) -> Option<f64> {
        let (mean, rate) = (self.mean(Measure::Time)?, self.success().rate());
        Some(if rate > 0.0 { mean.value / rate } else { f64::INFINITY })
    }
}
