//! Finned and sashimi fish: the base has a few candidates outside the cover, its fins.
//!
//! The search starts from a victim. Were it true, its own crossing line and the fins that it sees
//! would be gone, and the base lines would be left with one crossing line too few.

use super::fish::{Fish, directions};
use super::{CONTINUE, Flow, Found};
use crate::logic::sets::{bits, confined};
use crate::logic::{Position, Step};

pub fn find(at: &Position, size: usize, found: Found) -> Flow {
    for (value, lines) in directions(at) {
        for own in lines.clone() {
            for (place, victim) in bits(at.places(own, value)).zip(at.spots(own, value)) {
                let unseen = |line| {
                    let spots = bits(at.places(line, value)).zip(at.spots(line, value));
                    let unseen = spots.filter(|&(_, cell)| !at.sees(cell, victim));
                    (line, unseen.fold(0, |places, (place, _)| places | 1 << place))
                };
                let others = lines.clone().filter(|&line| line != own).map(unseen);
                confined(others, size, size - 1, &mut |base, rest| {
                    report(&Fish { at, value, base, cover: rest | 1 << place }, victim, found)
                })?;
            }
        }
    }
    CONTINUE
}

fn report(fish: &Fish, victim: usize, found: Found) -> Flow {
    let at = fish.at;
    let fins: Vec<_> = fish.in_base(!fish.cover).map(|(cell, _)| cell).collect();
    let sees_fins = |cell| !fins.is_empty() && fins.iter().all(|&fin| at.sees(cell, fin));
    let step = Step::removing(fish.victims().filter(|&(cell, _)| sees_fins(cell)).collect());
    // The search meets a fish once for each of its victims.
    let Some(step) = step.filter(|step| step.remove[0].0 == victim) else { return CONTINUE };
    let (symbol, names) = (at.symbol(fish.value), at.names(&fins, "or"));
    let reason = format!(
        "{}, or in the fin at {names}. Either the fin is {symbol}, or those lines get every {symbol} they need from the fish.",
        fish.describe(),
    );
    found(fish.draw(step).because(at, &reason))
}
