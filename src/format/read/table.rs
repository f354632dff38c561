//! Finds the square of cells in some rows, among labels, margins and spacers.

use super::ReadError;
use super::cell::{self, Cell};
use super::line::Weight;
use super::row::Row;
use super::values::Draft;
use crate::board::Shape;

/// The one grid that these rows hold. `side` is what the file declares, if anything.
pub fn square(rows: &[Row], side: Option<usize>) -> Option<Result<Draft, ReadError>> {
    let table = Table::new(rows, side);
    let plain = table.fit(false, false);
    if side.is_some() && plain.is_some() {
        return plain.map(|fit| fit.draft());
    }
    if let Some(labelled) = table.fit(true, true) {
        return Some(labelled.draft());
    }
    match (table.fit(true, false).or_else(|| table.fit(false, true)), plain) {
        // Labels from 1 up that clash with nothing may as well be values, beside an empty line.
        (Some(_), Some(plain)) if plain.may_hold_labels() => Some(Err(ReadError::at(
            rows[0].line,
            "cannot tell whether 1, 2, 3... are labels or values; remove them or the empty row or column",
        ))),
        (None, Some(plain)) if plain.has_damaged_labels() => Some(Err(ReadError::at(
            rows[0].line,
            "the first row and column look like labels, but one is missing or out of order",
        ))),
        (labelled, plain) => labelled.or(plain).map(|fit| fit.draft()),
    }
}

/// Whether blanks have a mark, such as 0, so that empty fields are mostly not cells.
pub fn marks_blanks(rows: &[Row]) -> bool {
    let cells = rows.iter().filter(|row| !row.is_void()).flat_map(|row| &row.cells);
    let blanks = cells.filter(|cell| cell.may_be_blank());
    blanks.map(|cell| if *cell == Cell::Empty { -1 } else { 1 }).sum::<isize>() > 0
}

/// The cells of a row, up to its last mark if blanks have marks.
pub fn width(row: &Row, marks_blanks: bool) -> usize {
    let unused = row.cells.iter().rev().take_while(|cell| marks_blanks && **cell == Cell::Empty);
    row.cells.len() - unused.count()
}

struct Table<'a> {
    rows: Vec<&'a Row>,
    marks_blanks: bool,
    side: Option<usize>,
}

/// The rows and columns that make a square.
struct Fit<'a> {
    rows: Vec<&'a Row>,
    columns: Vec<usize>,
    /// The height of a box, if spacer rows show it.
    spaced_height: Option<usize>,
    has_dropped_rows: bool,
}

