//! SVG markup, written from the top down.
//!
//! Attributes give the light colours, so that a file stands alone. On the page the style sheet
//! overrides them by class.

use std::fmt::Write;

use super::{Axis, Figure};

/// The mean width of a character in the widest of the usual fonts, as text cannot be measured here.
pub const CHARACTER: f64 = 6.7;
pub const LINE: f64 = 17.0;
/// Colours that stay apart under the common kinds of colour blindness. Dashes tell lines apart too.
const COLOURS: [&str; 6] = ["#1d5fd1", "#c85400", "#008560", "#a8508a", "#39414e", "#937000"];
const DASHES: [&str; 5] = ["none", "7 3", "2 3", "10 3 2 3", "4 5"];
const INK: &str = "#1b2029";

pub struct Canvas {
    markup: String,
    margin: f64,
    pub left: f64,
    pub right: f64,
    /// How far down the drawing has come.
    pub y: f64,
}

/// Text as plain text, whatever file it came from.
fn escaped(text: &str) -> String {
    let mut plain = String::new();
    for character in text.chars() {
        match character {
            '&' | '<' | '>' | '"' => _ = write!(plain, "&#{};", u32::from(character)),
            '\0'..' ' | '\u{fffe}' | '\u{ffff}' => plain.push(' '),
            _ => plain.push(character),
        }
    }
    plain
}

pub fn width_of(text: &str) -> f64 {
    text.chars().count() as f64 * CHARACTER
}

/// Text cut to a width. Labels often differ only at their ends, so the middle goes.
pub fn shortened(text: &str, width: f64) -> String {
    let (characters, room): (Vec<_>, _) =
        (text.chars().collect(), (width / CHARACTER + 0.01) as usize);
    if characters.len() <= room.max(3) {
        return text.into();
    }
    let (head, tail) = (room / 2, room.saturating_sub(1) / 2);
    characters[..head].iter().chain(&['…']).chain(&characters[characters.len() - tail..]).collect()
}

/// A point of a path, after its command.
pub fn point(path: &mut String, command: char, x: f64, y: f64) {
    _ = write!(path, "{command}{} {}", (x * 2.0).round() / 2.0, (y * 2.0).round() / 2.0);
}

pub fn segment(from: (f64, f64), to: (f64, f64)) -> String {
    let mut path = String::new();
    point(&mut path, 'M', from.0, from.1);
    point(&mut path, 'L', to.0, to.1);
    path
}

impl Canvas {
    pub fn new(width: f64, margin: f64) -> Canvas {
        Canvas {
            markup: String::new(),
            margin,
            left: margin,
            right: width.max(200.0) - margin,
            y: margin,
        }
    }

    /// Text whose middle is at height `y`. `anchor` is `start`, `middle` or `end`.
    pub fn text(&mut self, x: f64, y: f64, anchor: &str, text: &str) {
        self.styled(x, y, &format!(r#"text-anchor="{anchor}""#), text);
    }

    pub fn heading(&mut self, y: f64, text: &str) {
        self.styled(
            self.left,
            y,
            &format!(r#"class="strong" font-weight="600" fill="{INK}""#),
            text,
        );
    }

    /// Text that runs upwards, centred on `y`.
    pub fn upright(&mut self, x: f64, y: f64, text: &str) {
        self.styled(-y, x, r#"transform="rotate(-90)" text-anchor="middle""#, text);
    }

    fn styled(&mut self, x: f64, y: f64, attributes: &str, text: &str) {
        let (x, y, text) = (x.round(), y.round() + 4.0, escaped(text));
        if !text.is_empty() {
            _ = write!(self.markup, r#"<text x="{x}" y="{y}" {attributes}>{text}</text>"#);
        }
    }

    /// Adds wrapped text below what is there.
    pub fn paragraph(&mut self, text: &str, is_heading: bool) {
        let mut lines: Vec<String> = Vec::new();
        for word in text.split(' ') {
            match lines.last_mut() {
                Some(line) if width_of(line) + width_of(word) < self.right - self.left => {
                    line.extend([" ", word])
                }
                _ => lines.push(word.into()),
            }
        }
        for line in lines {
            let y = self.y + LINE / 2.0;
            if is_heading {
                self.heading(y, &line)
            } else {
                self.text(self.left, y, "start", &line)
            }
            self.y += LINE;
        }
    }

    fn path(&mut self, class: &str, attributes: &str, path: &str) {
        _ = write!(self.markup, r#"<path class="{class}" {attributes} d="{path}"/>"#);
    }

    pub fn ruling(&mut self, path: &str) {
        self.path("ruling", r##"stroke="#dcdfe3""##, path);
    }

    pub fn whisker(&mut self, path: &str) {
        self.path("whisker", &format!(r#"stroke="{INK}""#), path);
    }

    pub fn line(&mut self, style: usize, path: &str) {
        let (hue, dashes) = (style % COLOURS.len(), DASHES[style % DASHES.len()]);
        let stroke = format!(r#"stroke="{}" stroke-dasharray="{dashes}""#, COLOURS[hue]);
        let attributes =
            format!(r#"fill="none" {stroke} stroke-width="2" stroke-linejoin="round""#);
        self.path(&format!("line hue-{hue}"), &attributes, path);
    }

    pub fn area(&mut self, style: usize, opacity: f64, path: &str) {
        let hue = style % COLOURS.len();
        let attributes = format!(r#"fill="{}" fill-opacity="{opacity}""#, COLOURS[hue]);
        self.path(&format!("area hue-{hue}"), &attributes, path);
    }

    /// The labels and title of an axis between `left` and `right`, below what is there. Returns
    /// where its ticks are.
    pub fn axis_below(&mut self, axis: &Axis, left: f64, right: f64) -> Vec<f64> {
        let mut places = Vec::new();
        for (share, label) in axis.ticks((right - left) / 48.0) {
            places.push(left + share * (right - left));
            self.text(left + share * (right - left), self.y + 11.0, "middle", &label);
        }
        let middle = ((left + right) / 2.0).min(self.right - width_of(&axis.title) / 2.0);
        self.text(middle, self.y + 11.0 + LINE, "middle", &axis.title);
        self.y += 2.0 * LINE + 4.0;
        places
    }

    pub fn finish(self, figure: &Figure, is_file: bool) -> String {
        let (width, height) = ((self.right + self.margin).round(), (self.y + self.margin).round());
        let (title, readings) = (escaped(&figure.title), escaped(&figure.readings().join(" ")));
        let opening = match is_file {
            true => {
                format!(r##"<title>{title}</title><rect width="100%" height="100%" fill="#fff"/>"##)
            }
            false => String::new(),
        };
        format!(
            r##"<svg xmlns="http://www.w3.org/2000/svg" width="{width}" height="{height}" viewBox="0 0 {width} {height}" role="img" aria-label="{title}" font-family="system-ui, sans-serif" font-size="12" fill="#596270">{opening}<desc>{readings}</desc>{}</svg>"##,
            self.markup
        )
    }
}
