//! The messages about an experiment's trials.

use serde::{Deserialize, Serialize};

#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct Job;

#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct Reply;

impl Reply {
    pub fn is_progress(&self) -> bool {
        false
    }
}
