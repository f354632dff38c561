//! Text to puzzles and back.

mod declared;
pub mod link;
pub mod read;
mod svg;
mod symbols;
pub mod write;

pub use read::ReadError;
