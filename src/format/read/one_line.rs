//! Rows that are not rows of a grid: whole puzzles, and the parts of a wrapped line.

use super::block::SPAN;
use super::row::{Row, Spacing};
use super::values::Draft;
use super::{ReadError, cell, table};
use crate::board::Shape;
use crate::words::counted;

/// Whether the first row is a puzzle of its own. Rows of 16, 36 or 64 cells can be either small
/// puzzles or one large one, which shows in their values.
pub fn starts(rows: &[Row], declared: Option<usize>) -> bool {
    let width = rows[0].cells.len();
    if width > Shape::MAX_SIDE + 16 || rows.len() == 1 {
        return rows[0].is_whole;
    }
    let near = &rows[..rows.len().min(width)];
    if !rows[0].is_whole || declared == Some(width) {
        return false;
    }
    let peers = || near.iter().filter(|row| row.cells.len() == width);
    let small = peers().filter(|row| row.is_whole && row.givens() > 0).count();
    let large = peers().filter(|row| !row.is_whole).count();
    // Small puzzles have four givens or more, and no rules between them.
    let is_sparse_grid = peers().count() == width
        && (peers().map(Row::givens).sum::<usize>() < 3 * width
            || table::band_height(&near.iter().collect::<Vec<_>>()).is_some()
                && rows.len() == width);
    !is_sparse_grid && (small >= large || large < 3)
}

/// A row as a puzzle of its own. In groups, a short one must not borrow from a long one.
pub fn read(row: &Row) -> Result<Draft, ReadError> {
    let Some((side, (at, size))) = cell::side_for(row.cells.len()).zip(row.uneven_group()) else {
        return Ok(Draft::line(row.cells.clone(), row.line));
    };
    let group = if row.bars.len() + 1 == side { "row" } else { "group" };
    let found = counted(size as u64, "cell");
    Err(ReadError::at(row.line, format!("{group} {} has {found}, unlike the others", at + 1)))
}

/// A one-line puzzle that was broken over several lines, or a 9x9 with one cell to a line.
pub fn wrapped(rows: &[Row]) -> Option<(usize, Draft)> {
    let first = &rows[0];
    let is_column = first.cells.len() == 1;
    let is_puzzle = |row: &Row| row.is_whole && row.givens() >= 4;
    if first.is_whole && first.cells.len() >= 81 || rows.iter().take(3).all(is_puzzle) {
        return None;
    }
    let mut joined = Vec::new();
    for (at, row) in rows.iter().enumerate().take(SPAN) {
        if at > 0 && (row.follows_gap || row.rule_above.is_some()) || joined.len() > 4096 {
            return None;
        }
        // A short last line, such as `16 0 12`, does not show how it is spaced.
        match (first.spacing, row.spacing) {
            (Spacing::Characters, _) | (_, Spacing::Words) => {
                joined.extend(row.cells.iter().cloned())
            }
            _ if table::marks_blanks(&rows[..1]) => joined.extend(row.words()),
            _ => return None,
        }
        let is_last = rows.get(at + 1).is_none_or(|next| next.follows_gap);
        if let Some(side) = cell::side_for(joined.len()).filter(|_| at > 0) {
            let least = cell::least_side(&joined)?;
            let suits_values = least <= side && 4 * least > 3 * side && (side <= 9 || least > 9);
            // Lines of one length may be a grid that lacks rows, unless they make a common size.
            let is_common = [9, 16, 25].contains(&side) || row.cells.len() != first.cells.len();
            let are_long = rows[..at].iter().all(|row| row.cells.len() > side);
            if suits_values && if is_column { is_last && at == 80 } else { is_common && are_long } {
                let mut draft = Draft::line(joined, first.line);
                draft.warnings.push(format!(
                    "lines {} to {} are read as one wrapped line",
                    first.line, row.line
                ));
                return Some((at + 1, draft));
            }
        }
        if row.cells.len() < 10 && !is_column || is_column && at > 80 {
            return None;
        }
    }
    None
}
