//! The values on a board.

use super::{Shape, Unit, ValueSet};

/// A value for each cell of a board, row by row, with 0 for a blank.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Grid {
    shape: Shape,
    values: Vec<u8>,
}

/// Why some values do not fit a board.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("{0}")]
pub struct GridError(String);

impl Grid {
    /// A grid of these values, which must be one for each cell and no larger than the side.
    pub fn new(shape: Shape, values: Vec<u8>) -> Result<Grid, GridError> {
        let (found, needed, side) = (values.len(), shape.cell_count(), shape.side());
        if found != needed {
            return Err(GridError(format!("{found} cells; a {shape} puzzle has {needed}")));
        }
        if let Some(cell) = values.iter().position(|&value| usize::from(value) > side) {
            let (name, value) = (shape.cell_name(cell), values[cell]);
            return Err(GridError(format!(
                "{name} is {value}; a {shape} puzzle has the values 1 to {side}"
            )));
        }
        Ok(Grid { shape, values })
    }

    /// A grid of blanks.
    pub fn empty(shape: Shape) -> Grid {
        Grid { shape, values: vec![0; shape.cell_count()] }
    }

    /// A grid of values that a solver made for this shape.
    pub(crate) fn trusted(shape: Shape, values: Vec<u8>) -> Grid {
        debug_assert_eq!(values.len(), shape.cell_count());
        Grid { shape, values }
    }

    /// The board that the values lie on.
    pub fn shape(&self) -> Shape {
        self.shape
    }

    /// The values row by row, with 0 for a blank.
    pub fn values(&self) -> &[u8] {
        &self.values
    }

    /// Whether every row, column, box and, under that rule, diagonal holds every value.
    pub fn is_solved(&self) -> bool {
        Unit::all(self.shape).all(|unit| self.values_in(unit).len() == self.shape.side())
    }

    /// The cells that hold no value.
    #[doc(hidden)]
    pub fn blanks(&self) -> impl Iterator<Item = usize> + Clone {
        (0..self.values.len()).filter(|&cell| self.values[cell] == 0)
    }

    /// How many cells are blank or in conflict: a measure that suits every kind of search.
    #[doc(hidden)]
    pub fn unsettled_count(&self) -> usize {
        let cells = self.values().iter().zip(self.clashing_cells());
        cells.filter(|&(&value, clashes)| value == 0 || clashes).count()
    }

    pub(crate) fn values_in(&self, unit: Unit) -> ValueSet {
        unit.cells(self.shape).map(|cell| self.values[cell]).collect()
    }
}
