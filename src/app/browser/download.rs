//! The second part of the program, which www/start.js loads once the page is up. It has the puzzle
//! reader, the dialogs and every tab but Solve: see scripts/lib/split-wasm.js.

use gloo_events::EventListener;

pub fn is_whole() -> bool {
    let root = super::document().and_then(|document| document.document_element());
    root.is_some_and(|root| root.has_attribute("data-whole"))
}

/// Does something that may need the second part, now or as soon as that has come.
pub fn when_whole(action: impl FnOnce() + 'static) {
    match web_sys::window().filter(|_| !is_whole()) {
        Some(window) => EventListener::once(&window, "whole", move |_| action()).forget(),
        None => action(),
    }
}
