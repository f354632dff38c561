//! A cell as it is written, before its alphabet is known.

use std::fmt;

use crate::board::Shape;

/// The characters that can only be blanks. 0 and x are blanks in most alphabets, but not all.
pub const BLANKS: [char; 6] = ['.', '?', '_', '-', '*', '+'];

const NULLS: [&str; 10] =
    ["null", "none", "nil", "nan", "na", "n/a", "<na>", "undefined", "nothing", "missing"];

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Cell {
    /// A field with nothing in it: a blank, unless it is only a margin or a spacer.
    Empty,
    Blank,
    Digit(u8),
    /// A number, or two pencil marks.
    TwoDigits(u8),
    /// In upper case.
    Letter(char),
    /// Pencil marks, or a mistake.
    Word(Box<str>),
}

impl Cell {
    pub fn from_char(c: char) -> Cell {
        match c {
            '0'..='9' => Cell::Digit(c as u8 - b'0'),
            _ if BLANKS.contains(&c) => Cell::Blank,
            _ if c.is_ascii_alphabetic() => Cell::Letter(c.to_ascii_uppercase()),
            _ => Cell::Word(c.to_string().into()),
        }
    }

    /// Reads a word or a field that holds one cell.
    pub fn parse(word: &str) -> Cell {
        let word = word.trim_matches(is_wrapper);
        let bold = word.strip_prefix("**").and_then(|word| word.strip_suffix("**"));
        let word = bold.filter(|inner| !inner.contains('*') && !inner.is_empty()).unwrap_or(word);
        match *word.as_bytes() {
            [] => Cell::Empty,
            [only] => Cell::from_char(only.into()),
            [tens @ b'0'..=b'9', ones @ b'0'..=b'9'] => {
                Cell::TwoDigits((tens - b'0') * 10 + (ones - b'0'))
            }
            [a, b] if a == b && Cell::from_char(a.into()).may_be_blank() => Cell::Blank,
            _ if NULLS.iter().any(|null| null.eq_ignore_ascii_case(word)) => Cell::Blank,
            _ => match whole_number(word) {
                Some(-1) => Cell::Blank,
                Some(number @ 0..=9) => Cell::Digit(number as u8),
                Some(number @ 10..=99) => Cell::TwoDigits(number as u8),
                _ => Cell::Word(word.into()),
            },
        }
    }

    /// Whether this is a blank in the usual alphabets.
    pub fn may_be_blank(&self) -> bool {
        matches!(
            self,
            Cell::Empty | Cell::Blank | Cell::Digit(0) | Cell::TwoDigits(0) | Cell::Letter('X')
        )
    }

    /// Whether this could be several pencil marks: symbols in ascending order.
    pub fn may_be_marks(&self) -> bool {
        match self {
            Cell::TwoDigits(number) => number / 10 < number % 10,
            // In lower case, "best" and "almost" would qualify.
            Cell::Word(word) => {
                word.len() > 1
                    && word.bytes().all(|byte| byte.is_ascii_digit() || byte.is_ascii_uppercase())
                    && word.as_bytes().is_sorted_by(|a, b| a < b)
            }
            _ => false,
        }
    }

    /// Whether this is a word of prose, such as a label.
    pub fn is_prose(&self) -> bool {
        let has_letters = |word: &str| word.chars().filter(|c| c.is_alphabetic()).nth(1).is_some();
        matches!(self, Cell::Word(word) if has_letters(word)) && !self.may_be_marks()
    }
}

impl fmt::Display for Cell {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Cell::Empty | Cell::Blank => f.write_str("."),
            Cell::Digit(digit) => write!(f, "{digit}"),
            Cell::TwoDigits(number) => write!(f, "{number:02}"),
            Cell::Letter(letter) => write!(f, "{letter}"),
            Cell::Word(word) => f.write_str(word),
        }
    }
}

/// Whether a character can stand around a cell without being part of it.
pub fn is_wrapper(c: char) -> bool {
    c.is_whitespace() || matches!(c, '"' | '\'' | '`' | '(' | ')' | '[' | ']' | '{' | '}')
}

/// The value of `-1`, `5.`, `5.0`, `5,0` or `5.000e+00`.
fn whole_number(word: &str) -> Option<i32> {
    let is_numeral = word.trim_start_matches('-').starts_with(|c: char| c.is_ascii_digit());
    if !is_numeral || !word.contains(['.', ',', '+']) && word != "-1" {
        return None;
    }
    let number: f64 = word.replace(',', ".").parse().ok()?;
    (number == f64::from(number as i32)).then_some(number as i32)
}

