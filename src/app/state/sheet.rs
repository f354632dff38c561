//! A puzzle as the user has it: with its own symbols, and whatever came with it from a file.

use std::rc::Rc;

use sudoku_lab::Puzzle;
use sudoku_lab::internal::read::{Entry, Symbols, ValueSet};

#[derive(Clone, Debug, PartialEq)]
pub struct Sheet {
    pub puzzle: Rc<Puzzle>,
    pub symbols: Symbols,
    pub title: Option<Rc<str>>,
    /// The pencil marks of each cell, or nothing.
    pub notes: Rc<[ValueSet]>,
}

impl From<Puzzle> for Sheet {
    fn from(puzzle: Puzzle) -> Sheet {
        Sheet {
            puzzle: puzzle.into(),
            symbols: Symbols::Numbers,
            title: None,
            notes: Rc::default(),
        }
    }
}

impl From<Entry> for Sheet {
    fn from(Entry { puzzle, symbols, title, notes, .. }: Entry) -> Sheet {
        Sheet { puzzle: puzzle.into(), symbols, title: title.map(Rc::from), notes: notes.into() }
    }
}

impl Sheet {
    #[must_use]
    pub fn with_puzzle(&self, puzzle: Puzzle) -> Sheet {
        Sheet { puzzle: puzzle.into(), ..self.clone() }
    }

    pub fn given_count(&self) -> usize {
        self.puzzle.givens().values().iter().filter(|&&value| value != 0).count()
    }
}
