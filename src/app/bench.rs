//! What the browser benchmark calls. It is not part of the site.

use sudoku_lab::{Run, Status};
use wasm_bindgen::prelude::wasm_bindgen;

use crate::browser::now;
use crate::state::first_visit;

/// The steps a second of the run that a link describes, in a loop that neither draws nor yields.
#[wasm_bindgen(js_name = bareLoop)]
pub fn bare_loop(fragment: &str, milliseconds: f64) -> Result<f64, String> {
    let mut link = first_visit();
    if let Some(problem) = link.read(fragment).pop() {
        return Err(problem);
    }
    let started = now();
    let mut run = Run::new(&link.puzzle, &link.settings, link.seed).map_err(|e| e.to_string())?;
    while now() - started < milliseconds {
        if run.advance_within(u64::MAX, 1 << 22) != Status::Running {
            return Err("the run ended before the time was up".into());
        }
    }
    Ok(run.steps() as f64 * 1000.0 / (now() - started))
}
