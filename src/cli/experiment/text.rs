//! A report as plain text.

use sudoku_lab::internal::experiment::{Block, Body, Cell, Figure, Finding, Table};

const WIDTH: usize = 100;
const LONGEST_BAR: f64 = 30.0;

pub fn report(blocks: &[Block]) -> String {
    let block = |block: &Block| match block {
        Block::Note(text) | Block::Conclusion(text) => Some(wrapped(text, "")),
        Block::Findings(findings) => Some(findings.iter().map(finding).collect()),
        Block::Table(one) => Some(table(one)),
        Block::Figure(figure) => bars(figure),
    };
    blocks.iter().filter_map(block).collect::<Vec<_>>().join("\n")
}

fn width(text: &str) -> usize {
    text.chars().count()
}

pub fn wrapped(text: &str, indent: &str) -> String {
    let (mut lines, mut column) = (String::new(), WIDTH);
    for word in text.split_whitespace() {
        if column + 1 + width(word) > WIDTH {
            lines.extend([if lines.is_empty() { "" } else { "\n" }, indent]);
            column = indent.len();
        } else {
            lines.push(' ');
            column += 1;
        }
        lines += word;
        column += width(word);
    }
    if lines.is_empty() { lines } else { lines + "\n" }
}

fn finding(Finding { claim, verdict, evidence, explanation }: &Finding) -> String {
    let head = wrapped(&format!("[{}] {claim}", verdict.label()), "");
    let lines = evidence.iter().map(String::as_str).chain([*explanation]);
    head + &lines.map(|line| wrapped(line, "    ")).collect::<String>()
}

/// Columns as wide as their widest cells.
pub fn aligned(rows: &[Vec<String>]) -> Vec<String> {
    let widest = |column| {
        rows.iter().filter_map(|row| row.get(column)).map(|cell: &String| width(cell)).max()
    };
    let widths: Vec<_> = (0..).map_while(widest).collect();
    let line = |row: &Vec<String>| {
        let cells = row.iter().zip(&widths).map(|(cell, &width)| format!("{cell:width$}  "));
        cells.collect::<String>().trim_end().to_owned() + "\n"
    };
    rows.iter().map(line).collect()
}

fn table(Table { title, note, columns, rows, settings }: &Table) -> String {
    // The settings of a ranking are too long for a column, so they go below their rows.
    let is_below = |column: usize| column == 0 && !settings.is_empty();
    let cell = |(column, Cell { text, detail }): (usize, &Cell)| match detail.is_empty()
        || is_below(column)
    {
        true => text.clone(),
        false => format!("{text} ({detail})"),
    };
    let mut cells = vec![columns.clone()];
    cells.extend(rows.iter().map(|row| row.iter().enumerate().map(cell).collect()));
    let mut lines = aligned(&cells);
    for (line, row) in lines[1..].iter_mut().zip(rows).filter(|_| is_below(0)) {
        *line += &wrapped(&row[0].detail, "    ");
    }
    format!("{title}\n{}{}", lines.concat(), wrapped(note, ""))
}

/// A bar chart, unless it has nothing to compare. Lines need `--charts`.
fn bars(Figure { title, body, .. }: &Figure) -> Option<String> {
    let Body::Bars(axis, groups) = body else { return None };
    let mut rows = Vec::new();
    for (name, bars) in groups {
        for (place, bar) in bars.iter().enumerate() {
            let name =
                (groups.len() > 1).then(|| if place == 0 { name.clone() } else { String::new() });
            let length = "█".repeat((bar.length(axis) * LONGEST_BAR).round() as usize);
            let cells = [bar.label.clone(), format!("{} ({})", bar.text, bar.spread), length];
            rows.push(name.into_iter().chain(cells).collect());
        }
    }
    let scale = if axis.is_logarithmic() { " (log scale)" } else { "" };
    (rows.len() > 1).then(|| format!("{title}{scale}\n{}", aligned(&rows).concat()))
}
