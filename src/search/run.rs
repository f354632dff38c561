//! One search on one puzzle, driven in slices.

use super::{
    Event, Fuel, History, Outcome, Problem, Sample, Search, SettingError, Settings, Status,
};
use crate::board::{Grid, Puzzle, clashes};
use crate::random::Random;
use crate::words::Symbol;

/// A search in progress. It is a pure function of puzzle, settings and seed: on any platform,
/// however its work is sliced, it takes the same steps. A clone has the same future.
///
/// ```
/// use sudoku_lab::{Run, Settings, Status};
///
/// let puzzle = "1.....2..3.....4".parse()?;
/// let mut run = Run::new(&puzzle, &Settings::preset("annealing")?, 7)?;
/// while run.advance(1000) == Status::Running {}
/// assert!(run.grid().is_solved());
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone)]
pub struct Run {
    givens: Grid,
    settings: Settings,
    /// Absent if the puzzle was settled with no search.
    engine: Option<Engine>,
    progress: Progress,
}

#[derive(Clone, Default)]
struct Progress {
    prepared: bool,
    steps: u64,
    step_limit: u64,
    outcome: Option<Outcome>,
    last_event: Option<Event>,
    history: History,
}

impl Run {
    /// A run at step 0. It fails only if the settings do not go together, or not on this board.
    pub fn new(puzzle: &Puzzle, settings: &Settings, seed: u64) -> Result<Run, SettingError> {
        settings.check(puzzle.shape())?;
        let (givens, algorithm) = (puzzle.givens().clone(), settings.origin().algorithm);
        let engine = if givens.clashing_cells().contains(&true) {
            Err(Outcome::Clashing)
        } else {
            (algorithm.start)(Problem::new(givens.clone()), settings, Random::new(seed))
        };
        let progress = Progress {
            step_limit: settings.whole(algorithm.step_limit),
            outcome: engine.as_ref().err().copied(),
            ..Progress::default()
        };
        Ok(Run { givens, settings: settings.clone(), engine: engine.ok(), progress })
    }

    /// Takes `steps` more steps, or fewer if the run ends.
    pub fn advance(&mut self, steps: u64) -> Status {
        self.advance_within(steps, u64::MAX)
    }

    /// Like [`Run::advance`], but returns after about `work` units of work, in the middle of a step
    /// if need be. A unit takes a few nanoseconds. Any call with work to spend makes progress.
    pub fn advance_within(&mut self, steps: u64, work: u64) -> Status {
        if let (Some(engine), None) = (&mut self.engine, self.progress.outcome) {
            let until = self.progress.steps.saturating_add(steps);
            engine.0.drive(&mut self.progress, until, Fuel::new(work));
        }
        self.status()
    }

    /// Ends a run that is still going as [`Status::GaveUp`], for a caller whose own budget is spent.
    pub fn give_up(&mut self) {
        self.progress.outcome.get_or_insert(Outcome::Stopped);
    }

    /// Where the run stands.
    pub fn status(&self) -> Status {
        self.progress.outcome.map_or(Status::Running, Outcome::status)
    }

    /// The steps completed.
    pub fn steps(&self) -> u64 {
        self.progress.steps
    }

    /// The board as it stands. After giving up it is the best board seen, and with no solution it
    /// is the givens.
    pub fn grid(&self) -> Grid {
        let values = match (self.prepared_engine(), self.status()) {
            (Some(engine), Status::Running | Status::Solved) => engine.board(false),
            (Some(engine), Status::GaveUp) => engine.board(true),
            _ => return self.givens.clone(),
        };
        Grid::trusted(self.givens.shape(), values)
    }

    /// The algorithm's counters by name.
    pub fn counters(&self) -> Vec<(&'static str, u64)> {
        let values = self.prepared_engine().map(Drive::counters).unwrap_or_default();
        let declared = self.settings.origin().algorithm.counters.iter().map(|counter| counter.key);
        declared.zip(values.into_iter().chain(std::iter::repeat(0))).collect()
    }

    /// The present value of each series of the chart, once there is a board.
    #[doc(hidden)]
    pub fn sample(&self) -> Option<[f32; 4]> {
        self.prepared_engine().map(Drive::sample)
    }

    /// The chart so far.
    #[doc(hidden)]
    pub fn history(&self) -> &History {
        &self.progress.history
    }

    /// What the last step did.
    #[doc(hidden)]
    pub fn last_event(&self) -> Option<Event> {
        self.progress.last_event
    }

    /// Why the run ended, as a sentence.
    #[doc(hidden)]
    pub fn reason(&self, symbol: Symbol) -> Option<String> {
        Some(self.progress.outcome?.describe(self.givens.shape(), &clashes(&self.givens), symbol))
    }

    fn prepared_engine(&self) -> Option<&dyn Drive> {
        self.engine.as_ref().filter(|_| self.progress.prepared).map(|engine| &*engine.0)
    }
}

impl std::fmt::Debug for Run {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        write!(f, "Run({:?}: {} at step {})", self.settings, self.status(), self.steps())
    }
}

/// Any [`Search`]. The loop over steps is compiled for each one, so a step costs no dynamic call.
pub(crate) struct Engine(Box<dyn Drive>);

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

trait Drive: Send {
    fn drive(&mut self, progress: &mut Progress, until_step: u64, fuel: Fuel);
    fn board(&self, best: bool) -> Vec<u8>;
    fn counters(&self) -> Vec<u64>;
    fn sample(&self) -> Sample;
    fn duplicate(&self) -> Engine;
}

impl<S: Search> Drive for S {
    fn drive(&mut self, progress: &mut Progress, until_step: u64, mut fuel: Fuel) {
        if !progress.prepared {
            if !self.prepare(&mut fuel) {
                return;
            }
            progress.prepared = true;
            progress.history.record(Search::sample(self), false);
            progress.outcome = self.outcome();
        }
        let until_step = until_step.min(progress.step_limit);
        while progress.outcome.is_none() && progress.steps < until_step && !fuel.is_empty() {
            let Some(event) = self.step(&mut fuel) else { break };
            progress.steps += 1;
            progress.last_event = Some(event);
            progress.history.record(Search::sample(self), event.is_milestone());
            progress.outcome = self.outcome();
        }
        if progress.steps == progress.step_limit {
            progress.outcome.get_or_insert(Outcome::StepLimit);
        }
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

    fn duplicate(&self) -> Engine {
        Engine::new(self.clone())
    }
}
