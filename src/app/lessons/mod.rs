//! The lessons, which are the text files of www/lessons/. docs/classroom.md describes their form.

#[cfg(test)]
mod tests;

use sudoku_lab::internal::Link;

use crate::state::first_visit;

pub struct Lesson {
    /// Its name in a link.
    pub name: &'static str,
    text: &'static str,
}

macro_rules! lessons {
    ($($name:literal),* $(,)?) => {
        &[$(Lesson { name: $name, text: include_str!(concat!("../../../www/lessons/", $name, ".txt")) }),*]
    };
}

pub static LESSONS: &[Lesson] = lessons![
    "thrashing",
    "forward-checking",
    "arc-consistency",
    "ordering",
    "local-minima",
    "box-swaps",
    "temperature",
    "convergence",
    "two-conflicts",
];

/// A stretch of a paragraph.
#[derive(Debug, PartialEq)]
pub enum Span {
    Text(&'static str),
    /// `{2 tried=1,234}`: the words that stand for a result of one racer, counted from 1, or
    /// with 0 of the lesson's own run.
    Result {
        racer: usize,
        key: &'static str,
        words: &'static str,
    },
    /// `{step 57: no value left}`: a way to a step, whose explanation has those words.
    Step {
        step: u64,
        says: &'static str,
    },
}

impl Lesson {
    fn field(&self, key: &str) -> Option<&'static str> {
        self.text.lines().find_map(|line| line.strip_prefix(key)?.strip_prefix(": "))
    }

    pub fn question(&self) -> &'static str {
        self.field("question").unwrap_or_default()
    }

    /// Whether the inside of the algorithm is on show from the start.
    pub fn looks_inside(&self) -> bool {
        self.field("inside") == Some("open")
    }

    /// Its run or, on the Compare tab, its race, and whatever of that could not be read.
    pub fn link(&self) -> (Link, Vec<String>) {
        let mut link = first_visit();
        let problems = link.read(self.field("link").unwrap_or_default());
        (link, problems)
    }

    /// The paragraphs that set the scene, and the points to notice.
    pub fn body(&self) -> (Vec<Vec<Span>>, Vec<Vec<Span>>) {
        let paragraphs = self.text.trim_end().split("\n\n").skip(1);
        let points = paragraphs.clone().filter_map(|text| text.strip_prefix("- "));
        (
            paragraphs.filter(|text| !text.starts_with("- ")).map(spans).collect(),
            points.map(spans).collect(),
        )
    }
}

fn spans(paragraph: &'static str) -> Vec<Span> {
    let claim = |text: &'static str| {
        let (subject, rest) = text.split_once(' ')?;
        if subject == "step" {
            let (step, says) = rest.split_once(": ")?;
            return Some(Span::Step { step: step.parse().ok()?, says });
        }
        let (key, words) = rest.split_once('=')?;
        Some(Span::Result { racer: subject.parse().ok()?, key, words })
    };
    let parts = paragraph.split(['{', '}']).enumerate();
    parts
        .map(|(place, part)| claim(part).filter(|_| place % 2 == 1).unwrap_or(Span::Text(part)))
        .collect()
}
