//! The genetic algorithm for an onlooker: the population's spread, and one child's descent.

use super::Genetic;
use crate::board::Grid;
use crate::search::insight::{Brood, Child};
use crate::search::{Event, Explain, Explanation, Insight, Words};
use crate::words::{counted, grouped};

pub(super) const CODE: &[&str] = &[
    "fill a population of boards",
    "while every board has conflicts:",
    "  until there are as many children:",
    "    select two parents, favouring fit",
    "    cross them, and mutate the children",
    "  the elite replace the worst children",
    "  if long stalled: boost mutation",
];

/// A generation's first child of crossed parents, or else its very first, kept with those parents.
#[derive(Clone)]
pub(super) struct Specimen {
    parents: [Vec<u8>; 2],
    /// Not 0 for each gene that came from the second parent.
    mask: Vec<u8>,
    pub is_crossed: bool,
    pub child: Vec<u8>,
}

impl Specimen {
    pub fn new(stride: usize) -> Specimen {
        let genes = || vec![0; stride];
        Specimen { parents: [genes(), genes()], mask: genes(), is_crossed: false, child: genes() }
    }

    /// Notes the parents, and the mask if they were crossed.
    #[cold]
    pub fn conceive(&mut self, parents: [&[u8]; 2], mask: Option<&[u8]>) {
        self.parents.iter_mut().zip(parents).for_each(|(kept, genes)| kept.copy_from_slice(genes));
        self.is_crossed = mask.is_some();
        match mask {
            Some(mask) => self.mask.copy_from_slice(mask),
            None => self.mask.fill(0),
        }
    }
}

impl Explain for Genetic {
    fn explain(&self, event: Event, _: Words) -> Explanation {
        let Event::Bred { best, is_new_best, boost_begins } = event else {
            unreachable!("a generation is the only step")
        };
        let news = match (is_new_best, boost_begins) {
            (true, _) => "That is a new best.".to_owned(),
            (_, true) => format!(
                "After {} with no new best, a boost begins.",
                counted(self.stalled, "generation")
            ),
            _ => format!("No new best for {}.", counted(self.stalled, "generation")),
        };
        let (boards, best) =
            (grouped(self.parents.size() as u64), counted(best.into(), "conflict"));
        let text = format!(
            "Bred {boards} boards: the best has {best}, and the mean is {:.1}. {news}",
            self.parents.spread().1
        );
        Explanation { text, lines: if boost_begins { 6..7 } else { 3..6 } }
    }

    fn insight(&self, event: Option<Event>) -> Insight {
        let histogram = self.parents.levels().iter().map(|level| (level.conflicts, level.count));
        Insight::Brood(Brood { histogram: histogram.collect(), child: event.map(|_| self.child()) })
    }
}

impl Genetic {
    fn child(&self) -> Child {
        let Specimen { parents, mask, child, .. } = &self.specimen;
        let (mut inherited, mut mutated) = ([Vec::new(), Vec::new()], Vec::new());
        for (gene, &cell) in self.genome.cells().iter().enumerate() {
            let parent = usize::from(mask[gene] != 0);
            let is_inherited = child[gene] == parents[parent][gene];
            if is_inherited { &mut inherited[parent] } else { &mut mutated }.push(cell.into());
        }
        let board = |genes: &Vec<u8>| {
            (
                Grid::trusted(self.genome.shape(), self.genome.board(genes)),
                self.genome.conflicts(genes),
            )
        };
        Child { boards: [&parents[0], &parents[1], child].map(board), inherited, mutated }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::{count_conflicts, hard_puzzle, trace};

    fn broods(settings: &str) -> impl Iterator<Item = Brood> {
        let runs =
            trace(&hard_puzzle(), &format!("genetic population=50 boost=off {settings}"), 30);
        runs.map(
            |(_, run)| {
                if let Some(Insight::Brood(brood)) = run.insight() { brood } else { panic!() }
            },
        )
    }

    #[test]
    fn without_mutation_every_blank_is_from_the_parent_named() {
        let mut from_second = 0;
        for Brood { histogram, child } in broods("mutation-rate=0") {
            assert_eq!(histogram.iter().map(|(_, count)| count).sum::<u32>(), 50);
            let Child { boards, inherited, mutated } = child.unwrap();
            assert_eq!(
                (mutated.len(), inherited.concat().len()),
                (0, hard_puzzle().givens().blanks().count())
            );
            for (parent, cells) in inherited.iter().enumerate() {
                assert!(
                    cells
                        .iter()
                        .all(|&cell| boards[2].0.values()[cell] == boards[parent].0.values()[cell])
                );
            }
            assert!(
                boards.iter().all(|(grid, conflicts)| count_conflicts(grid.shape(), grid.values())
                    == u32::from(*conflicts))
            );
            from_second += inherited[1].len();
        }
        assert!(from_second > 0);
    }

    #[test]
    fn without_crossing_the_mutated_cells_are_those_unlike_the_first_parent() {
        for brood in broods("crossover-rate=0 mutation=flip mutation-rate=0.5") {
            let Child { boards: [(parent, _), _, (child, _)], mutated, .. } = brood.child.unwrap();
            let unlike: Vec<_> =
                (0..81).filter(|&cell| parent.values()[cell] != child.values()[cell]).collect();
            assert!(!mutated.is_empty() && mutated == unlike);
        }
    }
}
