//! Backtracking's parameters, counters and chart.

use super::{Backtracking, Next, PartialGrid, ValueOrder, VariableOrder};
use crate::random::Random;
use crate::search::domains::Inference;
use crate::search::engine::Engine;
use crate::search::{
    Algorithm, Applies, Axis, Chart, Choice, Counter, Family, Kind, Outcome, Param, Problem, STEPS,
    Series, Settings,
};

const VARIABLE: Param = Param {
    key: "variable",
    label: "Next cell",
    help: "Reading order, or the cell with the fewest values left (mrv), with ties to the one that has the most blank peers (mrv-degree).",
    kind: Kind::Choice(VariableOrder::NAMES),
    default: "in-order",
    applies: Applies::Always,
};

const VALUE: Param = Param {
    key: "value",
    label: "Value order",
    help: "Smallest first, shuffled, or the value that rules out the fewest others first (lcv).",
    kind: Kind::Choice(ValueOrder::NAMES),
    default: "ascending",
    applies: Applies::Always,
};

const INFERENCE: Param = Param {
    key: "inference",
    label: "Inference",
    help: "How far each assignment's consequences are followed to find dead ends early.",
    kind: Kind::Choice(Inference::NAMES),
    default: "none",
    applies: Applies::Always,
};

pub(in crate::search) static ALGORITHM: Algorithm = Algorithm {
    family: Family::Backtracking,
    step: "one value tried or taken back",
    params: &[&VARIABLE, &VALUE, &INFERENCE, &STEPS],
    counters: &[
        Counter { key: "tried", help: "Values put in a cell, also those rejected at once." },
        Counter { key: "placed", help: "Tried values that clash with no filled cell." },
        Counter { key: "backtracks", help: "Placed values taken back." },
        Counter { key: "pruned", help: "Values that inference removed from a domain." },
    ],
    chart: Chart {
        measure: "Blanks left",
        note: "Backtracking has no conflicts, so this plots blanks left.",
        series: &[
            Series { label: "Blanks left", axis: Axis::Left },
            Series { label: "Best", axis: Axis::Left },
        ],
        marks: "",
    },
    code,
    step_limit: &STEPS,
    check: |_, _| Ok(()),
    start,
};

fn code(settings: &Settings) -> Vec<&'static str> {
    vec![
        "search():",
        match settings.choice(&VARIABLE) {
            VariableOrder::InOrder => "  cell ← the next blank",
            _ => "  cell ← the blank with fewest values",
        },
        match settings.choice(&VALUE) {
            ValueOrder::Ascending => "  for each value, smallest first:",
            ValueOrder::Random => "  for each value, in random order:",
            ValueOrder::Lcv => "  for each value, least limiting first:",
        },
        "    if a peer holds it: skip it",
        "    place it",
        match settings.choice(&INFERENCE) {
            Inference::None => "    (infer nothing)",
            Inference::ForwardChecking => "    strike it from the peers",
            Inference::ArcConsistency => "    strike it, and each forced value",
            Inference::HiddenSingles => "    strike it, and follow all singles",
        },
        "    unless at a dead end: search()",
        "    take it back",
    ]
}

fn start(problem: Problem, settings: &Settings, random: Random) -> Result<Engine, Outcome> {
    let variable_order = settings.choice(&VARIABLE);
    let (blanks, side) = (problem.givens.blanks().count(), problem.givens.shape().side());
    let with_degrees = variable_order == VariableOrder::MrvDegree;
    Ok(Engine::new(Backtracking {
        grid: PartialGrid::new(problem, settings.choice(&INFERENCE), with_degrees),
        variable_order,
        value_order: settings.choice(&VALUE),
        random,
        path: Vec::with_capacity(blanks),
        untried: Vec::with_capacity(blanks * side),
        next: Next::ChooseBlank,
        tried: 0,
        placed: 0,
        backtracks: 0,
    }))
}
