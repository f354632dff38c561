//! The controls under the grid: the library, the board's shape, and undo.

use sudoku_lab::Shape;
use yew::prelude::*;

use crate::components::{Icon, Select, option};
use crate::library::{SHELVES, Shelf};
use crate::state::Edit;

#[derive(Properties, PartialEq)]
pub struct Props {
    pub shape: Shape,
    pub can_undo: bool,
    pub can_redo: bool,
    pub on_edit: Callback<Edit>,
}

#[component]
pub fn BoardTools(&Props { shape, can_undo, can_redo, ref on_edit }: &Props) -> Html {
    let send = |edit: Edit| on_edit.reform(move |_: MouseEvent| edit.clone());
    let history = |label: &'static str, icon: Icon, edit, is_possible: bool| {
        html! {
            <button class="quiet" aria-label={label} title={label} aria-disabled={(!is_possible).to_string()} onclick={send(edit)}>
                { icon.view() }
            </button>
        }
    };
    html! {
        <>
            <div class="row tools">{ library(on_edit) }</div>
            <div class="row tools">
                { shape_controls(shape, on_edit) }
                <span class="row push">
                    { history("Undo", Icon::Undo, Edit::Undo, can_undo) }
                    { history("Redo", Icon::Redo, Edit::Redo, can_redo) }
                    <button class="quiet" onclick={send(Edit::Clear)}>{ "Clear" }</button>
                </span>
            </div>
        </>
    }
}

fn library(on_edit: &Callback<Edit>) -> Html {
    let shelf = |(number, shelf): (usize, &Shelf)| {
        let entry = |(place, (title, _))| option(format!("{number} {place}"), title);
        html! { <optgroup label={shelf.label}>{ for shelf.entries().enumerate().map(entry) }</optgroup> }
    };
    let on_change = on_edit.filter_reform(|value: String| {
        let (shelf, place) = value.split_once(' ')?;
        SHELVES.get(shelf.parse::<usize>().ok()?)?.puzzle(place.parse().ok()?).map(Edit::Load)
    });
    html! {
        <Select id="library" label="Library" value="" on_change={move |value| _ = on_change.emit(value)}>
            <option value="" hidden=true>{ "Library" }</option>
            { for SHELVES.iter().enumerate().map(shelf) }
        </Select>
    }
}

fn shape_controls(shape: Shape, on_edit: &Callback<Edit>) -> Html {
    let on_edit_list = on_edit.clone();
    let on_change = Callback::from(move |size: String| {
        if let Ok(new) = Shape::from_box_size(&size) {
            on_edit_list.emit(Edit::Reshape(new.with_diagonal(shape.is_diagonal())));
        }
    });
    let on_side = on_change.reform(|side: String| {
        let shape = side.parse().ok().and_then(|side| Shape::with_side(side).ok());
        shape.map(Shape::box_size).unwrap_or_default()
    });
    let sides = (4..=64).filter_map(|side| Shape::with_side(side).ok());
    let boxes: Vec<_> = Shape::all_with_side(shape.side()).map(Shape::box_size).collect();
    let toggle = on_edit.reform(move |_| Edit::Reshape(shape.with_diagonal(!shape.is_diagonal())));
    html! {
        <>
            <Select label="Size" value={shape.side().to_string()} on_change={on_side}>
                { for sides.map(|shape| option(shape.side().to_string(), shape.to_string())) }
            </Select>
            <Select label="Box shape" value={shape.box_size()} disabled={boxes.len() == 1} {on_change}>
                { for boxes.iter().map(|size| option(size.clone(), format!("{size} boxes"))) }
            </Select>
            <label class="check"><input type="checkbox" checked={shape.is_diagonal()} onchange={toggle} />{ "Diagonal" }</label>
        </>
    }
}
