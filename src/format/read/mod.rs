//! Reads puzzles in whatever form people bring them. `docs/formats.md` lists the forms.
//!
//! Each stage hands on as little as it can, so a collection streams through:
//!
//! 1. **Decode.** `decode` turns bytes into text. `source` passes it on line by line, and turns
//!    what is not made of lines (`literal` and `records` for JSON and arrays, `xml`) into lines.
//! 2. **Find the grids.** `line` says what each line is, with `inline` for puzzles among words and
//!    `row` for cells. `finder` collects rows, `settle` compares them with their neighbours, and
//!    `block` cuts them into puzzles, through `table`, `aligned` and `one_line`.
//! 3. **Read the symbols.** `alphabet` decides what they mean, and `values` makes the puzzle.
//!
//! Last, `sequel` drops a grid that only repeats or continues the one before it. `plain` is a short
//! cut through stages 2 and 3 for the commonest line.

mod aligned;
mod alphabet;
mod block;
mod cell;
mod decode;
mod finder;
mod heading;
mod inline;
pub mod limits;
mod line;
mod literal;
mod one_line;
mod plain;
mod records;
mod row;
mod sequel;
mod settle;
mod source;
mod table;
mod values;
mod xml;

use std::io::BufRead;
use std::str::FromStr;

use crate::board::{Puzzle, Shape};
use finder::Finder;
use source::Source;

pub use super::symbols::Symbols;
pub use crate::board::ValueSet;
pub(super) use heading::tidy_title;

/// A puzzle, with what its file says about it.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Entry {
    /// The givens, with the boxes and rules that the file shows.
    pub puzzle: Puzzle,
    /// The alphabet that the file uses.
    pub symbols: Symbols,
    /// Plain text on one line.
    pub title: Option<String>,
    /// The line of the first cell, counted from 1.
    pub line: usize,
    /// The pencil marks of each cell, or nothing if no cell has any.
    pub notes: Vec<ValueSet>,
    /// What the reader had to assume, a phrase each.
    pub warnings: Vec<String>,
    /// Other boxes under which the givens do not clash, if they clash as read.
    pub suggested_shape: Option<Shape>,
}

/// Why some text is not a puzzle.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("{}{cause}", line.map(|line| format!("line {line}: ")).unwrap_or_default())]
pub struct ReadError {
    line: Option<usize>,
    cause: String,
}

impl ReadError {
    fn new(cause: impl Into<String>) -> ReadError {
        ReadError { line: None, cause: cause.into() }
    }

    fn at(line: usize, cause: impl Into<String>) -> ReadError {
        ReadError { line: Some(line), cause: cause.into() }
    }

    /// The line at fault, counted from 1, if the fault lies on one.
    pub fn line(&self) -> Option<usize> {
        self.line
    }
}

/// Every puzzle of the input in order, or in its place the reason why it cannot be read. Input
/// with no puzzle gives one error.
pub fn entries(input: impl BufRead) -> impl Iterator<Item = Result<Entry, ReadError>> {
    let (mut source, mut finder) = (Source::new(input), Finder::default());
    // Called through a pointer, the reader can be left out of the page's first download.
    let feed = std::hint::black_box(Source::feed as fn(&mut _, &mut _) -> bool);
    let mut has_more = true;
    std::iter::from_fn(move || {
        loop {
            match finder.take() {
                None if has_more => has_more = feed(&mut source, &mut finder),
                found => return found,
            }
        }
    })
}

impl FromStr for Puzzle {
    type Err = ReadError;

    /// Reads text that holds exactly one puzzle, in any form.
    fn from_str(text: &str) -> Result<Puzzle, ReadError> {
        let mut found = entries(text.as_bytes());
        let first = found.next().unwrap_or_else(|| Err(finder::no_puzzle()))?;
        match found.try_fold(1, |count, entry| entry.map(|_| count + 1))? {
            1 => Ok(first.puzzle),
            count => Err(ReadError::new(format!("{count} puzzles, not one"))),
        }
    }
}
