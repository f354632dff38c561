//! Reads grids whose blanks are only spaces, by the columns in which their values stand.

use std::ops::Range;

use super::cell::{self, Cell};
use super::row::{BARS, Row};
use super::table;
use super::values::Draft;
use crate::board::Shape;

/// A value, and the columns of text that it covers.
struct Mark {
    row: usize,
    span: Range<isize>,
    cell: Cell,
}

/// Whether spaces could be this row's blanks. In a row that marks its blanks, a gap is a mistake.
pub fn may_be_aligned(row: &Row) -> bool {
    let is_value = |word: &str| {
        word.bytes().all(|byte| byte.is_ascii_alphanumeric())
            && !word.starts_with('0')
            && !word.contains("00")
            && !word.contains(['x', 'X'])
    };
    let words = || row.text.split(|c| c == ' ' || BARS.contains(&c));
    *row.may_be_aligned.get_or_init(|| row.text.len() < 1000 && words().all(is_value))
}

/// A 9x9 on one line of 81 characters.
pub fn one_line(row: &Row) -> Option<Draft> {
    let is_line = row.text.len() == 81
        && row.text.bytes().all(|byte| matches!(byte, b' ' | b'1'..=b'9'))
        && row.text.trim().contains("  ")
        && row.text.split(' ').any(|word| word.len() > 1)
        && row.text.split_whitespace().count() > 2;
    is_line.then(|| {
        let cells =
            row.text.chars().map(|c| if c == ' ' { Cell::Blank } else { Cell::from_char(c) });
        Draft::line(cells.collect(), row.line)
    })
}

/// The grid of these rows, if every value has exactly one column that it can belong to.
pub fn square(rows: &[Row]) -> Option<Draft> {
    let rows = match rows {
        [header, body @ ..] if !header.text.contains(BARS) && body.first()?.text.contains(BARS) => {
            cell::are_labels(&header.cells).then_some(body)?
        }
        _ => rows,
    };
    let height = table::band_height(&rows.iter().collect::<Vec<_>>());
    let written: Vec<_> = rows.iter().map(|row| (row.line, &*row.text)).collect();
    // Blank lines that do not part even bands stand for rows, or hide some.
    let is_uneven = height.is_none()
        && rows.iter().skip(1).any(|row| row.follows_gap && !row.text.contains(BARS));
    read(&written, height).filter(|_| !is_uneven).or_else(|| {
        // With no ruling, an empty row is an empty line. Two of those would rather part the bands.
        let lines = rows.first()?.line..rows.last()?.line + 1;
        let is_bare = |row: &Row| row.rule_above.is_none() && !row.text.contains(BARS);
        let text = |line| written.iter().find(|row| row.0 == line).map_or("", |row| row.1);
        let is_spaced = lines.len() == rows.len() + 1 && lines.len() >= 9 && height.is_none();
        (is_spaced && rows.iter().all(is_bare))
            .then(|| read(&lines.map(|line| (line, text(line))).collect::<Vec<_>>(), None))?
    })
}

fn read(rows: &[(usize, &str)], band_height: Option<usize>) -> Option<Draft> {
    let side = Some(rows.len()).filter(|&side| cell::is_side(side))?;
    let bars = bar_columns(rows[0].1);
    // Without bars, a 9x9 that starts with empty rows looks like an 8x8, or like two bands of a 6x6.
    let is_usual = [4, 6, 9, 12, 16, 25].contains(&side) && (side, band_height) != (6, Some(3));
    if bars.is_empty() && !is_usual {
        return None;
    }
    if rows.iter().any(|(_, text)| bar_columns(text) != bars) {
        return None;
    }
    let has_letters = rows.iter().any(|(_, text)| text.contains(|c: char| c.is_ascii_alphabetic()));
    let marks = rows
        .iter()
        .enumerate()
        .flat_map(|(row, (_, text))| marks(row, text, side > 9 && !has_letters));
    let stacks = stacks(marks.collect(), &bars, side);
    let width = Some(side / stacks.len().max(1)).filter(|width| width * stacks.len() == side)?;
    let shared = shared_columns(&stacks, &bars);
    let mut cells = vec![Cell::Empty; side * side];
    for (place, (origin, marks)) in stacks.iter().enumerate() {
        let own = columns(marks.iter().map(|mark| mark.span.clone()));
        let columns = match bars.is_empty() {
            _ if own.len() == width || width == 1 && own.is_empty() => own,
            true => evenly_spaced(&own, rows)?,
            false if shared.len() == width => {
                shared.iter().map(|span| span.start + origin..span.end + origin).collect()
            }
            false => return None,
        };
        for mark in marks {
            let column = columns.iter().position(|span| span.contains(&(mark.span.end - 1)))?;
            let cell = &mut cells[mark.row * side + place * width + column];
            if std::mem::replace(cell, mark.cell.clone()) != Cell::Empty {
                return None;
            }
        }
    }
    // Rows that only end early have lost their spaces, or their last cells.
    let has_gap = |part: &[Cell]| {
        part.windows(2).any(|pair| pair[0] == Cell::Empty && pair[1] != Cell::Empty)
    };
    let height = if (2..side).contains(&width) { Some(side / width) } else { band_height };
    let boxes = height.and_then(|height| Shape::new(height, side / height).ok());
    (cells.chunks(width).any(has_gap) && cell::is_whole(&cells))
        .then(|| Draft::grid(cells, rows.iter().map(|row| row.0).collect(), boxes))
}

