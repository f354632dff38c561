//! Decides how much of a run each animation frame gets, from measured time.

use sudoku_lab::internal::Speed;

use super::cadence::Cadence;

/// The range of milliseconds that a frame may spend searching, if the rest of its 16.7 is for drawing.
const LEAST_BUDGET: f64 = 5.0;
const MOST_BUDGET: f64 = 14.0;
/// The same for a frame that is not drawn.
const WHOLE_BUDGET: f64 = 15.5;
/// The share of the time that drawing may take from a search that wants all of it, and otherwise.
const BUSY_DRAWING: f64 = 0.15;
const EASY_DRAWING: f64 = 0.5;
/// A longer gap means that the tab was hidden, and is not made up for.
const AWAY: f64 = 250.0;
/// The clock is read after each slice of work, and slices are sized to take about this long.
const SLICE_MS: f64 = 0.4;
/// These two bound a frame even where the clock is too coarse to see it pass.
const LARGEST_SLICE: u64 = 1 << 19;
const MOST_SLICES: usize = 100;

pub struct Pacer {
    budget: f64,
    slice: u64,
    last_frame: Option<f64>,
    /// The part of a step that time has earned but that is not due yet.
    credit: f64,
    cadence: Cadence,
    /// Whether the last frame had more work than time.
    is_flat_out: bool,
}

impl Default for Pacer {
    fn default() -> Pacer {
        Pacer {
            budget: 10.0,
            slice: 1 << 12,
            last_frame: None,
            credit: 0.0,
            cadence: Cadence::default(),
            is_flat_out: false,
        }
    }
}

impl Pacer {
    /// Makes the next frame the first, in which a step is due at any speed.
    pub fn resume(&mut self) {
        (self.last_frame, self.credit, self.cadence) = (None, 1.0, Cadence::default());
    }

    pub fn is_flat_out(&self) -> bool {
        self.is_flat_out
    }

    fn is_drawing_due(&self) -> bool {
        self.cadence.is_due(if self.is_flat_out { BUSY_DRAWING } else { EASY_DRAWING })
    }

    /// Says whether this frame is to be drawn, given that there is something new to show.
    pub fn claim_drawing(&mut self) -> bool {
        let is_due = self.is_drawing_due();
        if is_due {
            self.cadence.note_drawing();
        }
        is_due
    }

    /// Opens the frame with this timestamp, and returns the steps that have come due.
    pub fn steps_due(&mut self, timestamp: f64, speed: Speed) -> u64 {
        let gap = self.last_frame.replace(timestamp).map(|last| timestamp - last);
        let spared = if self.is_flat_out { MOST_BUDGET - self.budget } else { 0.0 };
        let is_late = self.cadence.open(gap.unwrap_or(0.0), spared);
        self.budget =
            (self.budget + if is_late { -1.0 } else { 0.1 }).clamp(LEAST_BUDGET, MOST_BUDGET);
        let gap = gap.filter(|&gap| gap < AWAY).unwrap_or(0.0);
        let Speed::PerSecond(speed) = speed else { return u64::MAX };
        self.credit += f64::from(speed) * gap / 1000.0;
        let due = self.credit.floor();
        self.credit -= due;
        due as u64
    }

    /// Calls `work` with slices of work until it returns false or the frame's budget is spent.
    pub fn spend(&mut self, clock: impl Fn() -> f64, mut work: impl FnMut(u64) -> bool) {
        let mut before = clock();
        let deadline =
            before + if self.is_drawing_due() { self.budget } else { WHOLE_BUDGET } - SLICE_MS;
        for _ in 0..MOST_SLICES {
            self.is_flat_out = work(self.slice);
            if !self.is_flat_out {
                return;
            }
            let after = clock();
            let factor = (SLICE_MS / (after - before).max(0.01)).clamp(0.25, 2.0);
            self.slice = ((self.slice as f64 * factor) as u64).clamp(64, LARGEST_SLICE);
            if after >= deadline {
                return;
            }
            before = after;
        }
    }
}

#[cfg(test)]
mod tests {
    use std::cell::Cell;

    use super::*;

    const FRAME: f64 = 1000.0 / 60.0;

    #[test]
    fn steps_come_due_at_the_chosen_speed() {
        for speed in [1, 7, 2000] {
            let mut pacer = Pacer::default();
            pacer.resume();
            let frames = (0..=601).map(|frame| f64::from(frame) * FRAME);
            let due: u64 = frames.map(|time| pacer.steps_due(time, Speed::PerSecond(speed))).sum();
            assert_eq!(due, 1 + u64::from(speed) * 601 / 60);
        }
    }

    #[test]
    fn time_in_a_hidden_tab_is_not_made_up_for() {
        let mut pacer = Pacer::default();
        let due = [0.0, 20.0, 60_000.0, 60_020.0]
            .map(|time| pacer.steps_due(time, Speed::PerSecond(1000)));
        assert_eq!(due, [0, 20, 0, 20]);
    }

    /// The milliseconds that each of 100 frames spends on work that costs this much a unit, and
    /// whether it is drawn. A frame that is drawn takes `drawn_gap`.
    fn frames(unit_ms: f64, drawn_gap: f64) -> Vec<(f64, bool)> {
        let (mut pacer, time, mut timestamp) = (Pacer::default(), Cell::new(0.0), 0.0);
        let frame = |_| {
            pacer.steps_due(timestamp, Speed::Max);
            time.set(0.0);
            pacer.spend(
                || time.get(),
                |units| {
                    time.set(time.get() + units as f64 * unit_ms);
                    true
                },
            );
            let is_drawn = pacer.claim_drawing();
            timestamp += if is_drawn { drawn_gap } else { FRAME };
            (time.get(), is_drawn)
        };
        (0..100).map(frame).collect()
    }

    #[test]
    fn fast_and_slow_machines_both_fill_the_frame_and_keep_it() {
        for unit_ms in [1e-6, 1e-5, 1e-3] {
            let spent = frames(unit_ms, FRAME);
            let limit = |is_drawn| if is_drawn { MOST_BUDGET } else { WHOLE_BUDGET } + 0.01;
            assert!(spent.iter().all(|&(ms, is_drawn)| ms <= limit(is_drawn)), "{spent:?}");
            assert!(spent[50..].iter().all(|&(ms, is_drawn)| is_drawn && ms > MOST_BUDGET - 1.0));
        }
    }

    #[test]
    fn missed_frames_leave_more_time_for_drawing_and_the_search_makes_up_for_it() {
        let spent = &frames(1e-5, 2.0 * FRAME)[70..];
        assert!(spent.iter().any(|&(_, is_drawn)| is_drawn));
        assert!(spent.iter().all(|&(ms, is_drawn)| if is_drawn { ms < 10.0 } else { ms > 15.0 }));
    }
}
