//! `solve` with no algorithm, `check` and `generate`, as their users run them.

mod common;

use std::io::{BufRead, BufReader};
use std::process::{Command, Stdio};

use common::sudoku_lab;
use serde_json::{Value, json};

/// One solution, many, none with no clash to see, and a clash.
const FOUR_KINDS: &str = "1.....2..3.....4\n................\n12.....3...4....\n11..............\n";

fn column(lines: &[Value], key: &str) -> Value {
    lines.iter().map(|line| line[key].clone()).collect()
}

#[test]
fn solve_now_tells_solved_impossible_and_invalid_apart() {
    let output = sudoku_lab("solve --json", FOUR_KINDS);
    let lines = output.json();
    assert_eq!(column(&lines, "status"), json!(["solved", "solved", "no-solution", "invalid"]));
    assert_eq!(lines[0]["grid"], json!([1, 2, 4, 3, 3, 4, 2, 1, 4, 3, 1, 2, 2, 1, 3, 4]));
    assert_eq!(output.code, 1);
}

#[test]
fn check_counts_up_to_its_limit() {
    assert_eq!(
        column(&sudoku_lab("check --json", FOUR_KINDS).json(), "solutions"),
        json!([1, 2, 0, 0])
    );
    let lines = sudoku_lab("check --json --limit 1000", FOUR_KINDS).json();
    assert_eq!(
        (&lines[1]["solutions"], &lines[1]["search_space"]),
        (&json!(288), &json!("4294967296"))
    );
    assert_eq!(
        sudoku_lab("check --json --limit 99 --diagonal ................", "").json()[0]["solutions"],
        48
    );
}

#[test]
fn a_count_that_runs_out_of_time_is_undecided() {
    let output = sudoku_lab("check --json --limit 1000000000000 --timeout 0.05", &".".repeat(256));
    assert_eq!((&output.json()[0]["solutions"], output.code), (&Value::Null, 0));
}

#[test]
fn generated_puzzles_are_unique_and_keep_their_order_on_any_number_of_threads() {
    let generate = |threads| {
        sudoku_lab(
            &format!("generate --size 6 --blanks 22 --count 700 --seed 4 --threads {threads}"),
            "",
        )
        .out
    };
    let puzzles = generate(1);
    assert_eq!(puzzles, generate(3));
    let lines = sudoku_lab("check --json --threads 3", &puzzles).json();
    assert_eq!(lines.len(), 700);
    for (line, puzzle) in lines.iter().zip(puzzles.lines()) {
        let values: Vec<_> = puzzle.chars().map(|cell| cell.to_digit(10).unwrap_or(0)).collect();
        assert_eq!((&line["puzzle"], &line["solutions"]), (&json!(values), &json!(1)));
        assert_eq!(puzzle.matches('.').count(), 22);
    }
}

#[test]
fn a_request_that_cannot_be_met_ends_and_says_so() {
    for request in ["--blanks 80", "--size 4 --blanks 13", "--size 7", "--size 36"] {
        let output = sudoku_lab(&format!("generate --seed 1 {request}"), "");
        assert_eq!((output.code, &*output.out), (2, ""), "{request}");
        assert!(output.err.starts_with("error: "), "{request}: {}", output.err);
    }
}

#[test]
fn a_closed_pipe_ends_the_program_quietly() {
    let mut child = Command::new(env!("CARGO_BIN_EXE_sudoku-lab"))
        .args("generate --size 4 --count 1000000000 --seed 1".split(' '))
        .stdout(Stdio::piped())
        .stderr(Stdio::piped())
        .spawn()
        .unwrap();
    let first = BufReader::new(child.stdout.take().unwrap()).lines().next().unwrap().unwrap();
    let output = child.wait_with_output().unwrap();
    assert_eq!((first.len(), output.status.code(), output.stderr), (16, Some(0), vec![]));
}
