//! Many seeded runs: trials, statistics, tuning and the studies.
//!
//! A [`Plan`] lists trials, and an [`Experiment`] collects their results in whatever order a front
//! end gets them done. Its [`Block`]s are the same report for the page and for the command line.

mod cohort;
mod export;
mod numbers;
mod plan;
mod plot;
mod record;
mod report;
mod statistics;
mod stored;
mod study;
mod subject;
#[cfg(test)]
mod tests;
mod trial;
mod tuning;

pub use cohort::{Cohort, Measure};
pub use export::Spreadsheet;
pub use numbers::{duration, time_left};
pub use plan::{Arm, Budget, Plan, Spot, changes, parse_settings};
pub use plot::{Bar, Body, Figure};
pub use record::{Experiment, Round};
pub use report::{Block, Cell, Gauge, Table, View, trial_table};
pub use study::{Finding, STUDIES, Study, Verdict};
pub use subject::{Recipe, Subject};
pub use trial::Trial;
pub use tuning::{Method, Span, Tuning};
