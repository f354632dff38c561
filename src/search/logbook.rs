//! What a run had spent by each of its steps: evaluations and time.

use super::{Fuel, Landmark, Run, Status};

/// Reads milliseconds. The core has no clock, so the front end lends one. It affects no run.
pub type Clock<'a> = &'a dyn Fn() -> f64;

/// Each entry comes one step and this fraction of the steps so far after the one before, so a
/// trillion steps make fewer than 1,600.
const SPACING: u64 = 64;

/// A measure of how much a run has done.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Effort {
    /// Its steps.
    Steps,
    /// The boards, moves or values that it has looked at.
    Evaluations,
    /// Seconds of search, without the waits and the drawing in between.
    Time,
}

/// A run at one step.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Entry {
    step: u64,
    evaluations: u64,
    seconds: f64,
    /// The cells that were blank or in conflict.
    pub unsettled: usize,
}

impl Entry {
    /// What had been spent.
    pub fn spent(&self, effort: Effort) -> f64 {
        match effort {
            Effort::Steps => self.step as f64,
            Effort::Evaluations => self.evaluations as f64,
            Effort::Time => self.seconds,
        }
    }
}

/// Entries for one run, written the first time that it reaches each step.
#[derive(Clone, Debug, Default)]
pub struct Logbook {
    entries: Vec<Entry>,
    /// The farthest that the run has been. Its `unsettled` is that of the last entry.
    tip: Entry,
}

impl Logbook {
    /// Like [`Run::advance_to`], but it may stop early to write an entry.
    pub(super) fn advance(
        &mut self,
        run: &mut Run,
        step: u64,
        landmark: Option<Landmark>,
        fuel: &mut Fuel,
        clock: Clock,
    ) -> bool {
        if !self.entries.is_empty() && run.is_short_of(self.tip.step) {
            return run.advance_to(step.min(self.tip.step), landmark, fuel);
        }
        let due = self.entries.last().map_or(0, |entry| entry.step + 1 + entry.step / SPACING);
        let started = clock();
        let has_arrived = run.advance_to(step.min(due), landmark, fuel);
        self.tip.seconds += (clock() - started) / 1000.0;
        let counters = run.counters();
        let evaluations = counters.iter().find(|(key, _)| matches!(*key, "evaluations" | "tried"));
        (self.tip.step, self.tip.evaluations) =
            (run.steps(), evaluations.map_or(0, |count| count.1));
        if !run.is_short_of(due) {
            fuel.burn(200 + 8 * self.write(run));
        }
        has_arrived
    }

    /// Ends a run whose budget is spent.
    pub(super) fn give_up(&mut self, run: &mut Run) {
        if run.status() == Status::Running {
            run.give_up();
            self.write(run);
        }
    }

    /// Returns the number of cells looked at.
    fn write(&mut self, run: &Run) -> usize {
        let grid = run.grid();
        self.tip.unsettled = grid.unsettled_count();
        self.entries.push(self.tip);
        grid.values().len()
    }

    /// The entries in order.
    pub fn entries(&self) -> &[Entry] {
        &self.entries
    }

    /// What the run had spent at its farthest.
    pub fn spent(&self, effort: Effort) -> f64 {
        self.tip.spent(effort)
    }

    /// Converts an amount of one effort to another. Between two entries it is an estimate.
    pub fn convert(&self, amount: f64, from: Effort, to: Effort) -> f64 {
        if from == to {
            return amount.min(self.spent(to));
        }
        let place = self.entries.partition_point(|entry| entry.spent(from) < amount);
        let after = self.entries.get(place).unwrap_or(&self.tip);
        let before = self.entries[..place].last().filter(|_| after.spent(from) > amount);
        let Some(before) = before else { return after.spent(to) };
        let share = (amount - before.spent(from)) / (after.spent(from) - before.spent(from));
        before.spent(to) + share * (after.spent(to) - before.spent(to))
    }
}
