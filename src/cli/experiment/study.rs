//! `sudoku-lab study`.

use crate::{Exit, Failure};

#[derive(clap::Args)]
pub struct Args {}

pub fn run(_: &Args, _json: bool) -> Result<Exit, Failure> {
    Err(Failure::usage("this command is not built yet"))
}
