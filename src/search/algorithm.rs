//! What an algorithm must provide: a state machine, and a declaration of what it takes and shows.

use std::sync::Arc;

use super::engine::Engine;
use super::{Applies, Event, Explain, Kind, Landmark, Outcome, Param, Settings, UNLIMITED};
use crate::board::{Candidates, Grid, Shape, Units};
use crate::random::Random;

/// A search that can stop after any small amount of work and go on later.
///
/// Where it stops must never change what it does. Its inner loop allocates nothing and builds no
/// text. A clone has the same future as the original.
pub(crate) trait Search: Explain + Clone + Send + 'static {
    /// Works towards the state at step 0, and says whether that is reached.
    fn prepare(&mut self, _fuel: &mut Fuel) -> bool {
        true
    }

    /// Works on the current step and burns at least one unit of fuel. Returns what the step did,
    /// or `None` if the fuel ran out first. Called only when prepared and without an outcome.
    fn step(&mut self, fuel: &mut Fuel) -> Option<Event>;

    /// Why the search is over, if it is. Asked once prepared, and after each step.
    fn outcome(&self) -> Option<Outcome>;

    /// The board to show now.
    fn board(&self) -> Vec<u8>;

    /// The board to leave the user with on giving up.
    fn best_board(&self) -> Vec<u8> {
        self.board()
    }

    /// The values of the counters, in the order of [`Algorithm::counters`].
    fn counters(&self) -> Vec<u64>;

    /// The values of the chart's series, in the order of [`Chart::series`].
    fn sample(&self) -> Sample;

    /// The fewest conflicts, or blanks, of any board so far.
    fn best(&self) -> u32;

    /// About how many bytes a clone takes, and not fewer.
    fn bytes(&self) -> usize;
}

/// One value for each series of a chart. Spare places are 0.
pub(crate) type Sample = [f32; 4];

/// The work that a search may still do before it hands control back. One unit is about one look at
/// a cell.
#[derive(Clone, Copy)]
pub(crate) struct Fuel(i64);

impl Fuel {
    pub fn new(units: u64) -> Fuel {
        Fuel(units.try_into().unwrap_or(i64::MAX))
    }

    #[inline]
    pub fn burn(&mut self, units: usize) {
        self.0 -= units as i64;
    }

    #[inline]
    pub fn is_empty(&self) -> bool {
        self.0 <= 0
    }
}

/// What a search starts from: givens that do not clash, and the tables that follow from them.
#[derive(Clone)]
pub(crate) struct Problem {
    pub givens: Grid,
    pub units: Arc<Units>,
    pub candidates: Candidates,
}

impl Problem {
    pub fn new(givens: Grid) -> Problem {
        let units = Arc::new(Units::new(givens.shape()));
        Problem { candidates: Candidates::new(&givens, &units), givens, units }
    }

    pub fn blanks_in(&self, unit: usize) -> impl Iterator<Item = usize> + Clone {
        self.units.cells(unit).filter(|&cell| self.givens.values()[cell] == 0)
    }
}

/// All that the front ends know about an algorithm.
pub struct Algorithm {
    /// The group it is listed under.
    pub family: Family,
    /// What one step is.
    pub step: &'static str,
    /// Its parameters, in the order of the form.
    pub params: &'static [&'static Param],
    /// What it counts.
    pub counters: &'static [Counter],
    /// What it plots.
    pub chart: Chart,
    /// Its pseudocode under some settings, a line at a time.
    pub code: fn(&Settings) -> Vec<&'static str>,
    /// The parameter that limits its steps.
    pub(crate) step_limit: &'static Param,
    /// Refuses an impossible mix of settings, naming the allowed values.
    pub(crate) check: fn(&Settings, Shape) -> Result<(), String>,
    /// Builds the search, or settles the puzzle with no search.
    pub(crate) start: fn(Problem, &Settings, Random) -> Result<Engine, Outcome>,
}

impl Algorithm {
    /// The kinds of step that it can be run to, each with its name.
    pub fn landmarks(&self) -> Vec<(Landmark, String)> {
        let own = match (self.family, self.chart.marks) {
            (Family::Backtracking, _) => Some((Landmark::Backtrack, "backtrack".into())),
            (_, "") => None,
            (_, marks) => Some((Landmark::Milestone, marks.to_lowercase())),
        };
        own.into_iter().chain([(Landmark::NewBest, "new best".into())]).collect()
    }
}

/// A group of related algorithms.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Family {
    /// Systematic search of partial grids.
    Backtracking,
    /// Repair of one full grid.
    Local,
    /// Breeding of many full grids.
    Genetic,
}

impl Family {
    /// The heading of the group.
    pub fn label(self) -> &'static str {
        match self {
            Family::Backtracking => "Backtracking",
            Family::Local => "Local search",
            Family::Genetic => "Genetic algorithms",
        }
    }
}

/// Something that an algorithm counts.
#[derive(Debug, PartialEq)]
pub struct Counter {
    /// Its key in JSON.
    pub key: &'static str,
    /// What it counts, in a sentence.
    pub help: &'static str,
}

/// What an algorithm plots against its steps.
#[derive(Debug, PartialEq)]
pub struct Chart {
    /// What the left axis measures.
    pub measure: &'static str,
    /// A remark to show with the chart, or nothing.
    pub note: &'static str,
    /// At most four series.
    pub series: &'static [Series],
    /// What the marked steps are, or nothing if the algorithm marks none.
    pub marks: &'static str,
}

/// One line of a chart.
#[derive(Debug, PartialEq)]
pub struct Series {
    /// Its name in the legend.
    pub label: &'static str,
    /// The axis it is read against.
    pub axis: Axis,
}

/// A vertical axis.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Axis {
    /// The chart's measure.
    Left,
    /// A quantity with a scale of its own.
    Right,
}

/// The usual step limit.
pub(crate) const STEPS: Param = Param {
    key: "steps",
    label: "Step limit",
    help: "Give up after this many steps.",
    kind: Kind::Limit(1, 1_000_000_000_000),
    default: UNLIMITED,
    applies: Applies::Always,
};
