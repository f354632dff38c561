//! The messages about hints and ratings. The worker does all the wording, so the page needs none of
//! the techniques.

use serde::{Deserialize, Serialize};

use super::Board;

/// A cell and a value.
pub type Mark = (usize, u8);

#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct Job {
    pub puzzle: Board,
    /// The name of the symbols to explain in.
    pub symbols: String,
    pub question: Question,
}

#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub enum Question {
    Rate,
    /// Given the grid so far and each cell's notes.
    Hint(Vec<u8>, Vec<Vec<u8>>),
    /// Every step from the givens on.
    Path,
    /// The puzzle and, up to this count, new ones of its shape at this level from this seed.
    Sheet(usize, String, u32),
}

#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub enum Reply {
    Working,
    /// The solution is known, and the rating is to follow.
    Solved(Rated),
    Rated(Rated),
    Hint(Box<Advice>),
    /// The steps, and a sentence on how they end.
    Path(Vec<Deduction>, String),
    Sheet(Vec<(Board, Rated)>),
}

#[derive(Clone, Default, PartialEq, Serialize, Deserialize)]
pub struct Rated {
    /// The solution, if there is proved to be just one.
    pub solution: Option<Vec<u8>>,
    /// The level and the rating, or why there is none.
    pub label: String,
}

/// A step as the page shows it.
#[derive(Clone, Default, PartialEq, Serialize, Deserialize)]
pub struct Deduction {
    pub title: String,
    pub text: String,
    pub region: Vec<usize>,
    pub witnesses: Vec<usize>,
    /// The pattern's candidates: those that are key or true, those that are false, and the extras.
    pub pattern: [Vec<Mark>; 3],
    /// Each link, and whether it is strong.
    pub links: Vec<(Mark, Mark, bool)>,
    pub place: Vec<Mark>,
    pub remove: Vec<Mark>,
}

/// A hint, which is given away a stage at a time.
#[derive(Clone, Default, PartialEq, Serialize, Deserialize)]
pub struct Advice {
    /// The heading, the text and the button of each stage. The last button acts, if it has a name.
    pub stages: Vec<[String; 3]>,
    /// Its region shows from the first stage, and the rest at the last.
    pub deduction: Deduction,
    /// Each cell's candidates, if the deduction is about them.
    pub candidates: Vec<Vec<u8>>,
    /// Cells with a wrong entry, to be erased, or wrong notes, to be filled afresh.
    pub mistakes: Vec<usize>,
    /// A value to give away, which is not drawn.
    pub reveal: Option<Mark>,
}
