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
}

#[component]
pub fn Keypad(Props { side, symbols, on_edit }: &Props) -> Html {
    let put = |value| on_edit.reform(move |_| Edit::Put(value));
    // The focus stays on the cell, so its outline does too.
    let onmousedown = |event: MouseEvent| event.prevent_default();
    html! {
        <div class={classes!("keypad", if *side <= 9 { "short" } else { "long" })} role="group"
            aria-label="Keypad" {onmousedown}>
            { for (1..=*side as u8).map(|value| html! { <button onclick={put(value)}>{ symbols.symbol(value) }</button> }) }
            <button aria-label="Erase" onclick={put(0)}>{ Icon::Erase.view() }</button>
        </div>
    }
}
