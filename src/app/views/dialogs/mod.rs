//! The dialogs of the Solve tab.

mod collection;
mod export;
mod fixes;
mod import;
mod new_puzzle;

pub use export::Export;
pub use fixes::Fixes;
pub use import::Import;
pub use new_puzzle::NewPuzzle;
use yew::Callback;

use super::act;
use crate::state::{Action, Dispatch};

fn close(dispatch: &Dispatch) -> Callback<()> {
    act(dispatch, |()| Action::Open(None))
}
