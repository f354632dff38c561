//! Sudoku boards of every size, and search algorithms that can be watched a step at a time.
//!
//! The core has no clock, no files and no entropy of its own, so the page and the command line get
//! the very same runs from it.
//!
//! ```
//! use sudoku_lab::{Puzzle, Run, Settings, Status};
//!
//! let puzzle: Puzzle = "1.....2..3.....4".parse()?;
//! let mut run = Run::new(&puzzle, &Settings::preset("mrv-lcv")?, 1)?;
//! assert_eq!(run.advance(u64::MAX), Status::Solved);
//! println!("{:?} after {:?}", run.grid().values(), run.counters());
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

mod board;
mod exact;
mod experiment;
mod format;
mod generate;
mod logic;
mod random;
mod search;
#[cfg(test)]
mod testing;
mod words;

pub use board::{Grid, GridError, Puzzle, Shape, ShapeError};
pub use format::ReadError;
pub use search::{Run, SettingError, Settings, Status};

/// What this package's own page, command line and benchmarks need beyond the public interface.
/// Like every hidden item, it may change in any release.
#[doc(hidden)]
pub mod internal {
    pub use crate::board::{Clash, clashes};
    pub use crate::format::link::{Details, Embed, Link, Section, Speed, Tab};
    pub use crate::format::{read, write};
    pub use crate::search::{
        Algorithm, Applies, Axis, Bucket, Chart, Clock, Effort, Entrants, Equal, Event, Family,
        History, Kind, Landmark, Logbook, PRESETS, Param, Preset, Race, Racer, SWITCH, Series,
        Timeline, UNLIMITED, insight,
    };
    pub use crate::words::{NUMBERS, counted, grouped, list, two_figures};

    pub mod exact {
        pub use crate::exact::*;
    }

    pub mod experiment {
        pub use crate::experiment::*;
    }

    pub mod logic {
        pub use crate::logic::*;
    }

    pub mod generate {
        pub use crate::generate::*;
    }
}
