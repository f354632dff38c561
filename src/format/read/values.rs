//! Turns the cells of one grid into a puzzle.

use super::cell::{self, Cell};
use super::heading::Heading;
use super::sequel::Form;
use super::{Entry, ReadError, Symbols, alphabet};
use crate::board::{Grid, Puzzle, Shape, ValueSet};
use crate::words::quoted;

/// Cells that have been found, and not yet understood.
pub struct Draft {
    pub cells: Vec<Cell>,
    pub form: Form,
    /// The line of each row, or the one line of them all.
    pub lines: Vec<usize>,
    /// The boxes that the ruling shows.
    pub boxes: Option<Shape>,
    pub warnings: Vec<String>,
    /// Whether a clash means that the rows were cut in the wrong place.
    pub must_not_clash: bool,
}

impl Draft {
    pub fn grid(cells: Vec<Cell>, lines: Vec<usize>, boxes: Option<Shape>) -> Draft {
        Draft { cells, form: Form::Grid, lines, boxes, warnings: Vec::new(), must_not_clash: false }
    }

    pub fn line(cells: Vec<Cell>, line: usize) -> Draft {
        Draft { form: Form::Line, ..Draft::grid(cells, vec![line], None) }
    }
}

pub fn read(draft: Draft, heading: Heading) -> Result<Entry, ReadError> {
    let Draft { mut cells, lines, mut warnings, .. } = draft;
    let Heading { title, declared, .. } = heading;
    let line = lines[0];
    let refuse = |cause: String| ReadError::at(line, cause);
    if let Some(fault) = declared.fault {
        return Err(refuse(fault));
    }
    let side = cell::side_for(cells.len()).ok_or_else(|| refuse(cell::miscount(&cells)))?;
    let shape = shape(side, declared.boxes.or(draft.boxes))
        .map_err(refuse)?
        .with_diagonal(declared.diagonal);

    let marks = pencil_marks(&cells, side);
    if !marks.is_empty() && side <= 9 {
        cells.iter_mut().for_each(drop_annotation);
    }
    let symbols = match declared.symbols.filter(|symbols| symbols.fits(side)) {
        Some(symbols) => symbols,
        None => {
            let (symbols, warning) = alphabet::detect(&cells, &marks, side).map_err(refuse)?;
            warnings.extend(warning);
            symbols
        }
    };
    let mut values = vec![0; cells.len()];
    let mut notes = vec![ValueSet::EMPTY; if marks.is_empty() { 0 } else { cells.len() }];
    for (at, cell) in cells.iter().enumerate() {
        let understood = if !marks.is_empty() && cell.may_be_marks() {
            let set = characters(cell)
                .iter()
                .map(|mark| value(mark, symbols, side).filter(|&value| value != 0))
                .collect::<Option<_>>();
            set.map(|set| notes[at] = set)
        } else {
            value(cell, symbols, side).map(|value| values[at] = value)
        };
        understood.ok_or_else(|| {
            let (name, found, range) =
                (shape.cell_name(at), quoted(&cell.to_string()), symbols.example(side));
            let cause = format!("{name} is {found}; a {shape} puzzle has {range} and blanks");
            ReadError::at(*lines.get(at / side).unwrap_or(&line), cause)
        })?;
    }
    let puzzle = Puzzle::new(Grid::trusted(shape, values));
    check_size(puzzle.givens(), draft.must_not_clash).map_err(refuse)?;
    let suggested_shape = better_shape(&puzzle);
    Ok(Entry { puzzle, symbols, title, line, notes, warnings, suggested_shape })
}

fn shape(side: usize, boxes: Option<Shape>) -> Result<Shape, String> {
    let usual = if side == 9 { Ok(Shape::CLASSIC) } else { Shape::with_side(side) };
    let shape = usual.and_then(|usual| match boxes {
        Some(boxes) => usual.check_same_side(boxes).map(|()| boxes),
        None => Ok(usual),
    });
    shape.map_err(|error| error.to_string())
}

/// The value of a cell, with 0 for a blank.
fn value(cell: &Cell, symbols: Symbols, side: usize) -> Option<u8> {
    let fits = |value: &u8| usize::from(*value) <= side;
    let value = match *cell {
        Cell::TwoDigits(number) if symbols == Symbols::Numbers => Some(number),
        Cell::Digit(digit) => symbols.value((b'0' + digit).into()),
        Cell::Letter(letter) => symbols.value(letter),
        _ => None,
    };
    value.filter(fits).or(cell.may_be_blank().then_some(0))
}

fn characters(cell: &Cell) -> Vec<Cell> {
    cell.to_string().chars().map(Cell::from_char).collect()
}

/// Every symbol of a grid of pencil marks, or nothing for any other grid. Among blanks, a lone
/// `12` is more likely a slip than two marks.
fn pencil_marks(cells: &[Cell], side: usize) -> Vec<Cell> {
    let is_marks =
        |cell: &&Cell| cell.may_be_marks() && (side <= 9 || matches!(cell, Cell::Word(_)));
    let count = cells.iter().filter(is_marks).count();
    if count == 0 || count < side && (side > 9 || cells.iter().any(Cell::may_be_blank)) {
        return Vec::new();
    }
    cells.iter().flat_map(characters).collect()
}

/// Solvers point at the cells of a pattern with signs and letters, as in `*123` or `a45`.
fn drop_annotation(cell: &mut Cell) {
    if let Cell::Word(word) = cell {
        let bare =
            Cell::parse(word.trim_matches(|c: char| c.is_ascii_lowercase() || "*#^@".contains(c)));
        if bare.may_be_marks() && word.contains(|c: char| c.is_ascii_digit()) {
            *cell = bare;
        }
    }
}

fn has_clash(grid: &Grid) -> bool {
    grid.clashing_cells().contains(&true)
}

/// Refuses cells that only happen to make a square.
fn check_size(grid: &Grid, must_not_clash: bool) -> Result<(), String> {
    let shape = grid.shape();
    if must_not_clash && has_clash(grid) {
        return Err(
            "these rows clash, so one may be missing above; put a blank line between grids".into(),
        );
    }
    let is_dense = || grid.values().len() - grid.blanks().count() > 2 * shape.side();
    // A link gives its boxes apart from its cells, so any boxes may turn out to be the right ones.
    let always_clashes = || {
        Shape::all_with_side(shape.side())
            .all(|boxes| has_clash(&Grid::trusted(boxes, grid.values().to_vec())))
    };
    if shape.side() > 9
        && grid.values().iter().all(|&value| value <= 9)
        && is_dense()
        && always_clashes()
    {
        let count = shape.cell_count();
        return Err(format!(
            "{count} cells with no value above 9; a 9x9 puzzle has 81, and these clash as a {shape}"
        ));
    }
    Ok(())
}

/// The squarest boxes under which the givens do not clash, if they do clash as they are.
fn better_shape(puzzle: &Puzzle) -> Option<Shape> {
    let shape = puzzle.shape();
    if matches!(shape.side(), 4 | 9) || !has_clash(puzzle.givens()) {
        return None;
    }
    let others =
        Shape::all_with_side(shape.side()).map(|other| other.with_diagonal(shape.is_diagonal()));
    others
        .filter(|&other| puzzle.with_shape(other).is_ok_and(|puzzle| !has_clash(puzzle.givens())))
        .min_by_key(|other| other.box_height().abs_diff(other.box_width()))
}
