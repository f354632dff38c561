//! Writing a link.

use std::fmt;

use super::{Link, Section, Speed, Tab, VERSION, seal_of};
use crate::board::Shape;
use crate::format::read::Symbols;
use crate::format::write;
use crate::search::{Equal, REVISION, Settings};

impl Link {
    /// The fragment with a seal near its start, by which the reader sees if it has been damaged.
    pub fn sealed(&self) -> String {
        let plain = self.to_string();
        plain.replacen('&', &format!("&seal={}&", seal_of(&plain)), 1)
    }

    fn write_puzzle(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let shape = self.puzzle.shape();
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
        Ok(())
    }

    fn write_race(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let equal = if let Equal::Steps(_) = self.race.equal { "steps" } else { "time" };
        write!(f, "&equal={equal}&limit={}", self.race.equal.limit())?;
        self.race.racers.iter().try_for_each(|racer| write!(f, "&racer={}", Spelled(racer)))
    }
}

/// Settings as `preset,key:value,key:value`.
pub(super) struct Spelled<'a>(pub &'a Settings);

impl fmt::Display for Spelled<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.0.origin().name)?;
        self.0.applicable().try_for_each(|(param, value)| write!(f, ",{}:{value}", param.key))
    }
}

/// Any text as a value. Separators that a fragment may hold stay legible.
pub(super) fn escaped(text: &str) -> String {
    let all: String = form_urlencoded::byte_serialize(text.as_bytes()).collect();
    all.replace("%2C", ",").replace("%3A", ":").replace("%3B", ";")
}

impl fmt::Display for Link {
    /// Writes the fragment with every setting that applies, so that no later default can alter it.
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "#v={VERSION}&rev={REVISION}")?;
        if self.tab != Tab::Solve {
            write!(f, "&tab={}", self.tab.name())?;
        }
        if self.tab == Tab::Lessons && !self.lesson.is_empty() {
            write!(f, "&lesson={}", escaped(&self.lesson))?;
        }
        if let Some(embed) = self.embed {
            write!(
                f,
                "&embed=1&autoplay={}&locked={}",
                u8::from(embed.autoplay),
                u8::from(embed.locked)
            )?;
        }
        self.write_puzzle(f)?;
        write!(f, "&a={}&seed={}&speed=", self.settings.origin().name, self.seed)?;
        match self.speed {
            Speed::PerSecond(steps) => write!(f, "{steps}")?,
            Speed::Max => f.write_str("max")?,
        }
        if self.step > 0 {
            write!(f, "&step={}", self.step)?;
        }
        self.settings
            .applicable()
            .try_for_each(|(param, value)| write!(f, "&{}={value}", param.key))?;
        match (self.tab, self.section) {
            (Tab::Compare, Section::Race) => self.write_race(f),
            (Tab::Compare, section) => write!(f, "&section={}", section.name()),
            _ => Ok(()),
        }?;
        self.details.write(self.place(), f)
    }
}
