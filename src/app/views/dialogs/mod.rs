//! The dialogs.

mod collection;
mod export;
mod fixes;
mod import;
mod keys;
mod new_puzzle;
mod share;

pub use export::Export;
pub use fixes::Fixes;
pub use import::Import;
pub use keys::keys;
pub use new_puzzle::NewPuzzle;
pub use share::Share;
use yew::Callback;

use super::act;
use crate::state::{Action, Dispatch};

fn close(dispatch: &Dispatch) -> Callback<()> {
    act(dispatch, |()| Action::Open(None))
}
