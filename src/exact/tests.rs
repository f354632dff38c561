//! Three solvers that share no code must agree.

use std::cell::Cell;

use proptest::prelude::*;

use super::*;
use crate::board::Units;
use crate::generate::{Request, generate};
use crate::random::Random;
use crate::testing::{any_shape, hard_puzzle, seeded};

const ALWAYS: KeepGoing = &|| true;

/// Plain backtracking on the blank with the fewest values that fit.
fn count_plainly(values: &mut [u8], units: &Units, limit: u64) -> u64 {
    let fitting = |cell: usize| {
        let fits = |&value: &u8| units.peers(cell).all(|peer| values[peer] != value);
        (cell, (1..=units.shape().side() as u8).filter(fits).collect::<Vec<_>>())
    };
    let blanks = (0..values.len()).filter(|&cell| values[cell] == 0);
    let Some((cell, options)) = blanks.map(fitting).min_by_key(|(_, options)| options.len()) else {
        return 1;
    };
    let mut found = 0;
    for value in options {
        values[cell] = value;
        found += if found < limit { count_plainly(values, units, limit - found) } else { 0 };
    }
    values[cell] = 0;
    found
}

fn generated(shape: Shape, blanks: Option<usize>, seed: u64) -> Puzzle {
    generate(&Request { blanks, ..Request::new(shape) }, seed, &|_| {}).unwrap()
}

/// A puzzle with one solution, left alone, or with a given less, or with one changed.
fn spoiled(shape: Shape, seed: u64) -> Puzzle {
    let (mut values, mut random) =
        (generated(shape, None, seed).givens().values().to_vec(), Random::new(seed));
    let givens: Vec<_> = (0..values.len()).filter(|&cell| values[cell] != 0).collect();
    let cell = random.pick(&givens);
    values[cell] = [values[cell], 0, random.value(shape.side())][random.below(3)];
    Puzzle::new(Grid::trusted(shape, values))
}

#[track_caller]
fn assert_sound(puzzle: &Puzzle, solutions: &Solutions) {
    let keeps_givens = |grid: &Grid| {
        puzzle
            .givens()
            .values()
            .iter()
            .zip(grid.values())
            .all(|(&given, &value)| given == 0 || given == value)
    };
    assert_eq!(solutions.examples.len() as u64, solutions.found.min(2));
    assert!(solutions.examples.iter().all(|grid| grid.is_solved() && keeps_givens(grid)));
    assert!(solutions.examples.len() < 2 || solutions.examples[0] != solutions.examples[1]);
}

proptest! {
    #![proptest_config(seeded(150))]

    #[test]
    fn every_solver_gives_the_same_count(shape in prop_oneof![Just(Shape::CLASSIC), any_shape(8)], seed: u64, limit in 1..40u64) {
        let puzzle = spoiled(shape, seed);
        let expected = match puzzle.givens().clashing_cells().contains(&true) {
            true => 0,
            false => count_plainly(&mut puzzle.givens().values().to_vec(), &Units::new(shape), limit),
        };
        let fast = Vectors::available().map(|vectors| solutions_using(vectors, &puzzle, limit, ALWAYS));
        for solutions in fast.chain([any_shape::count(puzzle.givens(), limit, ALWAYS)]) {
            prop_assert_eq!(solutions.count(), Some(expected));
            assert_sound(&puzzle, &solutions);
        }
    }
}

proptest! {
    #![proptest_config(seeded(1500))]

    #[test]
    fn scattered_givens_fool_no_set_of_instructions(givens in proptest::collection::vec((0..81usize, 1..=9u8), 0..16)) {
        let mut values = vec![0; 81];
        givens.into_iter().for_each(|(cell, value)| values[cell] = value);
        let puzzle = Puzzle::new(Grid::trusted(Shape::CLASSIC, values));
        let expected = if puzzle.givens().clashing_cells().contains(&true) { 0 } else { solutions(&puzzle, 3, ALWAYS).found };
        for vectors in Vectors::available() {
            let solutions = solutions_using(vectors, &puzzle, 3, ALWAYS);
            prop_assert_eq!(solutions.count(), Some(expected));
            assert_sound(&puzzle, &solutions);
        }
    }
}

#[test]
fn there_are_288_grids_of_4x4_and_48_with_diagonals() {
    let count = |diagonal| {
        let empty = Puzzle::new(Grid::empty(Shape::new(2, 2).unwrap().with_diagonal(diagonal)));
        solutions(&empty, 1000, ALWAYS).count()
    };
    assert_eq!([count(false), count(true)], [Some(288), Some(48)]);
}

#[test]
fn large_boards_get_solutions_and_proofs() {
    let shape = Shape::with_side(20).unwrap();
    for (puzzle, expected) in
        [(Puzzle::new(Grid::empty(shape)), 3), (generated(shape, Some(220), 1), 1)]
    {
        let solutions = solutions(&puzzle, 3, ALWAYS);
        assert_eq!(solutions.count(), Some(expected));
        assert_sound(&puzzle, &solutions);
    }
}

#[test]
fn a_search_that_is_cut_short_is_undecided() {
    for side in [9, 12, 25] {
        let questions = Cell::new(0);
        let keep_going = || questions.replace(questions.get() + 1) < 2;
        let empty = Puzzle::new(Grid::empty(Shape::with_side(side).unwrap()));
        assert_eq!(solutions(&empty, u64::MAX, &keep_going).count(), None);
    }
}

#[test]
fn the_typo_is_among_the_mends() {
    // The first given is 1. Some typos there leave solutions, so this takes one that does not.
    let mistyped = |value| {
        let values = [&[value], &hard_puzzle().givens().values()[1..]].concat();
        Puzzle::new(Grid::trusted(Shape::CLASSIC, values))
    };
    let is_impossible = |puzzle: &Puzzle| solutions(puzzle, 1, ALWAYS).found == 0;
    let puzzle = (2..=9).map(mistyped).find(is_impossible).unwrap();
    let tried: Vec<_> = mends(&puzzle, ALWAYS).collect();
    assert_eq!(tried.len(), 23);
    assert!(tried[0].as_ref().is_some_and(|mend| mend.cell == 0 && mend.unique_with.contains(&1)));
    assert_eq!(mends(&puzzle, &|| false).count(), 0);
}

#[test]
fn the_search_space_is_the_product_of_candidate_counts() {
    let space = |line: &str| search_space(&line.parse().unwrap());
    // Seven peers have lost the 1, and eight other cells nothing.
    assert_eq!(space("1..............."), (3u64.pow(7) * 4u64.pow(8)).to_string());
    assert_eq!(space("123....4........"), "0");
    assert_eq!(space(&".".repeat(81)), num_bigint::BigUint::from(9u8).pow(81).to_string());
}
