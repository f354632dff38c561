//! The reports' experiments as data: what to run, what was published, and how to test each claim.

mod claim;
mod jerusalem;
mod montana;
mod nova;
mod prague;
mod report;
#[cfg(test)]
mod tests;

use claim::Claim;
pub use claim::{Finding, Verdict};

use super::{
    Arm, Budget, Experiment, Measure, Method, Plan, Round, Span, Subject, Tuning, parse_settings,
};
use crate::board::Shape;
use crate::words::{counted, list, quoted};

/// Every study, in the order of a menu.
pub static STUDIES: [&Study; 8] = [
    &montana::BACKTRACKING,
    &montana::STOCHASTIC,
    &jerusalem::HEURISTICS,
    &jerusalem::LOCAL_SEARCH,
    &prague::SWAPS,
    &prague::CHANGES,
    &nova::SOLVING,
    &nova::RANDOM_SEARCH,
];

/// One experiment of one report.
#[derive(Debug, PartialEq)]
pub struct Study {
    /// Its name on the command line and in storage.
    pub name: &'static str,
    /// Its name in a menu.
    pub title: &'static str,
    /// What it asks, in a sentence.
    pub question: &'static str,
    /// The report's authors, title and university.
    pub credit: &'static str,
    /// What had to be chosen here, or differs from the report.
    method: &'static str,
    levels: &'static [Level],
    /// Each arm's label and settings. A random search has one, from which it starts.
    arms: &'static [(&'static str, &'static str)],
    search: Option<Search>,
    quick: Size,
    full: Size,
    published: Published,
    claims: &'static [Claim],
}

/// A kind of puzzle that a report used.
#[derive(Debug, PartialEq)]
struct Level {
    name: &'static str,
    side: usize,
    /// The blanks of the puzzles made for it.
    blanks: usize,
    /// An imported puzzle of this size belongs here if a word of its title starts with one of these.
    words: &'static [&'static str],
    most_runs: Option<u32>,
}

const fn level(
    name: &'static str,
    side: usize,
    blanks: usize,
    words: &'static [&'static str],
) -> Level {
    Level { name, side, blanks, words, most_runs: None }
}

/// What a random search draws from.
#[derive(Debug, PartialEq)]
struct Search {
    spans: &'static [&'static str],
    /// Every other setting gets this value in place of the one drawn, unless it has that one.
    half_have: (&'static str, &'static str),
    unless: (&'static str, &'static str),
}

impl Search {
    fn experiment(&self, base: &str, plan: Plan, size: Size) -> Result<Experiment, String> {
        let (base, (samples, reruns)) = (parse_settings(base)?, size.draws);
        let spans = self.spans.iter().map(|span| Span::parse(&base, span));
        let method = Method::Random(spans.collect::<Result<_, _>>()?, samples);
        let drawn = Tuning::experiment(base, &method, plan, WINNERS, reruns)?;
        let (mut plan, (key, value)) = (drawn.round().plan().clone(), self.half_have);
        for Arm { settings, .. } in plan.arms.iter_mut().step_by(2) {
            if settings.get(self.unless.0).as_deref() != Some(self.unless.1) {
                settings.set(key, value).map_err(|error| error.to_string())?;
            }
        }
        Ok(Experiment { rounds: vec![Round::new(plan)?], ..drawn })
    }
}

/// How much to run.
#[derive(Clone, Copy, Debug, PartialEq)]
struct Size {
    /// The puzzles made for each level.
    puzzles: usize,
    runs: u32,
    steps: Option<u64>,
    /// The settings that a random search draws, and the runs of its winners.
    draws: (usize, u32),
}

const fn size(puzzles: usize, runs: u32, steps: Option<u64>) -> Size {
    Size { puzzles, runs, steps, draws: (0, 0) }
}

