//! The link format: a puzzle and a run, as the fragment of an address.

use std::fmt;

use super::read::{self, ReadError, Symbols};
use super::write;
use crate::board::{Grid, Puzzle, Shape};
use crate::search::Settings;
use crate::words::{grouped, list, quoted};

const VERSION: &str = "1";

/// The keys that are not an algorithm's parameters.
const OWN_KEYS: &[&str] =
    &["v", "p", "box", "diagonal", "symbols", "a", "seed", "speed", "tab", "embed"];

/// How fast the page plays a run.
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub enum Speed {
    /// This many steps a second, if the machine keeps up.
    PerSecond(u32),
    /// As fast as the machine can.
    Max,
}

impl Speed {
    fn parse(text: &str) -> Result<Speed, String> {
        match text.parse() {
            Ok(steps @ 1..) => Ok(Speed::PerSecond(steps)),
            _ if text == "max" => Ok(Speed::Max),
            _ => Err(format!("speed must be a whole number from 1, or max, not {}", quoted(text))),
        }
    }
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

    fn parse(text: &str) -> Result<Tab, String> {
        Tab::ALL.into_iter().find(|tab| tab.name() == text).ok_or_else(|| {
            format!("tab must be {}, not {}", list(Tab::ALL.map(Tab::name), "or"), quoted(text))
        })
    }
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
    /// The seed of the run.
    pub seed: u64,
    /// The speed of play.
    pub speed: Speed,
    /// The tab that it opens.
    pub tab: Tab,
}

impl Link {
    /// Reads a fragment over `self`, which stands in for every key that is missing or refused.
    /// Returns a message for each refusal.
    pub fn read(&mut self, fragment: &str) -> Vec<String> {
        let fragment = fragment.strip_prefix('#').unwrap_or(fragment);
        let pairs: Vec<_> = form_urlencoded::parse(fragment.as_bytes()).collect();
        let mut problems = Vec::new();
        // The puzzle comes before its boxes, and the preset before its settings, in any link.
        let own = OWN_KEYS.iter().flat_map(|&own| pairs.iter().filter(move |(key, _)| key == own));
        for (key, value) in own.chain(pairs.iter().filter(|(key, _)| !OWN_KEYS.contains(&&**key))) {
            problems.extend(self.apply(key, value).err());
        }
        problems
    }

    fn apply(&mut self, key: &str, value: &str) -> Result<(), String> {
        fn text(error: impl ToString) -> String {
            error.to_string()
        }
        let shape = self.puzzle.shape();
        let mut reshape = |shape| self.puzzle.with_shape(shape).map(|new| self.puzzle = new);
        match (key, value) {
            ("v", VERSION) | ("embed", _) => {}
            ("tab", _) => self.tab = Tab::parse(value)?,
            ("v", _) => {
                return Err(format!(
                    "it is of version {}, and this page knows version {VERSION}",
                    quoted(value)
                ));
            }
            ("box", _) => Shape::from_box_size(value).and_then(reshape).map_err(text)?,
            ("diagonal", "0" | "1") => reshape(shape.with_diagonal(value == "1")).map_err(text)?,
            ("diagonal", _) => {
                return Err(format!("diagonal must be 0 or 1, not {}", quoted(value)));
            }
            ("p", _) => {
                (self.puzzle, self.symbols) = read_puzzle(value)
                    .map_err(|error| format!("its puzzle cannot be read ({error})"))?;
            }
            ("symbols", _) => {
                let fitting = Symbols::ALL.into_iter().filter(|symbols| symbols.fits(shape.side()));
                let names = list(fitting.clone().map(Symbols::name), "or");
                let chosen = fitting.into_iter().find(|symbols| symbols.name() == value);
                self.symbols = chosen
                    .ok_or_else(|| format!("symbols must be {names}, not {}", quoted(value)))?;
            }
            ("a", _) => self.settings = Settings::preset(value).map_err(text)?,
            ("seed", _) => self.seed = Link::parse_seed(value)?,
            ("speed", _) => self.speed = Speed::parse(value)?,
            _ => self.settings.set(key, value).map_err(text)?,
        }
        Ok(())
    }

    /// Reads a seed, or says what one is.
    pub fn parse_seed(text: &str) -> Result<u64, String> {
        text.trim().parse().map_err(|_| {
            format!(
                "seed must be a whole number from 0 to {}, not {}",
                grouped(u64::MAX),
                quoted(text)
            )
        })
    }
}

