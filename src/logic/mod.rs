//! Solving as people do: techniques, hints from a player's position, and ratings.
//!
//! A [`Technique`] looks at a [`Position`] and reports [`Step`]s. Every step is a deduction, so it
//! holds in all of the position's solutions.

mod hint;
mod path;
mod position;
mod rating;
mod sets;
mod step;
mod techniques;
#[cfg(test)]
mod tests;

pub use hint::{Attempt, Hint, hint};
pub(crate) use path::rate_within;
pub use path::{Path, next_step, solve};
pub use position::Position;
pub use rating::{Level, Rating};
pub use step::{Link, Mark, Role, Step};
pub use techniques::{TECHNIQUES, Technique};
