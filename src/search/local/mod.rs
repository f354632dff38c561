//! Local search: fill every blank, then repair the grid a move at a time.

pub(super) mod annealing;
pub(super) mod beam;
mod full_grid;
pub(super) mod hill_climbing;
mod index_set;
pub(super) mod min_conflicts;
mod moves;
mod schedule;
mod suspects;
#[cfg(test)]
mod tests;
mod weights;

pub use full_grid::Move;

use super::start::Start;
use super::{Applies, Axis, Choice, Counter, Kind, Param, Series};

const START: Param = Param {
    key: "start",
    label: "Start",
    help: "Fill the blanks with any values, with candidates, or with each row's or box's missing values.",
    kind: Kind::Choice(Start::NAMES),
    default: "rows",
    applies: Applies::Always,
};

const MOVE: Param = Param {
    key: "move",
    label: "Move",
    help: "How a neighbouring board is made. Swaps work best in the units that the start filled.",
    kind: Kind::Choice(moves::MoveKind::NAMES),
    default: "swap-in-row",
    applies: Applies::Always,
};

const EVALUATIONS: Counter =
    Counter { key: "evaluations", help: "Neighbouring boards whose conflicts were worked out." };
const ACCEPTED: Counter = Counter { key: "accepted", help: "Moves that were made." };
const BEST: Counter = Counter { key: "best", help: "The fewest conflicts of any board so far." };

const CONFLICTS_SERIES: Series = Series { label: "Conflicts", axis: Axis::Left };
const BEST_SERIES: Series = Series { label: "Best", axis: Axis::Left };