fn bar_columns(text: &str) -> Vec<isize> {
    (0..).zip(text.chars()).filter(|(_, c)| BARS.contains(c)).map(|(at, _)| at).collect()
}

fn marks(row: usize, text: &str, has_numbers: bool) -> Vec<Mark> {
    let mut words: Vec<(Range<isize>, String)> = Vec::new();
    for (at, c) in (0..).zip(text.chars()).filter(|(_, c)| c.is_ascii_alphanumeric()) {
        match words.last_mut() {
            Some((span, word)) if has_numbers && span.end == at => {
                span.end += 1;
                word.push(c);
            }
            _ => words.push((at..at + 1, c.into())),
        }
    }
    words.into_iter().map(|(span, word)| Mark { row, span, cell: Cell::parse(&word) }).collect()
}

/// The marks between each pair of bars, with the column of the bar on their left. What lies outside
/// the outer bars is left out if it is nothing or the labels of rows.
fn stacks(marks: Vec<Mark>, bars: &[isize], side: usize) -> Vec<(isize, Vec<Mark>)> {
    let first = match bars {
        [first, second, ..] => 2 * first - second,
        _ => -2,
    };
    let mut stacks: Vec<_> =
        [first].iter().chain(bars).map(|&origin| (origin, Vec::new())).collect();
    for mark in marks {
        stacks[bars.partition_point(|&bar| bar < mark.span.start)].1.push(mark);
    }
    let is_margin = |(_, marks): &(isize, Vec<Mark>)| {
        marks.is_empty()
            || marks.len() == side && cell::are_labels(marks.iter().map(|mark| &mark.cell))
    };
    if bars.len() > 1 {
        stacks.pop_if(|last| is_margin(last));
        if is_margin(&stacks[0]) {
            stacks.remove(0);
        }
    }
    stacks
}

/// Where values stand in any box, counted from its bar: one box shows another's empty column.
fn shared_columns(stacks: &[(isize, Vec<Mark>)], bars: &[isize]) -> Vec<Range<isize>> {
    let is_even = bars.windows(3).all(|bars| bars[1] - bars[0] == bars[2] - bars[1]);
    let spans = stacks.iter().filter(|_| is_even).flat_map(|(origin, marks)| {
        marks.iter().map(move |mark| mark.span.start - origin..mark.span.end - origin)
    });
    columns(spans)
}

/// The spans from left to right, with those that overlap made one.
fn columns(spans: impl Iterator<Item = Range<isize>>) -> Vec<Range<isize>> {
    let mut columns: Vec<_> = spans.collect();
    columns.sort_unstable_by_key(|span| span.start);
    columns.dedup_by(|next, column| {
        let overlaps = next.start < column.end;
        if overlaps {
            column.end = column.end.max(next.end);
        }
        overlaps
    });
    columns
}

/// All columns at one pitch, if the used ones reach both edges or the lines keep their full length.
fn evenly_spaced(used: &[Range<isize>], rows: &[(usize, &str)]) -> Option<Vec<Range<isize>>> {
    let side = rows.len() as isize;
    let pitch = used.windows(2).map(|pair| pair[1].end - pair[0].end).min()?;
    let (first, last) = (used.first()?.end - 1, used.last()?.end - 1);
    let is_full_length = |(_, text): &(usize, &str)| text.len() as isize == pitch * (side - 1) + 1;
    let start = match last - first == pitch * (side - 1) {
        true => first,
        false => rows.iter().all(is_full_length).then_some(0)?,
    };
    Some((0..side).map(|at| start + at * pitch).map(|at| at..at + 1).collect())
}
