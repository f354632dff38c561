//! Parses JSON, and the arrays of other languages, with one forgiving grammar: items in any kind of
//! bracket, apart by commas, semicolons or spaces, each perhaps with a key before `:` or `=`.

use std::borrow::Cow;
use std::io::BufRead;

use super::cell::{self, Cell};
use super::decode::Text;
use super::{ReadError, limits, line};
use crate::words::grouped;

const OPENERS: [char; 3] = ['[', '{', '('];
const CLOSERS: [char; 3] = [']', '}', ')'];
const QUOTES: [char; 7] = ['"', '\'', '`', '“', '”', '‘', '’'];

pub struct Item {
    pub key: Option<Box<str>>,
    pub line: usize,
    pub value: Value,
}

pub enum Value {
    /// A string, a number or any other word.
    Scalar(Cow<'static, str>),
    /// A flat array of cells, between commas.
    Cells(Box<str>),
    Group(Vec<Item>),
    /// Stands where this bracket should have been closed.
    Unclosed(char),
}

/// Where an array or an object starts on this line, as opposed to a remark in brackets.
pub fn start(line: &str) -> Option<usize> {
    line.match_indices(OPENERS).map(|(at, _)| at).find(|&at| {
        let inside = &line[at + 1..];
        let inside = inside[..inside.floor_char_boundary(200)].trim_start();
        let (content, is_closed) =
            inside.split_once(CLOSERS).map_or((inside, false), |(content, _)| (content, true));
        let is_parenthesis = line[at..].starts_with('(');
        let is_bare = inside.is_empty() || inside.starts_with(['#', '/']) && !is_closed;
        let has_key = line[at..].starts_with('{') && content.contains(':');
        let words = content.split(|c: char| c.is_whitespace() || ",;(".contains(c));
        let words = words.filter(|word| !word.is_empty() && !word.starts_with(char::is_lowercase));
        let cells: Vec<_> = words.take(8).map(Cell::parse).collect();
        let nested = inside.trim_start_matches(|c: char| c.is_alphabetic() || "!.".contains(c));
        let is_call = line[..at].ends_with(char::is_alphabetic);
        has_key
            || is_call && inside.is_empty()
            || cell::are_cells(&cells)
            || !is_parenthesis
                && (is_bare
                    || inside.starts_with(QUOTES)
                    || inside.starts_with(OPENERS)
                    || nested.starts_with(OPENERS) && nested.len() < inside.len()
                    || content.matches(',').count() >= 3 && !content.contains(' '))
    })
}

/// Reads from an opening bracket to its end. An error means that a limit was passed.
pub fn parse<R: BufRead>(text: &mut Text<R>) -> Result<Item, ReadError> {
    let mut parser = Parser { text, bytes: 0, parts: 0, is_cut_short: false };
    let line = parser.text.line_number();
    let opener = parser.next()?.unwrap_or('[');
    Ok(Item { key: None, line, value: parser.group(opener, 1)? })
}

struct Parser<'a, R> {
    text: &'a mut Text<R>,
    bytes: usize,
    parts: usize,
    /// Whether the input, or a line of JSON Lines, has ended with brackets still open.
    is_cut_short: bool,
}

/// The items of a bracket that is still open.
#[derive(Default)]
struct Open {
    items: Vec<Item>,
    /// The key of the item to come.
    key: Option<Box<str>>,
    /// The number of items before each semicolon and line break.
    breaks: Vec<usize>,
    /// Whether an item has come since the last comma.
    has_item: bool,
}

impl Open {
    fn push(&mut self, line: usize, value: Value) {
        self.items.push(Item { key: self.key.take(), line, value });
        self.has_item = true;
    }

    fn mark_break(&mut self) {
        if self.breaks.last().unwrap_or(&0) != &self.items.len() {
            self.breaks.push(self.items.len());
        }
    }

    fn make_key(&mut self) {
        let is_scalar = |item: &mut Item| matches!(item.value, Value::Scalar(_));
        if let Some(Item { value: Value::Scalar(key), .. }) = self.items.pop_if(is_scalar) {
            self.key = Some(key.into());
        }
    }

