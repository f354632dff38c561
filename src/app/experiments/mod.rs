//! Experiments, tuning and studies on the Compare tab.

use yew::prelude::*;

use crate::state::TabProps;

#[component]
pub fn Experiment(_: &TabProps) -> Html {
    html! {}
}

#[component]
pub fn Tuning(_: &TabProps) -> Html {
    html! {}
}

#[component]
pub fn Studies(_: &TabProps) -> Html {
    html! {}
}
