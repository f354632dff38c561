//! Cuts rows that follow each other into grids, one-line puzzles and wrapped lines.

use super::cell::{self, Cell};
use super::row::{Row, Spacing};
use super::values::Draft;
use super::{ReadError, aligned, one_line, table};
use crate::board::Shape;
use crate::words::counted;

/// The most rows that one grid spans, with a spacer after each and its labels.
pub const SPAN: usize = 4 * Shape::MAX_SIDE;

/// What the rows at the front turned out to be.
pub enum Cut {
    Puzzle(Draft),
    Broken(ReadError),
    /// A number or a few marks that are no part of any puzzle.
    Stray,
}

impl From<Result<Draft, ReadError>> for Cut {
    fn from(result: Result<Draft, ReadError>) -> Cut {
        result.map_or_else(Cut::Broken, Cut::Puzzle)
    }
}

/// Explains some rows at the front, at least one, and says how many. `is_open` says that more rows
/// follow unseen.
pub fn cut(rows: &[Row], is_open: bool) -> (usize, Cut) {
    let first = &rows[0];
    let declared = first.heading.declared.boxes.map(Shape::side);
    let wrapped = || one_line::wrapped(rows).map(|(count, draft)| (count, Cut::Puzzle(draft)));
    if one_line::starts(rows, declared) {
        return wrapped().unwrap_or_else(|| (1, one_line::read(first).into()));
    }
    // No grid has more empty rows than columns.
    let voids = rows.iter().take_while(|row| row.is_void()).count();
    let width = first.cells.len().max(9);
    if voids > 2 * width {
        return (if voids == rows.len() { voids } else { voids - width }, Cut::Stray);
    }
    let block = Block::new(rows, declared);
    block
        .aligned()
        .or_else(|| block.table())
        .or_else(|| block.stacked(is_open))
        .or_else(wrapped)
        .or_else(|| aligned::one_line(first).map(|draft| (1, Cut::Puzzle(draft))))
        .unwrap_or_else(|| block.refuse())
}

/// Rows that start with a grid, or with a failed attempt at one.
struct Block<'a> {
    rows: &'a [Row],
    /// The number of rows up to the first blank line.
    paragraph: usize,
    marks_blanks: bool,
    /// The usual number of cells in a row.
    width: usize,
    declared: Option<usize>,
}

