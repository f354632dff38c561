//! Reading a link, however damaged: what can be used is kept, and the rest is named.

use super::{Embed, Link, Section, Speed, Tab, VERSION, seal_of};
use crate::board::{Grid, Puzzle, Shape};
use crate::format::read::{self, ReadError, Symbols};
use crate::format::write;
use crate::search::{Entrants, Equal, REVISION, Settings};
use crate::words::{grouped, list, quoted};

/// The keys that are not an algorithm's parameters, in the order in which they take effect.
pub(super) const OWN_KEYS: &[&str] = &[
    "v", "seal", "rev", "p", "box", "diagonal", "symbols", "a", "seed", "speed", "step", "tab",
    "section", "equal", "limit", "racer", "lesson", "embed", "autoplay", "locked",
];

/// Refusals past this many are only counted.
const MOST_PROBLEMS: usize = 5;

impl Link {
    /// Reads a fragment over `self`, which stands in for every key that is missing or refused.
    /// Returns a clause for each thing that the reader should be told.
    pub fn read(&mut self, fragment: &str) -> Vec<String> {
        let mut fragment = fragment.strip_prefix('#').unwrap_or(fragment);
        let mut problems = Vec::new();
        if fragment.len() > Link::LONGEST {
            problems.push(format!(
                "it is longer than {} characters, so its end was left out",
                grouped(Link::LONGEST as u64)
            ));
            fragment = &fragment[..fragment.as_bytes()[..Link::LONGEST]
                .iter()
                .rposition(|&byte| byte == b'&')
                .unwrap_or(0)];
        }
        let pairs: Vec<_> = form_urlencoded::parse(fragment.as_bytes()).collect();
        let mut racers = Vec::new();
        // The puzzle comes before its boxes, and the preset before its settings, in any link.
        let own = OWN_KEYS.iter().flat_map(|&own| pairs.iter().filter(move |(key, _)| key == own));
        for (key, value) in own.chain(pairs.iter().filter(|(key, _)| !OWN_KEYS.contains(&&**key))) {
            match &**key {
                "seal" if problems.is_empty() && *value != seal_of(fragment) => {
                    problems.push("it has been cut off or edited since it was made".into());
                }
                "seal" => {}
                "racer" => racers.extend(read_settings(value, &mut problems)),
                _ => problems.extend(self.apply(key, value).err()),
            }
        }
        let (fewest, most) = Entrants::COUNT.into_inner();
        if !racers.is_empty() && !Entrants::COUNT.contains(&racers.len()) {
            problems.push(format!("a race has {fewest} to {most} racers, not {}", racers.len()));
        }
        if !racers.is_empty() {
            racers
                .extend(self.race.racers.iter().take(fewest.saturating_sub(racers.len())).cloned());
            racers.truncate(most);
            self.race.racers = racers;
        }
        shortened(problems)
    }

