//! Hidden pairs, triples and quads: some values of a unit with only as many places.

use super::{CONTINUE, Flow, Found};
use crate::board::ValueSet;
use crate::logic::sets::confined;
use crate::logic::{Position, Role, Step};

pub fn find(at: &Position, size: usize, found: Found) -> Flow {
    (at.every_unit())
        .try_for_each(|unit| each(at, unit, size, &mut |step, why| found(step.because(at, why))))
}

/// Visits the steps in this unit, each with its reasoning.
pub fn each(
    at: &Position,
    unit: usize,
    size: usize,
    visit: &mut dyn FnMut(Step, &str) -> Flow,
) -> Flow {
    let sets = at.every_value().map(|value| (value.into(), at.places(unit, value)));
    confined(sets, size, size, &mut |values, places| {
        let values: ValueSet = values.iter().map(|&value| value as u8).collect();
        let cells: Vec<_> = at.cells_at(unit, places).collect();
        let others = at.marks(&cells, ValueSet::all(at.side()) - values);
        let Some(step) = Step::removing(others) else { return CONTINUE };
        let reason = format!(
            "In {}, {} fit only in {}, which have no room for anything else.",
            at.unit(unit),
            at.symbols(values, "and"),
            at.names(&cells, "and"),
        );
        let step = step.showing(Role::Key, at.marks(&cells, values));
        visit(step.in_units(at, &[unit], None), &reason)
    })
}
