//! Skyscraper and Two-String Kite: two lines with two places each for a value, whose near ends see
//! each other.

use super::{CONTINUE, Flow, Found};
use crate::logic::{Position, Step};

/// Parallel lines, joined by a crossing line.
pub fn skyscraper(at: &Position, found: Found) -> Flow {
    let side = at.side();
    find(at, found, &|a, b, joint| a / side == b / side && joint < 2 * side)
}

/// A row and a column, joined by a box.
pub fn kite(at: &Position, found: Found) -> Flow {
    find(at, found, &|a, b, joint| a / at.side() != b / at.side() && at.boxes().contains(&joint))
}

/// Each row and column with two places for the value, once from each end.
pub fn strong_links(at: &Position, value: u8) -> Vec<(usize, [usize; 2])> {
    let pairs = (0..2 * at.side()).filter_map(|line| Some((line, at.conjugates(line, value)?)));
    pairs.flat_map(|(line, [a, b])| [(line, [a, b]), (line, [b, a])]).collect()
}

/// `fits` judges the two lines and the unit that joins them.
fn find(at: &Position, found: Found, fits: &dyn Fn(usize, usize, usize) -> bool) -> Flow {
    for value in at.every_value() {
        let links = strong_links(at, value);
        for &(first, [near, far]) in &links {
            for &(second, [other_near, other_far]) in links.iter().filter(|link| link.0 > first) {
                let joins = |&unit: &usize| at.is_in(other_near, unit) && fits(first, second, unit);
                if ![near, far].iter().any(|cell| [other_near, other_far].contains(cell))
                    && let Some(joint) = at.units.of(near).find(joins)
                    && let Some(step) = Step::removing(at.seeing_all(&[far, other_far], value))
                {
                    let (symbol, lines) = (at.symbol(value), [first, second]);
                    let reason = format!(
                        "In each of {}, {symbol} has two places. {} share {} and cannot both be {symbol}, which leaves it to {}.",
                        at.unit_names(&lines),
                        at.names(&[near, other_near], "and"),
                        at.unit(joint),
                        at.names(&[far, other_far], "or"),
                    );
                    let chain = [far, near, other_near, other_far].map(|cell| (cell, value));
                    found(
                        step.chaining(&chain)
                            .in_units(at, &lines, Some(value))
                            .because(at, &reason),
                    )?;
                }
            }
        }
    }
    CONTINUE
}
