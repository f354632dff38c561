//! The table, tied to storage and to the clock.
//!
//! Each puzzle's game has a key of its own, so opening one never touches another. Every command first
//! takes up what another tab may have written to this one, so no tab overwrites another's moves.

use std::cell::{Cell, RefCell};
use std::rc::Rc;

use gloo_events::EventListener;
use gloo_timers::callback::Interval;
use sudoku_lab::internal::Tab;
use yew::prelude::*;

use super::state::{Command, Game, Square, Table, saved};
use super::store::Store;
use crate::browser::{document, now};
use crate::library::SHELVES;
use crate::state::{Action, Edit, Lab, Sheet};

/// The number in each key is the version of its format.
const GAME_PREFIX: &str = "sudoku-lab.game.v1.";
const OPTIONS_KEY: &str = "sudoku-lab.play.v1";
/// Unreadable text is kept under its key with this in front.
const DAMAGED_PREFIX: &str = "damaged.";
/// The clock alone is worth a save this often.
const SAVE_MS: u32 = 5000;
/// A longer gap between two ticks was not spent playing.
const LONGEST_TICK_MS: f64 = 3000.0;

pub struct Desk {
    pub table: Table,
    store: Store,
    /// The game as this tab last read or wrote it.
    stored: Option<String>,
    /// Whether unreadable text has been found in storage.
    pub found_damage: bool,
    /// A puzzle that was left just now, and whether its game is under way.
    pub left: Option<(Sheet, bool)>,
    /// A link's position, held back because the player has one of their own.
    pub offer: Option<Rc<[Square]>>,
}

impl Desk {
    fn new(sheet: &Sheet, is_linked: bool) -> Desk {
        let table = Table::new(Game::new(sheet), Default::default());
        let mut desk = Desk {
            table,
            store: Store::default(),
            stored: None,
            found_damage: false,
            left: None,
            offer: None,
        };
        let last = desk.read_options();
        let keys = desk.store.keys(GAME_PREFIX);
        let games: Vec<_> = keys.iter().filter_map(|key| desk.read_game(key)).collect();
        // Whoever comes back without a link finds the game that they left.
        let is_unchosen =
            !is_linked && SHELVES[0].sheet(0).is_some_and(|first| first.puzzle == sheet.puzzle);
        let is_last =
            |game: &&Game| Some(saved::id(&game.sheet.puzzle)) == last && !game.is_solved();
        let resumed = games
            .iter()
            .find(is_last)
            .filter(|game| is_unchosen && game.sheet.puzzle != sheet.puzzle);
        desk.open(resumed.map_or(sheet, |game| &game.sheet));
        desk.left = resumed.map(|_| (sheet.clone(), false));
        desk
    }

    pub fn trouble(&self) -> Option<&'static str> {
        self.store.trouble()
    }

    /// The saved games, the latest first.
    pub fn games(&self) -> Vec<Game> {
        let mut games: Vec<(Game, u64)> = Vec::new();
        for key in self.store.keys(GAME_PREFIX) {
            if let Some((game, when)) =
                self.store.get(&key).and_then(|text| saved::read_game(&text))
            {
                games.insert(games.partition_point(|(_, other)| *other > when), (game, when));
            }
        }
        games.into_iter().map(|(game, _)| game).collect()
    }

    fn key(&self) -> String {
        GAME_PREFIX.to_owned() + &saved::id(&self.table.game.sheet.puzzle)
    }

    /// Takes up the saved game of this puzzle, or else starts one from the notes that came with it.
    fn open(&mut self, sheet: &Sheet) {
        self.offer = None;
        let old = &self.table.game;
        let is_under_way = !old.is_untouched() && !old.is_solved();
        self.left = is_under_way.then(|| (old.sheet.clone(), true));
        let key = GAME_PREFIX.to_owned() + &saved::id(&sheet.puzzle);
        let saved = self.read_game(&key);
        let is_new = saved.is_none();
        self.table = Table::new(saved.unwrap_or_else(|| Game::new(sheet)), self.table.options);
        self.stored = self.store.get(&key);
        if is_new {
            let noted = sheet.notes.iter().map(|&notes| Square::noted(notes));
            self.table.game.play(&|squares| {
                squares.iter_mut().zip(noted.clone()).for_each(|(old, new)| *old = new)
            });
            self.save();
        }
        self.write_options();
    }

    fn read_game(&mut self, key: &str) -> Option<Game> {
        let text = self.store.get(key)?;
        let game = saved::read_game(&text)
            .filter(|(game, _)| key.ends_with(&saved::id(&game.sheet.puzzle)));
        game.map(|(game, _)| game).or_else(|| self.set_aside(key, text))
    }

    /// Takes up the stored options, and returns the id of the puzzle last opened.
    fn read_options(&mut self) -> Option<String> {
        let text = self.store.get(OPTIONS_KEY)?;
        let (options, last) =
            saved::read_options(&text).or_else(|| self.set_aside(OPTIONS_KEY, text))?;
        self.table.options = options;
        Some(last)
    }

    fn write_options(&mut self) {
        let last = saved::id(&self.table.game.sheet.puzzle);
        self.store.set(OPTIONS_KEY, saved::write_options(self.table.options, &last));
    }

    fn set_aside<T>(&mut self, key: &str, text: String) -> Option<T> {
        self.found_damage = true;
        self.store.remove(key);
        self.store.set(&format!("{DAMAGED_PREFIX}{key}"), text);
        None
    }

    fn save(&mut self) {
        if !self.table.game.is_untouched() {
            let text = saved::write_game(&self.table.game, js_sys::Date::now() as u64);
            self.stored = Some(text.clone());
            self.store.set(&self.key(), text);
        }
    }

    fn catch_up(&mut self) {
        let key = self.key();
        if self.store.get(&key) != self.stored {
            if let Some(game) = self.read_game(&key) {
                self.table.adopt(game);
            }
            self.stored = self.store.get(&key);
        }
    }

    fn obey(&mut self, command: Command) {
        self.catch_up();
        match &command {
            Command::Refresh => _ = self.read_options(),
            Command::Receive(linked) if self.table.game.is_untouched() => {
                return self.obey(Command::TakeUp(linked.clone()));
            }
            Command::Receive(linked) => {
                let game = &self.table.game;
                let mut blanks = game.sheet.puzzle.givens().blanks();
                self.offer =
                    blanks.any(|cell| linked[cell] != game.squares()[cell]).then(|| linked.clone());
            }
            Command::TakeUp(_) => self.offer = None,
            Command::Dismiss => (self.found_damage, self.left) = (false, None),
            Command::Delete(id) => {
                self.store.remove(&format!("{GAME_PREFIX}{id}"));
                self.left.take_if(|(sheet, _)| saved::id(&sheet.puzzle) == *id);
            }
            _ => {}
        }
        let (before, options) = (self.table.game.clone(), self.table.options);
        // A tick of no length is the clock stopping.
        let has_stopped = command == Command::Tick(0);
        let is_linked = matches!(command, Command::TakeUp(_));
        self.table.apply(command);
        let game = &self.table.game;
        let has_moved = game.history() != before.history();
        let is_due = game.milliseconds / SAVE_MS != before.milliseconds / SAVE_MS;
        if has_moved || has_stopped || is_due || game.hints != before.hints {
            self.save();
        }
        if has_moved && !is_linked {
            self.left = None;
        }
        if self.table.options != options {
            self.write_options();
        }
    }
}