impl<'a> Block<'a> {
    fn new(rows: &'a [Row], declared: Option<usize>) -> Block<'a> {
        let paragraph = 1 + rows[1..].iter().take_while(|row| !row.follows_gap).count();
        let sample = &rows[..paragraph.min(rows[0].cells.len().clamp(12, Shape::MAX_SIDE))];
        let marks_blanks = table::marks_blanks(sample);
        let used = sample.iter().filter(|row| !row.is_void());
        let widths: Vec<_> = used.map(|row| table::width(row, marks_blanks)).collect();
        let votes = |width: &usize| (widths.iter().filter(|other| *other == width).count(), *width);
        let width = widths.iter().copied().max_by_key(votes).unwrap_or(rows[0].cells.len());
        Block { rows, paragraph, marks_blanks, width, declared }
    }

    fn width_of(&self, row: &Row) -> usize {
        table::width(row, self.marks_blanks)
    }

    /// Whether a row is too short or too long to be a mistyped row of this grid.
    fn is_foreign(&self, row: &Row) -> bool {
        let width = self.width_of(row);
        !row.is_void() && (2 * width <= self.width || width > 2 * self.width + 2)
    }

    fn ends_paragraph(&self, end: usize) -> bool {
        self.rows.get(end).is_none_or(|next| next.follows_gap)
    }

    fn aligned(&self) -> Option<(usize, Cut)> {
        let is_aligned = |&(at, row): &(usize, &Row)| {
            aligned::may_be_aligned(row) || at == 0 && cell::are_labels(&row.cells)
        };
        let reach = self.rows.iter().enumerate().take(Shape::MAX_SIDE + 1).take_while(is_aligned);
        let mut ends = reach.map(|(at, _)| at + 1).filter(|&end| self.ends_paragraph(end)).take(8);
        ends.find_map(|end| Some((end, Cut::Puzzle(aligned::square(&self.rows[..end])?))))
    }

    /// The longest run of rows that ends at a natural break and holds exactly one grid.
    fn table(&self) -> Option<(usize, Cut)> {
        if !(4..=2 * Shape::MAX_SIDE).contains(&self.width) {
            return None;
        }
        let mut ends = Vec::new();
        let (mut used, mut uneven) = (0, 0);
        for (end, row) in (1..).zip(self.rows).take(SPAN) {
            used += usize::from(!row.is_void() && row.rule_mark().is_none());
            uneven += usize::from(!row.is_void() && self.width_of(row) != self.width);
            // Labels above and below are the only rows that can be extra or of another width.
            if used > self.width + 2 || uneven > 2 || self.is_foreign(row) {
                break;
            }
            match self.rows.get(end) {
                Some(next) if !next.follows_gap && !self.is_foreign(next) => {
                    // An empty row may be the grid's own, unless the grid is full without it.
                    let is_full = used >= self.width && !row.is_void();
                    ends.extend((next.is_void() && is_full).then_some(end));
                }
                _ => ends.push(end),
            }
        }
        let grid =
            |end: usize| Some((end, table::square(&self.rows[..end], self.declared)?.into()));
        ends.into_iter().rev().filter(|&end| 2 * end > self.width).take(24).find_map(grid)
    }

    /// The first of several grids with nothing between them. One missing row would shift all that
    /// follow, so they must come out even, or where their end is out of sight, not clash.
    fn stacked(&self, is_open: bool) -> Option<(usize, Cut)> {
        let side = Some(self.width).filter(|&side| cell::is_side(side))?;
        let stack =
            self.rows[..self.paragraph].iter().take_while(|row| !self.is_foreign(row)).count();
        let is_endless = is_open && stack == self.rows.len();
        if stack < 2 * side || !is_endless && !stack.is_multiple_of(side) {
            return None;
        }
        let rows = &self.rows[..side];
        let grid = table::square(rows, Some(side)).unwrap_or_else(|| Err(self.fault(rows)));
        Some((side, grid.map(|draft| Draft { must_not_clash: is_endless, ..draft }).into()))
    }

    /// Gives up on the rows that were meant as one puzzle, and on no more.
    fn refuse(&self) -> (usize, Cut) {
        let first = &self.rows[0];
        let end = self.extent();
        let is_stray =
            |row: &Row| row.is_void() || row.cells.len() < 2 || end < 4 && !is_attempt(row);
        if end > 1 && self.rows[..end].iter().all(is_stray) && end < 9 {
            (1, Cut::Stray)
        } else if self.rows[..end].iter().all(Row::is_void) {
            (end, Cut::Stray)
        } else if end > 1 {
            (end, Cut::Broken(self.fault(&self.rows[..end])))
        } else if first.is_whole || is_attempt(first) {
            (1, one_line::read(first).into())
        } else {
            (1, Cut::Stray)
        }
    }

    /// How many rows were meant as one grid.
    fn extent(&self) -> usize {
        let paragraph = &self.rows[..self.paragraph];
        let sample = &paragraph[..paragraph.len().min(16)];
        let is_collection =
            2 * sample.iter().filter(|row| row.is_whole && row.givens() > 0).count()
                >= sample.len();
        let usual = sample.iter().filter(|row| self.width_of(row) == self.width).count();
        let is_heading = self.is_foreign(&self.rows[0])
            && self.paragraph != self.width
            && 2 * usual >= sample.len();
        if is_collection || is_heading || self.width > Shape::MAX_SIDE {
            return 1;
        }
        // Bands that blank lines set apart belong together, as long as they fit in one grid.
        let is_peer = |row: &&Row| !self.is_foreign(row) && self.width >= 4;
        let peers = self.rows[self.paragraph..].iter().take(self.width).take_while(is_peer).count();
        let ends = self.paragraph..=self.width.min(self.paragraph + peers);
        let has_bands = self.paragraph > 1
            || self
                .rows
                .get(1)
                .is_some_and(|next| next.cells.len() == self.width && !next.is_whole)
                && self.width < 15;
        ends.rev().find(|&end| has_bands && self.ends_paragraph(end)).unwrap_or(self.paragraph)
    }

    /// Why these rows are not a grid.
    fn fault(&self, rows: &[Row]) -> ReadError {
        let counted_rows: Vec<_> =
            rows.iter().filter(|row| !row.is_void() || self.width_of(row) == self.width).collect();
        let height = counted_rows.len();
        let is_square =
            cell::is_side(height) && rows.iter().any(|row| self.width_of(row) == height);
        let width = if is_square { height } else { self.width };
        if let Some(at) = counted_rows.iter().position(|row| self.width_of(row) != width) {
            let found = cells(self.width_of(counted_rows[at]));
            let hint = match rows.iter().all(aligned::may_be_aligned) {
                true => {
                    "; where spaces are blanks, the columns must line up and each must hold a value"
                }
                false => "",
            };
            let cause = match is_square {
                true => format!(
                    "row {} has {found}; each row of a {width}x{width} puzzle has {width}{hint}",
                    at + 1
                ),
                false => format!("row {} has {found}, and most rows have {width}{hint}", at + 1),
            };
            return ReadError::at(counted_rows[at].line, cause);
        }
        let size = format!("{} of {}", counted(height as u64, "row"), cells(width));
        let cause = match Shape::with_side(width) {
            _ if height >= width
                && rows.iter().any(|row| row.is_void() || row.rule_mark().is_some())
                && cell::is_side(width) =>
            {
                format!("{size}; cannot tell which empty rows belong to the puzzle")
            }
            _ if width > height
                && !self.marks_blanks
                && rows.iter().all(|row| row.cells.last() == Some(&Cell::Empty)) =>
            {
                format!("{size}; cannot tell which empty columns belong to the puzzle")
            }
            Ok(shape) if self.declared.is_some_and(|side| side != width) => {
                format!("{size}; the declared boxes do not fit a {shape} puzzle")
            }
            Err(error) if height == width => error.to_string(),
            _ if cell::is_side(height) && (height == 9 || !cell::is_side(width)) => {
                format!("{size}; each row of a {height}x{height} puzzle has {height}")
            }
            Ok(shape) => format!("{size}; a {shape} puzzle has {width} rows"),
            Err(_) => format!("{size}; a puzzle has as many rows as columns"),
        };
        ReadError::at(rows[0].line, cause)
    }
}

fn cells(count: usize) -> String {
    counted(count as u64, "cell")
}

/// Whether a row on its own was meant as cells, and is not a number, a code or an ellipsis.
fn is_attempt(row: &Row) -> bool {
    let (count, givens) = (row.cells.len(), row.givens());
    let has_letters =
        row.cells.iter().any(|cell| matches!(cell, Cell::Letter(_)) && !cell.may_be_blank());
    let text = row.text.trim();
    // Ratings, telephone numbers and addresses have zeros as well as dots or dashes.
    let is_number = count < 15 && text.parse::<f64>().is_ok()
        || row.spacing == Spacing::Characters
            && (text.contains('0') && text.contains(['.', '-']) || text.contains(['/', ':']));
    match count {
        _ if givens == 0 => count >= 15,
        _ if row.text.contains("..") => true,
        ..9 => false,
        9..=64 if has_letters => 3 * (count - givens) >= count,
        9..30 => !is_number && 4 * (count - givens) >= count,
        _ => true,
    }
}
