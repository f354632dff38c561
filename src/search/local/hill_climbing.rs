//! Hill climbing: take a move only if it helps, and start afresh when none seems to.

use super::moves::{Proposal, Walker};
use super::{ACCEPTED, BEST, BEST_SERIES, CONFLICTS_SERIES, EVALUATIONS, MOVE, START};
use crate::random::Random;
use crate::search::engine::Engine;
use crate::search::singles::{SINGLES, opening};
use crate::search::{
    Algorithm, Applies, Chart, Counter, Event, Explain, Explanation, Family, Fuel, Kind, Outcome,
    Param, Problem, STEPS, SWITCH, Sample, Search, Settings, Words,
};
use crate::words::grouped;

#[derive(Clone)]
struct HillClimbing {
    walker: Walker,
    sideways: bool,
    max_iterations: u64,
    patience: u64,
    max_restarts: u64,
    /// Moves proposed in this climb.
    iterations: u64,
    /// Moves in a row that did not lower the conflicts.
    failures: u64,
    restarts: u64,
}

impl Search for HillClimbing {
    #[inline]
    fn step(&mut self, fuel: &mut Fuel) -> Option<Event> {
        if self.climb_is_over() {
            self.walker.restart(fuel);
            (self.iterations, self.failures) = (0, 0);
            self.restarts += 1;
            return Some(Event::Restarted);
        }
        let Proposal { action, delta } = self.walker.propose(fuel);
        let accepted = delta < 0 || (delta == 0 && self.sideways);
        if accepted {
            self.walker.accept(action, fuel);
        }
        self.iterations += 1;
        self.failures = if delta < 0 { 0 } else { self.failures + 1 };
        Some(Event::Proposed { action, delta: delta as i8, accepted })
    }

    #[inline]
    fn outcome(&self) -> Option<Outcome> {
        let is_spent = self.restarts == self.max_restarts && self.climb_is_over();
        self.walker.best.outcome().or(is_spent.then_some(Outcome::OutOfRestarts))
    }

    fn board(&self) -> Vec<u8> {
        self.walker.grid.values().to_vec()
    }

    fn best_board(&self) -> Vec<u8> {
        self.walker.best.values.clone()
    }

    fn counters(&self) -> Vec<u64> {
        self.walker.counters(self.restarts)
    }

    #[inline]
    fn sample(&self) -> Sample {
        [self.walker.grid.conflicts() as f32, self.walker.best.conflicts as f32, 0.0, 0.0]
    }

    #[inline]
    fn best(&self) -> u32 {
        self.walker.best.conflicts
    }

    fn bytes(&self) -> usize {
        self.walker.bytes()
    }
}

impl HillClimbing {
    #[inline]
    fn climb_is_over(&self) -> bool {
        self.iterations == self.max_iterations
            || self.failures == self.patience
            || !self.walker.can_move()
    }
}

fn code(settings: &Settings) -> Vec<&'static str> {
    vec![
        "fill every blank",
        "while there are conflicts:",
        "  if the climb is over:",
        "    fill every blank afresh",
        "  draw a move",
        if settings.is_on(&SIDEWAYS) {
            "  if it adds no conflict: make it"
        } else {
            "  if it lowers the conflicts: make it"
        },
        "  else: leave the board as it is",
    ]
}

impl Explain for HillClimbing {
    fn explain(&self, event: Event, words: Words) -> Explanation {
        let Event::Proposed { action, delta, accepted } = event else {
            let (climb, conflicts) = (grouped(self.restarts + 1), self.walker.grid.conflicts());
            let text = format!(
                "That climb is over. Climb {climb} starts from a fresh board, whose conflicts are {conflicts}."
            );
            return Explanation { text, lines: 3..4 };
        };
        let (verdict, line) = if accepted { ("accepted", 5) } else { ("rejected", 6) };
        let mut text = format!("{}: {verdict}.", words.action(action, delta));
        if self.failures > 1 {
            text += &format!(" That makes {} moves in a row with no gain.", grouped(self.failures));
        }
        Explanation { text, lines: line..line + 1 }
    }
}

const SIDEWAYS: Param = Param {
    key: "sideways",
    label: "Sideways moves",
    help: "Also take moves that leave the conflicts as they are.",
    kind: Kind::Choice(SWITCH),
    default: "off",
    applies: Applies::Always,
};

const ITERATIONS: Param = Param {
    key: "iterations",
    label: "Moves per climb",
    help: "A climb ends after proposing this many moves.",
    kind: Kind::Limit(1, 1_000_000_000),
    default: "1000",
    applies: Applies::Always,
};

const PATIENCE: Param = Param {
    key: "patience",
    label: "Patience",
    help: "A climb ends early after this many moves in a row that do not lower the conflicts.",
    kind: Kind::Limit(1, 1_000_000_000),
    default: "400",
    applies: Applies::Always,
};

const RESTARTS: Param = Param {
    key: "restarts",
    label: "Restarts",
    help: "How many more climbs may follow the first.",
    kind: Kind::Limit(0, 1_000_000_000),
    default: "200",
    applies: Applies::Always,
};

pub(in crate::search) static ALGORITHM: Algorithm = Algorithm {
    family: Family::Local,
    step: "one move proposed, or a restart",
    params: &[&START, &MOVE, &SIDEWAYS, &ITERATIONS, &PATIENCE, &RESTARTS, &SINGLES, &STEPS],
    counters: &[
        EVALUATIONS,
        ACCEPTED,
        Counter { key: "restarts", help: "Climbs started after the first." },
        BEST,
    ],
    chart: Chart {
        measure: "Conflicts",
        note: "",
        series: &[CONFLICTS_SERIES, BEST_SERIES],
        marks: "Restart",
    },
    code,
    step_limit: &STEPS,
    check: |_, _| Ok(()),
    start,
};

fn start(problem: Problem, settings: &Settings, random: Random) -> Result<Engine, Outcome> {
    Ok(Engine::new(HillClimbing {
        walker: Walker::new(opening(problem, settings)?, settings, random),
        sideways: settings.is_on(&SIDEWAYS),
        max_iterations: settings.whole(&ITERATIONS),
        patience: settings.whole(&PATIENCE),
        max_restarts: settings.whole(&RESTARTS),
        iterations: 0,
        failures: 0,
        restarts: 0,
    }))
}
