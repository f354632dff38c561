//! Decides which alphabet a puzzle is written in, and with it whether 0 and x are blanks.

use super::Symbols;
use super::cell::Cell;

/// How often each kind of symbol occurs.
#[derive(Default)]
struct Census {
    /// Blanks that can be nothing else.
    blanks: usize,
    zeros: usize,
    crosses: usize,
    /// The digits 1 to 9.
    digits: usize,
    /// Numbers from 10.
    numbers: usize,
    largest_number: usize,
    /// Letters other than X.
    letters: usize,
    /// The place of the last of those letters, with A as 1.
    last_letter: usize,
}

impl Census {
    fn of(cells: &[Cell]) -> Census {
        let mut census = Census::default();
        for cell in cells {
            match *cell {
                Cell::Empty | Cell::Blank => census.blanks += 1,
                Cell::Digit(0) | Cell::TwoDigits(0) => census.zeros += 1,
                Cell::Digit(number) | Cell::TwoDigits(number) => {
                    *if number < 10 { &mut census.digits } else { &mut census.numbers } += 1;
                    census.largest_number = census.largest_number.max(number.into());
                }
                Cell::Letter('X') => census.crosses += 1,
                Cell::Letter(letter) => {
                    census.letters += 1;
                    census.last_letter = census.last_letter.max(letter as usize - 'A' as usize + 1);
                }
                Cell::Word(_) => {}
            }
        }
        census
    }
}

/// The alphabet of a board's cells, with a warning if another would do as well. `marks` are the
/// symbols of its pencil marks. A stray symbol does not sway the choice: it is refused later, by
/// its cell.
pub fn detect(
    cells: &[Cell],
    marks: &[Cell],
    side: usize,
) -> Result<(Symbols, Option<String>), String> {
    let census = if marks.is_empty() { Census::of(cells) } else { Census::of(marks) };
    let Census { zeros, crosses, digits, numbers, letters, last_letter, .. } = census;
    // A value occurs once in a row at most. Twice that leaves room for slips.
    let is_rare = |count: usize| count <= 2 * side || !marks.is_empty();
    let has_value_x = side >= 33 && crosses > 0 && is_rare(crosses);
    let has_letters = letters + usize::from(has_value_x) > numbers;
    let has_other_blanks = census.blanks > 0 || !is_rare(crosses) || !marks.is_empty();
    let in_range = |symbols: Symbols| symbols.example(side);

    if has_letters && letters > 4 * digits && last_letter + 9 > side && Symbols::Letters.fits(side)
    {
        if side >= 24 && !is_rare(crosses) {
            return Err(format!(
                "x cannot be the blank, since it is one of {}",
                in_range(Symbols::Letters)
            ));
        }
        return Ok((Symbols::Letters, None));
    }
    let is_lettered = (has_letters || side == 10 && numbers == 0) && Symbols::Hex.fits(side);
    let has_last_value = census.largest_number >= side || is_lettered && last_letter + 9 >= side;
    let is_full_from_zero = zeros == side && !has_other_blanks && are_apart(cells, side);
    let may_count_from_zero = zeros > 0 && is_rare(zeros) && has_other_blanks;
    if is_lettered && !has_last_value && (may_count_from_zero || is_full_from_zero && has_letters) {
        return Ok((Symbols::Hex, None));
    }
    if may_count_from_zero && are_apart(cells, side) && has_last_value == is_lettered {
        return Err(match is_lettered {
            true => format!(
                "the symbols are neither {} nor {}: both ends occur",
                in_range(Symbols::Hex),
                in_range(Symbols::DigitsThenLetters)
            ),
            false => format!(
                "cannot tell whether 0 is a blank or the first of the values 0 to {}; write the values from 1, and one kind of blank",
                side - 1
            ),
        });
    }
    if !has_letters || !Symbols::DigitsThenLetters.fits(side) {
        return Ok((Symbols::Numbers, None));
    }
    if side >= 33 && !is_rare(crosses) && census.blanks + zeros == 0 {
        return Err(format!(
            "x cannot be the blank, since it is one of {}",
            in_range(Symbols::DigitsThenLetters)
        ));
    }
    let rival =
        if digits == 0 && Symbols::Letters.fits(side) { Symbols::Letters } else { Symbols::Hex };
    let is_open = rival == Symbols::Letters || side == 16 && zeros == 0 && !has_last_value;
    let warning = is_open.then(|| {
        format!(
            "the symbols are read as {}, but could be {}",
            in_range(Symbols::DigitsThenLetters),
            in_range(rival)
        )
    });
    Ok((Symbols::DigitsThenLetters, warning))
}

/// Whether no two zeros share a row or a column, as befits a value.
fn are_apart(cells: &[Cell], side: usize) -> bool {
    let (mut rows, mut columns) = (0_u64, 0_u64);
    let is_zero = |at: &usize| matches!(cells[*at], Cell::Digit(0) | Cell::TwoDigits(0));
    (0..cells.len()).filter(is_zero).all(|at| {
        let (row, column) = (1 << (at / side), 1 << (at % side));
        let is_new = rows & row == 0 && columns & column == 0;
        (rows, columns) = (rows | row, columns | column);
        is_new
    })
}
