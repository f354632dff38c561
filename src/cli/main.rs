//! The command line: a thin front end to the same core that the page runs.

mod algorithms;
mod batch;
mod check;
mod convert;
mod experiment;
mod explain;
mod generate;
mod input;
mod options;
mod solve;

use std::io::{self, ErrorKind};
use std::process::ExitCode;

use clap::{Parser, Subcommand};

/// Solve Sudoku puzzles and compare the search algorithms that do.
#[derive(Parser)]
#[command(name = "sudoku-lab", version)]
#[command(
    after_help = "Exit status: 0 done; 1 a puzzle was left unsolved; 2 bad usage or unreadable input."
)]
struct Cli {
    #[command(subcommand)]
    command: Command,
    /// Print one JSON object a line
    #[arg(long, global = true)]
    json: bool,
}

#[derive(Subcommand)]
enum Command {
    /// Solve every puzzle in a file
    Solve(solve::Args),
    /// Count every puzzle's solutions
    Check(check::Args),
    /// Make puzzles with exactly one solution
    Generate(generate::Args),
    /// Solve by human techniques, step by step, and rate
    Explain(explain::Args),
    /// Run algorithms many times and report statistics
    Experiment(experiment::Args),
    /// Search for an algorithm's best settings
    Tune(experiment::tune::Args),
    /// Repeat a study from one of the five reports
    Study(experiment::study::Args),
    /// Write the puzzles of a file in another format
    Convert(convert::Args),
    /// List the algorithms, or one algorithm's settings and counters
    Algorithms(algorithms::Args),
}

/// How a command ended. A worse ending compares greater.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Exit {
    Done = 0,
    Unsolved = 1,
    BadInput = 2,
}

/// Why a command could not go on.
#[derive(Debug, thiserror::Error)]
enum Failure {
    #[error("{0}")]
    Usage(String),
    #[error("cannot write the output: {0}")]
    Output(#[from] io::Error),
}

impl Failure {
    fn usage(cause: impl ToString) -> Failure {
        Failure::Usage(cause.to_string())
    }

    /// Ends the program at once, whatever other threads are doing.
    fn exit(self) -> ! {
        // The reader has seen enough, as in `sudoku-lab solve big.txt | head`.
        if matches!(&self, Failure::Output(error) if error.kind() == ErrorKind::BrokenPipe) {
            std::process::exit(Exit::Done as i32);
        }
        eprintln!("error: {self}");
        std::process::exit(Exit::BadInput as i32)
    }
}

fn main() -> ExitCode {
    let Cli { command, json } = Cli::parse();
    let result = match command {
        Command::Solve(args) => solve::run(&args, json),
        Command::Convert(args) => convert::run(&args, json),
        Command::Check(args) => check::run(&args, json),
        Command::Generate(args) => generate::run(&args, json),
        Command::Explain(args) => explain::run(&args, json),
        Command::Experiment(args) => experiment::run(&args, json),
        Command::Tune(args) => experiment::tune::run(&args, json),
        Command::Study(args) => experiment::study::run(&args, json),
        Command::Algorithms(args) => algorithms::run(&args, json),
    };
    ExitCode::from(result.unwrap_or_else(|failure| failure.exit()) as u8)
}
