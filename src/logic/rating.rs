//! How hard a step or a puzzle is.

use std::fmt;

use crate::words::{list, quoted};

/// A place on Sudoku Explainer's scale, in tenths: `Rating(42)` is 4.2.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub struct Rating(pub u8);

impl Rating {
    /// Above every step.
    pub const MAX: Rating = Rating(u8::MAX);

    /// The rating as a number, such as 4.2.
    pub fn number(self) -> f64 {
        f64::from(self.0) / 10.0
    }

    /// The level that the rating falls in.
    pub fn level(self) -> Level {
        Level::ALL.into_iter().find(|level| self <= level.ceiling()).unwrap_or(Level::Extreme)
    }
}

impl fmt::Display for Rating {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}.{}", self.0 / 10, self.0 % 10)
    }
}

/// The tenths that the scale adds for a chain through this many candidates: one for each of the
/// lengths 4, 6, 8, 12, 16, 24 and so on that it exceeds.
pub(super) fn length_surcharge(candidates: usize) -> u8 {
    let lengths = (1..20).flat_map(|power| [2 << power, 3 << power]);
    lengths.take_while(|&length| candidates > length).count() as u8
}

/// A band of ratings.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Level {
    /// Hidden singles are enough.
    Easy,
    /// Naked singles, pointing and claiming.
    Medium,
    /// Pairs, triples, plain fish and wings.
    Hard,
    /// Uniqueness, quads and patterns of one value.
    Expert,
    /// Chains.
    Extreme,
}

impl Level {
    /// Every level, easiest first.
    pub const ALL: [Level; 5] =
        [Level::Easy, Level::Medium, Level::Hard, Level::Expert, Level::Extreme];

    /// Its name in a command or in JSON.
    pub fn name(self) -> &'static str {
        ["easy", "medium", "hard", "expert", "extreme"][self as usize]
    }

    /// Its name on the page.
    pub fn label(self) -> &'static str {
        ["Easy", "Medium", "Hard", "Expert", "Extreme"][self as usize]
    }

    /// What a puzzle of this level asks of its solver.
    pub fn help(self) -> &'static str {
        [
            "Scanning rows, columns and boxes is enough.",
            "Needs naked singles, pointing or claiming.",
            "Needs notes: pairs, triples, fish or wings.",
            "Needs uniqueness, quads or patterns such as the Skyscraper.",
            "Needs chains.",
        ][self as usize]
    }

    /// The level of this name, in either case.
    pub fn parse(name: &str) -> Result<Level, String> {
        Level::ALL.into_iter().find(|level| level.name().eq_ignore_ascii_case(name)).ok_or_else(
            || {
                let names = list(Level::ALL.map(Level::name), "or");
                format!("difficulty must be {names}, not {}", quoted(name))
            },
        )
    }

    /// The highest rating in the band.
    pub fn ceiling(self) -> Rating {
        Rating([15, 28, 44, 70, u8::MAX][self as usize])
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn longer_chains_rate_higher_ever_more_slowly() {
        assert_eq!([4, 6, 8, 10, 12, 14, 24, 26].map(length_surcharge), [0, 1, 2, 3, 3, 4, 5, 6]);
    }

    #[test]
    fn levels_cover_the_scale_in_order() {
        assert_eq!([15, 17, 30, 45, 71].map(|tenths| Rating(tenths).level()), Level::ALL);
        assert_eq!(Level::parse("HARD"), Ok(Level::Hard));
        assert!(Level::parse("evil").unwrap_err().contains("expert or extreme, not \"evil\""));
    }
}
