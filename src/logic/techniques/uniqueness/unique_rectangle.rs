//! The six types of unique rectangle, which differ in how the roof avoids the pair.

use super::rectangle::Rectangle;
use crate::board::ValueSet;
use crate::logic::sets::confined;
use crate::logic::techniques::{CONTINUE, Flow, Found};
use crate::logic::{Position, Role, Step};

/// The most cells that join the roof in a naked subset.
const MOST_PARTNERS: usize = 4;

/// One corner has extras, and must take one of them.
pub fn type_1(at: &Position, found: Found) -> Flow {
    Rectangle::each(at, found, &|rectangle| {
        let [cell] = rectangle.roof[..] else { return Vec::new() };
        let sequel = format!("Only {} can be anything else.", at.name(cell));
        let step = Step::removing(at.marks(&[cell], rectangle.pair));
        Vec::from_iter(step.map(|step| rectangle.explain(step, &sequel)))
    })
}

/// Two neighbouring corners have the same one extra.
pub fn type_2(at: &Position, found: Found) -> Flow {
    Rectangle::each(at, found, &|rectangle| {
        Vec::from_iter(rectangle.roof_units().next().and_then(|_| one_extra(rectangle)))
    })
}

/// Two opposite corners, or three corners, have the same one extra.
pub fn type_5(at: &Position, found: Found) -> Flow {
    Rectangle::each(at, found, &|rectangle| {
        let is_spread = rectangle.roof.len() > 1 && rectangle.roof_units().next().is_none();
        Vec::from_iter(one_extra(rectangle).filter(|_| is_spread))
    })
}

fn one_extra(rectangle @ Rectangle { at, roof, extras, .. }: &Rectangle) -> Option<Step> {
    let extra = extras.single()?;
    let step = Step::removing(at.seeing_all(roof, extra))?;
    let sequel = format!("To avoid that, {} is {}.", at.names(roof, "or"), at.symbol(extra));
    Some(rectangle.explain(step.showing(Role::Extra, at.marks(roof, *extras)), &sequel))
}

/// The extras of two neighbouring corners act as one cell of a naked subset.
pub fn type_3(at: &Position, found: Found) -> Flow {
    Rectangle::each(at, found, &|rectangle| {
        let (roof, extras, mut steps) = (&rectangle.roof, rectangle.extras, Vec::new());
        for count in 1..=MOST_PARTNERS {
            for unit in rectangle.roof_units() {
                let others =
                    at.units.cells(unit).filter(|&c| at.value(c) == 0 && !roof.contains(&c));
                let sets = others.map(|cell| (cell, (at.candidates(cell) | extras).bits()));
                _ = confined(sets, count, count + 1, &mut |partners, values| {
                    steps.extend(subset(rectangle, partners, ValueSet::from_bits(values)));
                    CONTINUE
                });
            }
        }
        steps
    })
}

fn subset(rectangle: &Rectangle, partners: &[usize], values: ValueSet) -> Option<Step> {
    let Rectangle { at, roof, extras, .. } = rectangle;
    let cells = [roof, partners].concat();
    let step = Step::removing(values.iter().flat_map(|v| at.seeing_all(&cells, v)).collect())?;
    let sequel = format!(
        "To avoid that, {} is {}, and together with {} it uses up {}.",
        at.names(roof, "or"),
        at.symbols(*extras, "or"),
        at.names(partners, "and"),
        at.symbols(values, "and"),
    );
    let marks = [at.marks(roof, *extras), at.marks(partners, values)].concat();
    Some(rectangle.explain(step.showing(Role::Extra, marks), &sequel))
}

/// Two neighbouring corners must hold one value of the pair, and so cannot hold the other.
pub fn type_4(at: &Position, found: Found) -> Flow {
    Rectangle::each(at, found, &|rectangle| {
        let deduce = |(value, other)| {
            let unit = rectangle.roof_units().find(|&unit| rectangle.confines(unit, value))?;
            let step = Step::removing(at.marks(&rectangle.roof, ValueSet::only(other)))?;
            let sequel = format!(
                "In {}, {} has to be at {}, so {} in either would bring that about.",
                at.unit(unit),
                at.symbol(value),
                at.names(&rectangle.roof, "or"),
                at.symbol(other),
            );
            Some(rectangle.explain(step, &sequel))
        };
        rectangle.either_way().filter_map(deduce).collect()
    })
}

/// Two opposite corners have extras, and one value of the pair forms an X-Wing on the rectangle.
pub fn type_6(at: &Position, found: Found) -> Flow {
    Rectangle::each(at, found, &|rectangle| {
        let deduce = |value| {
            let [_, first, _, second] = rectangle.corners;
            let lines = [0, 1].map(|kind| [first, second].map(|corner| at.home(corner)[kind]));
            let is_x_wing =
                |lines: &[usize; 2]| lines.iter().all(|&l| rectangle.confines(l, value));
            let lines =
                lines.into_iter().find(is_x_wing).filter(|_| rectangle.roof == [first, second])?;
            let step = Step::removing(at.marks(&rectangle.roof, ValueSet::only(value)))?;
            let sequel = format!(
                "In {}, {symbol} fits only in those cells, so {symbol} at {} would bring that about.",
                at.unit_names(&lines),
                at.names(&rectangle.roof, "or"),
                symbol = at.symbol(value),
            );
            Some(rectangle.explain(step, &sequel))
        };
        rectangle.pair.iter().filter_map(deduce).collect()
    })
}
