//! W-Wing: two cells with the same two candidates, joined by a unit with two places for one of them.

use super::{CONTINUE, Flow, Found};
use crate::logic::{Position, Step};

pub fn find(at: &Position, found: Found) -> Flow {
    let pairs: Vec<_> = at.cells_with(2).collect();
    for (place, &first) in pairs.iter().enumerate() {
        let values = at.candidates(first);
        for &second in pairs[place + 1..].iter().filter(|&&cell| at.candidates(cell) == values) {
            for value in values.iter() {
                wing(at, [first, second], value).into_iter().try_for_each(&mut *found)?;
            }
        }
    }
    CONTINUE
}

/// The step that shows one of the two cells to hold `value`.
fn wing(at: &Position, cells @ [first, second]: [usize; 2], value: u8) -> Option<Step> {
    let step = Step::removing(at.seeing_all(&cells, value))?;
    let other = at.candidates(first).toggled(value).single()?;
    let (unit, [near, far]) = at.every_unit().find_map(|unit| {
        let [a, b] = at.conjugates(unit, other)?;
        let joins = |&[near, far]: &[usize; 2]| at.sees(first, near) && at.sees(second, far);
        let is_apart = !cells.contains(&a) && !cells.contains(&b);
        [[a, b], [b, a]].into_iter().find(joins).filter(|_| is_apart).map(|ends| (unit, ends))
    })?;
    let reason = format!(
        "{} are each {}. Both being {other} would leave {} no place for {other}, so one of them is {}.",
        at.names(&cells, "and"),
        at.symbols(at.candidates(first), "or"),
        at.unit(unit),
        at.symbol(value),
        other = at.symbol(other),
    );
    let chain = [
        (first, value),
        (first, other),
        (near, other),
        (far, other),
        (second, other),
        (second, value),
    ];
    Some(step.chaining(&chain).in_cells(at, &cells).because(at, &reason))
}
