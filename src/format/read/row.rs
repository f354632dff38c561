//! Splits a line into cells: between separators, between spaces, or one to a character.

use std::cell::OnceCell;
use std::mem::take;

use super::cell::{self, BLANKS, Cell};
use super::heading::Heading;
use super::line::Weight;

/// What heavy and double vertical lines are folded to.
pub const BOLD_BAR: char = '‖';

/// The characters that rule columns, lightest first.
pub const BARS: [char; 5] = [':', '!', '/', '|', BOLD_BAR];

/// In the order in which they are tried: `5,0;3,0` has decimal commas.
const SEPARATORS: [char; 4] = [';', ',', '\t', '&'];

/// How the cells of a row are told apart.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Spacing {
    /// A separator or a bar stands between any two cells, so a cell can be empty.
    Fields,
    Words,
    #[default]
    Characters,
}

#[derive(Default)]
pub struct Row {
    pub line: usize,
    pub text: String,
    pub cells: Vec<Cell>,
    pub spacing: Spacing,
    /// For each bar or gap between groups of cells, the number of cells before it.
    pub bars: Vec<usize>,
    /// Whether the cells are a puzzle by their number, their values and their grouping.
    pub is_whole: bool,
    /// Kept for `aligned`, which asks about each row many times.
    pub may_be_aligned: OnceCell<bool>,
    /// Whether a blank line or a comment lies above.
    pub follows_gap: bool,
    pub rule_above: Option<Weight>,
    pub heading: Heading,
    /// The plain text just above.
    pub caption: Option<String>,
}

impl Row {
    fn new(text: &str, cells: Vec<Cell>, spacing: Spacing, mut bars: Vec<usize>) -> Row {
        bars.retain(|bar| (1..cells.len()).contains(bar));
        bars.dedup();
        let mut row = Row { text: text.into(), cells, spacing, bars, ..Row::default() };
        row.is_whole = cell::is_whole(&row.cells) && row.uneven_group().is_none();
        row
    }

    /// A row with one cell to a character.
    pub fn packed(text: &str) -> Row {
        let (mut cells, mut bars) = (Vec::new(), Vec::new());
        // Where bars part the boxes, spaces do not.
        let has_bars = text.trim_matches(is_gap).contains(BARS);
        for word in text.split_inclusive(is_gap) {
            cells.extend(word.chars().filter(|&c| !is_gap(c)).map(Cell::from_char));
            if word.ends_with(BARS) || !has_bars {
                bars.push(cells.len());
            }
        }
        Row::new(text, cells, Spacing::Characters, bars)
    }

    /// The row with one cell to a word, however it was first read.
    pub fn words(&self) -> impl Iterator<Item = Cell> {
        self.text.split(is_gap).filter(|word| !word.is_empty()).map(Cell::parse)
    }

    /// The place and size of the first group of cells that differs from the usual group.
    pub fn uneven_group(&self) -> Option<(usize, usize)> {
        let ends = self.bars.iter().copied().chain([self.cells.len()]);
        let starts = [0].into_iter().chain(self.bars.iter().copied());
        let usual = self.cells.len().div_ceil(self.bars.len() + 1);
        ends.zip(starts)
            .map(|(end, start)| end - start)
            .enumerate()
            .find(|&(_, size)| size != usual)
    }

    /// Takes over what was said about a line above that turned out to be no row.
    pub fn inherit(&mut self, above: &mut Row) {
        if !self.follows_gap {
            self.caption = self.caption.take().or(above.caption.take());
        }
        self.heading = take(&mut self.heading).or(take(&mut above.heading));
        self.follows_gap |= above.follows_gap;
    }

    pub fn givens(&self) -> usize {
        self.cells.iter().filter(|cell| !cell.may_be_blank()).count()
    }

    /// Whether the row has nothing in it, not even marks for blanks.
    pub fn is_void(&self) -> bool {
        self.cells.iter().all(|cell| *cell == Cell::Empty)
    }

    /// Whether there is a bar between any two cells and at both ends.
    pub fn is_framed(&self) -> bool {
        let text = self.text.trim();
        self.spacing == Spacing::Fields && text.starts_with('|') && text.ends_with('|')
    }

    /// The one mark that the row is made of, if it could as well be a rule.
    pub fn rule_mark(&self) -> Option<char> {
        let is_blank = self.cells.iter().all(|cell| matches!(cell, Cell::Blank | Cell::Empty));
        self.text.chars().find(|&c| "-_*+".contains(c)).filter(|_| {
            is_blank && !self.text.contains(|c: char| c.is_alphanumeric() || c == '.' || c == '?')
        })
    }
}

/// Whether a character can stand between cells without being one.
fn is_gap(c: char) -> bool {
    let is_mark =
        || BARS.contains(&c) || SEPARATORS.contains(&c) || cell::is_wrapper(c) || c == '\\';
    !c.is_ascii_alphanumeric() && c != '.' && is_mark()
}