    /// Whether an object cannot come next, so that one which does starts the next record.
    fn is_amid_record(&self) -> bool {
        let last = self.items.last();
        self.key.is_none()
            && last.is_some_and(|last| last.key.is_some() || matches!(last.value, Value::Scalar(_)))
    }

    /// The items, made compact if they are cells. Cells laid out as a square keep their rows, so
    /// that a short row cannot borrow from a long one.
    fn close(mut self) -> Value {
        let words = self.items.iter().map(|item| match (&item.key, &item.value) {
            (None, Value::Scalar(word)) => Some(Cell::parse(&line::fold(word))),
            _ => None,
        });
        let cells = words.collect::<Option<Vec<_>>>().unwrap_or_default();
        if !cell::are_cells(&cells) {
            self.items.shrink_to_fit();
            return Value::Group(self.items);
        }
        self.mark_break();
        let starts = [0].into_iter().chain(self.breaks.iter().copied());
        let rows: Vec<_> = starts.zip(&self.breaks).map(|(start, &end)| start..end).collect();
        if 2 * rows.iter().filter(|row| row.len() == rows.len()).count() <= rows.len() {
            return Value::Cells(cell::spell(&cells).into());
        }
        let item = |row: std::ops::Range<usize>| {
            let line = self.items[row.start].line;
            Item { key: None, line, value: Value::Cells(cell::spell(&cells[row]).into()) }
        };
        Value::Group(rows.into_iter().map(item).collect())
    }
}

