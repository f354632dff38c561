//! What the reader refuses to hold. A collection that is read line by line has no limit of size.

/// Bytes in a line, or in one word or string of JSON. Lines of JSON and XML can be any length.
pub const LINE_BYTES: usize = 1 << 20;

/// Bytes in what is held whole: one JSON value, one array literal or one XML file.
pub const DOCUMENT_BYTES: usize = 32 << 20;

/// Parts in one such document, where a flat array of cells counts as one.
pub const DOCUMENT_PARTS: usize = 1_200_000;

/// Brackets or XML elements inside one another.
pub const NESTING: usize = 32;

/// Characters kept of a title.
pub const TITLE_CHARACTERS: usize = 200;

/// The cause of a refusal, for a limit in bytes.
pub(super) fn too_long(what: &str, limit: usize) -> String {
    format!("{what} is longer than the limit of {} MiB; reading stops here", limit >> 20)
}

pub(super) fn too_deep() -> String {
    format!("nested deeper than the limit of {NESTING} levels; reading stops here")
}
