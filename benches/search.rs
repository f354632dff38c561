//! How often and how fast a search solves some puzzles, on one thread.
//!
//! `cargo bench --bench search -- "PRESET [KEY=VALUE]..." SEEDS TIMEOUT FILE_OR_FOLDER...`

mod common;

use std::path::Path;
use std::time::Instant;

use common::{Result, median_and_max};
use sudoku_lab::{Puzzle, Run, Settings, Status};

struct Trial {
    is_solved: bool,
    steps: f64,
    seconds: f64,
    best: Option<f64>,
}

fn trial(puzzle: &Puzzle, settings: &Settings, seed: u64, timeout: f64) -> Result<Trial> {
    let started = Instant::now();
    let mut run = Run::new(puzzle, settings, seed)?;
    while run.advance_within(u64::MAX, 1 << 18) == Status::Running {
        if started.elapsed().as_secs_f64() > timeout {
            run.give_up();
        }
    }
    Ok(Trial {
        seconds: started.elapsed().as_secs_f64(),
        is_solved: run.grid().is_solved(),
        steps: run.steps() as f64,
        best: run.counters().iter().find(|(key, _)| *key == "best").map(|&(_, best)| best as f64),
    })
}

fn main() -> Result<()> {
    let arguments = common::arguments();
    let [description, seeds, timeout, paths @ ..] = &arguments[..] else {
        return Err(
            "give \"PRESET [KEY=VALUE]...\", a number of seeds, a timeout and some files".into()
        );
    };
    let mut words = description.split_whitespace();
    let mut settings = Settings::preset(words.next().unwrap_or_default())?;
    for word in words {
        let (key, value) = word.split_once('=').ok_or("a setting is KEY=VALUE")?;
        settings.set(key, value)?;
    }
    let (seeds, timeout): (u64, f64) = (seeds.parse()?, timeout.parse()?);

    println!(
        "| {description} | Solved | Median steps | Most | Median s | Slowest | µs a step | Median best |"
    );
    for path in paths.iter().map(Path::new) {
        let mut trials = Vec::new();
        for puzzle in common::puzzles(path)? {
            for seed in 1..=seeds {
                trials.push(trial(&puzzle, &settings, seed, timeout)?);
            }
        }
        let solved = trials.iter().filter(|trial| trial.is_solved).count();
        let (steps, most_steps) = median_and_max(trials.iter().map(|trial| trial.steps));
        let (seconds, slowest) = median_and_max(trials.iter().map(|trial| trial.seconds));
        let (best, _) = median_and_max(trials.iter().map(|trial| trial.best.unwrap_or(f64::NAN)));
        let total = |part: fn(&Trial) -> f64| trials.iter().map(part).sum::<f64>();
        let pace = 1e6 * total(|trial| trial.seconds) / total(|trial| trial.steps);
        println!(
            "| {} | {solved} of {} | {steps:.0} | {most_steps} | {seconds:.3} | {slowest:.3} | {pace:.3} | {best} |",
            common::name(path),
            trials.len()
        );
    }
    Ok(())
}
