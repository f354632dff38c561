//! Measures the techniques and the rating on published sets.
//!
//! `cargo bench --bench logic -- FILE...`
//!
//! A file of lines that start with `:` is HoDoKu's regression library. Any other holds puzzles, and
//! may give a rating after each.

#[allow(dead_code, reason = "each benchmark uses a part")]
mod common;

use std::collections::{BTreeMap, BTreeSet};
use std::path::Path;
use std::time::Instant;

use common::Result;
use sudoku_lab::internal::exact::solutions;
use sudoku_lab::internal::logic::{Mark, Position, Step, TECHNIQUES, solve};
use sudoku_lab::{Grid, Puzzle, Shape};

/// The library's codes, and the techniques that answer to them.
const CODES: &[(&str, &str)] = &[
    ("0000", "Full House"),
    ("0002", "Hidden Single"),
    ("0003", "Naked Single"),
    ("0100", "Pointing"),
    ("0101", "Claiming"),
    ("0110 0200", "Naked Pair"),
    ("0111 0201", "Naked Triple"),
    ("0202", "Naked Quad"),
    ("0210", "Hidden Pair"),
    ("0211", "Hidden Triple"),
    ("0212", "Hidden Quad"),
    ("0300", "X-Wing"),
    ("0301", "Swordfish"),
    ("0302", "Jellyfish"),
    ("0310 0320", "Finned X-Wing"),
    ("0311 0321 03111 03211", "Finned Swordfish"),
    ("0312 0322 03121 03221", "Finned Jellyfish"),
    ("0400", "Skyscraper"),
    ("0401 0404", "Two-String Kite"),
    ("0402 0405", "Empty Rectangle"),
    ("0600", "Unique Rectangle Type 1"),
    ("0601", "Unique Rectangle Type 2"),
    ("0602", "Unique Rectangle Type 3"),
    ("0603", "Unique Rectangle Type 4"),
    ("0604", "Unique Rectangle Type 5"),
    ("0605", "Unique Rectangle Type 6"),
    ("0606", "Hidden Rectangle"),
    ("0607 0608", "Avoidable Rectangle"),
    ("0610", "BUG+1"),
    ("0403 0701", "X-Chain"),
    ("0702 0703", "XY-Chain"),
    ("0706 0707 0708", "Alternating Inference Chain"),
    ("0709-1 0710-1 0710-2 0711-1 0711-2", "Grouped Alternating Inference Chain"),
    ("0800", "XY-Wing"),
    ("0801", "XYZ-Wing"),
    ("0803", "W-Wing"),
];

/// Marks written as value, row and column, such as `436`.
fn marks(text: &str) -> Result<BTreeSet<Mark>> {
    let mark = |word: &str| match word.as_bytes() {
        &[value @ b'1'..=b'9', row @ b'1'..=b'9', column @ b'1'..=b'9'] => {
            Ok((usize::from((row - b'1') * 9 + column - b'1'), value - b'0'))
        }
        _ => Err(format!("{word} is no candidate").into()),
    };
    text.split_whitespace().map(mark).collect()
}

/// The cells, in which `+` marks a value that is not given, less some candidates.
fn position(cells: &str, deleted: &str) -> Result<Position> {
    let (mut givens, mut placed, mut is_given) = (Vec::new(), Vec::new(), true);
    for symbol in cells.chars() {
        let value = symbol.to_digit(10).unwrap_or(0) as u8;
        if symbol != '+' {
            placed.extend((!is_given).then_some((givens.len(), value)));
            givens.push(if is_given { value } else { 0 });
        }
        is_given = symbol != '+';
    }
    let mut position = Position::new(&Grid::new(Shape::CLASSIC, givens)?, true);
    placed.into_iter().for_each(|mark| position.place(mark));
    marks(deleted)?.into_iter().for_each(|mark| position.remove(mark));
    Ok(position)
}

/// 0 if one step does all that the case expects, 1 if several do between them, and 2 if not.
fn judge(position: &Position, steps: &[Step], remove: &str, place: &str) -> Result<usize> {
    let (remove, place) = (marks(remove)?, marks(place)?);
    let removes = |step: &Step, mark: &Mark| {
        let displaces = |placed: &Mark| placed.0 == mark.0 && placed.1 != mark.1;
        position.all_candidates()[mark.0].contains(mark.1)
            && (step.remove.contains(mark) || step.place.iter().any(displaces))
    };
    let suffice = |steps: &[Step]| {
        remove.iter().all(|mark| steps.iter().any(|step| removes(step, mark)))
            && place.iter().all(|mark| steps.iter().any(|step| step.place.contains(mark)))
    };
    Ok([steps.chunks(1).any(suffice), suffice(steps)].iter().position(|&is| is).unwrap_or(2))
}

