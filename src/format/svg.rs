//! A grid as a picture.

use super::declared::Declared;
use super::symbols::Symbols;
use crate::board::Grid;

const CELL: usize = 40;
const MARGIN: usize = 4;

/// Black on white, for print. `line` and `declared` go into `data-` attributes, from which the
/// reader takes the puzzle back.
pub fn picture(
    grid: &Grid,
    symbols: Symbols,
    title: Option<&str>,
    line: &str,
    declared: &Declared,
) -> String {
    let shape = grid.shape();
    let (side, length) = (shape.side(), shape.side() * CELL);
    let size = length + 2 * MARGIN;
    let data: String =
        declared.pairs().map(|(key, value)| format!(" data-{key}=\"{value}\"")).collect();
    let mut svg = format!(
        "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"{size}\" height=\"{size}\" \
         viewBox=\"-{MARGIN} -{MARGIN} {size} {size}\" role=\"img\" data-puzzle=\"{line}\"{data}>\n"
    );
    if let Some(title) = title {
        svg += &format!("<title>{}</title>\n", escaped(title));
    }
    svg += &format!(
        "<rect x=\"-{MARGIN}\" y=\"-{MARGIN}\" width=\"{size}\" height=\"{size}\" fill=\"#fff\"/>\n"
    );
    if shape.is_diagonal() {
        svg += &stroke(&format!("M0 0L{length} {length}M{length} 0L0 {length}"), "#ccc", 2);
    }
    let rules = |height, width| {
        let across = (0..=side).step_by(height).map(|row| format!("M0 {}H{length}", row * CELL));
        let down = (0..=side).step_by(width).map(|column| format!("M{} 0V{length}", column * CELL));
        across.chain(down).collect::<String>()
    };
    svg += &stroke(&rules(1, 1), "#999", 1);
    svg += &stroke(&rules(shape.box_height(), shape.box_width()), "#000", 3);
    svg += "<g font-family=\"sans-serif\" font-size=\"24\" text-anchor=\"middle\">\n";
    for (cell, &value) in grid.values().iter().enumerate().filter(|(_, value)| **value != 0) {
        let (x, baseline) = (cell % side * CELL + CELL / 2, cell / side * CELL + CELL * 7 / 10);
        svg += &format!("<text x=\"{x}\" y=\"{baseline}\">{}</text>\n", symbols.symbol(value));
    }
    svg + "</g>\n</svg>\n"
}

fn stroke(path: &str, colour: &str, width: usize) -> String {
    format!(
        "<path d=\"{path}\" fill=\"none\" stroke=\"{colour}\" stroke-width=\"{width}\" \
         stroke-linecap=\"square\"/>\n"
    )
}

fn escaped(text: &str) -> String {
    text.replace('&', "&amp;").replace('<', "&lt;").replace('>', "&gt;")
}
