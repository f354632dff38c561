//! Backtracking for an onlooker: the path, the domains, and each step in words.

use super::{Backtracking, Next, ValueOrder, VariableOrder};
use crate::board::ValueSet;
use crate::search::domains::DeadEnd;
use crate::search::insight::{Fork, Tree};
use crate::search::{Event, Explain, Explanation, Insight, Words};
use crate::words::counted;

impl Explain for Backtracking {
    fn explain(&self, event: Event, words: Words) -> Explanation {
        let (Event::Placed { cell, value, .. }
        | Event::Rejected { cell, value }
        | Event::TookBack { cell, value }) = event
        else {
            unreachable!("backtracking has no other steps")
        };
        let fork = self.fork_at(cell.into());
        let (name, symbol) = (words.cell(cell), (words.symbol)(value));
        let sequel = match (fork.untried.is_empty(), self.next) {
            (false, _) => String::new(),
            (_, Next::Stop(_)) => format!(" That was the last value for {name}, the first choice."),
            _ => format!(" That was the last value for {name}, so the search backs up."),
        };
        if let Event::TookBack { .. } = event {
            let text =
                format!("Taking {symbol} back out of {name}: it leads to a dead end.{sequel}");
            return Explanation { text, lines: 7..8 };
        }
        let is_first = (fork.failed - ValueSet::only(value)).is_empty();
        let opening = match is_first {
            true => format!(
                "{}; trying {symbol}{}",
                self.why_this_cell(fork, words),
                self.why_this_value(fork)
            ),
            false => format!("Trying {symbol} in {name}"),
        };
        let (ending, line) = match event {
            Event::Placed { dead_end: Some(dead_end), .. } => {
                (format!(". Then {}: a dead end.", dead_end.describe(words.shape, words.symbol)), 5)
            }
            Event::Placed { .. } => match self.revision_count() {
                0 => (". It fits.".into(), 4),
                count => (
                    format!(
                        ". It fits, and {} follow{}.",
                        counted(count, "revision"),
                        if count == 1 { "s" } else { "" }
                    ),
                    5,
                ),
            },
            _ => {
                let mut peers = self.grid.units.peers(cell.into());
                let holder = peers.find(|&peer| self.grid.values()[peer] == value);
                let holder = holder.map_or("a peer".into(), |peer| words.cell(peer as u16));
                (format!(", but {holder} holds it.{sequel}"), 3)
            }
        };
        Explanation { text: opening + &ending, lines: line..line + 1 }
    }

    fn insight(&self, event: Option<Event>) -> Insight {
        let mut path: Vec<_> = (0..self.path.len()).map(|depth| self.fork(depth)).collect();
        // A blank whose last value has just failed is already off the path.
        if let Some(Event::Rejected { cell, .. } | Event::TookBack { cell, .. }) = event
            && !self.path.iter().any(|level| level.cell == cell)
        {
            path.push(self.fork_at(cell.into()));
        }
        let dead_end = match event {
            Some(Event::Placed { dead_end: Some(DeadEnd::NoValue(cell)), .. }) => vec![cell.into()],
            Some(Event::Placed { dead_end: Some(DeadEnd::NoPlace(unit, _)), .. }) => {
                unit.cells(self.grid.units.shape()).collect()
            }
            _ => Vec::new(),
        };
        let domains = self.grid.domains().filter(|_| self.next != Next::FinishInference);
        let revisions = domains.map_or(Vec::new(), |domains| match (event, self.path.last()) {
            (None, _) => domains.revisions(0, None, self.grid.blanks()),
            (Some(Event::Placed { cell, value, .. }), Some(level)) => {
                domains.revisions(level.mark, Some((cell.into(), value)), &[])
            }
            _ => Vec::new(),
        });
        let domains = (0..self.grid.values().len()).map(|cell| self.grid.remaining(cell)).collect();
        Insight::Tree(Tree { domains, revisions, dead_end, path })
    }
}

impl Backtracking {
    fn fork(&self, depth: usize) -> Fork {
        let (level, cell) = (self.path[depth], usize::from(self.path[depth].cell));
        let end = self.path.get(depth + 1).map_or(self.untried.len(), |next| next.first_untried);
        let untried = self.untried[level.first_untried..end].iter().copied().collect();
        let value = self.grid.values()[cell];
        let all = self
            .grid
            .domains()
            .map_or(self.grid.to_try(cell), |domains| domains.before_assignment(cell, level.mark));
        Fork { cell, failed: all - untried - ValueSet::from_iter([value]), value, untried }
    }

    /// The fork of a blank on the path, or of one that has just run out of values.
    fn fork_at(&self, cell: usize) -> Fork {
        let depth = self.path.iter().rposition(|level| usize::from(level.cell) == cell);
        let spent =
            Fork { cell, failed: self.grid.to_try(cell), value: 0, untried: ValueSet::EMPTY };
        depth.map_or(spent, |depth| self.fork(depth))
    }

