//! Search algorithms as resumable state machines, and the run that drives them.

mod algorithm;
mod backtracking;
mod catalogue;
mod domains;
mod event;
mod genetic;
mod history;
mod local;
mod outcome;
mod param;
mod run;
mod settings;
mod singles;
mod start;
#[cfg(test)]
mod tests;

pub(crate) use algorithm::Problem;
pub use algorithm::{Algorithm, Axis, Chart, Counter, Family, Series};
use algorithm::{Fuel, STEPS, Sample, Search};
pub use catalogue::{PRESETS, Preset};
pub use event::Event;
pub use history::History;
pub use outcome::{Outcome, Status};
pub use param::{Applies, Kind, Param, SWITCH, SettingError, UNLIMITED};
use param::{Choice, choices};
pub use run::Run;
pub use settings::Settings;
pub(crate) use singles::fill_singles;
