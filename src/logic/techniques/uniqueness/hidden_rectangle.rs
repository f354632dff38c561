//! Hidden Rectangle: opposite a corner with just the pair, one of its values is confined to the
//! rectangle in both the row and the column.

use super::rectangle::Rectangle;
use crate::board::ValueSet;
use crate::logic::techniques::{Flow, Found};
use crate::logic::{Position, Step};

pub fn find(at: &Position, found: Found) -> Flow {
    Rectangle::each(at, found, &|rectangle| {
        let bare =
            (0..4).filter(|&place| at.candidates(rectangle.corners[place]) == rectangle.pair);
        let opposites = bare.map(|place| rectangle.corners[(place + 2) % 4]);
        let steps =
            |cell| rectangle.either_way().filter_map(move |way| deduce(rectangle, cell, way));
        opposites.flat_map(steps).collect()
    })
}

fn deduce(rectangle: &Rectangle, cell: usize, (value, other): (u8, u8)) -> Option<Step> {
    let at = rectangle.at;
    let lines = &at.home(cell)[..2];
    let is_confined = lines.iter().all(|&line| rectangle.confines(line, value));
    let step = Step::removing(at.marks(&[cell], ValueSet::only(other))).filter(|_| is_confined)?;
    let sequel = format!(
        "In {}, {} fits only in those cells, so {} at {} would bring that about.",
        at.unit_names(lines),
        at.symbol(value),
        at.symbol(other),
        at.name(cell),
    );
    Some(rectangle.explain(step, &sequel))
}
