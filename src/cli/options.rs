//! What several commands share: a timeout, a seed and a line of JSON.

use std::time::{Duration, Instant};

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

fn parse_seconds(text: &str) -> Result<Duration, &'static str> {
    let seconds = text.parse().ok().and_then(|seconds| Duration::try_from_secs_f64(seconds).ok());
    seconds.filter(|seconds| !seconds.is_zero()).ok_or("give a number of seconds above 0")
}

/// The seed given, or a fresh one of 32 bits, which every reader of JSON keeps whole.
pub fn seed_or_fresh(seed: Option<u64>) -> Result<u64, Failure> {
    let seed = seed.map_or_else(|| getrandom::u32().map(u64::from), Ok);
    seed.map_err(|error| Failure::Usage(format!("cannot pick a seed ({error}); give --seed")))
}

pub fn json_line(value: &impl serde::Serialize) -> Result<String, String> {
    serde_json::to_string(value).map_err(|error| error.to_string())
}