impl<R: BufRead> Parser<'_, R> {
    fn refuse(&self, cause: String) -> ReadError {
        ReadError::at(self.text.line_number(), cause)
    }

    fn next(&mut self) -> Result<Option<char>, ReadError> {
        let c = self.text.next_char();
        self.bytes += c.map_or(0, char::len_utf8);
        if self.bytes > limits::DOCUMENT_BYTES {
            return Err(
                self.refuse(limits::too_long("the array or object", limits::DOCUMENT_BYTES))
            );
        }
        Ok(c)
    }

    fn next_if(&mut self, wanted: impl Fn(char) -> bool) -> Result<Option<char>, ReadError> {
        if self.text.peek_char().is_some_and(wanted) { self.next() } else { Ok(None) }
    }

    fn group(&mut self, opener: char, depth: usize) -> Result<Value, ReadError> {
        if depth > limits::NESTING {
            return Err(self.refuse(limits::too_deep()));
        }
        let (first_line, parts_before) = (self.text.line_number(), self.parts);
        let mut open = Open::default();
        while !self.is_cut_short {
            let (line, count) = (self.text.line_number(), open.items.len());
            match self.next()? {
                None => self.is_cut_short = true,
                Some(c) if CLOSERS.contains(&c) => {
                    let value = open.close();
                    if let Value::Cells(_) = value {
                        self.parts = parts_before;
                    }
                    return Ok(value);
                }
                Some(c) => self.take(c, line, &mut open, depth)?,
            }
            self.parts += open.items.len().saturating_sub(count);
            self.parts -= count.saturating_sub(open.items.len());
            if self.parts > limits::DOCUMENT_PARTS {
                let limit = grouped(limits::DOCUMENT_PARTS as u64);
                let cause = format!("more items than the limit of {limit}; reading stops here");
                return Err(self.refuse(cause));
            }
        }
        // Whole arrays and objects before the cut are still good. Loose cells may be too few.
        open.items.retain(|item| !matches!(&item.value, Value::Scalar(word) if word.len() < 81));
        if !ends_unclosed(&open.items) {
            open.push(first_line, Value::Unclosed(opener));
        }
        Ok(Value::Group(open.items))
    }

    /// Acts on a character inside a bracket.
    fn take(
        &mut self,
        c: char,
        line: usize,
        open: &mut Open,
        depth: usize,
    ) -> Result<(), ReadError> {
        match c {
            '\n' => {
                open.mark_break();
                self.is_cut_short = self.text.peek_char() == Some('{') && open.is_amid_record();
            }
            ';' => open.mark_break(),
            ',' | '，' => {
                // Two commas in a row leave a blank.
                if !open.has_item {
                    open.push(line, Value::Scalar("".into()));
                }
                open.has_item = false;
            }
            ':' | '=' => open.make_key(),
            '#' => while self.next_if(|c| c != '\n')?.is_some() {},
            '/' if self.text.peek_char() == Some('/') => return self.take('#', line, open, depth),
            '/' if self.next_if(|c| c == '*')?.is_some() => {
                while self.next()?.is_some_and(|c| c != '*' || self.text.peek_char() != Some('/')) {
                }
                self.next()?;
            }
            _ if c.is_whitespace() => {}
            _ if OPENERS.contains(&c) => open.push(line, self.group(c, depth + 1)?),
            _ if QUOTES.contains(&c) => open.push(line, self.string(c)?),
            _ => open.push(line, self.word(c, depth)?),
        }
        Ok(())
    }

    /// A bare word. In `int64(5)` and `vec![...]` it stands for what its brackets hold.
    fn word(&mut self, first: char, depth: usize) -> Result<Value, ReadError> {
        let mut word = String::from(first);
        let is_part = |c: char| !c.is_whitespace() && !",，;:=[]{}()\"".contains(c);
        while let Some(c) = self.next_if(is_part)? {
            self.extend(&mut word, c)?;
        }
        let Some(opener) = self.next_if(|c| first.is_alphabetic() && OPENERS.contains(&c))? else {
            return Ok(scalar(word));
        };
        Ok(match self.group(opener, depth + 1)? {
            Value::Group(mut items) if items.len() == 1 && items[0].key.is_none() => {
                self.parts = self.parts.saturating_sub(1);
                items.remove(0).value
            }
            value => value,
        })
    }

    /// A string, which ends with its line at the latest, so a stray apostrophe does little harm.
    fn string(&mut self, opener: char) -> Result<Value, ReadError> {
        let mut text = String::new();
        while let Some(c) = self.next_if(|c| c != '\n' || opener == '`')? {
            match c {
                _ if c == opener || !opener.is_ascii() && "”’".contains(c) => break,
                '\\' => self.escape()?.chars().try_for_each(|c| self.extend(&mut text, c))?,
                _ => self.extend(&mut text, c)?,
            }
        }
        Ok(scalar(text))
    }

    /// What follows a backslash.
    fn escape(&mut self) -> Result<String, ReadError> {
        Ok(match self.next()? {
            Some('n') => "\n".into(),
            Some('t') => "\t".into(),
            Some('r' | '\n') | None => String::new(),
            Some('u') => {
                let mut units = vec![self.code_unit()?];
                if (0xd800..0xdc00).contains(&units[0]) && self.next_if(|c| c == '\\')?.is_some() {
                    self.next()?;
                    units.push(self.code_unit()?);
                }
                String::from_utf16_lossy(&units)
            }
            Some(c) => c.into(),
        })
    }

    fn code_unit(&mut self) -> Result<u16, ReadError> {
        (0..4).try_fold(0, |unit, _| {
            let digit = self.next_if(|c| c.is_ascii_hexdigit())?.and_then(|c| c.to_digit(16));
            Ok(digit.map_or(unit, |digit| unit << 4 | digit as u16))
        })
    }

    fn extend(&self, word: &mut String, c: char) -> Result<(), ReadError> {
        word.push(c);
        if word.len() > limits::LINE_BYTES {
            return Err(self.refuse(limits::too_long("a word or string", limits::LINE_BYTES)));
        }
        Ok(())
    }
}

/// Nearly every scalar is one cell. Holding each in an allocation of its own fragments the heap,
/// until a long array takes more than linear time.
fn scalar(text: String) -> Value {
    const CELLS: &str = ".0123456789";
    let place = CELLS.bytes().position(|cell| text.as_bytes() == [cell]);
    Value::Scalar(place.map_or_else(|| text.into(), |at| CELLS[at..=at].into()))
}

/// Whether these items end in the mark of a bracket that was never closed.
pub fn ends_unclosed(items: &[Item]) -> bool {
    items.last().is_some_and(|last| match &last.value {
        Value::Group(items) => ends_unclosed(items),
        value => matches!(value, Value::Unclosed(_)),
    })
}
