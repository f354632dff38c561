//! Naked singles, hidden singles and locked candidates, for whole vectors of digits at a time.
//!
//! Bit `9 * row + column` of a band's word is a cell. In octal, then, each figure of a constant is
//! the three cells where a row meets a box, and three figures are a row.
//!
//! Nothing here uses a closure: one would not inherit the caller's instruction set.

use super::lanes::Lanes;

pub(super) const BAND: u32 = 0o777_777_777;
const ROW_STARTS: u32 = 0o001_001_001;

/// The constants of a sweep, as vectors.
pub(super) struct Masks<V, const N: usize> {
    /// A whole band in each lane of each slot.
    pub cells: V,
    /// The first cell of each row, in the slots that hold a digit.
    row_starts: [V; N],
    band: V,
    triad_starts: V,
    last_boxes: V,
    first_row: V,
    last_columns: V,
    row_bodies: V,
    row_ends: V,
}

impl<V: Lanes, const N: usize> Masks<V, N> {
    #[inline(always)]
    pub fn new() -> Self {
        let starts = const { &in_slots::<V>(9, ROW_STARTS) };
        let mut row_starts = [V::splat(0); N];
        for (vector, lanes) in row_starts.iter_mut().enumerate() {
            *lanes = V::load(&starts[vector * V::WIDTH..]);
        }
        Masks {
            cells: V::load(const { &in_slots::<V>(V::DIGITS, BAND) }),
            row_starts,
            band: V::splat(BAND),
            triad_starts: V::splat(0o111_111_111),
            last_boxes: V::splat(0o700_700_700),
            first_row: V::splat(0o777),
            last_columns: V::splat(0o444),
            row_bodies: V::splat(0o377_377_377),
            row_ends: V::splat(0o400_400_400),
        }
    }

    /// Each row takes the bits of the row below, and the last those of the first. It leaves stray
    /// bits above the band.
    #[inline(always)]
    fn next_row(&self, band: V) -> V {
        band.right(9).or(band.left(18))
    }

    #[inline(always)]
    fn next_box(&self, band: V) -> V {
        self.last_boxes.select(band.left(6), band.right(3))
    }

    /// The same for the columns within each box, in a word of one row.
    #[inline(always)]
    fn next_column(&self, row: V) -> V {
        self.last_columns.select(row.left(2), row.right(1))
    }

    /// All the cells of each row that has a bit set.
    #[inline(always)]
    fn whole_rows(&self, band: V) -> V {
        let ends = band.and(self.row_bodies).add(self.row_bodies).or(band).and(self.row_ends);
        ends.add(ends).sub(ends.right(8))
    }

    /// Within a band, a digit takes each row in a different box. So it can be where a row meets a
    /// box only if the other two rows can take the other two boxes, one way round or the other.
    #[inline(always)]
    fn lock_band(&self, digit: V) -> V {
        let here = digit.or(digit.right(1)).or(digit.right(2)).and(self.triad_starts);
        let beside = self.next_box(here);
        let crossed = here.and(self.next_row(beside)).or(beside.and(self.next_row(here)));
        let possible = self.next_row(self.next_box(crossed));
        digit.and(possible.left(3).sub(possible))
    }

    /// Likewise within a stack, it takes each band in a different column.
    #[inline(always)]
    fn lock_stacks(&self, digit: V) -> V {
        let here = digit.or(digit.right(9)).or(digit.right(18)).and(self.first_row);
        let beside = self.next_column(here);
        let crossed = here.and(beside.next_band()).or(beside.and(here.next_band()));
        let possible = self.next_column(crossed).next_band();
        digit.and(possible.or(possible.left(9)).or(possible.left(18)))
    }
}

/// Room for nine digits in any layout.
pub(super) type Words = [u32; 40];

/// Where a digit's first band lies among the words.
pub(super) const fn slot<V: Lanes>(digit: usize) -> usize {
    digit / V::DIGITS * V::WIDTH + digit % V::DIGITS * V::PITCH
}

