//! Forcing nets: a forcing chain whose inferences may each rest on several earlier ones, and which
//! ends in a contradiction. Only the inferences that the contradiction needs are kept.

use super::graph::{Graph, Links, Need};
use crate::logic::rating::length_surcharge;
use crate::logic::techniques::{CONTINUE, Flow, Found};
use crate::logic::{Link, Position, Role, Step};

/// A net that places more values than this is trial and error, and no explanation.
const MOST_PLACEMENTS: usize = 20;

/// Reports only the smallest.
pub fn find(at: &Position, found: Found) -> Flow {
    let graph = &Graph::new(at, Links::All);
    let mut choices_of = vec![Vec::new(); graph.nodes.len()];
    for (number, choice) in graph.choices.iter().enumerate() {
        choice.nodes.iter().for_each(|&node| choices_of[node].push(number));
    }
    let nets = (0..graph.nodes.len()).filter_map(|node| refute(graph, &choices_of, node));
    let smallest = nets.filter(|net| net.placed.len() <= MOST_PLACEMENTS).min_by_key(Net::size);
    smallest.and_then(|net| net.explain(at, graph)).map_or(CONTINUE, found)
}

struct Net {
    /// The true nodes in order, each with the choice that forced it. The first is the assumption.
    placed: Vec<(usize, Option<usize>)>,
    /// The false nodes, each with the true one that rules it out.
    excluded: Vec<(usize, usize)>,
    /// The choice that is left with no option.
    broken: usize,
}

/// Assumes a candidate and places singles, nearest first, until a choice has no option left.
fn refute(graph: &Graph, choices_of: &[Vec<usize>], assumed: usize) -> Option<Net> {
    let mut options: Vec<_> = graph.choices.iter().map(|choice| choice.nodes.len()).collect();
    let mut culprits = vec![None; graph.nodes.len()];
    let mut is_placed = vec![false; graph.nodes.len()];
    let (mut placed, mut done) = (vec![(assumed, None)], 0);
    is_placed[assumed] = true;
    while let Some(&(node, _)) = placed.get(done) {
        for &other in &graph.weak[node] {
            if culprits[other].is_some() {
                continue;
            }
            culprits[other] = Some(node);
            for &choice in &choices_of[other] {
                options[choice] -= 1;
                if options[choice] > 1 {
                    continue;
                }
                match graph.choices[choice].nodes.iter().find(|&&n| culprits[n].is_none()) {
                    None => return Some(Net::pruned(graph, placed, &culprits, choice)),
                    Some(&last) if !is_placed[last] => {
                        is_placed[last] = true;
                        placed.push((last, Some(choice)));
                    }
                    Some(_) => {}
                }
            }
        }
        done += 1;
    }
    None
}

impl Net {
    /// Works back from the contradiction.
    fn pruned(
        graph: &Graph,
        all: Vec<(usize, Option<usize>)>,
        culprits: &[Option<usize>],
        broken: usize,
    ) -> Net {
        let reasons = |choice: usize| {
            graph.choices[choice].nodes.iter().filter_map(|&node| Some((node, culprits[node]?)))
        };
        let mut net = Net { placed: Vec::new(), excluded: reasons(broken).collect(), broken };
        for (node, choice) in all.into_iter().rev() {
            if net.excluded.iter().any(|&(_, culprit)| culprit == node) {
                net.placed.push((node, choice));
                net.excluded.extend(choice.into_iter().flat_map(reasons).filter(|r| r.0 != node));
            }
        }
        net.placed.reverse();
        net.excluded.sort_unstable();
        net.excluded.dedup();
        net
    }

    fn size(&self) -> usize {
        self.placed.len() + self.excluded.len()
    }

    fn explain(&self, at: &Position, graph: &Graph) -> Option<Step> {
        let mark = |node: usize| graph.nodes[node].mark();
        let assumed = &graph.nodes[self.placed.first()?.0];
        let mut step = Step::removing(vec![assumed.mark()])?
            .harder_by(length_surcharge(self.size()))
            .showing(Role::Key, self.placed.iter().map(|&(node, _)| mark(node)))
            .showing(Role::Off, self.excluded.iter().map(|&(node, _)| mark(node)));
        let weak = |&(to, from): &(usize, usize)| Link {
            from: mark(from),
            to: mark(to),
            is_strong: false,
        };
        step.links.extend(self.excluded.iter().map(weak));
        let mut reason = format!("Suppose {}.", assumed.describe(at, true));
        for (node, choice) in self.placed.iter().filter_map(|&(node, choice)| Some((node, choice?)))
        {
            let choice = &graph.choices[choice];
            let others = choice.nodes.iter().filter(|&&other| other != node);
            step.links.extend(others.map(|&o| Link {
                from: mark(o),
                to: mark(node),
                is_strong: true,
            }));
            let why = match choice.need {
                Need::Cell(_) => "its last candidate".to_owned(),
                Need::Place(unit, _) => format!("the last place in {}", at.unit(unit)),
            };
            reason += &format!(" Then {} ({why}).", graph.nodes[node].describe(at, true));
        }
        reason += &match graph.choices[self.broken].need {
            Need::Cell(cell) => format!(" Now {} has no candidate left.", at.name(cell)),
            Need::Place(unit, value) => {
                format!(" Now {} has no place left for {}.", at.unit(unit), at.symbol(value))
            }
        };
        step.nudge = format!("Look at what follows if {}.", assumed.describe(at, true));
        step.region = assumed.cells.clone();
        Some(step.because(at, &reason))
    }
}
