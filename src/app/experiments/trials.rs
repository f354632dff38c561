//! The trials, a page at a time, each of which opens on the Solve tab.

use sudoku_lab::Status;
use sudoku_lab::internal::experiment::trial_table;
use sudoku_lab::internal::read::Symbols;
use sudoku_lab::internal::{Link, Tab, grouped};
use web_sys::HtmlElement;
use yew::prelude::*;

use super::controls::{button, choice};
use super::results::table;
use super::session::Session;
use crate::browser::closest;
use crate::state::{Action, Lab};

const PAGE: usize = 10;

#[derive(Properties, PartialEq)]
pub struct Props {
    pub id: &'static str,
    pub session: Session,
    pub lab: UseReducerHandle<Lab>,
}

#[component]
pub fn Trials(&Props { id, ref session, ref lab }: &Props) -> Html {
    let (page, filter) = (use_state(|| 0usize), use_state(|| (0usize, 0usize)));
    let state = session.state();
    let Some(experiment) = &state.experiment else { return Html::default() };
    let (arms, (outcome, arm)) = (&experiment.rounds()[0].plan().arms, *filter);
    let label = arm.checked_sub(1).and_then(|arm: usize| arms.get(arm)).map(|arm| &arm.label);
    let (mut count, mut shown) = (0, Vec::new());
    experiment.trials().for_each(|(plan, spot, trial)| {
        let is_wanted =
            [true, trial.status == Status::Solved, trial.status != Status::Solved][outcome];
        if is_wanted && label.is_none_or(|label| *label == plan.arms[spot.arm].label) {
            shown.extend((count / PAGE == *page).then_some((plan, spot, trial)));
            count += 1;
        }
    });
    let open = |row: usize| {
        let &(plan, spot, trial) = shown.get(row)?;
        let (puzzle, sheet) = (plan.subjects[spot.subject].puzzle.clone(), lab.editor.sheet());
        let symbols = if *sheet.puzzle == puzzle { sheet.symbols } else { Symbols::Numbers };
        let (settings, seed) = (plan.replay(spot, trial), plan.seed_of(spot));
        let (link, dispatch) = (
            Link { puzzle, symbols, settings, seed, tab: Tab::Solve, ..lab.link() },
            lab.dispatcher(),
        );
        let on_press =
            Callback::from(move |()| dispatch.dispatch(Action::OpenLink(link.to_string())));
        Some(button("link", "Open", Some(format!("Open trial {}", spot.place + 1)), on_press))
    };
    // The whole row is a target for a pointer.
    let onclick = |event: MouseEvent| {
        let row = closest(&event, "tbody tr").filter(|_| closest(&event, "button").is_none());
        let button = row.and_then(|row| row.query_selector("button").ok().flatten());
        button
            .into_iter()
            .for_each(|button| wasm_bindgen::JsCast::unchecked_into::<HtmlElement>(button).click());
    };
    let narrow = |change: fn((usize, usize), usize) -> (usize, usize)| {
        let (filter, page) = (filter.clone(), page.setter());
        Callback::from(move |place| {
            filter.set(change(*filter, place));
            page.set(0);
        })
    };
    let turn = |text: &'static str, to: Option<usize>| {
        let (setter, to) = (page.setter(), to.filter(|to| to * PAGE < count));
        html! { <button aria-disabled={to.is_none().to_string()} onclick={move |_| to.into_iter().for_each(|to| setter.set(to))}>{ text }</button> }
    };
    let labels: Vec<_> = ["All"].into_iter().chain(arms.iter().map(|arm| &*arm.label)).collect();
    let (first, last) = (*page * PAGE + usize::from(count > 0), *page * PAGE + shown.len());
    html! {
        <div class="panel trials">
            <div {onclick}>{ table(&trial_table(&shown), &open) }</div>
            <div class="row view">
                { turn("Previous", page.checked_sub(1)) }
                { turn("Next", Some(*page + 1)) }
                <span class="muted">{ format!("{} to {} of {}", grouped(first as u64), grouped(last as u64), grouped(count as u64)) }</span>
                { choice(format!("{id}-outcome"), "Outcome", &["Any", "Solved", "Not solved"], outcome, narrow(|(_, arm), outcome| (outcome, arm))) }
                { choice(format!("{id}-of"), "Runs of", &labels, arm, narrow(|(outcome, _), arm| (outcome, arm))) }
            </div>
        </div>
    }
}
