//! The Compare tab: a race, an experiment, tuning, or a study.

use sudoku_lab::internal::Section;
use yew::prelude::*;

use super::act;
use super::race::RaceSection;
use crate::components::{Tabs, use_panels};
use crate::experiments::{Experiment, Studies, Tuning};
use crate::state::{Action, TabProps};

const NAMES: &[&str] = &["Race", "Experiment", "Tuning", "Studies"];

#[component]
pub fn Compare(TabProps { lab }: &TabProps) -> Html {
    let (chosen, has_tabs) = (lab.section as usize, lab.embed.is_none());
    let panels = use_panels(NAMES, chosen, has_tabs, &|place| {
        let lab = lab.clone();
        match Section::ALL[place] {
            Section::Race => html! { <RaceSection {lab} /> },
            Section::Experiment => html! { <Experiment {lab} /> },
            Section::Tuning => html! { <Tuning {lab} /> },
            Section::Studies => html! { <Studies {lab} /> },
        }
    });
    html! {
        <div class="page compare">
            if has_tabs {
                <Tabs label="Ways to compare" names={NAMES} {chosen}
                    on_choose={act(&lab.dispatcher(), |place: usize| Action::ShowSection(Section::ALL[place]))} />
            }
            { panels }
        </div>
    }
}
