//! A step, drawn over the grid's pencil marks. Each part has a shape of its own as well as a colour.

use std::fmt::Write;

use sudoku_lab::internal::read::Symbols;
use yew::prelude::*;

use crate::components::Look;
use crate::protocol::logic::{Deduction, Mark};

/// The drawing's units in a cell.
const CELL: f64 = 100.0;
/// Where a cell's pencil marks start and how far they reach, as `.pencil` lays them out.
const INSET: f64 = 8.0;
const SPAN: f64 = 87.0;

struct Layout {
    side: usize,
    across: usize,
}

impl Layout {
    fn centre(&self, (cell, value): Mark) -> (f64, f64) {
        let (place, down) = (usize::from(value) - 1, self.side.div_ceil(self.across));
        let at = |cells: usize, marks: usize, of: usize| {
            cells as f64 * CELL + INSET + (marks as f64 + 0.5) * SPAN / of as f64
        };
        (
            at(cell % self.side, place % self.across, self.across),
            at(cell / self.side, place / self.across, down),
        )
    }

    fn radius(&self) -> f64 {
        SPAN / self.across as f64 / 2.0
    }

    /// Paths take whole numbers, which are precise enough and quick to write.
    fn shapes(&self, class: &'static str, marks: &[Mark], outline: fn(i32) -> String) -> Html {
        let (mut path, outline) = (String::new(), outline(self.radius() as i32));
        for &mark in marks {
            let (x, y) = self.centre(mark);
            _ = write!(path, "M{} {}{outline}", x.round() as i32, y.round() as i32);
        }
        html! { if !marks.is_empty() { <path {class} d={path} /> } }
    }

    /// An arrow that bows a little, so that it misses the marks in line with its ends.
    fn arrow(&self, &(from, to, is_strong): &(Mark, Mark, bool)) -> Html {
        let (start, end) = (self.centre(from), self.centre(to));
        let (dx, dy) = (end.0 - start.0, end.1 - start.1);
        let length = (dx * dx + dy * dy).sqrt().max(1.0);
        let bow = if from.0 == to.0 { 0.9 } else { (30.0 / length).min(0.2) };
        let bend = (start.0 + dx / 2.0 + dy * bow, start.1 + dy / 2.0 - dx * bow);
        // A point some way from an end towards the bend, and to the side of that.
        let near = |(x, y): (f64, f64), along: f64, aside: f64| {
            let (dx, dy) = (bend.0 - x, bend.1 - y);
            let length = (dx * dx + dy * dy).sqrt().max(1.0);
            let (x, y) =
                (x + (dx * along - dy * aside) / length, y + (dy * along + dx * aside) / length);
            format!("{} {}", x.round() as i32, y.round() as i32)
        };
        let radius = self.radius();
        let (tail, tip) = (near(start, radius, 0.0), near(end, radius, 0.0));
        let [left, right] = [-0.35, 0.35].map(|side| near(end, radius * 1.8, radius * side));
        html! {
            <g class={if is_strong { "strong" } else { "weak" }}>
                <path class="shaft" d={format!("M{tail}Q{} {} {tip}", bend.0 as i32, bend.1 as i32)} />
                <path d={format!("M{left}L{tip}L{right}")} />
            </g>
        }
    }
}

fn circle(r: i32) -> String {
    format!("m-{r} 0a{r} {r} 0 1 0 {d} 0a{r} {r} 0 1 0 -{d} 0", d = 2 * r)
}

fn square(r: i32) -> String {
    format!("m-{r} -{r}h{d}v{d}h-{d}z", d = 2 * r)
}

fn struck(r: i32) -> String {
    format!("{}m{} {}l{} -{}", circle(r), r * 3 / 10, r * 7 / 10, r * 7 / 5, r * 7 / 5)
}

/// `lit` is a value whose notes are to stand out.
pub fn view(
    side: usize,
    symbols: Symbols,
    looks: &[Look],
    lit: Option<u8>,
    step: Option<&Deduction>,
) -> Html {
    let layout = Layout { side, across: (side - 1).isqrt() + 1 };
    let lit = lit.iter().flat_map(|&value| (0..looks.len()).map(move |cell| (cell, value)));
    let lit: Vec<_> = lit.filter(|&(cell, value)| looks[cell].notes.contains(value)).collect();
    let placed = |&mark @ (cell, value): &Mark| {
        let [x, y] = [cell % side, cell / side].map(|place| (100 * place + 50).to_string());
        match looks[cell].notes.contains(value) {
            true => layout.shapes("placed", &[mark], circle),
            false => html! { <text {x} {y}>{ symbols.symbol(value) }</text> },
        }
    };
    let parts =
        step.map(|Deduction { pattern: [key, off, extra], links, place, remove, .. }| {
            let kept = |marks: &[Mark]| {
                Vec::from_iter(
                    marks
                        .iter()
                        .filter(|mark| !remove.contains(mark) && !place.contains(mark))
                        .copied(),
                )
            };
            html! {
                <>
                    { for links.iter().map(|link| layout.arrow(link)) }
                    { layout.shapes("key", &kept(key), circle) }
                    { layout.shapes("off", &kept(off), circle) }
                    { layout.shapes("extra", &kept(extra), square) }
                    { layout.shapes("removed", remove, struck) }
                    { for place.iter().map(placed) }
                </>
            }
        });
    html! {
        <svg class="drawing" viewBox={format!("0 0 {0} {0}", 100 * side)} aria-hidden="true">
            { layout.shapes("lit", &lit, circle) }
            { parts }
        </svg>
    }
}
