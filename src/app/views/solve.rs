//! The Solve tab: the board on one side, and a run on the other.

use std::rc::Rc;

use sudoku_lab::internal::{Clash, Family, clashes, counted};
use sudoku_lab::{Run, Status};
use yew::prelude::*;

use super::board_tools::BoardTools;
use super::cells::looks;
use super::readout::{self, RunStatus};
use super::settings::AlgorithmSettings;
use crate::components::{Keypad, RunChart, SudokuGrid, Transport};
use crate::player::use_player;
use crate::state::{Action, Lab};

#[derive(Properties, PartialEq)]
pub struct Props {
    pub lab: UseReducerHandle<Lab>,
}

#[component]
pub fn Solve(Props { lab }: &Props) -> Html {
    let (puzzle, dispatch) = (lab.editor.puzzle(), lab.dispatcher());
    let (shape, algorithm) = (puzzle.shape(), lab.settings.origin().algorithm);
    let player = use_player(puzzle, &lab.settings, lab.seed, lab.speed);
    let clashes = use_memo(puzzle.clone(), |puzzle| clashes(puzzle.givens()));

    // This view is drawn in every frame of a run. Callbacks that stay equal spare its children that.
    let on_edit =
        use_callback(dispatch.clone(), |edit, dispatch| dispatch.dispatch(Action::Edit(edit)));
    let on_speed = use_callback(dispatch.clone(), |speed, dispatch| {
        dispatch.dispatch(Action::SetSpeed(speed))
    });
    let obeying = Rc::downgrade(&player);
    let on_command = use_callback(Rc::as_ptr(&player), move |command, _| {
        obeying.upgrade().iter().for_each(|player| player.obey(command));
    });

    let run = player.run();
    let run = run.as_ref();
    let grid = run.map_or_else(|| puzzle.givens().clone(), Run::grid);
    let event = run.filter(|run| run.status() == Status::Running).and_then(Run::last_event);
    let refusal = lab.settings.check(shape).err();
    let status = match (&refusal, clashes.is_empty()) {
        (_, false) => RunStatus::invalid("Mend the clashing givens first."),
        (Some(_), _) => RunStatus::invalid("Mend the settings first."),
        _ => RunStatus::of(run, player.is_playing()),
    };
    let givens = shape.cell_count() - puzzle.givens().blanks().count();
    html! {
        <main class="solve">
            <section class="panel board-panel" aria-label="Puzzle">
                <div class="editor">
                    <SudokuGrid {shape} cells={looks(puzzle, &grid, event, lab.editor.cursor())}
                        is_editing={grid == *puzzle.givens()} on_edit={&on_edit} />
                    <Keypad side={shape.side()} on_edit={&on_edit} />
                </div>
                if clashes.is_empty() {
                    <p class="verdict muted">{ format!("{shape} · {}", counted(givens as u64, "given")) }</p>
                } else {
                    <p class="verdict error" role="alert">{ Clash::summarise(&clashes) }</p>
                }
                <BoardTools {shape} can_undo={lab.editor.can_undo()} can_redo={lab.editor.can_redo()} {on_edit} />
            </section>
            <section class="panel run-panel" aria-label="Search">
                <AlgorithmSettings settings={lab.settings.clone()} seed={lab.seed} {refusal} {dispatch} />
                <Transport is_playing={player.is_playing()} is_finished={player.is_finished()} speed={lab.speed}
                    {on_command} {on_speed} />
                { status.view() }
                <RunChart chart={&algorithm.chart} steps={run.map_or(0, Run::steps)} sample={run.and_then(Run::sample)}
                    unit={if algorithm.family == Family::Genetic { "Generations" } else { "Steps" }}
                    history={Rc::new(run.map(|run| run.history().clone()).unwrap_or_default())} />
                { readout::counters(algorithm, run) }
                { readout::narration(algorithm, run, shape) }
            </section>
        </main>
    }
}
