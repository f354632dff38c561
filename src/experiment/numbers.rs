//! Measured figures as text.

use super::Measure;
use super::statistics::{Estimate, Share};
use crate::words::grouped;

/// A number rounded to this many decimals, with no zeros after the last.
pub(super) fn rounded(value: f64, decimals: i32) -> f64 {
    let scale = libm::pow(10.0, decimals.abs().into());
    if decimals < 0 { (value / scale).round() * scale } else { (value * scale).round() / scale }
}

/// A count or a mean of counts.
pub(super) fn amount(value: f64) -> String {
    if value < 99.95 { rounded(value, 1).to_string() } else { grouped(value.round() as u64) }
}

/// Nanoseconds in the unit that suits them. A browser's clock reads 0 for the shortest runs.
pub fn duration(nanoseconds: f64) -> String {
    let (unit, name) = match nanoseconds {
        999.5e6.. => (1e9, "s"),
        999.5e3.. => (1e6, "ms"),
        1.0.. => (1e3, "µs"),
        _ => return "0 ms".into(),
    };
    let value = nanoseconds / unit;
    if value < 10.0 {
        format!("{} {name}", rounded(value, 2))
    } else {
        format!("{} {name}", amount(value))
    }
}

/// A forecast, no more exact than it deserves.
pub fn time_left(seconds: f64) -> String {
    match seconds {
        5400.0.. => format!("{} h", amount(seconds / 3600.0)),
        90.0.. => format!("{} min", (seconds / 60.0).round()),
        _ => format!("{} s", seconds.ceil()),
    }
}

/// A rate, which reads 0% or 100% only if it is.
pub(super) fn percent(rate: f64) -> String {
    let is_exact = |shown: f64| shown == 100.0 * rate || (shown > 0.0 && shown < 100.0);
    let shown =
        (0..6).map(|decimals| rounded(100.0 * rate, decimals)).find(|&shown| is_exact(shown));
    format!("{}%", shown.unwrap_or(100.0 * rate))
}

pub(super) fn p_value(p: f64) -> String {
    if p < 0.001 { "p < 0.001".into() } else { format!("p = {}", rounded(p, 3)) }
}

impl Share {
    /// `3 of 10`.
    pub(super) fn counts(self) -> String {
        format!("{} of {}", grouped(self.hits), grouped(self.runs))
    }

    /// `11% to 60%`.
    pub(super) fn margins(self) -> String {
        let (low, high) = self.interval();
        format!("{} to {}", percent(low), percent(high))
    }
}

impl Estimate {
    pub(super) fn text(self, measure: Measure) -> String {
        let number =
            if measure == Measure::Time { duration(self.value) } else { amount(self.value) };
        if self.is_bound { format!("> {number}") } else { number }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn figures_are_short_and_never_claim_too_much() {
        assert_eq!(
            [0.0, 0.0004, 0.5, 0.9996, 1.0].map(percent),
            ["0%", "0.04%", "50%", "99.96%", "100%"]
        );
        assert_eq!([2.25, 99.99, 71438.75].map(amount), ["2.3", "100", "71,439"]);
        assert_eq!(
            [0.0, 1234.0, 999_999.0, 6e10].map(duration),
            ["0 ms", "1.23 µs", "1 ms", "60 s"]
        );
        assert_eq!([0.2, 100.0, 9000.0].map(time_left), ["1 s", "2 min", "2.5 h"]);
    }
}
