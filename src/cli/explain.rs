//! `explain`: solves by human techniques, step by step, and rates.

use std::time::Instant;

use serde::Serialize;
use sudoku_lab::internal::exact::{Solutions, solutions};
use sudoku_lab::internal::logic::{Level, Mark, Path, Position, Rating, Step, solve};
use sudoku_lab::internal::read::Entry;
use sudoku_lab::internal::write::{self, Format};
use sudoku_lab::internal::{Clash, clashes, counted};

use crate::batch::Threads;
use crate::input::Input;
use crate::options::{Timeout, json_line};
use crate::{Exit, Failure};

#[derive(clap::Args)]
pub struct Args {
    #[command(flatten)]
    input: Input,
    /// Start from the pencil marks in the file, and not from all candidates
    #[arg(long)]
    from_notes: bool,
    /// Print the rating without the steps
    #[arg(long)]
    brief: bool,
    #[command(flatten)]
    timeout: Timeout,
    #[command(flatten)]
    threads: Threads,
}

#[derive(Serialize)]
struct Line<'a> {
    puzzle: &'a [u8],
    status: &'static str,
    rating: Option<f64>,
    difficulty: Option<&'static str>,
    summary: &'a str,
    steps: Vec<StepLine<'a>>,
}

#[derive(Serialize)]
struct StepLine<'a> {
    technique: &'static str,
    rating: f64,
    text: &'a str,
    place: &'a [Mark],
    remove: &'a [Mark],
}

#[derive(Default)]
struct Report {
    status: &'static str,
    rating: Option<Rating>,
    level: Option<Level>,
    summary: String,
    steps: Vec<Step>,
}

pub fn run(args: &Args, json: bool) -> Result<Exit, Failure> {
    let answer = |entry: Entry| {
        let mut report = explain(args, &entry)?;
        report.steps.retain(|_| !args.brief);
        let text = if json { json_line(&report.line(&entry))? } else { report.prose(&entry) };
        Ok((text, Exit::Done))
    };
    args.threads.run(args.input.entries()?, |_| args.input.share_read(), answer)
}

fn explain(args: &Args, entry: &Entry) -> Result<Report, String> {
    let (started, givens) = (Instant::now(), entry.puzzle.givens());
    let keep_going = || args.timeout.allows(started);
    let symbol = |value| entry.symbols.symbol(value);
    let clashes = clashes(givens);
    if !clashes.is_empty() {
        let summary = Clash::summarise(&clashes, &symbol);
        return Ok(Report { status: "invalid", summary, ..Report::default() });
    }
    let known = solutions(&entry.puzzle, 2, &keep_going);
    if known.count() == Some(0) {
        let summary = "The puzzle has no solution.".into();
        return Ok(Report { status: "no-solution", summary, ..Report::default() });
    }
    let mut start = Position::new(givens, known.count() == Some(1)).spelled(&symbol);
    if args.from_notes {
        check_notes(entry, &known)?;
        start.keep_to(&entry.notes);
    }
    let Path { steps, end, rating } = solve(&start, &keep_going);
    let (done, left) = (counted(steps.len() as u64, "step"), end.grid().blanks().count());
    let stop = format!("after {done}, with {} left", counted(left as u64, "blank"));
    let (level, summary) = match rating {
        Some(rating) => {
            (Some(rating.level()), format!("{}, rated {rating}: {done}.", rating.level().label()))
        }
        None if !keep_going() => (None, format!("Time ran out {stop}.")),
        None if known.found > 1 => {
            (None, format!("The puzzle has several solutions. Logic stops {stop}."))
        }
        None => {
            (Some(Level::Extreme), format!("Extreme, beyond rating: no technique applies {stop}."))
        }
    };
    let status = if rating.is_some() { "solved" } else { "gave-up" };
    Ok(Report { status, rating, level, summary, steps })
}

/// Pencil marks can be built on only if they keep the one solution.
fn check_notes(entry: &Entry, known: &Solutions) -> Result<(), String> {
    let ([solution], true) = (&known.examples[..], known.is_decided) else {
        return Err(format!("line {}: --from-notes needs a puzzle with one solution", entry.line));
    };
    let is_wrong = |&cell: &usize| {
        let notes = entry.notes.get(cell).filter(|notes| !notes.is_empty());
        notes.is_some_and(|notes| !notes.contains(solution.values()[cell]))
    };
    entry.puzzle.givens().blanks().find(is_wrong).map_or(Ok(()), |cell| {
        let name = entry.puzzle.shape().cell_name(cell);
        Err(format!("line {}: the pencil marks of {name} leave out its value", entry.line))
    })
}

impl Report {
    fn line<'a>(&'a self, entry: &'a Entry) -> Line<'a> {
        let step = |Step { technique, rating, text, place, remove, .. }: &'a Step| StepLine {
            technique,
            rating: rating.number(),
            text,
            place,
            remove,
        };
        Line {
            puzzle: entry.puzzle.givens().values(),
            status: self.status,
            rating: self.rating.map(Rating::number),
            difficulty: self.level.map(Level::name),
            summary: &self.summary,
            steps: self.steps.iter().map(step).collect(),
        }
    }

    fn prose(&self, entry: &Entry) -> String {
        let line = write::text(Format::Line, entry.puzzle.givens(), entry.symbols, None);
        let mut text = format!("{}  # {}", line.trim_end(), self.summary);
        for (number, step) in (1..).zip(&self.steps) {
            text += &format!("\n{number:>4}. {} ({}): {}", step.technique, step.rating, step.text);
        }
        text
    }
}
