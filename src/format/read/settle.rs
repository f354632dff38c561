//! Settles what a row cannot show alone, by the rows near it.

use super::cell::{self, Cell};
use super::line::Weight;
use super::row::{Row, Spacing};

pub fn settle(rows: &mut Vec<Row>) {
    restore_edges(rows);
    drop_record_numbers(rows);
    drop_rules(rows);
}

fn near(rows: &[Row], at: usize) -> impl Iterator<Item = &Row> {
    rows[at.saturating_sub(16)..rows.len().min(at + 16)].iter()
}

/// In `|2|6|`, the outer bars are a frame, unless other rows show that they end empty fields.
fn restore_edges(rows: &mut [Row]) {
    for at in 0..rows.len() {
        let is_wider = |other: &Row| {
            other.spacing == Spacing::Fields
                && other.text.contains('|')
                && !other.is_framed()
                && other.cells.len() == rows[at].cells.len() + 2
        };
        if rows[at].is_framed() && near(rows, at).any(is_wider) {
            rows[at].cells.insert(0, Cell::Empty);
            rows[at].cells.push(Cell::Empty);
        }
    }
}

/// A table with a puzzle to a row and a cell to a field may number its rows and its columns.
fn drop_record_numbers(rows: &mut Vec<Row>) {
    let is_head = |row: &Row| {
        row.cells.len().checked_sub(81).is_some_and(|corner| cell::are_labels(&row.cells[corner..]))
    };
    if rows.first().is_some_and(is_head) {
        rows.remove(0);
    }
    let number = |row: &Row| {
        let is_one_over = row.spacing == Spacing::Fields && row.cells.len() == 82;
        row.cells.first().filter(|_| is_one_over)?.to_string().parse::<u64>().ok()
    };
    let numbers: Vec<_> = rows.iter().map(number).collect();
    for (at, pair) in numbers.windows(2).enumerate() {
        if matches!(*pair, [Some(number), Some(next)] if number.checked_add(1) == Some(next)) {
            for row in rows[at..at + 2].iter_mut().filter(|row| row.cells.len() == 82) {
                row.cells.remove(0);
                row.is_whole = cell::is_whole(&row.cells);
            }
        }
    }
}

/// A row of dashes or stars is a rule, unless the others write their blanks that way.
fn drop_rules(rows: &mut Vec<Row>) {
    let is_rule = |at: usize| {
        let is_peer =
            |other: &&Row| other.cells.len() == rows[at].cells.len() && other.givens() > 0;
        let is_unused = |mark| !near(rows, at).filter(is_peer).any(|peer| peer.text.contains(mark));
        rows[at].rule_mark().is_some_and(is_unused)
    };
    let rules: Vec<_> = (0..rows.len()).map(is_rule).collect();
    for at in (1..rows.len()).filter(|&at| rules[at - 1]) {
        if let [rule, below] = &mut rows[at - 1..=at] {
            below.rule_above = below.rule_above.or(Some(Weight::Light));
            below.inherit(rule);
        }
    }
    let mut rules = rules.into_iter();
    rows.retain(|_| rules.next() == Some(false));
}
