//! The board, which takes clicks and keys.

use std::rc::Rc;

use sudoku_lab::Shape;
use sudoku_lab::internal::read::{Symbols, ValueSet};
use wasm_bindgen::JsCast;
use web_sys::HtmlElement;
use yew::prelude::*;

use super::marks;
use super::sweep::Sweep;
use crate::browser::closest;
use crate::state::{Edit, keys};

/// What a game adds to a cell.
#[derive(Clone, Copy, Default, PartialEq)]
pub struct Tint {
    /// Further classes, each after a space.
    pub class: &'static str,
    /// The end of its accessible name.
    pub remark: &'static str,
    pub is_selected: Option<bool>,
}

/// How one cell is shown.
#[derive(Clone, Copy, Default, PartialEq)]
pub struct Look {
    pub tint: Tint,
    pub value: u8,
    pub is_given: bool,
    /// In how many of its units its value is repeated.
    pub clashes: u8,
    pub role: Role,
    /// A value that the last step turned down or took back from this blank, or 0.
    pub struck: u8,
    pub has_cursor: bool,
    /// Whether the check of the solutions points at it.
    pub is_flagged: bool,
    /// Small values to show while it is blank.
    pub notes: ValueSet,
    /// Small values that the last step struck out.
    pub struck_notes: ValueSet,
}

/// A cell's part in the last step.
#[derive(Clone, Copy, Default, PartialEq)]
pub enum Role {
    #[default]
    None,
    Tried,
    Accepted,
    /// The reason for a revision.
    Cause,
    DeadEnd,
}

#[derive(Properties, PartialEq)]
pub struct Props {
    /// A drawing over a grid in which several cells can be selected.
    #[prop_or_default]
    pub overlay: Option<Html>,
    pub shape: Shape,
    pub symbols: Symbols,
    pub cells: Rc<[Look]>,
    /// Whether it shows the givens alone, and no run.
    pub is_editing: bool,
    /// Whether a cell is the redder the more it clashes.
    #[prop_or_default]
    pub is_heat_map: bool,
    /// Whether it will be drawn again at once, so that some cells can wait until then.
    #[prop_or_default]
    pub may_lag: bool,
    /// Absent if it may only be looked at.
    pub on_edit: Option<Callback<Edit>>,
}

#[component]
pub fn SudokuGrid(props: &Props) -> Html {
    let (node, side) = (use_node_ref(), props.shape.side());
    let cursor = props.cells.iter().position(|look| look.has_cursor);
    use_effect_with((node.clone(), side, cursor), |(node, side, _)| {
        if let Some(grid) = node.cast::<HtmlElement>() {
            _ = grid.style().set_property("--side", &side.to_string());
            follow_cursor(&grid);
        }
    });

    let on_edit = props.on_edit.clone().unwrap_or_default();
    let select = Callback::from(move |event: Event| {
        let cell = closest(&event, "[data-cell]").and_then(|cell| cell.get_attribute("data-cell"));
        cell.and_then(|cell| cell.parse().ok())
            .into_iter()
            .for_each(|cell| on_edit.emit(Edit::Select(cell)));
    });
    let on_edit = props.on_edit.clone().unwrap_or_default();
    // Letters that are no symbols here are left to the shortcuts.
    let takes_letters = side > 9 || props.symbols != Symbols::Numbers;
    let onkeydown = move |event: KeyboardEvent| {
        let is_plain = !(event.ctrl_key() || event.meta_key() || event.alt_key());
        let is_taken = |edit: &Edit| {
            takes_letters || !matches!(edit, Edit::Type(key, _) if key.is_alphabetic())
        };
        if let Some(edit) = keys::in_grid(&event.key(), &event.code(), event.time_stamp())
            .filter(|edit| is_plain && is_taken(edit))
        {
            event.prevent_default();
            on_edit.emit(edit);
        }
    };
    let sweep = use_mut_ref(Sweep::default);
    let mut sweep = sweep.borrow_mut();
    let rows = sweep.advance(&props.cells, props.may_lag).chunks(side).enumerate().map(|(row, cells)| {
        html! { <Row shape={props.shape} symbols={props.symbols} {row} cells={Rc::from(cells)} /> }
    });
    let class = classes!(
        "grid",
        (side > 9).then_some("dense"),
        props.is_editing.then_some("editing"),
        props.is_heat_map.then_some("heat-map")
    );
    html! {
        <div class="board">
            <div ref={node} {class} role="grid" aria-label="Sudoku grid" aria-readonly={props.on_edit.is_none().then_some("true")}
                onkeydown={props.on_edit.is_some().then_some(onkeydown)}
                onfocusin={select.reform(Event::from)} onclick={select.reform(Event::from)}
                aria-multiselectable={props.overlay.is_some().then_some("true")}>
                { for rows }
                { props.overlay.clone() }
            </div>
        </div>
    }
}

