//! Takes lines one at a time, and gathers them into puzzles.

use std::mem::take;

use super::block::{self, Cut};
use super::cell::{self, Cell};
use super::heading::{Heading, Preamble};
use super::line::{self, Line, Weight};
use super::row::{Row, Spacing};
use super::sequel::{Form, Queue};
use super::settle::settle;
use super::values::{self, Draft};
use super::{Entry, ReadError, plain};
use crate::board::Shape;

/// Rows are held until a line of another kind ends them, but never more than this many, nor
/// more than this many bytes of them.
const HELD_ROWS: usize = 4 * block::SPAN;
const HELD_BYTES: usize = 1 << 20;

pub fn no_puzzle() -> ReadError {
    ReadError::new("there is no puzzle in the text")
}

#[derive(Default)]
pub struct Finder {
    preamble: Preamble,
    /// The heading of the part of a document that the lines come from.
    scope: Heading,
    /// The number of results when that part began.
    count_at_begin: usize,
    rows: Vec<Row>,
    held_bytes: usize,
    follows_gap: bool,
    rule_above: Option<Weight>,
    /// The last numbers that stood alone on their lines: a header may give the box size that way.
    header: Vec<usize>,
    /// Whether the head of a table has named a column of puzzles and one of solutions.
    expects_pairs: bool,
    /// The best explanation so far, should the input hold no puzzle at all.
    near_miss: Option<ReadError>,
    queue: Queue,
}

impl Finder {
    /// The next result that no later line can change.
    pub fn take(&mut self) -> Option<Result<Entry, ReadError>> {
        self.queue.pop()
    }

    /// Takes the line if the fast path can read it, and says whether it did.
    pub fn push_plain(&mut self, number: usize, line: &str) -> bool {
        let Some(mut entry) = plain::entry(number, line) else { return false };
        self.flush();
        let heading = self.preamble.take().0.or(self.scope.clone());
        if heading.declared != Default::default() {
            self.emit(Draft::line(Row::packed(&line[..81]).cells, number), heading);
        } else {
            entry.title = heading.title;
            self.queue.push(entry, Form::Line, heading.is_separate);
        }
        true
    }

    pub fn push(&mut self, number: usize, line: &str) {
        if self.push_plain(number, line) {
            return;
        }
        let is_cut_off = |row: &Row| {
            row.spacing == Spacing::Characters && row.cells.len() >= 20 && !row.is_whole
        };
        match line::classify(line, !self.follows_gap && self.rows.last().is_some_and(is_cut_off)) {
            Line::Blank => {
                self.preamble.blank_line();
                self.follows_gap = true;
            }
            Line::Rule(weight) => self.rule_above = self.rule_above.max(Some(weight)),
            Line::Comment(text) => {
                self.preamble.comment(&text);
                self.follows_gap = true;
            }
            Line::Text(text) => {
                self.flush();
                self.preamble.text(&text);
                self.expects_pairs = names_pair(&text);
            }
            Line::Row(row) => self.hold(Row { line: number, ..*row }),
            Line::Puzzles(puzzles, label) => self.emit_line(number, puzzles, label),
            Line::Other(what) => {
                self.flush();
                self.queue.warn(format!("line {number} is left out: it is {what}"));
                self.near_miss = Some(ReadError::at(number, format!("{what}, is not a puzzle")));
            }
            Line::Broken(cause) => self.fail(ReadError::at(number, cause)),
        }
    }

    /// Starts a part of a document, which is cut off from the lines before it.
    pub fn begin(&mut self, heading: Heading) {
        self.flush();
        (self.scope, self.count_at_begin, self.near_miss) = (heading, self.queue.count(), None);
    }

    /// Ends that part. `promise` is its line, if it has to hold a puzzle.
    pub fn end(&mut self, promise: Option<usize>) {
        self.flush();
        (self.scope, self.preamble) = Default::default();
        if let Some(line) = promise.filter(|_| self.queue.count() == self.count_at_begin) {
            let error = self.near_miss.take();
            self.fail(error.unwrap_or_else(|| ReadError::at(line, "this entry holds no puzzle")));
        }
    }

    pub fn fail(&mut self, error: ReadError) {
        self.flush();
        self.preamble = Preamble::default();
        self.queue.fail(error);
    }

    /// Ends the input.
    pub fn finish(&mut self) {
        self.flush();
        if self.queue.count() == 0 {
            self.queue.fail(self.near_miss.take().unwrap_or_else(no_puzzle));
        }
        self.queue.release();
    }

