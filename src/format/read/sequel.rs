//! Holds each puzzle back until the next shows whether it is only the same puzzle again.

use std::collections::VecDeque;

use super::{Entry, ReadError};
use crate::board::Grid;

/// How a puzzle was laid out.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Form {
    Line,
    Grid,
}

/// The results in order.
#[derive(Default)]
pub struct Queue {
    ready: VecDeque<Result<Entry, ReadError>>,
    held: Option<(Entry, Form)>,
    count: usize,
}

impl Queue {
    pub fn pop(&mut self) -> Option<Result<Entry, ReadError>> {
        self.ready.pop_front()
    }

    /// The number of puzzles and errors that have come in.
    pub fn count(&self) -> usize {
        self.count
    }

    /// With `is_separate`, the entry is a puzzle of its own whatever came before.
    pub fn push(&mut self, entry: Entry, form: Form, is_separate: bool) {
        self.count += 1;
        if let Some((held, held_form)) = self.held.as_mut().filter(|_| !is_separate) {
            if absorb(held, &entry, [*held_form, form]) {
                return;
            }
            if [*held_form, form] == [Form::Line; 2] && is_cut_short(held, &entry) {
                let [found, needed] = [&entry, held].map(|entry| entry.puzzle.shape().cell_count());
                let cause = format!("{found} cells; the puzzle before it has {needed}");
                return self.fail(ReadError::at(entry.line, cause));
            }
        }
        self.release();
        self.held = Some((entry, form));
    }

    pub fn fail(&mut self, error: ReadError) {
        self.count += 1;
        self.release();
        self.ready.push_back(Err(error));
    }

    /// Adds a warning to the last puzzle, if there is one and it has room.
    pub fn warn(&mut self, warning: String) {
        if let Some((entry, _)) = &mut self.held {
            add_warning(entry, warning);
        }
    }

    /// Lets go of the puzzle that is held back.
    pub fn release(&mut self) {
        if let Some((entry, _)) = self.held.take() {
            self.ready.push_back(Ok(entry));
        }
    }
}

/// A puzzle may be followed by any number of things to warn of; the first few will do.
fn add_warning(entry: &mut Entry, warning: String) {
    if entry.warnings.len() < 5 {
        entry.warnings.push(warning);
    }
}

/// Takes in `next` if it is the puzzle's solution, its progress or the puzzle in another form.
fn absorb(puzzle: &mut Entry, next: &Entry, forms: [Form; 2]) -> bool {
    let (start, later) = (puzzle.puzzle.givens(), next.puzzle.givens());
    let is_full = !later.values().contains(&0);
    // Collections hold near twins on neighbouring lines, and each line counts.
    if forms == [Form::Line; 2] && !is_full || !continues(start, later) {
        return false;
    }
    if start.values() != later.values() {
        if !is_full {
            add_warning(
                puzzle,
                format!("the grid on line {} is left out as progress on this puzzle", next.line),
            );
        }
    } else if !next.notes.is_empty() && puzzle.notes.is_empty() {
        puzzle.notes.clone_from(&next.notes);
    } else if forms[0] == forms[1] {
        return false;
    }
    // Of the two, only a grid has a ruling to show its boxes.
    if forms == [Form::Line, Form::Grid] && puzzle.suggested_shape == Some(next.puzzle.shape()) {
        puzzle.puzzle =
            puzzle.puzzle.with_shape(next.puzzle.shape()).unwrap_or(puzzle.puzzle.clone());
        puzzle.suggested_shape = None;
    }
    true
}

/// Whether `later` keeps all the givens of `start`, and those are too many for chance.
fn continues(start: &Grid, later: &Grid) -> bool {
    let givens = || start.values().iter().zip(later.values()).filter(|(given, _)| **given != 0);
    start.values().len() == later.values().len()
        && givens().all(|(given, value)| given == value)
        && givens().count() >= start.shape().side()
}

/// A line cut off at 16, 36 or 64 cells is the size of a smaller puzzle, but seldom a valid one.
fn is_cut_short(before: &Entry, entry: &Entry) -> bool {
    entry.puzzle.shape().side() < before.puzzle.shape().side()
        && entry.suggested_shape.is_none()
        && entry.puzzle.givens().clashing_cells().contains(&true)
}