/// The desk, on the page's puzzle for as long as the tab is shown, and the way to command it.
#[hook]
pub fn use_desk(lab: &UseReducerHandle<Lab>) -> (Rc<RefCell<Desk>>, Callback<Command>) {
    let (sheet, is_shown) = (lab.editor.sheet(), lab.tab == Tab::Play);
    let desk = use_mut_ref(|| Desk::new(sheet, lab.arrived.borrow().is_some()));
    let redraw = use_force_update();
    let followed = use_mut_ref(|| sheet.puzzle.clone());
    if is_shown {
        let mut desk = desk.borrow_mut();
        let is_other = followed.replace(sheet.puzzle.clone()) != sheet.puzzle;
        if is_other && desk.table.game.sheet.puzzle != sheet.puzzle {
            desk.obey(Command::Tick(0));
            desk.open(sheet);
        }
        if desk.table.game.sheet.puzzle == sheet.puzzle {
            desk.table.game.sheet.symbols = sheet.symbols;
        }
    }
    let (first, dispatch) = (desk.borrow().table.game.sheet.clone(), lab.dispatcher());
    let was_resumed = first.puzzle != sheet.puzzle;
    use_effect_with((), move |()| {
        if was_resumed {
            dispatch.dispatch(Action::Edit(Edit::Load(first)));
        }
    });
    let obeying = desk.clone();
    let send = use_callback((), move |command, ()| {
        obeying.borrow_mut().obey(command);
        redraw.force_update();
    });
    use_effect_with(send.clone(), |send| {
        let listen = |target: &web_sys::EventTarget, kind: &'static str, command: Command| {
            let send = send.clone();
            EventListener::new(target, kind, move |_| send.emit(command.clone()))
        };
        let listeners = web_sys::window().zip(document()).map(|(window, document)| {
            [
                listen(&window, "storage", Command::Refresh),
                listen(&window, "pagehide", Command::Tick(0)),
                listen(&document, "visibilitychange", Command::Tick(0)),
            ]
        });
        move || drop(listeners)
    });
    let is_running = {
        let table = &desk.borrow().table;
        let is_visible = document().is_some_and(|document| !document.hidden());
        is_shown
            && is_visible
            && lab.window.is_none()
            && table.dialog.is_none()
            && !table.is_paused
            && !table.game.is_solved()
    };
    use_clock(is_running, &send);
    (desk, send)
}

#[hook]
fn use_clock(is_running: bool, send: &Callback<Command>) {
    use_effect_with((is_running, send.clone()), |(is_running, send)| {
        let (last, ticking, send) = (Cell::new(now()), send.clone(), send.clone());
        let tick = Rc::new(move || {
            let time = now();
            ticking.emit(Command::Tick(
                (time - last.replace(time)).min(LONGEST_TICK_MS).round() as u32
            ));
        });
        let each_second = tick.clone();
        let interval = is_running.then(|| Interval::new(1000, move || each_second()));
        move || {
            if interval.is_some() {
                tick();
                send.emit(Command::Tick(0));
            }
        }
    });
}
