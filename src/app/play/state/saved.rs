//! Games and options as stored text. docs/play.md describes both formats.

use serde_json::{Value, json};
use sudoku_lab::internal::read::{Symbols, ValueSet};
use sudoku_lab::{Grid, Puzzle, Shape};

use super::{Game, Options, Square, Switch};
use crate::state::Sheet;

const VERSION: u64 = 1;

/// A name for a puzzle that is the same in every release: FNV-1a of its rules and givens.
pub fn id(puzzle: &Puzzle) -> String {
    let shape = puzzle.shape();
    let rules = [shape.box_height() as u8, shape.box_width() as u8, shape.is_diagonal().into()];
    let mix = |hash: u64, &byte: &u8| (hash ^ u64::from(byte)).wrapping_mul(0x100_0000_01b3);
    format!(
        "{:016x}",
        rules.iter().chain(puzzle.givens().values()).fold(0xcbf2_9ce4_8422_2325, mix)
    )
}

fn open(text: &str) -> Option<Value> {
    serde_json::from_str::<Value>(text).ok().filter(|saved| saved["version"] == VERSION)
}

fn number<T: TryFrom<u64>>(value: &Value) -> Option<T> {
    value.as_u64()?.try_into().ok()
}

/// `when` is the time of saving, in milliseconds since 1970.
pub fn write_game(game: &Game, when: u64) -> String {
    let (sheet, (moves, done)) = (&game.sheet, game.history());
    let change = |&(cell, [_, after]): &(usize, [Square; 2])| {
        json!([cell, after.value, format!("{:x}", after.notes.bits())])
    };
    let moves: Value =
        moves.iter().map(|made| made.iter().map(change).collect::<Value>()).collect();
    json!({
        "version": VERSION,
        "box": game.shape().box_size(),
        "diagonal": game.shape().is_diagonal(),
        "symbols": sheet.symbols.name(),
        "title": sheet.title.as_deref(),
        "givens": sheet.puzzle.givens().values(),
        "moves": moves,
        "done": done,
        "milliseconds": game.milliseconds,
        "hints": game.hints,
        "saved": when,
    })
    .to_string()
}

/// A game and when it was saved, unless anything about the text is amiss.
pub fn read_game(text: &str) -> Option<(Game, u64)> {
    let saved = open(text)?;
    let shape = Shape::from_box_size(saved["box"].as_str()?).ok()?;
    let shape = shape.with_diagonal(saved["diagonal"].as_bool()?);
    let givens = saved["givens"].as_array()?.iter().map(number).collect::<Option<_>>()?;
    let mut game = Game::new(&Sheet {
        symbols: Symbols::from_name(saved["symbols"].as_str()?)?,
        title: saved["title"].as_str().map(Into::into),
        ..Puzzle::new(Grid::new(shape, givens).ok()?).into()
    });
    let change = |change: &Value| {
        let (cell, value): (usize, u8) = (number(&change[0])?, number(&change[1])?);
        let notes = ValueSet::from_bits(u64::from_str_radix(change[2].as_str()?, 16).ok()?);
        let square = Square { value, notes };
        (square.fits(shape) && cell < shape.cell_count()).then_some((cell, square))
    };
    let moves = saved["moves"].as_array()?;
    for made in moves {
        let changes: Vec<_> = made.as_array()?.iter().map(change).collect::<Option<_>>()?;
        game.play(&|squares| changes.iter().for_each(|&(cell, square)| squares[cell] = square));
    }
    (0..moves.len().checked_sub(number(&saved["done"])?)?).for_each(|_| game.undo());
    (game.milliseconds, game.hints) = (number(&saved["milliseconds"])?, number(&saved["hints"])?);
    Some((game, number(&saved["saved"])?))
}

/// `last` is the `id` of the puzzle that was opened last.
pub fn write_options(options: Options, last: &str) -> String {
    let mut saved = json!({ "version": VERSION, "last": last });
    Switch::ALL.into_iter().for_each(|switch| saved[switch.key()] = options[switch].into());
    saved.to_string()
}

pub fn read_options(text: &str) -> Option<(Options, String)> {
    let (saved, mut options) = (open(text)?, Options::default());
    for switch in Switch::ALL {
        if saved[switch.key()] == !options[switch] {
            options.toggle(switch);
        }
    }
    Some((options, saved["last"].as_str()?.into()))
}
