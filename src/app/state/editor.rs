//! The puzzle being edited, with its cursor and its undo history.

use sudoku_lab::internal::read::Symbols;
use sudoku_lab::{Grid, Puzzle, Shape};

use super::Sheet;

/// Two digits typed within this many milliseconds make one value, on boards that have such values.
pub const SAME_NUMBER_MS: f64 = 1500.0;

#[derive(Clone, Debug, PartialEq)]
pub enum Edit {
    Select(usize),
    /// Moves the cursor by rows and columns, as far as the edge.
    Move(isize, isize),
    /// Writes a value, or 0 for a blank, at the cursor.
    Put(u8),
    /// A digit or letter key, with the time in milliseconds.
    Type(char, f64),
    Load(Sheet),
    /// Shows the same values in other symbols.
    Spell(Symbols),
    /// Keeps the givens if the side stays the same, and starts an empty board if not.
    Reshape(Shape),
    Clear,
    Undo,
    Redo,
}

#[derive(Clone, PartialEq)]
pub struct Editor {
    sheet: Sheet,
    cursor: usize,
    undo: Vec<Sheet>,
    redo: Vec<Sheet>,
    /// The last edit, if it was a digit that another may follow.
    first_digit: Option<FirstDigit>,
}

#[derive(Clone, Copy, PartialEq)]
struct FirstDigit {
    digit: u8,
    time: f64,
    changed_the_cell: bool,
}

impl Editor {
    pub fn new(sheet: Sheet) -> Editor {
        Editor { sheet, cursor: 0, undo: vec![], redo: vec![], first_digit: None }
    }

    pub fn sheet(&self) -> &Sheet {
        &self.sheet
    }

    pub fn cursor(&self) -> usize {
        self.cursor
    }

    pub fn can_undo(&self) -> bool {
        !self.undo.is_empty()
    }

    pub fn can_redo(&self) -> bool {
        !self.redo.is_empty()
    }

    pub fn apply(&mut self, edit: Edit) {
        let (shape, first_digit) = (self.sheet.puzzle.shape(), self.first_digit.take());
        let empty = |shape| Sheet::from(Puzzle::new(Grid::empty(shape)));
        match edit {
            Edit::Select(cell) => self.cursor = cell.min(shape.cell_count() - 1),
            Edit::Move(rows, columns) => {
                let side = shape.side();
                let shift = |from: usize, by| from.saturating_add_signed(by).min(side - 1);
                self.cursor =
                    shift(self.cursor / side, rows) * side + shift(self.cursor % side, columns);
            }
            Edit::Put(value) => self.put(value),
            Edit::Type(key, time) => self.type_key(key, time, first_digit),
            Edit::Load(sheet) => self.replace(sheet),
            Edit::Spell(symbols) => self.replace(Sheet { symbols, ..self.sheet.clone() }),
            Edit::Reshape(shape) => {
                let reshaped = self.sheet.puzzle.with_shape(shape);
                self.replace(
                    reshaped.map_or_else(|_| empty(shape), |new| self.sheet.with_puzzle(new)),
                );
            }
            Edit::Clear => self.replace(Sheet { symbols: self.sheet.symbols, ..empty(shape) }),
            Edit::Undo => {
                self.redo.extend(self.undo.pop().map(|old| std::mem::replace(&mut self.sheet, old)))
            }
            Edit::Redo => {
                self.undo.extend(self.redo.pop().map(|new| std::mem::replace(&mut self.sheet, new)))
            }
        }
        if self.sheet.puzzle.shape().side() != shape.side() {
            self.cursor = 0;
        }
    }

    fn type_key(&mut self, key: char, time: f64, first: Option<FirstDigit>) {
        match (self.sheet.symbols, key.to_digit(36)) {
            (Symbols::Numbers, Some(digit @ ..10)) => self.type_digit(digit as u8, time, first),
            // Among numbers, a letter is a short way to type 10 and up.
            (Symbols::Numbers, Some(value)) => self.put(value as u8),
            (symbols, _) => symbols
                .value(key)
                .or((key == '0').then_some(0))
                .into_iter()
                .for_each(|value| self.put(value)),
        }
    }

