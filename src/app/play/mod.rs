//! The Play tab.

use yew::prelude::*;

use crate::state::TabProps;

#[component]
pub fn Play(_: &TabProps) -> Html {
    html! {}
}
