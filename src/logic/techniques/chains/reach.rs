//! Everything that follows from one claim, by the shortest chain.

use super::graph::Graph;
use crate::logic::{Link, Position, Role, Step};

/// That a node is true, or that it is false.
#[derive(Clone, Copy, PartialEq)]
pub struct Claim {
    pub node: usize,
    pub is_true: bool,
}

impl Claim {
    fn index(self) -> usize {
        2 * self.node + usize::from(self.is_true)
    }
}

/// A breadth-first search, whose memory serves for one start after another.
pub struct Reach {
    /// The claims reached, nearest first.
    pub claims: Vec<Claim>,
    /// For each claim, the number of claims in its chain or 0, and the one before it.
    routes: Vec<(usize, Claim)>,
}

impl Reach {
    pub fn new(graph: &Graph) -> Reach {
        let unreached = (0, Claim { node: 0, is_true: false });
        Reach { claims: Vec::new(), routes: vec![unreached; 2 * graph.nodes.len()] }
    }

    /// Follows the chains of up to `longest` claims.
    pub fn explore(&mut self, graph: &Graph, start: Claim, longest: usize) {
        self.claims.drain(..).for_each(|claim| self.routes[claim.index()].0 = 0);
        self.claims.push(start);
        self.routes[start.index()] = (1, start);
        let mut done = 0;
        while let Some(&claim) = self.claims.get(done) {
            let length = self.routes[claim.index()].0;
            if length >= longest {
                break;
            }
            let links = if claim.is_true { &graph.weak } else { &graph.strong };
            for &node in &links[claim.node] {
                let next = Claim { node, is_true: !claim.is_true };
                if self.routes[next.index()].0 == 0 {
                    self.routes[next.index()] = (length + 1, claim);
                    self.claims.push(next);
                }
            }
            done += 1;
        }
    }

    /// The number of claims in the chain to `end`, if there is one.
    pub fn length(&self, end: Claim) -> Option<usize> {
        Some(self.routes[end.index()].0).filter(|&length| length > 0)
    }

    /// The chain from the start to a claim that was reached.
    pub fn chain(&self, end: Claim) -> Vec<Claim> {
        let backwards =
            std::iter::successors(Some(end), |claim| Some(self.routes[claim.index()].1));
        let mut chain: Vec<_> = backwards.take(self.routes[end.index()].0).collect();
        chain.reverse();
        chain
    }
}

/// Adds a chain's candidates and links to a step.
pub fn draw(graph: &Graph, chain: &[Claim], mut step: Step) -> Step {
    for claim in chain {
        let role = if claim.is_true { Role::Key } else { Role::Off };
        step = step.showing(role, graph.nodes[claim.node].marks());
    }
    let mark = |claim: Claim| graph.nodes[claim.node].mark();
    let link = |pair: &[Claim]| Link {
        from: mark(pair[0]),
        to: mark(pair[1]),
        is_strong: pair[1].is_true,
    };
    step.links.extend(chain.windows(2).map(link));
    step
}

/// A chain as a sentence, such as "If r1c1 is not 5, then r1c9 is 5, so r2c8 is not 5."
pub fn narrate(at: &Position, graph: &Graph, chain: &[Claim]) -> String {
    let clause = |(place, claim): (usize, &Claim)| {
        let node = &graph.nodes[claim.node];
        if place > 1 && claim.is_true && graph.nodes[chain[place - 1].node].cells == node.cells {
            return format!(" but {}", at.symbol(node.value));
        }
        let joint = match place {
            0 => "If ",
            1 => ", then ",
            _ if claim.is_true => " and ",
            _ => ", so ",
        };
        joint.to_owned() + &node.describe(at, claim.is_true)
    };
    chain.iter().enumerate().map(clause).collect::<String>() + "."
}
