//! What an algorithm shows a class: why it took a step, and its state beyond the board. All of it
//! is worked out when someone looks, and none of it changes the run.

use std::ops::Range;

use super::Event;
use super::local::Move;
use crate::board::{Grid, Shape, Unit, ValueSet};
use crate::words::{Symbol, counted, list};

/// The side of a search that only an onlooker uses.
pub(crate) trait Explain {
    /// Why the last step, which was `event`, went as it did.
    fn explain(&self, event: Event, words: Words) -> Explanation;

    /// The state after that step, or before the first.
    fn insight(&self, _event: Option<Event>) -> Insight {
        Insight::Walk
    }
}

/// One step in words.
#[derive(Clone, Debug, PartialEq)]
pub struct Explanation {
    /// A sentence or two with the step's own numbers.
    pub text: String,
    /// The lines of the algorithm's pseudocode that it ran.
    pub lines: Range<usize>,
}

/// A search's state, by family.
#[derive(Clone, Debug, PartialEq)]
pub enum Insight {
    /// Backtracking.
    Tree(Tree),
    /// Local search whose board is all its state.
    Walk,
    /// Local search with weights: the rules whose weight has grown, heaviest first.
    Weights(Vec<Weight>),
    /// The first few boards of a beam.
    Beam(Vec<BeamBoard>),
    /// A generation.
    Brood(Brood),
}

/// Where backtracking stands.
#[derive(Clone, Debug, PartialEq)]
pub struct Tree {
    /// The values that each cell may still take.
    pub domains: Vec<ValueSet>,
    /// What the last step's inference removed, in order.
    pub revisions: Vec<Revision>,
    /// The cell whose domain emptied, or the unit in which a value has no place.
    pub dead_end: Vec<usize>,
    /// From the first choice to the present one.
    pub path: Vec<Fork>,
}

impl Tree {
    /// The domains as they were once the first `count` revisions had been made.
    pub fn domains_after(&self, count: usize) -> Vec<ValueSet> {
        let mut domains = self.domains.clone();
        for revision in self.revisions.iter().skip(count) {
            domains[revision.cell] |= revision.removed;
        }
        domains
    }
}

/// A blank on the search path.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Fork {
    /// The blank.
    pub cell: usize,
    /// The values that have failed there.
    pub failed: ValueSet,
    /// The value that it holds, or 0.
    pub value: u8,
    /// The values still to try.
    pub untried: ValueSet,
}

/// One narrowing of a domain.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Revision {
    /// The cell whose domain it is.
    pub cell: usize,
    /// The values that went.
    pub removed: ValueSet,
    /// The values that stayed.
    pub left: ValueSet,
    /// Why.
    pub cause: Cause,
}

/// Why a domain narrows.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Cause {
    /// This peer is down to the value that goes.
    Peer(usize),
    /// The value that stays has no other place in this unit.
    LastPlace(Unit),
}

impl Revision {
    /// The revision as a sentence.
    pub fn describe(self, shape: Shape, symbol: Symbol) -> String {
        let words = Words { shape, symbol };
        let (cell, removed, left) =
            (shape.cell_name(self.cell), words.values(self.removed), words.values(self.left));
        match self.cause {
            Cause::LastPlace(unit) => {
                format!("{cell} is the last place for {left} in {unit}, so it loses {removed}.")
            }
            Cause::Peer(peer) => {
                let rest = if self.left.is_empty() { "no value".into() } else { left };
                let peer = shape.cell_name(peer);
                format!("{peer} must be {removed}, so {cell} loses {removed} and has {rest} left.")
            }
        }
    }
}

/// The rule that a unit holds a value once, and what breaking it costs.
#[derive(Clone, Debug, PartialEq)]
pub struct Weight {
    /// The unit.
    pub unit: Unit,
    /// The unit's cells.
    pub cells: Vec<usize>,
    /// The value.
    pub value: u8,
    /// The greater of the costs of lacking and of repeating it. At rest it is 1.
    pub weight: f32,
}

/// One board of a beam.
#[derive(Clone, Debug, PartialEq)]
pub struct BeamBoard {
    /// The board.
    pub grid: Grid,
    /// Its conflicts.
    pub conflicts: u32,
    /// The cells that it swapped last, if any.
    pub swapped: Vec<usize>,
    /// Whether that swap was drawn at random, and not its best.
    pub was_random: bool,
}

/// A generation of the genetic algorithm.
#[derive(Clone, Debug, PartialEq)]
pub struct Brood {
    /// Each number of conflicts that some boards have, rising, with how many have it.
    pub histogram: Vec<(u16, u32)>,
    /// One child that was bred for it. The first generation has no parents.
    pub child: Option<Child>,
}

/// Where one child's cells came from.
#[derive(Clone, Debug, PartialEq)]
pub struct Child {
    /// Its two parents and then the child itself, each with its conflicts.
    pub boards: [(Grid, u16); 3],
    /// For each parent, the blanks that hold what the child inherited from it.
    pub inherited: [Vec<usize>; 2],
    /// The blanks that mutation then changed.
    pub mutated: Vec<usize>,
}

/// Names cells, values and moves as the user sees them.
#[derive(Clone, Copy)]
pub(crate) struct Words<'a> {
    pub shape: Shape,
    pub symbol: Symbol<'a>,
}

impl Words<'_> {
    pub fn cell(self, cell: u16) -> String {
        self.shape.cell_name(cell.into())
    }

    pub fn values(self, values: ValueSet) -> String {
        list(values.iter().map(self.symbol), "and")
    }

    /// A move and its effect, such as "Swap r1c2 and r1c5: 2 more conflicts".
    pub fn action(self, action: Move, delta: i8) -> String {
        let size = u64::from(delta.unsigned_abs());
        let effect = match delta {
            0 => "no change in conflicts".to_owned(),
            1.. => counted(size, "more conflict"),
            _ => counted(size, "fewer conflict"),
        };
        match action {
            Move::Swap(a, b) => format!("Swap {} and {}: {effect}", self.cell(a), self.cell(b)),
            Move::Change(cell, value) => {
                format!("Change {} to {}: {effect}", self.cell(cell), (self.symbol)(value))
            }
        }
    }
}
