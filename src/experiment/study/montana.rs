//! The two studies of Moylan and Kominsky.

use super::claim::{Claim, EVERY_LEVEL, Event, Test};
use super::{Level, Published, Study, level, size};
use crate::experiment::Measure;

const CREDIT: &str = "Diego Moylan and Jakob Kominsky, “Search, Constraint Satisfaction, and Sudoku”, Montana State University";

/// The blanks are the means of the authors' puzzles.
const LEVELS: &[Level] = &[
    level("Easy", 9, 46, &["easy"]),
    level("Medium", 9, 52, &["med"]),
    level("Hard", 9, 53, &["hard"]),
    level("Evil", 9, 53, &["evil"]),
];

const TRIED: Measure = Measure::Counter("tried");
const PLAIN: usize = 0;
const FORWARD: usize = 1;
const ARCS: usize = 2;
const UNDER_100: (f64, f64) = (0.0, 99.999);

pub static BACKTRACKING: Study = Study {
    name: "montana-backtracking",
    title: "Montana: backtracking",
    question: "How many assignments do forward checking and arc consistency save?",
    credit: CREDIT,
    method: "An assignment is every value put in a cell, also one rejected at once. Nothing here is random, so one run on each puzzle is enough and both sizes are the report's.",
    levels: LEVELS,
    arms: &[
        ("Backtracking", "backtracking"),
        ("Forward checking", "forward-checking"),
        ("Arc consistency", "arc-consistency"),
    ],
    search: None,
    quick: size(4, 1, Some(100_000_000)),
    full: size(4, 1, Some(100_000_000)),
    published: Published::Means(
        TRIED,
        &[
            &["2,885", "about 90% fewer", "under 100"],
            &["", "", "under 100"],
            &["71,439", "", "under 100"],
            &["", "", "under 100"],
        ],
    ),
    claims: &[
        Claim {
            says: "Backtracking makes a mean of 2,885 assignments on easy puzzles and 71,439 on hard ones.",
            tests: &[
                Test::Mean(PLAIN, &[0], TRIED, (2884.5, 2885.5)),
                Test::Mean(PLAIN, &[2], TRIED, (71438.5, 71439.5)),
            ],
            otherwise: "These counts belong to the authors' own puzzles. Between puzzles with as many blanks, they vary tenfold and more.",
        },
        Claim {
            says: "Forward checking makes roughly 90% fewer assignments than backtracking on easy puzzles.",
            tests: &[Test::Saves([FORWARD, PLAIN], &[0], TRIED, (0.85, 0.96))],
            otherwise: "The share saved depends on the puzzles; 85% to 96% counts as roughly 90% here.",
        },
        Claim {
            says: "Arc consistency needs fewer than 100 assignments at every level.",
            tests: &[
                Test::Mean(ARCS, &[0], TRIED, UNDER_100),
                Test::Mean(ARCS, &[1], TRIED, UNDER_100),
                Test::Mean(ARCS, &[2], TRIED, UNDER_100),
                Test::Mean(ARCS, &[3], TRIED, UNDER_100),
            ],
            otherwise: "That is true of puzzles that forced values nearly solve. One that needs real search lifts the mean of its level.",
        },
        Claim {
            says: "Arc consistency is the most efficient, then forward checking, then backtracking.",
            tests: &[
                Test::Beats([ARCS, FORWARD], EVERY_LEVEL, TRIED),
                Test::Beats([FORWARD, PLAIN], EVERY_LEVEL, TRIED),
            ],
            otherwise: "More inference can never try more values, but a few puzzles, or very easy ones, cannot show a difference.",
        },
    ],
};

const RARELY: (f64, f64) = (0.0, 0.1);
const MOSTLY: (f64, f64) = (0.5, 1.0);

pub static STOCHASTIC: Study = Study {
    name: "montana-stochastic",
    title: "Montana: annealing and evolution",
    question: "Do simulated annealing and a genetic algorithm solve anything from a random start?",
    credit: CREDIT,
    method: "The report gives no neighbourhood size, row-swap rate or number of runs, so those are chosen here. Not solving is read as a rate under 10%.",
    levels: LEVELS,
    arms: &[("Annealing", "annealing-classic"), ("Genetic algorithm", "genetic-classic")],
    search: None,
    quick: size(4, 5, None),
    full: size(4, 30, None),
    published: Published::Successes(&[&["none", "none"] as &[_]; 4]),
    claims: &[
        Claim {
            says: "Simulated annealing does not find a solution.",
            tests: &[Test::Often(0, EVERY_LEVEL, Event::Solves, RARELY)],
            otherwise: "On easier puzzles it can succeed, and a few runs cannot show that it rarely does.",
        },
        Claim {
            says: "The genetic algorithm does not find a solution.",
            tests: &[Test::Often(1, EVERY_LEVEL, Event::Solves, RARELY)],
            otherwise: "On easier puzzles it can succeed, and a few runs cannot show that it rarely does.",
        },
        Claim {
            says: "Both improve quickly and then reach a plateau.",
            tests: &[
                Test::Often(0, EVERY_LEVEL, Event::Plateaus, MOSTLY),
                Test::Often(1, EVERY_LEVEL, Event::Plateaus, MOSTLY),
            ],
            otherwise: "How soon a search flattens depends on settings that the report leaves open.",
        },
    ],
};
