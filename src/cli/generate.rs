//! `generate`: makes puzzles with exactly one solution.

use serde_json::json;
use sudoku_lab::Shape;
use sudoku_lab::internal::generate::{Request, generate};
use sudoku_lab::internal::logic::Level;
use sudoku_lab::internal::write::{self, Format, Symbols};

use crate::batch::Threads;
use crate::input::Rules;
use crate::options::seed_or_fresh;
use crate::{Exit, Failure};

/// Puzzles' seeds lie this far apart, so that neighbouring `--seed`s share no puzzle.
const SEED_STEP: u64 = 0x9e37_79b9_7f4a_7c15;

#[derive(clap::Args)]
pub struct Args {
    /// Cells in a row, from 4 to 25 [default: 9, or what --box implies]
    #[arg(long, value_name = "N")]
    size: Option<usize>,
    #[command(flatten)]
    rules: Rules,
    /// easy, medium, hard, expert or extreme [default: whatever turns up]
    #[arg(long, value_name = "LEVEL", value_parser = Level::parse)]
    difficulty: Option<Level>,
    /// Exactly this many blanks [default: as many as can be had]
    #[arg(long, value_name = "N")]
    blanks: Option<usize>,
    /// Givens that look the same after half a turn
    #[arg(long)]
    symmetric: bool,
    /// How many puzzles
    #[arg(long, value_name = "N", default_value_t = 1)]
    count: u64,
    /// The same seed gives the same puzzles [default: a fresh one, which is printed]
    #[arg(long, value_name = "N")]
    seed: Option<u64>,
    #[command(flatten)]
    threads: Threads,
}

pub fn run(args: &Args, json: bool) -> Result<Exit, Failure> {
    let side = args.size.or(args.rules.boxes.map(Shape::side)).unwrap_or(9);
    let shape = args
        .rules
        .shape_for(Shape::with_side(side).map_err(Failure::usage)?)
        .map_err(Failure::Usage)?;
    let request =
        Request { shape, blanks: args.blanks, symmetric: args.symmetric, level: args.difficulty };
    request.check().map_err(Failure::Usage)?;
    let seed = seed_or_fresh(args.seed)?;
    if args.seed.is_none() {
        eprintln!("seed {seed}");
    }
    let seeds = (0..args.count).map(|place| Ok(seed.wrapping_add(place.wrapping_mul(SEED_STEP))));
    let symbols = if side > 9 { Symbols::DigitsThenLetters } else { Symbols::Numbers };
    let answer = |seed| {
        let puzzle = generate(&request, seed, &|_| {})?;
        let text = match json {
            true => json!({ "puzzle": puzzle.givens().values() }).to_string(),
            false => {
                write::text(Format::Line, puzzle.givens(), symbols, None).trim_end().to_owned()
            }
        };
        Ok((text, Exit::Done))
    };
    args.threads.run(seeds, |done| Some(done as f64 / args.count as f64), answer)
}
