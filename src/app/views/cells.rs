//! How each cell looks, for a puzzle alone or with a run on it.

use sudoku_lab::Grid;
use sudoku_lab::internal::Event;

use crate::components::Look;
use crate::protocol::Findings;
use crate::state::Editor;

/// `grid` is what lies on the board, and `event` the step that led to it.
pub fn looks(editor: &Editor, grid: &Grid, event: Option<Event>) -> Vec<Look> {
    let sheet = editor.sheet();
    let cells = grid.values().iter().zip(sheet.puzzle.givens().values()).zip(grid.clashing_cells());
    let mut looks: Vec<_> = cells
        .map(|((&value, &given), in_conflict)| Look {
            value,
            is_given: given != 0,
            in_conflict,
            ..Look::default()
        })
        .collect();
    looks[editor.cursor()].has_cursor = true;
    if grid == sheet.puzzle.givens() {
        looks.iter_mut().zip(&*sheet.notes).for_each(|(look, &notes)| look.notes = notes);
    }
    event.iter().flat_map(|event| event.cells()).for_each(|cell| looks[cell].is_active = true);
    if let Some(Event::Rejected { cell, value } | Event::TookBack { cell, value }) = event {
        let look = &mut looks[usize::from(cell)];
        look.struck = if look.value == 0 { value } else { 0 };
    }
    looks
}

/// Flags the givens that may be typos and, on request, the cells in which two solutions differ.
pub fn flag(looks: &mut [Look], findings: &Findings, with_differences: bool) {
    findings.mends.iter().for_each(|&(cell, _)| looks[cell].is_flagged = true);
    if let ([first, second], true) = (&findings.examples[..], with_differences) {
        for (look, (&a, &b)) in
            looks.iter_mut().zip(first.iter().zip(second)).filter(|(_, (a, b))| a != b)
        {
            (look.is_flagged, look.notes) = (true, [a, b].into_iter().collect());
        }
    }
}
