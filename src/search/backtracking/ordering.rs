//! Which blank comes next, and in which order its values are tried.

use std::cmp::Reverse;

use super::partial::PartialGrid;
use crate::random::Random;
use crate::search::{Fuel, choices};

choices! {
    pub(super) enum VariableOrder {
        InOrder = "in-order",
        /// Minimum remaining values; ties go to the first in reading order.
        Mrv = "mrv",
        /// The same, but ties go to the cell with the most blank peers.
        MrvDegree = "mrv-degree",
    }
}

choices! {
    pub(super) enum ValueOrder {
        Ascending = "ascending",
        Random = "random",
        /// Least constraining value: the one that the fewest blank peers could still take.
        Lcv = "lcv",
    }
}

impl VariableOrder {
    /// The next blank to fill. The grid must have one.
    pub fn choose(self, grid: &PartialGrid, fuel: &mut Fuel) -> usize {
        let blanks = grid.blanks();
        if self == VariableOrder::InOrder {
            return blanks[blanks.len() - grid.blanks_left()].into();
        }
        fuel.burn(2 * blanks.len());
        let open = blanks.iter().map(|&cell| usize::from(cell));
        open.filter(|&cell| grid.values()[cell] == 0)
            .min_by_key(|&cell| (grid.remaining(cell).len(), Reverse(grid.degree(cell))))
            .expect("a full grid has ended the search")
    }
}

impl ValueOrder {
    /// Puts a blank's values, given in ascending order, in the order to try them.
    pub fn arrange(
        self,
        values: &mut [u8],
        cell: usize,
        grid: &PartialGrid,
        random: &mut Random,
        fuel: &mut Fuel,
    ) {
        fuel.burn(values.len());
        match self {
            ValueOrder::Ascending => {}
            ValueOrder::Random => random.shuffle(values),
            ValueOrder::Lcv if values.len() < 2 => {}
            ValueOrder::Lcv => {
                fuel.burn(grid.units.peers(cell).len() * values.len());
                let (own, mut ruled_out) = (grid.to_try(cell), [0u16; 65]);
                for peer in grid.units.peers(cell).filter(|&peer| grid.values()[peer] == 0) {
                    for value in (grid.remaining(peer) & own).iter() {
                        ruled_out[usize::from(value)] += 1;
                    }
                }
                values.sort_unstable_by_key(|&value| (ruled_out[usize::from(value)], value));
            }
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::board::Puzzle;
    use crate::search::Problem;
    use crate::search::domains::Inference;

    fn grid(line: &str, with_degrees: bool) -> PartialGrid {
        let givens = line.parse::<Puzzle>().unwrap().givens().clone();
        PartialGrid::new(Problem::new(givens), Inference::None, with_degrees)
    }

    #[test]
    fn mrv_takes_the_tightest_cell_and_degree_breaks_its_ties() {
        let fuel = &mut Fuel::new(0);
        assert_eq!(VariableOrder::InOrder.choose(&grid("............123.", false), fuel), 0);
        assert_eq!(VariableOrder::Mrv.choose(&grid("............123.", false), fuel), 15);
        // r1c3 and r1c4 both have two values left, but r1c3 sees three givens and r1c4 only two.
        let tied = "12........1.....";
        assert_eq!(VariableOrder::Mrv.choose(&grid(tied, false), fuel), 2);
        assert_eq!(VariableOrder::MrvDegree.choose(&grid(tied, true), fuel), 3);
    }

    #[test]
    fn lcv_tries_first_what_the_peers_have_lost_already() {
        // The 3 in r2c3 and the 3 in r3c2 leave no peer of r1c1 that can take a 3.
        let mut values = [1, 2, 3, 4];
        let grid = grid("......3..3......", false);
        ValueOrder::Lcv.arrange(&mut values, 0, &grid, &mut Random::new(0), &mut Fuel::new(0));
        assert_eq!(values, [3, 1, 2, 4]);
    }
}
