//! What the benchmarks share: their arguments, their puzzles and their statistics.

use std::error::Error;
use std::fs;
use std::path::{Path, PathBuf};

use sudoku_lab::Puzzle;
use sudoku_lab::internal::read;

pub type Result<T> = std::result::Result<T, Box<dyn Error>>;

/// The arguments, without the one that `cargo bench` adds.
pub fn arguments() -> Vec<String> {
    std::env::args().skip(1).filter(|argument| argument != "--bench").collect()
}

/// The puzzles of a file, or of all the files in a folder.
pub fn puzzles(path: &Path) -> Result<Vec<Puzzle>> {
    if !path.is_dir() {
        let text =
            fs::read_to_string(path).map_err(|error| format!("{}: {error}", path.display()))?;
        return read::entries(text.as_bytes()).map(|entry| Ok(entry?.puzzle)).collect();
    }
    Ok(files(path)?.iter().map(|file| puzzles(file)).collect::<Result<Vec<_>>>()?.concat())
}

pub fn files(folder: &Path) -> Result<Vec<PathBuf>> {
    let mut files =
        fs::read_dir(folder)?.map(|file| Ok(file?.path())).collect::<Result<Vec<_>>>()?;
    files.sort();
    Ok(files)
}

pub fn name(path: &Path) -> String {
    path.file_stem().unwrap_or_default().to_string_lossy().into_owned()
}

/// The median and the largest value.
pub fn median_and_max(values: impl Iterator<Item = f64>) -> (f64, f64) {
    let mut values: Vec<f64> = values.collect();
    values.sort_by(f64::total_cmp);
    let count = values.len();
    ((values[(count - 1) / 2] + values[count / 2]) / 2.0, values[count - 1])
}
