//! What every stochastic search does before it starts.

use super::domains::{DeadEnd, Domains, Inference};
use super::{Applies, Fuel, Kind, Outcome, Param, Problem, SWITCH, Settings};
use crate::board::{Candidates, Grid};

pub(super) const SINGLES: Param = Param {
    key: "singles",
    label: "Fill singles first",
    help: "Before the search, fill each cell with one value left and each value with one place left, until there is none.",
    kind: Kind::Choice(SWITCH),
    default: "off",
    applies: Applies::Always,
};

/// The problem to search, with its singles filled if the settings ask for that.
///
/// A blank with no candidate ends the run here: it is a proof, and nothing could be drawn for it.
pub(super) fn opening(problem: Problem, settings: &Settings) -> Result<Problem, Outcome> {
    if let Some(cell) = problem.candidates.first_empty() {
        return Err(Outcome::Contradiction(DeadEnd::NoValue(cell as u16)));
    }
    if !settings.is_on(&SINGLES) {
        return Ok(problem);
    }
    let mut domains = Domains::new(&problem, Inference::HiddenSingles);
    if let Some(Err(dead_end)) = domains.propagate(&mut Fuel::new(u64::MAX)) {
        return Err(Outcome::Contradiction(dead_end));
    }
    let shape = problem.givens.shape();
    let values = (0..shape.cell_count()).map(|cell| domains.of(cell).single().unwrap_or(0));
    let givens = Grid::trusted(shape, values.collect());
    Ok(Problem { candidates: Candidates::new(&givens, &problem.units), givens, ..problem })
}
