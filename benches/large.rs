//! Seconds to a solution on large boards, whole process, beside outside solvers.
//!
//! `cargo bench --bench large -- TIMEOUT [--peer NAME COMMAND]... FOLDER...`
//!
//! In COMMAND, `{}` stands for a puzzle's file, and `{cnf}` for a DIMACS file with exactly-one
//! constraints over its candidates, written beforehand. It must exit with 0 just if it solves.

#[allow(dead_code, reason = "each benchmark uses a part")]
mod common;

use std::fmt::Write;
use std::fs;
use std::path::Path;
use std::process::{Command, Stdio};
use std::time::Instant;

use common::{Result, median_and_max};
use sudoku_lab::Puzzle;

fn dimacs(puzzle: &Puzzle) -> Result<String> {
    let (shape, values) = (puzzle.shape(), puzzle.givens().values());
    let (side, height, width) = (shape.side(), shape.box_height(), shape.box_width());
    // A constraint for each cell, and for each value in each row, column and box.
    let constraints = |cell: usize, value: usize| {
        let (row, column) = (cell / side, cell % side);
        let units = [row, side + column, 2 * side + row / height * height + column / width];
        units.map(|unit| side * side + unit * side + value - 1).into_iter().chain([cell])
    };
    let mut is_met = vec![false; 4 * side * side];
    for (cell, &value) in values.iter().enumerate().filter(|(_, value)| **value != 0) {
        constraints(cell, value.into()).for_each(|constraint| is_met[constraint] = true);
    }
    let options =
        (0..values.len()).flat_map(|cell| (1..=side).map(move |value| constraints(cell, value)));
    let (mut groups, mut variables) = (vec![Vec::new(); is_met.len()], 0);
    for option in options.filter(|option| option.clone().all(|constraint| !is_met[constraint])) {
        variables += 1;
        option.for_each(|constraint| groups[constraint].push(variables));
    }
    let mut clauses = String::new();
    for (group, _) in groups.iter().zip(is_met).filter(|(_, is_met)| !is_met) {
        writeln!(
            clauses,
            "{}0",
            group.iter().map(|variable| format!("{variable} ")).collect::<String>()
        )?;
        for (place, a) in group.iter().enumerate() {
            group[..place].iter().try_for_each(|b| writeln!(clauses, "-{a} -{b} 0"))?;
        }
    }
    Ok(format!("p cnf {variables} {}\n{clauses}", clauses.lines().count()))
}

/// The seconds that a command takes to succeed, or infinity.
fn seconds(command: &str, file: &Path, timeout: &str) -> Result<f64> {
    let formula = Path::new(env!("CARGO_TARGET_TMPDIR")).join("formula.cnf");
    if command.contains("{cnf}") {
        fs::write(&formula, dimacs(&common::puzzles(file)?[0])?)?;
    }
    let command =
        command.replace("{}", &file.to_string_lossy()).replace("{cnf}", &formula.to_string_lossy());
    let started = Instant::now();
    let status = Command::new("timeout")
        .args([timeout, "sh", "-c", &command])
        .stdout(Stdio::null())
        .status()?;
    Ok(if status.success() { started.elapsed().as_secs_f64() } else { f64::INFINITY })
}

fn main() -> Result<()> {
    let arguments = common::arguments();
    let (timeout, mut rest) = arguments.split_first().ok_or("give a timeout and some folders")?;
    let ours = format!("{} solve {{}} --threads 1", env!("CARGO_BIN_EXE_sudoku-lab"));
    let mut solvers = vec![("sudoku-lab", &ours)];
    while let [flag, name, command, later @ ..] = rest
        && flag == "--peer"
    {
        solvers.push((name, command));
        rest = later;
    }
    for folder in rest.iter().map(Path::new) {
        print!("| {} |", common::name(folder));
        for (name, command) in &solvers {
            let times = common::files(folder)?
                .iter()
                .map(|file| seconds(command, file, timeout))
                .collect::<Result<Vec<_>>>()?;
            let solved = times.iter().filter(|time| time.is_finite()).count();
            let (median, slowest) = median_and_max(times.iter().copied());
            print!(
                " {name} {solved} of {}, median {median:.3} s, slowest {slowest:.2} s |",
                times.len()
            );
        }
        println!();
    }
    Ok(())
}
