//! Experiments as text, for storage and for workers.
//!
//! The set-up is lines of a keyword and its fields, between tabs. Each trial is one line of numbers
//! that names its place, so results can be appended in any order.

use std::fmt::Write;
use std::str::FromStr;

use super::plan::spelled;
use super::trial::COUNTERS;
use super::{
    Arm, Budget, Experiment, Plan, Round, Span, Study, Subject, Trial, Tuning, parse_settings,
};
use crate::board::{Grid, Puzzle, Shape};
use crate::search::Status;
use crate::words::quoted;

const HEADING: &str = "sudoku-lab experiment";
const CUT_SHORT: &str = "it is cut short";
const VERSION: &str = "1";
const STATUSES: [Status; 4] = [Status::Solved, Status::GaveUp, Status::NoSolution, Status::Invalid];
/// A cell is the character that comes its value after this one.
const BLANK: u8 = b'0';

fn add(text: &mut String, fields: &[&str]) {
    let plain: Vec<_> = fields.iter().map(|field| field.replace(char::is_control, " ")).collect();
    text.extend([&*plain.join("\t"), "\n"]);
}

fn or_dash(value: Option<impl ToString>) -> String {
    value.map_or("-".into(), |value| value.to_string())
}

/// Reads what `or_dash` wrote.
fn optional<T: FromStr>(text: &str) -> Option<Option<T>> {
    if text == "-" { Some(None) } else { text.parse().ok().map(Some) }
}

impl Experiment {
    /// Everything but the results, with every setting spelled out.
    pub fn set_up(&self) -> String {
        let mut text = String::new();
        add(&mut text, &[HEADING, VERSION]);
        if let Some(study) = self.study {
            add(&mut text, &["study", study.name]);
        }
        if let Some(Tuning { base, spans, winners, reruns }) = &self.tuning {
            let (winners, reruns) = (winners.to_string(), reruns.to_string());
            add(&mut text, &["tuning", &spelled(base), &winners, &reruns]);
            spans
                .iter()
                .for_each(|span| add(&mut text, &["span", &format!("{}={span}", span.param.key)]));
        }
        self.notes.iter().for_each(|note| add(&mut text, &["note", note]));
        for Subject { title, level, puzzle, most_runs, .. } in self.subjects() {
            let (shape, values) = (puzzle.shape(), puzzle.givens().values());
            let cells: String = values.iter().map(|value| char::from(BLANK + value)).collect();
            let rules = if shape.is_diagonal() { "diagonal" } else { "plain" };
            let (boxes, runs) = (shape.box_size(), or_dash(*most_runs));
            add(&mut text, &["puzzle", title, level, &boxes, rules, &cells, &runs]);
        }
        for Plan { arms, runs, seed, budget, .. } in self.rounds.iter().map(Round::plan) {
            arms.iter()
                .for_each(|arm| add(&mut text, &["arm", &arm.label, &spelled(&arm.settings)]));
            let (steps, seconds) = (or_dash(budget.steps), or_dash(budget.seconds));
            add(&mut text, &["round", &runs.to_string(), &seed.to_string(), &steps, &seconds]);
        }
        text
    }

    /// The experiment that [`Experiment::set_up`] wrote, with no trial done.
    pub fn from_set_up(text: &str) -> Result<Experiment, String> {
        let Reader { plans, tuning, study, notes, .. } = Reader::read(text)?;
        let rounds = plans.into_iter().map(Round::new).collect::<Result<_, _>>()?;
        Ok(Experiment { rounds, tuning, study, notes })
    }

    /// The plan of a set-up's last round, which is all that a worker needs.
    pub fn last_plan(text: &str) -> Result<Plan, String> {
        Ok(Reader::read(text)?.plans.pop().ok_or(CUT_SHORT)?)
    }

    /// Takes the lines that [`Trial::write`] wrote, and returns how many were damaged.
    pub fn absorb(&mut self, lines: &str) -> usize {
        let mut take = |line: &str| {
            let (place, trial, trace) = read_trial(line.strip_suffix('\n')?)?;
            self.record(place, trial, trace).then_some(())
        };
        lines.split_inclusive('\n').filter(|line| take(line).is_none()).count()
    }
}

#[derive(Default)]
struct Reader {
    plans: Vec<Plan>,
    tuning: Option<Tuning>,
    study: Option<&'static Study>,
    notes: Vec<String>,
    subjects: Vec<Subject>,
    /// The arms of the next round.
    arms: Vec<Arm>,
}

