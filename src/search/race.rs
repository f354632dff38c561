//! Several runs on one puzzle, kept level in steps or in time.

use std::ops::RangeInclusive;

use super::{Clock, Effort, Fuel, Logbook, Run, SettingError, Settings, Status};
use crate::board::Puzzle;

/// What every racer gets the same of.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Equal {
    /// Steps, up to this many.
    Steps(u64),
    /// Time spent searching, up to this many seconds.
    Seconds(u64),
}

impl Equal {
    /// The terms of a race of equal steps, unless the user says otherwise.
    pub const USUAL_STEPS: Equal = Equal::Steps(100_000);
    /// Those of a race of equal time.
    pub const USUAL_SECONDS: Equal = Equal::Seconds(2);

    /// The same effort with another limit.
    #[must_use]
    pub fn with_limit(mut self, new: u64) -> Equal {
        let (Equal::Steps(limit) | Equal::Seconds(limit)) = &mut self;
        *limit = new;
        self
    }

    /// The effort that is kept level.
    pub fn effort(self) -> Effort {
        match self {
            Equal::Steps(_) => Effort::Steps,
            Equal::Seconds(_) => Effort::Time,
        }
    }

    /// How much of it a racer gets.
    pub fn limit(self) -> u64 {
        let (Equal::Steps(limit) | Equal::Seconds(limit)) = self;
        limit
    }
}

/// Who races, and on what terms.
#[derive(Clone, Debug, PartialEq)]
pub struct Entrants {
    /// Each racer's algorithm.
    pub racers: Vec<Settings>,
    /// The terms.
    pub equal: Equal,
}

impl Entrants {
    /// How many may race.
    pub const COUNT: RangeInclusive<usize> = 2..=6;
}

/// One run of a race.
pub struct Racer {
    /// The run, which is just what it would be alone with the same seed.
    pub run: Run,
    /// What it has spent.
    pub logbook: Logbook,
}

/// A race under way.
pub struct Race {
    racers: Vec<Racer>,
    equal: Equal,
}

impl Race {
    /// A race at its start. It fails as [`Run::new`] does.
    pub fn new(puzzle: &Puzzle, entrants: &Entrants, seed: u64) -> Result<Race, SettingError> {
        let racer = |settings| {
            Ok(Racer { run: Run::new(puzzle, settings, seed)?, logbook: Logbook::default() })
        };
        Ok(Race {
            racers: entrants.racers.iter().map(racer).collect::<Result<_, _>>()?,
            equal: entrants.equal,
        })
    }

    /// The racers in the order entered.
    pub fn racers(&self) -> &[Racer] {
        &self.racers
    }

    /// Whether every run has ended.
    pub fn is_over(&self) -> bool {
        self.racers.iter().all(|racer| racer.run.status() != Status::Running)
    }

    /// The steps that every racer still going has taken or, at the end, the most that any took.
    pub fn steps(&self) -> u64 {
        let runs = self.racers.iter().map(|racer| &racer.run);
        let going = runs.clone().filter(|run| run.status() == Status::Running);
        going.map(Run::steps).min().or(runs.map(Run::steps).max()).unwrap_or(0)
    }

    /// A racer's place, from 1, among those that have settled the puzzle. Equals share one.
    pub fn place(&self, racer: &Racer) -> Option<usize> {
        let result = |racer: &Racer| {
            let is_settled = matches!(racer.run.status(), Status::Solved | Status::NoSolution);
            is_settled.then(|| racer.logbook.spent(self.equal.effort()))
        };
        let own = result(racer)?;
        Some(1 + self.racers.iter().filter_map(result).filter(|&other| other < own).count())
    }

    /// Spends about `work` units on bringing every racer to a step, always on the one that has had
    /// the least. Returns whether there is more to do.
    pub fn advance(&mut self, step: u64, work: u64, clock: Clock) -> bool {
        let (effort, limit, mut fuel) = (self.equal.effort(), self.equal.limit(), Fuel::new(work));
        let step = if effort == Effort::Steps { step.min(limit) } else { step };
        loop {
            let waiting = self.racers.iter_mut().filter(|racer| racer.run.is_short_of(step));
            let last =
                waiting.min_by(|a, b| a.logbook.spent(effort).total_cmp(&b.logbook.spent(effort)));
            let Some(Racer { run, logbook }) = last else { return false };
            if fuel.is_empty() {
                return true;
            }
            logbook.advance(run, step, None, &mut fuel, clock);
            if logbook.spent(effort) >= limit as f64 {
                logbook.give_up(run);
            }
        }
    }
}

#[cfg(test)]
mod tests {
    use std::cell::Cell;

    use super::*;
    use crate::testing::{hard_puzzle, settings};

    const PRESETS: [&str; 5] =
        ["mrv-lcv", "backtracking", "annealing-classic", "beam", "genetic-classic"];

    fn race(equal: Equal) -> Race {
        Race::new(&hard_puzzle(), &Entrants { racers: PRESETS.map(settings).into(), equal }, 7)
            .unwrap()
    }

    #[test]
    fn a_race_gives_the_results_of_single_runs() {
        let mut race = race(Equal::Steps(1800));
        while race.advance(40, 300, &|| 0.0) {}
        assert!(race.racers().iter().all(|racer| racer.run.steps() == 40));
        while race.advance(u64::MAX, 3000, &|| 0.0) {}
        assert!(race.is_over());
        for (preset, Racer { run, logbook }) in PRESETS.into_iter().zip(race.racers()) {
            let mut alone = Run::new(&hard_puzzle(), &settings(preset), 7).unwrap();
            alone.advance(1800);
            alone.give_up();
            let result = |run: &Run| (run.status(), run.steps(), run.counters(), run.grid());
            assert_eq!(result(run), result(&alone), "{preset}");
            assert_eq!(
                logbook.entries().last().unwrap().unsettled == 0,
                run.status() == Status::Solved
            );
        }
        let places: Vec<_> = race.racers().iter().map(|racer| race.place(racer)).collect();
        assert_eq!(places, [Some(1), None, None, None, None]);
    }

    #[test]
    fn equal_time_keeps_the_racers_level_and_ends_at_the_limit() {
        let (mut race, time) = (race(Equal::Seconds(1)), Cell::new(0.0));
        while race.advance(u64::MAX, 500, &|| time.replace(time.get() + 15.625)) {
            let spent = race.racers().iter().map(|racer| racer.logbook.spent(Effort::Time));
            assert!(spent.clone().fold(0.0, f64::max) - spent.fold(9.0, f64::min) <= 0.015_625);
        }
        assert!(race.racers().iter().all(|racer| racer.run.status() == Status::GaveUp
            && racer.logbook.spent(Effort::Time) == 1.0));
    }
}
