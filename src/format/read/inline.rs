//! Finds one-line puzzles among labels, in prose and in addresses.

use super::cell::{self, BLANKS, Cell};
use super::heading::{Heading, tidy_title};
use super::line::Line;
use super::row::{self, Row};

/// From this length on, a run of symbols is longer than any row and no identifier.
const LONG: usize = 37;

pub enum Scan<'a> {
    Found(Line<'static>),
    /// Cells that only the lines around them can explain: a row, a small puzzle, a wrapped line.
    Part(&'a str),
    Nothing,
}

fn is_symbol(c: char) -> bool {
    c.is_ascii_alphanumeric() || BLANKS.contains(&c)
}

/// Whether the text is nothing but symbols and blanks.
pub fn is_run(text: &str) -> bool {
    text.chars().all(is_symbol)
}

/// The puzzle of one of our own links, with its boxes and rules.
pub fn link(line: &str) -> Option<Line<'static>> {
    let (_, fragment) = line.split_once('#').filter(|(_, fragment)| fragment.contains("p="))?;
    let fragment = fragment.split([' ', '\t', '"', '>', ')', ']']).next()?;
    let (mut heading, mut puzzle) = (Heading::default(), None);
    for (key, value) in form_urlencoded::parse(fragment.as_bytes()) {
        if !heading.declared.set(&key, &value) && key == "p" && value.len() >= 16 {
            let row = row::split(&value).filter(|_| !is_run(&value));
            puzzle = Some(row.unwrap_or_else(|| Row::packed(&value)).cells);
        }
    }
    Some(Line::Puzzles(vec![puzzle?], heading))
}

pub fn scan(line: &str) -> Scan<'_> {
    if line.contains("%2") && line.contains("://") {
        let decoded = line.replace("%2E", ".").replace("%2e", ".").replace("%2A", "*");
        if let Scan::Found(found) = scan_runs(&decoded.replace("%20", " ").replace("%22", " ")) {
            return Scan::Found(found);
        }
    }
    scan_runs(line)
}

fn scan_runs(line: &str) -> Scan<'_> {
    let bare = line.trim_matches(|c: char| !is_symbol(c) && !c.is_alphanumeric());
    let runs = line.split(|c| !is_symbol(c)).filter(|run| run.len() >= 7);
    let (mut whole, mut broken) = (Vec::new(), Vec::new());
    for run in runs {
        if is_rounded(run) {
            let cause = format!("a spreadsheet has rounded the puzzle to {run}; store it as text");
            return Scan::Found(Line::Broken(cause));
        }
        let is_alone = run.len() == bare.len();
        let run = without_punctuation(run, is_alone);
        match whole_cells(run, is_alone) {
            Some(cells) if is_alone && cells.len() < 81 => return Scan::Part(run),
            Some(cells) => whole.push((run, cells)),
            None if looks_like_cells(run) => broken.push(run),
            None => {}
        }
    }
    let Some(size) = whole.iter().map(|(_, cells)| cells.len()).max() else {
        return match broken[..] {
            [run] if run.len() >= LONG => Scan::Part(run),
            // A puzzle and its solution, both damaged.
            [run, other] if run.len().min(other.len()) > 64 => miscounted(run),
            _ => Scan::Nothing,
        };
    };
    // Sixteen runs of sixteen are the rows of one puzzle.
    if whole.len() + broken.len() == size {
        return Scan::Nothing;
    }
    // Beside a broken puzzle, what looks whole is its solution or a piece of it.
    let has_puzzle =
        size >= 81 && whole.iter().any(|(_, cells)| cells.iter().any(Cell::may_be_blank));
    if let Some(run) = broken.iter().find(|run| !has_puzzle && 2 * run.len() > size.min(20)) {
        return if size < 81 { Scan::Nothing } else { miscounted(run) };
    }
    whole.retain(|(_, cells)| cells.len() == size);
    let heading = Heading { title: label(line, whole[0].0), ..Heading::default() };
    Scan::Found(Line::Puzzles(whole.into_iter().map(|(_, cells)| cells).collect(), heading))
}

