//! `solve` with an algorithm, and `algorithms`.

mod common;

use common::sudoku_lab;
use serde_json::json;

const SMALL: &str = "1.....2..3.....4";
const HARD: &str =
    "8..........36......7..9.2...5...7.......457.....1...3...1....68..85...1..9....4..";

#[test]
fn reports_the_grid_and_the_counters() {
    let output = sudoku_lab(
        "solve -a backtracking --seed 5 --json",
        "\u{feff}1,2,?,4\n3,4,1,2\n2,1,4,3\n4,3,2,?\n",
    );
    let [line] = &output.json()[..] else { panic!("{}", output.err) };
    assert_eq!(line["puzzle"], json!([1, 2, 0, 4, 3, 4, 1, 2, 2, 1, 4, 3, 4, 3, 2, 0]));
    assert_eq!(line["grid"], json!([1, 2, 3, 4, 3, 4, 1, 2, 2, 1, 4, 3, 4, 3, 2, 1]));
    assert_eq!(line["counters"], json!({ "tried": 4, "placed": 2, "backtracks": 0, "pruned": 0 }));
    assert_eq!(
        (&line["status"], &line["steps"], &line["seed"], output.code),
        (&json!("solved"), &json!(4), &json!(5), 0)
    );
    assert!(line["seconds"].is_f64());
}

#[test]
fn tells_the_four_endings_apart_in_input_order() {
    let input = format!("{SMALL}\n12.....4..4.....\n{HARD}\n{:.<81}\n", "11");
    let output = sudoku_lab("solve - -a forward-checking --max-steps 100 --json", &input);
    let statuses: Vec<_> = output.json().iter().map(|line| line["status"].clone()).collect();
    assert_eq!(statuses, ["solved", "no-solution", "gave-up", "invalid"]);
    assert_eq!((output.json()[2]["steps"].as_u64(), output.code), (Some(100), 1));
    assert!(
        sudoku_lab("solve -a annealing", &format!("{:.<81}", "11"))
            .out
            .contains("Two 1s in row 1 (columns 1 and 2)")
    );
}

#[test]
fn a_timeout_ends_a_search_that_never_would() {
    let output = sudoku_lab("solve 12.....4..4..... -a annealing --timeout 0.05 --json", "");
    assert_eq!((&output.json()[0]["status"], output.code), (&json!("gave-up"), 1));
}

#[test]
fn a_fresh_seed_is_printed_and_replays_the_run() {
    let first = sudoku_lab("solve -a min-conflicts --json", HARD).json().remove(0);
    let again =
        sudoku_lab(&format!("solve -a min-conflicts --json --seed {}", first["seed"]), HARD)
            .json()
            .remove(0);
    assert_eq!(first["counters"], again["counters"]);
}

#[test]
fn box_and_diagonal_flags_change_the_rules() {
    let status = |flags: &str, start: &str| {
        let output =
            sudoku_lab(&format!("solve -a mrv-lcv --json{flags}"), &format!("{start:.<36}"));
        output.json()[0]["status"].clone()
    };
    assert_eq!(
        [status("", "1............1"), status(" --box 3x2", "1............1")],
        ["solved", "invalid"]
    );
    assert_eq!(
        [status("", "1.............1"), status(" --diagonal", "1.............1")],
        ["solved", "invalid"]
    );
}

#[test]
fn bad_usage_names_its_cause_and_exits_with_2() {
    for (arguments, cause) in [
        ("solve -a quantum", "choose backtracking, forward-checking"),
        ("solve -a annealing --set cooling=2", "cooling must be a number from 0.5 to 1"),
        ("solve -a annealing --set heat=2", "annealing has no setting \"heat\"; it has start"),
        ("solve -a annealing --set cooling", "KEY=VALUE"),
        ("solve -a genetic --set start=boxes --set mutation=flip", "exchange-box or any"),
        ("solve --box 2x3", "2x3 boxes do not fit a 4x4 puzzle"),
        ("solve --timeout 0", "above 0"),
        ("solve no-such-file.txt", "no-such-file.txt"),
        (&format!("solve {}", &HARD[1..]), "80 cells; a 9x9 puzzle has 81"),
    ] {
        let output = sudoku_lab(arguments, SMALL);
        assert!(
            output.code == 2 && output.out.is_empty() && output.err.contains(cause),
            "{arguments}: {}",
            output.err
        );
    }
}

#[test]
fn a_setting_with_no_effect_gets_a_warning() {
    let output = sudoku_lab("solve -a genetic --set tournament-size=5", SMALL);
    assert!(output.code == 0 && output.err.contains("tournament-size has no effect"));
}

#[test]
fn every_listed_setting_is_accepted_back() {
    let presets = sudoku_lab("algorithms --json", "").json();
    assert_eq!(presets.len(), 11);
    for preset in presets {
        let name = preset["name"].as_str().unwrap();
        let set = |setting: &serde_json::Value| {
            format!(" --set {}={}", setting["key"], setting["value"]).replace('"', "")
        };
        let sets: String = preset["settings"].as_array().unwrap().iter().map(set).collect();
        assert_eq!(
            sudoku_lab(&format!("solve -a {name}{sets} --seed 1"), "123434122143432.").code,
            0,
            "{name}"
        );
        assert!(sudoku_lab("algorithms", "").out.contains(name));
    }
}
