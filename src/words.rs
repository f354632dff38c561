//! Numbers and lists as they read in a sentence.

/// Writes a value in the symbols that the user sees.
pub type Symbol<'a> = &'a dyn Fn(u8) -> String;

/// Writes a value as its number.
pub const NUMBERS: Symbol = &|value| value.to_string();

/// `a, b and c`, with the given word before the last item.
pub fn list<T: ToString>(items: impl IntoIterator<Item = T>, conjunction: &str) -> String {
    let items: Vec<String> = items.into_iter().map(|item| item.to_string()).collect();
    match items.split_last() {
        Some((last, rest)) if !rest.is_empty() => {
            format!("{} {conjunction} {last}", rest.join(", "))
        }
        _ => items.concat(),
    }
}

/// A whole number with commas between its thousands.
pub fn grouped(number: u64) -> String {
    match number {
        0..1000 => number.to_string(),
        _ => format!("{},{:03}", grouped(number / 1000), number % 1000),
    }
}

/// `1 step` or `1,200 steps`, for a noun whose plural adds an s.
pub fn counted(number: u64, noun: &str) -> String {
    format!("{} {noun}{}", grouped(number), if number == 1 { "" } else { "s" })
}

/// A positive number to two significant figures, or to the unit if that is more.
pub fn two_figures(number: f64) -> String {
    let decimals = (1.0 - libm::floor(libm::log10(number))).clamp(0.0, 9.0) as usize;
    if number > 0.0 { format!("{number:.decimals$}") } else { "0".into() }
}

/// Text from a user, quoted and cut to a length that suits a message.
pub(crate) fn quoted(text: &str) -> String {
    let mut shown: String =
        text.chars().take(40).map(|c| if c.is_control() { ' ' } else { c }).collect();
    if text.chars().nth(40).is_some() {
        shown.push('…');
    }
    format!("\"{shown}\"")
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn reads_well_at_every_length() {
        assert_eq!([1, 2, 3].map(|n| list(1..=n, "or")), ["1", "1 or 2", "1, 2 or 3"]);
        assert_eq!(grouped(12_000_045), "12,000,045");
        assert_eq!([1, 1000].map(|n| counted(n, "step")), ["1 step", "1,000 steps"]);
        assert_eq!(
            [0.0, 0.00314, 0.5, 12.6, 250.0].map(two_figures),
            ["0", "0.0031", "0.50", "13", "250"]
        );
        assert_eq!(quoted(&"é".repeat(99)).chars().count(), 43);
    }
}
