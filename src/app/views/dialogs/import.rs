//! Import: text or a file, a preview of what was understood, and a picker for collections.

use std::rc::Rc;

use sudoku_lab::internal::read::Entry;
use sudoku_lab::internal::write::{self, Format};
use sudoku_lab::internal::{Clash, clashes, counted, grouped};
use web_sys::{HtmlInputElement, HtmlTextAreaElement};
use yew::prelude::*;

use super::collection::{Collection, MOST_PUZZLES, use_collection};
use crate::components::Dialog;
use crate::state::{Action, Dispatch, Inbox, Sheet};
use crate::views::act;
use crate::views::listeners::import_file;

#[derive(Properties, PartialEq)]
pub struct Props {
    pub inbox: Inbox,
    pub dispatch: Dispatch,
}

#[component]
pub fn Import(Props { inbox, dispatch }: &Props) -> Html {
    let collection = use_collection(&inbox.bytes);
    let on_text = act(dispatch, |event: InputEvent| {
        Action::ImportText(event.target_unchecked_into::<HtmlTextAreaElement>().value())
    });
    let for_file = dispatch.clone();
    let on_file = move |event: Event| {
        let input: HtmlInputElement = event.target_unchecked_into();
        input
            .files()
            .and_then(|files| files.get(0))
            .into_iter()
            .for_each(|file| import_file(file, &for_file));
        // Choosing the same file again, perhaps after mending it, must count as a change.
        input.set_value("");
    };
    html! {
        <Dialog title="Import a puzzle" on_close={super::close(dispatch)}>
            <label class="muted" for="import-text">
                { "Paste one line, a grid, spreadsheet cells, JSON or a whole collection. The form is detected." }
            </label>
            <textarea id="import-text" rows="6" wrap="off" spellcheck="false" aria-label="Puzzle text"
                value={AttrValue::from(inbox.text.clone())} oninput={on_text} />
            <div class="row tools">
                <label class="file">{ "Open a file…" }<input type="file" onchange={on_file} /></label>
                <span class="muted">
                    { inbox.file_name.as_ref().map_or("or drop one on the page".into(), |name| format!("Showing {name}")) }
                </span>
            </div>
            if let Some(failure) = &inbox.failure {
                <p class="error" role="alert">{ format!("Nothing was opened: {failure}.") }</p>
            }
            if let Some(collection) = collection {
                { errors(&collection) }
                <Picker key={format!("{:p}", Rc::as_ptr(&collection))} collection={Shared(collection.clone())} dispatch={dispatch.clone()} />
            } else {
                <p class="muted waiting">{ "Reading…" }</p>
            }
        </Dialog>
    }
}

fn errors(Collection { entries, errors, error_count, .. }: &Collection) -> Html {
    let heading = match (entries.len(), error_count) {
        (_, 0) => return Html::default(),
        (0, _) => "No puzzle could be read:".to_owned(),
        _ => format!(
            "{} could not be read. The others can be loaded.",
            counted(*error_count, "puzzle")
        ),
    };
    html! {
        <div class="error errors" role="alert" tabindex="0">
            <p>{ heading }</p>
            <ul>{ for errors.iter().map(|error| html! { <li>{ error }</li> }) }</ul>
        </div>
    }
}

/// A collection that is compared by identity, as it may be very large.
struct Shared(Rc<Collection>);

impl PartialEq for Shared {
    fn eq(&self, other: &Shared) -> bool {
        Rc::ptr_eq(&self.0, &other.0)
    }
}

#[derive(Properties, PartialEq)]
struct PickerProps {
    collection: Shared,
    dispatch: Dispatch,
}

#[component]
fn Picker(PickerProps { collection: Shared(collection), dispatch }: &PickerProps) -> Html {
    // The number as typed, which may be half way to another.
    let typed = use_state(|| "1".to_owned());
    let count = collection.entries.len();
    let number = typed.parse().unwrap_or(1).clamp(1, count.max(1));
    let Some(entry) = collection.entries.get(number - 1) else { return Html::default() };
    let setter = typed.setter();
    let oninput = Callback::from(move |event: InputEvent| {
        setter.set(event.target_unchecked_into::<HtmlInputElement>().value())
    });
    let load = |entry: Entry| act(dispatch, move |_| Action::Accept(entry.clone().into()));
    let reshaped = entry.suggested_shape.and_then(|shape| entry.puzzle.with_shape(shape).ok());
    let reshaped =
        reshaped.map(|puzzle| (puzzle.shape().box_size(), Entry { puzzle, ..entry.clone() }));
    html! {
        <>
            if count > 1 {
                <div class="row tools chooser">
                    <label for="import-number">{ "Puzzle" }</label>
                    <input id="import-number" type="number" min="1" max={count.to_string()} value={(*typed).clone()} oninput={&oninput} />
                    <span>{ format!("of {}", grouped(count as u64)) }</span>
                    <input type="range" aria-label="Browse the collection" min="1" max={count.to_string()} value={number.to_string()} {oninput} />
                </div>
            }
            if collection.is_cut_short {
                <p class="muted">{ format!("The page lists the first {} puzzles; the rest were not read.", grouped(MOST_PUZZLES as u64)) }</p>
            }
            <div class="preview">
                <pre role="img" aria-label="Preview of the grid" tabindex="0">
                    { write::text(Format::Grid, entry.puzzle.givens(), entry.symbols, None) }
                </pre>
                <div class="panel tools">
                    { facts(entry) }
                    if let Some((size, better)) = reshaped {
                        <p>{ format!("With {size} boxes, nothing clashes.") }</p>
                        <button class="primary" onclick={load(better)}>{ format!("Load with {size} boxes") }</button>
                    }
                    <button class={classes!(entry.suggested_shape.is_none().then_some("primary"))} onclick={load(entry.clone())}>
                        { "Load puzzle" }
                    </button>
                </div>
            </div>
        </>
    }
}

fn facts(entry: &Entry) -> Html {
    let (shape, sheet) = (entry.puzzle.shape(), Sheet::from(entry.clone()));
    let clashes = clashes(entry.puzzle.givens());
    let facts = format!(
        "{shape} with {} boxes{}, {}, symbols {}{}. From line {}.",
        shape.box_size(),
        if shape.is_diagonal() { " and diagonals" } else { "" },
        counted(sheet.given_count() as u64, "given"),
        entry.symbols.example(shape.side()),
        if entry.notes.is_empty() { "" } else { ", with pencil marks" },
        grouped(entry.line as u64),
    );
    html! {
        <>
            { for entry.title.iter().map(|title| html! { <strong>{ title }</strong> }) }
            <p>{ facts }</p>
            { for entry.warnings.iter().map(|warning| html! { <p class="muted">{ format!("Note: {warning}.") }</p> }) }
            if !clashes.is_empty() {
                <p class="error">{ Clash::summarise(&clashes, &|value| entry.symbols.symbol(value)) }</p>
            }
        </>
    }
}
