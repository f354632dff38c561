//! Time and memory of the reader: `cargo bench --bench reading`.
//!
//! Each form is read at two sizes, ten times apart, to show that time is linear and how memory
//! grows. Each reading runs in a process of its own, so that the peak memory is its alone.

use std::error::Error;
use std::hint::black_box;
use std::io::{self, BufReader, Read};
use std::process::Command;
use std::time::Instant;

use sudoku_lab::Puzzle;
use sudoku_lab::internal::grouped;
use sudoku_lab::internal::read::{self, Symbols};
use sudoku_lab::internal::write::{self, Format};

const PUZZLE: &str =
    ".....9....2631......92....1..287..5995.1..3.7.8.59..1.2...3.56.3986.5.7.....21..3";
const SOLUTION: &str =
    "137489625526317948849256731612873459954162387783594216271938564398645172465721893";

/// A file that repeats one entry between a head and a tail.
struct Case {
    name: &'static str,
    parts: [String; 3],
    /// The entries in the largest usual file of this form.
    usual: u64,
}

fn cases() -> Result<Vec<Case>, Box<dyn Error>> {
    let puzzle: Puzzle = PUZZLE.parse()?;
    let text = |format| write::text(format, puzzle.givens(), Symbols::Numbers, None);
    let case = |name, usual, head: &str, entry, tail: &str| Case {
        name,
        parts: [head.into(), entry, tail.into()],
        usual,
    };
    Ok(vec![
        case("plain lines", 1_000_000, "", text(Format::Line), ""),
        case("plain lines, CRLF", 1_000_000, "", format!("{PUZZLE}\r\n"), ""),
        case("titled lines", 100_000, "", format!("{PUZZLE} # Easy\n"), ""),
        case("rated lines", 1_000_000, "", format!("{PUZZLE} 7.1\n"), ""),
        case(
            "puzzle,solution",
            1_000_000,
            "puzzle,solution\n",
            format!("{PUZZLE},{SOLUTION}\n"),
            "",
        ),
        case("JSON lines", 10_000, "", text(Format::Json), ""),
        case("ruled grids", 10_000, "", text(Format::Grid), ""),
        case("CSV grids", 10_000, "", text(Format::Csv) + "\n", ""),
        case("one JSON array", 10_000, "[", text(Format::Json) + ",", "]"),
        case(
            "OpenSudoku XML",
            10_000,
            "<opensudoku>",
            format!("<game data='{PUZZLE}'/>\n"),
            "</opensudoku>",
        ),
    ])
}

/// Bytes that repeat for ever, so that the input takes no memory.
struct Cycle {
    bytes: Vec<u8>,
    at: usize,
}

impl Read for Cycle {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let count = (&self.bytes[self.at..]).read(buffer)?;
        self.at = (self.at + count) % self.bytes.len();
        Ok(count)
    }
}

fn measure(case: &Case, count: u64) {
    let [head, entry, tail] = &case.parts;
    let body =
        Cycle { bytes: entry.repeat(400).into_bytes(), at: 0 }.take(count * entry.len() as u64);
    let input =
        BufReader::with_capacity(32 << 10, head.as_bytes().chain(body).chain(tail.as_bytes()));
    let started = Instant::now();
    let read = read::entries(input).filter(|entry| black_box(entry).is_ok()).count();
    let seconds = started.elapsed().as_secs_f64();
    assert_eq!(read as u64, count, "{}", case.name);
    let (rate, peak) =
        (grouped((count as f64 / seconds) as u64), peak_memory().unwrap_or("?".into()));
    println!(
        "{:<18} {:>10} {seconds:>8.3} s {rate:>11} a second {peak:>10}",
        case.name,
        grouped(count)
    );
}

/// The most memory that this process has held, where Linux tells.
fn peak_memory() -> Option<String> {
    let status = std::fs::read_to_string("/proc/self/status").ok()?;
    Some(status.lines().find_map(|line| line.strip_prefix("VmHWM:"))?.trim().into())
}

fn main() -> Result<(), Box<dyn Error>> {
    let args: Vec<_> = std::env::args().collect();
    for case in cases()? {
        match &args[1..] {
            [flag, name, count] if flag == "--case" => {
                if name == case.name {
                    measure(&case, count.parse()?);
                }
            }
            _ => {
                for count in [case.usual, 10 * case.usual] {
                    let mut child = Command::new(std::env::current_exe()?);
                    if !child.args(["--case", case.name, &count.to_string()]).status()?.success() {
                        return Err(format!("{} failed", case.name).into());
                    }
                }
            }
        }
    }
    Ok(())
}
