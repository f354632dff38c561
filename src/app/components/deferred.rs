//! Views whose code loads after the page has started.

use yew::prelude::*;

use crate::browser::download::{is_whole, when_whole};

#[derive(Properties, PartialEq)]
pub struct Props {
    pub children: Html,
}

/// Shows its children once www/start.js has loaded the rest of the program.
#[component]
pub fn Deferred(Props { children }: &Props) -> Html {
    let redraw = use_force_update();
    use_effect_with(is_whole(), |&is_shown| {
        if !is_shown {
            when_whole(move || redraw.force_update());
        }
    });
    if is_whole() {
        children.clone()
    } else {
        html! { <p class="loading waiting">{ "Loading…" }</p> }
    }
}