fn miscounted(run: &str) -> Scan<'static> {
    let cells = Row::packed(run).cells;
    Scan::Found(match cell::side_for(cells.len()) {
        Some(_) => Line::Puzzles(vec![cells], Heading::default()),
        None => Line::Broken(cell::miscount(&cells)),
    })
}

/// The cells of a run that is a whole puzzle.
fn whole_cells(run: &str, is_alone: bool) -> Option<Vec<Cell>> {
    cell::side_for(run.len())?;
    let cells: Vec<_> = run.chars().map(Cell::from_char).collect();
    // Rules and dot leaders have no values, and 0.33333333333333 is a rating.
    let is_empty_board =
        run.bytes().all(|byte| b".0".contains(&byte)) && (is_alone || run.len() == 81);
    let has_values = !cells.iter().all(Cell::may_be_blank) && (is_alone || !is_fraction(run));
    (cell::is_whole(&cells) && (has_values || is_empty_board)).then_some(cells)
}

fn is_fraction(run: &str) -> bool {
    run.len() < 36 && run.matches('.').count() == 1 && run.parse::<f64>().is_ok()
}

/// Whether this is what a spreadsheet makes of 81 digits: `4.30021E+78`.
fn is_rounded(run: &str) -> bool {
    run.len() < 30 && (run.contains("E+") || run.contains("e+")) && {
        run.parse::<f64>().is_ok_and(|number| (1e40..1e81).contains(&number))
    }
}

/// Whether a run is meant as cells, and is not a word, a number, a rule or a hash.
fn looks_like_cells(run: &str) -> bool {
    let count = |is_kind: fn(&u8) -> bool| run.bytes().filter(is_kind).count();
    let letters = count(|byte| byte.is_ascii_alphabetic() && !b"xX".contains(byte));
    let digits = count(|byte| matches!(byte, b'1'..=b'9'));
    let blanks = run.len() - letters - digits;
    match run.len() {
        _ if letters + digits == 0 => false,
        ..LONG => run.contains("..") && 2 * blanks >= run.len(),
        length => {
            8 * letters <= length || 3 * blanks >= length || length > 200 && run.contains('.')
        }
    }
}

/// Frees a puzzle from the punctuation and words that touch it, as in `**...**`, `play?...` or a
/// final full stop. The puzzle's own kind of blank is never cut.
fn without_punctuation(run: &str, is_alone: bool) -> &str {
    let fits = cell::side_for(run.len()).is_some();
    if run.len() < 16 || fits && is_alone || run.bytes().all(|byte| byte.is_ascii_digit()) {
        return run;
    }
    let count = |blank: char| run.bytes().filter(|&byte| char::from(byte) == blank).count();
    let kinds = BLANKS.into_iter().chain(['0', 'x', 'X']).map(|blank| (count(blank), blank));
    let own = kinds.max().filter(|&(count, _)| count > 4).map(|(_, blank)| blank);
    if fits && own.is_none() {
        return run;
    }
    let parts = run.split(|c| BLANKS.contains(&c) && Some(c) != own);
    let longest = parts.clone().max_by_key(|part| part.len()).unwrap_or(run);
    let is_word = |part: &str| part.bytes().all(|byte| byte.is_ascii_alphabetic());
    let is_only_part = parts.filter(|part| !is_word(part)).count() == 1 && !is_word(longest);
    // In 0-F, the dots of a nearly full puzzle can be fewer than its zeros.
    let is_hex = fits && run.len() >= 100 && own == Some('0');
    if is_only_part && !is_hex && 4 * longest.len() > 3 * run.len() { longest } else { run }
}

/// The first field beside the puzzle that has words and is short enough for a name.
fn label(line: &str, puzzle: &str) -> Option<String> {
    let (before, after) = line.split_once(puzzle).filter(|_| !line.contains("://"))?;
    let fields = [before, after].into_iter().flat_map(|side| side.split([',', ';', '\t', '|']));
    let mut fields = fields.map(|field| field.trim_matches(|c: char| !c.is_alphanumeric()));
    let is_name =
        |field: &&str| field.len() <= 60 && !field.contains("..") && Cell::parse(field).is_prose();
    fields.find(is_name).and_then(tidy_title)
}
