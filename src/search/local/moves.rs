//! The six ways to make a neighbouring board, and a grid that walks by one of them.

use std::ops::Range;

use super::full_grid::{Best, FullGrid, Move};
use super::suspects::Suspects;
use super::{MOVE, START};
use crate::random::{Random, scale};
use crate::search::start::{self, Start};
use crate::search::{Fuel, Problem, Settings, choices};

choices! {
    pub(super) enum MoveKind {
        /// Two blanks of a random row exchange values.
        SwapInRow = "swap-in-row",
        /// Two blanks of a random box exchange values.
        SwapInBox = "swap-in-box",
        /// A random blank takes a random other value.
        ChangeValue = "change-value",
        /// So does a blank that equals a side neighbour or, with none, any blank in conflict.
        AdjacentClash = "adjacent-clash",
        /// So does the blank whose removal would lower conflicts most.
        WorstCell = "worst-cell",
        /// A random blank takes the other value that leaves the fewest conflicts.
        BestValue = "best-value",
    }
}

/// The blanks of those units that have at least two.
#[derive(Clone)]
pub(super) struct SwapGroups(pub Vec<Vec<u16>>);

impl SwapGroups {
    pub fn new(problem: &Problem, units: Range<usize>) -> SwapGroups {
        let blanks = |unit| problem.blanks_in(unit).map(|cell| cell as u16).collect::<Vec<_>>();
        SwapGroups(units.map(blanks).filter(|group| group.len() >= 2).collect())
    }

    /// Two different blanks of a random group. There must be a group.
    #[inline(always)]
    pub fn draw(&self, random: &mut Random) -> Move {
        // One draw serves all three choices, with 21 bits or more for each.
        let bits = random.bits();
        let group = &self.0[scale((bits >> 32) as u32, self.0.len())];
        let first = scale((bits >> 11) as u32, group.len());
        let second = scale((bits as u32) << 11, group.len() - 1);
        Move::Swap(group[first], group[second + usize::from(second >= first)])
    }
}

/// A move with the change in conflicts that it would make.
#[derive(Clone, Copy)]
pub(super) struct Proposal {
    pub action: Move,
    pub delta: i32,
}

/// A full grid that proposes moves of one kind and makes those it is told to.
#[derive(Clone)]
pub(super) struct Walker {
    pub problem: Problem,
    pub grid: FullGrid,
    pub best: Best,
    pub random: Random,
    evaluations: u64,
    accepted: u64,
    start: Start,
    kind: MoveKind,
    blanks: Vec<u16>,
    groups: SwapGroups,
    /// Kept only for the moves that aim at conflicts.
    suspects: Option<Box<Suspects>>,
}

impl Walker {
    pub fn new(problem: Problem, settings: &Settings, mut random: Random) -> Walker {
        let (start, kind) = (settings.choice(&START), settings.choice(&MOVE));
        let (grid, shape) = (FullGrid::new(&problem, start, &mut random), problem.givens.shape());
        let units =
            if kind == MoveKind::SwapInBox { start::boxes(shape) } else { start::rows(shape) };
        let aims = matches!(kind, MoveKind::AdjacentClash | MoveKind::WorstCell);
        Walker {
            best: Best::new(grid.conflicts(), grid.values()),
            blanks: problem.givens.blanks().map(|cell| cell as u16).collect(),
            groups: SwapGroups::new(&problem, units),
            suspects: aims.then(|| Box::new(Suspects::new(&problem, &grid))),
            evaluations: 0,
            accepted: 0,
            problem,
            grid,
            random,
            start,
            kind,
        }
    }

    /// Whether a grid with conflicts has any move of this kind.
    #[inline]
    pub fn can_move(&self) -> bool {
        !(self.groups.0.is_empty()
            && matches!(self.kind, MoveKind::SwapInRow | MoveKind::SwapInBox))
    }

    /// Draws a move. The grid must have conflicts and be able to move.
    #[inline(always)]
    pub fn propose(&mut self, fuel: &mut Fuel) -> Proposal {
        fuel.burn(6);
        self.evaluations += 1;
        let action = match self.kind {
            MoveKind::SwapInRow | MoveKind::SwapInBox => self.groups.draw(&mut self.random),
            _ => self.draw_change(fuel),
        };
        Proposal { action, delta: self.grid.delta(action) }
    }

    fn draw_change(&mut self, fuel: &mut Fuel) -> Move {
        let suspect = self.suspects.as_ref().and_then(|suspects| match self.kind {
            MoveKind::WorstCell => suspects.worst(&mut self.random),
            _ => suspects.adjacent_or_any(&mut self.random),
        });
        let cell = suspect.unwrap_or_else(|| self.random.pick(&self.blanks));
        let (side, own) =
            (self.problem.givens.shape().side(), self.grid.values()[usize::from(cell)]);
        if self.kind != MoveKind::BestValue {
            let value = self.random.value(side - 1);
            return Move::Change(cell, value + u8::from(value >= own));
        }
        fuel.burn(3 * side);
        self.evaluations += side as u64 - 2;
        let changes =
            (1..=side as u8).filter(|&value| value != own).map(|value| Move::Change(cell, value));
        let best = self.random.lowest(changes.map(|action| (self.grid.delta(action), action)));
        best.expect("a board has more than one value").1
    }

    #[inline(always)]
    pub fn accept(&mut self, action: Move, fuel: &mut Fuel) {
        fuel.burn(6);
        self.accepted += 1;
        if let Some(suspects) = &mut self.suspects {
            let former = action.cells().next().map_or(0, |cell| self.grid.values()[cell]);
            self.grid.apply(action);
            suspects.follow(&self.problem, &self.grid, action, former);
            fuel.burn(3 * self.problem.givens.shape().side());
        } else {
            self.grid.apply(action);
        }
        self.best.consider(self.grid.conflicts(), self.grid.values());
    }

    /// The counters of a walk with this many restarts: evaluations, accepted, restarts and best.
    pub fn counters(&self, restarts: u64) -> Vec<u64> {
        vec![self.evaluations, self.accepted, restarts, self.best.conflicts.into()]
    }

    /// The grid, and a generous share for each cell of the problem, the groups and the suspects.
    pub fn bytes(&self) -> usize {
        self.grid.bytes() + 64 * self.grid.values().len()
    }

    /// Fills the blanks afresh.
    pub fn restart(&mut self, fuel: &mut Fuel) {
        fuel.burn(10 * self.grid.values().len());
        self.grid.refill(&self.problem, self.start, &mut self.random);
        if let Some(suspects) = &mut self.suspects {
            suspects.review_all(&self.problem, &self.grid);
        }
        self.best.consider(self.grid.conflicts(), self.grid.values());
    }
}
