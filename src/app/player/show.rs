//! What a player can play.

use sudoku_lab::Status;
use sudoku_lab::internal::{Landmark, Race, Timeline};

use crate::browser::now;

pub trait Show: 'static {
    fn steps(&self) -> u64;
    fn is_over(&self) -> bool;
    fn is_mid_step(&self) -> bool;
    /// Gets as near to a step as it can at once. Returns false if only a new start can get there.
    fn jump_towards(&mut self, step: u64) -> bool;
    /// Works towards a step, or the next landmark. Returns whether there is more to do.
    fn advance(&mut self, step: u64, landmark: Option<Landmark>, work: u64) -> bool;
}

impl Show for Timeline {
    fn steps(&self) -> u64 {
        self.run().steps()
    }

    fn is_over(&self) -> bool {
        self.run().status() != Status::Running
    }

    fn is_mid_step(&self) -> bool {
        self.run().is_mid_step()
    }

    fn jump_towards(&mut self, step: u64) -> bool {
        Timeline::jump_towards(self, step);
        true
    }

    fn advance(&mut self, step: u64, landmark: Option<Landmark>, work: u64) -> bool {
        Timeline::advance(self, step, landmark, work, &now)
    }
}

impl Show for Race {
    fn steps(&self) -> u64 {
        Race::steps(self)
    }

    fn is_over(&self) -> bool {
        Race::is_over(self)
    }

    fn is_mid_step(&self) -> bool {
        self.racers().iter().any(|racer| racer.run.is_mid_step())
    }

    fn jump_towards(&mut self, step: u64) -> bool {
        self.racers().iter().all(|racer| racer.run.steps() <= step)
    }

    fn advance(&mut self, step: u64, _: Option<Landmark>, work: u64) -> bool {
        Race::advance(self, step, work, &now)
    }
}
