//! `algorithms`: prints the catalogue from its declarations.

use std::io::{self, Write};

use serde_json::{Value, json};
use sudoku_lab::Settings;
use sudoku_lab::internal::{Applies, Kind, PRESETS, Param, list};

use crate::{Exit, Failure};

#[derive(clap::Args)]
pub struct Args {
    /// Show this preset's settings and counters
    #[arg(value_parser = Settings::preset)]
    preset: Option<Settings>,
}

pub fn run(args: &Args, json: bool) -> Result<Exit, Failure> {
    let out = &mut io::stdout().lock();
    match (&args.preset, json) {
        (Some(settings), true) => writeln!(out, "{}", to_json(settings))?,
        (Some(settings), false) => print_details(out, settings)?,
        (None, true) => {
            for name in Settings::preset_names() {
                writeln!(out, "{}", to_json(&Settings::preset(name).map_err(Failure::usage)?))?;
            }
        }
        (None, false) => print_list(out)?,
    }
    Ok(Exit::Done)
}

fn print_list(out: &mut impl Write) -> io::Result<()> {
    for family in PRESETS.chunk_by(|a, b| a.algorithm.family == b.algorithm.family) {
        writeln!(out, "{}", family[0].algorithm.family.label())?;
        for preset in family {
            writeln!(out, "  {:<18} {}", preset.name, preset.summary)?;
        }
        writeln!(out)?;
    }
    writeln!(out, "`sudoku-lab algorithms PRESET` shows a preset's settings and counters.")
}

fn print_details(out: &mut impl Write, settings: &Settings) -> io::Result<()> {
    let preset = settings.origin();
    writeln!(out, "{}: {}\n{}", preset.name, preset.title, preset.summary)?;
    writeln!(out, "A step is {}.\n\nSettings (--set KEY=VALUE)", preset.algorithm.step)?;
    for param in preset.algorithm.params {
        writeln!(out, "  {}={}", param.key, settings.get(param.key).unwrap_or_default())?;
        writeln!(out, "      {}\n      Takes {}.", param.help, param.allowed())?;
        match param.applies {
            Applies::Always => {}
            Applies::When(key, values) => {
                writeln!(out, "      Applies when {key} is {}.", list(values, "or"))?
            }
            Applies::Unless(key, values) => {
                writeln!(out, "      Applies unless {key} is {}.", list(values, "or"))?
            }
        }
    }
    writeln!(out, "\nCounters")?;
    let mut counters = preset.algorithm.counters.iter();
    counters.try_for_each(|counter| writeln!(out, "  {:<12} {}", counter.key, counter.help))
}

fn to_json(settings: &Settings) -> Value {
    let preset = settings.origin();
    let setting = |param: &&Param| {
        let mut entry =
            json!({ "key": param.key, "value": settings.get(param.key), "help": param.help });
        let (kind, range) = match param.kind {
            Kind::Choice(names) => ("choice", json!(names)),
            Kind::Whole(min, max) => ("whole", json!([min, max])),
            Kind::Limit(min, max) => ("limit", json!([min, max])),
            Kind::Real(min, max) => ("real", json!([min, max])),
        };
        entry["type"] = kind.into();
        entry[if kind == "choice" { "choices" } else { "range" }] = range;
        entry
    };
    json!({
        "name": preset.name,
        "family": preset.algorithm.family.label(),
        "summary": preset.summary,
        "settings": preset.algorithm.params.iter().map(setting).collect::<Value>(),
        "counters": preset.algorithm.counters.iter().map(|counter| counter.key).collect::<Value>(),
    })
}
