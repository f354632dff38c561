//! The contract of each move and each local search, checked from the outside a step at a time.

use super::Move;
use crate::board::{Grid, Puzzle, Shape, Unit};
use crate::search::{Event, Run, Status};
use crate::testing::{
    all_complete, assert_frequency, count_conflicts, hard_puzzle, settings, some_givens, trace,
};

fn conflicts_after(grid: &Grid, action: Move) -> i32 {
    let mut values = grid.values().to_vec();
    match action {
        Move::Swap(a, b) => values.swap(a.into(), b.into()),
        Move::Change(cell, value) => values[usize::from(cell)] = value,
    }
    count_conflicts(grid.shape(), &values) as i32
}

fn conflicts(grid: &Grid) -> i32 {
    count_conflicts(grid.shape(), grid.values()) as i32
}

/// Hands `check` each change that hill climbing proposes with this move, and the grid before it.
fn check_changes(kind: &str, mut check: impl FnMut(&Puzzle, &Grid, usize, u8)) {
    let puzzle = Puzzle::new(some_givens(Shape::CLASSIC.with_diagonal(true), 0.3, 1));
    let description = format!("hill-climbing start=random move={kind} sideways=on iterations=150");
    let mut checked = 0;
    for (before, run) in trace(&puzzle, &description, 600) {
        if let Some(Event::Proposed { action: action @ Move::Change(cell, value), delta, .. }) =
            run.last_event()
        {
            assert_eq!(conflicts(&before) + i32::from(delta), conflicts_after(&before, action));
            assert_ne!(before.values()[usize::from(cell)], value);
            check(&puzzle, &before, cell.into(), value);
            checked += 1;
        }
    }
    assert!(checked > 500);
}

#[test]
fn swaps_keep_their_units_permutations() {
    for (description, kind) in [
        ("hill-climbing", Unit::Row as fn(u8) -> Unit),
        ("beam", Unit::Row),
        ("annealing", Unit::Box),
        ("hill-climbing start=boxes move=swap-in-box patience=20", Unit::Box),
    ] {
        let kept = trace(&hard_puzzle(), description, 300)
            .filter(|(_, run)| all_complete(&run.grid(), kind));
        assert_eq!(kept.count(), 300, "{description}");
    }
}

#[test]
fn best_value_has_no_better_rival() {
    check_changes("best-value", |_, grid, cell, chosen| {
        let after = |value| conflicts_after(grid, Move::Change(cell as u16, value));
        let others = (1..=9).filter(|&value| value != grid.values()[cell]);
        assert_eq!(Some(after(chosen)), others.map(after).min());
    });
}

#[test]
fn worst_cell_is_in_the_most_conflicts() {
    check_changes("worst-cell", |puzzle, grid, chosen, _| {
        // Emptying a cell takes a value from each unit in which it was not repeated.
        let repeats = |cell: usize| {
            let units = Unit::all(grid.shape())
                .filter(|unit| unit.cells(grid.shape()).any(|own| own == cell));
            units.count() as i32
                - (conflicts_after(grid, Move::Change(cell as u16, 0)) - conflicts(grid))
        };
        assert_eq!(Some(repeats(chosen)), puzzle.givens().blanks().map(repeats).max());
    });
}

#[test]
fn adjacent_clash_prefers_equal_neighbours_and_else_takes_any_conflict() {
    let mut cases = [0, 0];
    check_changes("adjacent-clash", |puzzle, grid, chosen, _| {
        let touches_its_equal = |a: usize| {
            let is_beside = |b: usize| (a / 9).abs_diff(b / 9) + (a % 9).abs_diff(b % 9) == 1;
            (0..81).any(|b| is_beside(b) && grid.values()[a] == grid.values()[b])
        };
        let any_does = puzzle.givens().blanks().any(touches_its_equal);
        assert_eq!(touches_its_equal(chosen), any_does);
        assert!(grid.clashing_cells()[chosen]);
        cases[usize::from(any_does)] += 1;
    });
    assert!(cases.iter().all(|&count| count > 0), "{cases:?}");
}

#[test]
fn hill_climbing_goes_only_downhill_and_sideways_on_request() {
    for (sideways, worst_taken) in [("off", -1), ("on", 0)] {
        for (_, run) in trace(&hard_puzzle(), &format!("hill-climbing sideways={sideways}"), 300) {
            let Some(Event::Proposed { delta, accepted, .. }) = run.last_event() else {
                panic!("no move")
            };
            assert_eq!(accepted, delta <= worst_taken);
        }
    }
}

#[test]
fn hill_climbing_restarts_at_the_end_of_a_climb_or_of_its_patience() {
    let mut run =
        Run::new(&hard_puzzle(), &settings("hill-climbing iterations=10 restarts=3"), 1).unwrap();
    assert_eq!(run.advance(u64::MAX), Status::GaveUp);
    assert_eq!((run.steps(), run.counters()[2]), (43, ("restarts", 3)));
    assert_eq!(conflicts(&run.grid()) as u64, run.counters()[3].1);

    let mut failures = 0;
    for (_, run) in trace(&hard_puzzle(), "hill-climbing patience=8", 500) {
        assert_eq!(run.last_event() == Some(Event::Restarted), failures == 8);
        let failed = matches!(run.last_event(), Some(Event::Proposed { accepted: false, .. }));
        failures = if failed { failures + 1 } else { 0 };
    }
}

#[test]
fn a_greedy_beam_board_takes_the_best_row_swap() {
    let puzzle = hard_puzzle();
    let blanks: Vec<u16> = puzzle.givens().blanks().map(|cell| cell as u16).collect();
    let pairs = blanks.iter().flat_map(|&a| blanks.iter().map(move |&b| (a, b)));
    let swaps: Vec<_> =
        pairs.filter(|(a, b)| a < b && a / 9 == b / 9).map(|(a, b)| Move::Swap(a, b)).collect();
    for (before, run) in trace(&puzzle, "beam width=1 greed=1", 30) {
        assert_eq!(
            Some(conflicts(&run.grid())),
            swaps.iter().map(|&swap| conflicts_after(&before, swap)).min()
        );
    }
    let greedy = trace(&puzzle, "beam", 500).map(|(_, run)| match run.last_event() {
        Some(Event::BeamMoved { greedy, .. }) => usize::from(greedy),
        _ => 0,
    });
    assert_frequency(greedy.sum(), 7 * 500, 0.75);
}

#[test]
fn more_neighbours_mean_better_proposals() {
    let final_conflicts = |neighbours: u64| {
        let description = format!("annealing-classic temperature=100 neighbours={neighbours}");
        let last = trace(&hard_puzzle(), &description, 200).last().unwrap().1;
        assert_eq!(last.counters()[0], ("evaluations", 200 * neighbours));
        conflicts(&last.grid())
    };
    assert!(final_conflicts(20) < final_conflicts(1) / 2);
}

#[test]
fn the_tuned_presets_solve_a_puzzle_on_which_the_reports_methods_stall() {
    let status =
        |preset| Run::new(&hard_puzzle(), &settings(preset), 1).unwrap().advance(50_000_000);
    assert_eq!(["annealing", "min-conflicts"].map(status), [Status::Solved; 2]);
    assert_eq!(
        ["hill-climbing", "annealing-classic", "genetic-classic"].map(status),
        [Status::GaveUp; 3]
    );
}