impl Reader {
    fn read(text: &str) -> Result<Reader, String> {
        let mut lines = text.lines();
        match lines.next().and_then(|line| line.split_once('\t')) {
            Some((HEADING, VERSION)) => {}
            Some((HEADING, other)) => {
                let other = quoted(other);
                return Err(format!("it is of version {other}, and this page knows {VERSION}"));
            }
            _ => return Err("it is not an experiment".into()),
        }
        let mut reader = Reader::default();
        for (number, line) in (2..).zip(lines) {
            let fields: Vec<_> = line.split('\t').collect();
            reader.take(&fields).ok_or_else(|| format!("line {number} of it is damaged"))?;
        }
        if reader.plans.is_empty() || !reader.arms.is_empty() || !text.ends_with('\n') {
            return Err(CUT_SHORT.into());
        }
        Ok(reader)
    }

    fn take(&mut self, fields: &[&str]) -> Option<()> {
        match *fields {
            ["study", name] => self.study = Some(Study::named(name).ok()?),
            ["tuning", base, winners, reruns] => {
                self.tuning = Some(Tuning {
                    base: parse_settings(base).ok()?,
                    spans: Vec::new(),
                    winners: winners.parse().ok()?,
                    reruns: reruns.parse().ok()?,
                });
            }
            ["span", span] => {
                let tuning = self.tuning.as_mut()?;
                tuning.spans.push(Span::parse(&tuning.base, span).ok()?);
            }
            ["note", note] => self.notes.push(note.into()),
            ["puzzle", title, level, boxes, rules @ ("plain" | "diagonal"), cells, runs] => {
                let shape = Shape::from_box_size(boxes).ok()?.with_diagonal(rules == "diagonal");
                let values = cells.bytes().map(|cell| cell.wrapping_sub(BLANK)).collect();
                let subject =
                    Subject::new(title.into(), Puzzle::new(Grid::new(shape, values).ok()?));
                self.subjects.push(Subject {
                    level: level.into(),
                    most_runs: optional(runs)?,
                    ..subject
                });
            }
            ["arm", label, settings] => {
                self.arms
                    .push(Arm { label: label.into(), settings: parse_settings(settings).ok()? });
            }
            ["round", runs, seed, steps, seconds] if self.plans.len() < 2 => {
                let plan = Plan {
                    subjects: self.subjects.clone(),
                    arms: std::mem::take(&mut self.arms),
                    runs: runs.parse().ok()?,
                    seed: seed.parse().ok()?,
                    budget: Budget { steps: optional(steps)?, seconds: optional(seconds)? },
                    first: self.plans.iter().map(|plan| plan.capacity() as u32).sum(),
                };
                plan.check().ok()?;
                self.plans.push(plan);
            }
            _ => return None,
        }
        Some(())
    }
}

impl Trial {
    /// Adds a line: place, status, steps, nanoseconds, conflicts, counters, and then the trace.
    pub fn write(&self, place: u32, trace: &[u16], lines: &mut String) {
        let Trial { status, steps, nanoseconds, counters, conflicts } = *self;
        let status = STATUSES.iter().position(|&known| known == status).unwrap_or(1);
        _ = write!(lines, "{place} {status} {steps} {nanoseconds} {}", or_dash(conflicts));
        for number in counters.into_iter().chain(trace.iter().map(|&fewest| fewest.into())) {
            _ = write!(lines, " {number}");
        }
        lines.push('\n');
    }
}

fn read_trial(line: &str) -> Option<(u32, Trial, Vec<u16>)> {
    let mut fields = line.split_ascii_whitespace();
    let place = fields.next()?.parse().ok()?;
    let status = *STATUSES.get(fields.next()?.parse::<usize>().ok()?)?;
    let (steps, nanoseconds) = (fields.next()?.parse().ok()?, fields.next()?.parse().ok()?);
    let (conflicts, mut counters) = (optional(fields.next()?)?, [0; COUNTERS]);
    for counter in &mut counters {
        *counter = fields.next()?.parse().ok()?;
    }
    let trace = fields.map(|field| field.parse().ok()).collect::<Option<_>>()?;
    Some((place, Trial { status, steps, nanoseconds, counters, conflicts }, trace))
}
