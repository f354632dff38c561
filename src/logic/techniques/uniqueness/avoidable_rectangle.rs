//! Avoidable Rectangle: a unique rectangle of which the solver has already filled two or three
//! corners.

use super::rectangle::{explain, swappable};
use crate::board::ValueSet;
use crate::logic::techniques::{CONTINUE, Flow, Found};
use crate::logic::{Position, Role, Step};

pub fn find(at: &Position, found: Found) -> Flow {
    for cell in at.every_cell().filter(|&cell| at.value(cell) == 0) {
        swappable(at, cell).filter_map(|corners| deduce(at, corners)).try_for_each(&mut *found)?;
    }
    CONTINUE
}

/// The first corner is blank.
fn deduce(at: &Position, corners: [usize; 4]) -> Option<Step> {
    let [cell, next, opposite, previous] = corners;
    // Opposite corners of the deadly pattern have the same value.
    let (own, other) = (at.value(opposite), at.value(next).max(at.value(previous)));
    if own == 0 || other == 0 || !at.has((cell, own)) {
        return None;
    }
    let (step, sequel) = match [next, previous].map(|corner| (corner, at.value(corner))) {
        [(_, a), (_, b)] if a == b => {
            (Step::removing(vec![(cell, own)])?, "Three are filled, and none is a given.".into())
        }
        [(blank, 0), _] | [_, (blank, 0)] if blank > cell && at.has((blank, other)) => {
            let extras = at.candidates(cell).toggled(own) | at.candidates(blank).toggled(other);
            let (extra, roof) = (extras.single()?, [cell, blank]);
            let step = Step::removing(at.seeing_all(&roof, extra))?;
            let sequel = format!(
                "None is a given. To avoid that, {} is {}.",
                at.names(&roof, "or"),
                at.symbol(extra)
            );
            (step.showing(Role::Extra, at.marks(&roof, extras)), sequel)
        }
        _ => return None,
    };
    let witnesses = corners.into_iter().filter(|&corner| at.value(corner) != 0).collect();
    let pair = ValueSet::only(own) | ValueSet::only(other);
    Some(explain(at, Step { witnesses, ..step }, &corners, pair, &sequel))
}
