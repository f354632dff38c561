//! Empty Rectangle: a box whose places for a value lie on one row and one column, and a line
//! elsewhere with two places for it.

use super::two_strong_links::strong_links;
use super::{CONTINUE, Flow, Found};
use crate::logic::{Position, Role, Step};

pub fn find(at: &Position, found: Found) -> Flow {
    for value in at.every_value() {
        for (line, ends) in strong_links(at, value) {
            at.boxes().try_for_each(|unit| through_box(at, value, line, ends, unit, found))?;
        }
    }
    CONTINUE
}

fn through_box(
    at: &Position,
    value: u8,
    line: usize,
    [near, far]: [usize; 2],
    unit: usize,
    found: Found,
) -> Flow {
    // Where the line is a row, the inference enters the box by a column and leaves by a row.
    let (along, across) = if line < at.side() { (0, 1) } else { (1, 0) };
    let entry = at.home(near)[across];
    let (blocked, left): (Vec<_>, Vec<_>) =
        at.spots(unit, value).partition(|&c| at.is_in(c, entry));
    let (Some(&first_blocked), Some(&first_left)) = (blocked.first(), left.first()) else {
        return CONTINUE;
    };
    let exit = at.home(first_left)[along];
    if at.is_in(near, unit) || !left.iter().all(|&cell| at.is_in(cell, exit)) {
        return CONTINUE;
    }
    let crossing = at.spots(exit, value).filter(|&cell| cell != far && !at.is_in(cell, unit));
    let victims = crossing.filter(|&cell| at.is_in(cell, at.home(far)[across]));
    let Some(step) = Step::removing(victims.map(|cell| (cell, value)).collect()) else {
        return CONTINUE;
    };
    let symbol = at.symbol(value);
    let reason = format!(
        "In {}, {symbol} is at {} or {}. In the second case it is shut out of {} in {}, whose {symbol} must then lie in {}.",
        at.unit(line),
        at.name(far),
        at.name(near),
        at.unit(entry),
        at.unit(unit),
        at.unit(exit),
    );
    let step = step
        .chaining(&[far, near, first_blocked, first_left].map(|cell| (cell, value)))
        .showing(Role::Off, blocked.iter().map(|&cell| (cell, value)))
        .showing(Role::Key, left.iter().map(|&cell| (cell, value)));
    found(step.in_units(at, &[line, unit], Some(value)).because(at, &reason))
}
