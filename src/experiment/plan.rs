//! Which trials there are, and the seed of each.

use super::Subject;
use super::numbers::duration;
use crate::board::Shape;
use crate::random::Random;
use crate::search::Settings;
use crate::words::{counted, grouped, quoted};

/// Results are held in memory, at 56 bytes a trial.
const MOST_TRIALS: u64 = 5_000_000;
/// This many trials of each arm keep their conflicts over time, up to a total.
const TRACED_EACH: usize = 500;
const TRACED_IN_ALL: usize = 5000;

/// One of the things compared: an algorithm with its settings.
#[derive(Clone, Debug, PartialEq)]
pub struct Arm {
    /// Its name in tables and charts.
    pub label: String,
    /// What it runs.
    pub settings: Settings,
}

impl Arm {
    /// Arms that are named after their presets and changes, no two alike.
    pub fn all(settings: &[Settings]) -> Vec<Arm> {
        let arm = |(place, one): (usize, &Settings)| {
            let (title, changes) = (one.origin().title, changes(one).join(", "));
            let mut label =
                if changes.is_empty() { title.to_owned() } else { format!("{title} ({changes})") };
            let twins = settings[..place].iter().filter(|other| spelled(other) == spelled(one));
            if let earlier @ 1.. = twins.count() {
                label += &format!(" #{}", earlier + 1);
            }
            Arm { label, settings: one.clone() }
        };
        settings.iter().enumerate().map(arm).collect()
    }
}

/// Each setting that applies and differs from the preset's, as `key=value`.
pub fn changes(settings: &Settings) -> Vec<String> {
    let preset = Settings::preset(settings.origin().name).ok();
    let is_own =
        |key, value: &str| preset.as_ref().and_then(|p| p.get(key)).as_deref() != Some(value);
    let changed = settings.applicable().filter(|(param, value)| is_own(param.key, value));
    changed.map(|(param, value)| format!("{}={value}", param.key)).collect()
}

/// The preset and every setting that applies, as [`parse_settings`] reads them.
pub(super) fn spelled(settings: &Settings) -> String {
    let pairs = settings.applicable().map(|(param, value)| format!(" {}={value}", param.key));
    settings.origin().name.to_owned() + &pairs.collect::<String>()
}

/// Reads `preset key=value key=value`.
pub fn parse_settings(text: &str) -> Result<Settings, String> {
    let mut words = text.split_whitespace();
    let mut settings = Settings::preset(words.next().unwrap_or("")).map_err(|e| e.to_string())?;
    for word in words {
        let (key, value) = word
            .split_once('=')
            .ok_or_else(|| format!("a setting is KEY=VALUE, and {} has no =", quoted(word)))?;
        settings.set(key, value).map_err(|error| error.to_string())?;
    }
    Ok(settings)
}

/// When a trial gives up, unless its algorithm's own limits come first.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Budget {
    /// A limit that gives the same result on every machine.
    pub steps: Option<u64>,
    /// A limit that does not.
    pub seconds: Option<f64>,
}

/// Every arm on every puzzle, some number of times.
#[derive(Clone, Debug, PartialEq)]
pub struct Plan {
    /// The puzzles.
    pub subjects: Vec<Subject>,
    /// The algorithms.
    pub arms: Vec<Arm>,
    /// Runs of each arm on each puzzle.
    pub runs: u32,
    /// The seed from which every trial's comes.
    pub seed: u64,
    /// The limits of each trial.
    pub budget: Budget,
    /// The place of the first trial. A later round starts past the earlier ones, for fresh seeds.
    pub first: u32,
}

/// Where a trial is in its plan. Everything counts from 0.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Spot {
    /// Its place in the experiment. All first runs come before all second runs, so a part of an
    /// experiment is balanced, and asking for more runs keeps the earlier ones.
    pub place: u32,
    /// Its puzzle.
    pub subject: usize,
    /// Its algorithm.
    pub arm: usize,
    /// Which of their runs it is.
    pub run: u32,
}

impl Plan {
    /// A first round with no arms yet.
    pub fn new(subjects: Vec<Subject>, runs: u32, seed: u64, budget: Budget) -> Plan {
        Plan { subjects, arms: Vec::new(), runs, seed, budget, first: 0 }
    }

