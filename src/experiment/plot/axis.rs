//! An axis that covers some values with round ticks, on a linear or a logarithmic scale.

use libm::{log10, pow};

use crate::experiment::numbers::{amount, duration, percent, rounded};

/// What an axis measures.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Unit {
    Count,
    Nanoseconds,
    /// From 0 to 1.
    Rate,
}

impl Unit {
    pub(super) fn text(self, value: f64) -> String {
        match self {
            Unit::Count => amount(value),
            Unit::Nanoseconds => duration(value),
            Unit::Rate => percent(value),
        }
    }

    fn tick(self, value: f64) -> String {
        let thousands = (log10(value.max(1.0)) / 3.0 + 1e-9) as usize;
        match (self, ["", "k", "M", "B", "T"].get(thousands)) {
            (Unit::Count, Some(suffix)) => {
                format!("{}{suffix}", rounded(value / pow(1e3, thousands as f64), 3))
            }
            _ => self.text(value),
        }
    }
}

/// The range and the title of an axis.
#[derive(Clone, Debug, PartialEq)]
pub struct Axis {
    pub(super) title: String,
    pub(super) unit: Unit,
    /// Its ends, or on a logarithmic scale their powers of ten.
    ends: (f64, f64),
    /// The gap between ticks, or nothing on a logarithmic scale.
    gap: Option<f64>,
}

impl Axis {
    /// From zero to just past `most`.
    pub(in crate::experiment) fn linear(title: &str, unit: Unit, most: f64) -> Axis {
        let most = most.max(1.0);
        let power = pow(10.0, log10(most / 5.0).floor());
        let lead = [1.0, 2.0, 5.0].into_iter().find(|lead| 5.0 * lead * power >= most);
        let gap = if unit == Unit::Rate { 0.25 } else { (lead.unwrap_or(10.0) * power).max(1.0) };
        Axis { title: title.into(), unit, ends: (0.0, (most / gap).ceil() * gap), gap: Some(gap) }
    }

    /// Between the powers of ten around these values. Zeros are drawn at the lower end.
    pub(in crate::experiment) fn logarithmic(title: &str, unit: Unit, values: &[f64]) -> Axis {
        let powers = values.iter().filter(|&&value| value > 0.0).map(|&value| log10(value));
        let low = powers.clone().reduce(f64::min).unwrap_or(0.0).floor().max(0.0);
        let high = powers.fold(low + 1.0, f64::max).ceil();
        Axis { title: format!("{title} (log scale)"), unit, ends: (low, high), gap: None }
    }

    /// Whether equal lengths on it are equal ratios.
    pub fn is_logarithmic(&self) -> bool {
        self.gap.is_none()
    }

    /// How far along the axis a value lies, from 0 to 1.
    pub(super) fn share(&self, value: f64) -> f64 {
        let (low, high) = self.ends;
        let value = if self.gap.is_some() { value } else { log10(value.max(1e-9)) };
        ((value - low) / (high - low)).clamp(0.0, 1.0)
    }

    /// Each tick's share and label. If more than `room` labels would be needed, some are empty.
    pub(super) fn ticks(&self, room: f64) -> Vec<(f64, String)> {
        let (low, high) = self.ends;
        let gaps = ((high - low) / self.gap.unwrap_or(1.0)).round() as usize;
        let stride = (gaps as f64 / room.max(1.0)).ceil().max(1.0) as usize;
        let tick = |place: usize| {
            let value = self.gap.map_or(pow(10.0, low + place as f64), |gap| gap * place as f64);
            let label =
                if place.is_multiple_of(stride) { self.unit.tick(value) } else { String::new() };
            (place as f64 / gaps as f64, label)
        };
        (0..=gaps).map(tick).collect()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn labels(axis: Axis, room: f64) -> String {
        axis.ticks(room).into_iter().map(|(_, label)| label).collect::<Vec<_>>().join("|")
    }

    #[test]
    fn ticks_are_round_and_thin_out_when_room_is_short() {
        assert_eq!(labels(Axis::linear("", Unit::Count, 4300.0), 9.0), "0|1k|2k|3k|4k|5k");
        assert_eq!(labels(Axis::linear("", Unit::Count, 0.0), 9.0), "0|1");
        assert_eq!(labels(Axis::linear("", Unit::Rate, 1.0), 2.0), "0%||50%||100%");
        let times = Axis::logarithmic("", Unit::Nanoseconds, &[0.0, 2e5, 3e7]);
        assert_eq!((times.share(0.0), times.share(1e8)), (0.0, 1.0));
        assert_eq!(labels(times, 9.0), "100 µs|1 ms|10 ms|100 ms");
        assert_eq!(labels(Axis::logarithmic("", Unit::Count, &[]), 9.0), "1|10");
    }
}
