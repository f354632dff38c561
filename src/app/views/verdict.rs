//! The lines under the grid: how many solutions the puzzle has, kept current by a worker.

use std::rc::Rc;

use sudoku_lab::internal::{Clash, clashes, counted, exact};
use sudoku_lab::{Grid, Puzzle};
use yew::prelude::*;

use crate::browser::worker::use_job;
use crate::protocol::{Findings, Job, Reply};
use crate::state::Sheet;

/// A check that nobody asked for ends after this long.
const USUAL_SECONDS: f64 = 20.0;

#[derive(Clone, Copy, Default, PartialEq)]
pub enum Effort {
    #[default]
    Usual,
    Cancelled,
    Unlimited,
}

/// What is known of the present puzzle.
#[derive(Clone, PartialEq)]
pub struct Check {
    pub clashes: Rc<Vec<Clash>>,
    reply: Option<Rc<Reply>>,
    effort: Effort,
    pub set_effort: Callback<Effort>,
}

#[hook]
pub fn use_check(puzzle: &Rc<Puzzle>) -> Check {
    // The user's wish for one puzzle: whether to lift the time limit, and whether to work at all.
    let wish = use_state(|| None::<(Rc<Puzzle>, bool, Effort)>);
    let current = wish.as_ref().filter(|(wished_for, ..)| wished_for == puzzle);
    let (is_unlimited, effort) =
        current.map_or((false, Effort::Usual), |&(_, unlimited, effort)| (unlimited, effort));
    let set_effort = use_callback(
        (wish.setter(), puzzle.clone(), is_unlimited),
        |effort, (wish, puzzle, unlimited)| {
            wish.set(Some((puzzle.clone(), *unlimited || effort == Effort::Unlimited, effort)));
        },
    );
    let clashes = use_memo(puzzle.clone(), |puzzle| clashes(puzzle.givens()));
    let job = use_memo((puzzle.clone(), is_unlimited), |(puzzle, is_unlimited)| Job::Check {
        board: puzzle.givens().into(),
        seconds: (!is_unlimited).then_some(USUAL_SECONDS),
    });
    let reply = use_job(clashes.is_empty().then_some(job), effort != Effort::Cancelled);
    Check { clashes, reply, effort, set_effort }
}

impl Check {
    pub fn findings(&self) -> Option<&Findings> {
        match self.reply.as_deref()? {
            Reply::Checking(findings) | Reply::Checked(findings) => Some(findings),
            _ => None,
        }
    }

    pub fn failure(&self) -> Option<&str> {
        if let Reply::Failed(failure) = self.reply.as_deref()? { Some(failure) } else { None }
    }

    pub fn is_busy(&self) -> bool {
        let is_over = matches!(self.reply.as_deref(), Some(Reply::Checked(_) | Reply::Failed(_)));
        !is_over && self.effort != Effort::Cancelled && self.clashes.is_empty()
    }

    /// Whether a solution has been found, or proved not to exist.
    pub fn has_answer(&self) -> bool {
        self.findings().is_some_and(|findings| findings.found > 0 || findings.is_decided)
    }

    pub fn solution(&self, puzzle: &Puzzle) -> Option<Grid> {
        Grid::new(puzzle.shape(), self.findings()?.examples.first()?.clone()).ok()
    }
}

#[derive(Properties, PartialEq)]
pub struct Props {
    pub sheet: Sheet,
    pub check: Check,
    pub shows_differences: UseStateHandle<bool>,
    pub on_fixes: Callback<MouseEvent>,
}

#[component]
pub fn Verdict(props @ Props { sheet, check, .. }: &Props) -> Html {
    let space = check.findings().map(|findings| {
        let digits = &findings.search_space;
        html! { <span title={format!("The product of the blanks' candidate counts: {digits}")}>{ " · search space " }{ power_of_ten(digits) }</span> }
    });
    html! {
        <div class="verdict">
            if !check.clashes.is_empty() {
                <p class="error" role="alert">{ Clash::summarise(&check.clashes, &|value| sheet.symbols.symbol(value)) }</p>
            } else if let Some(failure) = check.failure() {
                <p class="error" role="alert">{ format!("Solutions cannot be counted: {failure}. Run still works.") }</p>
            } else {
                { count(props) }
            }
            <p class="muted facts">
                { counted(sheet.given_count() as u64, "given") }{ for space }
                { for sheet.title.iter().map(|title| format!(" · {title}")) }
            </p>
        </div>
    }
}

fn count(Props { sheet, check, shows_differences, on_fixes }: &Props) -> Html {
    let Some(findings) = check.findings().cloned().or((!check.is_busy()).then(Findings::default))
    else {
        return html! { <p><strong class="waiting" aria-live="polite">{ "Checking…" }</strong></p> };
    };
    let is_impossible = findings.is_decided && findings.found == 0;
    let headline = match (check.is_busy() && !findings.is_decided, findings.found) {
        (true, 0) => "Checking…".to_owned(),
        (true, _) => "Solvable. Counting…".to_owned(),
        _ => format!(
            "{}.",
            exact::describe_count(findings.found, findings.is_decided, findings.limit)
        ),
    };
    let button = |label: &'static str, onclick: Callback<MouseEvent>| html! { <button class="link" {onclick}>{ label }</button> };
    let effort = |label, effort| button(label, check.set_effort.reform(move |_| effort));
    let shows = shows_differences.clone();
    let sequel = if check.is_busy() {
        let progress = match is_impossible {
            true => format!(
                "Seeking the typo: {} of {} givens tried.",
                findings.givens_tried,
                sheet.given_count()
            ),
            false => format!("{:.0} s.", findings.seconds),
        };
        html! { <>{ progress }{ " " }{ effort("Cancel", Effort::Cancelled) }</> }
    } else if !findings.mends.is_empty() {
        html! { <>{ "A marked given may be a typo. " }{ button("Show fixes", on_fixes.clone()) }</> }
    } else if is_impossible && findings.givens_tried == sheet.given_count() {
        html! { { "No single given is to blame." } }
    } else if findings.found > 1 {
        let label = if *shows { "Hide where two differ" } else { "Show where two differ" };
        button(label, Callback::from(move |_| shows.set(!*shows)))
    } else if is_impossible || !findings.is_decided {
        effort("Keep looking", Effort::Unlimited)
    } else {
        Html::default()
    };
    html! { <p><strong class={classes!(is_impossible.then_some("error"))} aria-live="polite">{ headline }</strong>{ " " }{ sequel }</p> }
}

/// A long whole number to two figures, such as 2.8 × 10²³.
fn power_of_ten(digits: &str) -> Html {
    let Some(leading) = digits.get(..7).and_then(|leading| leading.parse::<u32>().ok()) else {
        return html! { { digits.parse().map(sudoku_lab::internal::grouped).unwrap_or_default() } };
    };
    let (tenths, exponent) = match (leading + 50_000) / 100_000 {
        100 => (10, digits.len()),
        tenths => (tenths, digits.len() - 1),
    };
    html! { <>{ format!("{}.{} × 10", tenths / 10, tenths % 10) }<sup>{ exponent }</sup></> }
}
