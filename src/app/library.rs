//! The puzzles that come with the page.

use sudoku_lab::Puzzle;

/// One file of puzzles/, in which each puzzle is a `# Title` line and then its cells on one line.
pub struct Shelf {
    pub label: &'static str,
    text: &'static str,
    diagonal: bool,
}

macro_rules! shelf {
    ($label:literal, $file:literal, diagonal: $diagonal:literal) => {
        Shelf {
            label: $label,
            text: include_str!(concat!("../../puzzles/", $file)),
            diagonal: $diagonal,
        }
    };
}

pub static SHELVES: &[Shelf] =
    &[shelf!("9x9", "9x9.txt", diagonal: false), shelf!("Famous", "famous.txt", diagonal: false)];

impl Shelf {
    /// Each puzzle's title and cells.
    pub fn entries(&self) -> impl Iterator<Item = (&'static str, &'static str)> {
        let pairs = self.text.lines().zip(self.text.lines().skip(1));
        pairs.filter_map(|(title, cells)| Some((title.strip_prefix("# ")?, cells)))
    }

    pub fn puzzle(&self, place: usize) -> Option<Puzzle> {
        let puzzle: Puzzle = self.entries().nth(place)?.1.parse().ok()?;
        puzzle.with_shape(puzzle.shape().with_diagonal(self.diagonal)).ok()
    }
}
