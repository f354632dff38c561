//! Where puzzles come from: a file, standard input or the argument itself.

use std::fs::File;
use std::io::{self, BufReader, Cursor, IsTerminal, Read};
use std::path::{Path, PathBuf};
use std::sync::Arc;
use std::sync::atomic::{AtomicU64, Ordering};

use sudoku_lab::internal::read::{self, Entry};
use sudoku_lab::{Puzzle, Shape};

use crate::Failure;

/// The boxes and rules of the puzzles that a command reads or makes.
#[derive(Clone, clap::Args)]
pub struct Rules {
    /// Both main diagonals must hold every value too (Sudoku X)
    #[arg(long)]
    diagonal: bool,
    /// Rows and columns of a box, such as 3x2 [default: as the file shows, or as square as fits]
    #[arg(long = "box", value_name = "HxW", value_parser = Shape::from_box_size)]
    pub boxes: Option<Shape>,
}

impl Rules {
    /// Whether either flag was given.
    pub fn is_given(&self) -> bool {
        self.diagonal || self.boxes.is_some()
    }

    /// The shape that was found, with whatever the flags override.
    pub fn shape_for(&self, found: Shape) -> Result<Shape, String> {
        let boxes = self.boxes.unwrap_or(found);
        if boxes.side() != found.side() {
            let fitting: Vec<_> = Shape::all_with_side(found.side()).map(Shape::box_size).collect();
            let (size, fitting) = (boxes.box_size(), fitting.join(", "));
            return Err(format!("{size} boxes do not fit a {found} puzzle; it takes {fitting}"));
        }
        Ok(boxes.with_diagonal(self.diagonal || found.is_diagonal()))
    }

    /// Puts an entry under these rules, and passes its warnings on to standard error.
    fn apply(&self, mut entry: Entry) -> Result<Entry, String> {
        let (line, found) = (entry.line, entry.puzzle.shape());
        let shape = self.shape_for(found).map_err(|cause| format!("line {line}: {cause}"))?;
        if shape != found {
            entry.puzzle = entry.puzzle.with_shape(shape).map_err(|error| error.to_string())?;
        }
        for warning in &entry.warnings {
            eprintln!("warning: line {line}: {warning}");
        }
        if let Some(better) = entry.suggested_shape.filter(|_| self.boxes.is_none()) {
            let (found, better) = (found.box_size(), better.box_size());
            eprintln!(
                "warning: line {line}: the givens clash in {found} boxes but not in {better}; try --box {better}"
            );
        }
        Ok(entry)
    }
}

#[derive(clap::Args)]
pub struct Input {
    /// A puzzle file, a puzzle itself, or - for standard input [default: -]
    pub file: Option<PathBuf>,
    #[command(flatten)]
    pub rules: Rules,
    #[arg(skip)]
    bytes_read: Arc<AtomicU64>,
}

impl Input {
    pub fn new(file: Option<PathBuf>, rules: &Rules) -> Input {
        Input { file, rules: rules.clone(), bytes_read: Arc::default() }
    }

    /// The puzzles in order, read as they are asked for. One that cannot be read gives its reason,
    /// and the rest still follow.
    pub fn puzzles(&self) -> Result<impl Iterator<Item = Result<Puzzle, String>> + Send, Failure> {
        Ok(self.entries()?.map(|entry| entry.map(|entry| entry.puzzle)))
    }

    /// The same, with their titles and symbols.
    pub fn entries(&self) -> Result<impl Iterator<Item = Result<Entry, String>> + Send, Failure> {
        let counted = Counted { inner: self.open()?, count: Arc::clone(&self.bytes_read) };
        let entries = read::entries(BufReader::with_capacity(32 << 10, counted));
        Ok(entries.map(|entry| self.rules.apply(entry.map_err(|error| error.to_string())?)))
    }

    /// The share of a regular file read so far, which is a little ahead of the puzzles given out.
    pub fn share_read(&self) -> Option<f64> {
        let metadata = self.path()?.metadata().ok().filter(|metadata| metadata.is_file())?;
        Some(self.bytes_read.load(Ordering::Relaxed) as f64 / metadata.len() as f64)
    }

    fn path(&self) -> Option<&Path> {
        self.file.as_deref().filter(|path| path.as_os_str() != "-")
    }

    fn open(&self) -> Result<Box<dyn Read + Send>, Failure> {
        let Some(path) = self.path() else {
            if io::stdin().is_terminal() {
                eprintln!("Type or paste a puzzle, then press Ctrl-D.");
            }
            return Ok(Box::new(io::stdin()));
        };
        let text = path.to_string_lossy();
        match File::open(path) {
            Ok(_) if path.is_dir() => {
                Err(Failure::Usage(format!("cannot read {text}: it is a folder")))
            }
            Ok(file) => Ok(Box::new(file)),
            Err(_) if !path.exists() && is_typed_puzzle(&text) => {
                Ok(Box::new(Cursor::new(text.into_owned())))
            }
            Err(error) => Err(Failure::Usage(format!("cannot read {text}: {error}"))),
        }
    }
}

/// Whether an argument that names no file was meant as a puzzle, even a mistyped one.
pub fn is_typed_puzzle(text: &str) -> bool {
    let cells = text.chars().filter(|c| c.is_ascii_digit() || ".?_*-".contains(*c)).count();
    let is_mostly_cells = 4 * cells > 3 * text.chars().filter(|c| !" ,|\n".contains(*c)).count();
    let has_extension = text
        .rsplit_once('.')
        .is_some_and(|(_, end)| end.len() > 1 && end.chars().all(char::is_alphabetic));
    is_mostly_cells && !has_extension || read::entries(text.as_bytes()).any(|entry| entry.is_ok())
}

/// Counts the bytes that pass through, where another thread can see the count.
struct Counted<R> {
    inner: R,
    count: Arc<AtomicU64>,
}

impl<R: Read> Read for Counted<R> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let count = self.inner.read(buffer)?;
        self.count.fetch_add(count as u64, Ordering::Relaxed);
        Ok(count)
    }
}
