//! Naked pairs, triples and quads: some cells of a unit with only as many candidates.

use super::{CONTINUE, Flow, Found};
use crate::board::ValueSet;
use crate::logic::sets::confined;
use crate::logic::{Position, Role, Step};

pub fn find(at: &Position, size: usize, found: Found) -> Flow {
    at.every_unit().try_for_each(|unit| {
        let sets = at.units.cells(unit).map(|cell| (cell, at.candidates(cell).bits()));
        confined(sets, size, size, &mut |cells, values| {
            let values = ValueSet::from_bits(values);
            // Cells that share a second unit clear that too.
            let remove = values.iter().flat_map(|value| at.seeing_all(cells, value));
            let Some(step) = Step::removing(remove.collect()) else { return CONTINUE };
            let reason = format!(
                "In {}, {} can only be {}, and use those values up between them.",
                at.unit(unit),
                at.names(cells, "and"),
                at.symbols(values, "or"),
            );
            let step = step.showing(Role::Key, at.marks(cells, values));
            found(step.in_units(at, &[unit], None).because(at, &reason))
        })
    })
}
