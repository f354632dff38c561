//! A report's claim, and the test that gives it a verdict.

use super::{Published, Study};
use crate::experiment::numbers::{amount, p_value, percent, rounded};
use crate::experiment::statistics::{RankTest, SIGNIFICANT, Share, ranks, spearman};
use crate::experiment::trial::checkpoint;
use crate::experiment::tuning::in_effect;
use crate::experiment::{Cohort, Measure, Round, Trial, Tuning};

/// What the results say of a claim. Of several verdicts on its parts, the greatest stands.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Verdict {
    /// They bear it out.
    Holds,
    /// They are too few, or too close, to tell.
    Unclear,
    /// They contradict it.
    Fails,
    /// There are none that bear on it.
    Untested,
}

impl Verdict {
    /// Its name in JSON and in the style sheet.
    pub fn name(self) -> &'static str {
        ["holds", "unclear", "fails", "untested"][self as usize]
    }

    /// Its name for people.
    pub fn label(self) -> &'static str {
        ["Holds", "Unclear", "Does not hold", "Not tested"][self as usize]
    }

    fn of(holds: bool, fails: bool) -> Verdict {
        match (holds, fails) {
            (true, _) => Verdict::Holds,
            (_, true) => Verdict::Fails,
            _ => Verdict::Unclear,
        }
    }
}

/// A claim with its verdict.
#[derive(Clone, Debug, PartialEq)]
pub struct Finding {
    /// What the report says.
    pub claim: &'static str,
    /// Whether that holds here.
    pub verdict: Verdict,
    /// The figures that decide it, a sentence for each part of the claim.
    pub evidence: Vec<String>,
    /// Why it may not hold, unless it does.
    pub explanation: &'static str,
}

#[derive(Debug, PartialEq)]
pub struct Claim {
    pub says: &'static str,
    /// All of these must hold.
    pub tests: &'static [Test],
    pub otherwise: &'static str,
}

/// The places of some levels.
pub type Levels = &'static [usize];
pub const EVERY_LEVEL: Levels = &[];
/// In place of an arm: all the settings of a random search.
pub const EVERY_ARM: usize = usize::MAX;

/// Arms are given by their places in the study.
#[derive(Debug, PartialEq)]
pub enum Test {
    /// The share of an arm's runs in which this happens lies in this range, with all its interval.
    Often(usize, Levels, Event, (f64, f64)),
    /// An arm's successes differ from these published ones by no more than chance.
    Matches(usize, Levels, Share),
    /// An arm's mean lies in this range.
    Mean(usize, Levels, Measure, (f64, f64)),
    /// The share of the second arm's mean that the first saves lies in this range.
    Saves([usize; 2], Levels, Measure, (f64, f64)),
    /// The first arm needs less than the second on the same puzzles, by more than chance.
    Beats([usize; 2], Levels, Measure),
    /// This arm has this place from 1, by its mean rank in time per solution.
    Places(usize, usize),
    /// The arms' ranks in time correlate with the published ones by at least this, on average.
    RanksAgree(f64),
    /// Drawn settings with one of these values solve more than the others, by more than chance.
    Favours(&'static str, &'static [&'static str]),
    /// This many of the best drawn settings all have one of these values.
    Leaders(usize, &'static str, &'static [&'static str]),
}

/// Something that happens in a run or does not.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Event {
    Solves,
    SolvesWithin(u64),
    /// It gives up with conflicts in this range.
    EndsAt(u16, u16),
    /// It gives up, and its second half brought no more than a tenth of its gain.
    Plateaus,
}

impl Event {
    fn happens(self, trial: &Trial, trace: &[u16]) -> Option<bool> {
        Some(match self {
            Event::Solves => trial.is_solved(),
            Event::SolvesWithin(steps) => trial.is_solved() && trial.steps <= steps,
            Event::EndsAt(low, high) => (low..=high).contains(&trial.conflicts?),
            Event::Plateaus => {
                let early = (0..trace.len())
                    .min_by_key(|&number| checkpoint(number).abs_diff(trial.steps / 2))?;
                let gain_after =
                    |number: usize| Some(u32::from(trace[number].checked_sub(trial.conflicts?)?));
                !trial.is_solved() && 10 * gain_after(early)? <= gain_after(0)?
            }
        })
    }

    fn describe(self) -> String {
        match self {
            Event::Solves => "solved".into(),
            Event::SolvesWithin(steps) => format!("solved within {steps} steps in"),
            Event::EndsAt(low, high) if low == high => format!("ended at {low} conflicts in"),
            Event::EndsAt(low, high) => format!("ended at {low} to {high} conflicts in"),
            Event::Plateaus => {
                "made nine tenths of its gain by about half way, and gave up, in".into()
            }
        }
    }
}

/// A study beside its results.
pub struct Evidence<'a> {
    pub study: &'static Study,
    pub round: &'a Round,
}

impl Evidence<'_> {
    pub fn judge(&self, claim: &Claim) -> Finding {
        // Each of several comparisons with published counts is a chance to differ by luck.
        let significant = SIGNIFICANT / claim.tests.len() as f64;
        let (verdicts, mut evidence): (Vec<_>, Vec<_>) =
            claim.tests.iter().filter_map(|test| self.test(test, significant)).unzip();
        let mut verdict = verdicts.iter().copied().max().unwrap_or(Verdict::Untested);
        if (1..claim.tests.len()).contains(&verdicts.len()) {
            verdict = verdict.max(Verdict::Unclear);
            evidence.push("The rest of the claim has no results.".into());
        }
        let is_doubted = matches!(verdict, Verdict::Unclear | Verdict::Fails);
        let explanation = if is_doubted { claim.otherwise } else { "" };
        Finding { claim: claim.says, verdict, evidence, explanation }
    }

    pub fn subjects(&self, levels: &[usize]) -> Vec<usize> {
        let (mut places, subjects) = (self.round.all_subjects(), &self.round.plan().subjects);
        let is_of =
            |place: usize, level: &usize| subjects[place].level == self.study.levels[*level].name;
        places.retain(|&place| levels.is_empty() || levels.iter().any(|level| is_of(place, level)));
        places
    }

    /// An arm's places in the plan, which may have been stored by another release.
    fn arms(&self, arm: usize) -> Vec<usize> {
        let (arms, label) = (&self.round.plan().arms, self.study.arms.get(arm).map(|arm| arm.0));
        (0..arms.len())
            .filter(|&place| label.is_none_or(|label| arms[place].label == label))
            .collect()
    }

    pub fn cohort(&self, arm: usize, levels: &[usize]) -> Cohort<'_> {
        self.round.cohort(&self.arms(arm), &self.subjects(levels))
    }