/// Moves the focus to the cursor, if it is in the grid at all.
fn follow_cursor(grid: &HtmlElement) -> Option<()> {
    grid.query_selector(":focus").ok()??;
    grid.query_selector(".cursor").ok()??.dyn_into::<HtmlElement>().ok()?.focus().ok()
}

#[derive(Properties, PartialEq)]
struct RowProps {
    shape: Shape,
    symbols: Symbols,
    row: usize,
    cells: Rc<[Look]>,
}

/// Rows and cells are components so that a frame redraws only those that changed.
#[component]
fn Row(&RowProps { shape, symbols, row, ref cells }: &RowProps) -> Html {
    let starts_band = row > 0 && row % shape.box_height() == 0;
    html! {
        <div class={classes!("grid-row", starts_band.then_some("band-start"))} role="row">
            { for cells.iter().enumerate().map(|(column, &look)| html! { <Cell {shape} {symbols} {row} {column} {look} /> }) }
        </div>
    }
}

#[derive(Properties, PartialEq)]
struct CellProps {
    shape: Shape,
    symbols: Symbols,
    row: usize,
    column: usize,
    look: Look,
}

#[component]
fn Cell(&CellProps { shape, symbols, row, column, look }: &CellProps) -> Html {
    let on_diagonal = shape.is_diagonal() && (row == column || row + column + 1 == shape.side());
    let (small, in_conflict) = (look.notes | look.struck_notes, look.clashes > 0);
    let has_notes = look.value == 0 && look.struck == 0 && !small.is_empty();
    let flags = [
        (" stack-start", column > 0 && column % shape.box_width() == 0),
        (" diagonal", on_diagonal),
        (" given", look.is_given),
        (" conflict", in_conflict),
        (" hot", look.clashes == 2),
        (" hottest", look.clashes > 2),
        (" active", look.role == Role::Tried),
        (" accepted", look.role == Role::Accepted),
        (" cause", look.role == Role::Cause),
        (" dead-end", look.role == Role::DeadEnd),
        (" rejected", look.struck != 0),
        (" flagged", look.is_flagged),
        (" cursor", look.has_cursor),
    ];
    let class =
        flags.iter().filter(|(_, on)| *on).fold("cell".to_owned(), |all, (name, _)| all + name);
    let shown = match has_notes {
        true => look.notes.iter().map(|value| symbols.symbol(value)).collect::<Vec<_>>().join(" "),
        false => symbols.symbol(look.value.max(look.struck)),
    };
    let label = format!(
        "Row {}, column {}: {}{}{}{}{}",
        row + 1,
        column + 1,
        if look.value == 0 { "blank" } else { &shown },
        if has_notes && !shown.is_empty() { format!(", perhaps {shown}") } else { String::new() },
        if look.is_given { ", given" } else { "" },
        if in_conflict { ", in conflict" } else { "" },
        if look.is_flagged {
            ", marked"
        } else if look.role == Role::DeadEnd {
            ", dead end"
        } else {
            ""
        },
    );
    html! {
        <div class={class + look.tint.class} role="gridcell" aria-label={label + look.tint.remark}
            tabindex={if look.has_cursor { "0" } else { "-1" }} aria-selected={look.tint.is_selected.map(|is| is.to_string())}
            aria-invalid={in_conflict.then_some("true")}
            data-cell={(row * shape.side() + column).to_string()} data-value={look.value.to_string()}>
            if has_notes { { marks(shape.side(), symbols, small, |value| if look.struck_notes.contains(value) { "struck" } else { "" }) } } else { { shown } }
        </div>
    }
}
