//! A board with its givens.

use super::{Grid, Shape, ShapeError};

/// A problem to solve. Its givens may clash: a run then ends at once as invalid.
///
/// ```
/// use sudoku_lab::Puzzle;
///
/// let puzzle: Puzzle = "1... ..2. .3.. ...4".replace(' ', "\n").parse()?;
/// assert_eq!(puzzle.shape().side(), 4);
/// assert_eq!(puzzle.givens().values()[6], 2);
/// # Ok::<(), sudoku_lab::ReadError>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Puzzle {
    givens: Grid,
}

impl Puzzle {
    /// The puzzle whose givens are the filled cells of this grid.
    pub fn new(givens: Grid) -> Puzzle {
        Puzzle { givens }
    }

    /// The cells that are filled from the start.
    pub fn givens(&self) -> &Grid {
        &self.givens
    }

    /// The board and its rules.
    pub fn shape(&self) -> Shape {
        self.givens.shape()
    }

    /// The same givens under other boxes or rules. The side must stay the same.
    pub fn with_shape(&self, shape: Shape) -> Result<Puzzle, ShapeError> {
        self.shape().check_same_side(shape)?;
        Ok(Puzzle { givens: Grid::trusted(shape, self.givens.values().to_vec()) })
    }
}
