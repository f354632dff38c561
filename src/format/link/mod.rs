//! The link format: what the page shows, as the fragment of an address.

mod details;
mod reading;
#[cfg(test)]
mod tests;
mod writing;

pub use details::Details;

use super::read::Symbols;
use crate::board::Puzzle;
use crate::search::{Entrants, Equal, Settings};

const VERSION: &str = "1";

/// How fast the page plays a run.
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub enum Speed {
    /// This many steps a second, if the machine keeps up.
    PerSecond(u32),
    /// As fast as the machine can.
    Max,
}

/// A part of the page.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Tab {
    /// The grid and one run on it.
    Solve,
    /// Races, experiments and studies.
    Compare,
    /// A game.
    Play,
    /// The lessons.
    Lessons,
}

impl Tab {
    /// Every tab, in the order shown.
    pub const ALL: [Tab; 4] = [Tab::Solve, Tab::Compare, Tab::Play, Tab::Lessons];

    /// Its name in a link.
    pub fn name(self) -> &'static str {
        ["solve", "compare", "play", "lessons"][self as usize]
    }

    /// Its name, or that of its section if it has any.
    pub fn place(self, section: Section) -> &'static str {
        if self == Tab::Compare { section.name() } else { self.name() }
    }
}

/// A part of the Compare tab.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Section {
    /// A few live runs.
    Race,
    /// Many seeded runs.
    Experiment,
    /// A search for settings.
    Tuning,
    /// The reports' experiments.
    Studies,
}

impl Section {
    /// Every section, in the order shown.
    pub const ALL: [Section; 4] =
        [Section::Race, Section::Experiment, Section::Tuning, Section::Studies];

    /// Its name in a link.
    pub fn name(self) -> &'static str {
        ["race", "experiment", "tuning", "studies"][self as usize]
    }
}

/// The compact view for a frame in another page.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Embed {
    /// Whether the run starts by itself.
    pub autoplay: bool,
    /// Whether the puzzle and the algorithm are fixed, so that it can only be watched.
    pub locked: bool,
}

/// Everything that a link holds.
#[derive(Clone, Debug, PartialEq)]
pub struct Link {
    /// The puzzle with its boxes and rules.
    pub puzzle: Puzzle,
    /// The symbols that it is shown in.
    pub symbols: Symbols,
    /// The algorithm and its settings.
    pub settings: Settings,
    /// The seed of the run, and of every racer.
    pub seed: u64,
    /// The speed of play.
    pub speed: Speed,
    /// The step at which the run, race or lesson opens.
    pub step: u64,
    /// The tab that it opens.
    pub tab: Tab,
    /// The part of the Compare tab.
    pub section: Section,
    /// The race.
    pub race: Entrants,
    /// The lesson's name, or nothing for the first.
    pub lesson: String,
    /// The compact view, if it is asked for.
    pub embed: Option<Embed>,
    /// The game, or the set-up of an experiment.
    pub details: Details,
}

impl Link {
    /// The bytes of a fragment that are read. A full 64x64 board takes 12,000.
    pub const LONGEST: usize = 200_000;

    /// What a link with nothing but a puzzle opens.
    pub fn new(puzzle: Puzzle) -> Link {
        let preset = |name| Settings::preset(name).expect("the catalogue has this preset");
        let racers = ["backtracking", "mrv-lcv", "annealing", "min-conflicts"].map(preset).into();
        Link {
            puzzle,
            symbols: Symbols::Numbers,
            settings: preset("annealing"),
            seed: 1,
            speed: Speed::PerSecond(2000),
            step: 0,
            tab: Tab::Solve,
            section: Section::Race,
            race: Entrants { racers, equal: Equal::USUAL_STEPS },
            lesson: String::new(),
            embed: None,
            details: Details::default(),
        }
    }

    /// The name of the tab or section that it opens.
    pub fn place(&self) -> &'static str {
        self.tab.place(self.section)
    }
}

/// A checksum of a fragment's keys and values, other than the seal itself. It ignores how they are
/// escaped, which mail and chat programs change.
fn seal_of(fragment: &str) -> String {
    let pairs = form_urlencoded::parse(fragment.trim_start_matches('#').as_bytes());
    let text: String = pairs
        .filter(|(key, _)| key != "seal")
        .map(|(key, value)| format!("{key}={value}&"))
        .collect();
    // FNV-1a
    let hash = text
        .bytes()
        .fold(0x811c_9dc5_u32, |hash, byte| (hash ^ u32::from(byte)).wrapping_mul(0x0100_0193));
    format!("{hash:08x}")
}
