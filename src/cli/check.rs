//! `check`: counts each puzzle's solutions.

use std::time::Instant;

use serde::Serialize;
use sudoku_lab::Puzzle;
use sudoku_lab::internal::{Clash, NUMBERS, clashes, exact, write};

use crate::batch::Threads;
use crate::input::Input;
use crate::options::{Timeout, json_line};
use crate::{Exit, Failure};

#[derive(clap::Args)]
pub struct Args {
    #[command(flatten)]
    input: Input,
    /// Stop counting at this many solutions
    #[arg(long, value_name = "N", default_value_t = 2, value_parser = clap::value_parser!(u64).range(1..))]
    limit: u64,
    #[command(flatten)]
    timeout: Timeout,
    #[command(flatten)]
    threads: Threads,
}

#[derive(Serialize)]
struct Line<'a> {
    puzzle: &'a [u8],
    solutions: Option<u64>,
    search_space: String,
}

pub fn run(args: &Args, json: bool) -> Result<Exit, Failure> {
    let answer = |puzzle: Puzzle| {
        let (started, givens) = (Instant::now(), puzzle.givens());
        let solutions = exact::solutions(&puzzle, args.limit, &|| args.timeout.allows(started));
        let search_space = exact::search_space(&puzzle);
        if json {
            let line = Line { puzzle: givens.values(), solutions: solutions.count(), search_space };
            return Ok((json_line(&line)?, Exit::Done));
        }
        let clashes = if solutions.found == 0 { clashes(givens) } else { Vec::new() };
        let detail = if clashes.is_empty() {
            format!("Search space {search_space}")
        } else {
            Clash::summarise(&clashes, NUMBERS)
        };
        let verdict = exact::describe_count(solutions.found, solutions.is_decided, args.limit);
        Ok((format!("{}  # {verdict}. {detail}", write::line(givens)), Exit::Done))
    };
    args.threads.run(args.input.puzzles()?, |_| args.input.share_read(), answer)
}
