//! Stochastic beam search as the Jerusalem report has it: several boards, each of which mostly takes
//! its best row swap and otherwise a random one. The boards never exchange anything.

use super::full_grid::{Best, FullGrid, Move};
use super::moves::SwapGroups;
use super::{ACCEPTED, BEST, EVALUATIONS};
use crate::board::Grid;
use crate::random::{Lowest, Random};
use crate::search::engine::Engine;
use crate::search::insight::BeamBoard;
use crate::search::singles::{SINGLES, opening};
use crate::search::start::{self, Start};
use crate::search::{
    Algorithm, Applies, Axis, Chart, Event, Explain, Explanation, Family, Fuel, Insight, Kind,
    Outcome, Param, Problem, STEPS, Sample, Search, Series, Settings, Words,
};
use crate::words::counted;

/// How many boards an onlooker sees.
const SHOWN: usize = 12;

#[derive(Clone)]
struct Beam {
    problem: Problem,
    rows: SwapGroups,
    random: Random,
    width: usize,
    greed: f64,
    boards: Vec<FullGrid>,
    best: Best,
    /// The board that moves next in this step.
    turn: usize,
    /// While that board looks for its best swap: the next row to look at, and the best so far.
    next_row: Option<usize>,
    best_swap: Lowest<Move>,
    greedy_moves: u16,
    /// The last swap of each board shown, and whether it was drawn at random.
    last_swaps: [Option<(Move, bool)>; SHOWN],
    evaluations: u64,
    moves: u64,
}

impl Search for Beam {
    fn prepare(&mut self, fuel: &mut Fuel) -> bool {
        while self.boards.len() < self.width && !fuel.is_empty() {
            fuel.burn(1000 + 20 * self.best.values.len());
            let board = FullGrid::new(&self.problem, Start::Rows, &mut self.random);
            self.best.consider(board.conflicts(), board.values());
            self.boards.push(board);
        }
        self.boards.len() == self.width
    }

    fn step(&mut self, fuel: &mut Fuel) -> Option<Event> {
        while self.turn < self.width {
            if fuel.is_empty() {
                return None;
            }
            fuel.burn(12);
            let is_greedy = self.next_row.is_some() || self.random.chance(self.greed);
            let swap = if is_greedy {
                let swap = self.find_best_swap(fuel)?;
                self.greedy_moves += 1;
                swap
            } else {
                self.evaluations += 1;
                self.rows.draw(&mut self.random)
            };
            if let Some(last) = self.last_swaps.get_mut(self.turn) {
                *last = Some((swap, !is_greedy));
            }
            self.boards[self.turn].apply(swap);
            self.best.consider(self.boards[self.turn].conflicts(), self.boards[self.turn].values());
            self.moves += 1;
            self.turn += 1;
        }
        self.turn = 0;
        let greedy = std::mem::take(&mut self.greedy_moves);
        Some(Event::BeamMoved { greedy, random: self.width as u16 - greedy })
    }

    fn outcome(&self) -> Option<Outcome> {
        self.best.outcome().or(self.rows.0.is_empty().then_some(Outcome::NoMove))
    }

    fn board(&self) -> Vec<u8> {
        let leader = self.boards.iter().min_by_key(|board| board.conflicts());
        leader.map_or(&*self.best.values, FullGrid::values).to_vec()
    }

    fn best_board(&self) -> Vec<u8> {
        self.best.values.clone()
    }

    fn counters(&self) -> Vec<u64> {
        vec![self.evaluations, self.moves, self.best.conflicts.into()]
    }

    fn sample(&self) -> Sample {
        let conflicts = self.boards.iter().map(FullGrid::conflicts);
        let mean = conflicts.clone().sum::<u32>() as f32 / self.width as f32;
        let (best, worst) = (conflicts.clone().min().unwrap_or(0), conflicts.max().unwrap_or(0));
        [best as f32, mean, worst as f32, 0.0]
    }

    fn best(&self) -> u32 {
        self.best.conflicts
    }

    fn bytes(&self) -> usize {
        (self.width + 2) * self.boards[0].bytes()
    }
}

