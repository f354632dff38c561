//! Tuning: try many settings, then run the best again on seeds that had no part in choosing them.

mod report;
mod span;
#[cfg(test)]
mod tests;

pub use span::Span;

use super::plan::{fits, spelled};
use super::statistics::order;
use super::{Arm, Cohort, Experiment, Measure, Plan, Round};
use crate::board::Shape;
use crate::random::Random;
use crate::search::{Param, Settings};
use crate::words::{counted, grouped};

const MOST_SAMPLES: usize = 1000;
/// A random search ends early after this many draws in a row that are repeats or cannot run.
const PATIENCE: usize = 500;
const BASELINE: &str = "Starting settings";

/// How the settings to try are chosen. A span is a parameter with its values.
#[derive(Clone, Debug, PartialEq)]
pub enum Method {
    /// Each listed value of one parameter, or this many across its range.
    Sweep(Span, usize),
    /// This many draws of all these parameters at once.
    Random(Vec<Span>, usize),
}

/// What is being tuned.
#[derive(Clone, Debug, PartialEq)]
pub struct Tuning {
    /// The settings that it starts from, and that the winners must beat.
    pub base: Settings,
    /// The parameters that vary, with their values.
    pub spans: Vec<Span>,
    /// How many of the best settings are run again.
    pub winners: u32,
    /// How often, on each puzzle.
    pub reruns: u32,
}

impl Tuning {
    /// The experiment that tunes `base` on the puzzles of a plan that has no arms yet.
    pub fn experiment(
        base: Settings,
        method: &Method,
        mut plan: Plan,
        winners: u32,
        reruns: u32,
    ) -> Result<Experiment, String> {
        let (Method::Sweep(_, samples) | Method::Random(_, samples)) = *method;
        if !(1..=MOST_SAMPLES).contains(&samples) {
            let (most, samples) = (grouped(MOST_SAMPLES as u64), grouped(samples as u64));
            return Err(format!("tuning tries from 1 to {most} settings, not {samples}"));
        }
        let (shapes, mut notes) = (plan.shapes(), Vec::new());
        fits(&base, &shapes)?;
        let (spans, arms) = match method {
            Method::Sweep(span, _) => {
                (std::slice::from_ref(span), sweep(&base, span, samples, &shapes, &mut notes)?)
            }
            Method::Random(spans, _) => {
                (&spans[..], draw(&base, spans, samples, &shapes, plan.seed, &mut notes)?)
            }
        };
        plan.arms = arms;
        let tuning = Tuning { spans: spans.to_vec(), base, winners, reruns };
        // The second round must not be refused after the first has taken its time.
        let arms = vec![plan.arms[0].clone(); plan.arms.len().min(winners as usize) + 1];
        Plan { arms, runs: reruns, ..plan.clone() }.check()?;
        Ok(Experiment { tuning: Some(tuning), notes, ..Experiment::new(plan)? })
    }

    pub(super) fn most_reruns(&self, search: &Plan) -> usize {
        let arms = search.arms.len().min(self.winners as usize) + 1;
        arms.saturating_mul(search.subjects.len()).saturating_mul(self.reruns as usize).min(1 << 30)
    }

    /// The winners and the starting settings, at places that the search did not use.
    pub(super) fn rerun_of(&self, search: &Round) -> Plan {
        let (plan, ranking) = (search.plan(), Tuning::ranking(&search.cohorts()));
        let winners = ranking.into_iter().take(self.winners as usize);
        let mut arms: Vec<_> = winners.map(|arm| plan.arms[arm].clone()).collect();
        if !arms.iter().any(|arm| self.is_base(arm)) {
            arms.push(Arm { label: BASELINE.into(), settings: self.base.clone() });
        }
        Plan { arms, runs: self.reruns, first: plan.capacity() as u32, ..plan.clone() }
    }

    fn varies(&self, param: &Param) -> bool {
        self.spans.iter().any(|span| span.param == param)
    }

    fn is_base(&self, arm: &Arm) -> bool {
        spelled(&arm.settings) == spelled(&self.base)
    }