/// The cells of a line, or `None` if it is prose.
pub fn split(line: &str) -> Option<Row> {
    let text = without_margins(line);
    if has_date(text) {
        return None;
    }
    // Each cell in brackets of its own.
    if let Some(inner) =
        text.trim().strip_prefix('[').filter(|inner| inner.matches("][").count() >= 3)
    {
        return by_bars(&format!("|{}", inner.replace("][", "|").replace(']', "|")));
    }
    match SEPARATORS.iter().find_map(|&separator| by_separator(text, separator)) {
        // A title in a spreadsheet is a row too, with one field in use.
        Some((row, dropped)) => Some(row).filter(|row| !is_title(row, dropped)),
        None => by_bars(text).or_else(|| by_words(text)).or_else(|| by_characters(text)),
    }
}

/// Cuts what surrounds cells in mail, source code and printouts.
fn without_margins(line: &str) -> &str {
    let mut text = line;
    while let Some(quoted) = text.strip_prefix('>').or(text.strip_prefix(" >")) {
        text = quoted;
    }
    // LaTeX's `\\`, a string's `\n`, or the `+` that joins two strings.
    text = text.split_once('\\').map_or(text, |(cells, _)| cells);
    text = text.trim_end().strip_suffix("\" +").unwrap_or(text);
    // An item of a list in YAML.
    text = text
        .trim_start()
        .strip_prefix("- ")
        .filter(|item| item.starts_with(['"', '\'']))
        .unwrap_or(text);
    without_row_name(text).or_else(|| without_name(text)).unwrap_or(text)
}

/// The line after `Puzzle 3:` or `grid =`.
fn without_name(text: &str) -> Option<&str> {
    let (name, cells) =
        text.split_once([':', '=']).filter(|(name, _)| !name.contains(SEPARATORS))?;
    let is_string = cells.trim_start_matches([' ', '(']).starts_with(['"', '\'', '`']);
    (is_string || name.split(' ').any(is_name) && cells.trim().len() >= 12).then_some(cells)
}

/// The line after `Row 3:`, `r3` or R's `[3,]`.
fn without_row_name(text: &str) -> Option<&str> {
    let start = text.trim_start().trim_start_matches('"');
    let name = ["row ", "row_", "row", "r", "["]
        .into_iter()
        .find(|name| start.get(..name.len()).is_some_and(|word| word.eq_ignore_ascii_case(name)))?;
    let rest = start[name.len()..].trim_start_matches(|c: char| c.is_ascii_digit());
    if !(1..=2).contains(&(start.len() - name.len() - rest.len())) {
        return None;
    }
    match name {
        "[" => rest.strip_prefix(",]"),
        _ if rest.starts_with('|') => Some(rest),
        _ => rest.trim_start_matches('"').strip_prefix([' ', ':', ',', ';', '\t']),
    }
}

fn is_name(word: &str) -> bool {
    let letters = word.trim_matches(|c: char| !c.is_alphanumeric());
    letters.chars().all(|c| c.is_alphabetic() || c == '_')
        && Cell::parse(letters).is_prose()
        && !letters.chars().all(|c| "xX_".contains(c))
}

/// Whether the line holds a date such as 2024-01-31 or 31.01.2024, and little else.
fn has_date(text: &str) -> bool {
    text.split(|c: char| c.is_whitespace() || ",;T()\"".contains(c)).any(|word| {
        word.len() == 10 && {
            let parts: Vec<_> = word.split(['-', '/', '.']).collect();
            let is_year = |part: &str| matches!(part.parse(), Ok(1900..=2099));
            let is_day = |part: &str| part.len() == 2 && matches!(part.parse(), Ok(1..=31));
            matches!(parts[..], [a, b, c] if is_day(b) && (is_year(a) && is_day(c) || is_day(a) && is_year(c)))
        }
    }) && text.len() < 100
}

fn is_title(row: &Row, dropped_words: usize) -> bool {
    let mut used = row.cells.iter().filter(|cell| **cell != Cell::Empty);
    match (used.next(), used.next()) {
        (Some(only @ Cell::Word(_)), None) if !only.may_be_marks() => row.cells[0] == *only,
        (_, second) => dropped_words > 0 && second.is_none(),
    }
}

/// Drops words of prose from both ends, and returns how many went from each.
fn trim_prose(cells: &mut Vec<Cell>) -> (usize, usize) {
    let trailing = cells.iter().rev().take_while(|cell| cell.is_prose()).count();
    cells.truncate(cells.len() - trailing);
    let leading = cells.iter().take_while(|cell| cell.is_prose()).count();
    cells.drain(..leading);
    (leading, trailing)
}

