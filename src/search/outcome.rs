//! How a run ends.

use std::fmt;

use crate::board::{Clash, Shape};
use crate::words::Symbol;

/// Where a run stands.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Status {
    /// It has more to do.
    Running,
    /// Its grid is a solution.
    Solved,
    /// It proved that there is no solution.
    NoSolution,
    /// A budget ran out. That says nothing about whether a solution exists.
    GaveUp,
    /// The givens clash, so no search was started.
    Invalid,
}

impl fmt::Display for Status {
    /// Writes the name that JSON output uses, such as `no-solution`.
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Status::Running => "running",
            Status::Solved => "solved",
            Status::NoSolution => "no-solution",
            Status::GaveUp => "gave-up",
            Status::Invalid => "invalid",
        })
    }
}

/// Why a run ended.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Outcome {
    /// It found a solution.
    Solved,
    /// It ruled out every possibility.
    Exhausted,
    /// The givens alone lead to a contradiction.
    Contradiction(super::domains::DeadEnd),
    /// It took all the steps it was allowed.
    StepLimit,
    /// Its last climb failed.
    OutOfRestarts,
    /// It went too long without a new best.
    Stalled,
    /// Its kind of move cannot change the board.
    NoMove,
    /// Its caller ended it.
    Stopped,
    /// The givens clash.
    Clashing,
}

impl Outcome {
    pub(crate) fn status(self) -> Status {
        match self {
            Outcome::Solved => Status::Solved,
            Outcome::Exhausted | Outcome::Contradiction(_) => Status::NoSolution,
            Outcome::StepLimit
            | Outcome::OutOfRestarts
            | Outcome::Stalled
            | Outcome::NoMove
            | Outcome::Stopped => Status::GaveUp,
            Outcome::Clashing => Status::Invalid,
        }
    }

    /// The reason as a sentence.
    pub(crate) fn describe(self, shape: Shape, clashes: &[Clash], symbol: Symbol) -> String {
        match self {
            Outcome::Solved => "Every row, column and box holds each value once.".into(),
            Outcome::Exhausted => "Every possibility leads to a dead end.".into(),
            Outcome::Contradiction(dead_end) => {
                format!("With these givens, {}.", dead_end.describe(shape, symbol))
            }
            Outcome::StepLimit => "It reached its step limit; a solution may still exist.".into(),
            Outcome::OutOfRestarts => {
                "It used all its restarts; a solution may still exist.".into()
            }
            Outcome::Stalled => "It stopped improving; a solution may still exist.".into(),
            Outcome::NoMove => "No unit has two blanks to swap, so it cannot move.".into(),
            Outcome::Stopped => "It was stopped; a solution may still exist.".into(),
            Outcome::Clashing => Clash::summarise(clashes, symbol),
        }
    }
}