impl<'a> Table<'a> {
    fn new(rows: &'a [Row], side: Option<usize>) -> Table<'a> {
        let marks_blanks = marks_blanks(rows);
        let widest = rows.iter().filter(|row| !row.is_void()).map(|row| row.cells.len()).max();
        let may_be_cells = |row: &&Row| {
            !row.is_void() || !marks_blanks && widest.is_none_or(|widest| widest == row.cells.len())
        };
        // A Markdown table must have a head, so people leave it empty.
        let has_empty_head = matches!(rows, [head, first, rest @ ..]
            if head.is_void() && head.text.contains('|') && rows.len() > head.cells.len()
                && first.rule_above.is_some() && rest.iter().all(|row| row.rule_above.is_none()));
        let rows = rows.iter().skip(has_empty_head.into()).filter(may_be_cells).collect();
        Table { rows, marks_blanks, side }
    }

    /// The square that is left without a row of labels, a column of labels, both or neither.
    fn fit(&self, has_header: bool, has_index: bool) -> Option<Fit<'a>> {
        let (labels, rows) = if has_header { self.below_header()? } else { (0, &self.rows[..]) };
        let mut widths = rows.iter().map(|row| width(row, self.marks_blanks));
        let width = widths.next().filter(|&first| widths.all(|width| width == first))?;
        let column =
            |at: usize| rows.iter().filter(|row| !row.is_void()).map(move |row| &row.cells[at]);
        let is_empty = |at: usize| column(at).all(|cell| *cell == Cell::Empty);
        let mut span = 0..width;
        if has_index {
            let index =
                span.find(|&at| !is_empty(at)).filter(|&at| cell::are_labels(column(at)))?;
            if span.len() > 1 && column(index).eq(column(width - 1)) {
                span.end -= 1;
            }
        }
        let spare_rows: Vec<_> =
            rows.iter().map(|row| row.is_void() || row.rule_mark().is_some()).collect();
        let spare_columns: Vec<_> = span.clone().map(is_empty).collect();
        let cells: Vec<_> = span.clone().flat_map(column).cloned().collect();
        let side = self.side.or(has_header.then_some(labels)).or_else(|| {
            self.likely_side(&spare_rows, &spare_columns, cell::least_side(&cells).unwrap_or(0))
        });
        let side = side.filter(|&side| cell::is_side(side) && (!has_header || side == labels))?;

        // Stars or plus signs may draw the bars, and then look like columns of blanks.
        let between_bars = || {
            let is_drawn = |at| column(at).all(|cell| *cell == Cell::Blank);
            let kept = keep(&span.clone().map(is_drawn).collect::<Vec<_>>(), side)?;
            Some(kept).filter(|kept| side == rows.len() && side >= 9 && spacing(kept).is_some())
        };
        let kept = keep(&spare_rows, side)?;
        let columns = keep(&spare_columns, side).or_else(between_bars)?;
        Some(Fit {
            rows: kept.iter().map(|&at| rows[at]).collect(),
            columns: columns.iter().map(|at| span.start + at).collect(),
            spaced_height: spacing(&kept),
            has_dropped_rows: kept.len() < rows.len(),
        })
    }

    /// The side of the grid among these rows and columns, some of which hold nothing.
    fn likely_side(
        &self,
        spare_rows: &[bool],
        spare_columns: &[bool],
        least: usize,
    ) -> Option<usize> {
        let used = |spare: &[bool]| spare.iter().filter(|is_spare| !**is_spare).count();
        let sides = used(spare_rows).max(least.min(spare_rows.len()))
            ..=spare_rows.len().min(spare_columns.len());
        if self.marks_blanks && !spare_rows.contains(&true) {
            return Some(spare_rows.len());
        }
        // An empty row and column make a 9x9 look like an 8x8, and a margin like a 10x10.
        let is_usual = |side: &usize| match *side {
            9 | 16 | 25 => *side >= used(spare_columns) || self.marks_blanks,
            _ => false,
        };
        sides.clone().find(is_usual).or_else(|| {
            let is_short_of_usual =
                [9, 16, 25].contains(&spare_columns.len()) && !self.marks_blanks;
            let mut sides = sides.rev().filter(|&side| cell::is_side(side) && !is_short_of_usual);
            sides.find(|&side| keep(spare_rows, side).and(keep(spare_columns, side)).is_some())
        })
    }

