//! What the comments and text before a puzzle say about it.

use super::limits;
use crate::format::declared::Declared;

#[derive(Clone, Debug, Default)]
pub struct Heading {
    pub title: Option<String>,
    pub declared: Declared,
    /// Whether the file sets this puzzle apart, so that it cannot be a sequel of the one before.
    pub is_separate: bool,
}

impl Heading {
    /// Fills what this leaves unsaid from a heading of wider scope.
    pub fn or(self, outer: Heading) -> Heading {
        Heading {
            title: self.title.or(outer.title),
            declared: self.declared.or(outer.declared),
            is_separate: self.is_separate || outer.is_separate,
        }
    }

    /// Reads a comment that follows cells on their line: a declaration, a title, or both.
    pub fn from_remark(remark: &str) -> Heading {
        let mut heading = Heading::default();
        let (first, second) = remark.split_once(" # ").unwrap_or((remark, ""));
        heading.title = tidy_title(if heading.declared.read(first) { second } else { remark });
        heading
    }
}

/// A title as plain text on one line, of bounded length.
pub fn tidy_title(text: &str) -> Option<String> {
    let is_gap =
        |c: char| c.is_whitespace() || c.is_control() || matches!(c, '\u{fffe}' | '\u{ffff}');
    let words = text.split(is_gap).filter(|word| !word.is_empty());
    let spaced = words.flat_map(|word| [' '].into_iter().chain(word.chars()));
    let title: String = spaced.skip(1).take(limits::TITLE_CHARACTERS).collect();
    Some(title.trim_end().to_string()).filter(|title| !title.is_empty())
}

/// The lines since the last puzzle, boiled down to a heading for the next.
#[derive(Default)]
pub struct Preamble {
    declared: Declared,
    /// The description in the header of an .sdk file.
    description: Option<String>,
    /// The comment on the line before.
    comment: Option<String>,
    /// The text on the line before, if it stands alone.
    caption: Option<String>,
    is_amid_text: bool,
}

impl Preamble {
    /// Takes in a comment, without its `#` or `//`.
    pub fn comment(&mut self, text: &str) {
        // The header of an .sdk file has lines such as `#AAuthor` and `#D Description`.
        let field = text.split_at_checked(1).filter(|(key, value)| {
            "ABCDHLSU".contains(key) && !value.starts_with(char::is_lowercase)
        });
        match field {
            Some(("D", description)) => self.description = tidy_title(description),
            Some((_, value)) => _ = self.declared.read(value),
            None if self.declared.read(text) => {}
            None => self.comment = tidy_title(text),
        }
    }

    /// Takes in a line that is neither cells nor a comment.
    pub fn text(&mut self, text: &str) {
        if self.declared.read(text) {
            return;
        }
        let is_markup =
            text.starts_with(['[', '<', '`']) || text.contains("://") || text.contains('=');
        let is_table_head = text.matches([',', ';', '\t', '|']).count() >= 3;
        let is_caption = !is_markup && !is_table_head && !self.is_amid_text;
        self.caption = tidy_title(text.trim_end_matches(':')).filter(|_| is_caption);
        (self.comment, self.is_amid_text) = (None, true);
    }

    pub fn blank_line(&mut self) {
        (self.comment, self.caption, self.is_amid_text) = (None, None, false);
    }

    /// The heading of what comes now, and a caption that serves as a title if that is a grid. Above
    /// a one-line puzzle, plain text is more often the head of a column.
    pub fn take(&mut self) -> (Heading, Option<String>) {
        let Preamble { declared, description, comment, caption, .. } = std::mem::take(self);
        let title = description.or(comment);
        let is_about_solution = |title: &String| {
            let title = title.to_ascii_lowercase();
            ["solution", "solved", "answer", "progress"].iter().any(|word| title.starts_with(word))
        };
        let is_separate = title.as_ref().is_some_and(|title| !is_about_solution(title));
        (Heading { title, declared, is_separate }, caption)
    }
}
