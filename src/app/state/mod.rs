//! Everything the user has chosen, and the actions that change it. Nothing here touches the browser.

mod details;
mod editor;
pub mod keys;
mod sheet;

use std::cell::{Cell, RefCell};
use std::rc::Rc;

pub use details::use_details;
pub use editor::{Edit, Editor, SAME_NUMBER_MS};
pub use sheet::Sheet;
use sudoku_lab::internal::read;
use sudoku_lab::internal::{Details, Embed, Entrants, Link, Section, Speed, Tab};
use sudoku_lab::{Grid, Puzzle, Settings, Shape};
use yew::{Callback, Properties, Reducible, UseReducerDispatcher, UseReducerHandle};

use crate::lessons::LESSONS;

/// Pasted text longer than this would make the Import dialog's text box slow, so it is kept as a file.
const LONGEST_TEXT: usize = 200_000;

const DOUBT: &str = "This link may not show what its sender saw:";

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
    pub section: Section,
    pub race: Entrants,
    /// The place of the lesson in [`LESSONS`].
    pub lesson: usize,
    pub embed: Option<Embed>,
    pub is_presenting: bool,
    pub cue: Cue,
    /// The last cue that a run has followed.
    pub taken_cue: Rc<Cell<Cue>>,
    /// The step of the run on show. It changes in every frame, so nothing is redrawn for it.
    pub shown_step: Rc<Cell<u64>>,
    /// What the last link opened holds for its tab or section, until that takes it.
    pub arrived: Rc<RefCell<Option<(&'static str, Details)>>>,
    /// Asks the tab or section of this name what a link to it should hold.
    pub describe: Rc<RefCell<(&'static str, Callback<(), Details>)>>,
    pub notice: Option<Notice>,
    pub window: Option<Window>,
    pub inbox: Inbox,
}

/// How the run on show is to start, as the last link opened says.
#[derive(Clone, Copy, Default, PartialEq)]
pub struct Cue {
    /// Counts the links opened, so that the same link twice is two cues.
    number: u32,
    pub step: u64,
    pub autoplay: bool,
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
    Keys,
    Share,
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
    /// An address that the browser's Back or Forward button leads to.
    Revisit(String),
    /// What was wrong with the keys that a tab or section took from a link.
    DoubtLink(Vec<String>),
    Show(Tab),
    ShowSection(Section),
    ShowLesson(usize),
    TogglePresenting,
    StopPresenting,
    SetRace(Entrants),
    Open(Option<Window>),
    Configure(Settings),
    SetSeed(u64),
    SetSpeed(Speed),
    Notify(Option<Notice>),
}

/// What a visitor with no link sees: one click on Run solves it in about ten seconds.
pub fn first_visit() -> Link {
    let mut link = Link::new(Puzzle::new(Grid::empty(Shape::CLASSIC)));
    // Read as a link, the library's first puzzle does not wait for the full reader to load.
    let first = include_str!("../../../puzzles/9x9.txt").lines().nth(1);
    link.read(&format!("p={}", first.unwrap_or_default()));
    link
}

impl Lab {
    pub fn from_link(fragment: &str) -> Lab {
        let Link { puzzle, settings, seed, speed, tab, section, race, embed, .. } = first_visit();
        let mut lab = Lab {
            editor: Editor::new(puzzle.into()),
            settings,
            seed,
            speed,
            tab,
            section,
            race,
            embed,
            lesson: 0,
            is_presenting: false,
            cue: Cue::default(),
            taken_cue: Rc::default(),
            shown_step: Rc::default(),
            arrived: Rc::default(),
            describe: Rc::new(("", Callback::from(|()| Details::default())).into()),
            notice: None,
            window: None,
            inbox: Inbox::default(),
        };
        lab.open(fragment, true);
        lab.editor = Editor::new(lab.editor.sheet().clone());
        lab
    }

    /// A new link starts its run afresh, and an address gone back to leaves it where it is.
    fn open(&mut self, fragment: &str, is_new: bool) {
        // Links to other tabs say nothing of the race and the lesson, which therefore stay.
        let Link { race, section, lesson, .. } = self.link();
        let mut link = Link { race, lesson, ..first_visit() };
        let mut problems = link.read(fragment);
        match LESSONS.iter().position(|lesson| lesson.name == link.lesson) {
            Some(place) => self.lesson = place,
            None => problems.push("it names a lesson that this page does not have".into()),
        }
        self.notice = None;
        self.doubt_link(&problems);
        let details = std::mem::take(&mut link.details);
        self.arrived.replace((!details.is_empty()).then(|| (link.place(), details)));
        let sheet = self.editor.sheet();
        if (&*sheet.puzzle, sheet.symbols) != (&link.puzzle, link.symbols) {
            self.editor.apply(Edit::Load(Sheet { symbols: link.symbols, ..link.puzzle.into() }));
        }
        Link {
            settings: self.settings,
            seed: self.seed,
            speed: self.speed,
            tab: self.tab,
            race: self.race,
            embed: self.embed,
            ..
        } = link;
        self.section = if self.tab == Tab::Compare { link.section } else { section };
        self.window = None;
        if is_new {
            let autoplay = link.embed.is_some_and(|embed| embed.autoplay);
            self.cue = Cue { number: self.cue.number + 1, step: link.step, autoplay };
        }
    }

    fn doubt_link(&mut self, problems: &[String]) {
        if !problems.is_empty() {
            let opening = match &self.notice {
                Some(Notice::Problem(text)) if text.starts_with(DOUBT) => {
                    format!("{};", text.trim_end_matches('.'))
                }
                _ => DOUBT.into(),
            };
            self.notice = Some(Notice::Problem(format!("{opening} {}.", problems.join("; "))));
        }
    }

    /// The link to what the page shows, from step 0 and without a game's moves or a form's values.
    pub fn link(&self) -> Link {
        let Lab { seed, speed, tab, section, embed, .. } = *self;
        let Sheet { puzzle, symbols, .. } = self.editor.sheet();
        Link {
            puzzle: Puzzle::clone(puzzle),
            symbols: *symbols,
            settings: self.settings.clone(),
            race: self.race.clone(),
            lesson: LESSONS[self.lesson].name.into(),
            step: 0,
            details: Details::default(),
            seed,
            speed,
            tab,
            section,
            embed,
        }
    }

    /// Whether this is an embedded view that may only be watched.
    pub fn is_locked(&self) -> bool {
        self.embed.is_some_and(|embed| embed.locked)
    }

    fn apply(&mut self, action: Action) {
        match action {
            Action::Shortcut(_)
            | Action::Paste(_)
            | Action::ImportText(_)
            | Action::ImportFile(..)
                if self.is_locked() => {}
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
            Action::OpenLink(fragment) => self.open(&fragment, true),
            Action::Revisit(fragment) => self.open(&fragment, false),
            Action::DoubtLink(problems) => self.doubt_link(&problems),
            Action::ShowSection(section) => self.section = section,
            Action::ShowLesson(place) => self.lesson = place,
            Action::TogglePresenting => {
                self.is_presenting = !self.is_presenting && self.embed.is_none()
            }
            Action::StopPresenting => self.is_presenting = false,
            Action::SetRace(race) => self.race = race,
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
