//! What one step did: a small value that becomes a sentence only when someone looks.

use super::domains::DeadEnd;
use super::local::Move;
use crate::board::Shape;
use crate::words::{Symbol, counted};

/// What one step did.
#[derive(Clone, Copy, Debug, PartialEq)]
#[allow(missing_docs, reason = "the fields are explained with their variant")]
pub enum Event {
    /// `value` was tried in `cell`, but a filled cell of the same unit holds it.
    Rejected { cell: u16, value: u8 },
    /// `value` went into `cell`, and inference may have run into a dead end.
    Placed { cell: u16, value: u8, dead_end: Option<DeadEnd> },
    /// `value` came out of `cell` again.
    TookBack { cell: u16, value: u8 },
    /// A move that would change the conflicts by `delta` was made or turned down.
    Proposed { action: Move, delta: i8, accepted: bool },
    /// The cheapest `action`, if any was allowed, changed the conflicts by `delta`. If it did not
    /// lower their weighted cost, the weights of the broken rules were `raised`.
    Repaired { action: Option<Move>, delta: i8, raised: bool },
    /// The temperature went back to its starting value.
    Reheated,
    /// The blanks were filled afresh.
    Restarted,
    /// Each board of the beam made a swap: `greedy` of them their best, the others a `random` one.
    BeamMoved { greedy: u16, random: u16 },
    /// A generation was bred whose best board has `best` conflicts.
    Bred { best: u16, is_new_best: bool, boost_begins: bool },
}

impl Event {
    /// Whether the chart marks this step.
    pub(crate) fn is_milestone(self) -> bool {
        matches!(self, Event::Reheated | Event::Restarted | Event::Bred { boost_begins: true, .. })
    }

    /// The cells that the step worked on.
    pub fn cells(self) -> Vec<usize> {
        match self {
            Event::Rejected { cell, .. }
            | Event::Placed { cell, .. }
            | Event::TookBack { cell, .. } => vec![cell.into()],
            Event::Proposed { action, .. } => action.cells().collect(),
            Event::Repaired { action, .. } => action.into_iter().flat_map(Move::cells).collect(),
            Event::Reheated | Event::Restarted | Event::BeamMoved { .. } | Event::Bred { .. } => {
                Vec::new()
            }
        }
    }

    /// The step as a sentence.
    pub fn describe(self, shape: Shape, symbol: Symbol) -> String {
        let name = |cell: u16| shape.cell_name(cell.into());
        match self {
            Event::Rejected { cell, value } => {
                format!(
                    "Tried {} in {}, but it clashes with a filled cell.",
                    symbol(value),
                    name(cell)
                )
            }
            Event::Placed { cell, value, dead_end: None } => {
                format!("Placed {} in {}.", symbol(value), name(cell))
            }
            Event::Placed { cell, value, dead_end: Some(dead_end) } => {
                format!(
                    "Placed {} in {}, but then {}.",
                    symbol(value),
                    name(cell),
                    dead_end.describe(shape, symbol)
                )
            }
            Event::TookBack { cell, value } => {
                format!(
                    "Took {} back out of {}: it leads to a dead end.",
                    symbol(value),
                    name(cell)
                )
            }
            Event::Proposed { action, delta, accepted } => {
                format!(
                    "{}, {}.",
                    describe_move(action, delta, shape, symbol),
                    if accepted { "accepted" } else { "rejected" }
                )
            }
            Event::Repaired { action, delta, raised } => {
                let action = action.map_or("No change is allowed".into(), |action| {
                    describe_move(action, delta, shape, symbol)
                });
                format!("{action}.{}", if raised { " The broken rules gain weight." } else { "" })
            }
            Event::Reheated => "Cooled without a solution, so it reheats.".into(),
            Event::Restarted => "The climb is over, so it starts again from a fresh board.".into(),
            Event::BeamMoved { greedy, random } => {
                format!(
                    "{} took the best row swap, and {random} a random one.",
                    counted(greedy.into(), "board")
                )
            }
            Event::Bred { best, is_new_best, boost_begins } => {
                let news = match (is_new_best, boost_begins) {
                    (true, _) => ", a new best",
                    (_, true) => ", no better for a long while, so a boost begins",
                    _ => "",
                };
                format!(
                    "This generation's best board has {}{news}.",
                    counted(best.into(), "conflict")
                )
            }
        }
    }
}

fn describe_move(action: Move, delta: i8, shape: Shape, symbol: Symbol) -> String {
    let name = |cell: u16| shape.cell_name(cell.into());
    let size = u64::from(delta.unsigned_abs());
    let effect = match delta {
        0 => "no change in conflicts".to_owned(),
        1.. => counted(size, "more conflict"),
        _ => counted(size, "fewer conflict"),
    };
    match action {
        Move::Swap(a, b) => format!("Swap {} and {}: {effect}", name(a), name(b)),
        Move::Change(cell, value) => {
            format!("Change {} to {}: {effect}", name(cell), symbol(value))
        }
    }
}
