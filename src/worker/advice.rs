//! Hints and steps, put into stages and words for the page.

use sudoku_lab::Shape;
use sudoku_lab::internal::list;
use sudoku_lab::internal::logic::{Hint, Mark, Role, Step};

use crate::protocol::logic::{Advice, Deduction};

/// More cells than this are counted and not named.
const MOST_NAMED: usize = 6;

pub fn deduction(step: Step) -> Deduction {
    let playing =
        |role| step.pattern.iter().filter(|part| part.1 == role).map(|part| part.0).collect();
    Deduction {
        title: format!("{} ({})", step.technique, step.rating),
        pattern: [Role::Key, Role::Off, Role::Extra].map(playing),
        links: step.links.iter().map(|link| (link.from, link.to, link.is_strong)).collect(),
        text: step.text,
        region: step.region,
        witnesses: step.witnesses,
        place: step.place,
        remove: step.remove,
    }
}

fn stage(heading: &str, text: &str, button: &str) -> [String; 3] {
    [heading, text, button].map(String::from)
}

fn plain(heading: &str, text: &str, button: &str) -> Advice {
    Advice { stages: vec![stage(heading, text, button)], ..Advice::default() }
}

pub fn advice(hint: Hint, shape: Shape, is_unique: bool) -> Advice {
    match hint {
        Hint::Solved => plain("Solved", "Nothing is left to do.", ""),
        Hint::NoSolution => plain(
            "No solution",
            "This puzzle cannot be solved. The Solve tab can look for the typo.",
            "",
        ),
        Hint::Undecided => {
            plain("No hint", "Time ran out before a step was found that is sure to be right.", "")
        }
        Hint::Stuck(mark) => {
            let text = match is_unique {
                true => {
                    "None of the techniques known here applies to this position. A cell can be revealed from the solution."
                }
                false => {
                    "None of the techniques known here applies, and this puzzle may have several solutions. A cell can be revealed from one of them."
                }
            };
            Advice { reveal: Some(mark), ..plain("No logical step", text, "Reveal a cell") }
        }
        Hint::WrongEntries(marks) => {
            mistake(shape, &marks, ["A wrong entry", "An entry", "is wrong", "Erase it"], |cells| {
                format!("No solution has what you entered at {cells}.")
            })
        }
        Hint::WrongNotes(marks) => mistake(
            shape,
            &marks,
            ["A wrong note", "One cell's notes", "leave out its value", "Refill notes"],
            |cells| format!("The notes at {cells} leave out the right value."),
        ),
        Hint::Step { step, candidates, trusts_notes } => {
            let source = if trusts_notes { "Going by your notes: " } else { "" };
            let stages = vec![
                stage("Where to look", &step.nudge, "Which technique?"),
                stage(step.technique, &format!("{} {}", step.nudge, step.idea), "Show the step"),
                stage(step.technique, &format!("{source}{}", step.text), "Apply"),
            ];
            let is_about_candidates = trusts_notes || !step.pattern.is_empty();
            let candidates = candidates.iter().filter(|_| is_about_candidates);
            let candidates = candidates.map(|values| values.iter().collect()).collect();
            Advice { stages, candidates, deduction: deduction(*step), ..Advice::default() }
        }
    }
}

/// Points at the row of the first mistake, and then at them all.
fn mistake(
    shape: Shape,
    marks: &[Mark],
    [heading, subject, fault, remedy]: [&str; 4],
    describe: fn(String) -> String,
) -> Advice {
    let mistakes: Vec<_> = marks.iter().map(|&(cell, _)| cell).collect();
    let (side, row) = (shape.side(), mistakes.first().map_or(0, |cell| cell / shape.side()));
    let others = if mistakes.len() > 1 { ", and that is not the only mistake" } else { "" };
    let cells = match mistakes.len() {
        ..=MOST_NAMED => list(mistakes.iter().map(|&cell| shape.cell_name(cell)), "and"),
        count => format!("the {count} marked cells"),
    };
    let stages = vec![
        stage(heading, &format!("{subject} in row {} {fault}{others}.", row + 1), "Show where"),
        stage(heading, &describe(cells), remedy),
    ];
    let deduction =
        Deduction { region: (row * side..(row + 1) * side).collect(), ..Deduction::default() };
    Advice { stages, deduction, mistakes, ..Advice::default() }
}
