//! The genetic algorithm's parameters, counters and chart.

use std::sync::Arc;

use super::crossover::{self, Crossover};
use super::mutation::{self, Mutation};
use super::selection::{self, Selection};
use super::{Boost, Genetic, Genome, Phase, Population};
use crate::board::Shape;
use crate::random::Random;
use crate::search::engine::Engine;
use crate::search::singles::{SINGLES, opening};
use crate::search::start::Start;
use crate::search::{
    Algorithm, Applies, Axis, Chart, Choice, Counter, Family, Kind, Outcome, Param, Problem,
    SWITCH, Series, Settings, UNLIMITED,
};
use crate::words::{grouped, list};

/// The most that parents and children may take together, so that a phone can hold them too.
const MEMORY_MB: usize = 256;

const POPULATION: Param = Param {
    key: "population",
    label: "Population",
    help: "Boards in each generation. Larger boards allow fewer, to bound the memory.",
    kind: Kind::Whole(2, 1_000_000),
    default: "5000",
    applies: Applies::Always,
};

const GENERATIONS: Param = Param {
    key: "generations",
    label: "Generations",
    help: "Give up after this many generations.",
    kind: Kind::Limit(1, 1_000_000_000),
    default: "250",
    applies: Applies::Always,
};

const START: Param = Param {
    key: "start",
    label: "Start",
    help: "How the first boards are filled. After a boxes start, every box stays a permutation.",
    kind: Kind::Choice(Start::NAMES),
    default: "candidates",
    applies: Applies::Always,
};

const SELECTION: Param = Param {
    key: "selection",
    label: "Selection",
    help: "How boards with fewer conflicts are favoured as parents.",
    kind: Kind::Choice(selection::Method::NAMES),
    default: "proportionate",
    applies: Applies::Always,
};

const TOURNAMENT_BY: Param = Param {
    key: "tournament-by",
    label: "Tournament given as",
    help: "Whether a tournament takes a number of boards or a share of the population.",
    kind: Kind::Choice(&["size", "share"]),
    default: "size",
    applies: Applies::When("selection", &["tournament"]),
};

const TOURNAMENT_SIZE: Param = Param {
    key: "tournament-size",
    label: "Tournament size",
    help: "Each parent is the best of this many different boards.",
    kind: Kind::Whole(1, 1_000_000),
    default: "2",
    applies: Applies::When("tournament-by", &["size"]),
};

const TOURNAMENT_SHARE: Param = Param {
    key: "tournament-share",
    label: "Tournament share",
    help: "Each parent is the best of this share of the population.",
    kind: Kind::Real(0.0001, 1.0),
    default: "0.05",
    applies: Applies::When("tournament-by", &["share"]),
};

const TEMPERATURE: Param = Param {
    key: "temperature",
    label: "Starting temperature",
    help: "A board with d more conflicts than the best has the weight exp(-d / temperature).",
    kind: Kind::Real(0.01, 1000.0),
    default: "10",
    applies: Applies::When("selection", &["boltzmann"]),
};

const COOLING: Param = Param {
    key: "cooling",
    label: "Cooling factor",
    help: "Each generation multiplies the temperature by this; above 1 it heats.",
    kind: Kind::Real(0.5, 1.5),
    default: "0.99",
    applies: Applies::When("selection", &["boltzmann"]),
};

/// A parameter that is a share or a probability.
const fn rate(
    key: &'static str,
    label: &'static str,
    default: &'static str,
    help: &'static str,
) -> Param {
    Param { key, label, help, kind: Kind::Real(0.0, 1.0), default, applies: Applies::Always }
}

const ELITISM: Param = rate(
    "elitism",
    "Elitism",
    "0.13",
    "This share of the best parents replaces the worst children.",
);

const CROSSOVER: Param = Param {
    key: "crossover",
    label: "Crossover",
    help: "Which cells a child takes from which parent.",
    kind: Kind::Choice(crossover::Method::NAMES),
    default: "any",
    applies: Applies::Always,
};