    fn why_this_cell(&self, fork: Fork, words: Words) -> String {
        let (name, own) = (words.cell(fork.cell as u16), ValueSet::from_iter([fork.value]));
        let left = own
            | if self.grid.domains().is_some() {
                fork.untried
            } else {
                self.grid.remaining(fork.cell)
            };
        let values = match left.len() {
            0 => "none".into(),
            1..=9 => left.iter().map(words.symbol).collect::<Vec<_>>().join(", "),
            count => counted(count as u64, "value"),
        };
        match self.variable_order {
            VariableOrder::InOrder if self.grid.domains().is_none() => {
                format!("{name} is the next blank")
            }
            VariableOrder::InOrder => format!("{name} is the next blank ({values})"),
            VariableOrder::Mrv => format!("{name} has the fewest values left ({values})"),
            VariableOrder::MrvDegree => {
                let peers = counted(self.grid.degree(fork.cell).into(), "blank peer");
                format!("{name} has the fewest values left ({values}) and {peers}")
            }
        }
    }

    fn why_this_value(&self, fork: Fork) -> &'static str {
        match self.value_order {
            _ if fork.untried.is_empty() => "",
            ValueOrder::Ascending => "",
            ValueOrder::Random => ", drawn at random",
            ValueOrder::Lcv => ", which limits its peers least",
        }
    }

    /// How many times inference has narrowed a domain since the deepest blank was filled.
    fn revision_count(&self) -> u64 {
        let (Some(level), Some(domains)) = (self.path.last(), self.grid.domains()) else {
            return 0;
        };
        let own = domains.before_assignment(level.cell.into(), level.mark).len() > 1;
        ((domains.mark() - level.mark).saturating_sub(own.into())) as u64
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::search::insight::Cause;
    use crate::testing::{hard_puzzle, trace};
    use crate::words::NUMBERS;

    #[test]
    fn revisions_lead_from_the_last_step_s_domains_to_this_one_s() {
        for inference in ["forward-checking", "arc-consistency", "hidden-singles"] {
            let mut before: Option<(Tree, u64)> = None;
            for (_, run) in
                trace(&hard_puzzle(), &format!("backtracking inference={inference}"), 400)
            {
                let Some(Insight::Tree(tree)) = run.insight() else { panic!() };
                let pruned = run.counters()[3].1;
                if let (
                    Some(Event::Placed { cell, value, dead_end }),
                    Some((mut expected, former)),
                ) = (run.last_event(), before)
                {
                    expected.domains[usize::from(cell)] = ValueSet::only(value);
                    assert_eq!(tree.domains_after(0), expected.domains);
                    assert_eq!(
                        tree.revisions
                            .iter()
                            .map(|revision| revision.removed.len() as u64)
                            .sum::<u64>(),
                        pruned - former
                    );
                    assert_eq!(dead_end.is_some(), !tree.dead_end.is_empty());
                    for (place, revision) in tree.revisions.iter().enumerate() {
                        if let Cause::Peer(peer) = revision.cause {
                            assert_eq!(tree.domains_after(place)[peer], revision.removed);
                        }
                    }
                }
                before = Some((tree, pruned));
            }
        }
    }

    #[test]
    fn the_path_holds_what_was_placed_and_what_failed() {
        let mut failed = [ValueSet::EMPTY; 81];
        for (_, run) in trace(&hard_puzzle(), "backtracking value=random", 2000) {
            let Some(Insight::Tree(Tree { path, .. })) = run.insight() else { panic!() };
            if let Some(Event::Rejected { cell, value } | Event::TookBack { cell, value }) =
                run.last_event()
            {
                failed[usize::from(cell)] |= ValueSet::only(value);
                failed[usize::from(cell) + 1..].fill(ValueSet::EMPTY);
            }
            assert!(path.iter().all(|fork| fork.failed == failed[fork.cell]
                && fork.value == run.grid().values()[fork.cell]));
            assert_eq!(path.last().unwrap().cell, run.last_event().unwrap().cells()[0]);
        }
    }

    #[test]
    fn sentences_give_the_reason_with_its_numbers() {
        let says = |preset, step| {
            let (_, run) =
                trace(&"1.....2..3.....4".parse().unwrap(), preset, step).last().unwrap();
            run.explanation(NUMBERS).unwrap().text
        };
        assert_eq!(says("backtracking", 1), "r1c2 is the next blank; trying 1, but r1c1 holds it.");
        assert_eq!(says("backtracking", 2), "Trying 2 in r1c2. It fits.");
        assert_eq!(
            says("forward-checking variable=mrv", 1),
            "r1c4 has the fewest values left (3); trying 3. It fits, and 2 revisions follow."
        );
    }
}
