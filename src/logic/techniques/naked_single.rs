//! A cell with one candidate left.

use super::{CONTINUE, Flow, Found};
use crate::logic::{Position, Step};

pub fn find(at: &Position, found: Found) -> Flow {
    for cell in at.every_cell() {
        let Some(value) = at.candidates(cell).single() else { continue };
        let holder = |other| at.units.peers(cell).find(|&peer| at.value(peer) == other);
        let witnesses = at.every_value().filter_map(holder).collect();
        let reason = format!("Every other value is ruled out for {}.", at.name(cell));
        let step = Step { witnesses, ..Step::placing((cell, value)) };
        found(step.in_cells(at, &[cell]).because(at, &reason))?;
    }
    CONTINUE
}
