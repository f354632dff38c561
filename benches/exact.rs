//! Uniqueness checks a second on 9x9 puzzles, on one thread, beside other solvers.
//!
//! `cargo bench --bench exact -- [--peer COMMAND] FILE...`
//!
//! COMMAND reads a puzzle a line and prints a line for each. It gets each set over and over for
//! about half a second, so that starting it costs next to nothing.

#[allow(dead_code, reason = "each benchmark uses a part")]
mod common;
#[path = "common/race.rs"]
mod race;

use std::fs::{self, File};
use std::path::Path;
use std::process::Command;
use std::time::Instant;

use common::Result;
use sudoku_lab::Puzzle;
use sudoku_lab::internal::write;

fn outside_rate(command: &str, puzzles: &[Puzzle], likely_rate: f64) -> Result<f64> {
    let lines: String = puzzles.iter().map(|puzzle| write::line(puzzle.givens()) + "\n").collect();
    let repeats = (likely_rate / 2.0 / puzzles.len() as f64).ceil() as usize;
    let input = Path::new(env!("CARGO_TARGET_TMPDIR")).join("peer-input.txt");
    fs::write(&input, lines.repeat(repeats))?;
    let mut best = 0.0f64;
    for _ in 0..3 {
        let started = Instant::now();
        let output =
            Command::new("sh").args(["-c", command]).stdin(File::open(&input)?).output()?;
        let seconds = started.elapsed().as_secs_f64();
        let answers = output.stdout.iter().filter(|&&byte| byte == b'\n').count();
        if answers != repeats * puzzles.len() {
            return Err(format!(
                "{command} answered {answers} of {} puzzles",
                repeats * puzzles.len()
            )
            .into());
        }
        best = best.max(answers as f64 / seconds);
    }
    Ok(best)
}

fn main() -> Result<()> {
    let arguments = common::arguments();
    let (peer, paths) = match &arguments[..] {
        [flag, command, paths @ ..] if flag == "--peer" => (Some(command), paths),
        paths => (None, paths),
    };
    let started = Instant::now();
    for path in paths.iter().map(Path::new) {
        let puzzles = common::puzzles(path)?;
        let mut rates = race::rates(&puzzles, || started.elapsed().as_secs_f64())?;
        if let Some(command) = peer {
            rates.push(("peer", outside_rate(command, &puzzles, rates[0].1)?));
        }
        println!("| {} |{}", common::name(path), race::row(&rates));
    }
    Ok(())
}