    fn type_digit(&mut self, digit: u8, time: f64, first: Option<FirstDigit>) {
        let side = self.sheet.puzzle.shape().side();
        let joins = |first: &FirstDigit| {
            time - first.time < SAME_NUMBER_MS && usize::from(first.digit * 10 + digit) <= side
        };
        if let Some(first) = first.filter(joins) {
            // Both digits are one edit to undo.
            if let Some(before) = self.undo.pop_if(|_| first.changed_the_cell) {
                self.sheet = before;
            }
            return self.put(first.digit * 10 + digit);
        }
        let edits = self.undo.len();
        self.put(digit);
        let changed_the_cell = self.undo.len() > edits;
        self.first_digit = (digit > 0).then_some(FirstDigit { digit, time, changed_the_cell });
    }

    /// A value too large for the board changes nothing.
    fn put(&mut self, value: u8) {
        let mut values = self.sheet.puzzle.givens().values().to_vec();
        values[self.cursor] = value;
        if let Ok(givens) = Grid::new(self.sheet.puzzle.shape(), values) {
            self.replace(self.sheet.with_puzzle(Puzzle::new(givens)));
        }
    }

    fn replace(&mut self, sheet: Sheet) {
        if sheet != self.sheet {
            self.undo.push(std::mem::replace(&mut self.sheet, sheet));
            self.redo.clear();
        }
    }
}

#[cfg(test)]
mod tests {
    use super::Edit::*;
    use super::*;

    fn edited(side: usize, edits: impl IntoIterator<Item = Edit>) -> Editor {
        let mut editor =
            Editor::new(Puzzle::new(Grid::empty(Shape::with_side(side).unwrap())).into());
        edits.into_iter().for_each(|edit| editor.apply(edit));
        editor
    }

    fn first_cell(side: usize, edits: impl IntoIterator<Item = Edit>) -> u8 {
        edited(side, edits).sheet.puzzle.givens().values()[0]
    }

    #[test]
    fn two_quick_digits_make_one_value_if_the_board_has_it() {
        assert_eq!(first_cell(16, [Type('1', 0.0), Type('2', 300.0)]), 12);
        assert_eq!(first_cell(16, [Type('1', 0.0), Type('0', 300.0)]), 10);
        assert_eq!(first_cell(16, [Type('1', 0.0), Type('7', 300.0)]), 7);
        assert_eq!(first_cell(16, [Type('1', 0.0), Type('2', 5000.0)]), 2);
        assert_eq!(first_cell(9, [Type('1', 0.0), Type('2', 300.0)]), 2);
        assert_eq!(first_cell(4, [Type('3', 0.0), Type('5', 300.0)]), 3);
    }

    #[test]
    fn keys_mean_the_symbols_on_show() {
        let typed = |symbols, key| first_cell(16, [Put(5), Spell(symbols), Type(key, 0.0)]);
        assert_eq!(Symbols::ALL.map(|symbols| typed(symbols, 'b')), [11, 11, 12, 2]);
        assert_eq!(Symbols::ALL.map(|symbols| typed(symbols, '0')), [0, 0, 1, 0]);
    }

    #[test]
    fn a_two_digit_value_is_one_edit() {
        assert_eq!(first_cell(16, [Put(5), Type('1', 0.0), Type('2', 1.0), Undo]), 5);
        assert_eq!(first_cell(16, [Put(1), Type('1', 0.0), Type('2', 1.0), Undo]), 1);
    }

    #[test]
    fn a_change_of_size_can_be_undone_and_a_new_edit_drops_the_redo() {
        let small = Shape::with_side(4).unwrap();
        assert_eq!(first_cell(9, [Put(7), Select(80), Reshape(small), Put(2), Undo, Undo]), 7);
        assert_eq!(first_cell(9, [Put(7), Undo, Redo]), 7);
        assert_eq!(first_cell(9, [Put(7), Undo, Put(3), Redo]), 3);
        assert_eq!(first_cell(6, [Put(6), Reshape(Shape::new(3, 2).unwrap())]), 6);
    }

    #[test]
    fn the_cursor_stops_at_the_edges() {
        assert_eq!(edited(9, [Move(-1, -1)]).cursor, 0);
        assert_eq!(edited(9, [Move(1, 0), Move(0, 99)]).cursor, 17);
    }
}
