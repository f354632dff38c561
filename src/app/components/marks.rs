//! Small values inside a cell, each always in the same place.

use sudoku_lab::internal::read::{Symbols, ValueSet};
use yew::prelude::*;

/// The marks of `values` on a board of this side. `class_of` styles each, or returns "".
pub fn marks(
    side: usize,
    symbols: Symbols,
    values: ValueSet,
    class_of: impl Fn(u8) -> &'static str,
) -> Html {
    let mark = |value: u8| match values.contains(value) {
        true => html! { <i class={class_of(value)}>{ symbols.symbol(value) }</i> },
        false => html! { <i /> },
    };
    let class = format!("pencil across-{}", (side - 1).isqrt() + 1);
    html! { <span {class} aria-hidden="true">{ for (1..=side as u8).map(mark) }</span> }
}
