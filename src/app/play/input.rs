//! Keys and pointers, as commands.

use gloo_events::{EventListener, EventListenerOptions};
use sudoku_lab::internal::read::Symbols;
use wasm_bindgen::JsCast;
use web_sys::HtmlElement;
use yew::prelude::*;

use super::state::{Command, Pick};
use crate::browser::{closest, document};
use crate::state::{Edit, Sheet, keys};

/// Listens to the whole window, so that keys work wherever the last click left the focus. `hint` is
/// what the hint key does.
#[hook]
pub fn use_keys(is_shown: bool, sheet: &Sheet, hint: Command, send: &Callback<Command>) {
    let board = (sheet.symbols, sheet.puzzle.shape().side());
    use_effect_with((is_shown, board, hint, send.clone()), |(is_shown, board, hint, send)| {
        let (board, hint, send) = (*board, hint.clone(), send.clone());
        let on_key = move |event: &Event| {
            let Some(command) = event.dyn_ref().and_then(|event| command(event, board, &hint))
            else {
                return;
            };
            event.prevent_default();
            if matches!(command, Command::Move(..) | Command::Escape) {
                focus_grid();
            }
            send.emit(command);
        };
        let options = EventListenerOptions::enable_prevent_default();
        let window = web_sys::window().filter(|_| *is_shown);
        let listener = window
            .map(|window| EventListener::new_with_options(&window, "keydown", options, on_key));
        move || drop(listener)
    });
}

pub fn focus_grid() -> Option<()> {
    document()?.query_selector(".play .cursor").ok()??.dyn_into::<HtmlElement>().ok()?.focus().ok()
}

fn command(
    event: &KeyboardEvent,
    (symbols, side): (Symbols, usize),
    hint: &Command,
) -> Option<Command> {
    let (key, is_within) = (event.key(), |selector| closest(event, selector).is_some());
    if event.alt_key() || is_within("input, textarea, select, dialog") {
        return None;
    }
    if event.ctrl_key() || event.meta_key() {
        return match keys::with_control(&key, event.shift_key()) {
            Some(edit) => Some(if edit == Edit::Undo { Command::Undo } else { Command::Redo }),
            None => (key == "a" && is_within(".grid")).then_some(Command::SelectAll),
        };
    }
    let edit = keys::in_grid(&key, &event.code(), event.time_stamp());
    if let Some(Edit::Type(key, time)) = edit {
        // Among numbers, a letter is a short way to type 10 and up.
        let symbols =
            if symbols == Symbols::Numbers { Symbols::DigitsThenLetters } else { symbols };
        if key.is_ascii_digit()
            || symbols.value(key).is_some_and(|value| usize::from(value) <= side)
        {
            return Some(Command::Type(key, time));
        }
    }
    Some(match (&*key.to_lowercase(), edit) {
        (" " | "enter", _) if is_within("button, a, summary") => return None,
        (" " | "n" | "/", _) => Command::ToggleNotes,
        ("h" | "+" | "enter", _) if !event.repeat() => hint.clone(),
        ("p", _) => Command::TogglePause,
        ("escape", _) => Command::Escape,
        (_, Some(Edit::Put(value))) => Command::Put(value),
        (_, Some(Edit::Move(rows, columns))) if !is_within("[role=tablist], .card") => {
            Command::Move(rows, columns, if event.shift_key() { Pick::Add } else { Pick::Only })
        }
        _ => return None,
    })
}

fn cell_under(event: &PointerEvent) -> Option<usize> {
    let element =
        document()?.element_from_point(event.client_x() as f32, event.client_y() as f32)?;
    element.closest("[data-cell]").ok()??.get_attribute("data-cell")?.parse().ok()
}

/// A press selects a cell.
pub fn press(event: &PointerEvent) -> Option<Command> {
    let pick = match (event.ctrl_key() || event.meta_key(), event.shift_key()) {
        (true, _) => Pick::Toggle,
        (_, true) => Pick::Add,
        _ => Pick::Only,
    };
    cell_under(event).filter(|_| event.button() == 0).map(|cell| Command::Select(cell, pick))
}

/// A drag adds a cell once it is well inside it, so that a thumb that rolls a little adds none.
pub fn drag(event: &PointerEvent, cursor: usize) -> Option<Command> {
    let cell = cell_under(event).filter(|&cell| event.buttons() == 1 && cell != cursor)?;
    let element = document()?.query_selector(&format!(".play [data-cell='{cell}']")).ok()??;
    let bounds = element.get_bounding_client_rect();
    let x = (f64::from(event.client_x()) - bounds.left()) / bounds.width();
    let y = (f64::from(event.client_y()) - bounds.top()) / bounds.height();
    [x, y]
        .iter()
        .all(|share| (0.15..0.85).contains(share))
        .then_some(Command::Select(cell, Pick::Add))
}
