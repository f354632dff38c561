//! `convert`: writes each puzzle in another format.

use std::io::{self, BufWriter, Write};

use clap::builder::{PossibleValuesParser, TypedValueParser};
use sudoku_lab::internal::read::{Entry, Symbols};
use sudoku_lab::internal::write::{self, Format};

use crate::input::Input;
use crate::{Exit, Failure};

#[derive(clap::Args)]
pub struct Args {
    #[command(flatten)]
    input: Input,
    /// The format to write [default: line, or json with --json]
    #[arg(long, value_name = "FORMAT", ignore_case = true)]
    #[arg(value_parser = one_of(Format::ALL.map(Format::name), Format::from_name))]
    to: Option<Format>,
    /// The symbols to write: for a 16x16, 1-16, 1-G, 0-F or A-P [default: the file's own]
    #[arg(long, value_name = "NAME", ignore_case = true)]
    #[arg(value_parser = one_of(Symbols::ALL.map(Symbols::name), Symbols::from_name))]
    symbols: Option<Symbols>,
}

fn one_of<T: Clone + Send + Sync + 'static, const N: usize>(
    names: [&'static str; N],
    from_name: fn(&str) -> Option<T>,
) -> impl TypedValueParser<Value = T> {
    PossibleValuesParser::new(names).try_map(move |name| from_name(&name).ok_or("unknown name"))
}

pub fn run(args: &Args, json: bool) -> Result<Exit, Failure> {
    let format = args.to.unwrap_or(if json { Format::Json } else { Format::Line });
    if json && format != Format::Json {
        return Err(Failure::Usage(format!("give --json or --to {}, not both", format.name())));
    }
    let mut out = BufWriter::new(io::stdout().lock());
    let (mut exit, mut is_first) = (Exit::Done, true);
    for entry in args.input.entries()? {
        match entry.and_then(|entry| args.text(&entry, format)) {
            Ok(_) if format == Format::Svg && !is_first => {
                out.flush()?;
                return Err(Failure::usage(
                    "a picture holds one puzzle, so only the first is drawn",
                ));
            }
            Ok(text) => {
                let is_grid = matches!(format, Format::Grid | Format::Csv | Format::Sdk);
                write!(out, "{}{text}", if is_grid && !is_first { "\n" } else { "" })?;
                is_first = false;
            }
            Err(cause) => {
                out.flush()?;
                eprintln!("error: {cause}");
                exit = Exit::BadInput;
            }
        }
    }
    out.flush()?;
    Ok(exit)
}

impl Args {
    fn text(&self, entry: &Entry, format: Format) -> Result<String, String> {
        let (symbols, shape) = (self.symbols.unwrap_or(entry.symbols), entry.puzzle.shape());
        if !symbols.fits(shape.side()) {
            let (line, name) = (entry.line, symbols.name());
            return Err(format!("line {line}: --symbols {name} does not fit a {shape} puzzle"));
        }
        // JSON is for programs, and has the keys that the other commands print.
        let title = entry.title.as_deref().filter(|_| format != Format::Json);
        Ok(write::text(format, entry.puzzle.givens(), symbols, title))
    }
}