/// `word` in each band of the first so many digits.
const fn in_slots<V: Lanes>(digits: usize, word: u32) -> Words {
    let (mut words, mut lane) = ([0; 40], 0);
    while lane < 3 * digits {
        words[slot::<V>(lane / 3) + lane % 3] = word;
        lane += 1;
    }
    words
}

/// A position.
#[derive(Clone, Copy)]
pub(super) struct Board<V, const N: usize> {
    /// The candidates of each digit.
    pub digits: [V; N],
    /// In every slot, the cells that are known to be alone in their row for a digit.
    pub placed: V,
    /// What each vector has lost since it was last looked at.
    pub changes: [V; N],
}

impl<V: Lanes, const N: usize> Board<V, N> {
    /// Draws conclusions until there are no more. Returns false on a contradiction.
    #[inline(always)]
    pub fn settle(&mut self, masks: &Masks<V, N>) -> bool {
        let zero = V::splat(0);
        let mut broken = zero;
        loop {
            let (mut once, mut twice) = (zero, zero);
            for digit in self.digits {
                twice = twice.or(once.and(digit));
                once = once.or(digit);
            }
            let elsewhere = once.other_digits();
            twice = twice.or(once.and(elsewhere));
            (once, twice) = (once.or(elsewhere), twice.or(twice.other_digits()));
            // A cell with no digit, or one that two digits need.
            if broken.or(masks.cells.without(once)).or(twice.and(self.placed)).any() {
                return false;
            }
            let naked = masks.cells.without(twice.or(self.placed));
            self.placed = self.placed.or(naked);

            let mut alone = [zero; N];
            if V::DIGITS > 1 {
                // With few vectors, looking at all is quicker than finding out which changed.
                let mut changes = naked;
                for vector in self.changes {
                    changes = changes.or(vector);
                }
                if !changes.any() {
                    return true;
                }
                for (vector, alone) in alone.iter_mut().enumerate() {
                    *alone = self.revise(vector, naked, &mut broken, masks);
                }
            } else {
                let mut stale = 0u32;
                for vector in 0..N {
                    stale |=
                        u32::from(self.digits[vector].and(naked).or(self.changes[vector]).any())
                            << vector;
                }
                if stale == 0 {
                    return true;
                }
                while stale != 0 {
                    let vector = (stale.trailing_zeros() as usize).min(N - 1);
                    stale &= stale - 1;
                    alone[vector] = self.revise(vector, naked, &mut broken, masks);
                }
            }

            let mut hidden = zero;
            for vector in alone {
                hidden = hidden.or(vector);
            }
            hidden = hidden.or(hidden.other_digits()).without(self.placed);
            self.placed = self.placed.or(hidden);
            for (vector, &alone) in alone.iter().enumerate() {
                let lost = self.digits[vector].and(hidden).without(alone);
                self.digits[vector] = self.digits[vector].xor(lost);
                self.changes[vector] = self.changes[vector].or(lost);
            }
        }
    }

    /// Narrows one vector's digits. Returns the cells in which they are now alone in their row.
    /// Locking turns a single of a box or a column into one of a row, so those are all the singles.
    #[inline(always)]
    fn revise(&mut self, vector: usize, naked: V, broken: &mut V, masks: &Masks<V, N>) -> V {
        let singles = self.digits[vector].and(naked);
        let in_band =
            masks.lock_band(self.digits[vector].without(masks.whole_rows(singles)).or(singles));
        let digit = masks.lock_stacks(in_band);
        self.digits[vector] = digit;
        self.changes[vector] = in_band.xor(digit);
        // Taking 1 from each row clears its first candidate. A single that survives that is the
        // second in its row, and a borrow out of the band means that the digit has no place in it.
        let lowered = digit.sub(masks.row_starts[vector]);
        *broken = broken.or(lowered.and(singles)).or(lowered.without(masks.band));
        digit.without(masks.whole_rows(digit.and(lowered)))
    }
}