/// What `write::line` wrote is read by its own rules, so that no change in how other text is
/// guessed at can alter a link. Anything else is read as a paste would be.
fn read_puzzle(text: &str) -> Result<(Puzzle, Symbols), ReadError> {
    let value = |cell: &str, radix| {
        if cell == "." { Some(0) } else { u8::from_str_radix(cell, radix).ok() }
    };
    let values: Option<Vec<u8>> = match text.contains(',') {
        true => text.split(',').map(|cell| value(cell, 10)).collect(),
        false => text.matches(|_| true).map(|cell| value(cell, 36)).collect(),
    };
    let grid = values
        .and_then(|values| Grid::new(Shape::with_side(values.len().isqrt()).ok()?, values).ok());
    match grid.filter(|grid| write::line(grid) == text) {
        Some(grid) => Ok((Puzzle::new(grid), Symbols::Numbers)),
        None => {
            let entry = read::entries(text.as_bytes()).find_map(Result::ok);
            Ok((text.parse()?, entry.map_or(Symbols::Numbers, |entry| entry.symbols)))
        }
    }
}

impl fmt::Display for Link {
    /// Writes the fragment with every setting that applies, so that no later default can alter it.
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let shape = self.puzzle.shape();
        write!(f, "#v={VERSION}")?;
        if self.tab != Tab::Solve {
            write!(f, "&tab={}", self.tab.name())?;
        }
        write!(f, "&p={}", write::line(self.puzzle.givens()))?;
        if Shape::with_side(shape.side()) != Ok(shape.with_diagonal(false)) {
            write!(f, "&box={}", shape.box_size())?;
        }
        if shape.is_diagonal() {
            f.write_str("&diagonal=1")?;
        }
        if self.symbols != Symbols::Numbers {
            write!(f, "&symbols={}", self.symbols.name())?;
        }
        write!(f, "&a={}&seed={}&speed=", self.settings.origin().name, self.seed)?;
        match self.speed {
            Speed::PerSecond(steps) => write!(f, "{steps}")?,
            Speed::Max => f.write_str("max")?,
        }
        self.settings
            .applicable()
            .try_for_each(|(param, value)| write!(f, "&{}={value}", param.key))
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;
    use crate::search::PRESETS;
    use crate::testing::{any_shape, seeded, settings, some_givens};

    fn blank() -> Link {
        let puzzle = Puzzle::new(Grid::empty(Shape::CLASSIC));
        Link {
            puzzle,
            symbols: Symbols::Numbers,
            settings: settings("annealing"),
            seed: 1,
            speed: Speed::PerSecond(10),
            tab: Tab::Solve,
        }
    }

    proptest! {
        #![proptest_config(seeded(200))]

        #[test]
        fn a_link_reads_back_as_written(shape in any_shape(64), share in 0.0..1.0, seed: u64, preset in 0..PRESETS.len()) {
            let puzzle = Puzzle::new(some_givens(shape, share, seed));
            let link = Link { puzzle, symbols: Symbols::Numbers, settings: settings(PRESETS[preset].name), seed, speed: Speed::Max, tab: Tab::ALL[preset % 4] };
            let mut read = blank();
            prop_assert_eq!(read.read(&link.to_string()), Vec::<String>::new());
            prop_assert_eq!(read, link);
        }
    }

    #[test]
    fn keys_may_come_in_any_order_or_not_at_all() {
        let mut link = blank();
        assert!(link.read("").is_empty());
        assert_eq!(link, blank());
        assert!(link.read("#value=lcv&diagonal=1&a=backtracking&p=1000%2E...........").is_empty());
        assert_eq!(link.settings, settings("backtracking value=lcv"));
        assert_eq!(link.puzzle.shape(), Shape::new(2, 2).unwrap().with_diagonal(true));
    }

    #[test]
    fn a_damaged_link_keeps_what_it_can_and_names_the_rest() {
        let mut link = blank();
        let problems = link.read(&format!("v=2&p={}&seed=9&speed=0&cooling=7", ".".repeat(80)));
        assert_eq!(link, Link { seed: 9, ..blank() });
        let causes =
            ["version \"2\"", "80 cells; a 9x9 puzzle has 81", "speed must", "from 0.5 to 1"];
        assert_eq!(problems.len(), causes.len());
        assert!(
            problems.iter().zip(causes).all(|(problem, cause)| problem.contains(cause)),
            "{problems:?}"
        );
    }

    #[test]
    fn no_parameter_takes_one_of_the_link_s_own_keys() {
        let mut params = PRESETS.iter().flat_map(|preset| preset.algorithm.params);
        assert!(params.all(|param| !OWN_KEYS.contains(&param.key)));
    }
}
