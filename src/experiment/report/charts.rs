//! The data of each kind of chart.

use super::Gauge;
use crate::experiment::numbers::percent;
use crate::experiment::plot::{Axis, Bar, Body, Figure, Line, Unit};
use crate::experiment::statistics::quartiles;
use crate::experiment::trial::checkpoint;
use crate::experiment::{Cohort, Measure, Round};
use crate::words::grouped;

/// Bars go on a logarithmic axis once the longest is this many times the shortest.
const WIDE: f64 = 50.0;

fn unit_of(measure: Measure) -> Unit {
    if measure == Measure::Time { Unit::Nanoseconds } else { Unit::Count }
}

fn abscissas(lines: &[Line]) -> Vec<f64> {
    lines.iter().flat_map(|line| &line.points).map(|&(x, _)| x).collect()
}

/// The share of all runs solved within each effort.
pub fn run_lengths(round: &Round, effort: Measure) -> Figure {
    let line = |(style, cohort): (usize, &Cohort)| {
        let (finished, censored) = cohort.values(effort);
        let points =
            distribution(&finished, &censored).into_iter().map(|(x, y)| (x, [y; 3])).collect();
        Line { label: round.plan().arms[style].label.clone(), style, points, is_stepped: true }
    };
    let mut lines: Vec<_> = round.cohorts().iter().enumerate().map(line).collect();
    lines.retain(|line| !line.points.is_empty());
    let across = Axis::logarithmic(&effort.label(), unit_of(effort), &abscissas(&lines));
    let caveat = match effort {
        Measure::Steps => " A step costs more in some algorithms than in others.",
        Measure::Evaluations => " Backtracking counts the values it tried.",
        _ => "",
    };
    Figure {
        title: "Run-length distribution".into(),
        note: format!(
            "The share of all runs solved within each effort. A line ends where its longest run did.{caveat}"
        ),
        body: Body::Lines(across, Axis::linear("Share solved", Unit::Rate, 1.0), lines),
    }
}

/// Points of the empirical distribution, exact but at most 32 for each doubling of the effort.
pub(in crate::experiment) fn distribution(finished: &[u64], censored: &[u64]) -> Vec<(f64, f64)> {
    // The leading bits of a float grow with its logarithm, so no sorting is needed.
    let bin_of = |value: u64| ((value as f32 + 1.0).to_bits() - 1f32.to_bits()) as usize >> 18;
    let mut bins = vec![(0, 0); bin_of(u64::MAX) + 1];
    for &value in finished {
        let (count, largest) = &mut bins[bin_of(value)];
        (*count, *largest) = (*count + 1, value.max(*largest));
    }
    let (runs, mut solved) = ((finished.len() + censored.len()) as f64, 0);
    let mut points = Vec::new();
    for (count, largest) in bins.into_iter().filter(|&(count, _)| count > 0) {
        solved += count;
        points.push((largest as f64, f64::from(solved) / runs));
    }
    let longest = censored.iter().max().filter(|&longest| Some(longest) > finished.iter().max());
    if let Some(&longest) = longest {
        // With nothing solved there would be one point, and so no line to see.
        points.extend((solved == 0).then_some((0.0, 0.0)));
        points.push((longest as f64, f64::from(solved) / runs));
    }
    points
}

