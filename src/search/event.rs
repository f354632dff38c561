//! What one step did: a small value that becomes a sentence only when someone looks.

use super::domains::DeadEnd;
use super::local::Move;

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
}

/// A kind of step that a run can be sent to.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Landmark {
    /// A value is taken back.
    Backtrack,
    /// What the chart marks: a restart, a reheat or a boost.
    Milestone,
    /// The search gets closer than it has been.
    NewBest,
}

impl Landmark {
    #[inline]
    pub(crate) fn is_at(self, event: Event, is_new_best: bool) -> bool {
        match self {
            Landmark::Backtrack => matches!(event, Event::TookBack { .. }),
            Landmark::Milestone => event.is_milestone(),
            Landmark::NewBest => is_new_best,
        }
    }
}
