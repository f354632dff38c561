//! The Compare tab: a race, an experiment, tuning, or a study.

use yew::prelude::*;

use crate::components::Tabs;
use crate::experiments::{Experiment, Studies, Tuning};
use crate::state::TabProps;

const SECTIONS: &[&str] = &["Race", "Experiment", "Tuning", "Studies"];

#[component]
pub fn Compare(TabProps { lab }: &TabProps) -> Html {
    let chosen = use_state(|| 0);
    let visited = use_mut_ref(|| [false; SECTIONS.len()]);
    visited.borrow_mut()[*chosen] = true;
    let panel = |(place, name): (usize, &&str)| {
        let (lab, id) = (lab.clone(), name.to_lowercase());
        let content = visited.borrow()[place].then(|| match place {
            0 => html! {},
            1 => html! { <Experiment {lab} /> },
            2 => html! { <Tuning {lab} /> },
            _ => html! { <Studies {lab} /> },
        });
        html! {
            <div id={format!("panel-{id}")} role="tabpanel" aria-labelledby={format!("tab-{id}")} hidden={place != *chosen}>
                { content }
            </div>
        }
    };
    let setter = chosen.setter();
    html! {
        <div class="page compare">
            <Tabs label="Ways to compare" names={SECTIONS} chosen={*chosen} on_choose={move |place| setter.set(place)} />
            { for SECTIONS.iter().enumerate().map(panel) }
        </div>
    }
}
