//! A value with one place left in a unit.

use super::{CONTINUE, Flow, Found};
use crate::logic::{Position, Step};

/// One in a line is harder to see than one in a box.
const LINE_SURCHARGE: u8 = 3;

pub fn find(at: &Position, found: Found) -> Flow {
    for unit in at.every_unit() {
        for value in at.every_value().filter(|&value| at.places(unit, value).is_power_of_two()) {
            for cell in at.spots(unit, value) {
                let (name, symbol) = (at.unit(unit), at.symbol(value));
                let witnesses = blockers(at, unit, value);
                let step = Step { witnesses, ..Step::placing((cell, value)) }
                    .harder_by(if at.boxes().contains(&unit) { 0 } else { LINE_SURCHARGE })
                    .in_units(at, &[unit], None);
                found(step.because(at, &format!("In {name}, {symbol} has only one place left.")))?;
            }
        }
    }
    CONTINUE
}

/// Filled cells that keep the value out of the unit's other blanks.
fn blockers(at: &Position, unit: usize, value: u8) -> Vec<usize> {
    let mut blockers = Vec::new();
    for blank in at.units.cells(unit).filter(|&cell| at.value(cell) == 0) {
        if !at.has((blank, value)) && !blockers.iter().any(|&cell| at.sees(cell, blank)) {
            blockers.extend(at.units.peers(blank).find(|&peer| at.value(peer) == value));
        }
    }
    blockers
}
