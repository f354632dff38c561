//! Everything the user has chosen, and the actions that change it. Nothing here touches the browser.

mod editor;
pub mod keys;
mod sheet;

use std::rc::Rc;

pub use editor::{Edit, Editor, SAME_NUMBER_MS};
pub use sheet::Sheet;
use sudoku_lab::internal::read::{self, Symbols};
use sudoku_lab::internal::{Link, Speed, Tab};
use sudoku_lab::{Grid, Puzzle, Settings, Shape};
use yew::{Properties, Reducible, UseReducerDispatcher, UseReducerHandle};

use crate::library::SHELVES;

/// Pasted text longer than this would make the Import dialog's text box slow, so it is kept as a file.
const LONGEST_TEXT: usize = 200_000;

pub type Dispatch = UseReducerDispatcher<Lab>;

/// What every tab is given.
#[derive(Properties, PartialEq)]
pub struct TabProps {
    pub lab: UseReducerHandle<Lab>,
}

#[derive(Clone, PartialEq)]
pub struct Lab {
    pub editor: Editor,
    pub settings: Settings,
    pub seed: u64,
    pub speed: Speed,
    pub tab: Tab,
    pub notice: Option<Notice>,
    pub window: Option<Window>,
    pub inbox: Inbox,
}

/// A message that stays until it is dismissed or the puzzle changes.
#[derive(Clone, Debug, PartialEq)]
pub enum Notice {
    Done(String),
    Problem(String),
}

/// A dialog.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Window {
    Import,
    NewPuzzle,
    Export,
    Fixes,
}

/// What the Import dialog works on. It outlives the dialog, so typed text is never lost.
#[derive(Clone, Default, PartialEq)]
pub struct Inbox {
    pub text: Rc<str>,
    /// The text, or the file if that came later.
    pub bytes: Rc<[u8]>,
    pub file_name: Option<String>,
    /// Why the last file could not be opened.
    pub failure: Option<String>,
}

pub enum Action {
    Edit(Edit),
    /// An edit from a key pressed anywhere on the page, which only the Solve tab takes.
    Shortcut(Edit),
    /// Text from the clipboard: puzzles, or one value for the cursor's cell.
    Paste(String),
    ImportText(String),
    /// A file's name and bytes.
    ImportFile(String, Result<Rc<[u8]>, String>),
    /// The puzzle that a dialog ends with.
    Accept(Sheet),
    OpenLink(String),
    Show(Tab),
    Open(Option<Window>),
    Configure(Settings),
    SetSeed(u64),
    SetSpeed(Speed),
    Notify(Option<Notice>),
}

/// What a visitor with no link sees: one click on Run solves it in about ten seconds.
pub fn first_visit() -> Link {
    let first = SHELVES[0].sheet(0).map(|sheet| Puzzle::clone(&sheet.puzzle));
    Link {
        puzzle: first.unwrap_or_else(|| Puzzle::new(Grid::empty(Shape::CLASSIC))),
        symbols: Symbols::Numbers,
        settings: Settings::preset("annealing").expect("the catalogue has this preset"),
        seed: 1,
        speed: Speed::PerSecond(2000),
        tab: Tab::Solve,
    }
}

impl Lab {
    pub fn from_link(fragment: &str) -> Lab {
        let mut link = first_visit();
        let problems = link.read(fragment);
        let notice = (!problems.is_empty()).then(|| {
            Notice::Problem(format!("Part of this link was left out: {}.", problems.join("; ")))
        });
        let Link { puzzle, symbols, settings, seed, speed, tab } = link;
        let editor = Editor::new(Sheet { symbols, ..puzzle.into() });
        Lab { editor, settings, seed, speed, tab, notice, window: None, inbox: Inbox::default() }
    }

    pub fn link(&self) -> Link {
        let Sheet { puzzle, symbols, .. } = self.editor.sheet();
        let (puzzle, settings) = (Puzzle::clone(puzzle), self.settings.clone());
        Link {
            puzzle,
            symbols: *symbols,
            settings,
            seed: self.seed,
            speed: self.speed,
            tab: self.tab,
        }
    }

    fn apply(&mut self, action: Action) {
        match action {
            Action::Edit(edit) => {
                let before = self.editor.sheet().puzzle.clone();
                self.editor.apply(edit);
                self.notice.take_if(|_| self.editor.sheet().puzzle != before);
            }
            Action::Shortcut(edit) if self.tab == Tab::Solve => self.apply(Action::Edit(edit)),
            Action::Shortcut(_) => {}
            Action::Paste(text) => self.paste(text),
            Action::ImportText(text) => {
                self.inbox =
                    Inbox { bytes: text.as_bytes().into(), text: text.into(), ..Inbox::default() };
                self.window = Some(Window::Import);
            }
            Action::ImportFile(name, bytes) => {
                self.inbox.failure = bytes.as_ref().err().cloned();
                if let Ok(bytes) = bytes {
                    (self.inbox.bytes, self.inbox.file_name) = (bytes, Some(name));
                }
                self.window = Some(Window::Import);
            }
            Action::Accept(sheet) => {
                self.apply(Action::Edit(Edit::Load(sheet)));
                self.window = None;
            }
            Action::OpenLink(fragment) => {
                let opened = Lab::from_link(&fragment);
                self.editor.apply(Edit::Load(opened.editor.sheet().clone()));
                *self = Lab { editor: self.editor.clone(), inbox: self.inbox.clone(), ..opened };
            }
            Action::Show(tab) => self.tab = tab,
            Action::Open(window) => self.window = window,
            Action::Configure(settings) => self.settings = settings,
            Action::SetSeed(seed) => self.seed = seed,
            Action::SetSpeed(speed) => self.speed = speed,
            Action::Notify(notice) => self.notice = notice,
        }
    }

    /// One plain puzzle goes straight onto the grid. Whatever needs a choice opens Import.
    fn paste(&mut self, text: String) {
        let sheet = self.editor.sheet();
        let shape = sheet.puzzle.shape();
        let is_symbol = |&value: &u8| sheet.symbols.symbol(value).eq_ignore_ascii_case(text.trim());
        if let Some(value) = (1..=shape.side() as u8).find(is_symbol) {
            return self.apply(Action::Shortcut(Edit::Put(value)));
        }
        let first_two: Vec<_> = read::entries(text.as_bytes()).take(2).collect();
        match <[_; 1]>::try_from(first_two) {
            Ok([Err(error)]) => {
                self.notice = Some(Notice::Problem(format!("Nothing was pasted: {error}.")))
            }
            Ok([Ok(mut entry)]) if entry.suggested_shape.is_none() && entry.warnings.is_empty() => {
                // Whoever set up an empty board for a puzzle that names no rules wants those rules.
                if sheet.given_count() == 0
                    && Shape::with_side(shape.side()) == Ok(entry.puzzle.shape())
                {
                    entry.puzzle = entry.puzzle.with_shape(shape).unwrap_or(entry.puzzle);
                }
                self.apply(Action::Edit(Edit::Load(entry.into())));
            }
            _ if text.len() > LONGEST_TEXT => {
                self.apply(Action::ImportFile("the pasted text".into(), Ok(text.as_bytes().into())))
            }
            _ => self.apply(Action::ImportText(text)),
        }
    }
}

impl Reducible for Lab {
    type Action = Action;

    fn reduce(mut self: Rc<Lab>, action: Action) -> Rc<Lab> {
        Rc::make_mut(&mut self).apply(action);
        self
    }
}
