//! The keys that belong to one tab or section, such as `experiment.runs`. The link only carries
//! them: the place that they belong to writes and reads them.

use std::fmt::{self, Display};

use super::reading::{read_own_line, read_settings};
use super::writing::{Spelled, escaped};
use crate::board::{Puzzle, Shape};
use crate::format::write;
use crate::search::Settings;
use crate::words::quoted;

/// Keys without the name of their place, their values, and what was wrong with those taken.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Details {
    pairs: Vec<(String, String)>,
    problems: Vec<String>,
}

impl Details {
    /// Whether there is no key.
    pub fn is_empty(&self) -> bool {
        self.pairs.is_empty()
    }

    /// Adds a value. A key may have several.
    pub fn put(&mut self, key: &str, value: &dyn Display) {
        self.pairs.push((key.into(), value.to_string()));
    }

    /// Adds a preset with every setting that applies.
    pub fn put_settings(&mut self, key: &str, settings: &Settings) {
        self.put(key, &Spelled(settings));
    }

    /// Adds a puzzle with its rules, and any text.
    pub fn put_puzzle(&mut self, key: &str, puzzle: &Puzzle, text: &str) {
        let (shape, line) = (puzzle.shape(), write::line(puzzle.givens()));
        self.put(key, &format!("{line};{};{text}", Details::rules(shape)));
    }

    /// A shape as text, such as `3x3` or `2x3-diagonal`.
    pub fn rules(shape: Shape) -> String {
        shape.box_size() + if shape.is_diagonal() { "-diagonal" } else { "" }
    }

    /// Reads what [`Details::rules`] wrote.
    pub fn read_rules(text: &str) -> Result<Shape, String> {
        let boxes = text.strip_suffix("-diagonal");
        let shape = Shape::from_box_size(boxes.unwrap_or(text)).map_err(|error| error.to_string());
        Ok(shape?.with_diagonal(boxes.is_some()))
    }

    fn remove(&mut self, key: &str) -> Vec<String> {
        self.pairs.extract_if(.., |(own, _)| own == key).map(|(_, value)| value).collect()
    }

    /// Takes those values of a key that can be read.
    pub fn take_all<T>(&mut self, key: &str, read: &dyn Fn(&str) -> Result<T, String>) -> Vec<T> {
        let values = self.remove(key);
        values.iter().flat_map(|value| read(value).map_err(|why| self.refuse(key, &why))).collect()
    }

    /// Takes a key's value into `target`, which stays as it is if that is missing or refused.
    pub fn take<T>(&mut self, key: &str, target: &mut T, read: &dyn Fn(&str) -> Result<T, String>) {
        if let Some(value) = self.take_all(key, read).pop() {
            *target = value;
        }
    }

    /// Takes what [`Details::put_settings`] added.
    pub fn take_settings(&mut self, key: &str) -> Vec<Settings> {
        let values = self.remove(key);
        values.iter().filter_map(|value| read_settings(value, &mut self.problems)).collect()
    }

    /// Takes what [`Details::put_puzzle`] added.
    pub fn take_puzzles(&mut self, key: &str) -> Vec<(Puzzle, String)> {
        self.take_all(key, &|value| {
            let mut fields = value.splitn(3, ';');
            let grid = fields.next().and_then(read_own_line).ok_or("its cells are damaged")?;
            let shape = fields.next().map_or(Ok(grid.shape()), Details::read_rules)?;
            let puzzle = Puzzle::new(grid).with_shape(shape).map_err(|error| error.to_string())?;
            Ok((puzzle, fields.next().unwrap_or_default().into()))
        })
    }

    /// Notes why a key's value cannot be used.
    pub fn refuse(&mut self, key: &str, why: &str) {
        self.problems.push(format!("its {} cannot be used ({why})", quoted(key)));
    }

    /// A clause for each value that was refused, and for each key that was not taken.
    pub fn into_problems(mut self) -> Vec<String> {
        let unknown = |(key, _): &(String, _)| format!("this page knows no key {}", quoted(key));
        self.problems.extend(self.pairs.iter().map(unknown));
        super::reading::shortened(self.problems)
    }

    pub(super) fn write(&self, place: &str, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.pairs
            .iter()
            .try_for_each(|(key, value)| write!(f, "&{place}.{key}={}", escaped(value)))
    }
}
