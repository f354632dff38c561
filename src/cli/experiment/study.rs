//! `study`: one of the reports' experiments, with a verdict on each of its claims.

use std::io::{self, Write};
use std::path::PathBuf;

use serde_json::json;
use sudoku_lab::internal::experiment::{STUDIES, Study};

use super::outputs::{Outputs, print_lines, print_report};
use super::{puzzles, text};
use crate::input::Rules;
use crate::{Exit, Failure};

#[derive(clap::Args)]
pub struct Args {
    /// The study to run [default: list them]
    #[arg(value_parser = Study::named)]
    name: Option<&'static Study>,
    /// Files or folders of puzzles, in place of generated ones
    #[arg(value_name = "FILE")]
    files: Vec<PathBuf>,
    #[command(flatten)]
    rules: Rules,
    /// Run the report's full size, and not the quick one
    #[arg(long)]
    full: bool,
    /// The seed of the puzzles and the trials
    #[arg(long, value_name = "N", default_value_t = 1)]
    seed: u64,
    #[command(flatten)]
    outputs: Outputs,
}

pub fn run(args: &Args, json: bool) -> Result<Exit, Failure> {
    let Some(study) = args.name else { return list(json) };
    let (imported, exit) = match &args.files[..] {
        [] if args.rules.is_given() => {
            return Err(Failure::usage(
                "a study makes its puzzles as its report had them; --box and --diagonal need a FILE",
            ));
        }
        [] => (None, Exit::Done),
        files => {
            puzzles::read(files, &args.rules).map(|(subjects, exit)| (Some(subjects), exit))?
        }
    };
    let mut experiment =
        study.experiment(args.full, args.seed, imported).map_err(Failure::Usage)?;
    let report = args.outputs.run(&mut experiment, &args.files, &mut |_| Ok(()))?;
    if json {
        print_lines(experiment.findings().iter().map(|finding| {
            json!({
                "study": study.name,
                "report": study.credit,
                "claim": finding.claim,
                "verdict": finding.verdict.name(),
                "evidence": finding.evidence,
                "explanation": finding.explanation,
            })
        }))?;
    } else {
        let credit = text::wrapped(&format!("After {}.", study.credit), "");
        print_report(&format!("{}\n{}\n{credit}\n", study.title, study.question), &report, "")?;
    }
    Ok(exit)
}

fn list(json: bool) -> Result<Exit, Failure> {
    if json {
        print_lines(STUDIES.map(|study| json!({ "study": study.name, "report": study.credit, "question": study.question })))?;
    } else {
        let rows = STUDIES.map(|study| vec![study.name.to_owned(), study.question.to_owned()]);
        io::stdout().write_all(text::aligned(&rows).concat().as_bytes())?;
    }
    Ok(Exit::Done)
}
