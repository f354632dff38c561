//! Backtracking: fill one blank at a time, and take back whatever leads to a dead end.

mod declaration;
mod explain;
mod ordering;
mod partial;

pub(super) use declaration::ALGORITHM;
use ordering::{ValueOrder, VariableOrder};
use partial::PartialGrid;

use super::{Event, Fuel, Outcome, Sample, Search};
use crate::random::Random;

/// One level of the search: a blank, and how far its values have been tried.
#[derive(Clone, Copy)]
struct Level {
    cell: u16,
    /// Where this level's untried values start in [`Backtracking::untried`].
    first_untried: usize,
    /// The state of the domains before any of them.
    mark: usize,
}

/// What the next step does.
#[derive(Clone, Copy, PartialEq)]
enum Next {
    ChooseBlank,
    TryValue,
    FinishInference,
    TakeBack,
    Stop(Outcome),
}

#[derive(Clone)]
struct Backtracking {
    grid: PartialGrid,
    variable_order: VariableOrder,
    value_order: ValueOrder,
    random: Random,
    path: Vec<Level>,
    /// The untried values of every level, each level's next value last.
    untried: Vec<u8>,
    next: Next,
    tried: u64,
    placed: u64,
    backtracks: u64,
}

impl Search for Backtracking {
    fn prepare(&mut self, fuel: &mut Fuel) -> bool {
        let Some(result) = self.grid.infer_from_givens(fuel) else { return false };
        self.next = match result {
            Ok(()) => self.go_deeper(),
            Err(dead_end) => Next::Stop(Outcome::Contradiction(dead_end)),
        };
        true
    }

    #[inline]
    fn step(&mut self, fuel: &mut Fuel) -> Option<Event> {
        fuel.burn(4);
        if self.next == Next::ChooseBlank {
            self.open_level(fuel);
        }
        let Level { cell, mark, .. } = *self.path.last()?;
        let place = usize::from(cell);

        if self.next == Next::TakeBack {
            let value = self.grid.take_back(place, mark, fuel);
            self.backtracks += 1;
            self.next = self.try_another();
            return Some(Event::TookBack { cell, value });
        }
        if self.next != Next::FinishInference {
            let value = self.untried.pop()?;
            self.tried += 1;
            if !self.grid.remaining(place).contains(value) {
                self.next = self.try_another();
                return Some(Event::Rejected { cell, value });
            }
            self.placed += 1;
            self.grid.place(place, value, fuel);
            self.next = Next::FinishInference;
        }
        let dead_end = self.grid.infer(fuel)?.err();
        self.next = if dead_end.is_some() { Next::TakeBack } else { self.go_deeper() };
        Some(Event::Placed { cell, value: self.grid.values()[place], dead_end })
    }

    fn outcome(&self) -> Option<Outcome> {
        if let Next::Stop(outcome) = self.next { Some(outcome) } else { None }
    }

    fn board(&self) -> Vec<u8> {
        self.grid.values().to_vec()
    }

    fn counters(&self) -> Vec<u64> {
        vec![self.tried, self.placed, self.backtracks, self.grid.pruned()]
    }

    fn sample(&self) -> Sample {
        [self.grid.blanks_left() as f32, self.grid.fewest_blanks_left() as f32, 0.0, 0.0]
    }

    fn best(&self) -> u32 {
        self.grid.fewest_blanks_left() as u32
    }

    fn bytes(&self) -> usize {
        let domains = self.grid.domains().map_or(0, |domains| domains.bytes());
        domains + size_of_val(&*self.path) + self.untried.len() + 12 * self.grid.values().len()
    }
}

impl Backtracking {
    fn go_deeper(&self) -> Next {
        if self.grid.blanks_left() == 0 { Next::Stop(Outcome::Solved) } else { Next::ChooseBlank }
    }

    fn open_level(&mut self, fuel: &mut Fuel) {
        let cell = self.variable_order.choose(&self.grid, fuel);
        let first_untried = self.untried.len();
        self.path.push(Level { cell: cell as u16, first_untried, mark: self.grid.mark() });
        self.untried.extend(self.grid.to_try(cell).iter());
        let values = &mut self.untried[first_untried..];
        self.value_order.arrange(values, cell, &self.grid, &mut self.random, fuel);
        values.reverse();
    }

    /// Goes on with the deepest blank's next value or, if it has none, backs up a level.
    fn try_another(&mut self) -> Next {
        if self.path.last().is_some_and(|level| level.first_untried < self.untried.len()) {
            return Next::TryValue;
        }
        self.path.pop();
        if self.path.is_empty() { Next::Stop(Outcome::Exhausted) } else { Next::TakeBack }
    }
}