/// Cells as a line that reads back as the same cells, with a mistake kept to one field.
pub fn spell(cells: &[Cell]) -> String {
    let mut line = String::with_capacity(2 * cells.len());
    for cell in cells {
        match cell {
            Cell::Digit(digit) => line.push((b'0' + digit).into()),
            Cell::Word(word) => line.extend(word.chars().map(|c| match c {
                _ if c.is_alphanumeric() || BLANKS.contains(&c) => c,
                _ => '_',
            })),
            _ => line += &cell.to_string(),
        }
        line.push(',');
    }
    line.pop();
    line
}

/// Whether these words are a cell each, as opposed to prose or to groups of cells such as `4.5`.
pub fn are_cells(words: &[Cell]) -> bool {
    let is_cell = |word: &&Cell| !matches!(word, Cell::Word(_)) || word.may_be_marks();
    words.len() >= 4
        && 4 * words.iter().filter(is_cell).count() >= 3 * words.len()
        && !is_counting(words)
}

/// `1234 5678 9ABC DEFG` is a full row in groups: pencil marks would repeat a symbol.
fn is_counting(words: &[Cell]) -> bool {
    let mut seen = String::new();
    words.iter().all(|word| match word {
        Cell::Word(group) if !group.contains(|c| seen.contains(c)) => {
            seen += group;
            true
        }
        _ => false,
    })
}

/// The smallest side whose values include all these cells, in the alphabet that suits them best.
/// `None` if a cell is no value at all.
pub fn least_side(cells: &[Cell]) -> Option<usize> {
    let (mut number, mut letter) = (0, 0);
    for cell in cells.iter().filter(|cell| !cell.may_be_blank()) {
        match *cell {
            Cell::Digit(value) | Cell::TwoDigits(value) => number = number.max(value),
            Cell::Letter(symbol) => letter = letter.max(symbol as u8 - b'A' + 1),
            _ => return None,
        }
    }
    Some(if number > 0 && letter > 0 { number.max(letter + 9) } else { number.max(letter) }.into())
}

/// The side of the board that has this many cells.
pub fn side_for(count: usize) -> Option<usize> {
    Some(count.isqrt()).filter(|&side| side * side == count && is_side(side))
}

/// Whether there is a board of this side.
pub fn is_side(side: usize) -> bool {
    side <= Shape::MAX_SIDE && (2..=side.isqrt()).any(|factor| side.is_multiple_of(factor))
}

/// Whether these are all the cells of a puzzle, by their number and their values.
pub fn is_whole(cells: &[Cell]) -> bool {
    side_for(cells.len()).is_some_and(|side| least_side(cells).is_some_and(|least| least <= side))
}

/// Says how the number of these cells misses that of the puzzle they were likely meant to be.
pub fn miscount(cells: &[Cell]) -> String {
    let least = least_side(cells).unwrap_or(0).min(Shape::MAX_SIDE);
    let is_classic = least <= 9 && (50..=200).contains(&cells.len());
    let sides = (least..=Shape::MAX_SIDE).filter(|&side| is_side(side));
    let nearest = sides.min_by_key(|side| (side * side).abs_diff(cells.len()));
    let side = nearest.filter(|_| !is_classic && !(7..=9).contains(&least)).unwrap_or(9);
    let found = crate::words::counted(cells.len() as u64, "cell");
    format!("{found}; a {side}x{side} puzzle has {}", side * side)
}

/// The number in a label such as `3`, `c3` or `C`, where A is 10.
fn ordinal(cell: &Cell) -> Option<u32> {
    match cell {
        Cell::Digit(number) | Cell::TwoDigits(number) => Some(u32::from(*number)),
        Cell::Letter(letter) => letter.to_digit(36),
        Cell::Word(word) => word.trim_matches(|c: char| !c.is_ascii_digit()).parse().ok(),
        Cell::Empty | Cell::Blank => None,
    }
}

/// Whether these are labels but for a slip or two.
pub fn are_nearly_labels<'a>(cells: impl Iterator<Item = &'a Cell> + Clone) -> bool {
    let hits = |first: u32| {
        (first..).zip(cells.clone()).filter(|(n, cell)| ordinal(cell) == Some(*n)).count()
    };
    [0, 1, 10].into_iter().any(|first| hits(first) >= 6 && hits(first) + 2 >= cells.clone().count())
}

/// Whether these count up from 0, 1 or A, as the labels of rows or columns do.
pub fn are_labels<'a>(cells: impl IntoIterator<Item = &'a Cell>) -> bool {
    let Some(ordinals) = cells.into_iter().map(ordinal).collect::<Option<Vec<_>>>() else {
        return false;
    };
    // Lettered rows often leave out I, which looks like 1.
    let follows = |pair: &[u32]| pair[1].checked_sub(pair[0]) == Some(1) || pair == [17, 19];
    ordinals.len() >= 4 && matches!(ordinals[0], 0 | 1 | 10) && ordinals.windows(2).all(follows)
}
