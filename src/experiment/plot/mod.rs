//! Charts as data, and as SVG.

mod axis;
mod bars;
mod lines;
mod svg;

pub(super) use axis::{Axis, Unit};

/// A chart.
#[derive(Clone, Debug, PartialEq)]
pub struct Figure {
    /// What it shows.
    pub title: String,
    /// How to read it.
    pub note: String,
    /// The data.
    pub body: Body,
}

/// The kinds of chart.
#[derive(Clone, Debug, PartialEq)]
pub enum Body {
    /// The horizontal axis, the vertical axis, and the lines.
    Lines(Axis, Axis, Vec<Line>),
    /// The axis, and the named groups of bars along it.
    Bars(Axis, Vec<(String, Vec<Bar>)>),
}

/// One series of a line chart.
#[derive(Clone, Debug, PartialEq)]
pub struct Line {
    pub(super) label: String,
    /// Which colour and dashes it has. An arm has the same in every chart.
    pub(super) style: usize,
    /// Each x, with the bottom of the band, the line and the top of the band there.
    pub(super) points: Vec<(f64, [f64; 3])>,
    /// Whether it keeps each value until the next point.
    pub(super) is_stepped: bool,
}

/// A bar with whiskers.
#[derive(Clone, Debug, PartialEq)]
pub struct Bar {
    /// What it stands for.
    pub label: String,
    /// Its value in words.
    pub text: String,
    /// The ends of its whiskers in words.
    pub spread: String,
    pub(super) style: usize,
    /// The lower whisker, the bar and the upper whisker.
    pub(super) values: [f64; 3],
    /// Whether the true value lies somewhere beyond the bar.
    pub(super) is_bound: bool,
}

impl Figure {
    /// The picture at this width, for a page that shows the title and the note itself.
    pub fn svg(&self, width: f64) -> String {
        let mut canvas = svg::Canvas::new(width, 0.0);
        self.draw(&mut canvas);
        canvas.finish(self, false)
    }

    /// A whole SVG file that needs no style sheet.
    pub fn standalone(&self) -> String {
        let mut canvas = svg::Canvas::new(720.0, 16.0);
        canvas.paragraph(&self.title, true);
        canvas.paragraph(&self.note, false);
        canvas.y += 8.0;
        self.draw(&mut canvas);
        canvas.finish(self, true)
    }

    /// A name for its file, with no extension.
    pub fn file_name(&self) -> String {
        let words = self.title.split(|c: char| !c.is_ascii_alphanumeric());
        words.filter(|word| !word.is_empty()).collect::<Vec<_>>().join("-").to_ascii_lowercase()
    }

    /// What it shows, as a sentence for each line or bar.
    pub fn readings(&self) -> Vec<String> {
        match &self.body {
            Body::Lines(x, y, lines) => lines.iter().map(|line| line.reading(x, y)).collect(),
            Body::Bars(_, groups) => {
                let mut readings = Vec::new();
                for (name, bars) in groups {
                    let comma = if name.is_empty() { "" } else { ", " };
                    readings.extend(bars.iter().map(|Bar { label, text, spread, .. }| {
                        format!("{name}{comma}{label}: {text} ({spread}).")
                    }));
                }
                readings
            }
        }
    }

    fn draw(&self, canvas: &mut svg::Canvas) {
        match &self.body {
            Body::Lines(x, y, lines) => lines::draw(canvas, x, y, lines),
            Body::Bars(axis, groups) => bars::draw(canvas, axis, groups),
        }
    }
}

impl Line {
    /// Its first and last points, and three between.
    fn reading(&self, x: &Axis, y: &Axis) -> String {
        let mut places: Vec<_> =
            (0..5).map(|part| part * self.points.len().saturating_sub(1) / 4).collect();
        places.dedup();
        let point = |&(at, [_, value, _]): &(f64, [f64; 3])| {
            format!("{} at {}", y.unit.text(value), x.unit.text(at))
        };
        let points: Vec<_> =
            places.iter().filter_map(|&place| self.points.get(place)).map(point).collect();
        format!("{}: {}.", self.label, points.join("; "))
    }
}

impl Bar {
    /// The share of an axis that it covers.
    pub fn length(&self, axis: &Axis) -> f64 {
        axis.share(self.values[1])
    }
}
