//! From one step to the next: the easiest each time, until the board is full or nothing applies.

use super::techniques::NAKED_SINGLE;
use super::{Position, Rating, Step, TECHNIQUES};
use crate::exact::KeepGoing;

/// The easiest step that is rated no higher than `ceiling`. Among chains it is the shortest.
pub fn next_step(position: &Position, ceiling: Rating, keep_going: KeepGoing) -> Option<Step> {
    let cost = |step: &Step| (step.rating, step.links.len());
    let mut best: Option<Step> = None;
    for technique in TECHNIQUES.iter().filter(|technique| technique.rating <= ceiling) {
        if best.as_ref().is_some_and(|best| best.rating <= technique.rating) || !keep_going() {
            break;
        }
        // A long chain rates above its technique, so a later technique may still do better.
        match technique.easiest(position) {
            Some(step) if step.rating == technique.rating => return Some(step),
            Some(step) if best.as_ref().is_none_or(|best| cost(&step) < cost(best)) => {
                best = Some(step)
            }
            _ => {}
        }
    }
    best.filter(|step| step.rating <= ceiling)
}

/// As far as logic gets.
pub struct Path {
    /// The steps in order.
    pub steps: Vec<Step>,
    /// Where they lead.
    pub end: Position,
    /// The rating of the hardest step needed, if they fill the board.
    pub rating: Option<Rating>,
}

/// Takes the easiest step for as long as there is one.
pub fn solve(start: &Position, keep_going: KeepGoing) -> Path {
    follow(start, Rating::MAX, keep_going)
}

/// The rating, if steps no harder than `ceiling` fill the board.
pub(crate) fn rate_within(start: &Position, ceiling: Rating) -> Option<Rating> {
    follow(start, ceiling, &|| true).rating
}

fn follow(start: &Position, ceiling: Rating, keep_going: KeepGoing) -> Path {
    let (mut end, mut steps) = (start.clone(), Vec::new());
    while !end.is_full()
        && let Some(step) = next_step(&end, ceiling, keep_going)
    {
        end.apply(&step);
        steps.push(step);
    }
    let hardest = steps.iter().map(|step| step.rating).max().unwrap_or_default();
    let mut rating = end.is_full().then_some(hardest);
    // Naked singles are offered early, but count only if the lower part of the scale will not do.
    if rating == Some(NAKED_SINGLE) {
        rating = rate_within(start, Rating(NAKED_SINGLE.0 - 1)).or(rating);
    }
    Path { steps, end, rating }
}
