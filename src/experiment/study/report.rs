//! A study's findings, and its published figures beside the measured ones.

use super::claim::Evidence;
use super::{Finding, Published, Study};
use crate::experiment::numbers::duration;
use crate::experiment::report::{
    CENSORING, Part, conflicts_over_time, ready, run_lengths, spread_cell, success_cells,
};
use crate::experiment::statistics::ranks;
use crate::experiment::subject::by_level;
use crate::experiment::{Block, Cell, Experiment, Gauge, Measure, Table};

impl Experiment {
    /// The verdict on each claim of its study, if it is one.
    pub fn findings(&self) -> Vec<Finding> {
        let Some(study) = self.study else { return Vec::new() };
        let evidence = Evidence { study, round: &self.rounds[0] };
        study.claims.iter().map(|claim| evidence.judge(claim)).collect()
    }
}

impl Study {
    pub(in crate::experiment) fn report<'a>(
        &'static self,
        experiment: &'a Experiment,
    ) -> Vec<Part<'a>> {
        let (round, mut parts) = (&experiment.rounds[0], Vec::new());
        if round.done() > 0 && !round.is_complete() {
            parts.push(ready(Block::Conclusion(
                "Not all trials are in, so these verdicts may change.".into(),
            )));
        }
        parts.push(Box::new(|| Some(Block::Findings(experiment.findings()))));
        let gauge = match self.published {
            Published::Claims => return parts,
            Published::Means(measure, _) => Gauge::Median(measure),
            Published::Successes(_) => Gauge::Success,
            Published::Times(_) => Gauge::Median(Measure::Steps),
        };
        parts.push(Box::new(move || Some(Block::Table(Evidence { study: self, round }.table()))));
        if round.done() > 0 {
            let bars = move || round.bars(gauge, "difficulty", &by_level(&round.plan().subjects));
            parts.push(Box::new(|| Some(Block::Figure(run_lengths(round, Measure::Steps)))));
            parts.push(Box::new(|| conflicts_over_time(round).map(Block::Figure)));
            parts.push(Box::new(move || Some(Block::Figure(bars()))));
        }
        parts
    }
}

impl Evidence<'_> {
    fn table(&self) -> Table {
        let Study { levels, arms, published, .. } = self.study;
        let (measured, last, note) = match *published {
            Published::Means(measure, _) => {
                let note = "A mean over runs that gave up is only a lower bound, marked >.";
                (format!("Mean {}", measure.label().to_ascii_lowercase()), measure, note)
            }
            Published::Times(_) => {
                let note = "The published times are from another machine and language, so only the ranks within a level compare. Time per solution is the time of all runs over the number solved.";
                ("Time per solution".into(), Measure::Steps, note)
            }
            _ => ("Success rate".into(), Measure::Conflicts, CENSORING),
        };
        let columns = ["Method", "Published", &measured, "Solved", &Gauge::Median(last).label()];
        let mut table = Table::new("Published and measured", note, &columns);
        for (level, name) in levels.iter().map(|level| level.name).enumerate() {
            let times = self.times(level);
            for (arm, (label, _)) in arms.iter().enumerate() {
                let cohort = self.cohort(arm, &[level]);
                let [solved, rate] = success_cells(&cohort);
                let dash = || Cell::new("–", "");
                let words = |grid: &[&[&str]]| match grid.get(level).and_then(|row| row.get(arm)) {
                    None | Some(&"") => dash(),
                    Some(text) => Cell::new(text, ""),
                };
                let (theirs, ours) = match *published {
                    Published::Means(measure, grid) => {
                        let mean = cohort.mean(measure);
                        (
                            words(grid),
                            mean.map_or_else(dash, |mean| Cell::new(&mean.text(measure), "")),
                        )
                    }
                    Published::Times(grid) => (
                        ranked(grid[level], arm, 1e6, "over 10 min"),
                        times
                            .as_ref()
                            .map_or_else(dash, |times| ranked(times, arm, 1.0, "none solved")),
                    ),
                    Published::Successes(grid) => (words(grid), rate),
                    Published::Claims => (dash(), rate),
                };
                let head =
                    if arms.len() == 1 { Cell::new(name, "") } else { Cell::new(label, name) };
                table.rows.push(vec![head, theirs, ours, solved, spread_cell(&cohort, last)]);
            }
        }
        table.columns[0] = if arms.len() == 1 { "Level" } else { "Method" }.into();
        table
    }
}

/// An arm's rank, above its time. `unit` is in nanoseconds.
fn ranked(times: &[f64], arm: usize, unit: f64, endless: &str) -> Cell {
    let time = if times[arm].is_finite() { duration(times[arm] * unit) } else { endless.into() };
    Cell { text: format!("Rank {}", ranks(times)[arm]), detail: time }
}