fn library(text: &str) -> Result<()> {
    let (mut tallies, mut others) = (BTreeMap::<_, [u32; 3]>::new(), BTreeSet::new());
    for line in text.lines().filter(|line| line.starts_with(':')) {
        let fields: Vec<_> = line.split(':').chain([""; 4]).collect();
        let code = fields[1];
        let answers = |listed| listed == code || code.split('-').next() == Some(listed);
        let name = CODES.iter().find(|(codes, _)| codes.split(' ').any(answers)).map(|pair| pair.1);
        let Some(technique) = TECHNIQUES.iter().find(|technique| Some(technique.name) == name)
        else {
            others.insert(code);
            continue;
        };
        let position = position(fields[3], fields[4])?;
        let steps = technique.all(&position);
        let outcome = match code.ends_with("-x") {
            true => 2 * usize::from(!steps.is_empty()),
            false => judge(&position, &steps, fields[5], fields[6])?,
        };
        if outcome == 2 {
            println!("Failed: {line}");
        }
        tallies.entry((code, technique.name)).or_default()[outcome] += 1;
    }
    println!("| Code | Technique | In one step | In several | Failed |");
    for ((code, name), [one, several, failed]) in &tallies {
        println!("| {code} | {name} | {one} | {several} | {failed} |");
    }
    let [one, several, failed] =
        [0, 1, 2].map(|kind| tallies.values().map(|t| t[kind]).sum::<u32>());
    println!("| All | | {one} | {several} | {failed} |");
    println!("Left out: {}", Vec::from_iter(others).join(" "));
    Ok(())
}

/// Ranks from the lowest, with the mean rank for ties.
fn ranks(values: &[f64]) -> Vec<f64> {
    let mut sorted = values.to_vec();
    sorted.sort_by(f64::total_cmp);
    let rank =
        |value| sorted.partition_point(|v| v < value) + sorted.partition_point(|v| v <= value);
    values.iter().map(|value| rank(value) as f64 / 2.0).collect()
}

fn spearman(a: &[f64], b: &[f64]) -> f64 {
    let (mean, a, b) = (a.len() as f64 / 2.0, ranks(a), ranks(b));
    let product = |a: &[f64], b: &[f64]| -> f64 {
        a.iter().zip(b).map(|(a, b)| (a - mean) * (b - mean)).sum()
    };
    product(&a, &b) / (product(&a, &a) * product(&b, &b)).sqrt()
}

fn collection(name: &str, puzzles: &[Puzzle], text: &str) -> Result<()> {
    let (started, mut ratings, mut steps, mut wrong) = (Instant::now(), Vec::new(), 0, 0);
    for puzzle in puzzles {
        let known = solutions(puzzle, 2, &|| true);
        let path = solve(&Position::new(puzzle.givens(), known.count() == Some(1)), &|| true);
        let contradicts = |step: &&Step| {
            known.examples.iter().map(Grid::values).any(|solution| {
                step.place.iter().any(|&(cell, value)| solution[cell] != value)
                    || step.remove.iter().any(|&(cell, value)| solution[cell] == value)
            })
        };
        (steps, wrong) =
            (steps + path.steps.len(), wrong + path.steps.iter().filter(contradicts).count());
        ratings.push(path.rating.map_or(f64::INFINITY, |rating| rating.number()));
    }
    let (count, finished) = (puzzles.len(), ratings.iter().filter(|r| r.is_finite()).count());
    let each = started.elapsed().as_secs_f64() * 1000.0 / count as f64;
    println!(
        "{name}: {finished} of {count} finished by logic; {wrong} of {steps} steps contradict a solution; {each:.1} ms a puzzle"
    );
    let published: Vec<f64> =
        text.lines().filter_map(|line| line.split_whitespace().nth(1)?.parse().ok()).collect();
    if published.len() == count {
        let within = |gap: f64| {
            ratings.iter().zip(&published).filter(|(a, b)| (*a - *b).abs() < gap).count()
        };
        let (rho, same, near) = (spearman(&ratings, &published), within(0.05), within(0.55));
        println!("{name}: Spearman {rho:.4}; {same} ratings the same, {near} within 0.5");
    }
    Ok(())
}

fn main() -> Result<()> {
    let files = common::arguments();
    if files.is_empty() {
        return Err("usage: cargo bench --bench logic -- FILE...".into());
    }
    for path in files.iter().map(Path::new) {
        let bytes = std::fs::read(path).map_err(|error| format!("{}: {error}", path.display()))?;
        let text = String::from_utf8_lossy(&bytes);
        if text.lines().any(|line| line.starts_with(':')) {
            library(&text)?;
        } else {
            collection(&common::name(path), &common::puzzles(path)?, &text)?;
        }
    }
    Ok(())
}
