//! Experiments, tuning and studies on the Compare tab.
//!
//! Each section is a form over a `session`, which runs trials on a `pool` of workers and keeps them
//! in the `store`. The core writes the report, and `results` lays it out.

mod comparison;
mod conditions;
mod controls;
mod export;
mod figure;
mod importer;
mod pool;
mod puzzles;
mod results;
mod session;
mod slice;
mod store;
mod studies;
mod trials;
mod tuning;
mod tuning_form;

pub use comparison::Comparison as Experiment;
pub use studies::Studies;
pub use tuning::Tuner as Tuning;
