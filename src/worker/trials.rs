//! Runs an experiment's trials.

use crate::protocol::trials::{Job, Reply};

/// Returns the last reply to a job, and posts any earlier ones.
pub fn answer(_job: &Job, _post: &dyn Fn(Reply)) -> Result<Reply, String> {
    Ok(Reply)
}
