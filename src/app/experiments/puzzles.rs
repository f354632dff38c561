//! The choice of puzzles for a comparison or a tuning.

use std::rc::Rc;

use sudoku_lab::internal::experiment::Subject;
use sudoku_lab::internal::generate::{LARGEST_SIDE, Request};
use sudoku_lab::internal::{Details, counted, grouped};
use sudoku_lab::{Puzzle, Shape};
use yew::prelude::*;

use super::controls::{Whole, checkbox, choice, edit, part, text_field};
use super::importer::{Imported, Importer};
use super::session::Session;
use crate::components::ShapeControls;
use crate::library::SHELVES;
use crate::state::Sheet;

const MOST_LEVELS: usize = 12;
static COUNT: Whole =
    Whole { label: "Puzzles", help: "For each number of blanks.", range: (1, 500), blank: "" };

#[derive(Clone, Copy, PartialEq)]
enum Source {
    Current,
    Library,
    Imported,
    Generated,
    /// Those of the experiment on show, which may be from before a reload.
    Same,
}

const SOURCES: [Source; 5] =
    [Source::Current, Source::Library, Source::Imported, Source::Generated, Source::Same];
const NAMES: [&str; 5] =
    ["The current puzzle", "The library", "Imported", "Generated", "The last run's"];

/// The source, and what was chosen under each, which a look at another does not lose.
#[derive(Clone, PartialEq)]
pub struct Puzzles {
    source: Source,
    /// Each shelf and the place on it.
    ticked: Vec<(usize, usize)>,
    shape: Shape,
    /// A level for each number, or one as sparse as can be.
    blanks: Vec<usize>,
    count: usize,
}

impl Puzzles {
    pub fn new() -> Puzzles {
        let ticked = (0..3).map(|place| (0, place)).collect();
        Puzzles {
            source: Source::Current,
            ticked,
            shape: Shape::CLASSIC,
            blanks: vec![30, 40, 50],
            count: 5,
        }
    }

    pub fn of_last_run() -> Puzzles {
        Puzzles { source: Source::Same, ..Puzzles::new() }
    }
}

/// The state of the chooser. An import arrives late, so it is kept apart from the rest.
#[derive(Clone)]
pub struct Chooser {
    pub puzzles: UseStateHandle<Puzzles>,
    imported: UseStateHandle<Rc<Imported>>,
}

#[hook]
pub fn use_chooser() -> Chooser {
    Chooser { puzzles: use_state(Puzzles::new), imported: use_state(Rc::default) }
}

fn from_sheet(sheet: &Sheet) -> Subject {
    Subject::new(
        sheet.title.as_deref().unwrap_or("The current puzzle").into(),
        Puzzle::clone(&sheet.puzzle),
    )
}

impl Chooser {
    pub fn subjects(
        &self,
        current: &Sheet,
        session: &Session,
        seed: u64,
    ) -> Result<Vec<Subject>, String> {
        let Puzzles { source, ref ticked, shape, ref blanks, count } = *self.puzzles;
        let mut subjects = Vec::new();
        match source {
            Source::Current => subjects.push(from_sheet(current)),
            Source::Library => {
                for (number, shelf) in SHELVES.iter().enumerate() {
                    let places = (0..shelf.titles().count())
                        .filter(|&place| ticked.contains(&(number, place)));
                    subjects.extend(
                        places
                            .filter_map(|place| shelf.sheet(place))
                            .map(|sheet| from_sheet(&sheet)),
                    );
                }
            }
            Source::Imported => return self.imported.subjects(),
            Source::Generated => {
                for level in 0..blanks.len().max(1) {
                    subjects.extend(Subject::to_make(
                        shape,
                        blanks.get(level).copied(),
                        count,
                        seed,
                    )?);
                }
            }
            Source::Same => subjects
                .extend(session.state().experiment.iter().flat_map(|it| it.subjects()).cloned()),
        }
        Ok(subjects)
    }

    /// The current puzzle is in every link. Any others are listed, or else their recipe is given.
    pub fn write(&self, current: &Sheet, session: &Session, details: &mut Details) {
        match self.puzzles.source {
            Source::Current => {}
            Source::Generated => {
                details.put("generate", &Details::rules(self.puzzles.shape));
                details.put("blanks", &write_blanks(&self.puzzles.blanks));
                details.put("count", &self.puzzles.count);
            }
            _ => Imported::write(&self.subjects(current, session, 0).unwrap_or_default(), details),
        }
    }

