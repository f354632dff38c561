//! New: a puzzle with one solution, made in a worker.

use std::cell::Cell;
use std::rc::Rc;

use sudoku_lab::internal::Link;
use sudoku_lab::internal::generate::LARGEST_SIDE;
use sudoku_lab::internal::logic::Level;
use sudoku_lab::{Grid, Shape};
use web_sys::HtmlInputElement;
use yew::prelude::*;

use crate::browser::fresh_seed;
use crate::browser::worker::use_job;
use crate::components::{Dialog, Select, ShapeControls, option};
use crate::protocol::{Job, Reply};
use crate::state::{Action, Dispatch, Sheet};

thread_local! {
    /// The level last chosen for a game.
    static USUAL_LEVEL: Cell<Level> = const { Cell::new(Level::Easy) };
}

#[derive(Properties, PartialEq)]
pub struct Props {
    /// The shape to offer first.
    pub shape: Shape,
    /// Whether the puzzle is to be played, and so had better have a level.
    #[prop_or_default]
    pub is_game: bool,
    pub dispatch: Dispatch,
}

fn job_for(
    shape: Shape,
    level: Option<Level>,
    blanks: &str,
    symmetric: bool,
    seed: &str,
) -> Result<Job, String> {
    let blanks = Some(blanks.trim()).filter(|text| !text.is_empty()).map(str::parse).transpose();
    let blanks =
        blanks.map_err(|_| "blanks must be a whole number, or empty for as many as possible")?;
    let seed = Link::parse_seed(seed)?.to_string();
    let level = level.map(|level| level.name().into());
    Ok(Job::Generate { board: (&Grid::empty(shape)).into(), blanks, symmetric, seed, level })
}

#[component]
pub fn NewPuzzle(Props { shape, is_game, dispatch }: &Props) -> Html {
    let level = use_state(|| is_game.then(|| USUAL_LEVEL.get()));
    let shape = use_state(|| {
        Some(*shape).filter(|shape| shape.side() <= LARGEST_SIDE).unwrap_or(Shape::CLASSIC)
    });
    let (blanks, seed) = (use_state(String::new), use_state(|| fresh_seed().to_string()));
    let symmetric = use_state(|| false);
    let order = use_state(|| None::<Result<Rc<Job>, String>>);
    let job = order.as_ref().and_then(|order| order.clone().ok());
    let reply = use_job(job.clone(), true);

    let (accept, ordered) = (dispatch.clone(), job.clone());
    use_effect_with(reply.clone(), move |reply| {
        if let (Some(Reply::Generated(board)), Some(Job::Generate { seed, .. })) =
            (reply.as_deref(), ordered.as_deref())
            && let Some(puzzle) = board.puzzle()
        {
            let title = Some(format!("Made from seed {seed}").into());
            accept.dispatch(Action::Accept(Sheet { title, ..puzzle.into() }));
        }
    });
    let (failure, share) = match (&*order, reply.as_deref()) {
        (Some(Err(failure)), _) | (_, Some(Reply::Failed(failure))) => (Some(failure), 0.0),
        (_, Some(Reply::Generating(share))) => (None, *share),
        _ => (None, 0.0),
    };
    let is_busy = job.is_some() && failure.is_none();
    let next = (!is_busy).then(|| job_for(*shape, *level, &blanks, *symmetric, &seed).map(Rc::new));
    let setter = order.setter();
    let onsubmit = move |event: SubmitEvent| {
        event.prevent_default();
        setter.set(next.clone());
    };
    let field = |id: &'static str,
                 label: &'static str,
                 help: &'static str,
                 text: &UseStateHandle<String>| {
        let setter = text.setter();
        let oninput = move |event: InputEvent| {
            setter.set(event.target_unchecked_into::<HtmlInputElement>().value())
        };
        html! {
            <div class="field">
                <label for={id}>{ label }</label>
                <input {id} type="text" inputmode="numeric" autocomplete="off" value={(**text).clone()} {oninput} />
                <p class="muted">{ help }</p>
            </div>
        }
    };
    let setter = level.setter();
    let choose_level = move |name: String| {
        let chosen = Level::parse(&name).ok();
        chosen.into_iter().for_each(|level| USUAL_LEVEL.set(level));
        setter.set(chosen);
    };
    let (reshape, toggled) = (shape.setter(), symmetric.clone());
    html! {
        <Dialog title="New puzzle" on_close={super::close(dispatch)}>
            <form class="panel tools" {onsubmit}>
                <div class="row">
                    <ShapeControls shape={*shape} largest_side={LARGEST_SIDE} on_change={move |shape| reshape.set(shape)} />
                    <label class="check">
                        <input type="checkbox" checked={*symmetric} onchange={move |_| toggled.set(!*toggled)} />{ "Symmetric" }
                    </label>
                </div>
                <div class="field">
                    <label for="new-level">{ "Difficulty" }</label>
                    <Select id="new-level" value={level.map_or("any", Level::name)} described_by="new-level-help" on_change={choose_level}>
                        { option("any", "Any") }
                        { for Level::ALL.map(|level| option(level.name(), level.label())) }
                    </Select>
                    <p class="muted" id="new-level-help">{ level.map_or("Whatever turns up.", Level::help) }</p>
                </div>
                { field("new-blanks", "Blanks", "Leave empty for as many as one solution and the level allow.", &blanks) }
                { field("new-seed", "Seed", "The same seed and choices give the same puzzle.", &seed) }
                if let Some(failure) = failure {
                    <p class="error" role="alert">{ format!("No puzzle was made: {failure}.") }</p>
                }
                <div class="row">
                    <button class={classes!((!is_busy).then_some("primary"))}>{ if is_busy { "Cancel" } else { "Make puzzle" } }</button>
                    if is_busy {
                        <progress aria-label="Progress" value={share.to_string()} />
                    }
                </div>
            </form>
        </Dialog>
    }
}
