//! The techniques, and the order in which they are tried.

mod catalogue;
mod chains;
mod direct;
mod empty_rectangle;
mod finned_fish;
mod fish;
mod full_house;
mod hidden_single;
mod hidden_subset;
mod intersection;
mod naked_single;
mod naked_subset;
mod two_strong_links;
mod uniqueness;
mod w_wing;
mod wing;

use std::ops::ControlFlow;

pub(super) use catalogue::NAKED_SINGLE;
pub use catalogue::TECHNIQUES;

use super::{Position, Rating, Step};

/// Whether a search is to go on.
pub type Flow = ControlFlow<()>;
pub const CONTINUE: Flow = ControlFlow::Continue(());

/// Takes each step that a search finds.
pub type Found<'a> = &'a mut dyn FnMut(Step) -> Flow;

/// A way to make progress.
pub struct Technique {
    /// What solvers call it.
    pub name: &'static str,
    /// The rating of its easiest steps.
    pub rating: Rating,
    /// How it works, in a sentence.
    pub idea: &'static str,
    /// Reports its steps in a position, starting with an easiest one.
    find: fn(&Position, Found) -> Flow,
}

impl Technique {
    /// An easiest step of this technique.
    pub fn easiest(&self, position: &Position) -> Option<Step> {
        let mut first = None;
        _ = (self.find)(position, &mut |step| {
            first = Some(self.sign(step));
            ControlFlow::Break(())
        });
        first
    }

    /// All its steps. A chain is the shortest between its two ends.
    pub fn all(&self, position: &Position) -> Vec<Step> {
        let mut steps = Vec::new();
        _ = (self.find)(position, &mut |step| {
            steps.push(self.sign(step));
            CONTINUE
        });
        steps
    }

    fn sign(&self, step: Step) -> Step {
        let rating = Rating(self.rating.0 + step.rating.0);
        Step { technique: self.name, idea: self.idea, rating, ..step }
    }
}