    /// Refuses a plan that cannot be run, before any of it is.
    pub(super) fn check(&self) -> Result<(), String> {
        let counts = [self.subjects.len() as u64, self.arms.len() as u64, self.runs.into()];
        if let Some(missing) = counts.iter().position(|&count| count == 0) {
            let what = ["puzzle", "algorithm", "run"][missing];
            return Err(format!("an experiment needs at least one {what}"));
        }
        let trials = counts.into_iter().fold(1, u64::saturating_mul);
        if trials > MOST_TRIALS {
            let (trials, most) = (grouped(trials), grouped(MOST_TRIALS));
            return Err(format!("that is {trials} trials, and the most is {most}; ask for fewer"));
        }
        let shapes = self.shapes();
        self.arms.iter().try_for_each(|Arm { label, settings }| {
            fits(settings, &shapes).map_err(|cause| format!("{label}: {cause}"))
        })
    }

    /// Each shape of board, once.
    pub(super) fn shapes(&self) -> Vec<Shape> {
        let mut shapes = Vec::new();
        for shape in self.subjects.iter().map(|subject| subject.puzzle.shape()) {
            if !shapes.contains(&shape) {
                shapes.push(shape);
            }
        }
        shapes
    }

    /// The number of places, some of which stay empty if a puzzle has fewer runs.
    pub(super) fn capacity(&self) -> usize {
        self.runs as usize * self.subjects.len() * self.arms.len()
    }

    /// The number of trials.
    pub fn count(&self) -> u32 {
        let runs: u32 = (0..self.subjects.len()).map(|subject| self.runs_on(subject)).sum();
        runs * self.arms.len() as u32
    }

    pub(super) fn runs_on(&self, subject: usize) -> u32 {
        self.subjects[subject].most_runs.unwrap_or(self.runs).min(self.runs)
    }

    /// How many of the first places keep their conflicts over time.
    pub(super) fn traced(&self) -> usize {
        (TRACED_EACH * self.arms.len()).min(TRACED_IN_ALL).min(self.capacity())
    }

    pub(super) fn spot_of(&self, subject: usize, arm: usize, run: u32) -> Spot {
        let offset = (run as usize * self.subjects.len() + subject) * self.arms.len() + arm;
        Spot { place: self.first + offset as u32, subject, arm, run }
    }

    /// The trial at this place, if there is one.
    pub fn spot(&self, place: u32) -> Option<Spot> {
        let offset = place.checked_sub(self.first)? as usize;
        let (arm, rest) = (offset % self.arms.len(), offset / self.arms.len());
        let (subject, run) = (rest % self.subjects.len(), (rest / self.subjects.len()) as u32);
        (run < self.runs_on(subject)).then_some(Spot { place, subject, arm, run })
    }

    /// Every trial as people read them: by puzzle, then by arm, then by run.
    pub fn spots(&self) -> impl Iterator<Item = Spot> {
        (0..self.subjects.len() * self.arms.len()).flat_map(move |pair| {
            let (subject, arm) = (pair / self.arms.len(), pair % self.arms.len());
            (0..self.runs_on(subject)).map(move |run| self.spot_of(subject, arm, run))
        })
    }

    /// The seed of a trial. It has 32 bits, which spreadsheets and JSON keep whole, and each step
    /// below can be undone, so no two trials of an experiment share one.
    pub fn seed_of(&self, spot: Spot) -> u64 {
        let mut keys = Random::new(self.seed);
        let scramble = |bits: u32, _| {
            let bits = bits.wrapping_add(keys.bits() as u32).wrapping_mul(0x9e37_79b1);
            bits ^ bits >> 15
        };
        (0..3).fold(spot.place, scramble).into()
    }

    /// The plan in a sentence, with this word for an arm.
    pub(super) fn describe(&self, arm: &str) -> String {
        let limits = [
            self.budget.steps.map(|steps| counted(steps, "step")),
            self.budget.seconds.map(|seconds| duration(seconds * 1e9)),
        ];
        let limits: Vec<_> = limits.into_iter().flatten().collect();
        let is_even = self.count() as usize == self.capacity();
        format!(
            "{} on {}, {}{} each, from seed {}. A run gives up at {}{}its algorithm's own limits.",
            counted(self.arms.len() as u64, arm),
            counted(self.subjects.len() as u64, "puzzle"),
            if is_even { "" } else { "up to " },
            counted(self.runs.into(), "run"),
            self.seed,
            limits.join(", "),
            if limits.is_empty() { "" } else { " or " },
        )
    }
}

/// Refuses settings that cannot run on one of these boards.
pub(super) fn fits(settings: &Settings, shapes: &[Shape]) -> Result<(), String> {
    shapes.iter().try_for_each(|&shape| settings.check(shape)).map_err(|error| error.to_string())
}
