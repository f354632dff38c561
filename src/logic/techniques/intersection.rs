//! Pointing and claiming: a value of one unit is confined to where another unit crosses it.

use super::{CONTINUE, Flow, Found};
use crate::logic::{Position, Role, Step};

pub fn pointing(at: &Position, found: Found) -> Flow {
    at.boxes().try_for_each(|unit| each(at, unit, &mut |step, why| found(step.because(at, why))))
}

pub fn claiming(at: &Position, found: Found) -> Flow {
    at.lines().try_for_each(|unit| each(at, unit, &mut |step, why| found(step.because(at, why))))
}

/// Visits the steps that start from this unit, each with its reasoning.
pub fn each(at: &Position, unit: usize, visit: &mut dyn FnMut(Step, &str) -> Flow) -> Flow {
    for value in at.every_value().filter(|&value| at.places(unit, value).count_ones() > 1) {
        let spots = at.spots(unit, value);
        let Some(first) = spots.clone().next() else { continue };
        let holds_all = |&other: &usize| other != unit && spots.clone().all(|c| at.is_in(c, other));
        for other in at.units.of(first).filter(holds_all) {
            let outside = at.spots(other, value).filter(|&cell| !at.is_in(cell, unit));
            if let Some(step) = Step::removing(outside.map(|cell| (cell, value)).collect()) {
                let (symbol, from, into) = (at.symbol(value), at.unit(unit), at.unit(other));
                let step = step
                    .showing(Role::Key, spots.clone().map(|cell| (cell, value)))
                    .in_units(at, &[unit], Some(value));
                let reason = format!(
                    "In {from}, every place for {symbol} lies in {into}, which cannot have another {symbol}."
                );
                visit(step, &reason)?;
            }
        }
    }
    CONTINUE
}
