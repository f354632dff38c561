//! A run in words and numbers.

use sudoku_lab::internal::read::Symbols;
use sudoku_lab::internal::{Algorithm, Timeline, counted, grouped};
use sudoku_lab::{Run, Status};
use yew::prelude::*;

use crate::player::Player;
use crate::views::verdict::Check;

/// The line that says where a run stands. Screen readers announce it when its text changes, so the
/// text holds still while the run goes on.
pub struct RunStatus {
    pub class: &'static str,
    pub word: &'static str,
    pub rest: String,
    pub steps: u64,
}

impl RunStatus {
    pub fn invalid(advice: &str) -> RunStatus {
        RunStatus { class: "invalid", word: "Invalid", rest: format!(". {advice}"), steps: 0 }
    }

    pub fn of(player: &Player<Timeline>, symbols: Symbols) -> RunStatus {
        let show = player.show();
        let Some(run) = show.as_ref().map(Timeline::run) else {
            return RunStatus { class: "", word: "Ready", rest: String::new(), steps: 0 };
        };
        let (steps, reason) = (
            counted(run.steps(), "step"),
            run.reason(&|value| symbols.symbol(value)).unwrap_or_default(),
        );
        let (class, word, rest) = match run.status() {
            Status::Running if player.is_running() => {
                let goal = player.seek().map(|(step, _)| format!(" to step {}", grouped(step)));
                ("", "Running", goal.unwrap_or_default() + "…")
            }
            Status::Running => ("", "Paused", format!(" at step {}", grouped(run.steps()))),
            Status::Solved => ("solved", "Solved", format!(" in {steps}")),
            Status::NoSolution => {
                ("no-solution", "No solution", format!(", proved in {steps}. {reason}"))
            }
            Status::Invalid => return RunStatus::invalid(&reason),
            _ => ("gave-up", "Gave up", format!(" after {steps}. {reason}")),
        };
        RunStatus { class, word, rest, steps: run.steps() }
    }

    /// The answer to "Solve now".
    pub fn of_check(check: &Check) -> RunStatus {
        let (class, word, rest) =
            match check.findings().map(|findings| (findings.found, findings.is_decided)) {
                Some((1, true)) => ("solved", "Solved", ". This is the only solution."),
                Some((1, false)) => ("solved", "Solved", ". There may be other solutions."),
                Some((2.., _)) => ("solved", "Solved", ". This is one of several solutions."),
                Some((0, true)) => {
                    ("no-solution", "No solution", ". These givens cannot be completed.")
                }
                _ if check.is_busy() => ("", "Running", " the exact solver…"),
                _ if check.failure().is_some() => {
                    ("gave-up", "Gave up", ". The exact solver is not available; try Run.")
                }
                _ => ("gave-up", "Gave up", ". Press Solve now to go on with no time limit."),
            };
        RunStatus { class, word, rest: rest.into(), steps: 0 }
    }

    pub fn view(&self) -> Html {
        html! {
            <p class={classes!("status", self.class)} role="status" aria-label="Run status" data-steps={self.steps.to_string()}>
                <strong>{ self.word }</strong>{ &self.rest }
            </p>
        }
    }
}

pub fn counters(algorithm: &Algorithm, run: Option<&Run>) -> Html {
    let entry = |key: &'static str, help: AttrValue, count: Option<u64>| {
        html! {
            <div title={help}>
                <dt class="muted">{ key }</dt>
                <dd data-counter={key}>{ count.map_or("–".to_owned(), grouped) }</dd>
            </div>
        }
    };
    // Until there is a board, a best of 0 would read as solved.
    let counts = run.filter(|run| run.sample().is_some()).map(Run::counters).unwrap_or_default();
    let own = algorithm.counters.iter().enumerate().map(|(place, counter)| {
        entry(counter.key, counter.help.into(), counts.get(place).map(|&(_, count)| count))
    });
    html! {
        <dl class="counters">
            { entry("steps", format!("A step is {}.", algorithm.step).into(), run.map(Run::steps)) }
            { for own }
        </dl>
    }
}