impl Beam {
    /// The swap that leaves the fewest conflicts, even if that is more than now. Returns `None` if
    /// the fuel ran out first.
    fn find_best_swap(&mut self, fuel: &mut Fuel) -> Option<Move> {
        let board = &self.boards[self.turn];
        for row in self.next_row.take().unwrap_or(0)..self.rows.0.len() {
            let blanks = &self.rows.0[row];
            for (place, &a) in blanks.iter().enumerate() {
                for &b in &blanks[..place] {
                    let swap = Move::Swap(a, b);
                    self.best_swap.offer(board.delta(swap), swap, &mut self.random);
                }
            }
            let swaps = blanks.len() * (blanks.len() - 1) / 2;
            self.evaluations += swaps as u64;
            fuel.burn(3 * swaps);
            if fuel.is_empty() && row + 1 < self.rows.0.len() {
                self.next_row = Some(row + 1);
                return None;
            }
        }
        self.best_swap.take().map(|(_, swap)| swap)
    }
}

const CODE: &[&str] = &[
    "fill each board's rows",
    "while every board has conflicts:",
    "  for each board:",
    "    most often: make its best row swap",
    "    else: make a random row swap",
];

impl Explain for Beam {
    fn explain(&self, event: Event, _: Words) -> Explanation {
        let Event::BeamMoved { greedy, random } = event else {
            unreachable!("a beam has no other steps")
        };
        let (boards, fewest) =
            (counted(greedy.into(), "board"), counted(self.sample()[0] as u64, "conflict"));
        let text = format!(
            "{boards} took the best row swap, and {random} a random one. The leader has {fewest}."
        );
        Explanation { text, lines: 3 + usize::from(greedy == 0)..4 + usize::from(random > 0) }
    }

    fn insight(&self, _: Option<Event>) -> Insight {
        let shown = self.boards.iter().zip(self.last_swaps).map(|(board, last)| BeamBoard {
            grid: Grid::trusted(self.problem.givens.shape(), board.values().to_vec()),
            conflicts: board.conflicts(),
            swapped: last.into_iter().flat_map(|(swap, _)| swap.cells()).collect(),
            was_random: last.is_some_and(|(_, was_random)| was_random),
        });
        Insight::Beam(shown.collect())
    }
}

const WIDTH: Param = Param {
    key: "width",
    label: "Boards",
    help: "How many boards are searched side by side.",
    kind: Kind::Whole(1, 1000),
    default: "7",
    applies: Applies::Always,
};

const GREED: Param = Param {
    key: "greed",
    label: "Chance of the best swap",
    help: "How often a board takes its best row swap, and not a random one.",
    kind: Kind::Real(0.0, 1.0),
    default: "0.75",
    applies: Applies::Always,
};

pub(in crate::search) static ALGORITHM: Algorithm = Algorithm {
    family: Family::Local,
    step: "one swap on every board",
    params: &[&WIDTH, &GREED, &SINGLES, &STEPS],
    counters: &[EVALUATIONS, ACCEPTED, BEST],
    chart: Chart {
        measure: "Conflicts",
        note: "The grid shows the best board of the beam.",
        series: &[
            Series { label: "Best", axis: Axis::Left },
            Series { label: "Mean", axis: Axis::Left },
            Series { label: "Worst", axis: Axis::Left },
        ],
        marks: "",
    },
    code: |_| CODE.into(),
    step_limit: &STEPS,
    check: |_, _| Ok(()),
    start,
};

fn start(problem: Problem, settings: &Settings, mut random: Random) -> Result<Engine, Outcome> {
    let problem = opening(problem, settings)?;
    let first = FullGrid::new(&problem, Start::Rows, &mut random);
    Ok(Engine::new(Beam {
        rows: SwapGroups::new(&problem, start::rows(problem.givens.shape())),
        width: settings.whole(&WIDTH) as usize,
        greed: settings.real(&GREED),
        best: Best::new(first.conflicts(), first.values()),
        boards: vec![first],
        problem,
        random,
        turn: 0,
        next_row: None,
        best_swap: Lowest::default(),
        greedy_moves: 0,
        last_swaps: [None; SHOWN],
        evaluations: 0,
        moves: 0,
    }))
}
