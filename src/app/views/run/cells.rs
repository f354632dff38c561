//! How each cell looks, for a puzzle alone or with a run on it.

use sudoku_lab::Grid;
use sudoku_lab::internal::Event;
use sudoku_lab::internal::insight::{Cause, Tree};

use crate::components::{Look, Role};
use crate::protocol::Findings;

/// Domains are drawn on boards up to this side.
pub const LARGEST_WITH_DOMAINS: usize = 16;

/// `grid` is what lies on the board, and `event` the step that led to it.
pub fn looks(givens: &Grid, grid: &Grid, event: Option<Event>) -> Vec<Look> {
    let cells = grid.values().iter().zip(givens.values()).zip(grid.clashes_per_cell());
    let mut looks: Vec<_> = cells
        .map(|((&value, &given), clashes)| Look {
            value,
            is_given: given != 0,
            clashes,
            ..Look::default()
        })
        .collect();
    let role = match event {
        Some(
            Event::Proposed { accepted: true, .. } | Event::Repaired { .. } | Event::Placed { .. },
        ) => Role::Accepted,
        _ => Role::Tried,
    };
    event.iter().flat_map(|event| event.cells()).for_each(|cell| looks[cell].role = role);
    if let Some(Event::Rejected { cell, value } | Event::TookBack { cell, value }) = event {
        let look = &mut looks[usize::from(cell)];
        look.struck = if look.value == 0 { value } else { 0 };
    }
    looks
}

/// Adds the domains and what the last step struck from them: all of it, or one revision.
pub fn add_domains(looks: &mut [Look], tree: &Tree, revision: Option<usize>) {
    let (first, end) = revision.map_or((0, tree.revisions.len()), |place| (place, place + 1));
    let are_drawn = looks.len() <= LARGEST_WITH_DOMAINS.pow(2);
    if are_drawn {
        looks
            .iter_mut()
            .zip(tree.domains_after(end))
            .for_each(|(look, domain)| look.notes = domain);
    }
    for step in &tree.revisions[first..end] {
        if are_drawn {
            looks[step.cell].struck_notes |= step.removed;
        }
        if revision.is_some() {
            looks[step.cell].role = Role::Tried;
            if let Cause::Peer(peer) = step.cause {
                looks[peer].role = Role::Cause;
            }
        }
    }
    if end == tree.revisions.len() {
        let blanks = tree.dead_end.iter().filter(|&&cell| looks[cell].value == 0);
        blanks
            .copied()
            .collect::<Vec<_>>()
            .into_iter()
            .for_each(|cell| looks[cell].role = Role::DeadEnd);
    }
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
