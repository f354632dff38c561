//! Techniques that hold only for a puzzle with one solution, which can contain no pattern whose
//! values could be exchanged.

pub mod avoidable_rectangle;
pub mod bug;
pub mod hidden_rectangle;
mod rectangle;
pub mod unique_rectangle;
