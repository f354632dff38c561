//! Says what one line of text is, as far as that shows without its neighbours.

use std::borrow::Cow;

use super::cell::{self, BLANKS, Cell};
use super::heading::Heading;
use super::inline::{self, Scan};
use super::row::{self, Row, Spacing};

/// How boldly a horizontal rule is drawn. Where every row is ruled, the bold rules part the boxes.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Weight {
    Light,
    Bold,
}

pub enum Line<'a> {
    Blank,
    Rule(Weight),
    /// The text after `#` or `//`.
    Comment(Cow<'a, str>),
    Text(Cow<'a, str>),
    /// Cells that may be a row, a whole puzzle or a part of a wrapped line.
    Row(Box<Row>),
    /// Whole puzzles, with what the rest of the line says about them.
    Puzzles(Vec<Vec<Cell>>, Heading),
    /// A puzzle that is surely one and surely broken.
    Broken(String),
    /// Something that has cells and is not a puzzle, with what it is.
    Other(&'static str),
}

/// `may_wrap` says that the line before could be the start of a wrapped puzzle.
pub fn classify(raw: &str, may_wrap: bool) -> Line<'_> {
    // A spreadsheet copies an empty row as a line of tabs.
    if raw.trim().is_empty() && (raw.len() < 3 || raw.contains(|c| c != '\t')) {
        return Line::Blank;
    }
    if let Some(link) = inline::link(raw) {
        return link;
    }
    if let Some(row) = ruled_with_hashes(raw) {
        return Line::Row(row.into());
    }
    if let Some(comment) = comment(raw) {
        return Line::Comment(comment);
    }
    if is_test_case(raw) {
        return Line::Other("a HoDoKu test case, with placed values and deleted candidates");
    }
    let (content, remark) = split_remark(raw);
    let content = fold(content);
    if let Some(weight) = rule(&content) {
        return Line::Rule(weight);
    }
    let heading = remark.map(Heading::from_remark).unwrap_or_default();
    let row = match inline::scan(&content) {
        Scan::Found(line) => return line.under(heading),
        Scan::Part(run) => Some(Row::packed(run)),
        Scan::Nothing if may_wrap && is_tail(content.trim()) => Some(Row::packed(&content)),
        Scan::Nothing => match quoted_puzzles(&content) {
            Some(puzzles) => return Line::Puzzles(puzzles, heading),
            None => row::split(&content),
        },
    };
    // In "Puzzle #7: ...", what looked like a remark holds the puzzle.
    match (row, remark.map(|_| fold(raw)).as_deref().map(inline::scan)) {
        (Some(row), _) => Line::Row(Box::new(Row { heading, ..row })),
        (None, Some(Scan::Found(line))) => line,
        (None, Some(Scan::Part(run))) => Line::Row(Row::packed(run).into()),
        (None, _) => Line::Text(lone_field(raw)),
    }
}

impl Line<'_> {
    fn under(self, remark: Heading) -> Self {
        match self {
            Line::Puzzles(puzzles, label) => Line::Puzzles(puzzles, remark.or(label)),
            other => other,
        }
    }
}

/// A row such as `# 4 . 5 # 1 . . # . . 7 #`, which starts like a comment.
fn ruled_with_hashes(line: &str) -> Option<Row> {
    let inner = line.trim().strip_prefix('#')?.strip_suffix('#')?;
    inner.trim_matches('#').find('#')?;
    let row = row::split(&line.replace('#', row::BOLD_BAR.encode_utf8(&mut [0; 4])))?;
    Some(row).filter(|row| cell::is_side(row.cells.len()))
}

/// The fields in quotes that each hold a 9x9 or more, with spaces or commas between the cells.
fn quoted_puzzles(line: &str) -> Option<Vec<Vec<Cell>>> {
    let fields = line.split('"').skip(1).step_by(2).filter(|field| field.len() > 150);
    let rows = fields.filter_map(row::split).filter(|row| row.spacing != Spacing::Characters);
    Some(rows.map(|row| row.cells).collect::<Vec<_>>())
        .filter(|puzzles| puzzles.iter().any(|cells| cells.len() > 64))
}

/// Whether this could be the end of a wrapped line, however few its cells.
fn is_tail(text: &str) -> bool {
    let is_mixed_case = text.contains(char::is_uppercase) && text.contains(char::is_lowercase);
    inline::is_run(text) && !is_mixed_case
}

