//! The genetic algorithm: breed each generation of boards from the better boards of the last.

mod crossover;
mod declaration;
mod explain;
mod fitness;
mod genome;
mod mutation;
mod picker;
mod population;
mod selection;
#[cfg(test)]
mod tests;

use std::sync::Arc;

use crossover::Crossover;
pub(super) use declaration::ALGORITHM;
use explain::Specimen;
use genome::Genome;
use mutation::Mutation;
use population::Population;
use selection::Selection;

use super::start::Start;
use super::{Event, Fuel, Outcome, Sample, Search};
use crate::random::Random;

/// A while of heavy mutation after a long stall.
#[derive(Clone, Copy)]
struct Boost {
    after: u64,
    generations: u64,
}

/// The parts of a generation, each of which can stop half way.
#[derive(Clone, Copy, PartialEq)]
enum Phase {
    Begin,
    Select,
    Breed,
    Replace,
}

#[derive(Clone)]
struct Genetic {
    genome: Arc<Genome>,
    start: Start,
    selection: Selection,
    crossover: Crossover,
    mutation: Mutation,
    elites: usize,
    boost: Option<Boost>,
    patience: u64,
    random: Random,
    parents: Population,
    children: Population,
    phase: Phase,
    /// Room for the two children of one pair, and for one board of the first generation.
    twins: [Vec<u8>; 2],
    scratch: Vec<u8>,
    specimen: Specimen,
    best: u16,
    best_genes: Vec<u8>,
    /// Generations since the last new best, and since that or the start of the last boost.
    stalled: u64,
    unboosted: u64,
    boost_left: u64,
    generations: u64,
}

impl Search for Genetic {
    fn prepare(&mut self, fuel: &mut Fuel) -> bool {
        while !self.children.is_full() {
            if fuel.is_empty() {
                return false;
            }
            fuel.burn(12 * self.genome.cell_count());
            self.genome.draw(self.start, &mut self.twins[0], &mut self.scratch, &mut self.random);
            self.add_child(0);
        }
        self.replace_parents(0, fuel).is_some()
    }

    fn step(&mut self, fuel: &mut Fuel) -> Option<Event> {
        if self.phase == Phase::Begin {
            self.begin_generation(fuel);
            self.phase = Phase::Select;
        }
        if self.phase == Phase::Select {
            self.selection.fill_pool(&self.parents, fuel)?;
            self.phase = Phase::Breed;
        }
        while self.phase == Phase::Breed {
            if fuel.is_empty() {
                return None;
            }
            fuel.burn(40 + self.genome.len());
            self.breed_pair();
            if self.children.is_full() {
                self.phase = Phase::Replace;
            }
        }
        let is_new_best = self.replace_parents(self.elites, fuel)?;
        self.phase = Phase::Begin;
        self.generations += 1;
        let boost_begins = self.count_stall(is_new_best);
        Some(Event::Bred { best: self.parents.best_conflicts(), is_new_best, boost_begins })
    }

    fn outcome(&self) -> Option<Outcome> {
        match self.best {
            0 => Some(Outcome::Solved),
            _ => (self.stalled >= self.patience).then_some(Outcome::Stalled),
        }
    }

    fn board(&self) -> Vec<u8> {
        self.genome.board(self.parents.ranked(0))
    }

    fn best_board(&self) -> Vec<u8> {
        self.genome.board(&self.best_genes)
    }

    fn counters(&self) -> Vec<u64> {
        let evaluations = (self.generations + 1) * self.parents.size() as u64;
        vec![self.generations, evaluations, self.best.into()]
    }

    fn sample(&self) -> Sample {
        let (best, mean, worst) = self.parents.spread();
        [best, mean, worst, self.parents.diversity()]
    }

    fn best(&self) -> u32 {
        self.best.into()
    }

    /// Between two generations the children take no room.
    fn bytes(&self) -> usize {
        let per_board = Population::bytes_per_board(self.genome.len()) + size_of::<u32>();
        (self.parents.size() + 12) * per_board + 64 * self.genome.max_conflicts()
    }
}

impl Genetic {
    fn begin_generation(&mut self, fuel: &mut Fuel) {
        fuel.burn(200 + 40 * self.parents.levels().len());
        self.selection.weigh(&self.parents, &mut self.random);
        self.mutation.is_boosted = self.boost_left > 0;
    }

    #[inline]
    fn breed_pair(&mut self) {
        let pair = [(); 2].map(|()| self.selection.draw(&self.parents, &mut self.random));
        let parents = pair.map(|rank| self.parents.ranked(rank));
        let is_crossed =
            self.crossover.cross(&self.genome, parents, &mut self.twins, &mut self.random);
        let is_specimen = self.children.is_empty() || is_crossed && !self.specimen.is_crossed;
        if is_specimen {
            self.specimen.conceive(parents, is_crossed.then(|| self.crossover.mask()));
        }
        for twin in 0..2 {
            if !self.children.is_full() {
                self.mutation.mutate(&self.genome, &mut self.twins[twin], &mut self.random);
                self.add_child(twin);
            }
        }
        if is_specimen {
            self.specimen.child.copy_from_slice(&self.twins[0]);
        }
    }

    #[inline]
    fn add_child(&mut self, twin: usize) {
        let genes = &self.twins[twin];
        self.children.push(genes, self.genome.conflicts(genes));
    }

    /// Makes the children, with the elite in place of the worst, the new parents. Returns whether
    /// one of them is a new best, or `None` if the fuel ran out first.
    fn replace_parents(&mut self, elites: usize, fuel: &mut Fuel) -> Option<bool> {
        self.children.rank_with_elite(&self.parents, elites, fuel)?;
        std::mem::swap(&mut self.parents, &mut self.children);
        self.children.clear();
        let is_new_best = self.parents.best_conflicts() < self.best;
        if is_new_best {
            self.best = self.parents.best_conflicts();
            self.best_genes.copy_from_slice(self.parents.ranked(0));
        }
        Some(is_new_best)
    }

    /// Returns whether a boost begins with the next generation.
    fn count_stall(&mut self, is_new_best: bool) -> bool {
        self.boost_left = self.boost_left.saturating_sub(1);
        (self.stalled, self.unboosted) =
            if is_new_best { (0, 0) } else { (self.stalled + 1, self.unboosted + 1) };
        let Some(boost) = self.boost.filter(|boost| self.unboosted >= boost.after) else {
            return false;
        };
        (self.unboosted, self.boost_left) = (0, boost.generations);
        true
    }
}