/// The quartiles of the fewest conflicts so far, unless no arm has conflicts.
pub fn conflicts_over_time(round: &Round) -> Option<Figure> {
    let plan = round.plan();
    let mut runs = vec![Vec::new(); plan.arms.len()];
    for spot in (plan.first..).take(plan.traced()).filter_map(|place| plan.spot(place)) {
        let Some(trial) = round.trial(spot) else { continue };
        runs[spot.arm].extend(trial.conflicts.map(|last| (round.trace(spot), last, trial.steps)));
    }
    let mut lines = Vec::new();
    for (style, runs) in runs.iter().enumerate() {
        let Some(longest) = runs.iter().map(|&(.., steps)| steps).max() else { continue };
        let mut points = Vec::new();
        // Step 0 has no place on a logarithmic axis.
        for number in 1.. {
            let values =
                runs.iter().map(|(trace, last, _)| u64::from(*trace.get(number).unwrap_or(last)));
            let spread = quartiles(values.collect(), &[])?.map(|estimate| estimate.value);
            points.push((checkpoint(number).min(longest) as f64, spread));
            if checkpoint(number) >= longest {
                break;
            }
        }
        lines.push(Line {
            label: plan.arms[style].label.clone(),
            style,
            points,
            is_stepped: false,
        });
    }
    let highest = lines.iter().map(|line| line.points[0].1[2]).reduce(f64::max)?;
    let mut note = "The median of the fewest conflicts so far, with a band between the quartiles. A run that has ended keeps its last value.".to_owned();
    if plan.traced() < plan.capacity() {
        note += &format!(
            " From the first {} runs of each.",
            grouped((plan.traced() / plan.arms.len()) as u64)
        );
    }
    let across = Axis::logarithmic("Steps", Unit::Count, &abscissas(&lines));
    let body = Body::Lines(across, Axis::linear("Conflicts", Unit::Count, highest), lines);
    Some(Figure { title: "Median conflicts over time".into(), note, body })
}

impl Gauge {
    /// Its name on an axis.
    pub fn label(self) -> String {
        match self {
            Gauge::Success => "Success rate".into(),
            Gauge::Median(measure) => format!("Median {}", measure.label().to_ascii_lowercase()),
        }
    }

    /// The bar of some trials, if they have this measure.
    pub(in crate::experiment) fn bar(
        self,
        label: &str,
        style: usize,
        cohort: &Cohort,
    ) -> Option<Bar> {
        let (values, text, spread, is_bound) = match self {
            Gauge::Success => {
                let success = Some(cohort.success()).filter(|success| success.runs > 0)?;
                let (rate, (low, high)) = (success.rate(), success.interval());
                let spread = format!("{}, {}", success.counts(), success.margins());
                ([low, rate, high], percent(rate), spread, false)
            }
            Gauge::Median(measure) => {
                let quartiles = cohort.quartiles(measure)?;
                let [low, text, high] = quartiles.map(|estimate| estimate.text(measure));
                let values = quartiles.map(|estimate| estimate.value);
                (values, text, format!("{low} to {high}"), quartiles[1].is_bound)
            }
        };
        Some(Bar { label: label.into(), text, spread, style, values, is_bound })
    }
}

/// A chart of these groups of bars, titled with what they are grouped by.
pub fn bars(gauge: Gauge, by: &str, mut groups: Vec<(String, Vec<Bar>)>) -> Figure {
    groups.retain(|(_, bars)| !bars.is_empty());
    let mut values: Vec<_> =
        groups.iter().flat_map(|(_, bars)| bars).flat_map(|bar| bar.values).collect();
    let most = values.iter().copied().fold(0.0, f64::max);
    let least = values.iter().copied().filter(|&value| value > 0.0).fold(most, f64::min);
    let (axis, note) = match gauge {
        Gauge::Success => {
            (Axis::linear("Share solved", Unit::Rate, 1.0), "Whiskers are 95% Wilson intervals.")
        }
        Gauge::Median(Measure::Conflicts) => {
            (Axis::linear("Conflicts", Unit::Count, most), "Whiskers reach the quartiles.")
        }
        Gauge::Median(measure) => {
            // The shortest bar must not end where the axis starts.
            values.push(least / 1.5);
            let axis = match most > WIDE * least {
                true => Axis::logarithmic(&measure.label(), unit_of(measure), &values),
                false => Axis::linear(&measure.label(), unit_of(measure), most),
            };
            match groups.iter().flat_map(|(_, bars)| bars).any(|bar| bar.is_bound) {
                true => (
                    axis,
                    "Whiskers reach the quartiles, or as far as the runs went. A pale, pointed bar is only a lower bound, as too few runs were solved.",
                ),
                false => (axis, "Whiskers reach the quartiles, or as far as the runs went."),
            }
        }
    };
    Figure {
        title: format!("{} by {by}", gauge.label()),
        note: note.into(),
        body: Body::Bars(axis, groups),
    }
}
