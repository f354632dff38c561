//! The fast path, for the lines that large collections are made of. It takes only lines that the
//! general stages would read the same way.

use super::{Entry, Symbols};
use crate::board::{Grid, Puzzle, Shape};

/// The puzzle on a line that starts with 81 digits and blanks, and has at most numbers and a
/// solution after them.
pub fn entry(line: usize, text: &str) -> Option<Entry> {
    let (cells, rest) = text.as_bytes().split_first_chunk::<81>()?;
    if !is_made_of(cells, b'.') && !is_made_of(cells, b'0') {
        return None;
    }
    if !rest.is_empty() && (is_full(cells) || !is_only_data(rest)) {
        return None;
    }
    let values = cells.iter().map(|byte| byte.saturating_sub(b'0')).collect();
    Some(Entry {
        puzzle: Puzzle::new(Grid::trusted(Shape::CLASSIC, values)),
        symbols: Symbols::Numbers,
        title: None,
        line,
        notes: Vec::new(),
        warnings: Vec::new(),
        suggested_shape: None,
    })
}

fn is_made_of(cells: &[u8], blank: u8) -> bool {
    // A fold has no early exit, so it compiles to vector instructions.
    cells.iter().fold(true, |all, &byte| all & (matches!(byte, b'1'..=b'9') | (byte == blank)))
}

fn is_full(cells: &[u8]) -> bool {
    is_made_of(cells, b'1')
}

/// Whether the rest of a line is fields with no title and no second puzzle.
fn is_only_data(rest: &[u8]) -> bool {
    let mut fields = rest.split(|byte| matches!(byte, b' ' | b'\t' | b',' | b';' | b':'));
    let is_data = |field: &[u8]| match field.len() {
        ..16 => field.iter().all(|&byte| byte.is_ascii_digit() || byte == b'.'),
        81 => is_full(field),
        _ => false,
    };
    fields.next().is_some_and(<[u8]>::is_empty) && fields.all(is_data)
}
