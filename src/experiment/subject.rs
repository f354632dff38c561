//! The puzzles of an experiment, and the levels that they are grouped in.

use crate::board::{Grid, Puzzle, Shape};
use crate::generate::{Request, generate};
use crate::random::Random;
use crate::words::counted;

/// Puzzles with no level of their own fall into at most this many bands of blanks on each size.
const BANDS: usize = 6;

/// A puzzle to run on.
#[derive(Clone, Debug, PartialEq)]
pub struct Subject {
    /// Plain text, perhaps from a file.
    pub title: String,
    /// Its level of difficulty, or nothing.
    pub level: String,
    /// The puzzle, which is an empty board while there is a recipe.
    pub puzzle: Puzzle,
    /// How to make the puzzle, until that is done.
    pub recipe: Option<Recipe>,
    /// A limit on its runs, below the plan's.
    pub most_runs: Option<u32>,
}

/// A puzzle that is yet to be generated.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Recipe {
    /// The board and its rules.
    pub shape: Shape,
    /// Exactly this many blanks, or else as many as can be had.
    pub blanks: Option<usize>,
    /// The generator's seed.
    pub seed: u32,
}

impl Recipe {
    fn request(self) -> Request {
        Request { blanks: self.blanks, ..Request::new(self.shape) }
    }

    /// Generates the puzzle, which can take seconds on a large board.
    pub fn make(self) -> Result<Puzzle, String> {
        generate(&self.request(), self.seed.into(), &|_| {})
    }
}

impl Subject {
    /// A puzzle that is at hand.
    pub fn new(title: String, puzzle: Puzzle) -> Subject {
        Subject { title, level: String::new(), puzzle, recipe: None, most_runs: None }
    }

    /// The puzzle of this number in a file, under its own title if it has one.
    pub fn from_file(file: &str, number: usize, title: Option<String>, puzzle: Puzzle) -> Subject {
        let name = file.rsplit_once('.').map_or(file, |(stem, _)| stem);
        let untitled = || if number == 1 { name.to_owned() } else { format!("{name} {number}") };
        Subject::new(title.unwrap_or_else(untitled), puzzle)
    }

    /// Puzzles of one level that are yet to be made. The same seed gives the same ones.
    pub fn to_make(
        shape: Shape,
        blanks: Option<usize>,
        count: usize,
        seed: u64,
    ) -> Result<Vec<Subject>, String> {
        Recipe { shape, blanks, seed: 0 }.request().check()?;
        let level = match blanks {
            Some(blanks) => format!("{shape}, {}", counted(blanks as u64, "blank")),
            None => format!("{shape}, sparse"),
        };
        // Levels that shared seeds would be the same solutions with more cells emptied.
        let kind = (shape.side() << 16 | blanks.unwrap_or(0)) as u64;
        let mut random = Random::new(Random::new(seed).bits() ^ kind);
        let subject = |number| Subject {
            level: level.clone(),
            recipe: Some(Recipe { shape, blanks, seed: random.bits() as u32 }),
            ..Subject::new(format!("{level} #{number}"), Puzzle::new(Grid::empty(shape)))
        };
        Ok((1..=count).map(subject).collect())
    }

    /// The number of blanks.
    pub fn blanks(&self) -> usize {
        self.puzzle.givens().blanks().count()
    }
}

/// A name, and the places of the subjects that go under it.
pub(super) type Group = (String, Vec<usize>);

/// The subjects by level, in order of appearance, and then the others by size and band of blanks.
pub(super) fn by_level(subjects: &[Subject]) -> Vec<Group> {
    let mut groups: Vec<Group> = Vec::new();
    let mut unnamed = vec![Vec::new(); 65];
    for (place, subject) in subjects.iter().enumerate() {
        if subject.level.is_empty() {
            unnamed[subject.puzzle.shape().side()].push((place, subject.blanks()));
        } else if let Some((_, places)) = groups.iter_mut().find(|(name, _)| *name == subject.level)
        {
            places.push(place);
        } else {
            groups.push((subject.level.clone(), vec![place]));
        }
    }
    for (side, members) in unnamed.iter().enumerate() {
        let Some((fewest, most)) = extent(members) else { continue };
        let width = (most - fewest) / BANDS + 1;
        for band in 0..BANDS {
            let mut members = members.clone();
            members.retain(|(_, blanks)| (blanks - fewest) / width == band);
            let blanks = match extent(&members) {
                None => continue,
                Some((fewest, most)) if fewest == most => counted(most as u64, "blank"),
                Some((fewest, most)) => format!("{fewest}–{most} blanks"),
            };
            let places = members.iter().map(|&(place, _)| place).collect();
            groups.push((format!("{side}x{side}, {blanks}"), places));
        }
    }
    groups
}

/// The fewest and the most blanks.
fn extent(members: &[(usize, usize)]) -> Option<(usize, usize)> {
    let blanks = members.iter().map(|&(_, blanks)| blanks);
    blanks.clone().min().zip(blanks.max())
}
