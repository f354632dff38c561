//! The puzzles in some text or file, read a slice at a time so that the page stays responsive.

use std::cell::Cell;
use std::io::Cursor;
use std::rc::Rc;

use gloo_timers::future::TimeoutFuture;
use sudoku_lab::internal::read::{self, Entry};
use yew::prelude::*;

use crate::browser::now;

pub const MOST_PUZZLES: usize = 100_000;
const MOST_ERRORS: usize = 50;
const SLICE_MS: f64 = 12.0;

#[derive(Default)]
pub struct Collection {
    pub entries: Vec<Entry>,
    /// The first few errors, and how many there were.
    pub errors: Vec<String>,
    pub error_count: u64,
    /// Whether there were more than [`MOST_PUZZLES`].
    pub is_cut_short: bool,
}

/// What the bytes hold, or `None` while they are being read.
#[hook]
pub fn use_collection(bytes: &Rc<[u8]>) -> Option<Rc<Collection>> {
    let latest = use_state(|| None::<(Rc<[u8]>, Rc<Collection>)>);
    let (setter, input) = (latest.setter(), bytes.clone());
    use_effect_with(Rc::as_ptr(bytes), move |_| {
        let is_stale = Rc::new(Cell::new(false));
        let watched = is_stale.clone();
        wasm_bindgen_futures::spawn_local(async move {
            if let Some(collection) = read_all(input.clone(), &watched).await {
                setter.set(Some((input, collection.into())));
            }
        });
        move || is_stale.set(true)
    });
    latest
        .as_ref()
        .filter(|(read, _)| Rc::ptr_eq(read, bytes))
        .map(|(_, collection)| collection.clone())
}

async fn read_all(bytes: Rc<[u8]>, is_stale: &Cell<bool>) -> Option<Collection> {
    let (mut collection, mut slice_began) = (Collection::default(), now());
    if bytes.trim_ascii().is_empty() {
        return Some(collection);
    }
    for (place, entry) in read::entries(Cursor::new(bytes)).enumerate() {
        match entry {
            Ok(_) if collection.entries.len() == MOST_PUZZLES => {
                return Some(Collection { is_cut_short: true, ..collection });
            }
            Ok(entry) => collection.entries.push(entry),
            Err(error) => {
                collection.error_count += 1;
                collection
                    .errors
                    .extend((collection.errors.len() < MOST_ERRORS).then(|| error.to_string()));
            }
        }
        if place % 16 == 15 && now() - slice_began > SLICE_MS {
            TimeoutFuture::new(0).await;
            slice_began = now();
        }
        if is_stale.get() {
            return None;
        }
    }
    Some(collection)
}
