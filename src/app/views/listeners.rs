//! What the whole window listens for: links, pastes, drops and keys.

use gloo_events::{EventListener, EventListenerOptions};
use wasm_bindgen::JsCast;
use web_sys::{ClipboardEvent, File, Window};
use yew::prelude::*;

use super::stage::shortcut;
use crate::browser::download::when_whole;
use crate::browser::{address, closest, files, screen};
use crate::state::{self, Action, Dispatch, keys};

pub fn listen(window: &Window, dispatch: &Dispatch) -> [EventListener; 7] {
    let on = |kind: &'static str, action: fn(&Event) -> Option<Action>| {
        let (dispatch, options) =
            (dispatch.clone(), EventListenerOptions::enable_prevent_default());
        EventListener::new_with_options(window, kind, options, move |event| {
            let is_typing = closest(event, "input[type=text], textarea, dialog").is_some();
            if let Some(action) = action(event).filter(|_| !is_typing) {
                event.prevent_default();
                let dispatch = dispatch.clone();
                match action {
                    Action::Paste(_) | Action::OpenLink(_) | Action::Revisit(_) => {
                        when_whole(move || dispatch.dispatch(action))
                    }
                    _ => dispatch.dispatch(action),
                }
            }
        })
    };
    // A browser left to itself opens a dropped file in place of the page.
    let on_drag = |kind: &'static str| {
        let (dispatch, options) =
            (dispatch.clone(), EventListenerOptions::enable_prevent_default());
        EventListener::new_with_options(window, kind, options, move |event| {
            event.prevent_default();
            let dropped = event
                .dyn_ref::<DragEvent>()
                .filter(|_| kind == "drop")
                .and_then(DragEvent::data_transfer);
            let Some(dropped) = dropped else { return };
            match dropped.files().and_then(|files| files.get(0)) {
                Some(file) => import_file(file, &dispatch),
                None => dispatch.dispatch(Action::ImportText(
                    dropped.get_data("text/plain").unwrap_or_default(),
                )),
            }
        })
    };
    [
        on_drag("dragover"),
        on_drag("drop"),
        on("hashchange", |_| {
            let open = if address::is_own_entry() { Action::Revisit } else { Action::OpenLink };
            Some(open(address::fragment()))
        }),
        on("fullscreenchange", |_| (!screen::is_full()).then_some(Action::StopPresenting)),
        on("keydown", |event| match &*shortcut(event)? {
            "?" => Some(Action::Open(Some(state::Window::Keys))),
            "f" => Some(Action::TogglePresenting),
            _ => None,
        }),
        on("paste", |event| {
            let data = event.dyn_ref::<ClipboardEvent>()?.clipboard_data()?;
            data.get_data("text/plain").ok().map(Action::Paste)
        }),
        on("keydown", |event| {
            let event = event
                .dyn_ref::<KeyboardEvent>()
                .filter(|event| event.ctrl_key() || event.meta_key())?;
            keys::with_control(&event.key(), event.shift_key()).map(Action::Shortcut)
        }),
    ]
}

pub fn import_file(file: File, dispatch: &Dispatch) {
    let dispatch = dispatch.clone();
    wasm_bindgen_futures::spawn_local(async move {
        dispatch.dispatch(Action::ImportFile(file.name(), files::read(&file).await));
    });
}
