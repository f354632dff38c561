//! The studies of Kozlov and of Downar, both on the moves of hill climbing.

use super::claim::{Claim, EVERY_LEVEL, Event, Levels, Test};
use super::{Published, Study, level, size};
use crate::experiment::Measure;

const ROW: usize = 0;
const CHANGE: usize = 1;
const BOX: usize = 2;

const fn mostly(arm: usize, levels: Levels) -> Test {
    Test::Often(arm, levels, Event::Solves, (0.5, 1.0))
}

const fn solves_at_most(arm: usize, levels: Levels, rate: f64) -> Test {
    Test::Often(arm, levels, Event::Solves, (0.0, rate))
}

pub static SWAPS: Study = Study {
    name: "prague-2025",
    title: "Prague 2025: three moves",
    question: "From rows filled with their missing values, which move climbs best?",
    credit: "Andrii Kozlov, “Sudoku - clicker”, Czech Technical University in Prague, 2025",
    method: "The report gives its results in words, and no number of runs. Doing well is read as a rate over 50%, and almost never as under 10%.",
    levels: &[
        level("9x9, 10 blanks", 9, 10, &[]),
        level("9x9, 15 blanks", 9, 15, &[]),
        level("9x9, 20 blanks", 9, 20, &[]),
        level("9x9, 30 blanks", 9, 30, &[]),
        level("16x16, 10 blanks", 16, 10, &[]),
        level("16x16, 15 blanks", 16, 15, &[]),
        level("16x16, 30 blanks", 16, 30, &[]),
    ],
    arms: &[
        ("Row swap", "hill-climbing start=rows move=swap-in-row iterations=1000 restarts=200"),
        ("Change value", "hill-climbing start=rows move=change-value iterations=1000 restarts=200"),
        ("Box swap", "hill-climbing start=rows move=swap-in-box iterations=1000 restarts=200"),
    ],
    search: None,
    quick: size(10, 5, None),
    full: size(30, 30, None),
    published: Published::Successes(&[
        &["solves quickly", "solves quickly", "solves quickly"],
        &["effective", "effective", "often stuck"],
        &["effective", "effective", "often stuck"],
        &["many restarts", "many restarts", "almost never"],
        &["usually", "usually", "fails"],
        &["usually", "usually", "fails"],
        &["consistently", "occasionally", ""],
    ]),
    claims: &[
        Claim {
            says: "Row swaps do best, then changing a value, then box swaps.",
            tests: &[
                Test::Beats([ROW, CHANGE], EVERY_LEVEL, Measure::Steps),
                Test::Beats([CHANGE, BOX], EVERY_LEVEL, Measure::Steps),
            ],
            otherwise: "With few blanks, a restart is often the solution by luck, whatever the move.",
        },
        Claim {
            says: "On 9x9 with 10 blanks, all three moves do well.",
            tests: &[mostly(ROW, &[0]), mostly(CHANGE, &[0]), mostly(BOX, &[0])],
            otherwise: "A box swap cannot change which values a box holds, so it needs a lucky start.",
        },
        Claim {
            says: "On 9x9 with 30 blanks, box swaps almost never succeed.",
            tests: &[solves_at_most(BOX, &[3], 0.1)],
            otherwise: "A box swap needs a start that has the right values in every box, and some puzzles make that likely enough.",
        },
        Claim {
            says: "On 16x16 with 10 or 15 blanks, row swaps and changing a value usually succeed.",
            tests: &[mostly(ROW, &[4, 5]), mostly(CHANGE, &[4, 5])],
            otherwise: "Imported puzzles may have far more blanks than the report's.",
        },
        Claim {
            says: "On those boards, box swaps fail.",
            tests: &[solves_at_most(BOX, &[4, 5], 0.5)],
            otherwise: "Blanks scattered over 16 rows leave so few ways to fill them that one of 200 restarts is nearly sure to put the right values in every box. With the blanks packed into two rows, box swaps do fail; the report does not say where its blanks lay.",
        },
        Claim {
            says: "On 16x16 with 30 blanks, row swaps succeed consistently, and changing a value only occasionally.",
            tests: &[
                Test::Often(ROW, &[6], Event::Solves, (0.8, 1.0)),
                solves_at_most(CHANGE, &[6], 0.5),
            ],
            otherwise: "Scattered blanks are nearly all forced by the givens, so changing a value has few local minima to stick in. With the blanks packed into four rows it fails, while row swaps still succeed.",
        },
    ],
};

const TOO_LONG: f64 = f64::INFINITY;

pub static CHANGES: Study = Study {
    name: "prague-2024",
    title: "Prague 2024: four moves",
    question: "Which way of changing one value reaches a solution soonest?",
    credit: "Kanstantsin Downar, “Sudoku with Hill Climbing”, Czech Technical University in Prague, 2024",
    method: "The report gives no patience or number of runs; here a climb restarts after 400 failures in a row. These verdicts rest on times, so they can vary with the machine and its load.",
    levels: &[
        level("9x9, 10 blanks", 9, 10, &[]),
        level("9x9, 15 blanks", 9, 15, &[]),
        level("9x9, 25 blanks", 9, 25, &[]),
        level("9x9, 35 blanks", 9, 35, &[]),
        level("16x16, 10 blanks", 16, 10, &[]),
        level("16x16, 15 blanks", 16, 15, &[]),
        level("16x16, 25 blanks", 16, 25, &[]),
        level("16x16, 35 blanks", 16, 35, &[]),
    ],
    arms: &[
        (
            "Random change",
            "hill-climbing start=random move=change-value iterations=unlimited restarts=unlimited patience=400",
        ),
        (
            "Adjacent clash",
            "hill-climbing start=random move=adjacent-clash iterations=unlimited restarts=unlimited patience=400",
        ),
        (
            "Worst cell",
            "hill-climbing start=random move=worst-cell iterations=unlimited restarts=unlimited patience=400",
        ),
        (
            "Best value",
            "hill-climbing start=random move=best-value iterations=unlimited restarts=unlimited patience=400",
        ),
    ],
    search: None,
    quick: size(10, 10, Some(500_000)),
    full: size(20, 20, Some(2_000_000)),
    published: Published::Times(&[
        &[245.0, 31.0, 49.0, 11.0],
        &[255.0, 1993.0, 5381.0, 11.0],
        &[40_530.0, 9079.0, TOO_LONG, 2167.0],
        &[282_803.0, 137_155.0, TOO_LONG, 119_564.0],
        &[43.0, 405.0, 124.0, 39.0],
        &[766.0, 307.0, 17_831.0, 76.0],
        &[234.0, 5220.0, 14_177.0, 151.0],
        &[5848.0, 18_590.0, TOO_LONG, 16_913.0],
    ]),
    claims: &[
        Claim {
            says: "Giving a random cell its best value is the fastest overall.",
            tests: &[Test::Places(3, 1)],
            otherwise: "Here a move is scored from its cell's three units alone, so a plain random change costs a fraction of trying every value, and the ranks in time need not follow those in steps.",
        },
        Claim {
            says: "Changing the worst cell is the slowest overall.",
            tests: &[Test::Places(2, 4)],
            otherwise: "The report scored the whole board again for every cell to find the worst; here that is kept up to date move by move.",
        },
        Claim {
            says: "The four moves rank as in the report's table, with a correlation of 0.5 or more.",
            tests: &[Test::RanksAgree(0.5)],
            otherwise: "The published ranks change from row to row, as those of a few runs do, and a step's cost here is not what it was there.",
        },
    ],
};
