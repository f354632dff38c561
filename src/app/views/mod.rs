//! The page's state, tied to the address bar and the clipboard, and the views of it.

mod board_tools;
mod cells;
mod compare;
mod dialogs;
mod masthead;
mod readout;
pub mod settings;
mod solve;
mod verdict;

pub use board_tools::library;
use gloo_events::{EventListener, EventListenerOptions};
use sudoku_lab::internal::Tab;
use wasm_bindgen::JsCast;
use web_sys::{ClipboardEvent, File, Window};
use yew::prelude::*;

use crate::browser::{address, closest, files, theme};
use crate::state::{Action, Dispatch, Lab, keys};

#[component]
pub fn App() -> Html {
    let lab = use_reducer(|| Lab::from_link(&address::fragment()));
    let dispatch = lab.dispatcher();
    use_effect_with(dispatch.clone(), |dispatch| {
        theme::restore();
        let listeners = web_sys::window().map(|window| listen(&window, dispatch));
        move || drop(listeners)
    });
    let fragment = AttrValue::from(lab.link().to_string());
    // A link that could not be read whole stays in the address bar, to be mended, until a change.
    let unread_link = use_mut_ref(|| lab.notice.is_some());
    use_effect_with(fragment.clone(), move |fragment| {
        if !unread_link.take() {
            address::replace_fragment(fragment);
        }
    });
    // A tab is built at its first showing and then kept, so that leaving it loses nothing.
    let visited = use_mut_ref(|| [false; Tab::ALL.len()]);
    visited.borrow_mut()[lab.tab as usize] = true;
    let panel = |tab: Tab| {
        let lab = lab.clone();
        let hidden = tab != lab.tab;
        let content = visited.borrow()[tab as usize].then(|| match tab {
            Tab::Solve => html! { <solve::Solve {lab} /> },
            Tab::Compare => html! { <compare::Compare {lab} /> },
            Tab::Play => html! { <crate::play::Play {lab} /> },
            Tab::Lessons => html! {},
        });
        html! {
            <div id={format!("panel-{}", tab.name())} role="tabpanel" aria-labelledby={format!("tab-{}", tab.name())} {hidden}>
                { content }
            </div>
        }
    };
    let dialog = match lab.window {
        Some(crate::state::Window::Import) => {
            html! { <dialogs::Import inbox={lab.inbox.clone()} dispatch={dispatch.clone()} /> }
        }
        Some(crate::state::Window::NewPuzzle) => {
            html! { <dialogs::NewPuzzle shape={lab.editor.sheet().puzzle.shape()} is_game={lab.tab == Tab::Play} dispatch={dispatch.clone()} /> }
        }
        _ => html! {},
    };
    html! {
        <>
            <masthead::Masthead {fragment} tab={lab.tab} notice={lab.notice.clone()} {dispatch} />
            <main>{ for Tab::ALL.map(panel) }</main>
            { dialog }
        </>
    }
}

fn listen(window: &Window, dispatch: &Dispatch) -> [EventListener; 5] {
    let on = |kind: &'static str, action: fn(&Event) -> Option<Action>| {
        let (dispatch, options) =
            (dispatch.clone(), EventListenerOptions::enable_prevent_default());
        EventListener::new_with_options(window, kind, options, move |event| {
            let is_typing = closest(event, "input[type=text], textarea, dialog").is_some();
            if let Some(action) = action(event).filter(|_| !is_typing) {
                event.prevent_default();
                dispatch.dispatch(action);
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
        on("hashchange", |_| Some(Action::OpenLink(address::fragment()))),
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

fn import_file(file: File, dispatch: &Dispatch) {
    let dispatch = dispatch.clone();
    wasm_bindgen_futures::spawn_local(async move {
        dispatch.dispatch(Action::ImportFile(file.name(), files::read(&file).await));
    });
}

/// A callback that dispatches the action made from its argument.
pub fn act<T: 'static>(dispatch: &Dispatch, action: impl Fn(T) -> Action + 'static) -> Callback<T> {
    let dispatch = dispatch.clone();
    Callback::from(move |argument| dispatch.dispatch(action(argument)))
}
