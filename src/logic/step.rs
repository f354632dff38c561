//! One deduction: what it changes, why, and how to draw it.

use super::{Position, Rating};
use crate::board::ValueSet;

/// A cell and a value.
pub type Mark = (usize, u8);

/// The part that a candidate plays in a pattern.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Role {
    /// It makes the pattern, or a chain finds it true.
    Key,
    /// A chain finds it false.
    Off,
    /// It stands out from the pattern: a fin, or a way out of a deadly pattern.
    Extra,
}

/// An inference from one candidate to another.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Link {
    /// The premise.
    pub from: Mark,
    /// The conclusion.
    pub to: Mark,
    /// A strong link makes its conclusion true, and a weak one makes it false.
    pub is_strong: bool,
}

/// A deduction.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Step {
    /// The name of its technique.
    pub technique: &'static str,
    /// Its technique in a sentence.
    pub idea: &'static str,
    /// How hard it is.
    pub rating: Rating,
    /// The values that it places.
    pub place: Vec<Mark>,
    /// The candidates that it rules out, in order.
    pub remove: Vec<Mark>,
    /// The reasoning and the conclusion.
    pub text: String,
    /// Where to look, which gives nothing else away.
    pub nudge: String,
    /// The cells that the nudge speaks of.
    pub region: Vec<usize>,
    /// The candidates that the reasoning rests on.
    pub pattern: Vec<(Mark, Role)>,
    /// The filled cells that it rests on.
    pub witnesses: Vec<usize>,
    /// A chain's inferences, in order.
    pub links: Vec<Link>,
}

impl Step {
    pub(super) fn placing(mark: Mark) -> Step {
        Step { place: vec![mark], ..Step::default() }
    }

    /// A pattern that rules nothing out is no step.
    pub(super) fn removing(mut remove: Vec<Mark>) -> Option<Step> {
        remove.sort_unstable();
        remove.dedup();
        (!remove.is_empty()).then(|| Step { remove, ..Step::default() })
    }

    /// Adds tenths to the rating of its technique.
    pub(super) fn harder_by(self, tenths: u8) -> Step {
        Step { rating: Rating(tenths), ..self }
    }

    /// A candidate keeps the first role that it is given.
    pub(super) fn showing(mut self, role: Role, marks: impl IntoIterator<Item = Mark>) -> Step {
        for mark in marks {
            if self.pattern.iter().all(|&(shown, _)| shown != mark) {
                self.pattern.push((mark, role));
            }
        }
        self
    }

    /// Draws a chain that starts from a false candidate and so with a strong link.
    pub(super) fn chaining(mut self, marks: &[Mark]) -> Step {
        for (place, &mark) in marks.iter().enumerate() {
            let is_strong = place % 2 == 1;
            self = self.showing(if is_strong { Role::Key } else { Role::Off }, [mark]);
            self.links.extend(marks[..place].last().map(|&from| Link {
                from,
                to: mark,
                is_strong,
            }));
        }
        self
    }

    /// Points at some units and, if the pattern is about one value, at that.
    pub(super) fn in_units(self, position: &Position, units: &[usize], value: Option<u8>) -> Step {
        let subject = value.map(|value| format!("where {} can go in ", position.symbol(value)));
        let nudge =
            format!("Look at {}{}.", subject.unwrap_or_default(), position.unit_names(units));
        let region = units.iter().flat_map(|&unit| position.units.cells(unit)).collect();
        Step { nudge, region, ..self }
    }

    pub(super) fn in_cells(self, position: &Position, cells: &[usize]) -> Step {
        let mut region = cells.to_vec();
        region.sort_unstable();
        region.dedup();
        let nudge = format!("Look at the candidates of {}.", position.names(&region, "and"));
        Step { nudge, region, ..self }
    }

    /// Gives the reasoning, and follows it with the conclusion.
    pub(super) fn because(self, position: &Position, reason: &str) -> Step {
        Step { text: format!("{reason} So {}.", self.conclusion(position)), ..self }
    }

    fn conclusion(&self, position: &Position) -> String {
        if let Some(&(cell, value)) = self.place.first() {
            return format!("{} is {}", position.name(cell), position.symbol(value));
        }
        // Cells that lose the same values share a clause.
        let mut clauses: Vec<(ValueSet, Vec<usize>)> = Vec::new();
        for marks in self.remove.chunk_by(|a, b| a.0 == b.0) {
            let values: ValueSet = marks.iter().map(|&(_, value)| value).collect();
            match clauses.iter_mut().find(|(lost, _)| *lost == values) {
                Some((_, cells)) => cells.push(marks[0].0),
                None => clauses.push((values, vec![marks[0].0])),
            }
        }
        let clauses: Vec<_> = (clauses.iter())
            .map(|(values, cells)| {
                let (cells, values) =
                    (position.names(cells, "and"), position.symbols(*values, "or"));
                format!("{cells} cannot be {values}")
            })
            .collect();
        clauses.join("; ")
    }
}