/// A row of CSV, and the number of labels dropped from its ends.
fn by_separator(text: &str, separator: char) -> Option<(Row, usize)> {
    text.matches(separator).nth(2)?;
    let mut is_quoted = false;
    let fields = text.split(|c| {
        is_quoted ^= c == '"';
        c == separator && !is_quoted
    });
    let mut cells: Vec<_> = fields.map(Cell::parse).collect();
    let is_group = |cell: &Cell| {
        let is_gap = |c: char| c.is_whitespace() || c == '|' || SEPARATORS.contains(&c);
        matches!(cell, Cell::Word(word) if word.contains(is_gap)) && !cell.is_prose()
    };
    let (leading, trailing) = trim_prose(&mut cells);
    let is_title = leading > 0 && cells.iter().all(|cell| *cell == Cell::Empty);
    (is_title || cell::are_cells(&cells) && !cells.iter().any(is_group))
        .then(|| (Row::new(text, cells, Spacing::Fields, Vec::new()), leading + trailing))
}

/// The boldest kind of bar that stands between cells.
fn boldest_bar(text: &str) -> Option<char> {
    let inner = text.trim().trim_matches(BARS);
    BARS.into_iter().rev().find(|&bar| inner.contains(bar))
}

/// A row with a bar between any two cells, as in Markdown.
fn by_bars(text: &str) -> Option<Row> {
    text.matches(BARS).nth(2)?;
    let boldest = boldest_bar(text).unwrap_or('|');
    let line = text.trim();
    let inner = line.strip_prefix(BARS).and_then(|line| line.strip_suffix(BARS)).unwrap_or(line);
    let mut cells: Vec<_> = inner.split(BARS).map(Cell::parse).collect();
    let (leading, _) = trim_prose(&mut cells);
    let is_group = |cell: &Cell| matches!(cell, Cell::Word(word) if word.contains(' '));
    let bars = (1_usize..).zip(inner.matches(BARS)).filter(|(_, bar)| bar.starts_with(boldest));
    let mut bars: Vec<_> = bars.map(|(place, _)| place.saturating_sub(leading)).collect();
    if bars.len() + 1 >= cells.len() {
        bars.clear();
    }
    (cell::are_cells(&cells) && !cells.iter().any(is_group))
        .then(|| Row::new(text, cells, Spacing::Fields, bars))
}

fn by_words(text: &str) -> Option<Row> {
    // Text may run on beside a ruled grid.
    let text = match text.rsplit_once('|') {
        Some((cells, aside)) if aside.split(' ').any(is_name) && cells.contains('|') => cells,
        _ => text,
    };
    let (mut cells, mut bars) = (Vec::new(), Vec::new());
    let boldest = boldest_bar(text);
    for group in text.split(|c| Some(c) == boldest) {
        cells.extend(group.split(is_gap).filter(|word| !word.is_empty()).map(Cell::parse));
        bars.push(cells.len());
    }
    let (leading, _) = trim_prose(&mut cells);
    bars.iter_mut().for_each(|bar| *bar = bar.saturating_sub(leading));
    cell::are_cells(&cells).then(|| Row::new(text, cells, Spacing::Words, bars))
}

fn by_characters(text: &str) -> Option<Row> {
    let words: Vec<_> = text.split(is_gap).filter(|word| !word.is_empty()).collect();
    let first = words.iter().position(|word| !is_name(word));
    let last = words.iter().rposition(|word| !is_name(word));
    let is_even = words.iter().all(|word| word.len() == words[0].len());
    let row = match first.zip(last) {
        Some((first, last)) if !is_even && last - first + 1 < words.len() => {
            // Beside words, a few digits are a count or a rating.
            let is_number =
                first == last && words[first].len() < 20 && words[first].parse::<f64>().is_ok();
            let row = Row::packed(&words[first..=last].join(" "));
            let is_ruled = text.matches('|').nth(1).is_some();
            let is_grouped = row.uneven_group().is_none();
            Some(row)
                .filter(|row| !is_number && is_grouped && (row.cells.len() >= 12 || is_ruled))?
        }
        _ if words.is_empty() && !text.contains(BARS) => return None,
        _ => Row::packed(text),
    };
    Some(row).filter(|row| are_symbols(&row.cells, text))
}

/// Whether these characters are cells, with a slip or two at most, and not a word or a code.
fn are_symbols(cells: &[Cell], text: &str) -> bool {
    let is_letter = |cell: &&Cell| matches!(cell, Cell::Letter(_)) && !cell.may_be_blank();
    let letters: Vec<_> = cells.iter().filter(is_letter).collect();
    let foreign = cells.iter().filter(|cell| matches!(cell, Cell::Word(_))).count();
    let blanks = cells.iter().filter(|cell| cell.may_be_blank()).count();
    let is_in_range = cell::least_side(cells).is_some_and(|least| least <= cells.len() + 1);
    // P12, or a move of Simple Sudoku such as E450023.
    let is_code = letters.len() == 1 && letters[0] == &cells[0] && !text.contains(BLANKS);
    if is_code && cells.len() != 9 && !is_in_range {
        return false;
    }
    let repeats = || (1..letters.len()).filter(|&at| letters[..at].contains(&letters[at])).count();
    4 * (letters.len() + foreign) <= cells.len()
        || is_in_range && cells.len() <= 64 && repeats() <= 1
        || foreign == 0
            && cells.len() >= 9
            && 3 * blanks >= cells.len()
            && text.contains("..")
            && !text.trim().contains(' ')
}
