//! What `experiment`, `tune` and `study` share: running, and where the results go.

use std::fs::{self, File};
use std::io::{self, Write};
use std::path::{Path, PathBuf};

use serde_json::{Map, Value};
use sudoku_lab::Settings;
use sudoku_lab::internal::experiment::{Block, Budget, Experiment, Spreadsheet, View};

use super::{pool, text};
use crate::Failure;
use crate::batch::Threads;

#[derive(clap::Args)]
pub struct Outputs {
    #[command(flatten)]
    threads: Threads,
    /// Write a row for each trial to this file, as the trials finish
    #[arg(long, value_name = "OUT")]
    csv: Option<PathBuf>,
    /// Write each chart as an SVG file in this folder
    #[arg(long, value_name = "FOLDER")]
    charts: Option<PathBuf>,
}

fn cannot_write(path: &Path) -> impl Fn(io::Error) -> Failure {
    move |error| Failure::Usage(format!("cannot write {}: {error}", path.display()))
}

impl Outputs {
    /// Runs every trial, writes the files, and returns the report. `sink` gets the trials in order.
    /// No output may be one of the `inputs`.
    pub fn run(
        &self,
        experiment: &mut Experiment,
        inputs: &[PathBuf],
        sink: pool::Sink,
    ) -> Result<Vec<Block>, Failure> {
        // An output that cannot be written is refused before the trials take their time.
        if let Some(folder) = &self.charts {
            fs::create_dir_all(folder).map_err(cannot_write(folder))?;
        }
        let sheet = Spreadsheet::new(experiment);
        let mut csv = self.csv.as_deref().map(|path| create(path, inputs, &sheet)).transpose()?;
        pool::complete(experiment, self.threads.count(), &mut |trials| {
            if let Some((file, path)) = &mut csv {
                sheet.write(&mut trials.iter().copied(), file).map_err(cannot_write(path))?;
            }
            sink(trials)
        })?;
        let report = experiment.report(View::default());
        for block in &report {
            if let (Block::Figure(figure), Some(folder)) = (block, &self.charts) {
                let path = folder.join(figure.file_name() + ".svg");
                fs::write(&path, figure.standalone()).map_err(cannot_write(&path))?;
            }
        }
        Ok(report)
    }
}

fn create<'a>(
    path: &'a Path,
    inputs: &[PathBuf],
    sheet: &Spreadsheet,
) -> Result<(File, &'a Path), Failure> {
    if path == Path::new("-") {
        return Err(Failure::usage(
            "--csv needs the name of a file; for standard output, use --json",
        ));
    }
    if let Ok(existing) = path.canonicalize()
        && inputs
            .iter()
            .flat_map(|input| input.canonicalize())
            .any(|input| input == existing || Some(&*input) == existing.parent())
    {
        return Err(Failure::Usage(format!(
            "--csv would overwrite {}, which is read as puzzles",
            path.display()
        )));
    }
    let mut file = File::create(path).map_err(cannot_write(path))?;
    file.write_all(sheet.header().as_bytes()).map_err(cannot_write(path))?;
    Ok((file, path))
}

#[derive(clap::Args)]
pub struct Limits {
    /// A trial gives up after this many steps, with the same result on every machine
    #[arg(long, value_name = "N", value_parser = clap::value_parser!(u64).range(1..))]
    max_steps: Option<u64>,
    /// A trial gives up after this long [default, without --max-steps: 60, and 1 for tune]
    #[arg(long, value_name = "SECONDS", value_parser = crate::options::parse_seconds)]
    timeout: Option<std::time::Duration>,
}

impl Limits {
    /// With no limit given there is this timeout, as some searches would never end.
    pub fn budget(&self, usual_seconds: f64) -> Budget {
        let seconds = self.timeout.map(|timeout| timeout.as_secs_f64());
        Budget {
            steps: self.max_steps,
            seconds: seconds.or(self.max_steps.is_none().then_some(usual_seconds)),
        }
    }
}

/// Every setting that applies, as `--set` takes it.
pub fn settings_object(settings: &Settings) -> Map<String, Value> {
    settings.applicable().map(|(param, value)| (param.key.into(), value.into())).collect()
}

pub fn print_lines(lines: impl IntoIterator<Item = Value>) -> Result<(), Failure> {
    let text: String = lines.into_iter().map(|line| line.to_string() + "\n").collect();
    Ok(io::stdout().write_all(text.as_bytes())?)
}

pub fn print_report(before: &str, report: &[Block], after: &str) -> Result<(), Failure> {
    Ok(write!(io::stdout(), "{before}{}{after}", text::report(report))?)
}
