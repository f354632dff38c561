//! How a tab or section with state of its own takes part in links.

use sudoku_lab::internal::Details;
use yew::prelude::*;

use super::{Action, Lab};

type Read = Box<dyn FnOnce(&mut Details)>;

/// Has the place of this name `write` its keys when it is shared, and `read` those of a link to it.
/// A place that is still loading has no `read` yet.
#[hook]
pub fn use_details(
    lab: &UseReducerHandle<Lab>,
    place: &'static str,
    write: Box<dyn Fn(&mut Details)>,
    read: Option<Read>,
) {
    if lab.tab.place(lab.section) == place {
        let describe = move |()| {
            let mut details = Details::default();
            write(&mut details);
            details
        };
        lab.describe.replace((place, describe.into()));
    }
    let lab = lab.clone();
    use_effect(move || {
        let Some(read) = read else { return };
        let arrived = lab.arrived.borrow_mut().take_if(|(target, _)| *target == place);
        if let Some((_, mut details)) = arrived {
            read(&mut details);
            lab.dispatch(Action::DoubtLink(details.into_problems()));
        }
    });
}
