//! Picks out the parts of a JSON value or array literal that hold puzzles, as lines of text.

use super::ReadError;
use super::cell::{self, Cell};
use super::heading::{Heading, tidy_title};
use super::literal::{Item, Value, ends_unclosed};
use super::source::Piece;

/// Keys that name the puzzle of a record, best first. Of those present, only the best is read.
const PUZZLE_KEYS: [&str; 16] = [
    "puzzle", "puzzles", "quiz", "quizzes", "givens", "clues", "question", "problem", "mission",
    "initial", "unsolved", "sudoku", "board", "grid", "cells", "data",
];

/// The shortest string that can be a puzzle.
const SHORTEST: usize = 16;

pub fn pieces(document: Item) -> Vec<Piece> {
    // Programs print a grid as one array a line, so a lone array joins the lines around it.
    if let Value::Cells(cells) = document.value {
        return vec![Piece::Line(document.line, cells.into())];
    }
    let mut pieces = Vec::new();
    walk(document, &Heading::default(), false, &mut pieces);
    pieces
}

/// With `is_promised`, it is an error if the item holds no puzzle.
fn walk(item: Item, heading: &Heading, is_promised: bool, out: &mut Vec<Piece>) {
    match item.value {
        Value::Unclosed(bracket) => {
            let cause = format!("the {bracket} that opens here is never closed");
            out.push(Piece::Fault(ReadError::at(item.line, cause)));
        }
        Value::Group(items) if items.iter().any(|item| item.key.is_some()) => {
            record(items, heading, out);
        }
        Value::Group(items) => list(item.line, items, heading, is_promised, out),
        _ => list(item.line, vec![item], heading, is_promised, out),
    }
}

/// Flat arrays and strings that follow each other are the rows of a grid, or one puzzle each.
fn list(line: usize, items: Vec<Item>, heading: &Heading, is_promised: bool, out: &mut Vec<Piece>) {
    let is_flat = |item: &Item| matches!(item.value, Value::Cells(_) | Value::Scalar(_));
    let promise = (is_promised && items.iter().all(is_flat)).then_some(line);
    let mut is_open = false;
    for item in items {
        // What `new int[]` leaves behind.
        if matches!(&item.value, Value::Group(inner) if inner.is_empty()) {
            continue;
        }
        let item = Item { value: as_row(item.value), ..item };
        if is_open != is_flat(&item) {
            is_open = !is_open;
            out.push(if is_open { Piece::Begin(heading.clone().into()) } else { Piece::End(None) });
        }
        match item.value {
            Value::Cells(cells) => out.push(Piece::Line(item.line, cells.into())),
            Value::Scalar(word) if &*word == "new" => {}
            Value::Scalar(text) => {
                out.extend(text.split('\n').map(|part| Piece::Line(item.line, part.into())));
            }
            _ => walk(item, heading, false, out),
        }
    }
    if is_open {
        out.push(Piece::End(promise));
    } else if promise.is_some() {
        out.extend([Piece::Begin(heading.clone().into()), Piece::End(promise)]);
    }
}

/// The row that a group stands for: a data frame's record, with a key for each column, or an array
/// too short to be taken for cells, so that the error can name it.
fn as_row(value: Value) -> Value {
    let Value::Group(items) = &value else { return value };
    let is_record = has_counting_keys(items);
    let cells = items.iter().map(|item| match &item.value {
        Value::Scalar(word) if is_record || word.len() <= 2 && item.key.is_none() => {
            Some(Cell::parse(word))
        }
        _ => None,
    });
    match cells.collect::<Option<Vec<_>>>() {
        Some(cells) => Value::Cells(cell::spell(&cells).into()),
        None => value,
    }
}

fn has_counting_keys(items: &[Item]) -> bool {
    let keys = items.iter().map(|item| item.key.as_deref().map(Cell::parse));
    keys.collect::<Option<Vec<_>>>().is_some_and(|keys| cell::are_labels(&keys))
}

fn record(mut items: Vec<Item>, outer: &Heading, out: &mut Vec<Piece>) {
    let mut heading = Heading { is_separate: true, ..outer.clone() };
    for item in &items {
        match (key_of(item).as_str(), &item.value) {
            ("title" | "name", Value::Scalar(title)) => heading.title = tidy_title(title),
            (key, Value::Scalar(value)) => _ = heading.declared.set(key, value),
            _ => {}
        }
    }
    // A record that is cut short may have lost its rules, so only collections are read from it.
    if ends_unclosed(&items) {
        return items.pop().into_iter().for_each(|last| walk(last, &heading, false, out));
    }
    let has_key = |key: &str| items.iter().any(|item| key_of(item) == key);
    if (has_key("nrow") || has_key("ncol")) && !has_key("byrow") {
        let cause = "R fills this matrix by columns; add byrow = TRUE if these are rows";
        return out.push(Piece::Fault(ReadError::at(items[0].line, cause)));
    }
    // Keys that only count may as well be columns, as in a data frame.
    if has_counting_keys(&items) && items.iter().all(|item| key_of(item).starts_with('r')) {
        return list(items[0].line, items, &heading, false, out);
    }
    let is_large =
        |item: &Item| !matches!(&item.value, Value::Scalar(text) if text.len() < SHORTEST);
    let rank = |item: &Item| {
        let key = key_of(item);
        PUZZLE_KEYS.iter().position(|name| *name == key)
    };
    items.retain(|item| !is_remark(&key_of(item)));
    if items.iter().any(is_large) {
        items.retain(is_large);
    }
    let best = items.iter().filter_map(rank).min();
    for item in items.into_iter().filter(|item| rank(item) == best) {
        if is_large(&item) || best == Some(0) {
            let name = item.key.as_deref().filter(|_| best.is_none()).and_then(tidy_title);
            let heading = Heading { title: heading.title.clone().or(name), ..heading.clone() };
            walk(item, &heading, best == Some(0), out);
        }
    }
}

fn key_of(item: &Item) -> String {
    item.key.as_deref().unwrap_or_default().trim().to_ascii_lowercase()
}

/// Whether a key names something that may look like a puzzle and is not one.
fn is_remark(key: &str) -> bool {
    ["solution", "solved", "answer", "title", "name", "comment", "description"]
        .iter()
        .any(|start| key.starts_with(start))
}
