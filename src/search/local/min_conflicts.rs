//! Min-conflicts with constraint weighting: give a unit a value that it lacks, in the cell where
//! that costs least. When even that does not help, the broken rules gain weight, so a local minimum
//! fills up until the search spills out of it.

use std::sync::Arc;

use super::full_grid::{Best, Move};
use super::weights::{self, WeightedGrid, Window};
use super::{ACCEPTED, BEST, BEST_SERIES, CONFLICTS_SERIES, EVALUATIONS};
use crate::board::Units;
use crate::random::Random;
use crate::search::engine::Engine;
use crate::search::singles::{SINGLES, opening};
use crate::search::start::Start;
use crate::search::{
    Algorithm, Applies, Chart, Counter, Event, Explain, Explanation, Family, Fuel, Insight, Kind,
    Outcome, Param, Problem, STEPS, Sample, Search, Settings, Words,
};

#[derive(Clone)]
struct MinConflicts {
    grid: WeightedGrid,
    units: Arc<Units>,
    /// For each rule, the blanks that could take its value.
    places: Arc<[Vec<u16>]>,
    best: Best,
    random: Random,
    sample: usize,
    tabu: u32,
    shrink_after: usize,
    /// The share of its gain that a weight keeps when it shrinks, in 256ths.
    kept: i32,
    /// For each cell and value, the step at which the cell last gave the value up.
    left_at: Vec<u32>,
    side: usize,
    /// Counts steps, and wraps around.
    clock: u32,
    conflicts_since_shrinking: usize,
    /// The change in weighted cost that the last move made.
    last_cost: i32,
    evaluations: u64,
    accepted: u64,
    raises: u64,
}

impl Search for MinConflicts {
    fn step(&mut self, fuel: &mut Fuel) -> Option<Event> {
        self.clock = self.clock.wrapping_add(1);
        let before = self.grid.lacking().len();
        let window = Window { start: self.random.bits() as u32, len: self.sample };
        let cheapest = self.cheapest_change(window, fuel);
        if let Some((cost, cell, value)) = cheapest {
            self.last_cost = cost;
            self.left_at[cell * self.side + usize::from(self.grid.values()[cell]) - 1] = self.clock;
            self.grid.change(cell, value);
            self.best.consider(self.grid.lacking().len() as u32, self.grid.values());
            self.accepted += 1;
        }
        let raised = cheapest.is_none_or(|(cost, ..)| cost >= 0);
        if raised {
            self.raise_weights(window, fuel);
        }
        let action = cheapest.map(|(_, cell, value)| Move::Change(cell as u16, value));
        let delta = (self.grid.lacking().len() as i32 - before as i32) as i8;
        Some(Event::Repaired { action, delta, raised })
    }

    fn outcome(&self) -> Option<Outcome> {
        self.best.outcome()
    }

    fn board(&self) -> Vec<u8> {
        self.grid.values().to_vec()
    }

    fn best_board(&self) -> Vec<u8> {
        self.best.values.clone()
    }

    fn counters(&self) -> Vec<u64> {
        vec![self.evaluations, self.accepted, self.raises, self.best.conflicts.into()]
    }

    fn sample(&self) -> Sample {
        [self.grid.lacking().len() as f32, self.best.conflicts as f32, 0.0, 0.0]
    }

    fn best(&self) -> u32 {
        self.best.conflicts
    }

    fn bytes(&self) -> usize {
        self.grid.bytes() + size_of_val(&*self.left_at) + self.best.values.len()
    }
}

impl MinConflicts {
    /// The cost, cell and value of the cheapest change that supplies a lacking value and is not
    /// tabu. Of equal changes it takes the value that has been out of its cell longest.
    #[inline]
    fn cheapest_change(&mut self, window: Window, fuel: &mut Fuel) -> Option<(i32, usize, u8)> {
        // Cost and age in one number, so that the loop has no branch that is hard to predict.
        let (mut lowest, mut choice, mut looked_at) = (i64::MAX, (0, 0), 0);
        for rule in window.of(self.grid.lacking()) {
            let (value, places) = (weights::value_of(rule), &self.places[usize::from(rule)]);
            looked_at += places.len();
            for cell in places.iter().map(|&cell| usize::from(cell)) {
                let age = self
                    .clock
                    .wrapping_sub(self.left_at[cell * self.side + usize::from(value) - 1]);
                let key = (i64::from(self.grid.cost(cell, value)) << 32) + i64::from(!age);
                let is_better = (age > self.tabu) & (key < lowest);
                (lowest, choice) = std::hint::select_unpredictable(
                    is_better,
                    (key, (cell, value)),
                    (lowest, choice),
                );
            }
        }
        self.evaluations += looked_at as u64;
        fuel.burn(30 + looked_at);
        (lowest != i64::MAX).then_some(((lowest >> 32) as i32, choice.0, choice.1))
    }

