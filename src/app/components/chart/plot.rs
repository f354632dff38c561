//! A chart's axes and lines, in pixels.

use std::fmt::Write;
use std::rc::Rc;

use yew::prelude::*;

use super::{EffortAxis, Figure, Line};
use crate::browser::size::Size;
use crate::components::scale::Scale;

pub struct Plot {
    pub figure: Rc<Figure>,
    pub axis: EffortAxis,
    size: Size,
    left: f64,
    right: f64,
    top: f64,
    bottom: f64,
    measure: Scale,
    /// The right axis and its title.
    secondary: Option<(Scale, AttrValue)>,
}

fn label(x: f64, y: f64, anchor: &'static str, text: String) -> Html {
    html! { <text x={(x as i32).to_string()} y={(y as i32).to_string()} text-anchor={anchor}>{ text }</text> }
}

impl Plot {
    pub fn new(figure: Rc<Figure>, axis: EffortAxis, size: Size) -> Plot {
        let Size { width, height, rem } = size;
        let highest = |is_on_right| {
            let lines = figure.lines.iter().filter(|line| line.is_on_right == is_on_right);
            lines
                .flat_map(|line| &line.points)
                .map(|point| point.high)
                .reduce(f32::max)
                .map(f64::from)
        };
        let rows = (height / (2.5 * rem)).clamp(3.0, 7.0);
        let measure = Scale::up_to(highest(false).unwrap_or(50.0).max(1.0), rows).rounded();
        let on_right = figure.lines.iter().find(|line| line.is_on_right);
        let secondary =
            on_right.map(|line| (measure.twin(highest(true).unwrap_or(1.0)), line.label.clone()));
        let right = width - if secondary.is_some() { 3.2 } else { 1.2 } * rem;
        Plot {
            figure,
            axis,
            size,
            left: 3.0 * rem,
            right,
            top: 0.7 * rem,
            bottom: height - 2.4 * rem,
            measure,
            secondary,
        }
    }

    fn end(&self) -> f64 {
        self.axis.end(self.figure.reach)
    }

    fn across(&self, share: f64) -> i32 {
        (self.left + share * (self.right - self.left)).round() as i32
    }

    fn x(&self, amount: f64) -> i32 {
        self.across(self.axis.share(amount, self.end()))
    }

    fn y(&self, share: f64) -> i32 {
        (self.bottom - share * (self.bottom - self.top)).round() as i32
    }

    /// The effort under a pixel, within the reach of the lines.
    pub fn amount_at(&self, x: f64) -> f64 {
        let share = ((x - self.left) / (self.right - self.left)).clamp(0.0, 1.0);
        self.axis.amount(share, self.end()).min(self.figure.reach)
    }

