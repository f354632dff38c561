//! A game: the player's entries and notes, and every move that led to them.

use std::rc::Rc;

use sudoku_lab::internal::logic::Position;
use sudoku_lab::internal::read::ValueSet;
use sudoku_lab::{Grid, Shape};

use crate::protocol::logic::{Advice, Mark, Question};
use crate::state::Sheet;

/// What a cell holds: a value, or else notes.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Square {
    pub value: u8,
    pub notes: ValueSet,
}

impl Square {
    pub fn noted(notes: ValueSet) -> Square {
        Square { value: 0, notes }
    }

    pub fn fits(self, shape: Shape) -> bool {
        let side = shape.side();
        usize::from(self.value) <= side && (self.notes - ValueSet::all(side)).is_empty()
    }
}

/// The cells that one move changed, each as it was before and after.
pub type Move = Rc<[(usize, [Square; 2])]>;

#[derive(Clone, Debug, PartialEq)]
pub struct Game {
    pub sheet: Sheet,
    squares: Vec<Square>,
    /// The first `done` lead to the squares, and the rest can be redone.
    moves: Vec<Move>,
    done: usize,
    pub milliseconds: u32,
    pub hints: u32,
}

/// Whether two different cells share a unit.
pub fn are_peers(shape: Shape, a: usize, b: usize) -> bool {
    let side = shape.side();
    let [(row, column), (other_row, other_column)] = [a, b].map(|cell| (cell / side, cell % side));
    let (height, width) = (shape.box_height(), shape.box_width());
    let share_box = row / height == other_row / height && column / width == other_column / width;
    let share_diagonal = row == column && other_row == other_column
        || row + column == side - 1 && other_row + other_column == side - 1;
    a != b
        && (row == other_row
            || column == other_column
            || share_box
            || shape.is_diagonal() && share_diagonal)
}

impl Game {
    pub fn new(sheet: &Sheet) -> Game {
        let given = |&value| Square { value, notes: ValueSet::EMPTY };
        let squares = sheet.puzzle.givens().values().iter().map(given).collect();
        let sheet = Sheet { notes: Rc::default(), ..sheet.clone() };
        Game { sheet, squares, moves: Vec::new(), done: 0, milliseconds: 0, hints: 0 }
    }

    pub fn shape(&self) -> Shape {
        self.sheet.puzzle.shape()
    }

    pub fn squares(&self) -> &[Square] {
        &self.squares
    }

    /// All the moves, and how many of them are in force.
    pub fn history(&self) -> (&[Move], usize) {
        (&self.moves, self.done)
    }

    pub fn is_given(&self, cell: usize) -> bool {
        self.sheet.puzzle.givens().values()[cell] != 0
    }

    pub fn grid(&self) -> Grid {
        let values = self.squares.iter().map(|square| square.value).collect();
        Grid::new(self.shape(), values).unwrap_or_else(|_| self.sheet.puzzle.givens().clone())
    }

    pub fn is_untouched(&self) -> bool {
        self.moves.is_empty()
    }

    pub fn is_solved(&self) -> bool {
        self.grid().is_solved()
    }

    /// For each value from 1, how many more the grid needs.
    pub fn remaining(&self) -> Vec<usize> {
        let side = self.shape().side();
        let placed = |value| self.squares.iter().filter(|square| square.value == value).count();
        (1..=side as u8).map(|value| side.saturating_sub(placed(value))).collect()
    }

    pub fn hint_question(&self) -> Question {
        let notes = self.squares.iter().map(|square| square.notes.iter().collect()).collect();
        Question::Hint(self.grid().values().to_vec(), notes)
    }

    /// Makes one move of whatever `change` does to cells that are not givens, if it does anything.
    pub fn play(&mut self, change: &dyn Fn(&mut [Square])) {
        let mut after = self.squares.clone();
        change(&mut after);
        let changed = self.sheet.puzzle.givens().blanks().filter(|&c| after[c] != self.squares[c]);
        let made: Move = changed.map(|cell| (cell, [self.squares[cell], after[cell]])).collect();
        if !made.is_empty() {
            self.moves.truncate(self.done);
            self.moves.push(made);
            self.redo();
        }
    }

    pub fn undo(&mut self) {
        if let Some(last) = self.done.checked_sub(1) {
            self.moves[last].iter().for_each(|&(cell, [before, _])| self.squares[cell] = before);
            self.done = last;
        }
    }

    pub fn redo(&mut self) {
        if let Some(next) = self.moves.get(self.done) {
            next.iter().for_each(|&(cell, [_, after])| self.squares[cell] = after);
            self.done += 1;
        }
    }

    /// Enters a value and, if `tidies`, takes it from its peers' notes.
    pub fn enter(&mut self, mark: Mark, tidies: bool) {
        let shape = self.shape();
        if !self.is_given(mark.0) {
            self.play(&|squares| write(shape, squares, mark, tidies));
        }
    }

    /// Notes a value in the blanks among these cells, or takes it out if they all have it.
    pub fn toggle_note(&mut self, cells: &[usize], value: u8) {
        self.play(&|squares| {
            let blanks: Vec<_> = cells.iter().filter(|&&cell| squares[cell].value == 0).collect();
            let is_everywhere = blanks.iter().all(|&&cell| squares[cell].notes.contains(value));
            for &cell in blanks {
                if squares[cell].notes.contains(value) == is_everywhere {
                    squares[cell].notes = squares[cell].notes.toggled(value);
                }
            }
        });
    }

    pub fn erase(&mut self, cells: &[usize]) {
        self.play(&|squares| cells.iter().for_each(|&cell| squares[cell] = Square::default()));
    }

    /// Gives each blank without notes all its candidates, and drops impossible notes from the rest.
    pub fn fill_notes(&mut self) {
        let position = Position::new(&self.grid(), false);
        self.play(&|squares| {
            for (square, &candidates) in squares.iter_mut().zip(position.all_candidates()) {
                let kept = square.notes & candidates;
                square.notes = if kept.is_empty() { candidates } else { kept };
            }
        });
    }

    pub fn clear_notes(&mut self) {
        self.play(&|squares| squares.iter_mut().for_each(|square| square.notes = ValueSet::EMPTY));
    }

    /// Does what a hint advises, as one move.
    pub fn follow(&mut self, advice: &Advice, tidies: bool) {
        let (shape, position) = (self.shape(), Position::new(&self.grid(), false));
        let step = &advice.deduction;
        self.play(&|squares| {
            for &cell in &advice.mistakes {
                // A wrong entry has no candidates, and so leaves an empty cell.
                squares[cell] = Square::noted(position.all_candidates()[cell]);
            }
            for &(cell, value) in &step.remove {
                let notes = &mut squares[cell].notes;
                // Only notes can remember an elimination, so a cell without any gets them.
                if let (Some(candidates), true) =
                    (advice.candidates.get(cell), step.place.is_empty())
                {
                    let known: ValueSet = candidates.iter().copied().collect();
                    *notes = if (*notes & known).is_empty() { known } else { *notes & known };
                }
                *notes = *notes - ValueSet::only(value);
            }
            for &mark in step.place.iter().chain(&advice.reveal) {
                write(shape, squares, mark, tidies);
            }
        });
    }
}

fn write(shape: Shape, squares: &mut [Square], (cell, value): Mark, tidies: bool) {
    squares[cell] = Square { value, notes: ValueSet::EMPTY };
    for peer in (0..squares.len()).filter(|&peer| tidies && are_peers(shape, cell, peer)) {
        squares[peer].notes = squares[peer].notes - ValueSet::only(value);
    }
}
