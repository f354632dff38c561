//! BUG+1, the bivalue universal grave with one candidate to spare.
//!
//! Where every blank has two candidates and every unit has two places for each missing value, the
//! candidates that one solution does not use make another.

use crate::logic::techniques::{CONTINUE, Flow, Found};
use crate::logic::{Position, Role, Step};

pub fn find(at: &Position, found: Found) -> Flow {
    let mut odd = at.every_cell().filter(|&c| at.value(c) == 0 && at.candidates(c).len() != 2);
    let (Some(cell), None, true) = (odd.next(), odd.next(), at.is_unique) else { return CONTINUE };
    let values = at.candidates(cell);
    let leaves_a_grave = |&spare: &u8| {
        at.every_unit().all(|unit| {
            at.every_value().all(|value| {
                let is_spare = value == spare && at.is_in(cell, unit);
                matches!(
                    (at.places(unit, value).count_ones(), is_spare),
                    (0 | 2, false) | (3, true)
                )
            })
        })
    };
    let Some(value) = values.iter().find(leaves_a_grave).filter(|_| values.len() == 3) else {
        return CONTINUE;
    };
    let reason = format!(
        "Without {} in {}, every blank would have two candidates and every missing value two places in each unit. Such a grid has no solution or several.",
        at.symbol(value),
        at.name(cell),
    );
    let step = Step::placing((cell, value)).showing(Role::Key, at.marks(&[cell], values));
    found(step.in_cells(at, &[cell]).because(at, &reason))
}
