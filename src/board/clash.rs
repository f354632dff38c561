//! Equal values in one unit, found and put into words.

use super::{Grid, Shape, Unit, ValueSet};
use crate::words::{Symbol, list};

/// Two or more cells of a unit that hold the same value.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Clash {
    shape: Shape,
    unit: Unit,
    value: u8,
    cells: Vec<usize>,
}

/// Every clash in a grid. Cells that clash in two units at once are reported for the first.
pub fn clashes(grid: &Grid) -> Vec<Clash> {
    let (shape, values) = (grid.shape(), grid.values());
    let mut found: Vec<Clash> = Vec::new();
    // For each cell, the clashes found so far that start there.
    let mut starting_at = vec![Vec::<usize>::new(); values.len()];
    for unit in Unit::all(shape) {
        for value in repeated_in(grid, unit).iter() {
            let cells: Vec<_> = unit.cells(shape).filter(|&cell| values[cell] == value).collect();
            let earlier = &mut starting_at[cells[0]];
            if earlier.iter().all(|&clash| found[clash].cells != cells) {
                earlier.push(found.len());
                found.push(Clash { shape, unit, value, cells });
            }
        }
    }
    found
}

fn repeated_in(grid: &Grid, unit: Unit) -> ValueSet {
    let (mut seen, mut repeated) = (ValueSet::EMPTY, ValueSet::EMPTY);
    for value in unit.cells(grid.shape()).map(|cell| grid.values()[cell]).filter(|&v| v != 0) {
        repeated |= seen & ValueSet::only(value);
        seen |= ValueSet::only(value);
    }
    repeated
}

impl Grid {
    /// For each cell, whether another cell of one of its units holds the same value.
    #[doc(hidden)]
    pub fn clashing_cells(&self) -> Vec<bool> {
        self.clashes_per_cell().into_iter().map(|units| units > 0).collect()
    }

    /// For each cell, in how many of its units another cell holds the same value.
    #[doc(hidden)]
    pub fn clashes_per_cell(&self) -> Vec<u8> {
        let mut units = vec![0; self.values().len()];
        for unit in Unit::all(self.shape()) {
            let repeated = repeated_in(self, unit);
            for cell in unit.cells(self.shape()) {
                let value = self.values()[cell];
                units[cell] += u8::from(value != 0 && repeated.contains(value));
            }
        }
        units
    }
}

impl Clash {
    /// Names the first few clashes, a sentence each, and counts the rest.
    pub fn summarise(clashes: &[Clash], symbol: Symbol) -> String {
        let mut sentences: Vec<_> =
            clashes.iter().take(3).map(|clash| clash.describe(symbol) + ".").collect();
        if clashes.len() > sentences.len() {
            sentences.push(format!("And {} more.", clashes.len() - sentences.len()));
        }
        sentences.join(" ")
    }

    fn describe(&self, symbol: Symbol) -> String {
        let side = self.shape.side();
        let place = |&cell: &usize| match self.unit {
            Unit::Row(_) => (cell % side + 1).to_string(),
            Unit::Column(_) => (cell / side + 1).to_string(),
            _ => self.shape.cell_name(cell),
        };
        let (preposition, kind) = match self.unit {
            Unit::Row(_) => ("in", "columns "),
            Unit::Column(_) => ("in", "rows "),
            Unit::Box(_) => ("in", ""),
            Unit::Diagonal | Unit::AntiDiagonal => ("on", ""),
        };
        let many = match ["Two", "Three", "Four"].get(self.cells.len() - 2) {
            Some(word) => format!("{word} {}s", symbol(self.value)),
            None => format!("{} cells with {}", self.cells.len(), symbol(self.value)),
        };
        format!(
            "{many} {preposition} {} ({kind}{})",
            self.unit,
            list(self.cells.iter().map(place), "and")
        )
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn sentences(shape: Shape, fives: &[usize]) -> Vec<String> {
        let values = (0..81).map(|cell| if fives.contains(&cell) { 5 } else { 0 }).collect();
        clashes(&Grid::new(shape, values).unwrap())
            .iter()
            .map(|clash| clash.describe(crate::words::NUMBERS))
            .collect()
    }

    #[test]
    fn a_clash_is_named_once_and_in_words() {
        let plain = Shape::CLASSIC;
        assert_eq!(sentences(plain, &[16, 17]), ["Two 5s in row 2 (columns 8 and 9)"]);
        assert_eq!(sentences(plain, &[0, 27, 72]), ["Three 5s in column 1 (rows 1, 4 and 9)"]);
        assert_eq!(sentences(plain, &[0, 10]), ["Two 5s in box 1 (r1c1 and r2c2)"]);
    }

    #[test]
    fn diagonals_clash_only_under_their_rule() {
        assert!(sentences(Shape::CLASSIC, &[8, 72]).is_empty());
        assert_eq!(
            sentences(Shape::CLASSIC.with_diagonal(true), &[8, 72]),
            ["Two 5s on the diagonal from the top right (r1c9 and r9c1)"]
        );
    }
}
