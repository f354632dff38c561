//! What every run and race does while it is the one on show: it takes the keys, follows a link's
//! cue, and tells Share its step. Off show, it pauses.

use gloo_events::{EventListener, EventListenerOptions};
use sudoku_lab::internal::Speed;
use wasm_bindgen::JsCast;
use yew::prelude::*;

use crate::browser::{closest, prefers_stillness};
use crate::components::shift_speed;
use crate::player::Command;
use crate::state::{Cue, Lab};

/// The keys and what they do, for the help sheet.
pub const KEYS: &[(&str, &str)] = &[
    ("Space or K", "Run or pause"),
    ("→ or ]", "Step"),
    ("← or [", "Back"),
    ("Page Down and Up", "Step and back, as a presenter's clicker sends"),
    ("+ and −", "Faster and slower"),
    ("R", "Reset"),
    ("F", "Present, in full screen"),
    ("?", "This sheet"),
];

#[derive(Clone, PartialEq)]
pub struct Controls {
    pub speed: Speed,
    pub on_speed: Callback<Speed>,
    pub on_command: Callback<Command>,
}

#[hook]
pub fn use_stage(lab: &Lab, is_shown: bool, controls: &Controls, step: u64) {
    if is_shown {
        lab.shown_step.set(step);
    }
    let obey = controls.on_command.clone();
    use_effect_with(is_shown, move |is_shown| {
        if !is_shown {
            obey.emit(Command::Pause);
        }
    });
    let (obey, is_taken) = (controls.on_command.clone(), lab.taken_cue.clone());
    use_effect_with(lab.cue, move |&cue @ Cue { step, autoplay, .. }| {
        if is_shown && is_taken.replace(cue) != cue {
            obey.emit(Command::Reset);
            if step > 0 {
                obey.emit(Command::Seek(step));
            }
            if autoplay && !prefers_stillness() {
                obey.emit(Command::Resume);
            }
        }
    });
    use_effect_with(is_shown.then(|| controls.clone()), |controls| {
        let listener = controls.clone().zip(web_sys::window()).map(|(controls, window)| {
            let options = EventListenerOptions::enable_prevent_default();
            EventListener::new_with_options(&window, "keydown", options, move |event| {
                if shortcut(event).is_some_and(|key| press(&key, &controls)) {
                    event.prevent_default();
                }
            })
        });
        move || drop(listener)
    });
}

/// The key of an event, in lower case, unless the control that has the focus needs it.
pub fn shortcut(event: &Event) -> Option<String> {
    let event = event.dyn_ref::<KeyboardEvent>()?;
    let key = event.key().to_lowercase();
    let owners = match &*key {
        " " => "input, select, textarea, dialog, button, summary",
        _ if key.len() > 1 => "input, select, textarea, dialog, [tabindex='0'].scrolls",
        _ => "input[type=text], select, textarea, dialog",
    };
    let is_plain =
        !(event.ctrl_key() || event.meta_key() || event.alt_key() || event.default_prevented());
    (is_plain && closest(event, owners).is_none()).then_some(key)
}

/// Returns whether the key means anything.
fn press(key: &str, Controls { speed, on_speed, on_command }: &Controls) -> bool {
    match key {
        " " | "k" => on_command.emit(Command::RunOrPause),
        "arrowright" | "]" | "pagedown" => on_command.emit(Command::Step),
        "arrowleft" | "[" | "pageup" => on_command.emit(Command::Back),
        "r" => on_command.emit(Command::Reset),
        "+" | "=" => on_speed.emit(shift_speed(*speed, 1)),
        "-" | "_" => on_speed.emit(shift_speed(*speed, -1)),
        _ => return false,
    }
    true
}
