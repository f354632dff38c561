//! The report on a session's experiment.

use std::rc::Rc;

use sudoku_lab::internal::Tab;
use sudoku_lab::internal::experiment::{Block, Cell, Finding, Gauge, Measure, Table, View};
use yew::prelude::*;

use super::controls::{button, choice};
use super::export::REFUSED;
use super::figure::Graph;
use super::session::Session;
use super::trials::Trials;
use crate::state::{Action, Lab, Notice};

const EFFORTS: [Measure; 3] = [Measure::Steps, Measure::Evaluations, Measure::Time];
const EFFECTS: [Option<Gauge>; 4] = [
    None,
    Some(Gauge::Success),
    Some(Gauge::Median(Measure::Evaluations)),
    Some(Gauge::Median(Measure::Conflicts)),
];

#[derive(Properties, PartialEq)]
pub struct Props {
    /// The prefix of ids.
    pub id: &'static str,
    pub session: Session,
    pub lab: UseReducerHandle<Lab>,
    /// What to say while there is no experiment.
    pub placeholder: &'static str,
}

#[component]
pub fn Results(Props { id, session, lab, placeholder }: &Props) -> Html {
    let state = session.state();
    let (view, blocks) = (state.view, &state.blocks);
    let edit = |change: fn(&mut View, usize)| {
        let session = session.clone();
        Callback::from(move |place| {
            let mut view = view;
            change(&mut view, place);
            session.set_view(view);
        })
    };
    let failing = session.clone();
    let on_refusal = use_callback((), move |(), ()| failing.fail(REFUSED));
    let Some(experiment) = &state.experiment else {
        return html! { if !placeholder.is_empty() { <p class="placeholder">{ *placeholder }</p> } };
    };
    let dispatch = lab.dispatcher();
    let adopt = Callback::from(move |settings| {
        dispatch.dispatch(Action::Configure(settings));
        dispatch.dispatch(Action::Show(Tab::Solve));
        dispatch.dispatch(Action::Notify(Some(Notice::Done(
            "The tuned settings are now in use.".into(),
        ))));
    });
    let (mut above, mut graphs, mut below) = (Vec::new(), Vec::new(), Vec::new());
    for block in blocks {
        let texts = if graphs.is_empty() { &mut above } else { &mut below };
        match block {
            Block::Note(text) => texts.push(html! { <p class="muted">{ text }</p> }),
            Block::Conclusion(text) => texts.push(html! { <p class="conclusion">{ text }</p> }),
            Block::Findings(all) => texts.push(findings(all)),
            Block::Table(one) => {
                let action = |row: usize| {
                    let (settings, name) = (
                        one.settings.get(row)?.clone(),
                        format!("Adopt {}", one.rows[row][0].text),
                    );
                    Some(button(
                        "link",
                        "Adopt",
                        Some(name),
                        adopt.reform(move |()| settings.clone()),
                    ))
                };
                texts.push(table(one, &action));
            }
            Block::Figure(figure) => {
                graphs.push(html! { <Graph figure={figure.clone()} on_refusal={&on_refusal} /> })
            }
        }
    }
    let options = match experiment.tuning() {
        _ if graphs.is_empty() => Vec::new(),
        Some(_) => {
            let names = ["Automatic", "Success rate", "Evaluations", "Final conflicts"];
            let chosen = EFFECTS.iter().position(|&effect| effect == view.effect).unwrap_or(0);
            vec![choice(
                format!("{id}-effect"),
                "Effect on",
                &names,
                chosen,
                edit(|view, place| view.effect = EFFECTS[place]),
            )]
        }
        None if experiment.study().is_some() => Vec::new(),
        None => {
            let effort =
                EFFORTS.iter().position(|&effort| Some(effort) == view.effort).unwrap_or(0);
            let on_effort = edit(|view, place| view.effort = Some(EFFORTS[place]));
            let on_group = edit(|view, place| view.by_puzzle = Some(place == 1));
            let by_puzzle = view.is_by_puzzle(experiment.subjects());
            vec![
                choice(
                    format!("{id}-effort"),
                    "Effort",
                    &["Steps", "Evaluations", "Time"],
                    effort,
                    on_effort,
                ),
                choice(
                    format!("{id}-groups"),
                    "Bars by",
                    &["Difficulty", "Puzzle"],
                    by_puzzle.into(),
                    on_group,
                ),
            ]
        }
    };
    html! {
        <>
            <>{ for above }</>
            <div class="row view" hidden={options.is_empty()}>{ for options }</div>
            <div class="graphs">{ for graphs }</div>
            <>{ for below }</>
            if experiment.progress().0 > 0 {
                <Trials key={Rc::<str>::from(&*state.id)} id={*id} session={session.clone()} lab={lab.clone()} />
            }
        </>
    }
}

pub fn findings(all: &[Finding]) -> Html {
    let item = |Finding { claim, verdict, evidence, explanation }: &Finding| {
        html! {
            <li class={verdict.name()}>
                <strong>{ verdict.label() }</strong>
                <div>
                    <p>{ *claim }</p>
                    { for evidence.iter().map(|part| html! { <p class="muted">{ part }</p> }) }
                    <p class="why">{ *explanation }</p>
                </div>
            </li>
        }
    };
    html! { <ul class="findings" aria-label="Findings">{ for all.iter().map(item) }</ul> }
}

/// A table that scrolls sideways where it must. `action` may give a row a button.
pub fn table(
    Table { title, note, columns, rows, settings }: &Table,
    action: &dyn Fn(usize) -> Option<Html>,
) -> Html {
    let cell = |Cell { text, detail }: &Cell| html! { <td>{ text }<small>{ detail }</small></td> };
    let row = |(place, cells): (usize, &Vec<Cell>)| {
        let (Cell { text, detail }, is_ranking) = (&cells[0], !settings.is_empty());
        html! {
            <tbody>
                <tr>
                    <th scope="row">{ text }{ " " }{ action(place) }<small>{ if is_ranking { "" } else { detail } }</small></th>
                    { for cells[1..].iter().map(cell) }
                </tr>
                // Settings are too long for a column.
                if is_ranking && !detail.is_empty() {
                    <tr><td colspan={columns.len().to_string()}><small>{ detail }</small></td></tr>
                }
            </tbody>
        }
    };
    html! {
        <section class="sheet">
            <h2>{ title }</h2>
            <div class="scroller" role="group" aria-label={title.clone()} tabindex="0">
                <table aria-label={title.clone()}>
                    <thead><tr>{ for columns.iter().map(|column| html! { <th scope="col">{ column }</th> }) }</tr></thead>
                    <>{ for rows.iter().enumerate().map(row) }</>
                </table>
            </div>
            <p class="muted">{ note }</p>
        </section>
    }
}
