//! `experiment`, `tune` and `study`, as their users run them.

mod common;

use std::fs;
use std::path::PathBuf;

use common::sudoku_lab;
use serde_json::Value;

const EASY: &str =
    "53..7....6..195....98....6.8...6...34..8.3..17...2...6.6....28....419..5....8..79";
const SMALL: &str = "1.....2..3.....4";

/// An empty folder of this test's own, as a path with no spaces.
fn folder(name: &str) -> String {
    let path = PathBuf::from("target/tmp/cli_experiment").join(name);
    _ = fs::remove_dir_all(&path);
    fs::create_dir_all(&path).expect("a folder under target");
    path.display().to_string()
}

fn without_time(mut lines: Vec<Value>) -> Vec<Value> {
    lines.iter_mut().for_each(|line| assert!(line["seconds"].take().is_f64()));
    lines
}

#[test]
fn trials_do_not_depend_on_the_threads_and_solve_replays_each() {
    let run = |threads| {
        let flags = "--algorithm annealing --algorithm hill-climbing --set start=boxes --runs 3 --seed 4 --max-steps 5000";
        let output = sudoku_lab(
            &format!("experiment {flags} --threads {threads} --json"),
            &format!("{EASY}\n{SMALL}\n"),
        );
        assert_eq!((output.code, &*output.err), (0, ""));
        without_time(output.json())
    };
    let trials = run(1);
    assert_eq!((trials.len(), &trials), (12, &run(5)));
    for (place, trial) in trials.iter().enumerate() {
        let (puzzle, name) = ([EASY, SMALL][place / 6], trial["algorithm"].as_str().unwrap());
        let flags =
            format!("-a {name} --set start=boxes --seed {} --max-steps 5000", trial["seed"]);
        let alone = &sudoku_lab(&format!("solve {puzzle} {flags} --json"), "").json()[0];
        for key in ["puzzle", "status", "steps", "counters"] {
            assert_eq!(trial[key], alone[key], "{key} of trial {place}");
        }
    }
}

#[test]
fn algorithms_may_be_listed_in_any_usual_way_before_or_after_the_file() {
    for arguments in [
        format!("{SMALL} -a beam mrv-lcv"),
        format!("-a beam,mrv-lcv {SMALL}"),
        format!("-a beam -a mrv-lcv {SMALL}"),
    ] {
        let output =
            sudoku_lab(&format!("experiment {arguments} --runs 1 --set width=2 --json"), "");
        let trials = output.json();
        assert_eq!([&trials[0]["settings"]["width"], &trials[1]["algorithm"]], ["2", "mrv-lcv"]);
        assert!(
            output.err.contains("mrv-lcv has no setting width") && output.err.contains("seed ")
        );
    }
}

#[test]
fn the_report_the_spreadsheet_and_the_charts_are_of_the_same_trials() {
    let out = folder("outputs");
    let flags = format!(
        "-a forward-checking annealing-classic --runs 4 --max-steps 1000 --csv {out}/trials.csv --charts {out}"
    );
    let output = sudoku_lab(&format!("experiment {EASY} {flags} --seed 1"), "");
    assert!(
        output.out.contains("4 of 4") && output.out.contains("100% (51% to 100%)"),
        "{}",
        output.out
    );
    assert!(
        output.out.contains("0 of 4 (4 gave up)") && output.out.contains("> 1,000"),
        "{}",
        output.out
    );
    let mut reader = csv::Reader::from_path(format!("{out}/trials.csv")).unwrap();
    let header = reader.headers().unwrap().clone();
    let rows: Vec<_> = reader.into_records().map(Result::unwrap).collect();
    let cell = |row: usize, name| &rows[row][header.iter().position(|own| own == name).unwrap()];
    assert_eq!(
        [cell(0, "solved"), cell(0, "set_inference"), cell(0, "evaluations")],
        ["1", "forward-checking", ""]
    );
    assert_eq!(
        (rows.len(), [cell(7, "status"), cell(7, "steps"), cell(7, "set_hold")]),
        (8, ["gave-up", "1000", "1"])
    );
    assert!(
        fs::read_to_string(format!("{out}/run-length-distribution.svg"))
            .unwrap()
            .starts_with("<svg")
    );
}