    fn hold(&mut self, mut row: Row) {
        let (heading, caption) = self.preamble.take();
        (row.heading, row.caption) = (row.heading.or(heading).or(self.scope.clone()), caption);
        (row.follows_gap, row.rule_above) = (take(&mut self.follows_gap), self.rule_above.take());
        self.held_bytes += row.text.len();
        self.rows.push(row);
        if self.held_bytes > HELD_BYTES
            && self.rows.last().is_some_and(|row| row.text.len() > HELD_BYTES / block::SPAN)
        {
            self.flush();
        } else if self.rows.len() >= HELD_ROWS {
            self.cut_rows(block::SPAN);
        }
    }

    #[inline]
    fn flush(&mut self) {
        if !self.rows.is_empty() {
            self.cut_rows(0);
        }
    }

    /// Explains the held rows, until no more than `spare` are left as context for those to come.
    fn cut_rows(&mut self, spare: usize) {
        let mut rows = take(&mut self.rows);
        settle(&mut rows);
        let mut start = 0;
        while rows.len() - start > spare {
            let (count, cut) = block::cut(&rows[start..], spare > 0);
            let (done, later) = rows[start..].split_at_mut(count);
            let is_void = done.iter().all(Row::is_void);
            let first = &mut done[0];
            match cut {
                // The empty rows at the end of a sheet may happen to make a square.
                Cut::Puzzle(_) if is_void && self.queue.count() > 0 => {}
                Cut::Puzzle(draft) => {
                    let caption = first.caption.take().filter(|_| draft.form == Form::Grid);
                    let heading = take(&mut first.heading)
                        .or(Heading { title: caption, ..Heading::default() });
                    self.emit(draft, heading);
                }
                Cut::Broken(error) => self.queue.fail(error),
                Cut::Stray => self.pass_over(first, later.first_mut()),
            }
            start += count;
        }
        rows.drain(..start);
        self.held_bytes = rows.iter().map(|row| row.text.len()).sum();
        self.rows = rows;
        self.header.clear();
    }

    fn pass_over(&mut self, stray: &mut Row, next: Option<&mut Row>) {
        self.header.extend(
            stray.text.split([' ', '\t', ',', 'x']).filter_map(|word| word.parse::<usize>().ok()),
        );
        self.header.drain(..self.header.len().saturating_sub(2));
        if self.near_miss.is_none() && stray.givens() > 0 {
            self.near_miss = Some(ReadError::at(stray.line, cell::miscount(&stray.cells)));
        }
        next.into_iter().for_each(|next| next.inherit(stray));
    }

    /// Puts out the puzzles of one line. A full grid beside a puzzle is its solution.
    fn emit_line(&mut self, number: usize, mut puzzles: Vec<Vec<Cell>>, label: Heading) {
        self.flush();
        let heading = self.preamble.take().0.or(label).or(self.scope.clone());
        // In 0-F a full grid has zeros, and in A-Y it has an X, one to a row.
        let is_full = |cells: &Vec<Cell>| {
            let spare = if cells.len() > 81 { cells.len().isqrt() } else { 0 };
            !cells.contains(&Cell::Blank)
                && cells.iter().filter(|cell| cell.may_be_blank()).count() <= spare
        };
        if !puzzles.iter().all(is_full) {
            puzzles.retain(|cells| !is_full(cells));
        } else if self.expects_pairs && puzzles.len() == 1 {
            return self
                .fail(ReadError::at(number, "there is a solution, but no puzzle beside it"));
        }
        puzzles.dedup();
        for cells in puzzles {
            self.emit(Draft::line(cells, number), heading.clone());
        }
    }

    fn emit(&mut self, mut draft: Draft, heading: Heading) {
        if let [height, width] = take(&mut self.header)[..] {
            let fitting = Shape::new(height, width).ok();
            draft.boxes =
                fitting.filter(|boxes| boxes.cell_count() == draft.cells.len()).or(draft.boxes);
        }
        let (form, is_separate) = (draft.form, heading.is_separate);
        match values::read(draft, heading) {
            Ok(entry) => self.queue.push(entry, form, is_separate),
            Err(error) => self.queue.fail(error),
        }
    }
}

fn names_pair(head: &str) -> bool {
    let head = head.to_ascii_lowercase();
    let names = |start: &str| {
        head.split([',', ';', '\t']).any(|name| name.trim_matches([' ', '"']).starts_with(start))
    };
    names("solution") && (names("puzzle") || names("quiz"))
}
