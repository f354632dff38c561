//! Grids as text.

use super::declared::Declared;
use super::{read, svg};
use crate::board::{Grid, Shape};

pub use super::symbols::Symbols;

/// A form in which a grid can be written.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Format {
    /// Every cell on one line.
    Line,
    /// Rows, with the boxes ruled.
    Grid,
    /// Rows of values between commas.
    Csv,
    /// One object on one line, with the values in a flat array.
    Json,
    /// Bare rows, as SudoCue and SadMan Sudoku save them.
    Sdk,
    /// A picture.
    Svg,
}

impl Format {
    /// Every format, in the order of a menu.
    pub const ALL: [Format; 6] =
        [Format::Line, Format::Grid, Format::Csv, Format::Json, Format::Sdk, Format::Svg];

    /// The name in a command.
    pub fn name(self) -> &'static str {
        match self {
            Format::Line => "line",
            Format::Grid => "grid",
            _ => self.extension(),
        }
    }

    /// The format with this `name`.
    pub fn from_name(name: &str) -> Option<Format> {
        Format::ALL.into_iter().find(|format| format.name().eq_ignore_ascii_case(name))
    }

    /// The name in a menu.
    pub fn label(self) -> &'static str {
        match self {
            Format::Line => "One line",
            Format::Grid => "Ruled grid",
            Format::Csv => "CSV",
            Format::Json => "JSON",
            Format::Sdk => "SudoCue (.sdk)",
            Format::Svg => "Picture (SVG)",
        }
    }

    /// The end of a file's name, without the dot.
    pub fn extension(self) -> &'static str {
        match self {
            Format::Line | Format::Grid => "txt",
            Format::Csv => "csv",
            Format::Json => "json",
            Format::Sdk => "sdk",
            Format::Svg => "svg",
        }
    }

    /// The MIME type of a download.
    pub fn mime_type(self) -> &'static str {
        match self {
            Format::Line | Format::Grid | Format::Sdk => "text/plain",
            Format::Csv => "text/csv",
            Format::Json => "application/json",
            Format::Svg => "image/svg+xml",
        }
    }
}

/// A whole file, ending in a line break, that reads back as the same grid under the same rules.
///
/// Symbols that do not fit the board give way to numbers, and JSON always holds numbers.
pub fn text(format: Format, grid: &Grid, symbols: Symbols, title: Option<&str>) -> String {
    let shape = grid.shape();
    let fits = symbols.fits(shape.side()) && format != Format::Json;
    let symbols = if fits { symbols } else { Symbols::Numbers };
    let title = title.and_then(plain_title);
    let write = |declared: &Declared| file(format, grid, symbols, title.as_deref(), declared);

    let mut declared = Declared { diagonal: shape.is_diagonal(), ..Declared::default() };
    let boxes = Some(shape.with_diagonal(false));
    if Shape::with_side(shape.side()).ok() != boxes && format != Format::Grid {
        declared.boxes = boxes;
    }
    let plain = write(&declared);
    // Sparse grids can pass for others: a 0-F without a 0 is a 1-G without a G. The reader is the
    // judge of when the file has to say more.
    let is_unmistakable = format == Format::Json || shape.side() <= 9;
    if is_unmistakable || reads_back(&plain, grid) {
        return plain;
    }
    write(&Declared { boxes, symbols: Some(symbols), ..declared })
}

fn reads_back(text: &str, grid: &Grid) -> bool {
    let first = read::entries(text.as_bytes()).next();
    matches!(first, Some(Ok(entry)) if entry.puzzle.givens() == grid && entry.warnings.is_empty())
}

/// A title on one line, in quotes if it would pass for a declaration.
fn plain_title(title: &str) -> Option<String> {
    let title = read::tidy_title(title)?;
    Some(if Declared::default().read(&title) { format!("\"{title}\"") } else { title })
}

