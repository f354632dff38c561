//! Every trial that is done, as a CSV file.

use js_sys::{Array, Uint8Array};
use sudoku_lab::internal::experiment::Spreadsheet;
use web_sys::Blob;
use yew::prelude::*;

use super::controls::button;
use super::session::Session;
use super::slice::Slice;
use crate::browser::files;

pub const REFUSED: &str = "The browser would not save the file.";
/// The file is written this many rows at a time, and pauses when a frame is due.
const ROWS_AT_ONCE: usize = 1000;

#[derive(Properties, PartialEq)]
pub struct Props {
    pub session: Session,
}

#[component]
pub fn Export(Props { session }: &Props) -> Html {
    let is_busy = use_state(|| false);
    let (session, flag) = (session.clone(), is_busy.clone());
    let on_press = Callback::from(move |()| {
        let (session, flag) = (session.clone(), flag.clone());
        if !*flag {
            flag.set(true);
            wasm_bindgen_futures::spawn_local(async move {
                export(&session).await.unwrap_or_else(|| session.fail(REFUSED));
                flag.set(false);
            });
        }
    });
    button("push", if *is_busy { "Exporting…" } else { "Export CSV" }, None, on_press)
}

/// Saves the file without holding the page up or all of it in the page's memory.
async fn export(session: &Session) -> Option<()> {
    let experiment = session.state().experiment.clone()?;
    let (sheet, mut trials) = (Spreadsheet::new(&experiment), experiment.trials().peekable());
    let (parts, mut bytes) = (Array::new(), sheet.header().into_bytes());
    let mut slice = Slice::new();
    while trials.peek().is_some() {
        sheet.write(&mut trials.by_ref().take(ROWS_AT_ONCE), &mut bytes).ok()?;
        let part = Array::of1(&Uint8Array::from(&bytes[..]));
        parts.push(&Blob::new_with_u8_array_sequence(&part).ok()?.into());
        bytes.clear();
        slice.pause().await;
    }
    let kind = if experiment.tuning().is_some() { "tuning" } else { "experiment" };
    let name = experiment.study().map_or(kind, |study| study.name);
    files::save_parts(&format!("{name}.csv"), "text/csv", &parts)
}
