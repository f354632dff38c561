//! The page: state, views and components over the solver core, and the browser services they use.

#[cfg(feature = "bench")]
mod bench;
mod browser;
mod components;
mod experiments;
mod lessons;
mod library;
mod play;
mod player;
#[path = "../worker/protocol/mod.rs"]
mod protocol;
mod state;
mod views;

use browser::{address, download};
use sudoku_lab::internal::Link;

fn main() {
    browser::report_panics();
    let start = || _ = yew::Renderer::<views::App>::new().render();
    if Link::needs_full_reader(&address::fragment()) {
        download::when_whole(start)
    } else {
        start()
    }
}
