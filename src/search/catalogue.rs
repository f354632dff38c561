//! Every preset: an algorithm with settings and a name.

use super::{Algorithm, backtracking, genetic, local};

/// Goes up whenever any run takes another path than it did. Links carry it, so that the page can
/// say so.
pub(crate) const REVISION: &str = "1";

/// An algorithm with settings.
pub struct Preset {
    /// Its name on the command line and in links.
    pub name: &'static str,
    /// Its name in the picker.
    pub title: &'static str,
    /// One plain sentence on how it works.
    pub summary: &'static str,
    /// What it runs.
    pub algorithm: &'static Algorithm,
    /// Where it differs from the algorithm's defaults.
    pub(crate) settings: &'static [(&'static str, &'static str)],
}

/// The presets, those of a family together.
pub static PRESETS: &[Preset] = &[
    Preset {
        name: "backtracking",
        title: "Plain backtracking",
        summary: "Tries each value in each blank in turn, and backs up when none fits.",
        algorithm: &backtracking::ALGORITHM,
        settings: &[],
    },
    Preset {
        name: "forward-checking",
        title: "Forward checking",
        summary: "Strikes each placed value from the cell's peers, and backs up once a cell has none left.",
        algorithm: &backtracking::ALGORITHM,
        settings: &[("inference", "forward-checking")],
    },
    Preset {
        name: "arc-consistency",
        title: "Arc consistency",
        summary: "Follows every forced value through the whole grid before it tries the next cell.",
        algorithm: &backtracking::ALGORITHM,
        settings: &[("inference", "arc-consistency")],
    },
    Preset {
        name: "mrv-lcv",
        title: "Arc consistency with MRV and LCV",
        summary: "Fills the cell with the fewest values left, trying first the value that rules out least.",
        algorithm: &backtracking::ALGORITHM,
        settings: &[("inference", "arc-consistency"), ("variable", "mrv"), ("value", "lcv")],
    },
    Preset {
        name: "hill-climbing",
        title: "Hill climbing",
        summary: "Swaps values within rows only when that lowers the conflicts, and restarts when stuck.",
        algorithm: &local::hill_climbing::ALGORITHM,
        settings: &[],
    },
    Preset {
        name: "annealing-classic",
        title: "Classic annealing",
        summary: "Cools once, quickly, while changing single values; it usually freezes short of a solution.",
        algorithm: &local::annealing::ALGORITHM,
        settings: &[
            ("start", "random"),
            ("move", "change-value"),
            ("neighbours", "10"),
            ("penalty", "0"),
            ("temperature", "10"),
            ("cooling", "0.995"),
            ("hold", "1"),
            ("reheat", "off"),
            ("steps", "1500"),
        ],
    },
    Preset {
        name: "annealing",
        title: "Simulated annealing",
        summary: "Swaps values within boxes, taking fewer bad swaps as it cools, and reheats when stuck.",
        algorithm: &local::annealing::ALGORITHM,
        settings: &[("start", "boxes"), ("move", "swap-in-box")],
    },
    Preset {
        name: "beam",
        title: "Stochastic beam search",
        summary: "Runs several boards at once, each mostly taking its best row swap and sometimes a random one.",
        algorithm: &local::beam::ALGORITHM,
        settings: &[],
    },
    Preset {
        name: "min-conflicts",
        title: "Min-conflicts with weights",
        summary: "Makes the cheapest repair, and makes rules that stay broken cost more, so it keeps moving.",
        algorithm: &local::min_conflicts::ALGORITHM,
        settings: &[],
    },
    Preset {
        name: "genetic-classic",
        title: "Classic genetic algorithm",
        summary: "Breeds a small population of random boards by tournament; it usually stalls short of a solution.",
        algorithm: &genetic::ALGORITHM,
        settings: &[
            ("population", "100"),
            ("generations", "2000"),
            ("start", "random"),
            ("selection", "tournament"),
            ("elitism", "0"),
            ("crossover", "one-cut"),
            ("crossover-rate", "1"),
            ("mutation", "random-value"),
            ("mutation-rate", "0.008"),
            ("row-swap-rate", "0.008"),
            ("boost", "off"),
        ],
    },
    Preset {
        name: "genetic",
        title: "Genetic algorithm",
        summary: "Breeds thousands of boards of candidates, keeps the best, and mutates more when it stalls.",
        algorithm: &genetic::ALGORITHM,
        settings: &[],
    },
];
