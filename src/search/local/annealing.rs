//! Simulated annealing: take every move that helps, and a harmful one with a chance that falls as
//! the temperature does.

use super::full_grid::Move;
use super::moves::{Proposal, Walker};
use super::schedule::{COOLING, HOLD, REHEAT, REHEAT_BELOW, SLOWDOWN, Schedule, TEMPERATURE};
use super::{ACCEPTED, BEST, BEST_SERIES, CONFLICTS_SERIES, EVALUATIONS, MOVE, START};
use crate::random::{Lowest, Random};
use crate::search::engine::Engine;
use crate::search::singles::{SINGLES, opening};
use crate::search::{
    Algorithm, Applies, Axis, Chart, Counter, Event, Explain, Explanation, Family, Fuel, Kind,
    Outcome, Param, Problem, STEPS, Sample, Search, Series, Settings, Words,
};
use crate::words::{grouped, two_figures};

#[derive(Clone)]
struct Annealing {
    walker: Walker,
    schedule: Schedule,
    penalty: i32,
    neighbours: u64,
    /// The neighbours drawn so far in this step, and the best of them.
    drawn: u64,
    cheapest: Lowest<Proposal>,
    reheats: u64,
    /// The cost of the last move proposed, and the temperature that judged it.
    judged: (i32, f64),
}

impl Search for Annealing {
    #[inline(always)]
    fn step(&mut self, fuel: &mut Fuel) -> Option<Event> {
        if self.schedule.is_cold() {
            fuel.burn(1);
            self.schedule.reheat();
            self.reheats += 1;
            return Some(Event::Reheated);
        }
        let (cost, Proposal { action, delta }) = match self.neighbours {
            1 => self.neighbour(fuel),
            _ => self.best_neighbour(fuel)?,
        };
        let accepted = self.schedule.accepts(cost, &mut self.walker.random);
        if accepted {
            self.walker.accept(action, fuel);
        }
        self.judged = (cost, self.schedule.temperature());
        self.schedule.tick();
        Some(Event::Proposed { action, delta: delta as i8, accepted })
    }

    #[inline]
    fn outcome(&self) -> Option<Outcome> {
        self.walker.best.outcome().or((!self.walker.can_move()).then_some(Outcome::NoMove))
    }

    fn board(&self) -> Vec<u8> {
        self.walker.grid.values().to_vec()
    }

    fn best_board(&self) -> Vec<u8> {
        self.walker.best.values.clone()
    }

    fn counters(&self) -> Vec<u64> {
        self.walker.counters(self.reheats)
    }

    #[inline]
    fn sample(&self) -> Sample {
        let Walker { grid, best, .. } = &self.walker;
        [grid.conflicts() as f32, best.conflicts as f32, self.schedule.temperature() as f32, 0.0]
    }

    #[inline]
    fn best(&self) -> u32 {
        self.walker.best.conflicts
    }

    fn bytes(&self) -> usize {
        self.walker.bytes()
    }
}

impl Annealing {
    /// A random move and its cost: the change in conflicts, plus the penalty for each value that
    /// it puts outside its cell's candidates, less that for each one that it takes away.
    #[inline(always)]
    fn neighbour(&mut self, fuel: &mut Fuel) -> (i32, Proposal) {
        let proposal = self.walker.propose(fuel);
        let (values, candidates) = (self.walker.grid.values(), &self.walker.problem.candidates);
        let at = |cell: u16| values[usize::from(cell)];
        let misfits = |cell: u16, value: u8| {
            let fitting = candidates[cell.into()];
            i32::from(fitting.contains(at(cell))) - i32::from(fitting.contains(value))
        };
        let more_misfits = match proposal.action {
            Move::Swap(a, b) => misfits(a, at(b)) + misfits(b, at(a)),
            Move::Change(cell, value) => misfits(cell, value),
        };
        (proposal.delta + self.penalty * more_misfits, proposal)
    }

