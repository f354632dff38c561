//! XY-Wing and XYZ-Wing: a pivot, and two pincers with two candidates each that it sees.

use super::{CONTINUE, Flow, Found};
use crate::board::ValueSet;
use crate::logic::{Link, Position, Role, Step};

/// The pivot has two candidates in an XY-Wing and three in an XYZ-Wing.
pub fn find(at: &Position, pivot_size: usize, found: Found) -> Flow {
    for pivot in at.cells_with(pivot_size) {
        let pincers: Vec<_> =
            at.units.peers(pivot).filter(|&cell| at.candidates(cell).len() == 2).collect();
        for (place, &first) in pincers.iter().enumerate() {
            for &second in &pincers[place + 1..] {
                wing(at, pivot, [first, second]).into_iter().try_for_each(&mut *found)?;
            }
        }
    }
    CONTINUE
}

fn wing(at: &Position, pivot: usize, pincers: [usize; 2]) -> Option<Step> {
    let ([first, second], in_pivot) =
        (pincers.map(|cell| at.candidates(cell)), at.candidates(pivot));
    let z = (first & second).single()?;
    let shared = ValueSet::only(z);
    if in_pivot | shared != first | second {
        return None;
    }
    let (x, y) = ((first - shared).single()?, (second - shared).single()?);
    let cells = [pincers[0], pincers[1], pivot];
    let holders = &cells[..in_pivot.len()];
    let step = Step::removing(at.seeing_all(holders, z))?;
    let link = |value, pincer| Link { from: (pivot, value), to: (pincer, value), is_strong: false };
    let step = Step { links: vec![link(x, pincers[0]), link(y, pincers[1])], ..step };
    let [x, y, z] = [x, y, z].map(|value| at.symbol(value));
    let [first, second, pivot] = cells.map(|cell| at.name(cell));
    let otherwise =
        if holders.len() == 3 { format!("; otherwise it is {z} itself") } else { String::new() };
    let reason = format!(
        "If {pivot} is {x}, {first} is {z}; if it is {y}, {second} is {z}{otherwise}. One of {} is {z}.",
        at.names(holders, "and"),
    );
    let step = step
        .showing(Role::Extra, at.marks(&cells, shared))
        .showing(Role::Key, at.marks(&cells, in_pivot));
    Some(step.in_cells(at, &cells).because(at, &reason))
}