fn file(
    format: Format,
    grid: &Grid,
    symbols: Symbols,
    title: Option<&str>,
    declared: &Declared,
) -> String {
    let keys: Vec<_> = declared.pairs().map(|(key, value)| format!("{key}={value}")).collect();
    let keys = Some(keys.join(" ")).filter(|keys| !keys.is_empty());
    let comments = |before: &str, after: &str| -> String {
        keys.as_deref().into_iter().chain(title).flat_map(|text| [before, text, after]).collect()
    };
    match format {
        Format::Line => one_line(grid, symbols) + &comments(" # ", "") + "\n",
        Format::Grid => comments("# ", "\n") + &ruled_in(grid, symbols),
        Format::Csv => {
            // One quoted field that starts with # is never a formula to a spreadsheet.
            let title = title.map(|title| format!("\"# {}\"\n", title.replace('"', "\"\"")));
            let keys = keys.map(|keys| format!("# {keys}\n"));
            let blank = if symbols == Symbols::Numbers { "0" } else { "." };
            keys.into_iter().chain(title).chain([rows(grid, symbols, blank, ",")]).collect()
        }
        Format::Json => json(grid, title, declared),
        Format::Sdk => {
            let title = title.map(|title| format!("#D {title}\n"));
            let keys = keys.map(|keys| format!("#C {keys}\n"));
            let gap = if is_one_character(grid, symbols) { "" } else { " " };
            title.into_iter().chain(keys).chain([rows(grid, symbols, ".", gap)]).collect()
        }
        Format::Svg => svg::picture(grid, symbols, title, &one_line(grid, symbols), declared),
    }
}

/// One character a cell, with letters from A for 10 and up. Past Z, numbers between commas.
pub fn line(grid: &Grid) -> String {
    let fits = Symbols::DigitsThenLetters.fits(grid.shape().side());
    one_line(grid, if fits { Symbols::DigitsThenLetters } else { Symbols::Numbers })
}

/// Rows of numbers, with the boxes ruled.
pub fn ruled(grid: &Grid) -> String {
    ruled_in(grid, Symbols::Numbers)
}

fn is_one_character(grid: &Grid, symbols: Symbols) -> bool {
    symbols != Symbols::Numbers || grid.shape().side() <= 9
}

/// How each value of the board is written, from the blank up.
fn spellings(grid: &Grid, symbols: Symbols, blank: &str) -> Vec<String> {
    let values = (1..=grid.shape().side() as u8).map(|value| symbols.symbol(value));
    [blank.into()].into_iter().chain(values).collect()
}

fn joined(values: &[u8], spellings: &[String], gap: &str) -> String {
    values.iter().map(|&value| &*spellings[usize::from(value)]).collect::<Vec<_>>().join(gap)
}

fn one_line(grid: &Grid, symbols: Symbols) -> String {
    let gap = if is_one_character(grid, symbols) { "" } else { "," };
    joined(grid.values(), &spellings(grid, symbols, "."), gap)
}

fn rows(grid: &Grid, symbols: Symbols, blank: &str, gap: &str) -> String {
    let spellings = spellings(grid, symbols, blank);
    grid.values()
        .chunks(grid.shape().side())
        .map(|row| joined(row, &spellings, gap) + "\n")
        .collect()
}

fn ruled_in(grid: &Grid, symbols: Symbols) -> String {
    let shape = grid.shape();
    let width = if is_one_character(grid, symbols) { 1 } else { 2 };
    let spellings: Vec<_> =
        spellings(grid, symbols, ".").iter().map(|symbol| format!("{symbol:>width$}")).collect();
    let rule = format!("+{}", "-".repeat(shape.box_width() * (width + 1) + 1));
    let rule = rule.repeat(shape.box_height()) + "+\n";
    let mut text = rule.clone();
    for band in grid.values().chunks(shape.side() * shape.box_height()) {
        for row in band.chunks(shape.side()) {
            for part in row.chunks(shape.box_width()) {
                text += &format!("| {} ", joined(part, &spellings, " "));
            }
            text += "|\n";
        }
        text += &rule;
    }
    text
}

fn json(grid: &Grid, title: Option<&str>, declared: &Declared) -> String {
    let values = joined(grid.values(), &spellings(grid, Symbols::Numbers, "0"), ",");
    let mut text = format!("{{\"puzzle\":[{values}]");
    if let Some(boxes) = declared.boxes {
        text += &format!(",\"box\":\"{}\"", boxes.box_size());
    }
    if declared.diagonal {
        text += ",\"diagonal\":true";
    }
    // A title has no control characters, so these are all the escapes it needs.
    if let Some(title) = title {
        text += &format!(",\"title\":\"{}\"", title.replace('\\', "\\\\").replace('"', "\\\""));
    }
    text + "}\n"
}
