//! Boards and their rules. Everything else builds on this module.

mod candidates;
mod clash;
mod grid;
mod puzzle;
mod shape;
mod tally;
mod units;
mod value_set;

pub(crate) use candidates::Candidates;
pub use clash::{Clash, clashes};
pub use grid::{Grid, GridError};
pub use puzzle::Puzzle;
pub use shape::{Shape, ShapeError};
pub(crate) use tally::Tally;
pub use units::Unit;
pub(crate) use units::Units;
pub use value_set::ValueSet;