    /// The number of column labels, and the rows between them and their repetition at the foot.
    fn below_header(&self) -> Option<(usize, &[&'a Row])> {
        let at = self.rows.iter().position(|row| !row.is_void())?;
        let header = &self.rows[at].cells;
        let labels: Vec<_> =
            header.iter().filter(|cell| !matches!(cell, Cell::Empty | Cell::Blank)).collect();
        let body = match &self.rows[at + 1..] {
            [body @ .., foot] if foot.cells == *header && body.len() >= labels.len() => body,
            body => body,
        };
        cell::are_labels(labels.iter().copied()).then_some((labels.len(), body))
    }
}

/// Which `count` of some rows or columns are the grid's, given those that hold nothing. `None` if
/// there is no way, or more than one.
fn keep(is_spare: &[bool], count: usize) -> Option<Vec<usize>> {
    let used: Vec<_> = (0..is_spare.len()).filter(|&at| !is_spare[at]).collect();
    if used.len() >= count {
        return Some(used).filter(|used| used.len() == count);
    }
    // The grid lies in one piece, or has one spacer after each box.
    let sizes = (2..=count).filter(|&size| count.is_multiple_of(size));
    let ways = sizes.flat_map(|size| {
        let length = count + count / size - 1;
        let starts = 0..(is_spare.len() + 1).saturating_sub(length);
        starts.map(move |start| (0..count).map(move |at| start + at + at / size))
    });
    let mut ways =
        ways.filter(|places| places.clone().filter(|&at| !is_spare[at]).count() == used.len());
    let first = ways.next()?;
    ways.next().is_none().then(|| first.collect())
}

/// The size of the groups, if these places come in even groups with spacers between.
fn spacing(kept: &[usize]) -> Option<usize> {
    period(kept.len(), |at| kept[at] - kept[at - 1] > 1)
}

/// The size of the groups, if there is a divider before exactly every so many of `side` places.
fn period(side: usize, is_divided: impl Fn(usize) -> bool) -> Option<usize> {
    let size = (1..side).find(|&at| is_divided(at))?;
    let is_regular = (1..side).all(|at| is_divided(at) == at.is_multiple_of(size));
    (size > 1 && side.is_multiple_of(size) && is_regular).then_some(size)
}

/// The height of a box, as rules or blank lines show it.
pub fn band_height(rows: &[&Row]) -> Option<usize> {
    let dividers: [fn(&Row) -> bool; 3] = [
        |row| row.rule_above == Some(Weight::Bold),
        |row| row.rule_above.is_some(),
        |row| row.follows_gap,
    ];
    dividers.iter().find_map(|is_divided| period(rows.len(), |at| is_divided(rows[at])))
}

impl Fit<'_> {
    fn cells(&self) -> Vec<Cell> {
        let cells = self.rows.iter().flat_map(|row| self.columns.iter().map(|&at| &row.cells[at]));
        cells.cloned().collect()
    }

    /// Whether the first row or column counts from 1 without repeating a value across from it.
    fn may_hold_labels(&self) -> bool {
        let (cells, side) = (self.cells(), self.columns.len());
        [(1, side), (side, 1)].into_iter().any(|(along, across)| {
            let edge = || (0..side).map(|at| &cells[at * along]);
            let is_unique =
                |at| (1..side).all(|step| cells[at * along + step * across] != cells[at * along]);
            cells[0] == Cell::Digit(1) && cell::are_labels(edge()) && (0..side).all(is_unique)
        })
    }

    /// Whether this is a smaller grid inside labels that do not quite count up.
    fn has_damaged_labels(&self) -> bool {
        let across = self.columns[1..].iter().map(|&at| &self.rows[0].cells[at]);
        let down = self.rows[1..].iter().map(|row| &row.cells[self.columns[0]]);
        cell::are_nearly_labels(across) && cell::are_nearly_labels(down)
    }

    fn draft(&self) -> Result<Draft, ReadError> {
        let side = self.columns.len();
        let width_in = |row: &Row| {
            period(side, |at| {
                let (before, after) = (self.columns[at - 1], self.columns[at]);
                after - before > 1 || row.bars.iter().any(|&bar| before < bar && bar <= after)
            })
        };
        let ruled = self.rows.iter().find_map(|row| Some((row, width_in(row)?)));
        if let Some((model, _)) = ruled {
            // The count is right, yet a cell has slipped into the next box.
            let has_slipped =
                |row: &&Row| row.bars.len() == model.bars.len() && row.bars != model.bars;
            if let Some(at) = self.rows.iter().position(has_slipped) {
                let cause =
                    format!("row {} has too many cells in one box and too few in another", at + 1);
                return Err(ReadError::at(self.rows[at].line, cause));
            }
        }
        let height = ruled
            .map(|(_, width)| side / width)
            .or(self.spaced_height)
            .or_else(|| band_height(&self.rows));
        let boxes = height.and_then(|height| Shape::new(height, side / height).ok());
        let mut draft =
            Draft::grid(self.cells(), self.rows.iter().map(|row| row.line).collect(), boxes);
        let inner = self.rows[1..side - 1].iter().find(|row| row.is_void());
        if let Some(row) = inner.filter(|_| self.has_dropped_rows) {
            let line = row.line;
            draft.warnings.push(format!("line {line} is read as an empty row of the puzzle, and other empty rows are left out"));
        }
        Ok(draft)
    }
}
