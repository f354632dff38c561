//! Groups of horizontal bars, each with its own label, so that no legend is needed.

use super::svg::{Canvas, point, segment, shortened, width_of};
use super::{Axis, Bar};

const ROW: f64 = 19.0;
/// Half the thickness of a bar.
const HALF: f64 = 6.5;

pub fn draw(canvas: &mut Canvas, axis: &Axis, groups: &[(String, Vec<Bar>)]) {
    let all = || groups.iter().flat_map(|(_, bars)| bars);
    let width = canvas.right - canvas.left;
    let labels = all().map(|bar| width_of(&bar.label)).fold(0.0, f64::max).min(0.42 * width);
    let texts = all().map(|bar| width_of(&bar.text)).fold(20.0, f64::max);
    let (left, right) = (canvas.left + labels + 8.0, canvas.right - texts - 12.0);
    let x_of = |value: f64| left + axis.share(value) * (right - left);
    let ticks = axis.ticks(1.0);
    for (name, bars) in groups {
        if !name.is_empty() {
            canvas.heading(canvas.y + ROW / 2.0 + 3.0, &shortened(name, 0.9 * width));
            canvas.y += ROW + 3.0;
        }
        let (top, bottom) = (canvas.y, canvas.y + ROW * bars.len() as f64);
        let rule = |&(share, _): &(f64, String)| {
            let x = left + share * (right - left);
            segment((x, top), (x, bottom))
        };
        canvas.ruling(&ticks.iter().map(rule).collect::<String>());
        for bar in bars {
            let (y, [low, end, high]) = (canvas.y + ROW / 2.0, bar.values.map(x_of));
            canvas.text(left - 8.0, y, "end", &shortened(&bar.label, labels));
            canvas.text(canvas.right, y, "end", &bar.text);
            // A bound is pale, and points onwards.
            let (tip, opacity) = if bar.is_bound { (end + HALF, 0.3) } else { (end, 0.7) };
            let mut path = segment((left, y + HALF), (left, y - HALF));
            for (x, y) in [(end, y - HALF), (tip, y), (end, y + HALF)] {
                point(&mut path, 'L', x, y);
            }
            canvas.area(bar.style, opacity, &path);
            if low < high {
                let caps = [low, high].map(|x| segment((x, y - 3.0), (x, y + 3.0))).concat();
                canvas.whisker(&(segment((low, y), (high, y)) + &caps));
            }
            canvas.y += ROW;
        }
    }
    canvas.axis_below(axis, left, right);
}
