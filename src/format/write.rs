//! Grids as text.

use crate::board::Grid;

/// One character a cell, with letters from A for 10 and up. Past Z, numbers between commas.
pub fn line(grid: &Grid) -> String {
    let values = grid.values().iter();
    if grid.shape().side() > 35 {
        return values.map(|&value| number(value)).collect::<Vec<_>>().join(",");
    }
    let symbol = |&value: &u8| char::from_digit(value.into(), 36).filter(|_| value != 0);
    values.map(|value| symbol(value).unwrap_or('.').to_ascii_uppercase()).collect()
}

/// Rows of numbers, with the boxes ruled.
pub fn ruled(grid: &Grid) -> String {
    let shape = grid.shape();
    let width = shape.side().to_string().len();
    let rule = format!("+{}", "-".repeat(shape.box_width() * (width + 1) + 1));
    let rule = rule.repeat(shape.box_height()) + "+\n";
    let mut text = rule.clone();
    for band in grid.values().chunks(shape.side() * shape.box_height()) {
        for row in band.chunks(shape.side()) {
            for part in row.chunks(shape.box_width()) {
                text += "| ";
                part.iter().for_each(|&value| text += &format!("{:>width$} ", number(value)));
            }
            text += "|\n";
        }
        text += &rule;
    }
    text
}

fn number(value: u8) -> String {
    if value == 0 { ".".into() } else { value.to_string() }
}
