//! The puzzles of an experiment, from files and folders.

use std::path::{Path, PathBuf};

use sudoku_lab::internal::experiment::Subject;

use crate::input::{Input, Rules};
use crate::{Exit, Failure};

/// Every puzzle in these files, or in the files of these folders. No path means standard input.
/// One that cannot be read is reported and makes the ending bad, but the rest are still used.
pub fn read(paths: &[PathBuf], rules: &Rules) -> Result<(Vec<Subject>, Exit), Failure> {
    let mut files = Vec::from_iter(paths.is_empty().then(|| PathBuf::from("-")));
    for path in paths {
        files.extend(if path.is_dir() { files_in(path)? } else { vec![path.clone()] });
    }
    let (mut subjects, mut exit) = (Vec::new(), Exit::Done);
    for file in &files {
        let name = file.file_name().filter(|_| file.is_file()).map(|name| name.to_string_lossy());
        let input = Input::new(Some(file.clone()), rules);
        for (number, entry) in (1..).zip(input.entries()?) {
            match entry {
                Ok(entry) => {
                    let title =
                        entry.title.or_else(|| name.is_none().then(|| format!("Puzzle {number}")));
                    let name = name.as_deref().unwrap_or_default();
                    subjects.push(Subject::from_file(name, number, title, entry.puzzle));
                }
                Err(cause) => {
                    let place = if files.len() > 1 {
                        format!("{}: ", file.display())
                    } else {
                        String::new()
                    };
                    eprintln!("error: {place}{cause}");
                    exit = Exit::BadInput;
                }
            }
        }
    }
    if subjects.is_empty() {
        return Err(Failure::usage("there is no puzzle to run on"));
    }
    Ok((subjects, exit))
}

/// In order of name, so that a seed gives the same trials on every machine.
fn files_in(folder: &Path) -> Result<Vec<PathBuf>, Failure> {
    let paths =
        folder.read_dir().and_then(|entries| entries.map(|entry| Ok(entry?.path())).collect());
    let mut paths: Vec<PathBuf> = paths
        .map_err(|error| Failure::Usage(format!("cannot read {}: {error}", folder.display())))?;
    let is_hidden = |path: &Path| {
        path.file_name().is_some_and(|name| name.as_encoded_bytes().starts_with(b"."))
    };
    paths.retain(|path| path.is_file() && !is_hidden(path));
    paths.sort();
    Ok(paths)
}
