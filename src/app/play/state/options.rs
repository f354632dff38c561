//! How much help the player wants.

use std::ops::Index;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Switch {
    Mistakes,
    Clashes,
    Highlights,
    TidyNotes,
    Timer,
}

impl Switch {
    pub const ALL: [Switch; 5] =
        [Switch::Mistakes, Switch::Clashes, Switch::Highlights, Switch::TidyNotes, Switch::Timer];

    /// Its name in storage.
    pub fn key(self) -> &'static str {
        ["mistakes", "clashes", "highlights", "tidy", "timer"][self as usize]
    }

    pub fn label(self) -> &'static str {
        [
            "Mark mistakes at once",
            "Mark repeated values",
            "Highlight peers and equal values",
            "Clean up notes after each entry",
            "Show the timer",
        ][self as usize]
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Options([bool; Switch::ALL.len()]);

impl Default for Options {
    fn default() -> Options {
        Options(Switch::ALL.map(|switch| switch != Switch::Mistakes))
    }
}

impl Options {
    pub fn toggle(&mut self, switch: Switch) {
        self.0[switch as usize] ^= true;
    }
}

impl Index<Switch> for Options {
    type Output = bool;
    fn index(&self, switch: Switch) -> &bool {
        &self.0[switch as usize]
    }
}
