//! The loop over a search's steps.

use super::{Event, Explain, Fuel, History, Landmark, Outcome, Sample, Search};

/// How far a run has come.
#[derive(Clone, Default)]
pub(super) struct Progress {
    pub prepared: bool,
    pub is_mid_step: bool,
    pub steps: u64,
    pub step_limit: u64,
    /// The best as of the last completed step.
    pub best: u32,
    pub outcome: Option<Outcome>,
    pub last_event: Option<Event>,
    pub history: History,
}

/// Any [`Search`]. The loop over steps is compiled for each one, so a step costs no dynamic call.
pub(crate) struct Engine(pub(super) Box<dyn Drive>);

impl Engine {
    pub fn new(search: impl Search) -> Engine {
        Engine(Box::new(search))
    }
}

impl Clone for Engine {
    fn clone(&self) -> Engine {
        self.0.duplicate()
    }
}

pub(super) trait Drive: Explain + Send {
    /// Returns whether it stopped at the landmark.
    fn drive(
        &mut self,
        progress: &mut Progress,
        until_step: u64,
        landmark: Option<Landmark>,
        tank: &mut Fuel,
    ) -> bool;
    fn board(&self, best: bool) -> Vec<u8>;
    fn counters(&self) -> Vec<u64>;
    fn sample(&self) -> Sample;
    fn bytes(&self) -> usize;
    fn duplicate(&self) -> Engine;
}

impl<S: Search> Drive for S {
    fn drive(
        &mut self,
        progress: &mut Progress,
        until_step: u64,
        landmark: Option<Landmark>,
        tank: &mut Fuel,
    ) -> bool {
        if !progress.prepared {
            if !self.prepare(tank) {
                return false;
            }
            (progress.prepared, progress.best) = (true, self.best());
            progress.history.record(Search::sample(self), false);
            progress.outcome = self.outcome();
        }
        let (mut until_step, mut fuel) = (until_step.min(progress.step_limit), *tank);
        let mut has_arrived = false;
        while progress.outcome.is_none() && progress.steps < until_step && !fuel.is_empty() {
            let event = self.step(&mut fuel);
            progress.is_mid_step = event.is_none();
            let Some(event) = event else { break };
            progress.steps += 1;
            progress.last_event = Some(event);
            progress.history.record(Search::sample(self), event.is_milestone());
            progress.outcome = self.outcome();
            if landmark.is_some_and(|landmark| landmark.is_at(event, self.best() < progress.best)) {
                (until_step, has_arrived) = (0, true);
            }
            progress.best = self.best();
        }
        if progress.steps == progress.step_limit {
            progress.outcome.get_or_insert(Outcome::StepLimit);
        }
        *tank = fuel;
        has_arrived
    }

    fn board(&self, best: bool) -> Vec<u8> {
        if best { self.best_board() } else { Search::board(self) }
    }

    fn counters(&self) -> Vec<u64> {
        Search::counters(self)
    }

    fn sample(&self) -> Sample {
        Search::sample(self)
    }

    fn bytes(&self) -> usize {
        size_of::<S>() + Search::bytes(self)
    }

    fn duplicate(&self) -> Engine {
        Engine::new(self.clone())
    }
}