const CROSSOVER_RATE: Param = rate(
    "crossover-rate",
    "Crossover rate",
    "0.9",
    "The share of pairs that cross; the others are copied.",
);

const MUTATION: Param = Param {
    key: "mutation",
    label: "Mutation",
    help: "What happens to a cell that mutates.",
    kind: Kind::Choice(mutation::Method::NAMES),
    default: "any",
    applies: Applies::Always,
};

const MUTATION_RATE: Param = rate(
    "mutation-rate",
    "Mutation rate",
    "0.05",
    "The chance that each blank of a child mutates.",
);

const ROW_SWAP_RATE: Param = Param {
    applies: Applies::Unless("mutation", &["row-swap"]),
    ..rate(
        "row-swap-rate",
        "Extra row swaps",
        "0",
        "The chance that each blank also swaps with another of its row.",
    )
};

const BOOST: Param = Param {
    key: "boost",
    label: "Boost",
    help: "Mutate much more for a few generations when the best stops improving.",
    kind: Kind::Choice(SWITCH),
    default: "on",
    applies: Applies::Always,
};

const WHILE_BOOSTING: Applies = Applies::When("boost", &["on"]);

const BOOST_AFTER: Param = Param {
    key: "boost-after",
    label: "Boost after",
    help: "Generations without a new best, or since the last boost began.",
    kind: Kind::Whole(1, 100_000),
    default: "50",
    applies: WHILE_BOOSTING,
};

const BOOST_GENERATIONS: Param = Param {
    key: "boost-generations",
    label: "Boost length",
    help: "Generations that a boost lasts.",
    kind: Kind::Whole(1, 100_000),
    default: "5",
    applies: WHILE_BOOSTING,
};

const BOOST_RATE: Param = Param {
    applies: WHILE_BOOSTING,
    ..rate("boost-rate", "Boost rate", "0.25", "The mutation rate during a boost.")
};

const PATIENCE: Param = Param {
    key: "patience",
    label: "Early stop",
    help: "Give up after this many generations without a new best.",
    kind: Kind::Limit(1, 1_000_000_000),
    default: UNLIMITED,
    applies: Applies::Always,
};

pub(in crate::search) static ALGORITHM: Algorithm = Algorithm {
    family: Family::Genetic,
    step: "one generation",
    params: &[
        &POPULATION,
        &GENERATIONS,
        &START,
        &SELECTION,
        &TOURNAMENT_BY,
        &TOURNAMENT_SIZE,
        &TOURNAMENT_SHARE,
        &TEMPERATURE,
        &COOLING,
        &ELITISM,
        &CROSSOVER,
        &CROSSOVER_RATE,
        &MUTATION,
        &MUTATION_RATE,
        &ROW_SWAP_RATE,
        &BOOST,
        &BOOST_AFTER,
        &BOOST_GENERATIONS,
        &BOOST_RATE,
        &PATIENCE,
        &SINGLES,
    ],
    counters: &[
        Counter { key: "generations", help: "Generations bred after the first, random one." },
        Counter { key: "evaluations", help: "Boards whose conflicts were counted." },
        Counter { key: "best", help: "The fewest conflicts of any board so far." },
    ],
    chart: Chart {
        measure: "Conflicts",
        note: "The grid shows the best board of the generation.",
        series: &[
            Series { label: "Best", axis: Axis::Left },
            Series { label: "Mean", axis: Axis::Left },
            Series { label: "Worst", axis: Axis::Left },
            Series { label: "Diversity", axis: Axis::Right },
        ],
        marks: "Boost",
    },
    code: |_| super::explain::CODE.into(),
    step_limit: &GENERATIONS,
    check,
    start,
};

