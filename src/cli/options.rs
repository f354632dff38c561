//! What several commands share: a timeout, a seed, `--set` and a line of JSON.

use std::time::{Duration, Instant};

use sudoku_lab::Settings;

use crate::Failure;

#[derive(clap::Args)]
pub struct Timeout {
    /// Give up on a puzzle after this long
    #[arg(long, value_name = "SECONDS", value_parser = parse_seconds)]
    timeout: Option<Duration>,
}

impl Timeout {
    /// Whether work that began at this moment may go on.
    pub fn allows(&self, started: Instant) -> bool {
        self.timeout.is_none_or(|timeout| started.elapsed() < timeout)
    }
}

pub fn parse_seconds(text: &str) -> Result<Duration, &'static str> {
    let seconds = text.parse().ok().and_then(|seconds| Duration::try_from_secs_f64(seconds).ok());
    seconds.filter(|seconds| !seconds.is_zero()).ok_or("give a number of seconds above 0")
}

/// The seed given, or a fresh one of 32 bits, which every reader of JSON keeps whole.
pub fn seed_or_fresh(seed: Option<u64>) -> Result<u64, Failure> {
    let seed = seed.map_or_else(|| getrandom::u32().map(u64::from), Ok);
    seed.map_err(|error| Failure::Usage(format!("cannot pick a seed ({error}); give --seed")))
}

/// Applies each `--set` to those of the algorithms that have its key, and returns the keys.
pub fn apply_changes<'a>(
    all: &mut [Settings],
    changes: &'a [String],
) -> Result<Vec<&'a str>, Failure> {
    let mut keys = Vec::new();
    for change in changes {
        let (key, value) = change.split_once('=').ok_or_else(|| {
            Failure::Usage(format!("--set takes KEY=VALUE, and \"{change}\" has no ="))
        })?;
        // If none has it, the first refuses it and names those it has.
        let is_known = all.iter().any(|settings| settings.get(key).is_some());
        for settings in all.iter_mut() {
            if is_known && settings.get(key).is_none() {
                eprintln!(
                    "warning: {} has no setting {key}, and runs without",
                    settings.origin().name
                );
            } else {
                settings.set(key, value).map_err(Failure::usage)?;
            }
        }
        keys.push(key);
    }
    Ok(keys)
}

/// Warns of each key that none of the algorithms would heed.
pub fn warn_if_idle(all: &[Settings], keys: &[&str]) {
    for key in keys {
        if all.iter().flat_map(Settings::applicable).all(|(param, _)| param.key != *key) {
            eprintln!("warning: {key} has no effect with the other settings as they are");
        }
    }
}

pub fn json_line(value: &impl serde::Serialize) -> Result<String, String> {
    serde_json::to_string(value).map_err(|error| error.to_string())
}
