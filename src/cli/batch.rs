//! Works through many puzzles on all cores and prints the answers in input order.

use std::io::{self, Write};
use std::num::NonZeroUsize;
use std::time::Duration;

use rayon::prelude::*;
use sudoku_lab::Puzzle;

use crate::{Exit, Failure};

#[derive(clap::Args)]
pub struct Batch {
    /// Give up on a puzzle after this long
    #[arg(long, value_name = "SECONDS", value_parser = parse_seconds)]
    pub timeout: Option<Duration>,
    /// Puzzles to work on at once [default: one for each core]
    #[arg(long, value_name = "N")]
    threads: Option<NonZeroUsize>,
}

fn parse_seconds(text: &str) -> Result<Duration, &'static str> {
    let seconds = text.parse().ok().and_then(|seconds| Duration::try_from_secs_f64(seconds).ok());
    seconds.filter(|seconds| !seconds.is_zero()).ok_or("give a number of seconds above 0")
}

impl Batch {
    /// Prints what `answer` says for each puzzle, and returns the worst ending.
    pub fn run(
        &self,
        mut puzzles: impl Iterator<Item = Result<Puzzle, String>>,
        answer: impl Fn(Puzzle) -> Result<(String, Exit), String> + Sync,
    ) -> Result<Exit, Failure> {
        let threads = self.threads.map_or(0, NonZeroUsize::get);
        let pool =
            rayon::ThreadPoolBuilder::new().num_threads(threads).build().map_err(Failure::usage)?;
        let mut worst = Exit::Done;
        loop {
            let chunk: Vec<_> = puzzles.by_ref().take(8 * pool.current_num_threads()).collect();
            if chunk.is_empty() {
                return Ok(worst);
            }
            let answers: Vec<_> =
                pool.install(|| chunk.into_par_iter().map(|puzzle| answer(puzzle?)).collect());
            for answer in answers {
                match answer {
                    Ok((text, exit)) => {
                        writeln!(io::stdout(), "{text}")?;
                        worst = worst.max(exit);
                    }
                    Err(cause) => {
                        eprintln!("error: {cause}");
                        worst = Exit::BadInput;
                    }
                }
            }
        }
    }
}
