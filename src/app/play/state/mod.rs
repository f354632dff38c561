//! A game with its selection and modes, and the commands that change them. Nothing here touches the
//! browser.

mod game;
pub mod linked;
mod options;
pub mod saved;
#[cfg(test)]
mod tests;

use std::rc::Rc;

pub use game::{Game, Square, are_peers};
pub use options::{Options, Switch};
use sudoku_lab::internal::read::Symbols;

use crate::protocol::logic::Advice;
use crate::state::SAME_NUMBER_MS;

/// What is open beside the grid.
#[derive(Clone, Copy, PartialEq)]
pub enum Panel {
    None,
    /// A hint, at this stage.
    Hint(usize),
    /// The solution path, at this step.
    Path(usize),
}

#[derive(Clone, Copy, PartialEq)]
pub enum Dialog {
    Games,
    Options,
    Print,
}

/// What pointing at a cell does to the selection.
#[derive(Clone, Copy, PartialEq)]
pub enum Pick {
    Only,
    Add,
    Toggle,
}

#[derive(Clone, PartialEq)]
pub enum Command {
    Select(usize, Pick),
    /// The focus has come to a cell.
    Focus(usize),
    /// Moves the cursor by rows and columns, as far as the edge.
    Move(isize, isize, Pick),
    SelectAll,
    /// Enters or notes a value, or erases with 0.
    Put(u8),
    /// A digit or letter key, with the time in milliseconds.
    Type(char, f64),
    Undo,
    Redo,
    FillNotes,
    ClearNotes,
    Restart,
    Follow(Rc<Advice>),
    /// A link has brought these entries and notes.
    Receive(Rc<[Square]>),
    /// Plays on from them, as one move.
    TakeUp(Rc<[Square]>),
    ToggleNotes,
    ToggleMulti,
    TogglePause,
    Toggle(Switch),
    Show(Panel),
    Open(Option<Dialog>),
    /// Closes the panel, or else narrows the selection to the cursor.
    Escape,
    /// This many milliseconds of play have passed.
    Tick(u32),
    /// Another tab has written to storage.
    Refresh,
    /// Deletes the saved game with this id.
    Delete(String),
    Dismiss,
}

pub struct Table {
    pub game: Game,
    pub options: Options,
    pub cursor: usize,
    pub selection: Vec<usize>,
    pub is_noting: bool,
    /// Whether a tap adds to the selection.
    pub is_multi: bool,
    pub is_paused: bool,
    pub panel: Panel,
    pub dialog: Option<Dialog>,
    /// The last command, if it was a digit that another may follow: the digit, its time, and the
    /// game before it.
    first_digit: Option<(u8, f64, Game)>,
}

impl Table {
    pub fn new(game: Game, options: Options) -> Table {
        let cursor = game.grid().blanks().next().unwrap_or(0);
        Table {
            game,
            options,
            cursor,
            selection: vec![cursor],
            is_noting: false,
            is_multi: false,
            is_paused: false,
            panel: Panel::None,
            dialog: None,
            first_digit: None,
        }
    }

    /// Whether a value would become a note. With several cells selected, it can be nothing else.
    pub fn takes_notes(&self) -> bool {
        self.is_noting || self.selection.len() > 1
    }

    /// Takes over the same game as another tab has it.
    pub fn adopt(&mut self, game: Game) {
        if game.history() != self.game.history() {
            (self.panel, self.first_digit) = (Panel::None, None);
        }
        let milliseconds = game.milliseconds.max(self.game.milliseconds);
        self.game = game;
        self.game.milliseconds = milliseconds;
    }

