//! Every technique against the solution, on every shape, and hints against a player's mistakes.

use std::collections::BTreeSet;

use proptest::prelude::*;

use super::*;
use crate::board::{Grid, Puzzle, Shape, ValueSet};
use crate::exact::solutions;
use crate::generate::{Request, generate};
use crate::random::Random;
use crate::testing::{any_shape, hard_puzzle, seeded};
use crate::words::NUMBERS;

fn made(shape: Shape, seed: u64) -> (Puzzle, Grid) {
    let puzzle = generate(&Request::new(shape), seed, &|_| {}).unwrap();
    let solution = solutions(&puzzle, 1, &|| true).examples.remove(0);
    (puzzle, solution)
}

#[track_caller]
fn assert_sound(step: &Step, position: &Position, solution: &Grid) {
    let is_right = |&(cell, value): &Mark| solution.values()[cell] == value;
    assert!(step.place.iter().all(is_right) && !step.remove.iter().any(is_right), "{step:?}");
    assert!(!step.place.is_empty() || !step.remove.is_empty(), "{step:?}");
    let drawn = step.pattern.iter().map(|(mark, _)| mark);
    assert!(
        step.place.iter().chain(&step.remove).chain(drawn).all(|&m| position.has(m)),
        "{step:?}"
    );
    assert!(!step.nudge.is_empty() && !step.region.is_empty() && step.text.contains(" So "));
}

/// Checks every step of every technique wherever singles run out, and names the techniques met.
fn check_along_the_path(puzzle: &Puzzle, solution: &Grid) -> BTreeSet<&'static str> {
    let (mut position, mut met) = (Position::new(puzzle.givens(), true), BTreeSet::new());
    let mut thorough_looks = 0..6;
    for taken in solve(&position, &|| true).steps {
        let is_thorough = taken.rating > Rating(15) && thorough_looks.next().is_some();
        let techniques = TECHNIQUES.iter().filter(|_| is_thorough);
        for step in techniques.flat_map(|technique| technique.all(&position)).chain([taken.clone()])
        {
            assert_sound(&step, &position, solution);
            met.insert(step.technique);
        }
        position.apply(&taken);
    }
    met
}

/// The same in positions that only a player reaches, with right entries and notes from nowhere.
fn check_after_lucky_guesses(
    puzzle: &Puzzle,
    solution: &Grid,
    seed: u64,
) -> BTreeSet<&'static str> {
    let (mut position, mut random) = (Position::new(puzzle.givens(), true), Random::new(seed));
    let mut met = BTreeSet::new();
    for _ in 0..3 {
        for cell in position.grid().blanks() {
            let (right, other) = (solution.values()[cell], random.value(puzzle.shape().side()));
            if random.chance(0.15) {
                position.place((cell, right));
            } else if other != right {
                position.remove((cell, other));
            }
        }
        for step in TECHNIQUES.iter().flat_map(|technique| technique.all(&position)) {
            assert_sound(&step, &position, solution);
            met.insert(step.technique);
        }
    }
    met
}

fn hint_for(puzzle: &Puzzle, values: &[u8], notes: &[ValueSet]) -> Hint {
    let grid = Grid::new(puzzle.shape(), values.to_vec()).unwrap();
    let solutions = &solutions(puzzle, 2, &|| true);
    hint(&Attempt { givens: puzzle.givens(), solutions, grid: &grid, notes }, NUMBERS, &|| true)
}

proptest! {
    #![proptest_config(seeded(60))]

    #[test]
    fn no_step_contradicts_the_solution(shape in any_shape(10), seed: u64) {
        let (puzzle, solution) = made(shape, seed);
        check_along_the_path(&puzzle, &solution);
        check_after_lucky_guesses(&puzzle, &solution, seed);
    }

    #[test]
    fn with_several_solutions_no_step_contradicts_any(shape in any_shape(9), seed: u64) {
        let mut values = made(shape, seed).0.givens().values().to_vec();
        *values.iter_mut().find(|value| **value != 0).unwrap() = 0;
        let puzzle = Puzzle::new(Grid::new(shape, values).unwrap());
        let known = solutions(&puzzle, 2, &|| true);
        let mut position = Position::new(puzzle.givens(), known.found == 1);
        for step in solve(&position, &|| true).steps {
            known.examples.iter().for_each(|solution| assert_sound(&step, &position, solution));
            position.apply(&step);
        }
        prop_assert!(known.found == 1 || !position.is_full());
    }

    #[test]
    fn patchy_notes_never_cause_a_false_hint(shape in any_shape(9), seed: u64) {
        let ((puzzle, solution), mut random) = (made(shape, seed), Random::new(seed));
        let mut values = puzzle.givens().values().to_vec();
        let mut notes = vec![ValueSet::EMPTY; values.len()];
        for cell in puzzle.givens().blanks().filter(|_| random.chance(0.4)).collect::<Vec<_>>() {
            let others = (0..random.below(4)).map(|_| random.value(shape.side()));
            notes[cell] = others.chain([solution.values()[cell]]).collect();
        }
        loop {
            match hint_for(&puzzle, &values, &notes) {
                Hint::Step { step, candidates, .. } => {
                    for &(cell, value) in &step.remove {
                        prop_assert_ne!(solution.values()[cell], value);
                        let before = if notes[cell].is_empty() { candidates[cell] } else { notes[cell] };
                        notes[cell] = before - ValueSet::only(value);
                    }
                    step.place.iter().for_each(|&(cell, value)| values[cell] = value);
                }
                Hint::Stuck((cell, value)) => values[cell] = value,
                last => break prop_assert_eq!(last, Hint::Solved),
            }
        }
        prop_assert_eq!(values, solution.values());
    }
}

