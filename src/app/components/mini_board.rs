//! A small picture of a board, light enough to redraw several in every frame.

use std::fmt::Write;

use sudoku_lab::Grid;
use sudoku_lab::internal::read::Symbols;
use yew::prelude::*;

/// Values are written on boards up to this side. Larger ones shade their filled cells.
const LARGEST_WRITTEN: usize = 9;

/// Each of `tints` is a class and the cells that it fills.
pub fn mini_board(
    label: String,
    givens: &Grid,
    grid: &Grid,
    symbols: Symbols,
    tints: &[(&'static str, &[usize])],
) -> Html {
    let (shape, side) = (grid.shape(), grid.shape().side());
    let squares = |cells: &mut dyn Iterator<Item = usize>| {
        cells.fold(String::new(), |mut path, cell| {
            _ = write!(path, "M{} {}h10v10h-10z", cell % side * 10, cell / side * 10);
            path
        })
    };
    let rules = |across: usize, down: usize| {
        let rows = (0..=side).step_by(down).map(|row| format!("M0 {}H{}", row * 10, side * 10));
        rows.chain(
            (0..=side).step_by(across).map(|column| format!("M{} 0V{}", column * 10, side * 10)),
        )
        .collect::<String>()
    };
    let values = |class: &'static str, are_given: bool| {
        let mut cells = (0..side * side)
            .filter(|&cell| grid.values()[cell] != 0 && (givens.values()[cell] != 0) == are_given);
        if side > LARGEST_WRITTEN {
            return html! { <path {class} d={squares(&mut cells)} /> };
        }
        let [mut x, mut y, mut text] = [const { String::new() }; 3];
        for cell in cells {
            _ = (write!(x, "{} ", cell % side * 10 + 5), write!(y, "{}.5 ", cell / side * 10 + 7));
            text += &symbols.symbol(grid.values()[cell]);
        }
        html! { <text {class} x={x.trim_end().to_owned()} y={y.trim_end().to_owned()}>{ text }</text> }
    };
    html! {
        <svg class="mini" role="img" aria-label={label} viewBox={format!("-1 -1 {0} {0}", side * 10 + 2)}>
            { for tints.iter().map(|&(class, cells)| html! { <path {class} d={squares(&mut cells.iter().copied())} /> }) }
            { values("given", true) }
            { values("placed", false) }
            <path class="thin" d={rules(1, 1)} />
            <path class="thick" d={rules(shape.box_width(), shape.box_height())} />
        </svg>
    }
}

/// The cells that clash with another.
pub fn clashing(grid: &Grid) -> Vec<usize> {
    (0..).zip(grid.clashing_cells()).filter_map(|(cell, clashes)| clashes.then_some(cell)).collect()
}
