//! What a file says about a puzzle that its cells cannot, as in `box=3x2 diagonal=1 symbols=hex`.

use super::symbols::Symbols;
use crate::board::Shape;
use crate::words::quoted;

/// The keys are those of a link.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Declared {
    pub boxes: Option<Shape>,
    pub diagonal: bool,
    pub symbols: Option<Symbols>,
    /// Why a value was refused. The puzzle is refused with it, since its rules are unknown.
    pub fault: Option<String>,
}

impl Declared {
    /// Takes in one key, and says whether it is a key at all.
    pub fn set(&mut self, key: &str, value: &str) -> bool {
        let value = value.to_ascii_lowercase();
        match (key.to_ascii_lowercase().as_str(), value.as_str()) {
            ("box" | "boxes", size) if size.contains(['x', '×']) => {
                match Shape::from_box_size(size) {
                    Ok(boxes) => self.boxes = Some(boxes),
                    Err(error) => self.fault = Some(error.to_string()),
                }
            }
            ("diagonal", "1" | "true" | "yes") => self.diagonal = true,
            ("diagonal", "0" | "false" | "no") => self.diagonal = false,
            ("diagonal", other) => {
                self.fault = Some(format!("diagonal must be 0 or 1, not {}", quoted(other)));
            }
            ("symbols", name) => {
                self.symbols = Symbols::from_name(name);
                // Other programs list their symbols under this key; those are left to detection.
                return self.symbols.is_some();
            }
            _ => return false,
        }
        true
    }

    /// Takes in a line made of nothing but keys and values, and says whether it is one.
    pub fn read(&mut self, line: &str) -> bool {
        let is_gap = |c: char| c.is_whitespace() || "=:,".contains(c);
        let words: Vec<_> = line.split(is_gap).filter(|word| !word.is_empty()).take(7).collect();
        let mut new = self.clone();
        let is_declaration = line.contains(['=', ':'])
            && !words.is_empty()
            && words.chunks(2).all(|pair| matches!(pair, [key, value] if new.set(key, value)));
        if is_declaration {
            *self = new;
        }
        is_declaration
    }

    /// Fills what this leaves unsaid from a declaration of wider scope.
    pub fn or(self, outer: Declared) -> Declared {
        Declared {
            boxes: self.boxes.or(outer.boxes),
            diagonal: self.diagonal || outer.diagonal,
            symbols: self.symbols.or(outer.symbols),
            fault: self.fault.or(outer.fault),
        }
    }

    /// The keys and values that `set` reads.
    pub fn pairs(&self) -> impl Iterator<Item = (&'static str, String)> {
        let boxes = self.boxes.map(|boxes| ("box", boxes.box_size()));
        let diagonal = self.diagonal.then(|| ("diagonal", "1".into()));
        let symbols = self.symbols.map(|symbols| ("symbols", symbols.name().into()));
        [boxes, diagonal, symbols].into_iter().flatten()
    }
}
