//! `solve`: runs an algorithm on each puzzle.

use std::time::{Duration, Instant};

use serde_json::json;
use sudoku_lab::internal::{counted, grouped, write};
use sudoku_lab::{Puzzle, Run, Settings, Status};

use crate::batch::Batch;
use crate::input::Input;
use crate::{Exit, Failure};

/// The work between two looks at the clock: well under a millisecond.
const SLICE: u64 = 100_000;

#[derive(clap::Args)]
pub struct Args {
    #[command(flatten)]
    input: Input,
    /// The algorithm to run; `sudoku-lab algorithms` lists them
    #[arg(long, short, value_name = "PRESET", value_parser = Settings::preset)]
    algorithm: Option<Settings>,
    /// Change one of the algorithm's settings
    #[arg(long, value_name = "KEY=VALUE", requires = "algorithm")]
    set: Vec<String>,
    /// The seed of every run [default: a fresh one, which is printed]
    #[arg(long, value_name = "N")]
    seed: Option<u64>,
    /// Give up after this many steps, unless the algorithm's own limit comes first
    #[arg(long, value_name = "N")]
    max_steps: Option<u64>,
    #[command(flatten)]
    batch: Batch,
}

pub fn run(args: &Args, json: bool) -> Result<Exit, Failure> {
    let settings = args.settings()?;
    // 32 bits survive every reader of JSON, and are short enough to retype.
    let seed = args.seed.map_or_else(|| getrandom::u32().map(u64::from), Ok);
    let seed =
        seed.map_err(|error| Failure::Usage(format!("cannot pick a seed ({error}); give --seed")))?;
    args.batch.run(args.input.puzzles()?, |puzzle| {
        let started = Instant::now();
        let mut run = Run::new(&puzzle, &settings, seed).map_err(|error| error.to_string())?;
        args.finish(&mut run, started);
        let report = Report { puzzle, run, seed, elapsed: started.elapsed() };
        let exit = if report.run.status() == Status::Solved { Exit::Done } else { Exit::Unsolved };
        Ok((if json { report.json() } else { report.text() }, exit))
    })
}

impl Args {
    fn settings(&self) -> Result<Settings, Failure> {
        let Some(mut settings) = self.algorithm.clone() else {
            let mut strongest = Settings::preset("mrv-lcv").map_err(Failure::usage)?;
            strongest.set("inference", "hidden-singles").map_err(Failure::usage)?;
            return Ok(strongest);
        };
        let mut keys = Vec::new();
        for change in &self.set {
            let (key, value) = change.split_once('=').ok_or_else(|| {
                Failure::Usage(format!("--set takes KEY=VALUE, and \"{change}\" has no ="))
            })?;
            settings.set(key, value).map_err(Failure::usage)?;
            keys.push(key);
        }
        for key in keys {
            if settings.applicable().all(|(param, _)| param.key != key) {
                eprintln!("warning: {key} has no effect with the other settings as they are");
            }
        }
        Ok(settings)
    }

    fn finish(&self, run: &mut Run, started: Instant) {
        let max_steps = self.max_steps.unwrap_or(u64::MAX);
        while run.advance_within(max_steps - run.steps(), SLICE) == Status::Running {
            let is_late = self.batch.timeout.is_some_and(|timeout| started.elapsed() >= timeout);
            if is_late || run.steps() == max_steps {
                run.give_up();
            }
        }
    }
}

struct Report {
    puzzle: Puzzle,
    run: Run,
    seed: u64,
    elapsed: Duration,
}

impl Report {
    fn json(&self) -> String {
        let counters =
            self.run.counters().into_iter().map(|(key, count)| (key.into(), count.into()));
        let line = json!({
            "puzzle": self.puzzle.givens().values(),
            "status": self.run.status().to_string(),
            "grid": self.run.grid().values(),
            "seconds": self.elapsed.as_secs_f64(),
            "seed": self.seed,
            "steps": self.run.steps(),
            "counters": serde_json::Map::from_iter(counters),
        });
        line.to_string()
    }

    fn text(&self) -> String {
        let Report { run, seed, elapsed, .. } = self;
        let (grid, reason) = (write::ruled(&run.grid()), run.reason().unwrap_or_default());
        let effort = format!("{} ({elapsed:.1?})", counted(run.steps(), "step"));
        let verdict = match run.status() {
            Status::Solved => format!("Solved in {effort}."),
            Status::NoSolution => format!("No solution, proved in {effort}. {reason}"),
            Status::Invalid => return format!("{grid}Invalid. {reason}\n"),
            _ => format!("Gave up after {effort}. {reason}"),
        };
        let counters =
            run.counters().into_iter().map(|(key, count)| format!("{key} {}; ", grouped(count)));
        format!("{grid}{verdict}\n{}seed {seed}\n", counters.collect::<String>())
    }
}