#[test]
fn a_puzzle_that_cannot_be_read_is_named_and_the_rest_are_run() {
    let input = format!("{EASY}\n{}\n55{}\n", &EASY[1..], &EASY[2..]);
    let output = sudoku_lab("experiment -a mrv-lcv --runs 1 --seed 1 --json", &input);
    let statuses: Vec<_> = output.json().iter().map(|trial| trial["status"].clone()).collect();
    assert_eq!((output.code, statuses), (2, vec!["solved".into(), "invalid".into()]));
    assert!(output.err.contains("line 2"));
}

#[test]
fn bad_usage_names_its_cause_and_harms_no_file() {
    let file = folder("usage") + "/puzzles.txt";
    fs::write(&file, EASY).unwrap();
    for (arguments, cause) in [
        (format!("experiment {file} -a nothing"), "there is no algorithm"),
        (format!("experiment {file} -a beam --set heat=1"), "no setting \"heat\""),
        (format!("experiment {file} -a beam --runs 0"), "at least one run"),
        (format!("experiment {file} -a beam --csv {file}"), "would overwrite"),
        (format!("experiment {file} -a beam --csv {file}/below"), "cannot write"),
        ("experiment -a beam".into(), "no puzzle"),
        (format!("tune {file} --sweep population=1..9"), "from 2 to"),
        (format!("tune {file} --samples 0"), "from 1 to 1,000 settings"),
        ("study montana".into(), "choose montana-backtracking"),
        ("study prague-2025 --diagonal".into(), "need a FILE"),
        (format!("study prague-2025 {SMALL}"), "takes 9x9 or 16x16"),
    ] {
        let output = sudoku_lab(&arguments, "");
        assert_eq!((output.code, &*output.out), (2, ""), "{arguments}");
        assert!(output.err.contains(cause), "{arguments}: {}", output.err);
    }
    assert_eq!(fs::read_to_string(file).unwrap(), EASY);
}

#[test]
fn tuning_ranks_its_settings_and_then_its_winners() {
    let command = format!(
        "tune {SMALL} -a hill-climbing --set start=rows --samples 6 --winners 2 --reruns 4 --max-steps 300 --seed 2"
    );
    let lines = sudoku_lab(&format!("{command} --json"), "").json();
    assert_eq!(lines, sudoku_lab(&format!("{command} --threads 1 --json"), "").json());
    let (search, rerun) = lines.split_at(6);
    assert!(search.is_sorted_by_key(|line| -line["solved"].as_i64().unwrap()));
    assert!(lines.iter().all(|line| line["settings"]["start"] == "rows"));
    assert!(rerun.len() == 3 && rerun.iter().all(|line| line["round"] == 2 && line["runs"] == 4));
    assert!(
        search[..2]
            .iter()
            .all(|winner| rerun.iter().any(|line| line["settings"] == winner["settings"]))
    );
    let text = sudoku_lab(&command, "").out;
    let flags = text.split("To use the best: ").nth(1).unwrap().trim();
    let adopted =
        sudoku_lab(&format!("experiment {SMALL} {flags} --runs 1 --max-steps 1 --json"), "").json();
    assert_eq!(adopted[0]["settings"], rerun[0]["settings"]);
}

#[test]
fn studies_are_listed_and_run_on_their_own_puzzles_or_a_folder() {
    assert_eq!(sudoku_lab("study --json", "").json().len(), 8);
    let own = sudoku_lab("study montana-backtracking", "").out;
    assert!(
        own.contains("Moylan")
            && own.contains("2,885")
            && own.contains("[Holds] Arc consistency is the most")
    );
    let puzzles = folder("study");
    fs::write(format!("{puzzles}/Easy-1.txt"), EASY).unwrap();
    let findings = sudoku_lab(&format!("study montana-backtracking {puzzles} --json"), "").json();
    let tried = &sudoku_lab(&format!("solve {EASY} -a arc-consistency --json"), "").json()[0]["counters"]
        ["tried"];
    assert_eq!(findings[2]["evidence"][0], format!("Arc consistency (Easy): mean {tried}."));
    assert_eq!(findings[2]["verdict"], "unclear");
}
