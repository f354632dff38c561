//! Text to puzzles and back.

pub mod link;
pub mod read;
pub mod write;

pub use read::ReadError;
