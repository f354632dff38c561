//! `sudoku-lab convert`, run as a user runs it.

#![cfg(feature = "cli")]

#[path = "fixtures/formats/support.rs"]
mod support;

use std::io::Write;
use std::process::{Command, Stdio};

use support::*;

/// The exit status, standard output and standard error.
fn convert(args: &[&str], input: &str) -> (Option<i32>, String, String) {
    let mut command = Command::new(env!("CARGO_BIN_EXE_sudoku-lab"));
    command.arg("convert").args(args).current_dir(env!("CARGO_MANIFEST_DIR"));
    command.stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped());
    let mut child = command.spawn().expect("the program starts");
    child.stdin.take().expect("a pipe").write_all(input.as_bytes()).expect("the input is taken");
    let output = child.wait_with_output().expect("the program ends");
    let text = |bytes| String::from_utf8(bytes).expect("UTF-8");
    (output.status.code(), text(output.stdout), text(output.stderr))
}

#[test]
fn a_broken_entry_sets_the_status_and_the_rest_are_printed() {
    let json = |puzzle| format!("{{\"puzzle\":[{}]}}\n", rows(puzzle, ",", "0").join(","));
    assert_eq!(
        convert(&["-", "--to", "json"], &format!("{P} Easy\n{}\n{OTHER}\n", &P[1..])),
        (Some(2), json(P) + &json(OTHER), "error: line 2: 80 cells; a 9x9 puzzle has 81\n".into())
    );
}

#[test]
fn a_collection_survives_every_format_that_holds_several() {
    let lines = format!("{P}\n{LARGE}\n{OTHER}\n");
    for format in ["line", "grid", "csv", "json", "sdk"] {
        let (_, written, _) = convert(&["--to", format], &lines);
        assert_eq!(results(written), [P, LARGE, OTHER], "{format}");
    }
    assert_eq!(convert(&["--to", "svg"], &lines).0, Some(2));
}

#[test]
fn the_argument_is_a_file_or_a_puzzle() {
    assert_eq!(convert(&["tests/fixtures/formats/numpy.txt"], "").1, format!("{P}\n"));
    assert_eq!(convert(&[LARGE], "").1, format!("{LARGE}\n"));
    assert!(convert(&[&P[1..]], "").2.contains("80 cells"));
    assert!(convert(&["2031-05-17.txt"], "").2.starts_with("error: cannot read 2031-05-17.txt"));
}

#[test]
fn the_file_s_rules_stay_unless_a_flag_overrides_them() {
    let declared = format!("{TALL} # box=3x2 diagonal=1\n");
    assert_eq!(convert(&[], &declared).1, declared);
    assert_eq!(convert(&["--box", "2x3"], &declared).1, format!("{TALL} # diagonal=1\n"));
    assert!(convert(&[], TALL).2.contains("try --box 3x2"));
    assert!(convert(&["--box", "3x3"], TALL).2.contains("3x3 boxes do not fit a 6x6"));
}
