//! `experiment`: several algorithms, many times each, on every puzzle.

mod outputs;
mod pool;
mod puzzles;
pub mod study;
mod text;
pub mod tune;

use std::path::{Path, PathBuf};

use outputs::{Limits, Outputs, print_lines, print_report, settings_object};
use serde_json::{Map, Value, json};
use sudoku_lab::Settings;
use sudoku_lab::internal::experiment::{Arm, Experiment, Plan, Spot, Trial, parse_settings};

use crate::input::{Input, is_typed_puzzle};
use crate::options::{apply_changes, seed_or_fresh, warn_if_idle};
use crate::{Exit, Failure};

#[derive(clap::Args)]
pub struct Args {
    #[command(flatten)]
    input: Input,
    /// The presets to compare. In quotes, one can have settings of its own: "annealing hold=50"
    #[arg(long, short, value_name = "PRESET", required = true, num_args = 1..)]
    algorithm: Vec<String>,
    /// Change a setting of every algorithm that has it
    #[arg(long, value_name = "KEY=VALUE")]
    set: Vec<String>,
    /// Runs of each algorithm on each puzzle
    #[arg(long, value_name = "N", default_value_t = 10)]
    runs: u32,
    /// The seed from which every trial's comes [default: a fresh one, which is printed]
    #[arg(long, value_name = "N")]
    seed: Option<u64>,
    #[command(flatten)]
    limits: Limits,
    #[command(flatten)]
    outputs: Outputs,
}

pub fn run(args: &Args, json: bool) -> Result<Exit, Failure> {
    let (mut settings, files) = args.algorithms_and_file()?;
    let keys = apply_changes(&mut settings, &args.set)?;
    warn_if_idle(&settings, &keys);
    let (subjects, exit) = puzzles::read(&files, &args.input.rules)?;
    let plan =
        Plan::new(subjects, args.runs, announced(args.seed, json)?, args.limits.budget(60.0));
    let mut experiment =
        Experiment::new(Plan { arms: Arm::all(&settings), ..plan }).map_err(Failure::Usage)?;
    let report = args.outputs.run(&mut experiment, &files, &mut |trials| {
        print_lines(
            trials.iter().filter(|_| json).map(|&(plan, spot, trial)| line(plan, spot, trial)),
        )
    })?;
    if !json {
        print_report("", &report, "")?;
    }
    Ok(exit)
}

impl Args {
    /// As `--algorithm` takes any number of values, it also takes a file that follows them.
    fn algorithms_and_file(&self) -> Result<(Vec<Settings>, Vec<PathBuf>), Failure> {
        let (mut all, mut file) = (Vec::new(), self.input.file.clone());
        for text in &self.algorithm {
            let names: Vec<_> =
                if text.contains('=') { vec![&**text] } else { text.split(',').collect() };
            let is_file = || text == "-" || Path::new(text).exists() || is_typed_puzzle(text);
            match names.into_iter().map(parse_settings).collect::<Result<Vec<_>, _>>() {
                Ok(settings) => all.extend(settings),
                Err(_) if file.is_none() && !all.is_empty() && is_file() => {
                    file = Some(text.into())
                }
                Err(cause) => return Err(Failure::Usage(cause)),
            }
        }
        Ok((all, Vec::from_iter(file)))
    }
}

/// The seed given, or a fresh one. A report names its seed, so only JSON needs it said.
fn announced(given: Option<u64>, json: bool) -> Result<u64, Failure> {
    let seed = seed_or_fresh(given)?;
    if json && given.is_none() {
        eprintln!("seed {seed}");
    }
    Ok(seed)
}

fn line(plan: &Plan, spot: Spot, trial: &Trial) -> Value {
    let settings = &plan.arms[spot.arm].settings;
    let keys = settings.origin().algorithm.counters.iter().map(|counter| counter.key.to_owned());
    json!({
        "puzzle": plan.subjects[spot.subject].puzzle.givens().values(),
        "puzzle_number": spot.subject + 1,
        "algorithm": settings.origin().name,
        "settings": settings_object(settings),
        "run": spot.run + 1,
        "seed": plan.seed_of(spot),
        "status": trial.status.to_string(),
        "steps": trial.steps,
        "counters": keys.zip(trial.counters.map(Value::from)).collect::<Map<_, _>>(),
        "conflicts": trial.conflicts,
        "seconds": trial.seconds(),
    })
}
