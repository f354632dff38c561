//! Where puzzles come from: a file, standard input or the argument itself.

use std::io::{self, IsTerminal, Read};
use std::path::PathBuf;

use sudoku_lab::internal::read;
use sudoku_lab::{Puzzle, Shape};

use crate::Failure;

/// The boxes and rules of the puzzles that a command reads or makes.
#[derive(clap::Args)]
pub struct Rules {
    /// Both main diagonals must hold every value too (Sudoku X)
    #[arg(long)]
    diagonal: bool,
    /// Rows and columns of a box, such as 3x2 [default: as square as fits, wider than tall]
    #[arg(long = "box", value_name = "HxW", value_parser = Shape::from_box_size)]
    boxes: Option<Shape>,
}

impl Rules {
    fn apply(&self, puzzle: &Puzzle) -> Result<Puzzle, String> {
        let shape = self.boxes.unwrap_or(puzzle.shape()).with_diagonal(self.diagonal);
        puzzle.with_shape(shape).map_err(|error| error.to_string())
    }
}

#[derive(clap::Args)]
pub struct Input {
    /// A puzzle file, a puzzle itself, or - for standard input [default: -]
    file: Option<PathBuf>,
    #[command(flatten)]
    rules: Rules,
}

impl Input {
    /// The puzzles in order. One that cannot be read gives its reason, and the rest still follow.
    pub fn puzzles(&self) -> Result<impl Iterator<Item = Result<Puzzle, String>>, Failure> {
        let entries = read::puzzles(&self.text()?).into_iter();
        Ok(entries.map(|entry| self.rules.apply(&entry.map_err(|error| error.to_string())?)))
    }

    fn text(&self) -> Result<String, Failure> {
        let Some(path) = self.file.as_ref().filter(|path| path.as_os_str() != "-") else {
            if io::stdin().is_terminal() {
                eprintln!("Type or paste a puzzle, then press Ctrl-D.");
            }
            let mut text = String::new();
            io::stdin().read_to_string(&mut text).map_err(Failure::usage)?;
            return Ok(text);
        };
        std::fs::read_to_string(path).or_else(|error| {
            let text = path.to_string_lossy();
            let cells = text.chars().filter(|c| c.is_ascii_digit() || ".?".contains(*c)).count();
            if !path.exists() && (text.parse::<Puzzle>().is_ok() || 2 * cells > text.len()) {
                return Ok(text.into_owned());
            }
            Err(Failure::Usage(format!("cannot read {}: {error}", path.display())))
        })
    }
}