fn check(settings: &Settings, shape: Shape) -> Result<(), String> {
    let size = settings.whole(&POPULATION);
    let bytes_per_board = 2 * Population::bytes_per_board(shape.cell_count()) + size_of::<u32>();
    let largest = ((MEMORY_MB << 20) / bytes_per_board) as u64;
    if size > largest {
        return Err(format!(
            "population must be from 2 to {} on a {shape} board, not {}, to fit in {MEMORY_MB} MB",
            grouped(largest),
            grouped(size)
        ));
    }
    let contestants = tournament_size(settings);
    if settings.choice::<selection::Method>(&SELECTION) == selection::Method::Tournament
        && contestants > size
    {
        let (size, contestants) = (grouped(size), grouped(contestants));
        return Err(format!(
            "tournament-size must be from 1 to the population, {size}, not {contestants}"
        ));
    }
    if settings.choice::<Start>(&START) == Start::Boxes {
        let rules = [
            (&CROSSOVER, &crossover::KEEPING_BOXES[..]),
            (&MUTATION, &mutation::KEEPING_BOXES),
            (&ROW_SWAP_RATE, &["0"]),
        ];
        for (Param { key, .. }, allowed) in rules {
            if let Some(value) = settings.get(key).filter(|value| !allowed.contains(&&**value)) {
                let allowed = list(allowed, "or");
                return Err(format!(
                    "with a boxes start, {key} must be {allowed}, not {value}, which would break up the boxes"
                ));
            }
        }
    }
    Ok(())
}

/// The nearest whole number of boards to this share of the population.
fn share_of_population(settings: &Settings, share: &Param) -> u64 {
    (settings.real(share) * settings.real(&POPULATION) + 0.5) as u64
}

fn tournament_size(settings: &Settings) -> u64 {
    match settings.get(TOURNAMENT_BY.key).as_deref() {
        Some("share") => share_of_population(settings, &TOURNAMENT_SHARE).max(1),
        _ => settings.whole(&TOURNAMENT_SIZE),
    }
}

fn start(problem: Problem, settings: &Settings, mut random: Random) -> Result<Engine, Outcome> {
    let genome = Arc::new(Genome::new(opening(problem, settings)?));
    let start = settings.choice(&START);
    let keeps_boxes = start == Start::Boxes;
    let mutation =
        if keeps_boxes { mutation::Method::ExchangeBox } else { settings.choice(&MUTATION) };
    let row_swap_rate =
        if mutation == mutation::Method::RowSwap { 0.0 } else { settings.real(&ROW_SWAP_RATE) };
    let population = || {
        Population::new(settings.whole(&POPULATION) as usize, genome.len(), genome.max_conflicts())
    };
    Ok(Engine::new(Genetic {
        start,
        selection: Selection::new(
            settings.choice(&SELECTION),
            tournament_size(settings) as usize,
            settings.real(&TEMPERATURE),
            settings.real(&COOLING),
        ),
        crossover: Crossover::new(
            settings.choice(&CROSSOVER),
            settings.real(&CROSSOVER_RATE),
            keeps_boxes,
            &genome,
        ),
        mutation: Mutation::new(
            mutation,
            [settings.real(&MUTATION_RATE), settings.real(&BOOST_RATE), row_swap_rate],
            &mut random,
        ),
        elites: share_of_population(settings, &ELITISM) as usize,
        boost: settings.is_on(&BOOST).then(|| Boost {
            after: settings.whole(&BOOST_AFTER),
            generations: settings.whole(&BOOST_GENERATIONS),
        }),
        patience: settings.whole(&PATIENCE),
        random,
        parents: population(),
        children: population(),
        phase: Phase::Begin,
        twins: [vec![0; genome.stride()], vec![0; genome.stride()]],
        scratch: vec![0; genome.cell_count()],
        best: u16::MAX,
        best_genes: vec![0; genome.stride()],
        stalled: 0,
        unboosted: 0,
        boost_left: 0,
        generations: 0,
        specimen: super::Specimen::new(genome.stride()),
        genome,
    }))
}
