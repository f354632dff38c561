//! `solve`: the exact solver, or an algorithm of the catalogue, on each puzzle.

use std::time::{Duration, Instant};

use serde::Serialize;
use serde_json::{Map, Value};
use sudoku_lab::internal::{Clash, NUMBERS, clashes, counted, exact, grouped, write};
use sudoku_lab::{Grid, Puzzle, Run, Settings, Status};

use crate::batch::Threads;
use crate::input::Input;
use crate::options::{Timeout, apply_changes, json_line, seed_or_fresh, warn_if_idle};
use crate::{Exit, Failure};

/// The work between two looks at the clock: about a millisecond.
const SLICE: u64 = 100_000;

#[derive(clap::Args)]
pub struct Args {
    #[command(flatten)]
    input: Input,
    /// An algorithm from `sudoku-lab algorithms` [default: the exact solver, built for speed]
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
    timeout: Timeout,
    #[command(flatten)]
    threads: Threads,
}

pub fn run(args: &Args, json: bool) -> Result<Exit, Failure> {
    let (settings, seed) = (args.settings()?, seed_or_fresh(args.seed)?);
    let answer = |puzzle: Puzzle| {
        let report = match &settings {
            Some(settings) => args.search(&puzzle, settings, seed)?,
            None => args.solve_now(&puzzle),
        };
        let exit = if report.status == Status::Solved { Exit::Done } else { Exit::Unsolved };
        Ok((if json { report.json(&puzzle)? } else { report.text() }, exit))
    };
    args.threads.run(args.input.puzzles()?, |_| args.input.share_read(), answer)
}

impl Args {
    fn settings(&self) -> Result<Option<Settings>, Failure> {
        let Some(mut settings) = self.algorithm.clone() else {
            if self.max_steps.is_some() {
                eprintln!("warning: the exact solver takes no steps, so --max-steps has no effect");
            }
            return Ok(None);
        };
        let all = std::slice::from_mut(&mut settings);
        let keys = apply_changes(all, &self.set)?;
        warn_if_idle(all, &keys);
        Ok(Some(settings))
    }

    fn solve_now(&self, puzzle: &Puzzle) -> Report {
        let started = Instant::now();
        let (status, grid) = exact::solve_now(puzzle, &|| self.timeout.allows(started));
        Report { status, grid, elapsed: started.elapsed(), search: None }
    }

    fn search(&self, puzzle: &Puzzle, settings: &Settings, seed: u64) -> Result<Report, String> {
        let (started, max_steps) = (Instant::now(), self.max_steps.unwrap_or(u64::MAX));
        let mut run = Run::new(puzzle, settings, seed).map_err(|error| error.to_string())?;
        // At step 0 a run may still be filling its first boards.
        let has_board = |run: &Run| run.sample().is_some();
        while run.advance_within(max_steps - run.steps(), SLICE) == Status::Running {
            if !self.timeout.allows(started) || (run.steps() == max_steps && has_board(&run)) {
                run.give_up();
            }
        }
        Ok(Report {
            status: run.status(),
            grid: run.grid(),
            elapsed: started.elapsed(),
            search: Some((run, seed)),
        })
    }
}

struct Report {
    status: Status,
    grid: Grid,
    elapsed: Duration,
    /// The run and its seed, if an algorithm was named.
    search: Option<(Run, u64)>,
}

#[derive(Serialize)]
struct Line<'a> {
    puzzle: &'a [u8],
    status: String,
    grid: &'a [u8],
    seconds: f64,
    #[serde(flatten)]
    search: Option<SearchKeys>,
}

#[derive(Serialize)]
struct SearchKeys {
    seed: u64,
    steps: u64,
    counters: Map<String, Value>,
}

impl Report {
    fn json(&self, puzzle: &Puzzle) -> Result<String, String> {
        let search = self.search.as_ref().map(|(run, seed)| SearchKeys {
            seed: *seed,
            steps: run.steps(),
            counters: run
                .counters()
                .into_iter()
                .map(|(key, count)| (key.into(), count.into()))
                .collect(),
        });
        json_line(&Line {
            puzzle: puzzle.givens().values(),
            status: self.status.to_string(),
            grid: self.grid.values(),
            seconds: self.elapsed.as_secs_f64(),
            search,
        })
    }

    fn text(&self) -> String {
        let (grid, elapsed) = (write::ruled(&self.grid), self.elapsed);
        let (effort, reason, counters) = match &self.search {
            None => (format!("{elapsed:.1?}"), String::new(), String::new()),
            Some((run, seed)) => {
                let counters = run
                    .counters()
                    .into_iter()
                    .map(|(key, count)| format!("{key} {}; ", grouped(count)));
                (
                    format!("{} ({elapsed:.1?})", counted(run.steps(), "step")),
                    format!(" {}", run.reason(NUMBERS).unwrap_or_default()),
                    format!("{}seed {seed}\n", counters.collect::<String>()),
                )
            }
        };
        match self.status {
            Status::Solved => format!("{grid}Solved in {effort}.\n{counters}"),
            Status::NoSolution => {
                format!("{grid}No solution, proved in {effort}.{reason}\n{counters}")
            }
            Status::Invalid => {
                format!("{grid}Invalid. {}\n", Clash::summarise(&clashes(&self.grid), NUMBERS))
            }
            _ => format!("{grid}Gave up after {effort}.{reason}\n{counters}"),
        }
    }
}
