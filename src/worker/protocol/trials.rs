//! The messages about an experiment's trials.

use serde::{Deserialize, Serialize};

use super::Board;

#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub enum Job {
    /// Makes a puzzle of this board's shape.
    Make { board: Board, blanks: Option<usize>, seed: u32 },
    /// Runs the trials at these places, in order, until a slice of time is spent. The worker keeps
    /// the set-up, so only its first job of a round has one.
    Run { set_up: Option<String>, places: Vec<u32> },
}

#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub enum Reply {
    Made(Board),
    /// How many of the places were run, and a line for each as it is stored.
    Ran(usize, String),
}

impl Reply {
    /// Jobs are short, or cannot say how far they are, so each has one reply.
    pub fn is_progress(&self) -> bool {
        false
    }
}