    pub fn view(&self, pointer: Option<f64>) -> Html {
        let (figure, rem) = (&self.figure, self.size.rem);
        let upright = |x: f64, text: AttrValue| {
            let transform = format!("translate({} {}) rotate(-90)", x as i32, self.y(0.5));
            html! { <text {transform} text-anchor="middle">{ text }</text> }
        };
        let side_labels = |scale: Scale, x, anchor| {
            scale.ticks().map(move |(share, text)| {
                label(x, f64::from(self.y(share)) + 0.27 * rem, anchor, text)
            })
        };
        let ticks =
            self.axis.ticks(self.end(), ((self.right - self.left) / (3.5 * rem)).clamp(2.0, 8.0));
        let tick = |(share, text)| {
            label(self.across(share).into(), self.bottom + 1.1 * rem, "middle", text)
        };
        let rule =
            |(share, _)| format!("M{} {}.5H{}", self.across(0.0), self.y(share), self.across(1.0));
        let marks =
            figure.marks.1.iter().map(|&amount| format!("M{} {}v9", self.x(amount), self.y(1.0)));
        let title = self.axis.title(figure.steps);
        let summary = format!(
            "{} against {}. The legend has the present values.",
            figure.measure,
            title.to_lowercase()
        );
        // Lines are drawn over bands.
        let lines = [true, false]
            .into_iter()
            .flat_map(|is_band| figure.lines.iter().filter(move |line| line.is_band == is_band));
        html! {
            <svg role="img" aria-label={summary}>
                <path class="ruling" d={self.measure.ticks().map(rule).collect::<String>()} />
                <g>{ for side_labels(self.measure, self.left - 0.4 * rem, "end") }</g>
                <g>{ for ticks.into_iter().map(tick) }</g>
                { upright(0.7 * rem, figure.measure.into()) }
                { label(self.across(0.5).into(), self.size.height - 0.3 * rem, "middle", title) }
                if let Some((scale, title)) = self.secondary.clone() {
                    <g>{ for side_labels(scale, self.right + 0.4 * rem, "start") }</g>
                    { upright(self.size.width - 0.25 * rem, title) }
                }
                <path class="marks" d={marks.collect::<String>()} />
                <g>{ for lines.map(|line| html! { <path class={line.class} d={self.outline(line)} /> }) }</g>
                if let Some(x) = figure.cursor.map(|amount| self.x(amount)) {
                    <path class="future" d={format!("M{x} 0H{}V{}H{x}z", self.across(1.0) + 2, self.y(0.0) + 2)} />
                    <path class="playhead" d={format!("M{x} {}V{}", self.y(1.0), self.y(0.0))} />
                }
                { for pointer.filter(|_| figure.reach > 0.0).map(|amount| self.readout(amount.min(figure.reach))) }
            </svg>
        }
    }

    /// Out along the lowest values and, for a band, back along the highest.
    fn outline(&self, line: &Line) -> String {
        let scale = self
            .secondary
            .as_ref()
            .filter(|_| line.is_on_right)
            .map_or(self.measure, |(scale, _)| *scale);
        let out = line.points.iter().map(|point| (point.x, point.low));
        let back =
            line.points.iter().rev().map(|point| (point.x, point.high)).filter(|_| line.is_band);
        let (mut path, mut last) = (String::new(), None);
        for (amount, value) in out.chain(back) {
            let (x, y) = (self.x(amount), self.y(f64::from(value) / scale.max));
            match last.replace((x, y)) {
                Some(last) if last == (x, y) => {}
                last => _ = write!(path, "{}{x} {y}", if last.is_none() { 'M' } else { 'L' }),
            }
        }
        path
    }

    /// A rule at the pointer, and each line's value there.
    fn readout(&self, amount: f64) -> Html {
        let amount = if self.axis.effort == sudoku_lab::internal::Effort::Time {
            amount
        } else {
            amount.round()
        };
        let value = |line: &Line| {
            let point =
                line.points[..line.points.partition_point(|point| point.x <= amount)].last()?;
            let [low, high] =
                [point.low, point.high].map(|value| format!("{value:.0$}", line.decimals));
            Some(format!(
                "{}: {}",
                line.label,
                if low == high { low } else { format!("{low} to {high}") }
            ))
        };
        let heading = EffortAxis { is_logarithmic: false, ..self.axis }.title(self.figure.steps);
        let heading = format!("{heading}: {}", self.axis.exactly(amount));
        let rows: Vec<_> =
            [heading].into_iter().chain(self.figure.lines.iter().filter_map(value)).collect();
        let (x, rem) = (f64::from(self.x(amount)), self.size.rem);
        let width = (rows.iter().map(String::len).max().unwrap_or(0) as f64 * 0.44 + 1.0) * rem;
        let left = if x + width + rem < self.size.width {
            x + 0.6 * rem
        } else {
            (x - width - 0.6 * rem).max(0.0)
        };
        let frame = format!(
            "M{}.5 .5h{1}v{2}h-{1}z",
            left as i32,
            width as i32,
            ((rows.len() as f64 + 0.6) * rem) as i32
        );
        let row = |(row, text)| label(left + 0.5 * rem, (row as f64 + 1.1) * rem, "start", text);
        html! {
            <g class="readout">
                <path d={format!("M{x}.5 {}V{}", self.y(1.0), self.y(0.0))} />
                <path d={frame} />
                { for rows.into_iter().enumerate().map(row) }
            </g>
        }
    }
}
