//! One run of an experiment, from its start to what is kept of it.

use super::{Plan, Spot};
use crate::search::{Run, Settings, Status};

/// The most counters that an algorithm has.
pub(super) const COUNTERS: usize = 4;
/// The work between two looks at the clock: about a millisecond.
const SLICE: u64 = 100_000;

/// How a run ended.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Trial {
    /// Anything but running.
    pub status: Status,
    /// The steps completed.
    pub steps: u64,
    /// The time taken, setting up included.
    pub nanoseconds: u64,
    /// The algorithm's counters in the order it declares them, and then zeros.
    pub counters: [u64; COUNTERS],
    /// The fewest conflicts of any board, if the algorithm works on full boards and made one.
    pub conflicts: Option<u16>,
}

/// The steps at which a trace notes the fewest conflicts so far: 0, 1, 2, 3, 4, 6, 8, 12 and so on.
pub(super) fn checkpoint(number: usize) -> u64 {
    match number {
        0 | 1 => number as u64,
        2..126 => (2 + number as u64 % 2) << (number / 2 - 1),
        _ => u64::MAX,
    }
}

fn fewest_conflicts(run: &Run) -> Option<u16> {
    run.sample()?;
    run.counters().into_iter().find(|&(key, _)| key == "best").map(|(_, best)| best as u16)
}

impl Plan {
    /// Runs a trial, and returns it with its trace if it keeps one. `clock` is in seconds.
    pub fn run(&self, spot: Spot, clock: &dyn Fn() -> f64) -> Result<(Trial, Vec<u16>), String> {
        let (puzzle, settings) =
            (&self.subjects[spot.subject].puzzle, &self.arms[spot.arm].settings);
        let is_traced = ((spot.place - self.first) as usize) < self.traced();
        let (started, most_steps) = (clock(), self.budget.steps.unwrap_or(u64::MAX));
        let mut run = Run::new(puzzle, settings, self.seed_of(spot)).map_err(|e| e.to_string())?;
        let (mut trace, mut passed) = (Vec::new(), 0);
        while run.status() == Status::Running {
            let next = if is_traced { checkpoint(passed) } else { u64::MAX };
            run.advance_within(next.min(most_steps) - run.steps(), SLICE);
            // At step 0 a run may still be filling its first boards.
            let has_board = run.sample().is_some();
            if has_board && run.steps() == next {
                trace.extend(fewest_conflicts(&run));
                passed += 1;
            }
            let is_late = self.budget.seconds.is_some_and(|seconds| clock() - started >= seconds);
            if is_late || (has_board && run.steps() == most_steps) {
                run.give_up();
            }
        }
        let nanoseconds = ((clock() - started) * 1e9 + 0.5) as u64;
        let mut counters = [0; COUNTERS];
        counters.iter_mut().zip(run.counters()).for_each(|(slot, (_, count))| *slot = count);
        let (status, steps, conflicts) = (run.status(), run.steps(), fewest_conflicts(&run));
        Ok((Trial { status, steps, nanoseconds, counters, conflicts }, trace))
    }

    /// The settings that replay a trial. If the budget ended it, they end it at the same step.
    pub fn replay(&self, spot: Spot, trial: &Trial) -> Settings {
        let mut settings = self.arms[spot.arm].settings.clone();
        let was_late = self.budget.seconds.is_some_and(|s| trial.seconds() + 1e-6 >= s);
        if trial.status == Status::GaveUp && (was_late || self.budget.steps == Some(trial.steps)) {
            let limit = settings.origin().algorithm.step_limit;
            // No limit can say 0 steps, and such a run opens where it ended anyway.
            _ = settings.set(limit.key, &trial.steps.to_string());
        }
        settings
    }
}

impl Trial {
    /// The time taken.
    pub fn seconds(&self) -> f64 {
        self.nanoseconds as f64 / 1e9
    }

    pub(super) fn is_solved(&self) -> bool {
        self.status == Status::Solved
    }
}
