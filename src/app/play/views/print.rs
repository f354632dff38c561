//! The printed sheet: the present puzzle, and through the Print dialog up to five new ones and their
//! solutions.

use sudoku_lab::Grid;
use sudoku_lab::internal::logic::Level;
use sudoku_lab::internal::write::{self, Format, Symbols};
use yew::prelude::*;

use crate::browser::worker::use_job;
use crate::browser::{document, fresh_seed};
use crate::components::{Dialog, Select, option};
use crate::play::{job, outcome};
use crate::protocol::logic::{Question, Reply};
use crate::state::Sheet;

const MOST_PUZZLES: usize = 6;

#[derive(Properties, PartialEq)]
pub struct Props {
    pub sheet: Sheet,
    /// The puzzle's level and rating.
    pub label: String,
    /// Present while the dialog is open.
    pub on_close: Option<Callback<()>>,
}

/// Without the dialog, the browser's own Print command still finds the present puzzle.
#[component]
pub fn Print(props: &Props) -> Html {
    match &props.on_close {
        Some(on_close) => {
            html! { <Chooser sheet={props.sheet.clone()} label={props.label.clone()} on_close={on_close} /> }
        }
        None => {
            let puzzle = (props.label.clone(), props.sheet.puzzle.givens().clone());
            for_printer(page("Sudoku", &[puzzle], props.sheet.symbols))
        }
    }
}

fn for_printer(pages: Html) -> Html {
    let body = document().and_then(|document| document.body());
    body.map_or_else(Html::default, |body| {
        create_portal(html! { <div class="printout">{ pages }</div> }, body.into())
    })
}

fn page(heading: &'static str, grids: &[(String, Grid)], symbols: Symbols) -> Html {
    let figure = |(number, (label, grid)): (usize, &(String, Grid))| {
        let picture = write::text(Format::Svg, grid, symbols, Some(&format!("Grid {number}")));
        let rule = if grid.shape().is_diagonal() { " · Both diagonals count" } else { "" };
        let number = if grids.len() > 1 { format!("{number}. ") } else { String::new() };
        html! { <figure>{ Html::from_html_unchecked(picture.into()) }<figcaption>{ number + label + rule }</figcaption></figure> }
    };
    html! {
        <section class={format!("paper holds-{}", grids.len())}>
            <h2>{ heading }</h2>
            <div>{ for (1..).zip(grids).map(figure) }</div>
        </section>
    }
}

#[component]
fn Chooser(Props { sheet, label, on_close }: &Props) -> Html {
    let own_level = Level::ALL.into_iter().find(|level| label.starts_with(level.label()));
    let (count, level) = (use_state(|| 1), use_state(|| own_level.unwrap_or(Level::Easy)));
    let (with_solutions, seed) = (use_state(|| false), use_memo((), |()| fresh_seed() as u32));
    let reply =
        use_job(Some(job(sheet, Question::Sheet(*count, level.name().into(), *seed)).into()), true);
    let (mut puzzles, mut solutions, mut problem) = (Vec::new(), Vec::new(), None);
    match outcome(reply.as_deref()) {
        Some(Ok(Reply::Sheet(made))) => {
            for (puzzle, rated) in
                made.iter().filter_map(|(board, rated)| Some((board.puzzle()?, rated)))
            {
                let solution = rated
                    .solution
                    .clone()
                    .and_then(|values| Grid::new(puzzle.shape(), values).ok());
                // A puzzle without a single solution keeps its place, and its label says why.
                solutions.push((
                    rated.label.clone(),
                    solution.unwrap_or_else(|| puzzle.givens().clone()),
                ));
                puzzles.push((rated.label.clone(), puzzle.givens().clone()));
            }
        }
        Some(Err(failure)) => problem = Some(format!("No sheet was made: {failure}.")),
        _ => {}
    }
    let is_ready = !puzzles.is_empty();
    let pages = html! {
        if is_ready {
            { page("Sudoku", &puzzles, sheet.symbols) }
            { with_solutions.then(|| page("Solutions", &solutions, sheet.symbols)) }
        }
    };
    let (set_count, set_level, toggled) = (count.setter(), level.setter(), with_solutions.clone());
    let print = move |_| _ = web_sys::window().filter(|_| is_ready).map(|window| window.print());
    let counts = (1..=MOST_PUZZLES).map(|count| match count {
        1 => option("1", "This puzzle"),
        _ => option(count.to_string(), format!("This and {} new", count - 1)),
    });
    html! {
        <>
            <Dialog title="Print" on_close={on_close.clone().unwrap_or_default()}>
                <div class="row tools">
                    <Select label="Puzzles" value={count.to_string()} on_change={move |text: String| set_count.set(text.parse().unwrap_or(1))}>
                        { for counts }
                    </Select>
                    <Select label="Level of the new puzzles" value={level.name()} disabled={*count == 1}
                        on_change={move |name: String| set_level.set(Level::parse(&name).unwrap_or(Level::Easy))}>
                        { for Level::ALL.map(|level| option(level.name(), level.label())) }
                    </Select>
                    <label class="check">
                        <input type="checkbox" checked={*with_solutions} onchange={move |_| toggled.set(!*toggled)} />{ "Solutions" }
                    </label>
                </div>
                <div class="proofs">
                    if let Some(problem) = problem {
                        <p class="error" role="alert">{ problem }</p>
                    } else if !is_ready {
                        <p class="muted waiting" role="status">{ "Making the sheet…" }</p>
                    }
                    <div aria-hidden="true">{ pages.clone() }</div>
                </div>
                <div class="row tools">
                    <button class="primary" aria-disabled={(!is_ready).to_string()} onclick={print}>{ "Print sheet" }</button>
                </div>
            </Dialog>
            { for_printer(pages) }
        </>
    }
}
