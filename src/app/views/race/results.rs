//! A race as a chart and as a table.

use sudoku_lab::internal::{Effort, Entrants, Race, grouped};
use sudoku_lab::{Settings, Status};
use yew::prelude::*;

use super::{COLOURS, name_of};
use crate::components::chart::{Figure, Line, Point, duration, swatch};

pub fn figure(entrants: &Entrants, race: Option<&Race>, effort: Effort) -> Figure {
    let line = |place: usize| {
        let point = |x, cells: usize| Point { x, low: cells as f32, high: cells as f32 };
        let racer = race.map(|race| &race.racers()[place]);
        let entries = racer.iter().flat_map(|racer| racer.logbook.entries());
        let tip = racer
            .map(|racer| point(racer.logbook.spent(effort), racer.run.grid().unsettled_count()));
        Line {
            label: name_of(&entrants.racers[place]).into(),
            class: COLOURS[place],
            is_on_right: false,
            is_band: false,
            decimals: 0,
            points: entries
                .map(|entry| point(entry.spent(effort), entry.unsettled))
                .chain(tip)
                .collect(),
            present: tip.map(|tip| tip.low),
        }
    };
    Figure {
        name: "Cells blank or in conflict over time",
        measure: "Cells left",
        note: "Those blank or in conflict.",
        steps: "Steps",
        lines: (0..entrants.racers.len()).map(line).collect(),
        marks: ("", Vec::new()),
        reach: race
            .iter()
            .flat_map(|race| race.racers())
            .map(|racer| racer.logbook.spent(effort))
            .fold(0.0, f64::max),
        cursor: None,
    }
}

/// `on_open` takes a racer's settings and step to the Solve tab.
pub fn table(
    entrants: &Entrants,
    race: Option<&Race>,
    on_open: Option<&Callback<(Settings, u64)>>,
) -> Html {
    let row = |(place, settings): (usize, &Settings)| {
        let racer = race.map(|race| &race.racers()[place]);
        let figures = racer.map_or(["–"; 4].map(String::from), |racer| {
            let spent = |effort| racer.logbook.spent(effort);
            let left = racer.run.grid().unsettled_count();
            [
                grouped(racer.run.steps()),
                grouped(spent(Effort::Evaluations) as u64),
                duration(spent(Effort::Time)),
                left.to_string(),
            ]
        });
        let (class, result) = match racer.map(|racer| racer.run.status()) {
            Some(Status::Solved) => ("solved", "Solved"),
            Some(Status::NoSolution) => ("no-solution", "No solution"),
            Some(Status::GaveUp) => ("gave-up", "Gave up"),
            _ => ("", "–"),
        };
        let rank = race.zip(racer).and_then(|(race, racer)| race.place(racer));
        let rank = rank
            .map(|rank| format!(" {rank}{}", ["st", "nd", "rd"].get(rank - 1).unwrap_or(&"th")));
        let (name, opened) =
            (name_of(settings), (settings.clone(), racer.map_or(0, |racer| racer.run.steps())));
        html! {
            <tr>
                <th scope="row">
                    { swatch(COLOURS[place], "M0 6H18") }
                    if let Some(on_open) = on_open {
                        <button class="link" title="Open this run on the Solve tab" onclick={on_open.reform(move |_| opened.clone())}>{ name }</button>
                    } else {
                        { name }
                    }
                    <small>{ format!("A step is {}.", settings.origin().algorithm.step) }</small>
                </th>
                <td class={classes!("status", class)}><strong>{ result }</strong>{ rank }</td>
                { for figures.map(|figure| html! { <td>{ figure }</td> }) }
            </tr>
        }
    };
    html! {
        <div class="standings scrolls" tabindex="0" role="group" aria-label="Standings">
            <table aria-label="Race results">
                <thead>
                    <tr>{ for ["Racer", "Result", "Steps", "Evaluations", "Time", "Left"].map(|title| html! { <th scope="col">{ title }</th> }) }</tr>
                </thead>
                <tbody>{ for entrants.racers.iter().enumerate().map(row) }</tbody>
            </table>
        </div>
    }
}
