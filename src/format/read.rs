//! Reads one-line puzzles, and grids of values separated by spaces or commas.

use std::str::FromStr;

use crate::board::{Grid, Puzzle, Shape};
use crate::words::quoted;

/// Why some text is not a puzzle.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("{}{cause}", line.map(|line| format!("line {line}: ")).unwrap_or_default())]
pub struct ReadError {
    line: Option<usize>,
    cause: String,
}

impl ReadError {
    /// The line at fault, counted from 1, if the fault lies on one.
    pub fn line(&self) -> Option<usize> {
        self.line
    }
}

impl FromStr for Puzzle {
    type Err = ReadError;

    /// Reads text that holds exactly one puzzle.
    fn from_str(text: &str) -> Result<Puzzle, ReadError> {
        let mut puzzles = puzzles(text).into_iter().collect::<Result<Vec<_>, _>>()?;
        match puzzles.len() {
            1 => Ok(puzzles.remove(0)),
            count => Err(ReadError { line: None, cause: format!("{count} puzzles, not one") }),
        }
    }
}

type Row = (usize, Result<Vec<u8>, String>);

/// Every puzzle in the text, or in its place the reason why it cannot be read.
pub fn puzzles(text: &str) -> Vec<Result<Puzzle, ReadError>> {
    let lines = (1..).zip(text.trim_start_matches('\u{feff}').lines().map(str::trim));
    let lines = lines.filter(|(_, line)| !line.is_empty() && !line.starts_with('#'));
    let rows: Vec<Row> = lines.map(|(number, line)| (number, values(line))).collect();
    // Some benchmark files open with two lines of one number each.
    let is_header = |(_, row): &Row| row.as_ref().is_ok_and(|values| values.len() == 1);
    let mut rest = &rows[if rows.len() > 2 && rows[..2].iter().all(is_header) { 2 } else { 0 }..];
    let mut found = Vec::new();
    while let [(_, first), ..] = rest {
        let width = first.as_ref().map_or(0, Vec::len);
        let is_line =
            Shape::with_side(width.isqrt()).is_ok_and(|shape| shape.cell_count() == width);
        let is_grid = Shape::with_side(width).is_ok() && (!is_line || is_square(rest, width));
        let (entry, later) = rest.split_at(if is_grid { width.min(rest.len()) } else { 1 });
        found.push(puzzle(entry, is_grid));
        rest = later;
    }
    if found.is_empty() {
        found.push(Err(ReadError { line: None, cause: "there is no puzzle in the text".into() }));
    }
    found
}

/// Tells the rows of one large grid from as many small one-line puzzles, by their large values.
fn is_square(rows: &[Row], width: usize) -> bool {
    let mut values = rows.iter().take(width).flat_map(|(_, row)| row.iter().flatten());
    rows.len() >= width && values.any(|&value| usize::from(value) > width.isqrt())
}

fn puzzle(rows: &[Row], is_grid: bool) -> Result<Puzzle, ReadError> {
    let error = |line, cause| ReadError { line: Some(line), cause };
    let mut cells = Vec::new();
    for (place, (line, row)) in rows.iter().enumerate() {
        let row = row.as_ref().map_err(|cause| error(*line, cause.clone()))?;
        if cells.len() != place * row.len() {
            let (number, found, needed) = (place + 1, row.len(), cells.len() / place);
            return Err(error(
                *line,
                format!("row {number} has {found} cells; row 1 has {needed}"),
            ));
        }
        cells.extend(row);
    }
    let count = if is_grid { (cells.len() / rows.len()).pow(2) } else { cells.len() };
    let shapes = (4..=Shape::MAX_SIDE).filter_map(|side| Shape::with_side(side).ok());
    let nearest = shapes.min_by_key(|shape| shape.cell_count().abs_diff(count));
    Grid::new(nearest.unwrap_or(Shape::CLASSIC), cells)
        .map(Puzzle::new)
        .map_err(|cause| error(rows[0].0, cause.to_string()))
}

fn values(line: &str) -> Result<Vec<u8>, String> {
    if line.contains(',') {
        line.split(',').map(|field| value(field.trim())).collect()
    } else if line.contains(char::is_whitespace) {
        line.split_whitespace().map(value).collect()
    } else {
        line.matches(|_| true).map(value).collect()
    }
}

fn value(symbol: &str) -> Result<u8, String> {
    let value = match symbol {
        "" | "." | "?" | "-1" => Ok(0),
        _ => u8::from_str_radix(symbol, if symbol.len() == 1 { 36 } else { 10 }),
    };
    value.map_err(|_| format!("{} is neither a value nor a blank (., 0 or ?)", quoted(symbol)))
}
