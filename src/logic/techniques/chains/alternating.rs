//! X-chains, XY-chains and alternating inference chains. Each starts and ends with a strong link, so
//! one of its ends is true, and whatever clashes with both is false.

use super::graph::{Graph, Links};
use super::reach::{Claim, Reach, draw, narrate};
use crate::logic::rating::length_surcharge;
use crate::logic::techniques::{CONTINUE, Flow, Found};
use crate::logic::{Link, Mark, Position, Step};

/// Two strong links and a weak one. Anything shorter is a simpler technique.
const SHORTEST: usize = 4;

pub fn x_chain(at: &Position, found: Found) -> Flow {
    find(at, Links::OneValue, found)
}

pub fn xy_chain(at: &Position, found: Found) -> Flow {
    find(at, Links::TwoValueCells, found)
}

pub fn any_chain(at: &Position, found: Found) -> Flow {
    find(at, Links::All, found)
}

pub fn grouped_chain(at: &Position, found: Found) -> Flow {
    find(at, Links::Grouped, found)
}

fn find(at: &Position, links: Links, found: Found) -> Flow {
    let graph = &Graph::new(at, links);
    let mut reach = Reach::new(graph);
    let starts = (0..graph.nodes.len()).filter(|&node| !graph.strong[node].is_empty());
    let starts = starts.map(|node| Claim { node, is_true: false });
    // Usually only the shortest is wanted, and each chain found cuts the later searches short.
    let mut shortest: Option<Vec<Claim>> = None;
    for start in starts.clone() {
        reach.explore(graph, start, shortest.as_ref().map_or(usize::MAX, |chain| chain.len() - 1));
        shortest = useful_chains(graph, &reach).next().or(shortest);
    }
    let Some(shortest) = shortest else { return CONTINUE };
    explain(at, graph, &shortest).into_iter().try_for_each(&mut *found)?;
    for start in starts {
        reach.explore(graph, start, usize::MAX);
        let others = useful_chains(graph, &reach).filter(|chain| *chain != shortest);
        others.filter_map(|chain| explain(at, graph, &chain)).try_for_each(&mut *found)?;
    }
    CONTINUE
}

fn useful_chains(graph: &Graph, reach: &Reach) -> impl Iterator<Item = Vec<Claim>> {
    let start = reach.claims[0].node;
    let ends =
        reach.claims.iter().filter(|&&end| end.is_true && reach.length(end) >= Some(SHORTEST));
    ends.filter(move |end| victims(graph, start, end.node).next().is_some())
        .map(|&end| reach.chain(end))
}

/// The candidates that clash with both nodes.
fn victims(graph: &Graph, a: usize, b: usize) -> impl Iterator<Item = Mark> {
    let common = graph.weak[a].iter().filter(move |&&node| graph.clash(b, node));
    common.filter(|&&node| graph.is_single(node)).map(|&node| graph.nodes[node].mark())
}

fn explain(at: &Position, graph: &Graph, chain: &[Claim]) -> Option<Step> {
    let (start, end) = (chain.first()?.node, chain.last()?.node);
    let (first, last) = (&graph.nodes[start], &graph.nodes[end]);
    let is_loop = graph.clash(start, end);
    let mut remove: Vec<_> = victims(graph, start, end).collect();
    if is_loop {
        let weak_links = chain[1..].chunks_exact(2);
        remove.extend(weak_links.flat_map(|link| victims(graph, link[0].node, link[1].node)));
    }
    let (step, upshot) = if start == end && graph.is_single(start) {
        (Step::placing(first.mark()), "That contradicts itself.".to_owned())
    } else if is_loop {
        let upshot = "The two ends exclude each other, which closes a loop: every link in it has exactly one true end.";
        (Step::removing(remove)?, upshot.to_owned())
    } else {
        let [first, last] = [first, last].map(|node| node.describe(at, true));
        (Step::removing(remove)?, format!("Either {first}, or {last}."))
    };
    let mut step = draw(graph, chain, step).harder_by(length_surcharge(chain.len()));
    step.links.extend(is_loop.then(|| Link {
        from: last.mark(),
        to: first.mark(),
        is_strong: false,
    }));
    step.nudge = format!("Look at what follows if {}.", first.describe(at, false));
    step.region = first.cells.clone();
    Some(step.because(at, &format!("{} {upshot}", narrate(at, graph, chain))))
}