#[test]
fn every_technique_turns_up_and_is_sound() {
    let mut missing: BTreeSet<_> = TECHNIQUES.iter().map(|technique| technique.name).collect();
    for seed in 0..400 {
        let (puzzle, solution) = made(Shape::CLASSIC, seed);
        missing = &missing - &check_along_the_path(&puzzle, &solution);
        missing = &missing - &check_after_lucky_guesses(&puzzle, &solution, seed);
        if missing.is_empty() {
            return;
        }
    }
    panic!("never found: {missing:?}");
}

#[test]
fn the_step_taken_is_the_easiest_and_its_chain_the_shortest() {
    let mut chains = 0;
    for seed in 0..25 {
        let mut position = Position::new(made(Shape::CLASSIC, seed).0.givens(), true);
        while let Some(taken) = next_step(&position, Rating::MAX, &|| true) {
            let rivals = TECHNIQUES.iter().filter(|_| taken.rating > Rating(23));
            for step in rivals.flat_map(|technique| technique.all(&position)) {
                assert!(taken.rating <= step.rating, "{taken:?} before {step:?}");
                if step.technique == taken.technique && taken.technique.ends_with("Chain") {
                    // A loop has one link more to draw than it has to follow.
                    assert!(taken.links.len() <= step.links.len() + 1);
                    chains += 1;
                }
            }
            position.apply(&taken);
        }
    }
    assert!(chains > 0);
}

#[test]
fn a_rectangle_needs_uniqueness_and_no_corner_on_a_diagonal() {
    let steps = |corners: [usize; 3], is_diagonal, is_unique| {
        let mut position =
            Position::new(&Grid::empty(Shape::CLASSIC.with_diagonal(is_diagonal)), is_unique);
        let mut notes = [ValueSet::EMPTY; 81];
        corners.into_iter().for_each(|cell| notes[cell] = [1, 2].into_iter().collect());
        position.keep_to(&notes);
        let technique = TECHNIQUES.iter().find(|technique| technique.name.ends_with("Type 1"));
        technique
            .unwrap()
            .all(&position)
            .into_iter()
            .flat_map(|step| step.remove)
            .collect::<Vec<_>>()
    };
    assert_eq!(steps([0, 1, 27], false, true), [(28, 1), (28, 2)]);
    assert_eq!(steps([0, 1, 27], false, false), []);
    assert_eq!(steps([0, 1, 27], true, true), []);
    assert_eq!(steps([1, 2, 28], true, true), [(29, 1), (29, 2)]);
    assert_eq!(steps([0, 3, 27], false, true), [], "four boxes");
}

#[test]
fn a_wrong_entry_comes_before_a_wrong_note_and_that_before_a_step() {
    let (puzzle, solution) = made(Shape::CLASSIC, 1);
    let (mut values, mut notes) = (puzzle.givens().values().to_vec(), [ValueSet::EMPTY; 81]);
    let [first, second] = [0, 1].map(|place| puzzle.givens().blanks().nth(place).unwrap());
    let right = solution.values();
    (values[first], notes[second]) =
        (right[first] % 9 + 1, ValueSet::all(9).toggled(right[second]));
    assert_eq!(
        hint_for(&puzzle, &values, &notes),
        Hint::WrongEntries(vec![(first, values[first])])
    );
    values[first] = right[first];
    assert_eq!(hint_for(&puzzle, &values, &notes), Hint::WrongNotes(vec![(second, right[second])]));
    notes[second] = ValueSet::EMPTY;
    assert!(matches!(hint_for(&puzzle, &values, &notes), Hint::Step { trusts_notes: false, .. }));
}

#[test]
fn with_several_solutions_only_an_entry_that_fits_none_is_wrong() {
    let puzzle = Puzzle::new(Grid::empty(Shape::with_side(4).unwrap()));
    let (mut values, notes) = ([0; 16], [ValueSet::EMPTY; 16]);
    values[0] = 3;
    assert!(matches!(hint_for(&puzzle, &values, &notes), Hint::Stuck(_)));
    values[3] = 3;
    assert_eq!(hint_for(&puzzle, &values, &notes), Hint::WrongEntries(vec![(3, 3)]));
}

#[test]
fn where_logic_ends_there_is_no_rating_and_no_guess() {
    let puzzle = hard_puzzle();
    let Path { end, rating, .. } = solve(&Position::new(puzzle.givens(), true), &|| true);
    assert_eq!(rating, None);
    let Hint::Stuck((cell, value)) = hint_for(&puzzle, end.grid().values(), end.all_candidates())
    else {
        panic!("a step after the last");
    };
    assert_eq!(solutions(&puzzle, 1, &|| true).examples[0].values()[cell], value);
}
