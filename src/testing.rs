//! Boards and reference calculations for the unit tests.

use proptest::prelude::*;
use proptest::test_runner::RngSeed;

use crate::board::{Grid, Puzzle, Shape, Unit};
use crate::random::Random;
use crate::search::{Run, Settings, Status};

/// Property tests that try the same cases on every run.
pub fn seeded(cases: u32) -> ProptestConfig {
    let rng_seed = RngSeed::Fixed(1);
    ProptestConfig { cases, rng_seed, failure_persistence: None, ..Default::default() }
}

/// Any box shape up to this side, with or without diagonals.
pub fn any_shape(largest_side: usize) -> impl Strategy<Value = Shape> {
    let shapes: Vec<_> = (4..=largest_side).flat_map(Shape::all_with_side).collect();
    (proptest::sample::select(shapes), any::<bool>())
        .prop_map(|(shape, diagonal)| shape.with_diagonal(diagonal))
}

/// Conflicts by their definition, with no bookkeeping.
pub fn count_conflicts(shape: Shape, values: &[u8]) -> u32 {
    let grid = Grid::new(shape, values.to_vec()).unwrap();
    Unit::all(shape).map(|unit| (shape.side() - grid.values_in(unit).len()) as u32).sum()
}

/// Givens that do not clash, in about this share of the cells. Without diagonals they come from a
/// solution; with them there may be none.
pub fn some_givens(shape: Shape, share: f64, seed: u64) -> Grid {
    let mut random = Random::new(seed);
    let (side, height, width) = (shape.side(), shape.box_height(), shape.box_width());
    let mut names: Vec<u8> = (1..=side as u8).collect();
    random.shuffle(&mut names);
    let mut values: Vec<u8> = (0..side * side)
        .map(|cell| {
            let (row, column) = (cell / side, cell % side);
            let value = names[(row % height * width + row / height + column) % side];
            if random.chance(share) { value } else { 0 }
        })
        .collect();
    let clashing = Grid::trusted(shape, values.clone()).clashing_cells();
    values.iter_mut().zip(clashing).for_each(|(value, clashes)| *value *= u8::from(!clashes));
    Grid::trusted(shape, values)
}

/// Settings written as `preset key=value key=value`.
pub fn settings(text: &str) -> Settings {
    let mut words = text.split(' ');
    let mut settings = Settings::preset(words.next().unwrap()).unwrap();
    for (key, value) in words.map(|word| word.split_once('=').unwrap()) {
        settings.set(key, value).unwrap();
    }
    settings
}

/// Fails if `hits` in `trials` is more than four standard deviations from this probability.
#[track_caller]
pub fn assert_frequency(hits: usize, trials: usize, probability: f64) {
    let expected = trials as f64 * probability;
    let margin = 4.0 * (expected * (1.0 - probability)).sqrt();
    assert!((hits as f64 - expected).abs() <= margin + 1e-6, "{hits} hits, expected {expected:.1}");
}

/// A hard puzzle with one solution: Arto Inkala's AI Escargot.
pub fn hard_puzzle() -> Puzzle {
    let rows =
        "1....7.9. .3..2...8 ..96..5.. ..53..9.. .1..8...2 6....4... 3......1. .4......7 ..7...3..";
    rows.replace(' ', "").parse().unwrap()
}

/// The run after each of its first steps, beside the grid that it had before that step.
pub fn trace(
    puzzle: &Puzzle,
    description: &str,
    steps: usize,
) -> impl Iterator<Item = (Grid, Run)> + use<> {
    let mut run = Run::new(puzzle, &settings(description), 1).unwrap();
    run.advance(0);
    let next = move || {
        let before = run.grid();
        (run.advance(1) == Status::Running).then(|| (before, run.clone()))
    };
    std::iter::from_fn(next).take(steps)
}

/// Whether each unit of one kind, such as `Unit::Row`, holds every value.
pub fn all_complete(grid: &Grid, kind: fn(u8) -> Unit) -> bool {
    let side = grid.shape().side();
    (0..side as u8).all(|number| grid.values_in(kind(number)).len() == side)
}
