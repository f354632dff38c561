//! `tune`: a sweep of one parameter, or a random search over many.

use serde_json::{Value, json};
use sudoku_lab::Settings;
use sudoku_lab::internal::experiment::{Measure, Method, Plan, Round, Span, Tuning, changes};

use super::outputs::{Limits, Outputs, print_lines, print_report, settings_object};
use super::{announced, puzzles};
use crate::input::Input;
use crate::options::apply_changes;
use crate::{Exit, Failure};

#[derive(clap::Args)]
pub struct Args {
    #[command(flatten)]
    input: Input,
    /// The preset to start from
    #[arg(long, short, value_name = "PRESET", value_parser = Settings::preset, default_value = "genetic")]
    algorithm: Settings,
    /// Change a setting, and keep it out of the search
    #[arg(long, value_name = "KEY=VALUE")]
    set: Vec<String>,
    /// Sweep this one parameter: KEY for its whole range, KEY=LOW..HIGH or KEY=A,B,C
    #[arg(long, value_name = "SPAN", conflicts_with = "vary")]
    sweep: Option<String>,
    /// Search at random over this parameter, given as for --sweep [default: all but the step limit and singles]
    #[arg(long, value_name = "SPAN")]
    vary: Vec<String>,
    /// Settings to try [default: 30, or 8 across the range of a sweep]
    #[arg(long, value_name = "N")]
    samples: Option<usize>,
    /// Runs of each setting on each puzzle
    #[arg(long, value_name = "N", default_value_t = 3)]
    runs: u32,
    /// How many of the best are run again on fresh seeds
    #[arg(long, value_name = "N", default_value_t = 3, value_parser = clap::value_parser!(u32).range(1..))]
    winners: u32,
    /// Their runs on each puzzle
    #[arg(long, value_name = "N", default_value_t = 10)]
    reruns: u32,
    /// The seed of the draws and the trials [default: a fresh one, which is printed]
    #[arg(long, value_name = "N")]
    seed: Option<u64>,
    #[command(flatten)]
    limits: Limits,
    #[command(flatten)]
    outputs: Outputs,
}

pub fn run(args: &Args, json: bool) -> Result<Exit, Failure> {
    let mut base = args.algorithm.clone();
    let fixed = apply_changes(std::slice::from_mut(&mut base), &args.set)?;
    let method = args.method(&base, &fixed).map_err(Failure::Usage)?;
    let files = Vec::from_iter(args.input.file.clone());
    let (subjects, exit) = puzzles::read(&files, &args.input.rules)?;
    let plan = Plan::new(subjects, args.runs, announced(args.seed, json)?, args.limits.budget(1.0));
    let mut experiment = Tuning::experiment(base, &method, plan, args.winners, args.reruns)
        .map_err(Failure::Usage)?;
    let report = args.outputs.run(&mut experiment, &files, &mut |_| Ok(()))?;
    if json {
        print_lines(
            (1..).zip(experiment.rounds()).flat_map(|(number, round)| lines(number, round)),
        )?;
    } else {
        print_report("", &report, &adoption(experiment.round()).unwrap_or_default())?;
    }
    Ok(exit)
}

impl Args {
    fn method(&self, base: &Settings, fixed: &[&str]) -> Result<Method, String> {
        if let Some(span) = &self.sweep {
            return Ok(Method::Sweep(Span::parse(base, span)?, self.samples.unwrap_or(8)));
        }
        let mut spans =
            self.vary.iter().map(|span| Span::parse(base, span)).collect::<Result<Vec<_>, _>>()?;
        if spans.is_empty() {
            spans.extend(
                Span::usual(base).into_iter().filter(|span| !fixed.contains(&span.param.key)),
            );
        }
        Ok(Method::Random(spans, self.samples.unwrap_or(30)))
    }
}

/// A line for each setting, from the best down.
fn lines(number: u32, round: &Round) -> Vec<Value> {
    let cohorts = round.cohorts();
    let line = |(rank, place): (u32, usize)| {
        let (arm, cohort) = (&round.plan().arms[place], &cohorts[place]);
        json!({
            "round": number,
            "rank": rank,
            "label": arm.label,
            "algorithm": arm.settings.origin().name,
            "settings": settings_object(&arm.settings),
            "runs": cohort.success().runs,
            "solved": cohort.success().hits,
            "interval": cohort.success().interval(),
            "median_evaluations": cohort.median(Measure::Evaluations),
            "median_conflicts": cohort.median(Measure::Conflicts),
        })
    };
    (1..).zip(Tuning::ranking(&cohorts)).map(line).collect()
}

/// The flags that run the best setting.
fn adoption(round: &Round) -> Option<String> {
    let best = &round.plan().arms[*Tuning::ranking(&round.cohorts()).first()?].settings;
    let flags: String = changes(best).iter().map(|change| format!(" --set {change}")).collect();
    Some(format!("\nTo use the best: --algorithm {}{flags}\n", best.origin().name))
}
