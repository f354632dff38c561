//! `explain`, and `generate` at a level.

mod common;

use common::sudoku_lab;
use serde_json::Value;

const ESCARGOT: &str =
    "1....7.9..3..2...8..96..5....53..9...1..8...26....4...3......1..4......7..7...3..";

fn pairs(list: &Value) -> Vec<(usize, u64)> {
    serde_json::from_value(list.clone()).expect("pairs of a cell and a value")
}

#[test]
fn each_level_is_made_and_its_steps_lead_to_the_solution() {
    for level in ["easy", "medium", "hard", "expert", "extreme"] {
        let puzzles =
            sudoku_lab(&format!("generate --difficulty {level} --count 2 --seed 3"), "").out;
        let solved = sudoku_lab("solve --json", &puzzles).json();
        let explained = sudoku_lab("explain --json", &puzzles).json();
        assert_eq!(explained.len(), 2);
        for (line, solution) in explained.iter().zip(solved.iter().map(|line| &line["grid"])) {
            assert_eq!([&line["status"], &line["difficulty"]], ["solved", level]);
            let mut grid = line["puzzle"].clone();
            for step in line["steps"].as_array().unwrap() {
                assert!(step["technique"].is_string() && step["text"].is_string());
                assert!(
                    pairs(&step["remove"]).iter().all(|&(cell, value)| solution[cell] != value)
                );
                pairs(&step["place"]).iter().for_each(|&(cell, value)| grid[cell] = value.into());
            }
            assert_eq!(&grid, solution);
        }
    }
}

#[test]
fn a_puzzle_that_logic_cannot_finish_says_why_and_has_no_rating() {
    let cases = [
        (ESCARGOT, "gave-up", "no technique applies"),
        ("1...............", "gave-up", "several solutions"),
        ("12....3.......4.", "no-solution", "no solution"),
        ("11..............", "invalid", "Two 1s in row 1"),
    ];
    for (puzzle, status, reason) in cases {
        let output = sudoku_lab("explain --json", puzzle);
        let line = &output.json()[0];
        assert_eq!(
            (output.code, &line["status"], &line["rating"]),
            (0, &status.into(), &Value::Null)
        );
        assert!(sudoku_lab("explain", puzzle).out.contains(reason), "{reason}");
    }
}

#[test]
fn people_get_numbered_sentences_or_just_the_rating() {
    let puzzle = "2...431..243...1";
    let text = sudoku_lab("explain", puzzle).out;
    assert!(text.contains("\n   1. Full House (1.0): There is one blank left in box 1"), "{text}");
    let brief = sudoku_lab("explain --brief", puzzle).out;
    assert_eq!(brief, format!("{puzzle}  # Easy, rated 1.0: 8 steps.\n"));
}

#[test]
fn pencil_marks_are_used_on_request_and_only_if_they_are_right() {
    let puzzle = sudoku_lab("generate --difficulty extreme --seed 3", "").out;
    let line = &sudoku_lab("solve --json", &puzzle).json()[0];
    let marked = |shift: u64| -> String {
        let cell = |cell: usize| match (line["puzzle"][cell].as_u64(), line["grid"][cell].as_u64())
        {
            (Some(0), Some(value)) => {
                let (a, b) = ((value + shift + 8) % 9 + 1, (value + shift) % 9 + 1);
                format!("{}{}", a.min(b), a.max(b))
            }
            (given, _) => given.unwrap().to_string(),
        };
        (0..81)
            .map(|place| format!("{:3}{}", cell(place), if place % 9 == 8 { "\n" } else { "" }))
            .collect()
    };
    let level = |flags| sudoku_lab(flags, &marked(0)).json()[0]["difficulty"].clone();
    assert_eq!(level("explain --json"), "extreme");
    assert_eq!(level("explain --json --from-notes"), "easy");
    let refused = sudoku_lab("explain --from-notes", &marked(1));
    assert!(refused.code == 2 && refused.err.contains("leave out its value"), "{}", refused.err);
}

#[test]
fn a_level_that_is_unknown_or_out_of_reach_is_refused() {
    let unknown = sudoku_lab("generate --difficulty evil", "");
    assert!(unknown.code == 2 && unknown.err.contains("easy, medium, hard, expert or extreme"));
    let small = sudoku_lab("generate --difficulty extreme --size 4 --seed 1", "");
    assert!(small.code == 2 && small.err.contains("a larger board"), "{}", small.err);
}
