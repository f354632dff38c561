//! The two studies of Tseytlin, Mualem, Brock and Nagar.

use super::claim::{Claim, EVERY_LEVEL, Event, Test};
use super::{Level, Published, Study, level, size};
use crate::experiment::Measure;

const CREDIT: &str = "Maria Tseytlin, Bar Mualem, Adi Brock and Tehilah Nagar, “Sudoku Solver”, The Hebrew University of Jerusalem";

/// The grid on the report's title page is the solution of a well-known puzzle with this many blanks.
const EASY: Level = level("Easy", 9, 51, &["easy"]);
const BACKTRACKS: Measure = Measure::Counter("backtracks");

const fn beats(first: usize, second: usize) -> Test {
    Test::Beats([first, second], EVERY_LEVEL, BACKTRACKS)
}

pub static HEURISTICS: Study = Study {
    name: "jerusalem-heuristics",
    title: "Jerusalem: heuristics",
    question: "Which of six combinations of heuristics backtracks least?",
    credit: CREDIT,
    method: "AC is arc consistency, FC forward checking, MRV minimum remaining values and LCV least constraining value. Arc consistency includes forward checking, so AC with and without FC is the same search here. The report's three puzzles are not public, and its counts are only drawn.",
    levels: &[EASY, level("Hard", 9, 57, &["hard"]), level("16x16", 16, 140, &[])],
    arms: &[
        ("AC+FC, random", "arc-consistency value=random"),
        ("FC, random", "forward-checking value=random"),
        ("FC, MRV, LCV", "forward-checking variable=mrv value=lcv"),
        ("AC, random", "arc-consistency value=random"),
        ("AC, MRV, LCV", "mrv-lcv"),
        ("AC+FC, MRV, LCV", "mrv-lcv"),
    ],
    search: None,
    quick: size(8, 3, Some(2_000_000)),
    full: size(20, 10, Some(10_000_000)),
    published: Published::Means(
        BACKTRACKS,
        &[
            &["", "second most", "", "most", "", "fewest"],
            &["", "", "", "", "most, by 10 times", "fewest"],
            &["", "second most", "", "most", "", "fewest"],
        ],
    ),
    claims: &[
        Claim {
            says: "All the heuristics together backtrack least.",
            tests: &[beats(5, 0), beats(5, 1), beats(5, 2)],
            otherwise: "On puzzles that forced values nearly solve, several combinations never backtrack at all.",
        },
        Claim {
            says: "Choosing cells by MRV and values by LCV cuts the backtracks.",
            tests: &[beats(2, 1), beats(4, 3)],
            otherwise: "On puzzles that forced values nearly solve, the order hardly matters.",
        },
        Claim {
            says: "Forward checking alone always does better than arc consistency alone.",
            tests: &[beats(1, 3), beats(2, 4)],
            otherwise: "Arc consistency strikes out every value that forward checking does, and more, so under one order of cells and values it can never backtrack more. The authors suspected their implementation, and an arc consistency that gains from added forward checking must be missing some of that work.",
        },
    ],
};

pub static LOCAL_SEARCH: Study = Study {
    name: "jerusalem-local-search",
    title: "Jerusalem: local search",
    question: "Can restarts or a beam get row swaps past the last few conflicts?",
    credit: CREDIT,
    method: "The report's easy puzzle is not public, and it does not say when a climb counts as stuck; here the puzzles have 51 blanks, and a climb ends after 400 swaps in a row that do not help. Its hour for beam search is from another machine and is not compared. Rarely is read as under 25%.",
    levels: &[EASY],
    arms: &[
        ("Hill climbing", "hill-climbing restarts=1000 iterations=unlimited patience=400"),
        ("Beam search", "beam"),
    ],
    search: None,
    quick: size(20, 5, Some(2_000_000)),
    full: size(20, 20, Some(2_000_000)),
    published: Published::Successes(&[&[
        "once; mostly 2 to 4 conflicts",
        "most runs, in about an hour",
    ]]),
    claims: &[
        Claim {
            says: "Hill climbing with 1,000 restarts rarely solves the easy puzzle.",
            tests: &[Test::Often(0, EVERY_LEVEL, Event::Solves, (0.0, 0.25))],
            otherwise: "Whether 1,000 climbs are enough turns on the puzzle: with 45 blanks they mostly are, and with 51 they seldom are.",
        },
        Claim {
            says: "It mostly ends at 2 to 4 conflicts.",
            tests: &[Test::Often(0, EVERY_LEVEL, Event::EndsAt(2, 4), (0.5, 1.0))],
            otherwise: "A solved run ends at none, and a harder puzzle leaves more.",
        },
        Claim {
            says: "Beam search solves it most of the time.",
            tests: &[Test::Often(1, EVERY_LEVEL, Event::Solves, (0.5, 1.0))],
            otherwise: "The report's runs had no step limit, and these have.",
        },
        Claim {
            says: "Beam search does better than hill climbing.",
            tests: &[Test::Beats([1, 0], EVERY_LEVEL, Measure::Conflicts)],
            otherwise: "Where both solve nearly every run, neither can do better.",
        },
    ],
};
