//! A key for each value, for touch screens.

use sudoku_lab::internal::read::Symbols;
use yew::prelude::*;

use super::Icon;
use crate::state::Edit;

#[derive(Properties, PartialEq)]
pub struct Props {
    pub side: usize,
    pub symbols: Symbols,
    pub on_edit: Callback<Edit>,
    /// How many of each value are still to be placed, if that is to be shown.
    #[prop_or_default]
    pub remaining: Vec<usize>,
}

#[component]
pub fn Keypad(Props { side, symbols, on_edit, remaining }: &Props) -> Html {
    let put = |value| on_edit.reform(move |_| Edit::Put(value));
    let key = |value: u8| {
        let (symbol, left) = (symbols.symbol(value), remaining.get(usize::from(value) - 1));
        html! {
            <button class={classes!((left == Some(&0)).then_some("spent"))} onclick={put(value)}
                aria-description={left.map(|left| format!("{left} left"))}>
                { symbol }
                { for left.map(|left| html! { <small aria-hidden="true">{ left }</small> }) }
            </button>
        }
    };
    // The focus stays on the cell, so its outline does too.
    let onmousedown = |event: MouseEvent| event.prevent_default();
    html! {
        <div class={classes!("keypad", if *side <= 9 { "short" } else { "long" })} role="group"
            aria-label="Keypad" {onmousedown}>
            { for (1..=*side as u8).map(key) }
            <button aria-label="Erase" onclick={put(0)}>{ Icon::Erase.view() }</button>
        </div>
    }
}
