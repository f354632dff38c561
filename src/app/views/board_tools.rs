//! The controls under the grid: ways to get a puzzle in and out, the board's shape, and undo.

use sudoku_lab::Shape;
use sudoku_lab::internal::read::Symbols;
use yew::prelude::*;

use super::act;
use crate::components::{Icon, Select, ShapeControls, option};
use crate::library::{SHELVES, Shelf};
use crate::state::{Action, Dispatch, Edit, Window};

#[derive(Properties, PartialEq)]
pub struct Props {
    pub shape: Shape,
    pub symbols: Symbols,
    pub can_undo: bool,
    pub can_redo: bool,
    pub on_solve: Callback<MouseEvent>,
    pub dispatch: Dispatch,
}

#[component]
pub fn BoardTools(
    &Props { shape, symbols, can_undo, can_redo, ref on_solve, ref dispatch }: &Props,
) -> Html {
    let on_edit = act(dispatch, Action::Edit);
    let send = |edit: Edit| on_edit.reform(move |_: MouseEvent| edit.clone());
    let open = |label: &'static str, window| {
        html! { <button aria-haspopup="dialog" onclick={act(dispatch, move |_| Action::Open(Some(window)))}>{ label }</button> }
    };
    let history = |label: &'static str, icon: Icon, edit, is_possible: bool| {
        html! {
            <button class="quiet" aria-label={label} title={label} aria-disabled={(!is_possible).to_string()} onclick={send(edit)}>
                { icon.view() }
            </button>
        }
    };
    let alphabets = Symbols::ALL.into_iter().filter(|symbols| symbols.fits(shape.side()));
    html! {
        <>
            <div class="row tools sources">
                <button class="accent" onclick={on_solve}>{ "Solve now" }</button>
                { library(&on_edit) }
                { open("Import", Window::Import) }
                { open("New", Window::NewPuzzle) }
                { open("Export", Window::Export) }
                <button onclick={send(Edit::Clear)}>{ "Clear" }</button>
            </div>
            <div class="row tools">
                <ShapeControls {shape} largest_side=64 on_change={on_edit.reform(Edit::Reshape)} />
                if shape.side() > 9 || symbols != Symbols::Numbers {
                    <Select label="Symbols" value={symbols.name()}
                        on_change={on_edit.reform(|name: String| Edit::Spell(Symbols::from_name(&name).unwrap_or_default()))}>
                        { for alphabets.map(|symbols| option(symbols.name(), symbols.example(shape.side()))) }
                    </Select>
                }
                <span class="push">
                    { history("Undo", Icon::Undo, Edit::Undo, can_undo) }
                    { history("Redo", Icon::Redo, Edit::Redo, can_redo) }
                </span>
            </div>
        </>
    }
}

pub fn library(on_edit: &Callback<Edit>) -> Html {
    let shelf = |(number, shelf): (usize, &Shelf)| {
        let entry = |(place, title)| option(format!("{number} {place}"), title);
        html! { <optgroup label={shelf.label}>{ for shelf.titles().enumerate().map(entry) }</optgroup> }
    };
    let on_change = on_edit.filter_reform(|value: String| {
        let (shelf, place) = value.split_once(' ')?;
        SHELVES.get(shelf.parse::<usize>().ok()?)?.sheet(place.parse().ok()?).map(Edit::Load)
    });
    html! {
        <Select label="Library" value="" on_change={move |value| _ = on_change.emit(value)}>
            <option value="" hidden=true>{ "Library" }</option>
            { for SHELVES.iter().enumerate().map(shelf) }
        </Select>
    }
}
