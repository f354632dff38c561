//! What the keys do.

use super::Edit;

/// Further than any board is wide.
const FAR: isize = 64;

/// The edit for a key pressed in the grid with no modifier but Shift. `key` is what it would type,
/// and `code` is where it sits.
pub fn in_grid(key: &str, code: &str, time: f64) -> Option<Edit> {
    // The numpad types digits whatever Num Lock says, and so does the top row on layouts that need
    // Shift for them.
    let place = code.strip_prefix("Numpad").or(code.strip_prefix("Digit"));
    let digit = |text: &str| text.parse().ok().filter(char::is_ascii_digit);
    if let Some(digit) = digit(key).or(place.and_then(digit)) {
        return Some(Edit::Type(digit, time));
    }
    Some(match key {
        "ArrowUp" => Edit::Move(-1, 0),
        "ArrowDown" => Edit::Move(1, 0),
        "ArrowLeft" => Edit::Move(0, -1),
        "ArrowRight" => Edit::Move(0, 1),
        "Home" => Edit::Move(0, -FAR),
        "End" => Edit::Move(0, FAR),
        "PageUp" => Edit::Move(-FAR, 0),
        "PageDown" => Edit::Move(FAR, 0),
        "Delete" | "Backspace" | " " | "." => Edit::Put(0),
        _ => Edit::Type(key.parse().ok().filter(char::is_ascii_alphabetic)?, time),
    })
}

/// The edit for a key pressed with Ctrl or Command anywhere but in a text field.
pub fn with_control(key: &str, shift: bool) -> Option<Edit> {
    match (key, shift) {
        ("z" | "Z", false) => Some(Edit::Undo),
        ("z" | "Z", true) | ("y" | "Y", _) => Some(Edit::Redo),
        _ => None,
    }
}
