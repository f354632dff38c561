//! A run's chart data in a fixed amount of memory.

use super::Sample;

/// Buckets kept at most. When they are full, neighbours merge and each covers twice the steps.
const CAPACITY: usize = 320;

/// How many buckets of each doubling of the steps are kept for a logarithmic axis.
const PER_OCTAVE: usize = 16;

/// The range of each series over some consecutive steps.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Bucket {
    /// The lowest value of each series.
    pub min: [f32; 4],
    /// The highest value of each series.
    pub max: [f32; 4],
    /// Whether one of the steps was a milestone, such as a restart.
    pub marked: bool,
}

impl Bucket {
    const EMPTY: Bucket = Bucket { min: [f32::MAX; 4], max: [f32::MIN; 4], marked: false };

    #[inline]
    fn absorb(&mut self, other: Bucket) {
        // Plain comparisons, unlike `f32::min`, compile to one vector instruction.
        for series in 0..4 {
            let (min, max) = (self.min[series], self.max[series]);
            self.min[series] = if other.min[series] < min { other.min[series] } else { min };
            self.max[series] = if max < other.max[series] { other.max[series] } else { max };
        }
        self.marked |= other.marked;
    }
}

/// Every step from step 0 on, thinned into buckets that keep their extremes.
#[derive(Clone, Debug, PartialEq)]
pub struct History {
    closed: Vec<Bucket>,
    /// The steps up to the last merge, in buckets that widen as they go, each with its first step.
    early: Vec<(u64, Bucket)>,
    open: Bucket,
    steps_in_open: u64,
    steps_per_bucket: u64,
}

impl Default for History {
    fn default() -> History {
        let closed = Vec::with_capacity(CAPACITY);
        History {
            closed,
            early: Vec::new(),
            open: Bucket::EMPTY,
            steps_in_open: 0,
            steps_per_bucket: 1,
        }
    }
}

impl History {
    #[inline]
    pub(crate) fn record(&mut self, sample: Sample, marked: bool) {
        self.open.absorb(Bucket { min: sample, max: sample, marked });
        self.steps_in_open += 1;
        if self.steps_in_open == self.steps_per_bucket {
            self.close_bucket();
        }
    }

    #[cold]
    fn close_bucket(&mut self) {
        self.closed.push(std::mem::replace(&mut self.open, Bucket::EMPTY));
        self.steps_in_open = 0;
        if self.closed.len() == CAPACITY {
            self.keep_early();
            for place in 0..CAPACITY / 2 {
                let mut merged = self.closed[2 * place];
                merged.absorb(self.closed[2 * place + 1]);
                self.closed[place] = merged;
            }
            self.closed.truncate(CAPACITY / 2);
            self.steps_per_bucket *= 2;
        }
    }

    fn keep_early(&mut self) {
        let (first, width) = match self.steps_per_bucket {
            1 => (0, 1),
            _ => (CAPACITY / 2, CAPACITY / 2 / PER_OCTAVE),
        };
        for place in (first..CAPACITY).step_by(width) {
            let mut merged = Bucket::EMPTY;
            self.closed[place..][..width].iter().for_each(|&bucket| merged.absorb(bucket));
            self.early.push((place as u64 * self.steps_per_bucket, merged));
        }
    }

    pub(crate) fn bytes(&self) -> usize {
        size_of_val(&*self.closed) + size_of_val(&*self.early)
    }

    /// Like [`History::buckets`], but finer towards the start, as a logarithmic axis needs.
    pub fn widening_buckets(&self) -> impl Iterator<Item = (u64, &Bucket)> {
        let covered = if self.early.is_empty() { 0 } else { CAPACITY / 2 };
        self.early.iter().map(|(step, bucket)| (*step, bucket)).chain(self.buckets().skip(covered))
    }

    /// The buckets in order, each with the first step that it covers.
    pub fn buckets(&self) -> impl DoubleEndedIterator<Item = (u64, &Bucket)> + Clone {
        let count = self.closed.len() + usize::from(self.steps_in_open > 0);
        (0..count).map(|place| {
            (place as u64 * self.steps_per_bucket, self.closed.get(place).unwrap_or(&self.open))
        })
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn thinning_keeps_every_extreme_and_mark_in_its_place() {
        let value = |step: u64| (step * 7919 % 1009) as f32;
        let mut history = History::default();
        for step in 0..100_000 {
            history.record([value(step), 0.0, 0.0, 0.0], step == 54_321);
        }
        assert!((CAPACITY / 2..=CAPACITY).contains(&history.buckets().count()));
        assert_eq!(history.widening_buckets().nth(5).unwrap().0, 5);
        let spans = |buckets: Vec<(u64, &Bucket)>| {
            let ends = buckets.iter().skip(1).map(|(first, _)| *first).chain([100_000]);
            buckets
                .iter()
                .zip(ends)
                .map(|(&(first, &bucket), end)| (first..end, bucket))
                .collect::<Vec<_>>()
        };
        for (steps, bucket) in
            [spans(history.buckets().collect()), spans(history.widening_buckets().collect())]
                .concat()
        {
            assert_eq!(bucket.min[0], steps.clone().map(value).fold(f32::MAX, f32::min));
            assert_eq!(bucket.max[0], steps.clone().map(value).fold(f32::MIN, f32::max));
            assert_eq!(bucket.marked, steps.contains(&54_321));
        }
    }
}