    pub fn apply(&mut self, command: Command) {
        let is_passive = matches!(command, Command::Tick(_) | Command::Refresh);
        let first_digit = self.first_digit.take_if(|_| !is_passive);
        let side = self.game.shape().side();
        match command {
            Command::Select(cell, Pick::Only) if self.is_multi => self.select(cell, Pick::Toggle),
            Command::Select(cell, pick) => self.select(cell, pick),
            Command::Focus(cell) if cell != self.cursor => self.select(cell, Pick::Only),
            Command::Move(rows, columns, pick) => {
                let shift = |from: usize, by| from.saturating_add_signed(by).min(side - 1);
                let cell =
                    shift(self.cursor / side, rows) * side + shift(self.cursor % side, columns);
                self.select(cell, if self.is_multi { Pick::Add } else { pick });
            }
            Command::SelectAll => self.selection = (0..side * side).collect(),
            Command::ToggleNotes => self.is_noting ^= true,
            Command::ToggleMulti => {
                self.is_multi ^= true;
                // The first tap starts a selection afresh, and leaving the mode ends it.
                self.selection = Vec::from_iter((!self.is_multi).then_some(self.cursor));
            }
            Command::TogglePause => {
                (self.is_paused, self.panel) =
                    (!self.is_paused && !self.game.is_solved(), Panel::None)
            }
            Command::Toggle(switch) => self.options.toggle(switch),
            Command::Show(panel) => {
                let is_new_hint = panel == Panel::Hint(0) && self.panel != panel;
                let counts = is_new_hint && !self.game.is_solved();
                self.game.hints = self.game.hints.saturating_add(counts.into());
                (self.panel, self.is_paused) = (panel, false);
            }
            Command::Open(dialog) => self.dialog = dialog,
            Command::Escape if self.panel != Panel::None => self.panel = Panel::None,
            Command::Escape => (self.selection, self.is_multi) = (vec![self.cursor], false),
            Command::Tick(elapsed) => {
                self.game.milliseconds = self.game.milliseconds.saturating_add(elapsed)
            }
            Command::Focus(_)
            | Command::Refresh
            | Command::Receive(_)
            | Command::Delete(_)
            | Command::Dismiss => {}
            Command::TakeUp(linked) => {
                self.game.play(&|squares| squares.copy_from_slice(&linked));
                (self.panel, self.is_paused) = (Panel::None, false);
            }
            // Nothing is written to a game that is out of sight.
            _ if self.is_paused || matches!(self.panel, Panel::Path(_)) => {}
            command => {
                self.write(command, first_digit);
                self.panel = Panel::None;
            }
        }
    }

    fn write(&mut self, command: Command, first_digit: Option<(u8, f64, Game)>) {
        match command {
            Command::Undo => self.game.undo(),
            Command::Redo => self.game.redo(),
            Command::Restart => {
                if self.game.is_solved() {
                    (self.game.milliseconds, self.game.hints) = (0, 0);
                }
                self.game.play(&|squares| squares.fill(Square::default()));
            }
            // A stray key does not spoil a finished game.
            _ if self.game.is_solved() => {}
            Command::Put(value) => self.put(value),
            Command::Type(key, time) => self.type_key(key, time, first_digit),
            Command::FillNotes => self.game.fill_notes(),
            Command::ClearNotes => self.game.clear_notes(),
            Command::Follow(advice) => {
                self.game.follow(&advice, self.options[Switch::TidyNotes]);
                if let Some(&(cell, _)) = advice.deduction.place.first().or(advice.reveal.as_ref())
                {
                    self.select(cell, Pick::Only);
                }
            }
            _ => {}
        }
    }

    fn select(&mut self, cell: usize, pick: Pick) {
        self.cursor = cell.min(self.game.shape().cell_count() - 1);
        let was_selected = self.selection.contains(&self.cursor);
        self.selection.retain(|&other| pick != Pick::Only && other != self.cursor);
        if !(pick == Pick::Toggle && was_selected) {
            self.selection.push(self.cursor);
        }
    }

    fn type_key(&mut self, key: char, time: f64, first: Option<(u8, f64, Game)>) {
        let side = self.game.shape().side();
        match (self.game.sheet.symbols, key.to_digit(36).map(|value| value as u8)) {
            (Symbols::Numbers, Some(digit @ ..10)) => match first {
                // Both digits are one move to undo.
                Some((tens, then, before))
                    if time - then < SAME_NUMBER_MS && usize::from(tens * 10 + digit) <= side =>
                {
                    self.adopt(before);
                    self.put(tens * 10 + digit);
                }
                _ => {
                    let may_go_on = digit > 0 && usize::from(digit) * 10 <= side;
                    self.first_digit = may_go_on.then(|| (digit, time, self.game.clone()));
                    self.put(digit);
                }
            },
            (Symbols::Numbers, Some(value)) => self.put(value),
            (symbols, _) => {
                if let Some(value) = symbols.value(key).or((key == '0').then_some(0)) {
                    self.put(value);
                }
            }
        }
    }

    fn put(&mut self, value: u8) {
        match self.selection[..] {
            _ if usize::from(value) > self.game.shape().side() => {}
            _ if value == 0 => self.game.erase(&self.selection),
            [cell] if !self.is_noting => {
                self.game.enter((cell, value), self.options[Switch::TidyNotes])
            }
            _ => self.game.toggle_note(&self.selection, value),
        }
    }
}
