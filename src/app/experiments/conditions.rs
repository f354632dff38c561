//! The runs, budget, seed and workers of an experiment.

use sudoku_lab::internal::experiment::{Budget, Plan, Subject, duration};
use sudoku_lab::internal::{Details, Link, UNLIMITED, counted};
use yew::prelude::*;

use super::controls::{Whole, disclosure, edit, text_field};

const MOST_WORKERS: u64 = 64;

static RUNS: Whole = Whole {
    label: "Runs",
    help: "On every puzzle, each with a seed of its own.",
    range: (1, 1_000_000),
    blank: "",
};
static STEPS: Whole = Whole {
    label: "Step budget",
    help: "A run gives up after this many steps, with the same result on every machine.",
    range: (1, 1_000_000_000_000),
    blank: UNLIMITED,
};
static WORKERS: Whole = Whole {
    label: "Workers",
    help: "Trials run at once. Fewer leave more of the machine free.",
    range: (1, MOST_WORKERS),
    blank: "",
};

#[derive(Clone, Copy, PartialEq)]
pub struct Conditions {
    pub runs: u32,
    pub budget: Budget,
    pub seed: u64,
    pub workers: usize,
}

impl Conditions {
    /// With seed 1, and a worker for each core.
    pub fn new(runs: u32, steps: Option<u64>, seconds: Option<f64>) -> Conditions {
        let cores =
            web_sys::window().map_or(1.0, |window| window.navigator().hardware_concurrency());
        Conditions {
            runs,
            budget: Budget { steps, seconds },
            seed: 1,
            workers: (cores as usize).clamp(1, 16),
        }
    }

    /// The conditions that a plan was made under.
    pub fn of(plan: &Plan) -> Conditions {
        Conditions {
            seed: plan.seed,
            ..Conditions::new(plan.runs, plan.budget.steps, plan.budget.seconds)
        }
    }

    pub fn plan(&self, subjects: Vec<Subject>) -> Plan {
        Plan::new(subjects, self.runs, self.seed, self.budget)
    }

    /// The workers are the receiver's own affair, and change no result.
    pub fn write(&self, details: &mut Details) {
        details.put("runs", &self.runs);
        details.put("steps", &self.budget.steps.map_or(UNLIMITED.into(), |it| it.to_string()));
        details.put("seconds", &write_seconds(self.budget.seconds));
        details.put("seed", &self.seed);
    }

    pub fn read(mut self, details: &mut Details) -> Conditions {
        let mut runs = self.runs.into();
        RUNS.take(details, "runs", &mut runs);
        details.take("steps", &mut self.budget.steps, &|text| STEPS.parse(text));
        details.take("seconds", &mut self.budget.seconds, &read_seconds);
        details.take("seed", &mut self.seed, &Link::parse_seed);
        Conditions { runs: runs as u32, ..self }
    }
}

fn write_seconds(seconds: Option<f64>) -> String {
    seconds.map_or(UNLIMITED.into(), |seconds| seconds.to_string())
}

fn read_seconds(text: &str) -> Result<Option<f64>, String> {
    match (text.trim(), text.trim().parse()) {
        ("" | UNLIMITED, _) => Ok(None),
        (_, Ok(seconds @ 0.001..=1e6)) => Ok(Some(seconds)),
        _ => Err(format!("Give seconds from 0.001 to 1,000,000, or {UNLIMITED}")),
    }
}

/// Every field. `id` is the prefix of their ids.
pub fn fields(id: &str, state: &UseStateHandle<Conditions>) -> Html {
    let Conditions { runs, budget, seed, .. } = **state;
    let set_seconds = edit(state, |conditions, seconds| conditions.budget.seconds = seconds);
    let on_seconds = Callback::from(move |text: String| {
        read_seconds(&text).map(|seconds| set_seconds.emit(seconds))
    });
    let limits = [
        budget.steps.map(|steps| counted(steps, "step")),
        budget.seconds.map(|seconds| duration(seconds * 1e9)),
        Some(format!("seed {seed}")),
    ];
    let rest = Html::from_iter([
        STEPS.view(
            format!("{id}-steps"),
            budget.steps,
            edit(state, |conditions, steps| conditions.budget.steps = steps),
        ),
        text_field(
            format!("{id}-seconds"),
            "Time budget",
            "Seconds for each run. Results then depend on the machine.",
            write_seconds(budget.seconds),
            on_seconds,
        ),
        seed_and_workers(id, state),
    ]);
    let on_runs =
        edit(state, |conditions, runs: Option<u64>| conditions.runs = runs.unwrap_or(1) as u32);
    Html::from_iter([
        RUNS.view(format!("{id}-runs"), Some(runs.into()), on_runs),
        disclosure("Budget", &limits.into_iter().flatten().collect::<Vec<_>>().join(" · "), rest),
    ])
}

pub fn seed_and_workers(id: &str, state: &UseStateHandle<Conditions>) -> Html {
    let set_seed = edit(state, |conditions, seed| conditions.seed = seed);
    let on_seed =
        Callback::from(move |text: String| Link::parse_seed(&text).map(|seed| set_seed.emit(seed)));
    let on_workers = edit(state, |conditions, count: Option<u64>| {
        conditions.workers = count.unwrap_or(1) as usize
    });
    let help = "Every trial's seed, and any generated puzzle, comes from this one.";
    Html::from_iter([
        text_field(format!("{id}-seed"), "Experiment seed", help, state.seed.to_string(), on_seed),
        WORKERS.view(format!("{id}-workers"), Some(state.workers as u64), on_workers),
    ])
}
