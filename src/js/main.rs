//! The WebAssembly half of the JavaScript package. index.js gives it its shape and its types.

use js_sys::Date;
use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};
use sudoku_lab::internal::generate::{Request, generate};
use sudoku_lab::internal::logic::Level;
use sudoku_lab::internal::{Link, NUMBERS, exact};
use sudoku_lab::{Grid, Puzzle, Run, Settings, Shape, Status};
use wasm_bindgen::prelude::*;

/// The work between two looks at the clock.
const SLICE: u64 = 1 << 18;

fn main() {}

type Fallible<T> = Result<T, JsError>;

fn refuse(cause: impl ToString) -> JsError {
    JsError::new(&cause.to_string())
}

fn from_js<T: DeserializeOwned>(value: JsValue) -> Fallible<T> {
    serde_wasm_bindgen::from_value(value).map_err(refuse)
}

fn to_js(value: &impl Serialize) -> Fallible<JsValue> {
    value.serialize(&serde_wasm_bindgen::Serializer::json_compatible()).map_err(refuse)
}

/// A puzzle as text or as cells, with any rules that it is to have.
#[derive(Serialize, Deserialize)]
struct Source {
    #[serde(skip_serializing)]
    text: Option<String>,
    cells: Option<Vec<u8>>,
    #[serde(rename = "box")]
    boxes: Option<String>,
    diagonal: Option<bool>,
}

impl Source {
    fn shape(&self, usual: Shape) -> Fallible<Shape> {
        let shape = self.boxes.as_deref().map_or(Ok(usual), Shape::from_box_size)?;
        Ok(shape.with_diagonal(self.diagonal.unwrap_or(usual.is_diagonal())))
    }

    fn read(value: JsValue) -> Fallible<Puzzle> {
        let mut source: Source = from_js(value)?;
        let puzzle = match (&source.text, source.cells.take().unwrap_or_default()) {
            (Some(text), _) => text.parse()?,
            (_, cells) if cells.len().isqrt().pow(2) != cells.len() => {
                return Err(refuse(format!("{} cells do not make a square board", cells.len())));
            }
            (_, cells) => Puzzle::new(Grid::new(Shape::with_side(cells.len().isqrt())?, cells)?),
        };
        Ok(puzzle.with_shape(source.shape(puzzle.shape())?)?)
    }

    fn write(puzzle: &Puzzle) -> Fallible<JsValue> {
        let (shape, cells) = (puzzle.shape(), Some(puzzle.givens().values().to_vec()));
        to_js(&Source {
            text: None,
            cells,
            boxes: Some(shape.box_size()),
            diagonal: Some(shape.is_diagonal()),
        })
    }
}

fn until(seconds: f64) -> impl Fn() -> bool {
    let end = Date::now() + 1000.0 * seconds;
    move || Date::now() < end
}

/// Reads a puzzle.
#[wasm_bindgen]
pub fn parse(source: JsValue) -> Fallible<JsValue> {
    Source::write(&Source::read(source)?)
}

/// The status and the grid of "Solve now".
#[wasm_bindgen]
pub fn solve(source: JsValue, seconds: f64) -> Fallible<JsValue> {
    let (status, grid) = exact::solve_now(&Source::read(source)?, &until(seconds));
    to_js(&(status.to_string(), grid.values()))
}

/// The solutions up to the limit, if that is decided in time, and the search space.
#[wasm_bindgen]
pub fn check(source: JsValue, limit: f64, seconds: f64) -> Fallible<JsValue> {
    let puzzle = Source::read(source)?;
    to_js(&(
        exact::solutions(&puzzle, limit as u64, &until(seconds)).count(),
        exact::search_space(&puzzle),
    ))
}

/// A new puzzle. `rules` is a source with no cells.
#[wasm_bindgen(js_name = generate)]
pub fn make(
    rules: JsValue,
    size: Option<usize>,
    blanks: Option<usize>,
    symmetric: bool,
    difficulty: Option<String>,
    seed: &str,
) -> Fallible<JsValue> {
    let shape = from_js::<Source>(rules)?.shape(Shape::with_side(size.unwrap_or(9))?)?;
    if let Some(size) = size.filter(|&size| size != shape.side()) {
        return Err(refuse(format!(
            "{} boxes do not fit a board of size {size}",
            shape.box_size()
        )));
    }
    let level = difficulty.as_deref().map(Level::parse).transpose().map_err(refuse)?;
    let request = Request { shape, blanks, symmetric, level };
    Source::write(
        &generate(&request, Link::parse_seed(seed).map_err(refuse)?, &|_| {}).map_err(refuse)?,
    )
}

/// The name of every preset.
#[wasm_bindgen]
pub fn algorithms() -> Vec<String> {
    Settings::preset_names().map(String::from).collect()
}

/// A run.
#[wasm_bindgen]
pub struct Search(Run);

#[wasm_bindgen]
impl Search {
    /// `changes` is a list of keys with their values, all as text.
    #[wasm_bindgen(constructor)]
    pub fn new(source: JsValue, preset: &str, changes: JsValue, seed: &str) -> Fallible<Search> {
        let mut settings = Settings::preset(preset)?;
        from_js::<Vec<(String, String)>>(changes)?
            .iter()
            .try_for_each(|(key, value)| settings.set(key, value))?;
        let mut run =
            Run::new(&Source::read(source)?, &settings, Link::parse_seed(seed).map_err(refuse)?)?;
        run.advance(0);
        Ok(Search(run))
    }

    /// Takes this many steps, or fewer if the run or the time ends.
    pub fn advance(&mut self, steps: f64, seconds: f64) {
        let (goal, has_time) = (self.0.steps().saturating_add(steps as u64), until(seconds));
        while self.0.advance_within(goal - self.0.steps(), SLICE) == Status::Running
            && self.0.steps() < goal
            && has_time()
        {}
    }

    /// Ends a run that is still going.
    #[wasm_bindgen(js_name = giveUp)]
    pub fn give_up(&mut self) {
        self.0.give_up();
    }

    /// Where it stands, as JSON output names it.
    pub fn status(&self) -> String {
        self.0.status().to_string()
    }

    /// The steps completed.
    pub fn steps(&self) -> f64 {
        self.0.steps() as f64
    }

    /// The board.
    pub fn grid(&self) -> Vec<u8> {
        self.0.grid().values().to_vec()
    }

    /// Each counter's name and value.
    pub fn counters(&self) -> Fallible<JsValue> {
        to_js(&self.0.counters())
    }

    /// The last step in words.
    pub fn explanation(&self) -> Option<String> {
        self.0.explanation(NUMBERS).map(|explanation| explanation.text)
    }
}
