//! The rankings of a tuning, its conclusion, and each parameter's effect.

use super::{Tuning, in_effect};
use crate::experiment::numbers::{p_value, percent};
use crate::experiment::report::{CENSORING, Part, bars, spread_cell, success_cells};
use crate::experiment::statistics::{SIGNIFICANT, order};
use crate::experiment::{Arm, Block, Cell, Figure, Gauge, Measure, Round, Table, View};
use crate::search::{Kind, Param};
use crate::words::grouped;

/// The ranking lists this many settings. The trials of the others are in the export.
const MOST_ROWS: usize = 30;
/// A number with more values than this is shown in as many ranges, each with a like share of the
/// settings. A sweep can show more, as nothing else varies in it.
const SWEEP_BINS: usize = 24;
const BINS: usize = 5;

impl Tuning {
    pub(in crate::experiment) fn report<'a>(
        &'a self,
        rounds: &'a [Round],
        view: View,
    ) -> Vec<Part<'a>> {
        let (search, mut parts) = (&rounds[0], Vec::<Part>::new());
        if let Some(rerun) = rounds.get(1).filter(|rerun| rerun.done() > 0) {
            parts.push(Box::new(|| self.conclusion(rerun).map(Block::Conclusion)));
            let note = "These runs had no part in choosing the winners, so these are the figures to report.";
            parts.push(Box::new(|| {
                Some(Block::Table(self.table("The winners on fresh seeds", note, rerun)))
            }));
        }
        let note = format!(
            "By success rate, then median evaluations, then final conflicts. The best of many is partly lucky, so the top figures flatter. {CENSORING}"
        );
        parts.push(Box::new(move || {
            Some(Block::Table(self.table("Ranking of the search", &note, search)))
        }));

        let all: Vec<_> = (0..search.plan().arms.len()).collect();
        let rate = search.cohort(&all, &search.all_subjects()).success().rate();
        let (effort, conflicts) =
            (Gauge::Median(Measure::Evaluations), Gauge::Median(Measure::Conflicts));
        let has_conflicts =
            search.cohort(&all[..1], &search.all_subjects()).mean(Measure::Conflicts).is_some();
        let gauges = match (view.effect, rate) {
            (Some(gauge), _) => vec![gauge],
            (None, 0.0) if has_conflicts => vec![conflicts],
            (None, 1.0) => vec![effort],
            _ if self.spans.len() == 1 => vec![Gauge::Success, effort],
            (None, 0.9..) => vec![effort],
            _ => vec![Gauge::Success],
        };
        for param in self.base.origin().algorithm.params.iter().filter(|param| self.varies(param)) {
            for &gauge in &gauges {
                parts.push(Box::new(move || self.effect(search, param, gauge).map(Block::Figure)));
            }
        }
        parts
    }

    /// Whether the best of the winners beats the starting settings by more than chance.
    fn conclusion(&self, rerun: &Round) -> Option<String> {
        let (arms, cohorts) = (&rerun.plan().arms, rerun.cohorts());
        let base = arms.iter().position(|arm| self.is_base(arm)).filter(|_| rerun.is_complete())?;
        let best = *Tuning::ranking(&cohorts).first()?;
        if best == base {
            return Some("On fresh seeds, nothing did better than the starting settings.".into());
        }
        let [ours, theirs] = [best, base].map(|arm| cohorts[arm].success());
        let (measure, gain) = match ours.hits {
            0 => (Measure::Conflicts, "ended with fewer conflicts"),
            _ => (Measure::Evaluations, "solved in fewer evaluations"),
        };
        let test = rerun.contest([best, base], &rerun.all_subjects(), measure);
        // Each rival has had two chances to look better, and Bonferroni's correction charges for them.
        let chances = 2.0 * (arms.len() - 1) as f64;
        let [on_success, on_ranks] =
            [ours.fisher(theirs), test.p_value()].map(|p| (p * chances).min(1.0));
        let wins = test.wins()?;
        let verdict = match on_success < SIGNIFICANT || (on_ranks < SIGNIFICANT && wins > 0.5) {
            true => "beats the starting settings",
            false => "ranks first, but is not clearly better than the starting settings",
        };
        Some(format!(
            "On fresh seeds, {} {verdict}: it solved {} against {} ({}), and {gain} in {} of pairs of runs, a tie counting half ({}).",
            arms[best].label,
            ours.counts(),
            theirs.counts(),
            p_value(on_success),
            percent(wins),
            p_value(on_ranks),
        ))
    }

    fn table(&self, title: &str, note: &str, round: &Round) -> Table {
        let columns =
            ["Setting", "Solved", "Success rate", "Evaluations", "Time", "Final conflicts"];
        let (mut table, cohorts) = (Table::new(title, note, &columns), round.cohorts());
        let ranking = Tuning::ranking(&cohorts);
        if ranking.len() > MOST_ROWS {
            table.title += &format!(": the best {MOST_ROWS} of {}", grouped(ranking.len() as u64));
        }
        for (rank, &place) in (1..).zip(ranking.iter().take(MOST_ROWS)) {
            let (arm, cohort) = (&round.plan().arms[place], &cohorts[place]);
            let mut row =
                vec![Cell::new(&format!("{rank}. {}", arm.label), &self.particulars(arm))];
            row.extend(success_cells(cohort));
            let measures = [Measure::Evaluations, Measure::Time, Measure::Conflicts];
            row.extend(measures.map(|measure| spread_cell(cohort, measure)));
            table.rows.push(row);
            table.settings.push(arm.settings.clone());
        }
        table
    }

    /// The values that an arm's label leaves unsaid.
    fn particulars(&self, arm: &Arm) -> String {
        let varied = arm.settings.applicable().filter(|(param, _)| self.varies(param));
        let pairs: Vec<_> = varied.map(|(param, value)| format!("{}={value}", param.key)).collect();
        match pairs.join(" ") {
            pairs if pairs != arm.label => pairs,
            _ if self.is_base(arm) => "the starting settings".into(),
            _ => String::new(),
        }
    }

    /// The results at each value of a parameter, over the settings in which it has an effect.
    fn effect(&self, search: &Round, param: &Param, gauge: Gauge) -> Option<Figure> {
        let (mut arms, mut keys) = (Vec::new(), Vec::new());
        for (place, arm) in search.plan().arms.iter().enumerate() {
            if let Some(value) = in_effect(&arm.settings, param.key) {
                arms.push(place);
                keys.push([param.parse(&value).ok()?; 3]);
            }
        }
        let sorted = order(&keys);
        let mut bins: Vec<&[usize]> = sorted.chunk_by(|&a, &b| keys[a] == keys[b]).collect();
        let is_sweep = self.spans.len() == 1;
        let most = if is_sweep { SWEEP_BINS } else { BINS };
        if bins.len() > most && !matches!(param.kind, Kind::Choice(_)) {
            let (size, mut rest) = (sorted.len().div_ceil(most), &sorted[..]);
            bins.clear();
            while let Some(&last) = rest.get(size - 1).or(rest.last()) {
                // Equal values stay in one bin.
                let (bin, after) =
                    rest.split_at(rest.partition_point(|&one| keys[one] <= keys[last]));
                bins.push(bin);
                rest = after;
            }
        }
        let subjects = search.all_subjects();
        let bar = |bin: &[usize]| {
            let [low, high] = [bin[0], bin[bin.len() - 1]].map(|one| param.format(keys[one][0]));
            let label = if low == high { low } else { format!("{low} to {high}") };
            let members: Vec<_> = bin.iter().map(|&one| arms[one]).collect();
            gauge.bar(&label, 0, &search.cohort(&members, &subjects))
        };
        let row: Vec<_> = bins.into_iter().filter_map(bar).collect();
        let mut figure =
            (!row.is_empty()).then(|| bars(gauge, param.key, vec![(String::new(), row)]))?;
        if !is_sweep {
            figure.note +=
                " Other parameters vary too, so a difference is less certain than it looks.";
        }
        Some(figure)
    }
}
