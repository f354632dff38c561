//! How each cell looks, for a puzzle alone or with a run on it.

use std::rc::Rc;

use sudoku_lab::internal::Event;
use sudoku_lab::{Grid, Puzzle};

use crate::components::Look;

/// `grid` is what lies on the board, and `event` the step that led to it.
pub fn looks(puzzle: &Puzzle, grid: &Grid, event: Option<Event>, cursor: usize) -> Rc<[Look]> {
    let cells = grid.values().iter().zip(puzzle.givens().values()).zip(grid.clashing_cells());
    let mut looks: Vec<_> = cells
        .map(|((&value, &given), in_conflict)| Look {
            value,
            is_given: given != 0,
            in_conflict,
            ..Look::default()
        })
        .collect();
    looks[cursor].has_cursor = true;
    event.iter().flat_map(|event| event.cells()).for_each(|cell| looks[cell].is_active = true);
    if let Some(Event::Rejected { cell, value } | Event::TookBack { cell, value }) = event {
        let look = &mut looks[usize::from(cell)];
        look.struck = if look.value == 0 { value } else { 0 };
    }
    looks.into()
}
