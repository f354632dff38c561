//! Search algorithms as resumable state machines, and the run that drives them.

mod algorithm;
mod backtracking;
mod catalogue;
mod domains;
mod engine;
mod event;
mod genetic;
mod history;
pub mod insight;
mod local;
mod logbook;
mod outcome;
mod param;
mod race;
mod run;
mod settings;
mod singles;
mod start;
#[cfg(test)]
mod tests;
mod timeline;

pub(crate) use algorithm::Problem;
pub use algorithm::{Algorithm, Axis, Chart, Counter, Family, Series};
use algorithm::{Fuel, STEPS, Sample, Search};
pub(crate) use catalogue::REVISION;
pub use catalogue::{PRESETS, Preset};
pub use event::{Event, Landmark};
pub use history::{Bucket, History};
use insight::{Explain, Explanation, Insight, Words};
pub use logbook::{Clock, Effort, Logbook};
pub use outcome::{Outcome, Status};
pub use param::{Applies, Kind, Param, SWITCH, SettingError, UNLIMITED};
use param::{Choice, choices};
pub use race::{Entrants, Equal, Race, Racer};
pub use run::Run;
pub use settings::Settings;
pub(crate) use singles::fill_singles;
pub use timeline::Timeline;