    /// The cheapest of several random moves, or `None` if the fuel ran out first.
    #[inline(never)]
    fn best_neighbour(&mut self, fuel: &mut Fuel) -> Option<(i32, Proposal)> {
        while self.drawn < self.neighbours {
            if fuel.is_empty() {
                return None;
            }
            let (cost, proposal) = self.neighbour(fuel);
            self.cheapest.offer(cost, proposal, &mut self.walker.random);
            self.drawn += 1;
        }
        self.drawn = 0;
        self.cheapest.take()
    }
}

const CODE: &[&str] = &[
    "fill every blank",
    "while there are conflicts:",
    "  if T is cold: reheat",
    "  draw a move, and work out its cost",
    "  if cost ≤ 0: make it",
    "  else, with chance exp(−cost / T):",
    "    make it anyway",
    "  now and then, cool T",
];

impl Explain for Annealing {
    fn explain(&self, event: Event, words: Words) -> Explanation {
        let Event::Proposed { action, delta, accepted } = event else {
            let text = format!(
                "Cooled without a solution, so T goes back up to {}.",
                two_figures(self.schedule.temperature())
            );
            return Explanation { text, lines: 2..3 };
        };
        let (mut text, (cost, temperature)) = (words.action(action, delta), self.judged);
        if self.neighbours > 1 {
            text += &format!(" (the best of {} drawn)", grouped(self.neighbours));
        }
        if cost != i32::from(delta) {
            let change = if cost > i32::from(delta) { "more" } else { "fewer" };
            text += &format!(", and {change} clashes with givens, so a cost of {cost}");
        }
        if cost <= 0 {
            return Explanation { text: text + ": accepted.", lines: 4..5 };
        }
        let chance = match 100.0 * libm::exp(-f64::from(cost) / temperature) {
            ..0.001 => "under 0.001".into(),
            percent => two_figures(percent),
        };
        let (verdict, line) =
            if accepted { ("accepted, with", 6) } else { ("rejected; it had", 5) };
        text += &format!(" at T = {}: {verdict} probability {chance}%.", two_figures(temperature));
        Explanation { text, lines: line..line + 1 }
    }
}

const NEIGHBOURS: Param = Param {
    key: "neighbours",
    label: "Neighbours",
    help: "Each step draws this many moves and proposes the best.",
    kind: Kind::Whole(1, 100_000),
    default: "1",
    applies: Applies::Always,
};

const PENALTY: Param = Param {
    key: "penalty",
    label: "Clash-with-given penalty",
    help: "The extra cost of a value that clashes with a given. It steers the search; the chart shows plain conflicts.",
    kind: Kind::Whole(0, 10),
    default: "2",
    applies: Applies::Always,
};

pub(in crate::search) static ALGORITHM: Algorithm = Algorithm {
    family: Family::Local,
    step: "one move proposed, or a reheat",
    params: &[
        &START,
        &MOVE,
        &NEIGHBOURS,
        &PENALTY,
        &TEMPERATURE,
        &COOLING,
        &HOLD,
        &REHEAT,
        &REHEAT_BELOW,
        &SLOWDOWN,
        &SINGLES,
        &STEPS,
    ],
    counters: &[
        EVALUATIONS,
        ACCEPTED,
        Counter {
            key: "restarts",
            help: "Reheats: the temperature starts again, the board stays.",
        },
        BEST,
    ],
    chart: Chart {
        measure: "Conflicts",
        note: "",
        series: &[
            CONFLICTS_SERIES,
            BEST_SERIES,
            Series { label: "Temperature", axis: Axis::Right },
        ],
        marks: "Reheat",
    },
    code: |_| CODE.into(),
    step_limit: &STEPS,
    check: |settings, _| Schedule::check(settings),
    start,
};

fn start(problem: Problem, settings: &Settings, random: Random) -> Result<Engine, Outcome> {
    Ok(Engine::new(Annealing {
        walker: Walker::new(opening(problem, settings)?, settings, random),
        schedule: Schedule::new(settings),
        penalty: settings.whole(&PENALTY) as i32,
        neighbours: settings.whole(&NEIGHBOURS),
        drawn: 0,
        cheapest: Lowest::default(),
        reheats: 0,
        judged: (0, 0.0),
    }))
}
