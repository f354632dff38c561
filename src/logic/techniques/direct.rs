//! Patterns that leave a hidden single at once, and so can be used without notes.

use super::{CONTINUE, Flow, Found, hidden_subset, intersection};
use crate::logic::{Position, Step};

pub fn pointing(at: &Position, found: Found) -> Flow {
    at.boxes().try_for_each(|unit| {
        intersection::each(at, unit, &mut |step, why| finish(at, step, why, at.boxes(), found))
    })
}

pub fn claiming(at: &Position, found: Found) -> Flow {
    at.lines().try_for_each(|unit| {
        let parallel = at.lines().filter(|line| line / at.side() == unit / at.side());
        intersection::each(at, unit, &mut |step, why| {
            finish(at, step, why, parallel.clone(), found)
        })
    })
}

pub fn hidden_subset<const SIZE: usize>(at: &Position, found: Found) -> Flow {
    at.every_unit().try_for_each(|unit| {
        hidden_subset::each(at, unit, SIZE, &mut |step, why| finish(at, step, why, [unit], found))
    })
}

/// Reports the step together with a single that it leaves in one of these units, if it does.
fn finish(
    at: &Position,
    step: Step,
    reason: &str,
    units: impl IntoIterator<Item = usize>,
    found: Found,
) -> Flow {
    for unit in units {
        for &(_, value) in step.remove.iter().filter(|&&(cell, _)| at.is_in(cell, unit)) {
            let mut left =
                at.spots(unit, value).filter(|&cell| !step.remove.contains(&(cell, value)));
            if let (Some(cell), None) = (left.next(), left.next()) {
                let (symbol, name) = (at.symbol(value), at.unit(unit));
                let reason = format!("{reason} That leaves {symbol} one place in {name}.");
                let step = Step { place: vec![(cell, value)], ..step.clone() };
                return found(step.because(at, &reason));
            }
        }
    }
    CONTINUE
}