    /// Each arm's time per solution at a level, once all have results there.
    pub fn times(&self, level: usize) -> Option<Vec<f64>> {
        (0..self.study.arms.len())
            .map(|arm| self.cohort(arm, &[level]).time_per_solution())
            .collect()
    }

    /// An arm, and the levels if they are not all. A study's only arm goes without saying.
    fn name(&self, arm: usize, levels: Levels) -> String {
        let label = self.study.arms.get(arm).map_or("The drawn settings", |arm| arm.0);
        let levels: Vec<_> = levels.iter().map(|&level| self.study.levels[level].name).collect();
        match levels.join("; ") {
            levels if levels.is_empty() => label.into(),
            levels if self.study.arms.len() == 1 => format!("{levels}:"),
            levels => format!("{label} ({levels})"),
        }
    }

    /// The verdict and a sentence of evidence, unless there are no results to go on.
    fn test(&self, test: &Test, significant: f64) -> Option<(Verdict, String)> {
        Some(match *test {
            Test::Often(arm, levels, event, (least, most)) => {
                let share = self.share(arm, levels, event)?;
                let (low, high) = share.interval();
                let (name, event) = (self.name(arm, levels), event.describe());
                let verdict = Verdict::of(least <= low && high <= most, high < least || most < low);
                (verdict, format!("{name} {event} {} runs ({}).", share.counts(), share.margins()))
            }
            Test::Matches(arm, levels, theirs) => {
                let ours = self.share(arm, levels, Event::Solves)?;
                let (name, p) = (self.name(arm, levels), ours.fisher(theirs));
                let text = format!(
                    "{name} solved {} against {} ({}).",
                    ours.counts(),
                    theirs.counts(),
                    p_value(p)
                );
                (Verdict::of(p >= significant, true), text)
            }
            Test::Mean(arm, levels, measure, (least, most)) => {
                let mean = self.cohort(arm, levels).mean(measure)?;
                let holds = !mean.is_bound && (least..=most).contains(&mean.value);
                let verdict = Verdict::of(holds, !mean.is_bound || mean.value > most);
                (verdict, format!("{}: mean {}.", self.name(arm, levels), mean.text(measure)))
            }
            Test::Saves(arms, levels, measure, (least, most)) => {
                let [ours, theirs] = arms.map(|arm| self.cohort(arm, levels).mean(measure));
                let (ours, theirs) = ours.zip(theirs.filter(|mean| mean.value > 0.0))?;
                let (saved, is_known) =
                    (1.0 - ours.value / theirs.value, !ours.is_bound && !theirs.is_bound);
                let (name, ours, theirs) =
                    (self.name(arms[0], levels), ours.text(measure), theirs.text(measure));
                let change = if saved < 0.0 { "more" } else { "fewer" };
                let text = format!(
                    "{name}: mean {ours} against {theirs}, {} {change}.",
                    percent(saved.abs())
                );
                (Verdict::of(is_known && (least..=most).contains(&saved), is_known), text)
            }
            Test::Beats([first, second], levels, measure) => {
                let arms = [*self.arms(first).first()?, *self.arms(second).first()?];
                let test = self.round.contest(arms, &self.subjects(levels), measure);
                let (name, other) = (self.name(first, levels), self.name(second, EVERY_LEVEL));
                let measure = measure.label().to_ascii_lowercase();
                contest(&test, &format!("On {measure}, {name} beats {other}"), "runs")?
            }
            Test::Places(arm, wanted) => {
                let levels: Vec<_> =
                    (0..self.study.levels.len()).filter_map(|level| self.times(level)).collect();
                let mean_rank = |arm| {
                    levels.iter().map(|times| ranks(times)[arm]).sum::<f64>() / levels.len() as f64
                };
                let means: Vec<_> = (0..levels.first()?.len()).map(mean_rank).collect();
                let (place, mean) = (ranks(&means)[arm], rounded(means[arm], 2));
                let (name, count) = (self.name(arm, EVERY_LEVEL), means.len());
                let text = format!(
                    "{name} has a mean rank of {mean}, and so place {} of {count}.",
                    amount(place)
                );
                (Verdict::of(place == wanted as f64, (place - wanted as f64).abs() > 0.5), text)
            }
            Test::RanksAgree(least) => {
                let Published::Times(published) = self.study.published else { return None };
                let agreement = |level: usize| spearman(&self.times(level)?, published[level]);
                let all: Vec<_> = (0..published.len()).filter_map(agreement).collect();
                let mean = all.iter().copied().reduce(|sum, rho| sum + rho)? / all.len() as f64;
                let text = format!(
                    "Spearman's correlation is {} on average over {} levels.",
                    rounded(mean, 2),
                    all.len()
                );
                (Verdict::of(mean >= least, true), text)
            }
            Test::Favours(key, values) => {
                // The unit is a setting, as the runs of one setting are not independent of each other.
                let (mut failures, mut test) = ([Vec::new(), Vec::new()], RankTest::default());
                for (arm, cohort) in self.round.cohorts().iter().enumerate() {
                    let (success, side) =
                        (cohort.success(), usize::from(!self.has(arm, key, values)));
                    failures[side]
                        .extend((success.runs > 0).then(|| ((1.0 - success.rate()) * 1e9) as u64));
                }
                test.add(&failures[0], &failures[1]);
                let start = format!("On runs solved, {key} {} beats the rest", values.join(", "));
                contest(&test, &start, "settings")?
            }
            Test::Leaders(count, key, values) => {
                let cohorts = self.round.cohorts();
                let mut leaders = Tuning::ranking(&cohorts);
                leaders.retain(|&arm| cohorts[arm].success().hits > 0);
                let having =
                    leaders.get(..count)?.iter().filter(|&&arm| self.has(arm, key, values)).count();
                let text = format!(
                    "Of the best {count} settings, {having} have {key} {}.",
                    values.join(", ")
                );
                (Verdict::of(having == count, true), text)
            }
        })
    }

