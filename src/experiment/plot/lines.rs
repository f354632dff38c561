//! A line chart with bands, under its legend.

use super::svg::{Canvas, LINE, point, segment, shortened, width_of};
use super::{Axis, Line};

const HEIGHT: f64 = 200.0;
const SWATCH: f64 = 26.0;

pub fn draw(canvas: &mut Canvas, across: &Axis, up: &Axis, lines: &[Line]) {
    legend(canvas, lines);
    let (left, right, top) = (canvas.left + 56.0, canvas.right - 22.0, canvas.y + 12.0);
    let bottom = top + HEIGHT;
    canvas.y = bottom;
    let mut ruling = String::new();
    for x in canvas.axis_below(across, left, right) {
        ruling += &segment((x, top), (x, bottom));
    }
    for (share, label) in up.ticks(6.0) {
        let y = bottom - share * HEIGHT;
        ruling += &segment((left, y), (right, y));
        canvas.text(left - 6.0, y, "end", &label);
    }
    canvas.ruling(&ruling);
    canvas.upright(canvas.left + 7.0, top + HEIGHT / 2.0, &up.title);

    let outline = |line: &Line, edge: usize| {
        let mut corners: Vec<(f64, f64)> = Vec::new();
        for (at, values) in &line.points {
            let x = left + across.share(*at) * (right - left);
            if line.is_stepped {
                corners.push((x, corners.last().map_or(bottom, |&(_, y)| y)));
            }
            corners.push((x, bottom - up.share(values[edge]) * HEIGHT));
        }
        corners
    };
    for line in lines.iter().filter(|line| !line.is_stepped) {
        let mut corners = outline(line, 0);
        corners.extend(outline(line, 2).iter().rev());
        canvas.area(line.style, 0.16, &through(&corners));
    }
    for line in lines {
        canvas.line(line.style, &through(&outline(line, 1)));
    }
}

fn through(corners: &[(f64, f64)]) -> String {
    let mut path = String::new();
    for (place, &(x, y)) in corners.iter().enumerate() {
        point(&mut path, if place == 0 { 'M' } else { 'L' }, x, y);
    }
    path
}

fn legend(canvas: &mut Canvas, lines: &[Line]) {
    let mut x = canvas.left;
    for line in lines {
        let label = shortened(&line.label, canvas.right - canvas.left - SWATCH - 6.0);
        let width = SWATCH + 6.0 + width_of(&label);
        if x > canvas.left && x + width > canvas.right {
            (x, canvas.y) = (canvas.left, canvas.y + LINE);
        }
        let y = canvas.y + LINE / 2.0;
        canvas.line(line.style, &segment((x, y), (x + SWATCH, y)));
        canvas.text(x + SWATCH + 6.0, y, "start", &label);
        x += width + 12.0;
    }
    canvas.y += LINE;
}
