//! Decides which frames are drawn. Where drawing is quick, all are. Where it is not, frames that
//! only search come between, so that the page stays responsive and the run keeps most of the time.

/// A display's usual time between frames, and the least that is reckoned with.
const FRAME: f64 = 1000.0 / 60.0;
/// Whatever it costs, the page is drawn again after this many milliseconds.
const LONGEST_WAIT: f64 = 400.0;

pub struct Cadence {
    /// The time between frames that nothing holds up. A display that saves power has a longer one.
    period: f64,
    was_drawn: bool,
    /// The milliseconds since the last drawing began, and those that it cost.
    elapsed: f64,
    cost: f64,
}

impl Default for Cadence {
    fn default() -> Cadence {
        Cadence { period: FRAME, was_drawn: false, elapsed: 0.0, cost: 0.0 }
    }
}

impl Cadence {
    /// Opens a frame that came `gap` after the last, which if drawn left `spared` of its search for
    /// that. Returns whether the last was drawn and came late.
    pub fn open(&mut self, gap: f64, spared: f64) -> bool {
        let is_late = self.was_drawn && gap > 1.5 * self.period;
        if self.was_drawn {
            (self.elapsed, self.cost) = (0.0, spared + (gap - self.period).max(0.0));
        }
        // Only a frame that was not drawn tells the period, and what it told slowly wears off.
        let (goal, pull) = if self.was_drawn { (FRAME, 0.002) } else { (gap, 0.2) };
        self.period = (self.period + pull * (goal - self.period)).min(gap).max(FRAME);
        (self.elapsed, self.was_drawn) = (self.elapsed + gap, false);
        is_late
    }

    /// Whether drawing now would keep it within this share of the time.
    pub fn is_due(&self, share: f64) -> bool {
        self.cost <= share * self.elapsed || self.elapsed >= LONGEST_WAIT
    }

    pub fn note_drawing(&mut self) {
        self.was_drawn = true;
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    const SHARE: f64 = 0.22;

    /// The shares of frames that are drawn and of time that this takes, over 2,000 frames.
    fn shares(period: f64, missed_by_drawing: f64) -> (f64, f64) {
        let (mut cadence, mut gap, mut drawn) = (Cadence::default(), period, 0.0);
        for _ in 0..2000 {
            cadence.open(gap, 0.0);
            gap = period;
            if cadence.is_due(SHARE) {
                cadence.note_drawing();
                (gap, drawn) = (period * (1.0 + missed_by_drawing), drawn + 1.0);
            }
        }
        let missed = drawn * missed_by_drawing;
        (drawn / 2000.0, missed / (2000.0 + missed))
    }

    #[test]
    fn quick_drawing_has_every_frame_and_slow_drawing_its_share() {
        assert_eq!(shares(FRAME, 0.0).0, 1.0);
        assert!(shares(2.0 * FRAME, 0.0).0 > 0.9, "a slow display is not slow drawing");
        for missed in [1.0, 2.0, 4.0] {
            assert!((0.15..=SHARE + 0.01).contains(&shares(FRAME, missed).1), "{missed}");
        }
    }
}
