//! A run's history as an SVG chart, themed by CSS.

use std::fmt::Write;
use std::rc::Rc;

use sudoku_lab::internal::{Axis, Chart, History, Series};
use yew::prelude::*;

use super::scale::Scale;
use crate::browser::size::{Size, use_size};

#[derive(Properties, PartialEq)]
pub struct Props {
    pub chart: &'static Chart,
    /// What the horizontal axis counts.
    pub unit: &'static str,
    pub history: Rc<History>,
    pub steps: u64,
    /// The present value of each series.
    pub sample: Option<[f32; 4]>,
}

#[component]
pub fn RunChart(props: &Props) -> Html {
    let node = use_node_ref();
    let (size, chart) = (use_size(&node), props.chart);
    let entry = |(place, series): (usize, &Series)| {
        let value = props.sample.map_or("–".to_owned(), |sample| match sample[place] {
            value if series.axis == Axis::Right => format!("{value:.2}"),
            value if series.label == "Mean" => format!("{value:.1}"),
            value => value.to_string(),
        });
        html! { <li>{ swatch(class_of(series), "M0 6H18") }{ series.label }<b>{ value }</b></li> }
    };
    html! {
        <figure class="chart" aria-label="Conflicts over time">
            <figcaption class="row">
                <strong>{ format!("{} over time", chart.measure) }</strong>
                <span class="muted">{ chart.note }</span>
            </figcaption>
            <ul class="legend">
                { for chart.series.iter().enumerate().map(entry) }
                if !chart.marks.is_empty() {
                    <li>{ swatch("marks", "M9 1V11") }{ chart.marks }</li>
                }
            </ul>
            <div class="plot" ref={node}>{ for size.map(|size| Plot::new(props, size).view()) }</div>
        </figure>
    }
}

fn swatch(class: &'static str, path: &'static str) -> Html {
    html! { <svg viewBox="0 0 18 12" aria-hidden="true"><path {class} d={path} /></svg> }
}

fn class_of(series: &Series) -> &'static str {
    match (series.axis, series.label) {
        (Axis::Right, _) => "series secondary",
        (_, "Best") => "series best",
        (_, "Worst") => "series worst",
        _ => "series",
    }
}

/// Where things go, in pixels.
struct Plot<'a> {
    props: &'a Props,
    size: Size,
    left: f64,
    right: f64,
    top: f64,
    bottom: f64,
    steps: Scale,
    measure: Scale,
    /// The right axis and its title.
    secondary: Option<(Scale, &'static str)>,
}

