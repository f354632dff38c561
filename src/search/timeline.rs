//! A run that can go back to any step: it keeps copies of itself, and replays from the nearest.

use super::{Clock, Effort, Fuel, History, Landmark, Logbook, Run};

/// The memory that the copies may take together.
const BUDGET: usize = 32 << 20;
const MOST_CHECKPOINTS: usize = 64;
/// A run too large for this many copies keeps none, and replays from its start.
const FEWEST_CHECKPOINTS: usize = 4;

/// A run with its past.
pub struct Timeline {
    run: Run,
    logbook: Logbook,
    /// The run at steps 0, `stride`, twice `stride` and so on.
    checkpoints: Vec<Run>,
    stride: u64,
    /// A copy from shortly before the last step sought, so that going back again is quick.
    nearby: Option<Run>,
    nearby_step: u64,
    /// The chart as it was before the run went back.
    farthest: Option<(u64, History)>,
}

impl Timeline {
    /// Takes a run that has not begun.
    pub fn new(run: Run) -> Timeline {
        Timeline {
            run,
            logbook: Logbook::default(),
            checkpoints: Vec::new(),
            stride: 1,
            nearby: None,
            nearby_step: 0,
            farthest: None,
        }
    }

    /// The run where it stands.
    pub fn run(&self) -> &Run {
        &self.run
    }

    /// What it spent to get there, and beyond.
    pub fn logbook(&self) -> &Logbook {
        &self.logbook
    }

    /// The last step that it has ever reached.
    pub fn last_step(&self) -> u64 {
        self.logbook.spent(Effort::Steps) as u64
    }

    /// The chart up to that step.
    pub fn history(&self) -> &History {
        let ahead = self.farthest.as_ref().filter(|(step, _)| self.run.is_short_of(*step));
        ahead.map_or(self.run.history(), |(_, history)| history)
    }

    /// Puts the run as close to a step as it can without passing it. [`Timeline::advance`] does
    /// the rest.
    pub fn jump_towards(&mut self, step: u64) {
        self.farthest = Some((self.last_step(), self.history().clone()));
        let spacing = if self.checkpoints.is_empty() { 1 } else { self.stride.isqrt() };
        self.nearby_step = step - step % spacing;
        let is_behind = |run: &Run| run.steps() + u64::from(run.is_mid_step()) <= step;
        let copies = self.checkpoints.iter().chain(&self.nearby).filter(|copy| is_behind(copy));
        match copies.max_by_key(|copy| copy.steps()) {
            Some(copy) if !is_behind(&self.run) || copy.steps() > self.run.steps() => {
                self.run = copy.clone();
            }
            None if !is_behind(&self.run) => self.run.restart(),
            _ => {}
        }
    }

    /// Spends about `work` units on the way to a step or, if that comes first, the next landmark.
    /// Returns whether there is more to do.
    pub fn advance(
        &mut self,
        step: u64,
        landmark: Option<Landmark>,
        work: u64,
        clock: Clock,
    ) -> bool {
        let mut fuel = Fuel::new(work);
        while self.run.is_short_of(step) {
            if fuel.is_empty() {
                return true;
            }
            let due = self.checkpoints.len() as u64 * self.stride;
            let stops = [due, self.nearby_step]
                .map(|stop| Some(stop).filter(|&stop| self.run.is_short_of(stop)));
            let stop = stops.into_iter().flatten().fold(step, u64::min);
            let has_arrived = self.logbook.advance(&mut self.run, stop, landmark, &mut fuel, clock);
            let [is_due, is_nearby] =
                stops.map(|stop| stop.is_some_and(|stop| !self.run.is_short_of(stop)));
            if is_due || is_nearby {
                self.keep_copy(is_due, &mut fuel);
            }
            if has_arrived {
                break;
            }
        }
        false
    }

    fn keep_copy(&mut self, is_checkpoint: bool, fuel: &mut Fuel) {
        let bytes = self.run.bytes();
        // A run that has ended may be short of the step that the copy would stand for.
        if bytes > BUDGET / FEWEST_CHECKPOINTS || !self.run.is_short_of(u64::MAX) {
            return;
        }
        fuel.burn(bytes / 8);
        if !is_checkpoint {
            self.nearby = Some(self.run.clone());
            return;
        }
        self.checkpoints.push(self.run.clone());
        // Room is left for the next checkpoint and for the nearby copy.
        while self.checkpoints.len() > MOST_CHECKPOINTS
            || self.bytes() + 2 * bytes > BUDGET && self.checkpoints.len() > 1
        {
            let mut is_kept = false;
            self.checkpoints.retain(|_| {
                is_kept = !is_kept;
                is_kept
            });
            self.stride *= 2;
        }
    }

