//! One search on one puzzle, driven in slices.

use super::engine::{Drive, Engine, Progress};
use super::{
    Event, Explanation, Fuel, History, Insight, Landmark, Outcome, Problem, SettingError, Settings,
    Status, Words,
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
    seed: u64,
    /// Absent if the puzzle was settled with no search.
    engine: Option<Engine>,
    progress: Progress,
}

impl Run {
    /// A run at step 0. It fails only if the settings do not go together, or not on this board.
    pub fn new(puzzle: &Puzzle, settings: &Settings, seed: u64) -> Result<Run, SettingError> {
        settings.check(puzzle.shape())?;
        let (givens, settings) = (puzzle.givens().clone(), settings.clone());
        let mut run = Run { givens, settings, seed, engine: None, progress: Progress::default() };
        run.restart();
        Ok(run)
    }

    /// Goes back to before step 0.
    pub(super) fn restart(&mut self) {
        // A large population is freed before the next is reserved.
        self.engine = None;
        let algorithm = self.settings.origin().algorithm;
        let engine = if self.givens.clashing_cells().contains(&true) {
            Err(Outcome::Clashing)
        } else {
            let problem = Problem::new(self.givens.clone());
            (algorithm.start)(problem, &self.settings, Random::new(self.seed))
        };
        self.progress = Progress {
            step_limit: self.settings.whole(algorithm.step_limit),
            outcome: engine.as_ref().err().copied(),
            ..Progress::default()
        };
        self.engine = engine.ok();
    }

    /// Takes `steps` more steps, or fewer if the run ends.
    pub fn advance(&mut self, steps: u64) -> Status {
        self.advance_within(steps, u64::MAX)
    }

    /// Like [`Run::advance`], but returns after about `work` units of work, in the middle of a step
    /// if need be. A unit takes a few nanoseconds. Any call with work to spend makes progress.
    pub fn advance_within(&mut self, steps: u64, work: u64) -> Status {
        self.advance_to(self.steps().saturating_add(steps), None, &mut Fuel::new(work));
        self.status()
    }

    /// Works towards a step for as long as the fuel lasts. Returns whether it stopped at `landmark`.
    pub(super) fn advance_to(
        &mut self,
        step: u64,
        landmark: Option<Landmark>,
        fuel: &mut Fuel,
    ) -> bool {
        let engine = self.engine.as_mut().filter(|_| self.progress.outcome.is_none());
        engine.is_some_and(|engine| engine.0.drive(&mut self.progress, step, landmark, fuel))
    }

    /// Whether the run is still going and has yet to complete this step.
    #[doc(hidden)]
    pub fn is_short_of(&self, step: u64) -> bool {
        self.status() == Status::Running && (!self.progress.prepared || self.steps() < step)
    }

    /// Whether the run has begun a step that it has not completed.
    #[doc(hidden)]
    pub fn is_mid_step(&self) -> bool {
        self.progress.is_mid_step
    }

    /// About how many bytes a clone takes.
    pub(super) fn bytes(&self) -> usize {
        self.history().bytes() + self.engine.as_ref().map_or(0, |engine| engine.0.bytes())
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

    /// Why the last step went as it did.
    #[doc(hidden)]
    pub fn explanation(&self, symbol: Symbol) -> Option<Explanation> {
        let words = Words { shape: self.givens.shape(), symbol };
        Some(self.prepared_engine()?.explain(self.last_event()?, words))
    }

    /// The search's state beyond its board, once there is a board.
    #[doc(hidden)]
    pub fn insight(&self) -> Option<Insight> {
        Some(self.prepared_engine()?.insight(self.last_event()))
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