/// What a report gives for each level, and within that for each arm.
#[derive(Debug, PartialEq)]
enum Published {
    /// Means of this measure, or words in their place.
    Means(Measure, &'static [&'static [&'static str]]),
    /// Successes, or words in their place.
    Successes(&'static [&'static [&'static str]]),
    /// Mean milliseconds to a solution on the author's machine, or infinity if it took too long.
    Times(&'static [&'static [f64]]),
    /// Nothing but what its claims say.
    Claims,
}

/// The winners of a random search that are run again.
const WINNERS: u32 = 3;

impl Study {
    /// The study with this name.
    pub fn named(name: &str) -> Result<&'static Study, String> {
        STUDIES.into_iter().find(|study| study.name == name).ok_or_else(|| {
            let known = list(STUDIES.map(|study| study.name), "or");
            format!("there is no study {}; choose {known}", quoted(name))
        })
    }

    /// The study at its quick or its full size, on imported puzzles or else on new ones.
    pub fn experiment(
        &'static self,
        is_full: bool,
        seed: u64,
        imported: Option<Vec<Subject>>,
    ) -> Result<Experiment, String> {
        let size = if is_full { self.full } else { self.quick };
        let (subjects, origin) = match imported {
            Some(subjects) => self.sort(subjects)?,
            None => (self.make(size.puzzles, seed)?, OWN_PUZZLES.into()),
        };
        let mut plan =
            Plan::new(subjects, size.runs, seed, Budget { steps: size.steps, seconds: None });
        let mut experiment = if let Some(search) = &self.search {
            search.experiment(self.arms[0].1, plan, size)?
        } else {
            for &(label, settings) in self.arms {
                plan.arms.push(Arm { label: label.into(), settings: parse_settings(settings)? });
            }
            Experiment::new(plan)?
        };
        let size = if is_full { "Full size." } else { "Quick size." };
        experiment.notes.extend([self.method.into(), origin, size.into()]);
        Ok(Experiment { study: Some(self), ..experiment })
    }

    fn make(&self, count: usize, seed: u64) -> Result<Vec<Subject>, String> {
        let mut subjects = Vec::new();
        for (level, seed) in self.levels.iter().zip((0..).map(|place: u64| seed ^ place << 56)) {
            let shape = Shape::with_side(level.side).map_err(|error| error.to_string())?;
            for (number, made) in
                (1..).zip(Subject::to_make(shape, Some(level.blanks), count, seed)?)
            {
                subjects.push(
                    level.adopt(Subject { title: format!("{} #{number}", level.name), ..made }),
                );
            }
        }
        Ok(subjects)
    }

    /// Puts each puzzle in the level that its title names, or else in the one nearest in blanks.
    fn sort(&self, imported: Vec<Subject>) -> Result<(Vec<Subject>, String), String> {
        let (mut levels, total) = (vec![Vec::new(); self.levels.len()], imported.len());
        for subject in imported {
            let (title, blanks) = (subject.title.to_ascii_lowercase(), subject.blanks());
            let is_named = |level: &Level| {
                let mut words = title.split(|c: char| !c.is_ascii_alphabetic());
                words.any(|word| level.words.iter().any(|own| word.starts_with(own)))
            };
            let fitting = self.levels.iter().zip(&mut levels);
            let fitting = fitting.filter(|(level, _)| level.side == subject.puzzle.shape().side());
            if let Some((level, members)) =
                fitting.min_by_key(|(level, _)| (!is_named(level), level.blanks.abs_diff(blanks)))
            {
                members.push(level.adopt(subject));
            }
        }
        let counts = self.levels.iter().zip(&levels);
        let counts = counts.map(|(level, members)| format!("{}: {}", level.name, members.len()));
        let counts = counts.collect::<Vec<_>>().join("; ");
        let mut note =
            format!("The puzzles were imported, and sorted by title or else by blanks ({counts}).");
        let subjects = levels.concat();
        if subjects.is_empty() {
            let mut sizes: Vec<_> =
                self.levels.iter().map(|level| format!("{0}x{0}", level.side)).collect();
            sizes.dedup();
            return Err(format!(
                "this study takes {} puzzles, and there is none",
                list(sizes, "or")
            ));
        } else if subjects.len() < total {
            let others = counted((total - subjects.len()) as u64, "puzzle");
            note += &format!(" That leaves out {others} of sizes that the study does not use.");
        }
        Ok((subjects, note))
    }
}

const OWN_PUZZLES: &str = "The puzzles are generated here and differ from the authors', so figures may differ even where a finding holds.";

impl Level {
    fn adopt(&self, subject: Subject) -> Subject {
        Subject { level: self.name.into(), most_runs: self.most_runs, ..subject }
    }
}