    /// The arms that have any result, from the best down: by success rate, then by median
    /// evaluations, then by mean final conflicts. Time has no part in it, so it can be repeated.
    pub fn ranking(cohorts: &[Cohort]) -> Vec<usize> {
        let key = |cohort: &Cohort| {
            let conflicts = cohort.mean(Measure::Conflicts).map(|mean| mean.value);
            let [effort, conflicts] =
                [cohort.median(Measure::Evaluations), conflicts].map(|key| key.unwrap_or(f64::MAX));
            [-cohort.success().rate(), effort, conflicts]
        };
        let mut ranking = order(&cohorts.iter().map(key).collect::<Vec<_>>());
        ranking.retain(|&arm| !cohorts[arm].trials.is_empty());
        ranking
    }
}

/// A setting's value, if it has any effect.
pub(super) fn in_effect(settings: &Settings, key: &str) -> Option<String> {
    settings.applicable().find(|(param, _)| param.key == key).map(|(_, value)| value)
}

fn sweep(
    base: &Settings,
    span: &Span,
    samples: usize,
    shapes: &[Shape],
    notes: &mut Vec<String>,
) -> Result<Vec<Arm>, String> {
    let key = span.param.key;
    in_effect(base, key).ok_or_else(|| no_effect(key))?;
    let with = |value: &str| {
        let mut settings = base.clone();
        settings.set(key, value).map_err(|error| error.to_string())?;
        fits(&settings, shapes).map(|()| settings)
    };
    let usable = span.narrowed(&|value| with(value).is_ok());
    if let Some(cause) =
        span.spread(2).iter().find_map(|end| with(end).err()).filter(|_| usable != *span)
    {
        notes.push(format!("Only {key}={usable} can run, as {cause}."));
    }
    let (mut arms, mut refused, mut cause) = (Vec::<Arm>::new(), Vec::new(), None);
    for value in usable.spread(samples) {
        match with(&value) {
            Ok(settings) if arms.iter().any(|arm| arm.settings == settings) => {}
            Ok(settings) => arms.push(Arm { label: format!("{key}={value}"), settings }),
            Err(refusal) => {
                refused.push(value);
                cause.get_or_insert(refusal);
            }
        }
    }
    match cause {
        Some(cause) if arms.is_empty() => return Err(cause),
        Some(cause) => notes.push(format!("Left out {key}={}: {cause}.", refused.join(", "))),
        None => {}
    }
    Ok(arms)
}

fn no_effect(key: &str) -> String {
    format!("{key} has no effect with the other settings as they are")
}

fn draw(
    base: &Settings,
    spans: &[Span],
    samples: usize,
    shapes: &[Shape],
    seed: u64,
    notes: &mut Vec<String>,
) -> Result<Vec<Arm>, String> {
    // The trials' seeds come from the plain seed.
    let mut random = Random::new(!seed);
    let (mut arms, mut seen, mut misses, mut cause) = (Vec::new(), Vec::new(), 0, String::new());
    while arms.len() < samples && misses < PATIENCE {
        let mut settings = base.clone();
        for span in spans {
            settings.set(span.param.key, &span.draw(&mut random)).map_err(|e| e.to_string())?;
        }
        // Read back, they are as a link or storage would give them: what has no effect is not kept.
        let text = spelled(&settings);
        let settings = super::parse_settings(&text)?;
        misses += 1;
        match fits(&settings, shapes) {
            Ok(()) if seen.contains(&text) => {}
            Ok(()) => {
                arms.push(Arm { label: format!("Setting {}", arms.len() + 1), settings });
                seen.push(text);
                misses = 0;
            }
            Err(refusal) => cause = refusal,
        }
    }
    let matters =
        |span: &Span| arms.iter().any(|arm| in_effect(&arm.settings, span.param.key).is_some());
    match spans.first() {
        None => return Err("a random search needs a parameter to vary".into()),
        Some(_) if arms.is_empty() => {
            return Err(format!("no setting in these ranges can run: {cause}"));
        }
        Some(span) if !spans.iter().any(matters) => return Err(no_effect(span.param.key)),
        Some(_) => {}
    }
    if arms.len() < samples {
        notes.push(format!(
            "These ranges gave only {}.",
            counted(arms.len() as u64, "different setting")
        ));
    }
    Ok(arms)
}
