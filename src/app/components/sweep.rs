//! A large board that changes faster than it can be drawn is brought up to date a few rows at a time.

use super::Look;

/// A drawing takes no further row once it has this many changed cells, so 9x9 is always drawn whole.
const MOST_CHANGES: usize = 100;

#[derive(Default)]
pub struct Sweep {
    shown: Vec<Look>,
    next_row: usize,
}

impl Sweep {
    /// The cells to draw. They lag behind `cells` only if they may.
    pub fn advance(&mut self, cells: &[Look], may_lag: bool) -> &[Look] {
        let side = cells.len().isqrt();
        if !may_lag || self.shown.len() != cells.len() {
            *self = Sweep { shown: cells.into(), next_row: 0 };
            return &self.shown;
        }
        let mut changes = 0;
        for _ in 0..side {
            if changes >= MOST_CHANGES {
                break;
            }
            let row = self.shown.iter_mut().zip(cells).skip(self.next_row * side).take(side);
            for (old, new) in row {
                changes += usize::from(std::mem::replace(old, *new) != *new);
            }
            self.next_row = (self.next_row + 1) % side;
        }
        self.shown.iter_mut().zip(cells).for_each(|(old, new)| old.has_cursor = new.has_cursor);
        &self.shown
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_a_large_board_lags_and_it_catches_up() {
        let board = |side: usize, value| vec![Look { value, ..Look::default() }; side * side];
        let fresh = |looks: &[Look], value| looks.iter().filter(|look| look.value == value).count();
        let mut sweep = Sweep::default();
        sweep.advance(&board(9, 1), true);
        assert_eq!(fresh(sweep.advance(&board(9, 2), true), 2), 81);
        sweep.advance(&board(16, 1), true);
        let counts = [(); 3].map(|()| fresh(sweep.advance(&board(16, 2), true), 2));
        assert_eq!(counts, [112, 224, 256]);
        assert_eq!(fresh(sweep.advance(&board(16, 3), false), 3), 256);
    }
}
