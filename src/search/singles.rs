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
    let opened =
        if settings.is_on(&SINGLES) { fill_singles(problem) } else { with_candidates(problem) };
    opened.map_err(Outcome::Contradiction)
}

fn with_candidates(problem: Problem) -> Result<Problem, DeadEnd> {
    problem.candidates.first_empty().map_or(Ok(problem), |cell| Err(DeadEnd::NoValue(cell as u16)))
}

/// The same problem with naked and hidden singles filled in until there is none.
pub(crate) fn fill_singles(problem: Problem) -> Result<Problem, DeadEnd> {
    let problem = with_candidates(problem)?;
    let mut domains = Domains::new(&problem, Inference::HiddenSingles);
    domains.propagate(&mut Fuel::new(u64::MAX)).transpose()?;
    let shape = problem.givens.shape();
    let sets: Vec<_> = (0..shape.cell_count()).map(|cell| domains.of(cell)).collect();
    let givens = Grid::trusted(shape, sets.iter().map(|set| set.single().unwrap_or(0)).collect());
    Ok(Problem { candidates: Candidates::from_sets(sets), givens, ..problem })
}
