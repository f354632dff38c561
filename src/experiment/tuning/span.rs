//! The values that tuning may give a parameter.

use std::fmt;

use libm::{exp, log, log10};

use crate::experiment::numbers::rounded;
use crate::random::Random;
use crate::search::{Kind, Param, Settings};
use crate::words::{list, quoted};

/// A range whose top is this many times its bottom is covered on a logarithmic scale.
const WIDE: f64 = 100.0;

/// A parameter and the values to try for it.
#[derive(Clone, Debug, PartialEq)]
pub struct Span {
    /// The parameter.
    pub param: &'static Param,
    values: Values,
}

#[derive(Clone, Debug, PartialEq)]
enum Values {
    Listed(Vec<String>),
    Between(f64, f64),
}

impl Span {
    /// Every value that a parameter's declaration allows.
    pub fn declared(param: &'static Param) -> Span {
        let values = match param.kind {
            Kind::Choice(names) => Values::Listed(names.iter().map(|&name| name.into()).collect()),
            Kind::Whole(min, max) | Kind::Limit(min, max) => {
                Values::Between(min as f64, max as f64)
            }
            Kind::Real(min, max) => Values::Between(min, max),
        };
        Span { param, values }
    }

    /// What a random search varies unless told otherwise: all but the step limit, which is a budget,
    /// and filling singles first, which would win by not searching.
    pub fn usual(settings: &Settings) -> Vec<Span> {
        let algorithm = settings.origin().algorithm;
        let is_usual = |key| key != algorithm.step_limit.key && key != "singles";
        algorithm
            .params
            .iter()
            .filter(|param| is_usual(param.key))
            .map(|p| Span::declared(p))
            .collect()
    }

    /// Reads `key`, `key=low..high` or `key=a,b,c`.
    pub fn parse(settings: &Settings, text: &str) -> Result<Span, String> {
        let (key, values) = text.split_once('=').unwrap_or((text, ""));
        let (name, params) = (settings.origin().name, settings.origin().algorithm.params);
        let &param = params.iter().find(|param| param.key == key.trim()).ok_or_else(|| {
            let known = list(params.iter().map(|param| param.key), "and");
            format!("{name} has no setting {}; it has {known}", quoted(key))
        })?;
        let parse = |value| param.parse(value).map_err(|error| error.to_string());
        let values = match values.split_once("..") {
            None if values.trim().is_empty() => return Ok(Span::declared(param)),
            None => {
                let words = values.split(',').map(|word| Ok(param.format(parse(word)?)));
                Values::Listed(words.collect::<Result<_, String>>()?)
            }
            Some(_) if matches!(param.kind, Kind::Choice(_)) => {
                return Err(format!("{key} takes a list of {}, not a range", param.allowed()));
            }
            Some((low, high)) => match (parse(low)?, parse(high)?) {
                (low, high) if low < high && high.is_finite() => Values::Between(low, high),
                _ => {
                    let values = quoted(values);
                    return Err(format!(
                        "a range of {key} must rise from one number to another, unlike {values}"
                    ));
                }
            },
        };
        Ok(Span { param, values })
    }

    /// The listed values, or this many spread evenly over the range.
    pub(super) fn spread(&self, count: usize) -> Vec<String> {
        match self.values {
            Values::Listed(ref values) => values.clone(),
            Values::Between(low, high) => {
                let share = |place| place as f64 / (count.max(2) - 1) as f64;
                (0..count).map(|place| self.between(low, high, share(place))).collect()
            }
        }
    }

    /// A range without those of its ends that are refused. A list stays as it is.
    pub(super) fn narrowed(&self, is_usable: &dyn Fn(&str) -> bool) -> Span {
        let mut usable = self
            .spread(101)
            .into_iter()
            .filter(|value| is_usable(value))
            .flat_map(|value| value.parse());
        match (&self.values, usable.next(), usable.next_back()) {
            (Values::Between(..), Some(low), Some(high)) if low < high => {
                Span { param: self.param, values: Values::Between(low, high) }
            }
            _ => self.clone(),
        }
    }

    pub(super) fn draw(&self, random: &mut Random) -> String {
        match self.values {
            Values::Listed(ref values) => values[random.below(values.len())].clone(),
            // Rounding would give the ends of a short range half their chance.
            Values::Between(low, high) if self.is_whole() && high - low < WIDE - 1.0 => {
                (low + random.below((high - low) as usize + 1) as f64).to_string()
            }
            Values::Between(low, high) => self.between(low, high, random.fraction()),
        }
    }

    fn is_whole(&self) -> bool {
        !matches!(self.param.kind, Kind::Real(..))
    }

    /// The value this share of the way along a range, with about three digits that matter.
    fn between(&self, low: f64, high: f64, share: f64) -> String {
        let shift = if self.is_whole() && low == 0.0 { 1.0 } else { 0.0 };
        let (value, scale) = if low + shift > 0.0 && high >= WIDE * (low + shift) {
            let value = (low + shift) * exp(share * log((high + shift) / (low + shift)));
            (value - shift, value)
        } else {
            (low + share * (high - low), high - low)
        };
        let decimals = 2 - log10(scale).floor() as i32;
        let decimals = if self.is_whole() { decimals.min(0) } else { decimals };
        match share {
            0.0 => low,
            1.0 => high,
            _ => rounded(value, decimals).clamp(low, high),
        }
        .to_string()
    }
}

impl fmt::Display for Span {
    /// Writes the values as [`Span::parse`] reads them after the key.
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match &self.values {
            Values::Listed(values) => f.write_str(&values.join(", ")),
            Values::Between(low, high) => write!(f, "{low}..{high}"),
        }
    }
}