    fn bytes(&self) -> usize {
        self.checkpoints.iter().map(Run::bytes).sum()
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::search::Event;
    use crate::testing::{hard_puzzle, settings};

    fn timeline(description: &str) -> Timeline {
        Timeline::new(Run::new(&hard_puzzle(), &settings(description), 1).unwrap())
    }

    fn reach(timeline: &mut Timeline, step: u64) {
        timeline.jump_towards(step);
        while timeline.advance(step, None, 50_000, &|| 0.0) {}
        assert_eq!(timeline.run.steps(), step);
    }

    #[test]
    fn copies_thin_out_and_stay_evenly_spaced() {
        let mut timeline = timeline("hill-climbing restarts=unlimited");
        reach(&mut timeline, 300_000);
        assert!((MOST_CHECKPOINTS / 2..=MOST_CHECKPOINTS).contains(&timeline.checkpoints.len()));
        assert!(
            (0..)
                .zip(&timeline.checkpoints)
                .all(|(place, copy)| copy.steps() == place * timeline.stride)
        );
        reach(&mut timeline, 200_000);
        timeline.jump_towards(199_999);
        assert!(199_999 - timeline.run.steps() < 100, "the second step back replays little");
        assert_eq!(timeline.history().buckets().last().unwrap().0 / 1024, 300_000 / 1024);
    }

    #[test]
    fn large_runs_keep_to_the_budget_and_still_go_back() {
        for (population, has_copies) in [(60_000, true), (150_000, false)] {
            let mut timeline = timeline(&format!("genetic population={population}"));
            reach(&mut timeline, 3);
            let expected = timeline.run.grid();
            reach(&mut timeline, 9);
            reach(&mut timeline, 3);
            assert_eq!(timeline.run.grid(), expected);
            assert!(timeline.bytes() + timeline.nearby.as_ref().map_or(0, Run::bytes) <= BUDGET);
            assert_eq!(timeline.checkpoints.is_empty(), !has_copies);
        }
    }

    #[test]
    fn a_landmark_stops_the_run_at_the_very_next_such_step() {
        let is_backtrack: fn(&Run, &Run) -> bool =
            |_, now| matches!(now.last_event(), Some(Event::TookBack { .. }));
        let cases = [
            ("forward-checking", Landmark::Backtrack, is_backtrack),
            ("hill-climbing", Landmark::Milestone, |before, now| {
                now.counters()[2] > before.counters()[2]
            }),
            ("beam", Landmark::NewBest, |before, now| now.counters()[2] < before.counters()[2]),
        ];
        for (preset, landmark, is_one) in cases {
            let mut timeline = timeline(preset);
            reach(&mut timeline, 0);
            let mut plain = timeline.run.clone();
            for _ in 0..5 {
                while timeline.advance(u64::MAX, Some(landmark), 100, &|| 0.0) {}
                while !is_one(&plain.clone(), (plain.advance(1), &plain).1) {}
                assert_eq!(timeline.run.steps(), plain.steps(), "{preset}");
            }
        }
    }

    #[test]
    fn efforts_convert_both_ways_and_a_replay_adds_none() {
        let (mut timeline, time) = (timeline("annealing-classic"), std::cell::Cell::new(0.0));
        let clock = || time.replace(time.get() + 1.0);
        while timeline.advance(1000, None, 5000, &clock) {}
        let (logbook, seconds) = (timeline.logbook(), timeline.logbook().spent(Effort::Time));
        assert!((logbook.convert(777.0, Effort::Steps, Effort::Evaluations) - 7770.0).abs() < 1e-6);
        assert!((logbook.convert(7770.0, Effort::Evaluations, Effort::Steps) - 777.0).abs() < 1e-6);
        timeline.jump_towards(500);
        while timeline.advance(1000, None, 5000, &clock) {}
        assert!(seconds > 0.0 && timeline.logbook().spent(Effort::Time) == seconds);
    }
}
