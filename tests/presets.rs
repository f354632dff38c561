//! One table of cases against every preset, through the public interface alone.

use sudoku_lab::{Grid, Puzzle, Run, Settings, Shape, Status};

#[derive(Clone, Copy, PartialEq)]
enum Truth {
    Solvable,
    Impossible,
    Clashing,
}

/// A solution of this shape with the cells that `is_blank` names emptied.
fn from_pattern(height: usize, width: usize, is_blank: fn(usize) -> bool) -> Puzzle {
    let side = height * width;
    let value =
        |cell: usize| (cell / side % height * width + cell / side / height + cell) % side + 1;
    let values = (0..side * side).map(|cell| if is_blank(cell) { 0 } else { value(cell) as u8 });
    let shape = Shape::new(height, width).expect("a valid shape");
    Puzzle::new(Grid::new(shape, values.collect()).expect("values that fit"))
}

fn typed(start: &str, cells: usize, diagonal: bool) -> Puzzle {
    let puzzle: Puzzle = format!("{start:.<cells$}").parse().expect("a readable puzzle");
    puzzle.with_shape(puzzle.shape().with_diagonal(diagonal)).expect("the same side")
}

fn cases() -> Vec<(&'static str, Puzzle, Truth)> {
    use Truth::*;
    vec![
        ("4x4", from_pattern(2, 2, |cell| cell % 3 != 0), Solvable),
        ("6x6", from_pattern(2, 3, |cell| cell % 5 < 3), Solvable),
        ("6x6 with tall boxes", from_pattern(3, 2, |cell| cell % 5 < 3), Solvable),
        ("12x12", from_pattern(3, 4, |cell| cell % 7 < 2), Solvable),
        ("64x64", from_pattern(8, 8, |cell| cell % 61 == 0), Solvable),
        ("diagonal", typed("123456", 36, true), Solvable),
        ("empty", typed("", 81, false), Solvable),
        ("full", from_pattern(3, 3, |_| false), Solvable),
        ("one blank", from_pattern(3, 3, |cell| cell == 40), Solvable),
        (
            "one blank in each unit",
            from_pattern(2, 2, |cell| [0, 6, 9, 15].contains(&cell)),
            Solvable,
        ),
        ("clashing", typed("11", 81, false), Clashing),
        ("clashing on a diagonal", typed("1.........1", 16, true), Clashing),
        ("a blank with no candidate", typed("12345678.........9", 81, false), Impossible),
        ("two blanks that need the same value", typed("12.....4..4.....", 16, false), Impossible),
    ]
}

#[test]
fn no_preset_panics_hangs_or_claims_what_is_not_so() {
    for name in Settings::preset_names() {
        let mut settings = Settings::preset(name).unwrap();
        let is_systematic = settings.get("inference").is_some();
        if settings.get("population").is_some() {
            settings.set("population", "100").unwrap();
        }
        for (case, puzzle, truth) in cases() {
            let mut run = Run::new(&puzzle, &settings, 1).unwrap();
            // A slice that never returned would hang here, and 50 of them bound the test.
            let status = (0..50).map(|_| run.advance_within(u64::MAX, 100_000)).last().unwrap();
            let (grid, context) = (run.grid(), format!("{name} on {case}: {run:?}"));
            let allowed: &[Status] = match truth {
                Truth::Clashing => &[Status::Invalid],
                Truth::Solvable
                    if is_systematic || ["annealing", "min-conflicts"].contains(&name) =>
                {
                    &[Status::Solved]
                }
                Truth::Solvable => &[Status::Solved, Status::GaveUp, Status::Running],
                Truth::Impossible if is_systematic => &[Status::NoSolution],
                Truth::Impossible => &[Status::NoSolution, Status::GaveUp, Status::Running],
            };
            assert!(allowed.contains(&status), "{context}");
            assert_eq!(grid.is_solved(), status == Status::Solved, "{context}");
            let mut pairs = puzzle.givens().values().iter().zip(grid.values());
            assert!(pairs.all(|(&given, &value)| given == 0 || given == value), "{context}");
        }
    }
}

#[test]
fn a_stochastic_search_that_fails_gives_up_and_proves_nothing() {
    let (_, puzzle, _) = cases().pop().unwrap();
    for name in ["hill-climbing", "annealing-classic", "genetic-classic"] {
        let mut run = Run::new(&puzzle, &Settings::preset(name).unwrap(), 1).unwrap();
        assert_eq!(run.advance(u64::MAX), Status::GaveUp, "{name}");
    }
}

/// Links replay runs, so a change in any of these figures changes what old links show.
#[test]
fn a_seed_gives_the_same_run_in_every_release() {
    let puzzle = from_pattern(3, 3, |cell| cell % 7 < 4);
    let steps = |name| {
        let mut run = Run::new(&puzzle, &Settings::preset(name).unwrap(), 7).unwrap();
        run.advance(u64::MAX);
        let counters = run.counters().into_iter().map(|(key, count)| format!(" {key}={count}"));
        format!("{name}{}\n", counters.collect::<String>())
    };
    assert_eq!(
        Settings::preset_names().map(steps).collect::<String>(),
        include_str!("fixtures/runs.txt")
    );
}