/// Whether this text next to a bracket is only syntax or a name: no comment, and no puzzle.
pub fn is_lead_in(text: &str) -> bool {
    comment(text).is_none() && matches!(inline::scan(text), Scan::Nothing) && {
        let cells = row::split(split_remark(text).0).map_or(0, |row| row.cells.len());
        cells < 16
    }
}

/// Replaces what word processors, chat programs and East Asian keyboards make of ASCII.
pub fn fold(text: &str) -> Cow<'_, str> {
    if text.is_ascii() {
        return text.into();
    }
    let plain = |c: char| match c {
        '！'..='～' => char::from_u32(c as u32 - 0xfee0).unwrap_or(c),
        '·' | '•' | '∙' | '⋅' | '・' | '。' | '□' | '◻' | '☐' | '○' => '.',
        '‐'..='―' | '−' => '-',
        '×' => 'x',
        '、' => ',',
        '“' | '”' | '„' => '"',
        '‘' | '’' => '\'',
        '│' | '┆' | '┊' | '╎' | '¦' => '|',
        '┃' | '║' => row::BOLD_BAR,
        _ if c.is_whitespace() && c != '\t' => ' ',
        _ => c,
    };
    text.replace('…', "...").chars().map(plain).collect::<String>().into()
}

fn comment(line: &str) -> Option<Cow<'_, str>> {
    let start = line.trim_start().trim_start_matches('"');
    if !start.starts_with('#') && !start.starts_with("//") {
        return None;
    }
    // "#12 ..." numbers the puzzle that follows it.
    let after_number = start[1..].trim_start_matches(|c: char| c.is_ascii_digit());
    if (2..=8).contains(&(start.len() - after_number.len()))
        && after_number.trim_start_matches([':', '.', ')']).starts_with([' ', '\t', ','])
        && !matches!(inline::scan(after_number), Scan::Nothing)
    {
        return None;
    }
    let is_marker = |c| c == '#' || c == '/';
    Some(match lone_field(line) {
        Cow::Borrowed(text) => text.trim_start_matches(is_marker).into(),
        Cow::Owned(text) => text.trim_start_matches(is_marker).to_string().into(),
    })
}

/// Whether the line is `:technique:candidates:cells:...`, from HoDoKu's library.
fn is_test_case(line: &str) -> bool {
    let technique = line.strip_prefix(':').and_then(|rest| rest.get(..4));
    technique.is_some_and(|code| code.parse::<u16>().is_ok()) && line.matches(':').count() >= 6
}

/// The line, without the empty fields and quotes that a spreadsheet puts around a title.
fn lone_field(line: &str) -> Cow<'_, str> {
    let text = line.trim_matches(|c: char| c.is_whitespace() || c == ',' || c == ';');
    match text.strip_prefix('"').and_then(|text| text.strip_suffix('"')) {
        Some(inner) if !inner.replace("\"\"", "").contains('"') => {
            inner.replace("\"\"", "\"").into()
        }
        _ => text.into(),
    }
}

/// Parts a line from a comment at its end. `#N/A` is a spreadsheet's cell, not a comment.
fn split_remark(line: &str) -> (&str, Option<&str>) {
    let start = line.match_indices(['#', '/']).find(|&(at, marker)| {
        let is_marker =
            marker == "#" && !line[at..].starts_with("#N/A") || line[at..].starts_with("//");
        is_marker && line[..at].ends_with(char::is_whitespace)
    });
    match start {
        Some((at, _)) => (&line[..at], Some(line[at..].trim_start_matches(['#', '/']))),
        None => (line, None),
    }
}

/// Whether the line is surely a rule. One made of a single kind of blank, such as `---|---|---`,
/// may be an empty row, and is left for its neighbours to settle.
fn rule(line: &str) -> Option<Weight> {
    let line = line.trim_start_matches(['>', ' ']).trim_end();
    if line == "\\hline" {
        return Some(Weight::Light);
    }
    if line.contains(|c: char| c.is_alphanumeric() || c == '?' || c == ',' || c == ';') {
        return None;
    }
    let is_drawn = |c: char| matches!(c, '=' | '~' | '¯' | '‾' | '\u{2500}'..='\u{257f}');
    let kinds = BLANKS.iter().filter(|&&blank| line.contains(blank)).count();
    let is_rule = line.contains(is_drawn)
        || kinds > 1 && !line.contains(['"', '\\'])
        || line.contains('-') && line.contains([':', '\'']);
    is_rule.then(|| if line.contains(['=', '═', '━']) { Weight::Bold } else { Weight::Light })
}
