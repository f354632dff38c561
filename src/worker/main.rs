//! The Web Worker, which does whatever may be slow. The page cancels a job by ending the worker.

mod advice;
mod logic;
mod protocol;
mod trials;

use std::cell::{Cell, RefCell};

use js_sys::Date;
use protocol::{Findings, Job, Numbered, Reply};
use sudoku_lab::Puzzle;
use sudoku_lab::internal::exact;
use sudoku_lab::internal::generate::{Request, generate};
use sudoku_lab::internal::logic::Level;
use wasm_bindgen::prelude::*;
use web_sys::{DedicatedWorkerGlobalScope, MessageEvent};

/// A job that takes longer than this reports its progress this often.
const REPORT_MS: f64 = 100.0;

fn scope() -> DedicatedWorkerGlobalScope {
    js_sys::global().unchecked_into()
}

fn post(number: u32, reply: Reply) {
    if let Ok(message) = serde_wasm_bindgen::to_value(&(number, reply)) {
        _ = scope().post_message(&message);
    }
}

fn main() {
    let on_message = Closure::<dyn Fn(MessageEvent)>::new(|event: MessageEvent| {
        match serde_wasm_bindgen::from_value::<Numbered<Job>>(event.data()) {
            Ok((number, job)) => post(number, answer(number, &job).unwrap_or_else(Reply::Failed)),
            Err(_) => wasm_bindgen::throw_str("this worker is from another release"),
        }
    });
    scope().set_onmessage(Some(on_message.into_js_value().unchecked_ref()));
    post(0, Reply::Ready);
}

fn answer(number: u32, job: &Job) -> Result<Reply, String> {
    let last_report = Cell::new(Date::now());
    let report = |progress: &dyn Fn() -> Reply| {
        if Date::now() - last_report.get() >= REPORT_MS {
            last_report.set(Date::now());
            post(number, progress());
        }
    };
    let puzzle_of = |board: &protocol::Board| board.puzzle().ok_or("the board is not a Sudoku");
    match *job {
        Job::Trials(ref job) => {
            trials::answer(job, &|reply| post(number, Reply::Trials(reply))).map(Reply::Trials)
        }
        Job::Check { ref board, seconds } => {
            Ok(Reply::Checked(check(&puzzle_of(board)?, seconds, report)))
        }
        Job::Generate { ref board, blanks, symmetric, ref seed, ref level } => {
            let puzzle = puzzle_of(board)?;
            let level = level.as_deref().map(Level::parse).transpose()?;
            let request = Request { shape: puzzle.shape(), blanks, symmetric, level };
            let seed = sudoku_lab::internal::Link::parse_seed(seed)?;
            let made = generate(&request, seed, &|share| report(&|| Reply::Generating(share)))?;
            Ok(Reply::Generated(made.givens().into()))
        }
        Job::Logic(ref job) => {
            logic::answer(job, &|progress| report(&|| Reply::Logic(progress()))).map(Reply::Logic)
        }
    }
}

fn check(puzzle: &Puzzle, seconds: Option<f64>, report: impl Fn(&dyn Fn() -> Reply)) -> Findings {
    // Each further solution costs more on a larger board.
    let limit = match puzzle.shape().side() {
        ..=9 => 1000,
        10..=16 => 100,
        _ => 2,
    };
    let search_space = exact::search_space(puzzle);
    let (started, findings) =
        (Date::now(), RefCell::new(Findings { search_space, limit, ..Findings::default() }));
    let keep_going = || {
        let elapsed = (Date::now() - started) / 1000.0;
        report(&|| Reply::Checking(Findings { seconds: elapsed, ..findings.borrow().clone() }));
        seconds.is_none_or(|seconds| elapsed < seconds)
    };
    // One solution first, so that "Solve now" need not wait for the count.
    for wanted in [1, limit] {
        let solutions = exact::solutions(puzzle, wanted, &keep_going);
        let mut findings = findings.borrow_mut();
        if solutions.found >= findings.found {
            findings.found = solutions.found;
            findings.examples =
                solutions.examples.iter().map(|grid| grid.values().to_vec()).collect();
        }
        findings.is_decided = solutions.is_decided && (wanted == limit || solutions.found == 0);
        if solutions.found == 0 {
            break;
        }
    }
    if findings.borrow().is_decided && findings.borrow().found == 0 {
        for mend in exact::mends(puzzle, &keep_going) {
            let mut findings = findings.borrow_mut();
            findings.mends.extend(mend.map(|mend| (mend.cell, mend.unique_with)));
            findings.givens_tried += 1;
        }
    }
    findings.into_inner()
}
