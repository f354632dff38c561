//! The tables of a comparison.

use super::{Cell, Table};
use crate::experiment::numbers::{duration, percent};
use crate::experiment::{Cohort, Measure, Plan, Round, Spot, Trial};
use crate::search::Status;
use crate::words::grouped;

pub const CENSORING: &str = "Rates come with 95% Wilson intervals, and medians with quartiles. An unsolved run ranks after every solved one, and > marks a figure that such runs leave open.";

/// The runs solved, with what became of the others, and the rate with its interval.
pub fn success_cells(cohort: &Cohort) -> [Cell; 2] {
    let success = cohort.success();
    if success.runs == 0 {
        return [Cell::new("–", ""), Cell::new("–", "")];
    }
    let endings = [
        (Status::GaveUp, "gave up"),
        (Status::NoSolution, "no solution"),
        (Status::Invalid, "invalid"),
    ];
    let others = endings.into_iter().filter_map(|(status, name)| {
        let count = cohort.count(status);
        (count > 0).then(|| format!("{} {name}", grouped(count)))
    });
    [
        Cell::new(&success.counts(), &others.collect::<Vec<_>>().join(", ")),
        Cell::new(&percent(success.rate()), &success.margins()),
    ]
}

/// The median with the quartiles.
pub fn spread_cell(cohort: &Cohort, measure: Measure) -> Cell {
    let Some(quartiles) = cohort.quartiles(measure) else { return Cell::new("–", "") };
    let [low, text, high] = quartiles.map(|estimate| estimate.text(measure));
    Cell { text, detail: if low == high { String::new() } else { format!("{low} to {high}") } }
}

pub fn summary(round: &Round) -> Table {
    let columns = ["Algorithm", "Solved", "Success rate", "Steps", "Time", "Final conflicts"];
    let mut table = Table::new("Summary", CENSORING, &columns);
    for (arm, cohort) in round.plan().arms.iter().zip(&round.cohorts()) {
        let mut row = vec![Cell::new(&arm.label, "")];
        row.extend(success_cells(cohort));
        row.extend(
            [Measure::Steps, Measure::Time, Measure::Conflicts].map(|m| spread_cell(cohort, m)),
        );
        table.rows.push(row);
    }
    table
}

pub fn counters(round: &Round) -> Table {
    let mut table = Table::new("Counters", "", &["Algorithm"]);
    let arms = &round.plan().arms;
    let mut measures = Vec::new();
    for counter in arms.iter().flat_map(|arm| arm.settings.origin().algorithm.counters) {
        // The best is the final conflicts, which the summary has.
        if counter.key != "best" && !measures.contains(&Measure::Counter(counter.key)) {
            measures.push(Measure::Counter(counter.key));
        }
    }
    table.columns.extend(measures.iter().map(|measure| measure.label()));
    for (arm, cohort) in arms.iter().zip(&round.cohorts()) {
        let mut row = vec![Cell::new(&arm.label, "")];
        row.extend(measures.iter().map(|&measure| spread_cell(cohort, measure)));
        table.rows.push(row);
    }
    table
}

/// Some trials, one to a row.
pub fn trial_table(trials: &[(&Plan, Spot, &Trial)]) -> Table {
    let note = "Open a trial to watch that very run on the Solve tab.";
    let columns = ["Trial", "Seed", "Outcome", "Steps", "Time", "Conflicts"];
    let mut table = Table::new("Trials", note, &columns);
    for &(plan, spot, trial) in trials {
        let round = if plan.first > 0 { " on fresh seeds" } else { "" };
        let run = format!("{}, run {}{round}", plan.subjects[spot.subject].title, spot.run + 1);
        let outcome = match trial.status {
            Status::Solved => "Solved",
            Status::NoSolution => "No solution",
            Status::Invalid => "Invalid",
            _ => "Gave up",
        };
        let figures = [
            plan.seed_of(spot).to_string(),
            outcome.into(),
            grouped(trial.steps),
            duration(trial.nanoseconds as f64),
            trial.conflicts.map_or("–".into(), |conflicts| conflicts.to_string()),
        ];
        let mut row = vec![Cell::new(&plan.arms[spot.arm].label, &run)];
        row.extend(figures.iter().map(|text| Cell::new(text, "")));
        table.rows.push(row);
    }
    table
}
