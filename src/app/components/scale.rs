//! An axis that starts at zero and has round ticks.

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Scale {
    pub max: f64,
    pub tick: f64,
}

/// The smallest of 1, 2, 5, 10, 20 and so on, in either direction, that is at least `size`.
fn round_up(size: f64) -> f64 {
    let power = 10f64.powi(size.log10().floor() as i32);
    [1.0, 2.0, 5.0]
        .map(|lead| lead * power)
        .into_iter()
        .find(|&tick| tick >= size * 0.999_99)
        .unwrap_or(10.0 * power)
}

impl Scale {
    /// An axis for counts that ends at `max`, with at most this many gaps between ticks.
    pub fn up_to(max: f64, gaps: f64) -> Scale {
        Scale { max, tick: round_up(max / gaps).max(1.0) }
    }

    /// The same axis, stretched to end on a tick.
    pub fn rounded(self) -> Scale {
        Scale { max: (self.max / self.tick).ceil() * self.tick, ..self }
    }

    /// An axis that reaches `max` and whose ticks line up with this one's.
    pub fn twin(self, max: f64) -> Scale {
        let gaps = (self.max / self.tick).round();
        let tick = round_up(max.max(1e-3) / gaps);
        Scale { max: tick * gaps, tick }
    }

    /// Each tick as its share of the axis and its label.
    pub fn ticks(self) -> impl Iterator<Item = (f64, String)> {
        let values =
            (0..=(self.max / self.tick + 1e-6) as u32).map(move |n| f64::from(n) * self.tick);
        values.map(move |value| (value / self.max, brief(value)))
    }
}

/// A number with k, M or B in place of its last zeros.
pub fn brief(value: f64) -> String {
    let (unit, suffix) = match value {
        1e9.. => (1e9, "B"),
        1e6.. => (1e6, "M"),
        1e3.. => (1e3, "k"),
        _ => (1.0, ""),
    };
    format!("{}{suffix}", (value / unit * 1e4).round() / 1e4)
}

#[cfg(test)]
mod tests {
    use super::*;

    fn labels(scale: Scale) -> String {
        scale.ticks().map(|(_, label)| label).collect::<Vec<_>>().join(" ")
    }

    #[test]
    fn ticks_are_round_and_short() {
        assert_eq!(labels(Scale::up_to(47.0, 5.0).rounded()), "0 10 20 30 40 50");
        assert_eq!(labels(Scale::up_to(2.0, 5.0).rounded()), "0 1 2");
        assert_eq!(labels(Scale::up_to(1_830_000.0, 4.0)), "0 500k 1M 1.5M");
        assert_eq!(labels(Scale::up_to(30.0, 3.0).twin(f64::from(0.6f32))), "0 0.2 0.4 0.6");
    }
}
