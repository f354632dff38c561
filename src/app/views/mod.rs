//! The page's state, tied to the address bar, and the views of it.

mod board_tools;
mod compare;
mod dialogs;
mod lesson;
mod listeners;
mod masthead;
mod race;
mod run;
pub mod settings;
mod solve;
mod stage;
mod verdict;

pub use board_tools::library;
use sudoku_lab::internal::{Link, Tab};
use yew::prelude::*;

use crate::browser::{address, screen, theme};
use crate::components::{Deferred, use_panels};
use crate::state::{Action, Dispatch, Lab, Window};

#[component]
pub fn App() -> Html {
    let lab = use_reducer(|| Lab::from_link(&address::fragment()));
    let dispatch = lab.dispatcher();
    use_effect_with(dispatch.clone(), |dispatch| {
        theme::restore();
        let listeners = web_sys::window().map(|window| listeners::listen(&window, dispatch));
        move || drop(listeners)
    });
    use_effect_with(lab.is_presenting, |&is_presenting| _ = screen::present(is_presenting));
    // A link that could not be read whole stays in the address bar, to be mended, until a change.
    let unread_link = use_mut_ref(|| lab.notice.is_some());
    use_effect_with((lab.link(), lab.cue), move |(link, _)| {
        if !unread_link.take() {
            address::set_fragment(&link.to_string(), link.embed.is_none() && is_elsewhere(link));
        }
    });
    let panels = use_panels(masthead::TABS, lab.tab as usize, lab.embed.is_none(), &|place| {
        let lab = lab.clone();
        match Tab::ALL[place] {
            Tab::Solve => html! { <solve::Solve {lab} /> },
            Tab::Compare => html! { <Deferred><compare::Compare {lab} /></Deferred> },
            Tab::Play => html! { <Deferred><crate::play::Play {lab} /></Deferred> },
            Tab::Lessons => html! { <Deferred><lesson::Lessons {lab} /></Deferred> },
        }
    });
    let dialog = match lab.window {
        Some(Window::Import) => html! { <dialogs::Import inbox={lab.inbox.clone()} {dispatch} /> },
        Some(Window::NewPuzzle) => {
            html! { <dialogs::NewPuzzle shape={lab.editor.sheet().puzzle.shape()} is_game={lab.tab == Tab::Play} {dispatch} /> }
        }
        Some(Window::Share) => html! { <dialogs::Share lab={lab.clone()} /> },
        Some(Window::Keys) => dialogs::keys(lab.tab, &dispatch),
        _ => html! {},
    };
    html! {
        <div class={lab.embed.map(|_| "embedded")}>
            <masthead::Masthead lab={lab.clone()} />
            <main>{ panels }</main>
            if lab.window.is_some() {
                <Deferred>{ dialog }</Deferred>
            }
        </div>
    }
}

/// Whether a link is to another tab, section or lesson than the address bar. Going there is a step
/// that the browser's Back button undoes; an edit is not.
fn is_elsewhere(link: &Link) -> bool {
    let mut present = Link { lesson: link.lesson.clone(), ..Link::new(link.puzzle.clone()) };
    // Only the place matters, so the puzzle is not read.
    present.read(&address::fragment().replace("#p=", "#_=").replace("&p=", "&_="));
    present.tab != link.tab
        || link.tab == Tab::Compare && present.section != link.section
        || link.tab == Tab::Lessons && present.lesson != link.lesson
}

/// A callback that dispatches the action made from its argument.
pub fn act<T: 'static>(dispatch: &Dispatch, action: impl Fn(T) -> Action + 'static) -> Callback<T> {
    let dispatch = dispatch.clone();
    Callback::from(move |argument| dispatch.dispatch(action(argument)))
}