impl<'a> Plot<'a> {
    fn new(props: &'a Props, size: Size) -> Plot<'a> {
        let Size { width, height, rem } = size;
        let highest = |axis| {
            let places =
                || (0..).zip(props.chart.series).filter(move |(_, series)| series.axis == axis);
            let values = props
                .history
                .buckets()
                .flat_map(|(_, bucket)| places().map(|(place, _)| bucket.max[place]));
            values.reduce(f32::max).map(f64::from)
        };
        let rows = (height / (2.5 * rem)).clamp(2.0, 7.0);
        let measure = Scale::up_to(highest(Axis::Left).unwrap_or(50.0).max(1.0), rows).rounded();
        let title = props.chart.series.iter().find(|series| series.axis == Axis::Right);
        let secondary =
            title.map(|series| (measure.twin(highest(Axis::Right).unwrap_or(1.0)), series.label));
        let (left, right) = (3.0 * rem, width - if secondary.is_some() { 3.2 } else { 1.0 } * rem);
        let steps = Scale::up_to(
            props.steps.max(10) as f64,
            ((right - left) / (3.0 * rem)).clamp(2.0, 8.0),
        );
        Plot {
            props,
            size,
            left,
            right,
            top: rem,
            bottom: height - 2.4 * rem,
            steps,
            measure,
            secondary,
        }
    }

    fn x(&self, share: f64) -> i32 {
        (self.left + share * (self.right - self.left)).round() as i32
    }

    fn y(&self, share: f64) -> i32 {
        (self.bottom - share * (self.bottom - self.top)).round() as i32
    }

    fn view(&self) -> Html {
        let (chart, rem) = (self.props.chart, self.size.rem);
        let label = |x: f64, y: f64, anchor: &'static str, text: String| {
            html! { <text x={(x as i32).to_string()} y={(y as i32).to_string()} text-anchor={anchor}>{ text }</text> }
        };
        let upright = |x: f64, text: &'static str| {
            let transform = format!("translate({} {}) rotate(-90)", x as i32, self.y(0.5));
            html! { <text {transform} text-anchor="middle">{ text }</text> }
        };
        let side_labels = |scale: Scale, x, anchor| {
            scale.ticks().map(move |(share, text)| {
                label(x, f64::from(self.y(share)) + 0.27 * rem, anchor, text)
            })
        };
        let step_label =
            |(share, text)| label(self.x(share).into(), self.bottom + 1.1 * rem, "middle", text);
        let rule = |(share, _)| format!("M{} {}.5H{}", self.x(0.0), self.y(share), self.x(1.0));
        let summary = format!(
            "{} against {}. The legend has the present values.",
            chart.measure,
            self.props.unit.to_lowercase()
        );
        html! {
            <svg role="img" aria-label={summary}>
                <path class="ruling" d={self.measure.ticks().map(rule).collect::<String>()} />
                <g>{ for side_labels(self.measure, self.left - 0.4 * rem, "end") }</g>
                <g>{ for self.steps.ticks().map(step_label) }</g>
                { upright(0.7 * rem, chart.measure) }
                { label(self.x(0.5).into(), self.size.height - 0.3 * rem, "middle", self.props.unit.into()) }
                if let Some((scale, title)) = self.secondary {
                    <g>{ for side_labels(scale, self.right + 0.4 * rem, "start") }</g>
                    { upright(self.size.width - 0.25 * rem, title) }
                }
                <path class="marks" d={self.marks()} />
                // The best is drawn last, over the others.
                { for self.series(false).chain(self.series(true)) }
            </svg>
        }
    }

    fn series(&self, best: bool) -> impl Iterator<Item = Html> {
        let all = self.props.chart.series.iter().enumerate();
        all.filter(move |(_, series)| (series.label == "Best") == best)
            .map(|(place, series)| html! { <path class={class_of(series)} d={self.outline(place, series)} /> })
    }

    /// Out along the lowest values and back along the highest: a line while each bucket is one
    /// step, and a band after that. The best and the right axis stay lines.
    fn outline(&self, place: usize, series: &Series) -> String {
        let secondary = self.secondary.filter(|_| series.axis == Axis::Right);
        let scale = secondary.map_or(self.measure, |(scale, _)| scale);
        let is_band = secondary.is_none() && series.label != "Best";
        let buckets = self.props.history.buckets();
        let out = buckets.clone().map(|(step, bucket)| (step, bucket.min[place]));
        let present = self.props.sample.map(|sample| (self.props.steps, sample[place]));
        let back =
            buckets.rev().map(|(step, bucket)| (step, bucket.max[place])).filter(|_| is_band);
        let mut path = String::new();
        for (step, value) in out.chain(present).chain(back) {
            let (x, y) =
                (self.x(step as f64 / self.steps.max), self.y(f64::from(value) / scale.max));
            _ = write!(path, "{}{x} {y}", if path.is_empty() { 'M' } else { 'L' });
        }
        path
    }

    fn marks(&self) -> String {
        let marked = self.props.history.buckets().filter(|(_, bucket)| bucket.marked);
        marked
            .map(|(step, _)| {
                format!("M{} {}v-9", self.x(step as f64 / self.steps.max), self.y(1.0))
            })
            .collect()
    }
}
