//! Trials as CSV: a row each, with all that is needed to run it again.

use std::io::{self, Write};

use super::{Experiment, Plan, Spot, Trial};
use crate::board::Grid;
use crate::format::write;

const COLUMNS: &str = "trial round puzzle_number title level size box diagonal blanks puzzle \
    algorithm label run seed status solved steps seconds conflicts experiment_seed max_steps timeout";

/// The columns of an experiment's trials.
pub struct Spreadsheet {
    counters: Vec<&'static str>,
    settings: Vec<&'static str>,
    /// Excel needs a byte-order mark to take text as UTF-8, and other readers are better without.
    needs_mark: bool,
}

impl Spreadsheet {
    /// A column for every counter and setting of any of its algorithms.
    pub fn new(experiment: &Experiment) -> Spreadsheet {
        let plan = experiment.round().plan();
        let (mut counters, mut settings) = (Vec::new(), Vec::new());
        let include = |keys: &mut Vec<_>, key| keys.extend((!keys.contains(&key)).then_some(key));
        for algorithm in plan.arms.iter().map(|arm| arm.settings.origin().algorithm) {
            algorithm.counters.iter().for_each(|counter| include(&mut counters, counter.key));
            algorithm.params.iter().for_each(|param| include(&mut settings, param.key));
        }
        let needs_mark = plan.subjects.iter().any(|subject| !subject.title.is_ascii());
        Spreadsheet { counters, settings, needs_mark }
    }

    /// The first line.
    pub fn header(&self) -> String {
        let mut names: Vec<_> = COLUMNS.split(' ').map(String::from).collect();
        names.extend(self.counters.iter().map(|key| key.replace('-', "_")));
        names.extend(self.settings.iter().map(|key| format!("set_{}", key.replace('-', "_"))));
        format!("{}{}\n", if self.needs_mark { "\u{feff}" } else { "" }, names.join(","))
    }

    /// Writes a row for each trial.
    pub fn write(
        &self,
        trials: &mut dyn Iterator<Item = (&Plan, Spot, &Trial)>,
        output: &mut dyn Write,
    ) -> io::Result<()> {
        let mut writer = csv::Writer::from_writer(output);
        for (plan, spot, trial) in trials {
            writer.write_record(self.row(plan, spot, trial))?;
        }
        writer.flush()
    }

    fn row(&self, plan: &Plan, spot: Spot, trial: &Trial) -> Vec<String> {
        let (subject, arm) = (&plan.subjects[spot.subject], &plan.arms[spot.arm]);
        let (shape, preset) = (subject.puzzle.shape(), arm.settings.origin());
        let number = |number: Option<u64>| number.map(|n| n.to_string()).unwrap_or_default();
        let mut row = vec![
            (spot.place + 1).to_string(),
            (1 + u32::from(plan.first > 0)).to_string(),
            (spot.subject + 1).to_string(),
            inert(&subject.title),
            inert(&subject.level),
            shape.side().to_string(),
            shape.box_size(),
            u32::from(shape.is_diagonal()).to_string(),
            subject.blanks().to_string(),
            rows(subject.puzzle.givens()),
            preset.name.into(),
            inert(&arm.label),
            (spot.run + 1).to_string(),
            plan.seed_of(spot).to_string(),
            trial.status.to_string(),
            u32::from(trial.is_solved()).to_string(),
            trial.steps.to_string(),
            trial.seconds().to_string(),
            number(trial.conflicts.map(u64::from)),
            plan.seed.to_string(),
            number(plan.budget.steps),
            plan.budget.seconds.map(|seconds| seconds.to_string()).unwrap_or_default(),
        ];
        for key in &self.counters {
            let mut counters = preset.algorithm.counters.iter().zip(trial.counters);
            row.push(number(counters.find(|(own, _)| own.key == *key).map(|(_, count)| count)));
        }
        let first_setting = row.len();
        row.resize(first_setting + self.settings.len(), String::new());
        for (param, value) in arm.settings.applicable() {
            if let Some(column) = self.settings.iter().position(|&key| key == param.key) {
                row[first_setting + column] = value;
            }
        }
        row
    }
}

/// Text that a spreadsheet will not run as a formula.
fn inert(text: &str) -> String {
    let is_risky = text.trim_start().starts_with(['=', '+', '-', '@']);
    format!("{}{}", if is_risky { "'" } else { "" }, text.replace(char::is_control, " "))
}

/// The puzzle on one line. Spaces between its rows keep a nearly full grid from passing for a number.
fn rows(grid: &Grid) -> String {
    let (mut line, side) = (write::line(grid), grid.shape().side());
    if !line.contains(',') {
        (1..side).rev().for_each(|row| line.insert(row * side, ' '));
    }
    line
}