    /// The more conflicts there are, the sooner weights shrink. So they last long near a solution,
    /// where the search needs them to get out of a minimum, and do not keep it hot before that.
    fn raise_weights(&mut self, window: Window, fuel: &mut Fuel) {
        self.grid.raise(window);
        self.raises += 1;
        fuel.burn(4 * window.len.min(self.grid.lacking().len()));
        self.conflicts_since_shrinking += self.grid.lacking().len();
        if self.conflicts_since_shrinking >= self.shrink_after {
            self.conflicts_since_shrinking = 0;
            fuel.burn(self.grid.shrink(self.kept));
        }
    }
}

const CODE: &[&str] = &[
    "fill every blank; each weight ← 1",
    "while there are conflicts:",
    "  pick a few values that units lack",
    "  supply one where it costs least",
    "  if the weighted cost did not fall:",
    "    add 1 to broken rules' weights",
    "  now and then, shrink all weights",
];

impl Explain for MinConflicts {
    fn explain(&self, event: Event, words: Words) -> Explanation {
        let Event::Repaired { action, delta, raised } = event else {
            unreachable!("min-conflicts has no other steps")
        };
        let cost = weights::in_ones(self.last_cost);
        let mut text = action.map_or("Every repair in view is tabu.".into(), |action| {
            format!(
                "{}, at a weighted cost of {cost:+.1}, the cheapest repair in view.",
                words.action(action, delta)
            )
        });
        if raised {
            text += " That is no gain, so broken rules gain weight.";
        }
        Explanation { text, lines: if raised { 5..6 } else { 3..4 } }
    }

    fn insight(&self, _: Option<Event>) -> Insight {
        Insight::Weights(self.grid.grown_weights(&self.units))
    }
}

const SHRINK_AFTER: Param = Param {
    key: "shrink-after",
    label: "Shrink after",
    help: "Weights shrink each time the conflicts at successive raises add up to this. Try 50 on boards past 25x25.",
    kind: Kind::Whole(1, 1_000_000),
    default: "100",
    applies: Applies::Always,
};

const KEEP: Param = Param {
    key: "keep",
    label: "Share kept",
    help: "How much of what it has gained a weight keeps when it shrinks.",
    kind: Kind::Real(0.0, 1.0),
    default: "0.5",
    applies: Applies::Always,
};

const TABU: Param = Param {
    key: "tabu",
    label: "Tabu",
    help: "A cell may not take back a value for this many steps.",
    kind: Kind::Whole(0, 100),
    default: "1",
    applies: Applies::Always,
};

const SAMPLE: Param = Param {
    key: "sample",
    label: "Conflicts looked at",
    help: "Each step picks its move, and raises weights, among this many conflicts. Try 2 on boards past 25x25.",
    kind: Kind::Whole(1, 1000),
    default: "3",
    applies: Applies::Always,
};

pub(in crate::search) static ALGORITHM: Algorithm = Algorithm {
    family: Family::Local,
    step: "one cell changed, with weights raised if that did not help",
    params: &[&SHRINK_AFTER, &KEEP, &TABU, &SAMPLE, &SINGLES, &STEPS],
    counters: &[
        EVALUATIONS,
        ACCEPTED,
        Counter { key: "raises", help: "Local minima, at which the broken rules gained weight." },
        BEST,
    ],
    chart: Chart {
        measure: "Conflicts",
        note: "Plain conflicts, without the weights that steer the search.",
        series: &[CONFLICTS_SERIES, BEST_SERIES],
        marks: "",
    },
    code: |_| CODE.into(),
    step_limit: &STEPS,
    check: |_, _| Ok(()),
    start,
};

fn start(problem: Problem, settings: &Settings, mut random: Random) -> Result<Engine, Outcome> {
    let problem = opening(problem, settings)?;
    let (mut values, side) = (problem.givens.values().to_vec(), problem.givens.shape().side());
    Start::Candidates.fill(&problem, &mut values, &mut random);
    let grid = WeightedGrid::new(&problem, values);
    let tabu = settings.whole(&TABU) as u32;
    Ok(Engine::new(MinConflicts {
        places: weights::places(&problem).into(),
        best: Best::new(grid.lacking().len() as u32, grid.values()),
        sample: settings.whole(&SAMPLE) as usize,
        shrink_after: settings.whole(&SHRINK_AFTER) as usize,
        kept: (settings.real(&KEEP) * 256.0) as i32,
        left_at: vec![0; grid.values().len() * side],
        clock: tabu,
        conflicts_since_shrinking: 0,
        evaluations: 0,
        accepted: 0,
        raises: 0,
        units: problem.units,
        last_cost: 0,
        grid,
        random,
        tabu,
        side,
    }))
}