    fn apply(&mut self, key: &str, value: &str) -> Result<(), String> {
        fn text(error: impl ToString) -> String {
            error.to_string()
        }
        let refusal = |allowed: &str| format!("{key} must be {allowed}, not {}", quoted(value));
        let place_in = |names: &[&str]| {
            names.iter().position(|&name| name == value).ok_or_else(|| refusal(&list(names, "or")))
        };
        let flag = || place_in(&["0", "1"]).map(|place| place == 1);
        let shape = self.puzzle.shape();
        let mut reshape = |shape| self.puzzle.with_shape(shape).map(|new| self.puzzle = new);
        match key {
            "v" if value != VERSION => {
                return Err(format!(
                    "it is of version {}, and this page knows version {VERSION}; a reload may bring a newer page",
                    quoted(value)
                ));
            }
            "rev" if value != REVISION => {
                return Err(format!(
                    "it was made with revision {} of the algorithms and this page has revision {REVISION}, so a run may take another path",
                    quoted(value)
                ));
            }
            "v" | "rev" => {}
            "box" => Shape::from_box_size(value).and_then(reshape).map_err(text)?,
            "diagonal" => reshape(shape.with_diagonal(flag()?)).map_err(text)?,
            "p" => {
                (self.puzzle, self.symbols) = read_puzzle(value)
                    .map_err(|error| format!("its puzzle cannot be read ({error})"))?;
            }
            "symbols" => {
                let fitting: Vec<_> =
                    Symbols::ALL.into_iter().filter(|symbols| symbols.fits(shape.side())).collect();
                self.symbols = fitting
                    [place_in(&fitting.iter().map(|symbols| symbols.name()).collect::<Vec<_>>())?];
            }
            "a" => self.settings = Settings::preset(value).map_err(text)?,
            "seed" => self.seed = Link::parse_seed(value)?,
            "speed" => {
                self.speed = match value.parse() {
                    Ok(steps @ 1..) => Speed::PerSecond(steps),
                    _ if value == "max" => Speed::Max,
                    _ => return Err(refusal("a whole number from 1, or max")),
                };
            }
            "step" => self.step = value.parse().map_err(|_| refusal("a whole number"))?,
            "tab" => self.tab = Tab::ALL[place_in(&Tab::ALL.map(Tab::name))?],
            "section" => self.section = Section::ALL[place_in(&Section::ALL.map(Section::name))?],
            "equal" => {
                self.race.equal =
                    [Equal::USUAL_STEPS, Equal::USUAL_SECONDS][place_in(&["steps", "time"])?]
            }
            "limit" => {
                let limit = value.parse().ok().filter(|&limit| limit > 0);
                self.race.equal = self
                    .race
                    .equal
                    .with_limit(limit.ok_or_else(|| refusal("a whole number from 1"))?);
            }
            "lesson" => self.lesson = value.into(),
            "embed" => self.embed = flag()?.then(Embed::default),
            "autoplay" => flag()
                .map(|is_on| self.embed.iter_mut().for_each(|embed| embed.autoplay = is_on))?,
            "locked" => {
                flag().map(|is_on| self.embed.iter_mut().for_each(|embed| embed.locked = is_on))?
            }
            _ => match key.split_once('.') {
                Some((place, key)) if place == self.place() => self.details.put(key, &value),
                _ => self.settings.set(key, value).map_err(text)?,
            },
        }
        Ok(())
    }

    /// Whether a fragment's puzzle is in some other form than links are written in.
    pub fn needs_full_reader(fragment: &str) -> bool {
        let mut pairs = form_urlencoded::parse(fragment.trim_start_matches('#').as_bytes());
        pairs.any(|(key, value)| key == "p" && read_own_line(&value).is_none())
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

pub(super) fn shortened(mut problems: Vec<String>) -> Vec<String> {
    if problems.len() > MOST_PROBLEMS + 1 {
        let more = problems.drain(MOST_PROBLEMS..).count();
        problems.push(format!("and {} more", grouped(more as u64)));
    }
    problems
}

/// Reads `preset,key:value,key:value`.
pub(super) fn read_settings(text: &str, problems: &mut Vec<String>) -> Option<Settings> {
    let mut parts = text.split(',');
    let preset = Settings::preset(parts.next()?);
    let mut settings = preset.map_err(|error| problems.push(error.to_string())).ok()?;
    for (key, value) in parts.map(|part| part.split_once(':').unwrap_or((part, ""))) {
        problems.extend(settings.set(key, value).err().map(|error| error.to_string()));
    }
    Some(settings)
}

/// What `write::line` wrote is read by its own rules, so that no change in how other text is
/// guessed at can alter a link. Anything else is read as a paste would be.
fn read_puzzle(text: &str) -> Result<(Puzzle, Symbols), ReadError> {
    if let Some(grid) = read_own_line(text) {
        return Ok((Puzzle::new(grid), Symbols::Numbers));
    }
    let entry = read::entries(text.as_bytes()).find_map(Result::ok);
    Ok((text.parse()?, entry.map_or(Symbols::Numbers, |entry| entry.symbols)))
}

pub(super) fn read_own_line(text: &str) -> Option<Grid> {
    let value = |cell: &str, radix| {
        if cell == "." { Some(0) } else { u8::from_str_radix(cell, radix).ok() }
    };
    let values: Option<Vec<u8>> = match text.contains(',') {
        true => text.split(',').map(|cell| value(cell, 10)).collect(),
        false => text.matches(|_| true).map(|cell| value(cell, 36)).collect(),
    };
    let grid = values
        .and_then(|values| Grid::new(Shape::with_side(values.len().isqrt()).ok()?, values).ok());
    grid.filter(|grid| write::line(grid) == text)
}
