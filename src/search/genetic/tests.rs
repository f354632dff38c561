//! What a whole generation must do. Each operator's own contract is tested beside it.

use crate::board::{Shape, Unit};
use crate::search::{Event, Run, Status};
use crate::testing::{all_complete, hard_puzzle, settings, trace};

/// With these settings no child differs from a parent, unless a boost mutates it.
const FROZEN: &str = "genetic population=40 crossover-rate=0 mutation-rate=0";

#[test]
fn with_elitism_the_best_never_gets_worse() {
    let best = |elitism| {
        let description = format!("genetic population=30 mutation-rate=0.3 elitism={elitism}");
        trace(&hard_puzzle(), &description, 40)
            .map(|(_, run)| run.sample().unwrap()[0])
            .collect::<Vec<_>>()
    };
    assert!(best(0.1).iter().rev().is_sorted());
    assert!(!best(0.0).iter().rev().is_sorted());
}

#[test]
fn a_boxes_start_keeps_every_box_a_permutation() {
    let generations =
        trace(&hard_puzzle(), "genetic population=20 start=boxes elitism=0 mutation-rate=0.5", 60);
    assert_eq!(generations.filter(|(_, run)| all_complete(&run.grid(), Unit::Box)).count(), 60);
}

#[test]
fn early_stop_counts_generations_without_a_new_best() {
    let mut run = Run::new(&hard_puzzle(), &settings(&format!("{FROZEN} patience=7")), 1).unwrap();
    assert_eq!(run.advance(u64::MAX), Status::GaveUp);
    assert_eq!(run.counters()[..2], [("generations", 7), ("evaluations", 8 * 40)]);
}

#[test]
fn a_boost_follows_a_stall_and_mutates_for_its_length() {
    // Random values make every boosted child worse than the elite, which soon takes over again.
    let boost = "elitism=0.5 mutation=random-value boost-after=20 boost-generations=3 boost-rate=1";
    let runs: Vec<_> =
        trace(&hard_puzzle(), &format!("{FROZEN} {boost}"), 45).map(|(_, run)| run).collect();
    let steps_where = |test: fn(&Run) -> bool| {
        runs.iter().filter(|run| test(run)).map(Run::steps).collect::<Vec<_>>()
    };
    assert_eq!(
        steps_where(|run| matches!(run.last_event(), Some(Event::Bred { boost_begins: true, .. }))),
        [20, 40]
    );
    let is_mixed = |run: &Run| {
        run.steps() > 15 && run.sample().is_some_and(|[best, _, worst, _]| worst > best + 15.0)
    };
    assert_eq!(steps_where(is_mixed), [21, 22, 23, 41, 42, 43]);
}

#[test]
fn impossible_mixes_are_refused_with_the_allowed_values() {
    let refusal = |text, side| {
        settings(text).check(Shape::with_side(side).unwrap()).map_err(|e| e.to_string())
    };
    assert_eq!(refusal("genetic population=1000000", 9), Ok(()));
    for (text, side, allowed) in [
        ("genetic population=100000", 64, "from 2 to 32,704 on a 64x64 board"),
        ("genetic-classic tournament-size=101", 9, "from 1 to the population, 100"),
        ("genetic start=boxes crossover=uniform", 9, "single-boxes, multi-boxes or any"),
        ("genetic start=boxes mutation=flip", 9, "exchange-box or any"),
    ] {
        assert!(refusal(text, side).unwrap_err().contains(allowed), "{:?}", refusal(text, side));
    }
}

#[test]
fn the_first_fill_of_a_huge_population_is_sliced_too() {
    let mut run = Run::new(&hard_puzzle(), &settings("genetic population=1000000"), 1).unwrap();
    assert_eq!(run.advance_within(1, 10_000), Status::Running);
    assert_eq!((run.steps(), run.sample()), (0, None));
}
