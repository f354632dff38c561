//! What must hold for every algorithm in the catalogue, under any settings.

use proptest::prelude::*;

use super::*;
use crate::board::{Puzzle, Shape};
use crate::random::Random;
use crate::testing::{any_shape, count_conflicts, seeded, settings, some_givens};

/// A preset with about half of its settings redrawn from their declared ranges, kept small.
fn random_settings(shape: Shape, seed: u64) -> Settings {
    let mut random = Random::new(seed);
    let preset = &PRESETS[random.below(PRESETS.len())];
    loop {
        let mut settings = Settings::preset(preset.name).unwrap();
        for param in preset.algorithm.params {
            let value = match param.kind {
                Kind::Choice(names) => random.pick(names).to_owned(),
                Kind::Whole(min, max) | Kind::Limit(min, max) => {
                    (min + random.below(40) as u64).min(max).to_string()
                }
                Kind::Real(min, max) => random
                    .pick(&[min, max, min + (max - min) / 10.0, (min + max) / 2.0])
                    .to_string(),
            };
            if param.key == "population" || random.chance(0.5) {
                settings.set(param.key, &value).unwrap();
            }
        }
        if settings.check(shape).is_ok() {
            return settings;
        }
    }
}

prop_compose! {
    fn any_run()(shape in any_shape(12), share in 0.0..1.0, seed: u64) -> (Puzzle, Settings, Run) {
        let puzzle = Puzzle::new(some_givens(shape, share, seed));
        let settings = random_settings(shape, seed);
        let run = Run::new(&puzzle, &settings, seed).unwrap();
        (puzzle, settings, run)
    }
}

fn state(run: &Run) -> impl PartialEq + std::fmt::Debug + use<> {
    let history = run.history().clone();
    (run.status(), run.steps(), run.grid(), run.counters(), run.last_event(), history)
}

proptest! {
    #![proptest_config(seeded(600))]

    #[test]
    fn slicing_the_work_differently_changes_nothing((_, _, mut whole) in any_run(), seed: u64) {
        let (mut sliced, mut random) = (whole.clone(), Random::new(seed));
        whole.advance(150);
        while sliced.status() == Status::Running && sliced.steps() < 150 {
            let steps = (150 - sliced.steps()).min(1 + random.below(20) as u64);
            sliced.advance_within(steps, random.pick(&[1, 7, 90, 2000]));
            if random.chance(0.01) {
                sliced = sliced.clone();
            }
        }
        prop_assert_eq!(state(&sliced), state(&whole));
    }

    #[test]
    fn any_step_sought_is_the_step_of_a_straight_run((_, _, start) in any_run(), steps in [0..200u64, 0..200, 0..200, 0..200], work in 1..3000u64) {
        let mut timeline = Timeline::new(start.clone());
        for step in steps {
            // Leave it anywhere, the middle of a step included.
            timeline.advance(u64::MAX, None, work, &|| 0.0);
            timeline.jump_towards(step);
            while timeline.advance(step, None, work, &|| 0.0) {}
            let mut straight = start.clone();
            straight.advance(step);
            prop_assert_eq!(state(timeline.run()), state(&straight));
            prop_assert_eq!(timeline.run().insight(), straight.insight());
        }
    }

    #[test]
    fn a_step_can_be_explained_at_any_moment((_, settings, mut run) in any_run(), work in 1..500u64) {
        let code = (settings.origin().algorithm.code)(&settings);
        for _ in 0..40 {
            run.advance_within(1, work);
            prop_assert_eq!(run.insight().is_some(), run.sample().is_some());
            if let Some(Explanation { text, lines }) = run.explanation(crate::words::NUMBERS) {
                prop_assert!(text.ends_with('.') && !lines.is_empty() && lines.end <= code.len(), "{text}");
            }
        }
    }

    #[test]
    fn givens_stay_and_conflicts_equal_a_recount((puzzle, settings, mut run) in any_run()) {
        let (shape, givens) = (puzzle.shape(), puzzle.givens().values());
        while run.advance(1) == Status::Running && run.steps() < 80 {
            let grid = run.grid();
            prop_assert!(givens.iter().zip(grid.values()).all(|(&given, &now)| given == 0 || given == now));
            let measure = if settings.origin().algorithm.family == Family::Backtracking {
                prop_assert!(!grid.clashing_cells().contains(&true));
                grid.blanks().count() as u32
            } else {
                count_conflicts(shape, grid.values())
            };
            prop_assert_eq!(run.sample().unwrap()[0], measure as f32);
        }
        prop_assert_eq!(run.status() == Status::Solved, run.grid().is_solved());
    }
}

fn finish(puzzle: &Puzzle, description: &str) -> Run {
    let mut run = Run::new(puzzle, &settings(description), 1).unwrap();
    run.advance(u64::MAX);
    run
}

prop_compose! {
    /// Small puzzles with no, one or many solutions.
    fn small_puzzle()(shape in any_shape(6), share in 0.3..0.7, seed: u64, cell in 0..16usize, value in 0..=4u8) -> Puzzle {
        let mut values = some_givens(shape, share, seed).values().to_vec();
        values[cell] = value;
        Puzzle::new(crate::Grid::new(shape, values).unwrap())
    }
}

proptest! {
    #![proptest_config(seeded(300))]

    #[test]
    fn in_a_fixed_order_stronger_inference_never_tries_more(puzzle in small_puzzle()) {
        let runs = ["none", "forward-checking", "arc-consistency", "hidden-singles"]
            .map(|inference| finish(&puzzle, &format!("backtracking inference={inference}")));
        for pair in runs.windows(2) {
            prop_assert_eq!((pair[0].status(), pair[0].grid()), (pair[1].status(), pair[1].grid()));
            for counter in 0..3 {
                prop_assert!(pair[1].counters()[counter] <= pair[0].counters()[counter], "{pair:?}");
            }
        }
    }

    #[test]
    fn every_ordering_reaches_the_same_verdict(
        puzzle in small_puzzle(),
        variable in "in-order|mrv|mrv-degree",
        value in "ascending|random|lcv",
        inference in "none|forward-checking|arc-consistency|hidden-singles",
    ) {
        let run = finish(&puzzle, &format!("backtracking variable={variable} value={value} inference={inference}"));
        prop_assert_eq!(run.status(), finish(&puzzle, "backtracking").status());
        let [tried, placed, backtracks] = [0, 1, 2].map(|counter| run.counters()[counter].1);
        let filled = if run.status() == Status::Solved { puzzle.givens().blanks().count() } else { 0 };
        prop_assert_eq!(placed - backtracks, filled as u64);
        prop_assert_eq!(run.steps(), tried + backtracks);
    }
}

#[test]
fn declarations_are_consistent() {
    for preset in PRESETS {
        let (settings, algorithm) = (Settings::preset(preset.name).unwrap(), preset.algorithm);
        settings.check(Shape::CLASSIC).unwrap();
        assert!(algorithm.params.contains(&algorithm.step_limit), "{}", preset.name);
        for (place, param) in algorithm.params.iter().enumerate() {
            let earlier = &algorithm.params[..place];
            assert!(earlier.iter().all(|other| other.key != param.key), "{}", param.key);
            if let Applies::When(key, values) | Applies::Unless(key, values) = param.applies {
                let other = earlier.iter().find(|other| other.key == key).unwrap();
                assert!(values.iter().all(|value| other.parse(value).is_ok()), "{}", param.key);
            }
        }
    }
}
