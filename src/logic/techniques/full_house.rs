//! The last blank of a unit.

use super::{CONTINUE, Flow, Found};
use crate::logic::{Position, Step};

pub fn find(at: &Position, found: Found) -> Flow {
    for unit in at.every_unit() {
        let mut blanks = at.units.cells(unit).filter(|&cell| at.value(cell) == 0);
        if let (Some(cell), None) = (blanks.next(), blanks.next())
            && let Some(value) = at.candidates(cell).single()
        {
            let (name, symbol) = (at.unit(unit), at.symbol(value));
            let reason =
                format!("There is one blank left in {name}, and only {symbol} is missing.");
            found(Step::placing((cell, value)).in_units(at, &[unit], None).because(at, &reason))?;
        }
    }
    CONTINUE
}
