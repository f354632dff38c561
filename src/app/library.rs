//! The puzzles that come with the page.

use sudoku_lab::internal::read::{self, Symbols};

use crate::state::Sheet;

/// One file of puzzles/, in which each puzzle is a `# Title (level)` line and then one line of cells.
pub struct Shelf {
    pub label: &'static str,
    text: &'static str,
}

pub static SHELVES: &[Shelf] = &[
    Shelf { label: "9x9", text: include_str!("../../puzzles/9x9.txt") },
    Shelf { label: "Famous", text: include_str!("../../puzzles/famous.txt") },
    Shelf { label: "Diagonal", text: include_str!("../../puzzles/diagonal.txt") },
    Shelf { label: "Small", text: include_str!("../../puzzles/small.txt") },
    Shelf { label: "Large", text: include_str!("../../puzzles/large.txt") },
];

impl Shelf {
    /// Each title, with its level.
    pub fn titles(&self) -> impl Iterator<Item = &'static str> {
        self.text.lines().filter_map(|line| line.strip_prefix("# "))
    }

    pub fn sheet(&self, place: usize) -> Option<Sheet> {
        let entry = read::entries(self.text.as_bytes()).nth(place)?.ok()?;
        let title = self.titles().nth(place)?;
        let title = Some(title.rsplit_once(" (").map_or(title, |(title, _)| title).into());
        Some(Sheet { symbols: Symbols::Numbers, title, ..entry.into() })
    }
}

#[cfg(test)]
mod tests {
    use sudoku_lab::internal::exact::solutions;
    use sudoku_lab::internal::logic::{Level, Position, solve};

    use super::*;

    #[test]
    fn every_title_has_a_puzzle_with_one_solution_at_its_level() {
        for shelf in SHELVES {
            assert!(shelf.sheet(shelf.titles().count()).is_none());
            for (place, title) in shelf.titles().enumerate() {
                let puzzle = shelf.sheet(place).unwrap().puzzle;
                assert_eq!(puzzle.shape().is_diagonal(), shelf.label == "Diagonal", "{title}");
                assert_eq!(solutions(&puzzle, 2, &|| true).count(), Some(1), "{title}");
                let rating = solve(&Position::new(puzzle.givens(), true), &|| true).rating;
                let level = rating.map_or(Level::Extreme, |rating| rating.level());
                assert!(title.ends_with(&format!(" ({})", level.name())), "{title}: {level:?}");
            }
        }
    }
}
