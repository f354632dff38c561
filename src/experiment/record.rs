//! An experiment with the results that are in so far.

use super::{Plan, Spot, Study, Subject, Trial, Tuning};
use crate::board::Puzzle;

/// A plan and its results.
#[derive(Clone, Debug, PartialEq)]
pub struct Round {
    plan: Plan,
    trials: Vec<Option<Trial>>,
    /// The fewest conflicts at each checkpoint, for the first places.
    traces: Vec<Vec<u16>>,
    done: u32,
}

impl Round {
    pub(super) fn new(plan: Plan) -> Result<Round, String> {
        plan.check()?;
        let (trials, traces) = (vec![None; plan.capacity()], vec![Vec::new(); plan.traced()]);
        Ok(Round { plan, trials, traces, done: 0 })
    }

    /// What there is to do.
    pub fn plan(&self) -> &Plan {
        &self.plan
    }

    /// How many trials are done.
    pub fn done(&self) -> u32 {
        self.done
    }

    /// Whether every trial is.
    pub fn is_complete(&self) -> bool {
        self.done == self.plan.count()
    }

    /// A trial's result, if it is in.
    pub fn trial(&self, spot: Spot) -> Option<&Trial> {
        self.trials[self.offset(spot)].as_ref()
    }

    pub(super) fn trace(&self, spot: Spot) -> &[u16] {
        self.traces.get(self.offset(spot)).map_or(&[], |trace| trace)
    }

    /// The places of the trials still to do, in order.
    pub fn missing(&self) -> impl Iterator<Item = u32> {
        let places = (self.plan.first..).zip(&self.trials).filter(|(_, trial)| trial.is_none());
        places.map(|(place, _)| place).filter(|&place| self.plan.spot(place).is_some())
    }

    fn offset(&self, spot: Spot) -> usize {
        (spot.place - self.plan.first) as usize
    }
}

/// A comparison, a tuning or a study.
#[derive(Clone, Debug, PartialEq)]
pub struct Experiment {
    /// At least one. A tuning gets a second, for its winners.
    pub(super) rounds: Vec<Round>,
    pub(super) tuning: Option<Tuning>,
    pub(super) study: Option<&'static Study>,
    /// Sentences on how it was set up, for the head of its report.
    pub(super) notes: Vec<String>,
}

impl Experiment {
    /// A plain comparison with no trial done, or why the plan cannot be run.
    pub fn new(plan: Plan) -> Result<Experiment, String> {
        Ok(Experiment { rounds: vec![Round::new(plan)?], tuning: None, study: None, notes: vec![] })
    }

    /// The rounds so far.
    pub fn rounds(&self) -> &[Round] {
        &self.rounds
    }

    /// The round under way, or else the last.
    pub fn round(&self) -> &Round {
        &self.rounds[self.rounds.len() - 1]
    }

    /// What is being tuned, if anything is.
    pub fn tuning(&self) -> Option<&Tuning> {
        self.tuning.as_ref()
    }

    /// The study that this is a run of, if any.
    pub fn study(&self) -> Option<&'static Study> {
        self.study
    }

    /// The puzzles. Those with a recipe must be supplied before any trial is run.
    pub fn subjects(&self) -> &[Subject] {
        &self.rounds[0].plan.subjects
    }

    /// Takes the puzzle that was made from a subject's recipe.
    pub fn supply(&mut self, subject: usize, puzzle: Puzzle) {
        let subject = &mut self.rounds[0].plan.subjects[subject];
        (subject.puzzle, subject.recipe) = (puzzle, None);
    }

    /// Takes a result, and says whether the experiment has such a place.
    pub fn record(&mut self, place: u32, trial: Trial, trace: Vec<u16>) -> bool {
        let Some((round, spot)) = self.rounds.iter_mut().find_map(|round| {
            let spot = round.plan.spot(place)?;
            Some((round, spot))
        }) else {
            return false;
        };
        let offset = round.offset(spot);
        round.done += u32::from(round.trials[offset].replace(trial).is_none());
        if let Some(kept) = round.traces.get_mut(offset) {
            *kept = trace;
        }
        true
    }

    /// Starts the round that follows a complete one, and says whether there is any.
    pub fn next_round(&mut self) -> Result<bool, String> {
        match (&self.tuning, &self.rounds[..]) {
            (Some(tuning), [search]) if search.is_complete() => {
                self.rounds.push(Round::new(tuning.rerun_of(search))?);
                Ok(true)
            }
            _ => Ok(false),
        }
    }

    /// The trials done, and the trials in all. A round yet to come counts at its largest.
    pub fn progress(&self) -> (u32, u32) {
        let to_come = match (&self.tuning, &self.rounds[..]) {
            (Some(tuning), [search]) => tuning.most_reruns(&search.plan) as u32,
            _ => 0,
        };
        let planned: u32 = self.rounds.iter().map(|round| round.plan.count()).sum();
        (self.rounds.iter().map(Round::done).sum(), planned + to_come)
    }

    /// Every trial that is done, in the order in which people read them.
    pub fn trials(&self) -> impl Iterator<Item = (&Plan, Spot, &Trial)> {
        self.rounds.iter().flat_map(|round| {
            round.plan.spots().filter_map(move |spot| Some((&round.plan, spot, round.trial(spot)?)))
        })
    }
}
