//! A parameter, declared once. The form, `--set`, the link and validation all read this.

use crate::words::{grouped, list, quoted};

/// The text for a [`Kind::Limit`] that never ends a run.
pub const UNLIMITED: &str = "unlimited";
/// The options of a parameter that is off or on.
pub const SWITCH: &[&str] = &["off", "on"];

/// One setting of an algorithm.
#[derive(Debug, PartialEq)]
pub struct Param {
    /// Its name on the command line and in links.
    pub key: &'static str,
    /// Its name in the form.
    pub label: &'static str,
    /// One line on what it does.
    pub help: &'static str,
    /// The values it takes.
    pub kind: Kind,
    /// Its value unless a preset or the user sets another.
    pub default: &'static str,
    /// When it has any effect.
    pub applies: Applies,
}

/// The type and range of a parameter. Both ends of a range are allowed.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Kind {
    /// One of these names.
    Choice(&'static [&'static str]),
    /// A whole number.
    Whole(u64, u64),
    /// A whole number, or [`UNLIMITED`].
    Limit(u64, u64),
    /// Any number.
    Real(f64, f64),
}

/// The condition under which a parameter has any effect.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Applies {
    /// Whatever the other settings are.
    Always,
    /// While the parameter with this key applies and has one of these values.
    When(&'static str, &'static [&'static str]),
    /// While the parameter with this key applies and has none of these values.
    Unless(&'static str, &'static [&'static str]),
}

/// Why a preset or a setting was refused. The message names the values that are allowed.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("{0}")]
pub struct SettingError(pub(crate) String);

impl Param {
    /// The values it takes, in words.
    pub fn allowed(&self) -> String {
        let whole = |min, max| format!("a whole number from {} to {}", grouped(min), grouped(max));
        match self.kind {
            Kind::Choice(names) => list(names, "or"),
            Kind::Whole(min, max) => whole(min, max),
            Kind::Limit(min, max) => format!("{}, or {UNLIMITED}", whole(min, max)),
            Kind::Real(min, max) => format!("a number from {min} to {max}"),
        }
    }

    /// Reads a value. Every kind is held as a number: a choice by its place, no limit as infinity.
    pub(crate) fn parse(&self, text: &str) -> Result<f64, SettingError> {
        let word = text.trim().to_ascii_lowercase();
        let whole = |min: u64, max: u64| {
            let number = parse_whole(&word).filter(|number| (min..=max).contains(number));
            number.map(|number| number as f64)
        };
        let value = match self.kind {
            Kind::Choice(names) => {
                let name = match word.as_str() {
                    "true" | "yes" | "1" => "on",
                    "false" | "no" | "0" => "off",
                    name => name,
                };
                names.iter().position(|&known| known == name).map(|place| place as f64)
            }
            Kind::Limit(..) if word == UNLIMITED => Some(f64::INFINITY),
            Kind::Whole(min, max) | Kind::Limit(min, max) => whole(min, max),
            // Adding zero turns -0 into 0.
            Kind::Real(min, max) => {
                word.parse().ok().filter(|x| (min..=max).contains(x)).map(|x: f64| x + 0.0)
            }
        };
        value.ok_or_else(|| {
            SettingError(format!("{} must be {}, not {}", self.key, self.allowed(), quoted(text)))
        })
    }

    /// Writes a value as `parse` reads it.
    pub(crate) fn format(&self, value: f64) -> String {
        match self.kind {
            Kind::Choice(names) => names[value as usize].to_owned(),
            _ if value.is_infinite() => UNLIMITED.to_owned(),
            _ => value.to_string(),
        }
    }
}

/// Reads `100000`, and also `100,000` as messages write it and `1e5` as students do.
fn parse_whole(text: &str) -> Option<u64> {
    let ungrouped = text.replace(',', "").parse().ok().filter(|&number| grouped(number) == text);
    ungrouped.or_else(|| {
        let number: f64 = text.parse().ok()?;
        (number >= 0.0 && number.fract() == 0.0).then_some(number as u64)
    })
}

/// An enum whose variants are the options of a [`Kind::Choice`].
pub(crate) trait Choice: Copy + 'static {
    const ALL: &[Self];
    const NAMES: &[&str];
}

/// Declares an enum together with the names of its variants.
macro_rules! choices {
    ($(#[$doc:meta])* $vis:vis enum $name:ident { $($(#[$variant_doc:meta])* $variant:ident = $text:literal,)+ }) => {
        $(#[$doc])*
        #[derive(Clone, Copy, Debug, PartialEq, Eq)]
        $vis enum $name { $($(#[$variant_doc])* $variant,)+ }

        impl $crate::search::Choice for $name {
            const ALL: &[Self] = &[$(Self::$variant),+];
            const NAMES: &[&str] = &[$($text),+];
        }
    };
}
pub(crate) use choices;

#[cfg(test)]
mod tests {
    use super::*;

    fn round_trip(kind: Kind, text: &str) -> Result<String, String> {
        let param =
            Param { key: "k", label: "", help: "", kind, default: "", applies: Applies::Always };
        param.parse(text).map(|value| param.format(value)).map_err(|error| error.to_string())
    }

    #[test]
    fn whole_numbers_may_be_written_in_the_usual_ways() {
        for text in ["100000", " 100,000 ", "1e5", "100000.0"] {
            assert_eq!(round_trip(Kind::Whole(1, 200_000), text).unwrap(), "100000");
        }
        for text in ["", "0", "-1", "1.5", "1,5", "200001", "NaN", "inf", "unlimited"] {
            assert!(round_trip(Kind::Whole(1, 200_000), text).is_err(), "{text}");
        }
    }

    #[test]
    fn refusals_name_what_is_allowed() {
        let refusal = |kind, text| round_trip(kind, text).unwrap_err();
        assert_eq!(refusal(Kind::Choice(&["a", "b"]), "c"), r#"k must be a or b, not "c""#);
        assert_eq!(
            refusal(Kind::Real(0.0, 1.0), "NaN"),
            r#"k must be a number from 0 to 1, not "NaN""#
        );
        assert_eq!(
            refusal(Kind::Limit(1, 5000), "0"),
            r#"k must be a whole number from 1 to 5,000, or unlimited, not "0""#
        );
    }

    #[test]
    fn switches_take_their_usual_synonyms() {
        assert_eq!(round_trip(Kind::Choice(SWITCH), "True").unwrap(), "on");
        assert_eq!(round_trip(Kind::Choice(SWITCH), "0").unwrap(), "off");
    }
}
