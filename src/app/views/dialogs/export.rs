//! Export: the puzzle, or the grid as it stands, in any format, to the clipboard or a file.

use sudoku_lab::Grid;
use sudoku_lab::internal::write::{self, Format};
use yew::prelude::*;

use crate::browser::{self, files};
use crate::components::{Dialog, Select, option};
use crate::state::{Dispatch, Sheet};

#[derive(Properties, PartialEq)]
pub struct Props {
    pub sheet: Sheet,
    /// What lies on the board, such as a solution.
    pub shown: Grid,
    pub dispatch: Dispatch,
}

#[component]
pub fn Export(Props { sheet, shown, dispatch }: &Props) -> Html {
    // A run may go on behind the dialog.
    let shown = use_memo((), |()| shown.clone());
    let (format, is_filled, result) =
        (use_state(|| Format::Grid), use_state(|| false), use_state(|| ""));
    let grid = if *is_filled { &shown } else { sheet.puzzle.givens() };
    let text = AttrValue::from(write::text(*format, grid, sheet.symbols, sheet.title.as_deref()));

    let (setter, told) = (format.setter(), result.setter());
    let on_format = move |name: String| {
        told.set("");
        Format::from_name(&name).into_iter().for_each(|format| setter.set(format));
    };
    let (copied, told) = (text.clone(), result.setter());
    let copy = move |_| {
        let (text, told) = (copied.clone(), told.clone());
        wasm_bindgen_futures::spawn_local(async move {
            told.set(if browser::copy(&text).await {
                "Copied."
            } else {
                "The browser refused: select the text and copy it."
            });
        });
    };
    let (saved, told, chosen) = (text.clone(), result.setter(), *format);
    let download = move |_| {
        let done =
            files::save(&format!("sudoku.{}", chosen.extension()), chosen.mime_type(), &saved);
        told.set(done.map_or("The browser refused the download.", |()| ""));
    };
    let toggled = is_filled.clone();
    html! {
        <Dialog title="Export" on_close={super::close(dispatch)}>
            <div class="row tools">
                <label for="export-format">{ "Format" }</label>
                <Select id="export-format" value={format.name()} on_change={on_format}>
                    { for Format::ALL.map(|format| option(format.name(), format.label())) }
                </Select>
                if *shown != *sheet.puzzle.givens() {
                    <label class="check">
                        <input type="checkbox" checked={*is_filled} onchange={move |_| toggled.set(!*toggled)} />
                        { "With the values filled in" }
                    </label>
                }
            </div>
            <textarea rows="14" wrap="off" readonly=true aria-label="Exported text" value={text} />
            <div class="row tools">
                <button class="primary" onclick={copy}>{ "Copy" }</button>
                <button onclick={download}>{ "Download" }</button>
                <span class="muted" aria-live="polite">{ *result }</span>
            </div>
        </Dialog>
    }
}
