//! The dimensions of a board and the rules in force on it.

use std::fmt;

/// The size of a board's boxes, and whether its diagonals count as units.
///
/// ```
/// use sudoku_lab::Shape;
///
/// let shape = Shape::with_side(12)?;
/// assert_eq!((shape.box_height(), shape.box_width()), (3, 4));
/// assert!(Shape::with_side(7).is_err());
/// # Ok::<(), sudoku_lab::ShapeError>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Shape {
    box_height: u8,
    box_width: u8,
    diagonal: bool,
}

/// Why there is no board of the size asked for.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("{0}")]
pub struct ShapeError(String);

impl Shape {
    /// The ordinary 9x9 board.
    pub const CLASSIC: Shape = Shape { box_height: 3, box_width: 3, diagonal: false };

    pub(crate) const MAX_SIDE: usize = 64;

    /// A board of boxes with this many rows and columns. Its side is their product.
    pub fn new(box_height: usize, box_width: usize) -> Result<Shape, ShapeError> {
        let problem = if box_height < 2 || box_width < 2 {
            "a box needs at least 2 rows and 2 columns"
        } else if box_height.saturating_mul(box_width) > Self::MAX_SIDE {
            "a box holds at most 64 cells"
        } else {
            let (box_height, box_width) = (box_height as u8, box_width as u8);
            return Ok(Shape { box_height, box_width, diagonal: false });
        };
        Err(ShapeError(format!("boxes cannot be {box_height}x{box_width}: {problem}")))
    }

    /// A board of this side, with boxes as square as can be and no taller than wide.
    pub fn with_side(side: usize) -> Result<Shape, ShapeError> {
        let wide = Self::all_with_side(side).filter(|shape| shape.box_height <= shape.box_width);
        wide.last().ok_or_else(|| {
            let problem = match side {
                4..=Self::MAX_SIDE => "a prime side cannot be cut into boxes",
                _ => "the side must be from 4 to 64",
            };
            ShapeError(format!("there is no {side}x{side} Sudoku: {problem}"))
        })
    }

    /// Every way to cut a board of this side into boxes, flattest box first.
    #[doc(hidden)]
    pub fn all_with_side(side: usize) -> impl Iterator<Item = Shape> {
        (2..Self::MAX_SIDE)
            .filter(move |&height| side.is_multiple_of(height))
            .filter_map(move |height| Shape::new(height, side / height).ok())
    }

    /// Reads a box size written as `HxW`, such as `2x3`.
    #[doc(hidden)]
    pub fn from_box_size(text: &str) -> Result<Shape, ShapeError> {
        let size = text.split_once(['x', 'X', '×']).and_then(|(height, width)| {
            Some((height.trim().parse().ok()?, width.trim().parse().ok()?))
        });
        let (height, width) = size.ok_or_else(|| {
            ShapeError(format!("\"{text}\" is not a box size; write rows x columns, as in 2x3"))
        })?;
        Shape::new(height, width)
    }

    /// The box size as `from_box_size` reads it.
    #[doc(hidden)]
    pub fn box_size(self) -> String {
        format!("{}x{}", self.box_height, self.box_width)
    }

    /// The same board with or without the rule that both main diagonals hold every value.
    #[must_use]
    pub fn with_diagonal(self, diagonal: bool) -> Shape {
        Shape { diagonal, ..self }
    }

    /// Rows in a box.
    pub fn box_height(self) -> usize {
        self.box_height.into()
    }

    /// Columns in a box.
    pub fn box_width(self) -> usize {
        self.box_width.into()
    }

    /// Whether both main diagonals must hold every value (Sudoku X).
    pub fn is_diagonal(self) -> bool {
        self.diagonal
    }

    /// Cells in a row, which is also the largest value.
    pub fn side(self) -> usize {
        self.box_height() * self.box_width()
    }

    /// Cells on the board.
    pub fn cell_count(self) -> usize {
        self.side() * self.side()
    }

    pub(crate) fn check_same_side(self, other: Shape) -> Result<(), ShapeError> {
        if self.side() == other.side() {
            return Ok(());
        }
        let fitting: Vec<_> = Self::all_with_side(self.side()).map(Shape::box_size).collect();
        let (size, fitting) = (other.box_size(), fitting.join(", "));
        Err(ShapeError(format!("{size} boxes do not fit a {self} puzzle; it takes {fitting}")))
    }

    /// A cell as solvers write it: `r3c5` is row 3, column 5.
    #[doc(hidden)]
    pub fn cell_name(self, cell: usize) -> String {
        format!("r{}c{}", cell / self.side() + 1, cell % self.side() + 1)
    }
}

impl fmt::Display for Shape {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{0}x{0}", self.side())
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn default_boxes_are_squarest_and_wide() {
        for (side, size) in [(4, "2x2"), (6, "2x3"), (12, "3x4"), (18, "3x6"), (62, "2x31")] {
            assert_eq!(Shape::with_side(side).unwrap().box_size(), size);
        }
    }

    #[test]
    fn exactly_the_composite_sides_up_to_64_exist() {
        for side in 0..200 {
            let composite = (2..side).any(|factor| side % factor == 0);
            assert_eq!(Shape::with_side(side).is_ok(), composite && side <= 64, "{side}");
        }
    }

    #[test]
    fn bad_box_sizes_name_their_cause() {
        let error = |text| Shape::from_box_size(text).unwrap_err().to_string();
        assert!(error("1x9").contains("at least 2 rows"));
        assert!(error("9x9").contains("at most 64"));
        assert!(error("three").contains("as in 2x3"));
    }
}
