//! The alphabets in which values are written.

/// How the values of a puzzle are written.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Symbols {
    /// 1, 2, 3 and on, with two digits from 10.
    #[default]
    Numbers,
    /// 1 to 9, then A for 10.
    DigitsThenLetters,
    /// 0 for the value 1, so that a 16x16 runs from 0 to F.
    Hex,
    /// A for the value 1.
    Letters,
}

const CHARACTERS: &str = "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ";

impl Symbols {
    /// Every alphabet, in the order of a menu.
    pub const ALL: [Symbols; 4] =
        [Symbols::Numbers, Symbols::DigitsThenLetters, Symbols::Hex, Symbols::Letters];

    /// The symbols of one character, from the value 1 up.
    fn characters(self) -> &'static str {
        match self {
            Symbols::Numbers => &CHARACTERS[1..10],
            Symbols::DigitsThenLetters => &CHARACTERS[1..],
            Symbols::Hex => CHARACTERS,
            Symbols::Letters => &CHARACTERS[10..],
        }
    }

    /// Whether this is a way to write a board of this side. Up to 9x9, the only digits are
    /// `Numbers`.
    pub fn fits(self, side: usize) -> bool {
        match self {
            Symbols::Numbers => true,
            Symbols::Letters => side <= self.characters().len(),
            _ => (10..=self.characters().len()).contains(&side),
        }
    }

    /// How a value is written: nothing for a blank, and a number once the alphabet runs out.
    pub fn symbol(self, value: u8) -> String {
        let Some(place) = usize::from(value).checked_sub(1) else {
            return String::new();
        };
        self.characters().get(place..=place).map_or_else(|| value.to_string(), String::from)
    }

    /// The value that a character stands for, in either case. It may be too large for a board.
    pub fn value(self, symbol: char) -> Option<u8> {
        let digit = symbol.to_digit(36)? as u8;
        match self {
            Symbols::Numbers => (1..=9).contains(&digit).then_some(digit),
            Symbols::DigitsThenLetters => (digit > 0).then_some(digit),
            Symbols::Hex => Some(digit + 1),
            Symbols::Letters => (digit > 9).then(|| digit - 9),
        }
    }

    /// The name in a link, a file or a command.
    pub fn name(self) -> &'static str {
        match self {
            Symbols::Numbers => "numbers",
            Symbols::DigitsThenLetters => "mixed",
            Symbols::Hex => "hex",
            Symbols::Letters => "letters",
        }
    }

    /// The alphabet with this `name`.
    pub fn from_name(name: &str) -> Option<Symbols> {
        Symbols::ALL.into_iter().find(|symbols| symbols.name().eq_ignore_ascii_case(name))
    }

    /// The first and last symbol on a board of this side, such as `0-F`.
    pub fn example(self, side: usize) -> String {
        format!("{}-{}", self.symbol(1), self.symbol(side as u8))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn each_alphabet_spans_a_16x16() {
        assert_eq!(Symbols::ALL.map(|symbols| symbols.example(16)), ["1-16", "1-G", "0-F", "A-P"]);
        assert_eq!(
            Symbols::ALL.map(|symbols| symbols.value('a')),
            [None, Some(10), Some(11), Some(1)]
        );
        assert_eq!(Symbols::ALL.map(|symbols| symbols.value('0')), [None, None, Some(1), None]);
    }

    #[test]
    fn an_alphabet_fits_until_it_runs_out() {
        let fitting = |side| Symbols::ALL.map(|symbols| symbols.fits(side));
        assert_eq!(fitting(9), [true, false, false, true]);
        assert_eq!(fitting(27), [true, true, true, false]);
        assert_eq!(fitting(36), [true, false, true, false]);
    }
}
