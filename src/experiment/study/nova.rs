//! The two studies of Marques, O'Dwyer, Debatin and Chen.

use super::claim::{Claim, EVERY_ARM, EVERY_LEVEL, Event, Levels, Test};
use super::{Level, Published, Search, Size, Study, level, size};
use crate::experiment::statistics::Share;

const CREDIT: &str = "Alexandre Marques, Cathal O'Dwyer, Leon Debatin and Zenan Chen, “Sudoku Solver Using Genetic Algorithms”, NOVA Information Management School";

const NORMAL: &[&str] = &["normal", "med"];

/// The blanks are those of the authors' puzzles.
const LEVELS: &[Level] = &[
    level("9x9 easy", 9, 51, &["easy"]),
    level("9x9 normal", 9, 50, NORMAL),
    level("9x9 hard", 9, 50, &["hard"]),
    level("9x9 evil", 9, 52, &["evil"]),
    level("9x9 ultimate", 9, 55, &["ultimate"]),
    level("6x6 easy", 6, 20, &["easy"]),
    level("6x6 normal", 6, 23, NORMAL),
    level("6x6 hard", 6, 26, &["hard"]),
    Level { most_runs: Some(13), ..level("12x12 easy", 12, 56, &["easy"]) },
    Level { most_runs: Some(13), ..level("12x12 normal", 12, 74, NORMAL) },
    Level { most_runs: Some(13), ..level("12x12 hard", 12, 87, &["hard"]) },
];

const fn solved(levels: Levels, hits: u64, runs: u64) -> Test {
    Test::Matches(0, levels, Share { hits, runs })
}

const PUZZLES_DIFFER: &str = "The rate depends on a puzzle's local minima far more than on its blanks, so other puzzles give other counts. Even on the authors' own, a count from so few runs can be well off the true rate.";

pub static SOLVING: Study = Study {
    name: "nova-solving",
    title: "NOVA: solving",
    question: "How often does a tuned genetic algorithm solve each size and level?",
    credit: CREDIT,
    method: "The settings are those of the report's text. Counts agree if Fisher's exact test cannot tell them apart, which takes a large gap at the quick size.",
    levels: LEVELS,
    arms: &[("Genetic algorithm", "genetic")],
    search: None,
    quick: size(1, 10, None),
    full: size(1, 33, None),
    published: Published::Successes(&[
        &["30 of 33"],
        &["25 of 33"],
        &["28 of 33"],
        &["10 of 33"],
        &["1 of 33"],
        &["33 of 33"],
        &["33 of 33"],
        &["33 of 33"],
        &["13 of 13"],
        &["11 of 13"],
        &["0 of 13"],
    ]),
    claims: &[
        Claim {
            says: "On 9x9, 33 runs solve easy 30 times, normal 25, hard 28, evil 10 and ultimate once.",
            tests: &[
                solved(&[0], 30, 33),
                solved(&[1], 25, 33),
                solved(&[2], 28, 33),
                solved(&[3], 10, 33),
                solved(&[4], 1, 33),
            ],
            otherwise: PUZZLES_DIFFER,
        },
        Claim {
            says: "Every run solves 6x6 within 25 generations.",
            tests: &[Test::Often(0, &[5, 6, 7], Event::SolvesWithin(25), (0.85, 1.0))],
            otherwise: "Every run is read as a rate over 85%. Some 6x6 puzzles have local minima that hold a population for longer.",
        },
        Claim {
            says: "On 12x12, 13 runs solve easy 13 times, normal 11 and hard never.",
            tests: &[solved(&[8], 13, 13), solved(&[9], 11, 13), solved(&[10], 0, 13)],
            otherwise: PUZZLES_DIFFER,
        },
        Claim {
            says: "Runs on the evil and ultimate puzzles often stick at 2 conflicts.",
            tests: &[Test::Often(0, &[3, 4], Event::EndsAt(2, 2), (0.25, 1.0))],
            otherwise: "Often is read as over 25% of runs. Not every puzzle has such a near miss to fall into.",
        },
    ],
};

const LARGE: &[&str] = &["500", "750", "1000", "1500", "2000", "5000"];

pub static RANDOM_SEARCH: Study = Study {
    name: "nova-random-search",
    title: "NOVA: random search",
    question: "Which of 200 random settings of the genetic algorithm solve most?",
    credit: CREDIT,
    method: "The ranges are the report's, and the listed values are those in its authors' published logs. As there, proportionate selection always has elitism and the other kinds have it about half the time. The starting settings are those that the report settled on, without its later boost.",
    levels: LEVELS.split_at(5).0,
    arms: &[("Genetic algorithm", "genetic boost=off patience=150 tournament-by=share")],
    search: Some(Search {
        spans: &[
            "population=50,100,150,200,250,500,750,1000,1500,2000,5000",
            "selection=proportionate,tournament,boltzmann",
            "tournament-share=0.01..0.19",
            "temperature=0.1,1,2,5,10,100",
            "cooling=0.9,0.98,0.99,1.01",
            "elitism=0.01..0.19",
            "crossover=single-mixed,multi-mixed,uniform,any",
            "crossover-rate=0.7..1",
            "mutation=flip,exchange-box,exchange-mixed,any",
            "mutation-rate=0.01..0.19",
        ],
        half_have: ("elitism", "0"),
        unless: ("selection", "proportionate"),
    }),
    quick: Size { draws: (60, 2), ..size(1, 1, None) },
    full: Size { draws: (200, 10), ..size(1, 1, None) },
    published: Published::Claims,
    claims: &[
        Claim {
            says: "Large populations, of 500 or more, solve more puzzles.",
            tests: &[Test::Favours("population", LARGE)],
            otherwise: "Few runs solve at all, so it takes many settings to show a difference.",
        },
        Claim {
            says: "Proportionate selection solves more puzzles than the other kinds.",
            tests: &[Test::Favours("selection", &["proportionate"])],
            otherwise: "Tournaments and Boltzmann selection solve some puzzles too, so it takes many settings to tell the three apart.",
        },
        Claim {
            says: "The seven best settings all have large populations and proportionate selection.",
            tests: &[
                Test::Leaders(7, "population", LARGE),
                Test::Leaders(7, "selection", &["proportionate"]),
            ],
            otherwise: "With one run on each of five puzzles, which settings come first is largely luck. See how the winners do on fresh seeds.",
        },
        Claim {
            says: "Of 1,000 runs, 70 end in a solution.",
            tests: &[Test::Matches(EVERY_ARM, EVERY_LEVEL, Share { hits: 70, runs: 1000 })],
            otherwise: "The total depends on the puzzles and on which settings happen to be drawn. The test takes the runs as independent, though five share each setting.",
        },
    ],
};
