//! The 9x9 benchmark as a WebAssembly module, which `exact.js` runs in Chromium.

#[path = "common/race.rs"]
mod race;

use sudoku_lab::internal::read;
use wasm_bindgen::prelude::wasm_bindgen;

/// A row of the table, for the text of a file of puzzles.
#[wasm_bindgen]
pub fn measure(text: &str) -> Result<String, String> {
    let puzzles = read::entries(text.as_bytes()).map(|entry| entry.map(|entry| entry.puzzle));
    let puzzles: Vec<_> = puzzles.collect::<Result<_, _>>().map_err(|error| error.to_string())?;
    Ok(race::row(&race::rates(&puzzles, || js_sys::Date::now() / 1000.0)?))
}
