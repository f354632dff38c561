//! The help sheet of keyboard shortcuts.

use sudoku_lab::internal::Tab;
use yew::prelude::*;

use crate::components::Dialog;
use crate::state::Dispatch;
use crate::views::stage::KEYS;

const IN_GRID: &[(&str, &str)] = &[
    ("Arrows, Home, End", "Move"),
    ("1 to 9", "Write; type two digits for a larger value"),
    ("Delete or 0", "Erase"),
    ("Ctrl+Z and Ctrl+Y", "Undo and redo"),
    ("Ctrl+V", "Paste a puzzle"),
];

const ON_TIMELINE: &[(&str, &str)] = &[
    ("Home and End", "The first and the farthest step"),
    ("Page Up and Down", "A tenth of the chart on, or back"),
];

const IN_A_GAME: &[(&str, &str)] = &[
    ("Arrows", "Move; with Shift, select several cells"),
    ("1 to 9", "Enter a value, or note it"),
    ("Delete", "Erase"),
    ("Space or N", "Switch between values and notes"),
    ("Enter or H", "Get a hint, hear more, apply it"),
    ("Escape", "Close the hint, or select one cell"),
    ("Ctrl+Z and Ctrl+Y", "Undo and redo"),
    ("P", "Pause"),
];

pub fn keys(tab: Tab, dispatch: &Dispatch) -> Html {
    let group = |(title, keys): (&'static str, &[(&'static str, &'static str)])| {
        html! {
            <div>
                <h3>{ title }</h3>
                <dl class="keys">{ for keys.iter().map(|&(key, effect)| html! { <><dt>{ key }</dt><dd>{ effect }</dd></> }) }</dl>
            </div>
        }
    };
    html! {
        <Dialog title="Keyboard shortcuts" on_close={super::close(dispatch)}>
            if tab == Tab::Play {
                { group(("In a game", IN_A_GAME)) }
            } else {
                { for [("Watching a run", KEYS), ("On the chart", ON_TIMELINE), ("In the grid", IN_GRID)].map(group) }
            }
        </Dialog>
    }
}
