//! Forcing chains: each candidate of a cell, or each place for a value in a unit, leads by a chain of
//! its own to the same conclusion.

use super::graph::{Choice, Graph, Links, Need};
use super::reach::{Claim, Reach, draw, narrate};
use crate::logic::rating::length_surcharge;
use crate::logic::techniques::{CONTINUE, Flow, Found};
use crate::logic::{Position, Step};

/// Two branches make one alternating chain, and nobody follows more than these.
const BRANCHES: std::ops::RangeInclusive<usize> = 3..=6;

/// Reports only the one with the fewest links.
pub fn find(at: &Position, found: Found) -> Flow {
    let graph = &Graph::new(at, Links::All);
    let mut reaches: Vec<_> = (0..*BRANCHES.end()).map(|_| Reach::new(graph)).collect();
    let (mut best, mut fewest) = (None, usize::MAX);
    for choice in graph.choices.iter().filter(|choice| BRANCHES.contains(&choice.nodes.len())) {
        let reaches = &mut reaches[..choice.nodes.len()];
        for (reach, &node) in reaches.iter_mut().zip(&choice.nodes) {
            reach.explore(
                graph,
                Claim { node, is_true: true },
                fewest - choice.nodes.len().min(fewest),
            );
        }
        for &end in &reaches[0].claims {
            let total: Option<usize> = reaches.iter().map(|reach| reach.length(end)).sum();
            if let Some(total) = total.filter(|&total| total < fewest) {
                let chains: Vec<_> = reaches.iter().map(|reach| reach.chain(end)).collect();
                (best, fewest) = (Some((choice, chains, end)), total);
            }
        }
    }
    let step = best.and_then(|(choice, chains, end)| explain(at, graph, choice, &chains, end));
    step.map_or(CONTINUE, |step| found(step.harder_by(length_surcharge(fewest.saturating_sub(2)))))
}

fn explain(
    at: &Position,
    graph: &Graph,
    choice: &Choice,
    chains: &[Vec<Claim>],
    end: Claim,
) -> Option<Step> {
    let mark = graph.nodes[end.node].mark();
    let step = if end.is_true { Step::placing(mark) } else { Step::removing(vec![mark])? };
    let step = chains.iter().fold(step, |step, chain| draw(graph, chain, step));
    let (step, premise) = match choice.need {
        Need::Cell(cell) => {
            let values = at.symbols(at.candidates(cell), "or");
            (step.in_cells(at, &[cell]), format!("{} is {values}.", at.name(cell)))
        }
        Need::Place(unit, value) => {
            let cells = at.names(&Vec::from_iter(at.spots(unit, value)), "or");
            let premise = format!("In {}, {} is at {cells}.", at.unit(unit), at.symbol(value));
            (step.in_units(at, &[unit], Some(value)), premise)
        }
    };
    // A branch that is the conclusion itself needs no telling.
    let branches = chains.iter().filter(|chain| chain.len() > 1);
    let sentences: Vec<_> = branches.map(|chain| narrate(at, graph, chain)).collect();
    Some(step.because(at, &format!("{premise} {} Every case agrees.", sentences.join(" "))))
}