    pub fn read(&self, details: &mut Details) {
        let mut puzzles = Puzzles::new();
        if let Some(shape) = details.take_all("generate", &read_rules).pop() {
            let mut count = puzzles.count as u64;
            details.take("blanks", &mut puzzles.blanks, &read_blanks);
            COUNT.take(details, "count", &mut count);
            puzzles =
                Puzzles { source: Source::Generated, shape, count: count as usize, ..puzzles };
        } else if let Some(imported) = Imported::read(details) {
            puzzles.source = Source::Imported;
            self.imported.set(imported);
        }
        self.puzzles.set(puzzles);
    }

    pub fn view(&self, id: &str, current: &Sheet, session: &Session) -> Html {
        let (state, setter) = (&self.puzzles, self.imported.setter());
        let last = session.state().experiment.as_ref().map(|it| it.subjects().len() as u64);
        let remark = |text: String| html! { <p class="muted">{ text }</p> };
        let details = match state.source {
            Source::Current => {
                let (subject, shape) = (from_sheet(current), current.puzzle.shape());
                remark(format!(
                    "From the Solve tab: {shape} with {}.",
                    counted(subject.blanks() as u64, "blank")
                ))
            }
            Source::Library => library(state),
            Source::Imported => {
                html! { <Importer imported={Rc::clone(&self.imported)} on_import={move |new| setter.set(new)} /> }
            }
            Source::Generated => generated(id, state),
            Source::Same => remark(format!("{}.", counted(last.unwrap_or(0), "puzzle"))),
        };
        let names = &NAMES[..NAMES.len() - usize::from(last.is_none())];
        let on_choose = edit(state, |puzzles, place: usize| puzzles.source = SOURCES[place]);
        part(
            "Puzzles",
            Html::from_iter([
                choice(format!("{id}-source"), "Source", names, state.source as usize, on_choose),
                details,
            ]),
        )
    }
}

fn library(state: &UseStateHandle<Puzzles>) -> Html {
    let mut boxes = Vec::new();
    for (number, shelf) in SHELVES.iter().enumerate() {
        boxes.push(html! { <strong>{ shelf.label }</strong> });
        for (place, title) in shelf.titles().enumerate() {
            let toggle =
                edit(state, move |puzzles, ()| match puzzles.ticked.contains(&(number, place)) {
                    true => puzzles.ticked.retain(|&other| other != (number, place)),
                    false => puzzles.ticked.push((number, place)),
                });
            boxes.push(checkbox(title, state.ticked.contains(&(number, place)), toggle));
        }
    }
    html! { <div class="fields shelves">{ for boxes }</div> }
}

fn read_rules(text: &str) -> Result<Shape, String> {
    let shape = Details::read_rules(text)?;
    Request::new(shape).check().map(|()| shape)
}

fn write_blanks(levels: &[usize]) -> String {
    levels.iter().map(usize::to_string).collect::<Vec<_>>().join(", ")
}

fn read_blanks(text: &str) -> Result<Vec<usize>, String> {
    let mut levels = Vec::new();
    for word in text.split([',', ' ']).filter(|word| !word.is_empty()) {
        let blanks = word.parse().map_err(|_| "Give whole numbers between commas")?;
        levels.extend((!levels.contains(&blanks)).then_some(blanks));
        if levels.len() > MOST_LEVELS {
            return Err(format!("Give at most {} numbers", grouped(MOST_LEVELS as u64)));
        }
    }
    Ok(levels)
}

fn generated(id: &str, state: &UseStateHandle<Puzzles>) -> Html {
    let set_blanks = edit(state, |puzzles, blanks| puzzles.blanks = blanks);
    let on_blanks = Callback::from(move |text: String| {
        read_blanks(&text).map(|levels| set_blanks.emit(levels))
    });
    let blanks = write_blanks(&state.blanks);
    let help = "A level for each number. Leave empty for as many as one solution allows.";
    let on_count =
        edit(state, |puzzles, count: Option<u64>| puzzles.count = count.unwrap_or(1) as usize);
    // The same share of another board keeps the levels possible.
    let on_shape = edit(state, |puzzles, shape: Shape| {
        let (old, new) = (puzzles.shape.cell_count(), shape.cell_count());
        puzzles.blanks.iter_mut().for_each(|blanks| {
            *blanks = (blanks.saturating_mul(new).saturating_add(old / 2)) / old
        });
        puzzles.blanks.dedup();
        puzzles.shape = shape;
    });
    html! {
        <>
            <div class="row"><ShapeControls shape={state.shape} largest_side={LARGEST_SIDE} on_change={on_shape} /></div>
            { text_field(format!("{id}-blanks"), "Blanks", help, blanks, on_blanks) }
            { COUNT.view(format!("{id}-count"), Some(state.count as u64), on_count) }
        </>
    }
}
