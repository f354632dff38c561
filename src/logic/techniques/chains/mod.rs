//! Chains of inferences between candidates.
//!
//! Two candidates are strongly linked if one must be true, and weakly linked if they cannot both be.

pub mod alternating;
pub mod forcing_chain;
pub mod forcing_net;
mod graph;
mod reach;
