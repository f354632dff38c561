//! Every preset: an algorithm with settings and a name.

use super::{Algorithm, backtracking, local};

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
        name: "annealing",
        title: "Simulated annealing",
        summary: "Swaps values within boxes, taking fewer bad swaps as it cools, and reheats when stuck.",
        algorithm: &local::annealing::ALGORITHM,
        settings: &[("start", "boxes"), ("move", "swap-in-box")],
    },
];
