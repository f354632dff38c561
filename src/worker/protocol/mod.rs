//! The messages between the page and its workers. Both are built from this file.

pub mod logic;
pub mod trials;

use serde::{Deserialize, Serialize};
use sudoku_lab::{Grid, Puzzle, Shape};

/// A job or a reply to it, with the job's number.
pub type Numbered<T> = (u32, T);

#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct Board {
    boxes: (usize, usize),
    diagonal: bool,
    values: Vec<u8>,
}

impl From<&Grid> for Board {
    fn from(grid: &Grid) -> Board {
        let shape = grid.shape();
        let boxes = (shape.box_height(), shape.box_width());
        Board { boxes, diagonal: shape.is_diagonal(), values: grid.values().to_vec() }
    }
}

impl Board {
    pub fn puzzle(&self) -> Option<Puzzle> {
        let shape = Shape::new(self.boxes.0, self.boxes.1).ok()?.with_diagonal(self.diagonal);
        Grid::new(shape, self.values.clone()).ok().map(Puzzle::new)
    }
}

#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub enum Job {
    /// Solves and counts, and looks for the typo if there is no solution.
    Check {
        board: Board,
        seconds: Option<f64>,
    },
    /// Makes a puzzle of this board's shape. The seed is text, as it may not fit a JavaScript number.
    Generate {
        board: Board,
        blanks: Option<usize>,
        symmetric: bool,
        seed: String,
        /// The name of a level, or none for whatever turns up.
        level: Option<String>,
    },
    Logic(logic::Job),
    Trials(trials::Job),
}

#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub enum Reply {
    /// The worker has started and takes jobs.
    Ready,
    Checking(Findings),
    Checked(Findings),
    /// The share of the present attempt done.
    Generating(f64),
    Generated(Board),
    Logic(logic::Reply),
    Trials(trials::Reply),
    Failed(String),
}

impl Reply {
    /// Whether the worker is still at the job.
    #[allow(dead_code, reason = "the page asks this, and the worker does not")]
    pub fn is_progress(&self) -> bool {
        match self {
            Reply::Checking(_) | Reply::Generating(_) => true,
            Reply::Logic(reply) => matches!(reply, logic::Reply::Working | logic::Reply::Solved(_)),
            Reply::Trials(reply) => reply.is_progress(),
            _ => false,
        }
    }
}

/// What a check has found so far.
#[derive(Clone, Default, PartialEq, Serialize, Deserialize)]
pub struct Findings {
    pub seconds: f64,
    pub search_space: String,
    pub found: u64,
    pub limit: u64,
    pub is_decided: bool,
    /// Up to two solutions.
    pub examples: Vec<Vec<u8>>,
    /// Each given that is to blame alone, with the values that would leave one solution.
    pub mends: Vec<(usize, Vec<u8>)>,
    pub givens_tried: usize,
}
