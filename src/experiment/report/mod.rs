//! What an experiment shows, as data that the page and the command line each lay out.

mod charts;
mod tables;

#[cfg(test)]
pub(super) use charts::distribution;
pub(super) use charts::{bars, conflicts_over_time, run_lengths};
pub use tables::trial_table;
pub(super) use tables::{CENSORING, spread_cell, success_cells};

use super::subject::{Group, by_level};
use super::{Experiment, Figure, Finding, Measure, Round, Subject};
use crate::search::Settings;

/// A chart shows this many puzzles one by one, and no more.
const MOST_GROUPS: usize = 20;

/// One part of a report.
#[derive(Clone, Debug, PartialEq)]
pub enum Block {
    /// A paragraph on how the results came about.
    Note(String),
    /// A paragraph that draws a conclusion.
    Conclusion(String),
    /// A report's claims, each with a verdict.
    Findings(Vec<Finding>),
    /// A table.
    Table(Table),
    /// A chart.
    Figure(Figure),
}

/// A table whose rows are named by their first cells.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Table {
    /// What it lists.
    pub title: String,
    /// How to read it.
    pub note: String,
    /// The head of each column.
    pub columns: Vec<String>,
    /// The cells.
    pub rows: Vec<Vec<Cell>>,
    /// The settings of each row if it is a ranking, and otherwise nothing.
    pub settings: Vec<Settings>,
}

/// A figure or a name, with any finer print.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Cell {
    /// The main text.
    pub text: String,
    /// An interval, quartiles or the like.
    pub detail: String,
}

impl Cell {
    pub(super) fn new(text: &str, detail: &str) -> Cell {
        Cell { text: text.into(), detail: detail.into() }
    }
}

impl Table {
    pub(super) fn new(title: &str, note: &str, columns: &[&str]) -> Table {
        let columns = columns.iter().map(|&column| column.into()).collect();
        Table { title: title.into(), note: note.into(), columns, ..Table::default() }
    }
}

/// What a bar measures.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Gauge {
    /// The share solved.
    Success,
    /// The median of this.
    Median(Measure),
}

/// The reader's choices. Where there is none, the report picks what suits the results.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct View {
    /// What a comparison's charts take as effort.
    pub effort: Option<Measure>,
    /// Whether its bars are by puzzle, and not by level.
    pub by_puzzle: Option<bool>,
    /// What a random search plots against each parameter.
    pub effect: Option<Gauge>,
}

impl View {
    /// Whether bars are by puzzle. Unless the reader says, a few puzzles with no levels are.
    pub fn is_by_puzzle(self, subjects: &[Subject]) -> bool {
        let has_no_levels = || subjects.iter().all(|subject| subject.level.is_empty());
        self.by_puzzle.unwrap_or_else(|| subjects.len() <= 8 && has_no_levels())
    }
}

/// A block that is yet to be worked out, and may turn out to have nothing to show.
pub type Part<'a> = Box<dyn FnOnce() -> Option<Block> + 'a>;

pub(super) fn ready(block: Block) -> Part<'static> {
    Box::new(|| Some(block))
}

impl Experiment {
    /// The report on the trials done so far.
    pub fn report(&self, view: View) -> Vec<Block> {
        self.report_in_parts(view).into_iter().filter_map(|part| part()).collect()
    }

    /// The same, for a page that must draw frames while it goes through many trials.
    pub fn report_in_parts(&self, view: View) -> Vec<Part<'_>> {
        let first = &self.rounds[0];
        let mut notes = self.notes.clone();
        notes.push(first.plan().describe(match (&self.tuning, self.study) {
            (Some(_), _) => "setting",
            (_, Some(_)) => "method",
            _ => "algorithm",
        }));
        let mut parts = vec![ready(Block::Note(notes.join(" ")))];
        if let Some(study) = self.study {
            parts.extend(study.report(self));
        }
        match &self.tuning {
            _ if first.done() == 0 => {}
            Some(tuning) => parts.extend(tuning.report(&self.rounds, view)),
            None if self.study.is_none() => parts.extend(comparison(first, view)),
            None => {}
        }
        parts
    }
}

fn comparison(round: &Round, view: View) -> Vec<Part<'_>> {
    let (subjects, effort) = (&round.plan().subjects, view.effort.unwrap_or(Measure::Steps));
    let grouped = move |gauge| {
        let (groups, by): (Vec<Group>, _) = match view.is_by_puzzle(subjects) {
            true => {
                let shown = subjects.iter().enumerate().take(MOST_GROUPS + 1);
                (
                    shown.map(|(place, subject)| (subject.title.clone(), vec![place])).collect(),
                    "puzzle",
                )
            }
            false => (by_level(subjects), "difficulty"),
        };
        let mut figure = round.bars(gauge, by, &groups[..groups.len().min(MOST_GROUPS)]);
        if groups.len() > MOST_GROUPS {
            figure.note += &format!(" Only the first {MOST_GROUPS} are shown.");
        }
        Some(Block::Figure(figure))
    };
    vec![
        Box::new(|| Some(Block::Table(tables::summary(round)))),
        Box::new(move || Some(Block::Figure(run_lengths(round, effort)))),
        Box::new(|| conflicts_over_time(round).map(Block::Figure)),
        Box::new(move || grouped(Gauge::Success)),
        Box::new(move || grouped(Gauge::Median(effort))),
        Box::new(|| Some(Block::Table(tables::counters(round)))),
    ]
}

impl Round {
    /// A bar for each arm in each group of puzzles.
    pub(super) fn bars(&self, gauge: Gauge, by: &str, groups: &[Group]) -> Figure {
        let arms = &self.plan().arms;
        let mut rows = Vec::new();
        for (name, subjects) in groups {
            let bar =
                |arm: usize, label: &str| gauge.bar(label, arm, &self.cohort(&[arm], subjects));
            match (arms.len(), rows.first_mut()) {
                (1, None) => rows.push((arms[0].label.clone(), Vec::from_iter(bar(0, name)))),
                (1, Some((_, bars))) => bars.extend(bar(0, name)),
                _ => {
                    let all =
                        arms.iter().enumerate().filter_map(|(place, arm)| bar(place, &arm.label));
                    rows.push((name.clone(), all.collect()));
                }
            }
        }
        bars(gauge, by, rows)
    }
}