    fn has(&self, arm: usize, key: &str, values: &[&str]) -> bool {
        in_effect(&self.round.plan().arms[arm].settings, key)
            .is_some_and(|own| values.contains(&&*own))
    }

    fn share(&self, arm: usize, levels: Levels, event: Event) -> Option<Share> {
        let (arms, subjects) = (self.arms(arm), self.subjects(levels));
        let mut share = Share { hits: 0, runs: 0 };
        for spot in self.round.plan().spots() {
            if arms.contains(&spot.arm)
                && subjects.binary_search(&spot.subject).is_ok()
                && let Some(trial) = self.round.trial(spot)
                && let Some(happens) = event.happens(trial, self.round.trace(spot))
            {
                share = Share { hits: share.hits + u64::from(happens), runs: share.runs + 1 };
            }
        }
        (share.runs > 0).then_some(share)
    }
}

fn contest(test: &RankTest, start: &str, units: &str) -> Option<(Verdict, String)> {
    let (wins, p) = (test.wins()?, test.p_value());
    let text = format!(
        "{start} in {} of pairs of {units}, a tie counting half ({}).",
        percent(wins),
        p_value(p)
    );
    Some((Verdict::of(p < SIGNIFICANT && wins > 0.5, p < SIGNIFICANT), text))
}
