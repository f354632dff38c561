//! Everything the user has chosen, and the actions that change it. Nothing here touches the browser.

mod editor;
pub mod keys;

use std::rc::Rc;

pub use editor::{Edit, Editor};
use sudoku_lab::internal::{Link, Speed};
use sudoku_lab::{Grid, Puzzle, Settings, Shape};
use yew::{Reducible, UseReducerDispatcher};

use crate::library::SHELVES;

pub type Dispatch = UseReducerDispatcher<Lab>;

#[derive(Clone, PartialEq)]
pub struct Lab {
    pub editor: Editor,
    pub settings: Settings,
    pub seed: u64,
    pub speed: Speed,
    pub notice: Option<Notice>,
}

/// A message that stays until it is dismissed or the puzzle changes.
#[derive(Clone, Debug, PartialEq)]
pub enum Notice {
    Done(String),
    Problem(String),
}

pub enum Action {
    Edit(Edit),
    /// Text from the clipboard: a puzzle, or one value for the cursor's cell.
    Paste(String),
    OpenLink(String),
    Configure(Settings),
    SetSeed(u64),
    SetSpeed(Speed),
    Notify(Option<Notice>),
}

/// What a visitor with no link sees: one click on Run solves it in about ten seconds.
pub fn first_visit() -> Link {
    Link {
        puzzle: SHELVES[0].puzzle(0).unwrap_or_else(|| Puzzle::new(Grid::empty(Shape::CLASSIC))),
        settings: Settings::preset("annealing").expect("the catalogue has this preset"),
        seed: 1,
        speed: Speed::PerSecond(2000),
    }
}

impl Lab {
    pub fn from_link(fragment: &str) -> Lab {
        let mut link = first_visit();
        let problems = link.read(fragment);
        let notice = (!problems.is_empty()).then(|| {
            Notice::Problem(format!("Part of this link was left out: {}.", problems.join("; ")))
        });
        let Link { puzzle, settings, seed, speed } = link;
        Lab { editor: Editor::new(puzzle), settings, seed, speed, notice }
    }

    pub fn link(&self) -> Link {
        let puzzle = Puzzle::clone(self.editor.puzzle());
        Link { puzzle, settings: self.settings.clone(), seed: self.seed, speed: self.speed }
    }

    fn apply(&mut self, action: Action) {
        match action {
            Action::Edit(edit) => {
                let before = self.editor.puzzle().clone();
                self.editor.apply(edit);
                self.notice.take_if(|_| *self.editor.puzzle() != before);
            }
            Action::Paste(text) => self.paste(&text),
            Action::OpenLink(fragment) => {
                let opened = Lab::from_link(&fragment);
                self.editor.apply(Edit::Load(Puzzle::clone(opened.editor.puzzle())));
                *self = Lab { editor: self.editor.clone(), ..opened };
            }
            Action::Configure(settings) => self.settings = settings,
            Action::SetSeed(seed) => self.seed = seed,
            Action::SetSpeed(speed) => self.speed = speed,
            Action::Notify(notice) => self.notice = notice,
        }
    }

    fn paste(&mut self, text: &str) {
        let side = self.editor.puzzle().shape().side();
        let value = text.trim().parse().ok().filter(|&value| usize::from(value) <= side);
        let edit = match value.filter(|_| text.trim().len() <= 2) {
            Some(value) => Ok(Edit::Put(value)),
            None => text.parse().map(Edit::Load),
        };
        match edit {
            Ok(edit) => self.apply(Action::Edit(edit)),
            Err(error) => {
                self.notice = Some(Notice::Problem(format!("Nothing was pasted: {error}.")));
            }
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
