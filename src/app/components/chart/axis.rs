//! The horizontal axis: steps, evaluations or time, linear or logarithmic.

use sudoku_lab::internal::{Effort, grouped, two_figures};

use crate::components::scale::{Scale, brief};

/// The least time that a browser's clock shows, in seconds.
const TICK: f64 = 1e-4;

#[derive(Clone, Copy, PartialEq)]
pub struct EffortAxis {
    pub effort: Effort,
    pub is_logarithmic: bool,
}

impl EffortAxis {
    pub const ALL: [EffortAxis; 6] = {
        const fn axis(effort: Effort, is_logarithmic: bool) -> EffortAxis {
            EffortAxis { effort, is_logarithmic }
        }
        use Effort::*;
        [
            axis(Steps, false),
            axis(Steps, true),
            axis(Evaluations, false),
            axis(Evaluations, true),
            axis(Time, false),
            axis(Time, true),
        ]
    };

    /// `steps` is what a step is called here.
    pub fn title(self, steps: &str) -> String {
        let name = match self.effort {
            Effort::Steps => steps,
            Effort::Evaluations => "Evaluations",
            Effort::Time => "Search time",
        };
        format!("{name}{}", if self.is_logarithmic { ", log scale" } else { "" })
    }

    /// The smallest amount that can be told from none.
    fn unit(self) -> f64 {
        if self.effort == Effort::Time { TICK } else { 1.0 }
    }

    /// Where the axis ends for data that reaches `most`.
    pub fn end(self, most: f64) -> f64 {
        most.max(10.0 * self.unit())
    }

    /// How far along an axis that ends at `end` an amount lies.
    pub fn share(self, amount: f64, end: f64) -> f64 {
        match self.is_logarithmic {
            true => (1.0 + amount / self.unit()).ln() / (1.0 + end / self.unit()).ln(),
            false => amount / end,
        }
    }

    /// The inverse of [`EffortAxis::share`].
    pub fn amount(self, share: f64, end: f64) -> f64 {
        match self.is_logarithmic {
            true => ((share * (1.0 + end / self.unit()).ln()).exp() - 1.0) * self.unit(),
            false => share * end,
        }
    }

    /// Round amounts, at most about `gaps` apart, each as its share and its label.
    pub fn ticks(self, end: f64, gaps: f64) -> Vec<(f64, String)> {
        let units = end / self.unit();
        let amounts: Vec<f64> = if self.is_logarithmic {
            let decades = (units * 1.000_001).log10();
            (0..=decades as i32)
                .step_by((decades / gaps).ceil() as usize)
                .map(|power| 10f64.powi(power))
                .collect()
        } else {
            Scale::up_to(units, gaps).ticks().map(|(share, _)| share * units).collect()
        };
        let label = |amount: f64| match self.effort {
            Effort::Time if amount > 0.9999 => format!("{} s", brief(amount)),
            Effort::Time if amount > 0.0 => format!("{} ms", brief(amount * 1e3)),
            _ => brief(amount),
        };
        amounts
            .into_iter()
            .map(|units| units * self.unit())
            .map(|amount| (self.share(amount, end), label(amount)))
            .collect()
    }

    /// An amount in full, without its noun.
    pub fn exactly(self, amount: f64) -> String {
        if self.effort == Effort::Time { duration(amount) } else { grouped(amount.round() as u64) }
    }
}

/// Seconds as far as a browser's clock can tell them.
pub fn duration(seconds: f64) -> String {
    match seconds {
        ..TICK => "< 0.1 ms".into(),
        ..0.001 => format!("{:.1} ms", seconds * 1e3),
        ..1.0 => format!("{} ms", two_figures(seconds * 1e3)),
        _ => format!("{} s", two_figures(seconds)),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_place_on_any_axis_leads_back_to_its_amount() {
        for axis in EffortAxis::ALL {
            for amount in [0.0, 3.0, 250.0] {
                assert!((axis.amount(axis.share(amount, 250.0), 250.0) - amount).abs() < 1e-9);
            }
        }
    }

    #[test]
    fn ticks_are_round_on_every_kind_of_axis() {
        let labels = |axis: usize, end| {
            EffortAxis::ALL[axis]
                .ticks(end, 4.0)
                .into_iter()
                .map(|(_, label)| label)
                .collect::<Vec<_>>()
                .join(", ")
        };
        assert_eq!(labels(1, 1000.0), "1, 10, 100, 1k");
        assert_eq!(labels(1, 3e7), "1, 100, 10k, 1M");
        assert_eq!(labels(4, 1.7), "0, 500 ms, 1 s, 1.5 s");
        assert_eq!(labels(5, 0.02), "0.1 ms, 1 ms, 10 ms");
    }
}
