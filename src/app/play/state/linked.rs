//! A game's entries and notes as a link holds them: a field for each blank of the puzzle, with dots
//! between. A field is empty, a value, or `n` and the notes as a hexadecimal mask.

use sudoku_lab::Puzzle;
use sudoku_lab::internal::counted;
use sudoku_lab::internal::read::ValueSet;

use super::{Game, Square};

pub fn write(game: &Game) -> String {
    let field = |cell: usize| match game.squares()[cell] {
        Square { value: 0, notes } if notes.is_empty() => String::new(),
        Square { value: 0, notes } => format!("n{:x}", notes.bits()),
        Square { value, .. } => value.to_string(),
    };
    // Chat programs take a full stop at the end of a link for the end of the sentence.
    let fields: Vec<_> = game.sheet.puzzle.givens().blanks().map(field).collect();
    fields.join(".").trim_end_matches('.').into()
}

/// Every cell's square, of which only the blanks' count.
pub fn read(puzzle: &Puzzle, text: &str) -> Result<Vec<Square>, String> {
    let (shape, mut blanks) = (puzzle.shape(), puzzle.givens().blanks());
    let mut squares = vec![Square::default(); shape.cell_count()];
    for (number, field) in (1..).zip(text.split_terminator('.')) {
        let square = match field.strip_prefix('n') {
            _ if field.is_empty() => Some(Square::default()),
            Some(mask) => {
                u64::from_str_radix(mask, 16).ok().map(ValueSet::from_bits).map(Square::noted)
            }
            None => field.parse().ok().map(|value| Square { value, ..Square::default() }),
        };
        let square = square.filter(|square| square.fits(shape));
        let too_many = || format!("the puzzle has only {}", counted(number - 1, "blank"));
        squares[blanks.next().ok_or_else(too_many)?] =
            square.ok_or_else(|| format!("the field of blank {number} is damaged"))?;
    }
    Ok(squares)
}
