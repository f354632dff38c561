//! The changes to one given that would mend a puzzle with no solution.

use sudoku_lab::{Grid, Puzzle};
use yew::prelude::*;

use crate::components::Dialog;
use crate::state::{Action, Dispatch, Sheet};
use crate::views::act;

#[derive(Properties, PartialEq)]
pub struct Props {
    pub sheet: Sheet,
    /// Each given that is to blame alone, with the values that would leave one solution.
    pub mends: Vec<(usize, Vec<u8>)>,
    pub dispatch: Dispatch,
}

#[component]
pub fn Fixes(Props { sheet, mends, dispatch }: &Props) -> Html {
    let (shape, values) = (sheet.puzzle.shape(), sheet.puzzle.givens().values());
    let fix = |cell: usize, value: u8| {
        let (name, old) = (shape.cell_name(cell), sheet.symbols.symbol(values[cell]));
        let label = match value {
            0 => format!("Remove {old} at {name}"),
            _ => format!("Change {name} from {old} to {}", sheet.symbols.symbol(value)),
        };
        let sheet = sheet.clone();
        let onclick = act(dispatch, move |_| {
            let mut values = sheet.puzzle.givens().values().to_vec();
            values[cell] = value;
            Grid::new(shape, values).map_or(Action::Open(None), |givens| {
                Action::Accept(sheet.with_puzzle(Puzzle::new(givens)))
            })
        });
        html! { <button {onclick}>{ label }</button> }
    };
    let changes: Vec<_> = mends
        .iter()
        .flat_map(|(cell, values)| values.iter().map(|&value| fix(*cell, value)))
        .collect();
    html! {
        <Dialog title="Find the typo" on_close={super::close(dispatch)}>
            <p class="muted">{ "Compare these cells with the puzzle's source." }</p>
            if !changes.is_empty() {
                <strong>{ "Likeliest: each leaves exactly one solution" }</strong>
                <div class="row tools">{ for changes }</div>
            }
            <strong>{ "Each makes the puzzle solvable" }</strong>
            <div class="row tools">{ for mends.iter().map(|(cell, _)| fix(*cell, 0)) }</div>
        </Dialog>
    }
}
