//! The Solve tab: the board on one side, and a run on the other.

use std::rc::Rc;

use sudoku_lab::internal::Family;
use sudoku_lab::{Grid, Run, Status};
use yew::prelude::*;

use super::board_tools::BoardTools;
use super::cells;
use super::dialogs::{Export, Fixes};
use super::readout::{self, RunStatus};
use super::settings::AlgorithmSettings;
use super::verdict::{Check, Effort, Verdict, use_check};
use crate::components::{Keypad, RunChart, SudokuGrid, Transport};
use crate::player::{Command, use_player};
use crate::state::{Action, Dispatch, Lab, TabProps, Window};

#[component]
pub fn Solve(TabProps { lab }: &TabProps) -> Html {
    let (sheet, dispatch) = (lab.editor.sheet(), lab.dispatcher());
    let (puzzle, symbols) = (&sheet.puzzle, sheet.symbols);
    let (shape, algorithm) = (puzzle.shape(), lab.settings.origin().algorithm);
    let player = use_player(puzzle, &lab.settings, lab.seed, lab.speed);
    let check = use_check(puzzle);
    let shows_differences = use_state(|| false);

    // This view is drawn in every frame of a run. Callbacks that stay equal spare its children that.
    let on_edit =
        use_callback(dispatch.clone(), |edit, dispatch| dispatch.dispatch(Action::Edit(edit)));
    let on_speed = use_callback(dispatch.clone(), |speed, dispatch| {
        dispatch.dispatch(Action::SetSpeed(speed))
    });
    let on_fixes = use_callback(dispatch.clone(), |_, dispatch| {
        dispatch.dispatch(Action::Open(Some(Window::Fixes)))
    });
    let obeying = Rc::downgrade(&player);
    let on_command = use_callback(Rc::as_ptr(&player), move |command, _| {
        obeying.upgrade().iter().for_each(|player| player.obey(command));
    });
    let has_stopped_short = !check.is_busy() && !check.has_answer();
    let on_solve = use_callback(
        (on_command.clone(), check.set_effort.clone(), has_stopped_short),
        |_, (obey, set_effort, retry)| {
            obey.emit(Command::SolveNow);
            if *retry {
                set_effort.emit(Effort::Unlimited);
            }
        },
    );

    let run = player.run();
    let run = run.as_ref();
    let solution = player.wants_solution().then(|| check.solution(puzzle)).flatten();
    let grid = solution.or(run.map(Run::grid)).unwrap_or_else(|| puzzle.givens().clone());
    let event = run.filter(|run| run.status() == Status::Running).and_then(Run::last_event);
    let mut looks = cells::looks(&lab.editor, &grid, event);
    if let Some(findings) = check.findings().filter(|_| run.is_none()) {
        cells::flag(&mut looks, findings, *shows_differences);
    }
    let refusal = lab.settings.check(shape).err();
    let status = match (check.clashes.is_empty(), player.wants_solution(), &refusal) {
        (false, ..) => RunStatus::invalid("Mend the clashing givens first."),
        (_, true, _) => RunStatus::of_check(&check),
        (.., Some(_)) => RunStatus::invalid("Mend the settings first."),
        _ => RunStatus::of(run, player.is_playing(), symbols),
    };
    html! {
        <div class="page solve">
            <section class="panel board-panel" aria-label="Puzzle">
                <div class="editor">
                    <SudokuGrid {shape} {symbols} cells={Rc::from(looks)} is_editing={grid == *puzzle.givens()} on_edit={&on_edit} />
                    <Keypad side={shape.side()} {symbols} {on_edit} />
                </div>
                <Verdict sheet={sheet.clone()} check={check.clone()} {shows_differences} {on_fixes} />
                <BoardTools {shape} {symbols} can_undo={lab.editor.can_undo()} can_redo={lab.editor.can_redo()} {on_solve}
                    dispatch={dispatch.clone()} />
            </section>
            <section class="panel run-panel" aria-label="Search">
                <AlgorithmSettings settings={lab.settings.clone()} seed={lab.seed} {refusal} dispatch={dispatch.clone()} />
                <Transport is_playing={player.is_playing()} is_finished={player.is_finished()} speed={lab.speed}
                    {on_command} {on_speed} />
                { status.view() }
                <RunChart chart={&algorithm.chart} steps={run.map_or(0, Run::steps)} sample={run.and_then(Run::sample)}
                    unit={if algorithm.family == Family::Genetic { "Generations" } else { "Steps" }}
                    history={Rc::new(run.map(|run| run.history().clone()).unwrap_or_default())} />
                { readout::counters(algorithm, run) }
                { readout::narration(algorithm, run, shape, symbols) }
            </section>
            { for lab.window.map(|window| dialog(window, lab, &check, grid, dispatch)) }
        </div>
    }
}

fn dialog(window: Window, lab: &Lab, check: &Check, shown: Grid, dispatch: Dispatch) -> Html {
    let sheet = lab.editor.sheet().clone();
    let mends = || check.findings().map(|findings| findings.mends.clone()).unwrap_or_default();
    match window {
        Window::Import | Window::NewPuzzle => html! {},
        Window::Export => html! { <Export {sheet} {shown} {dispatch} /> },
        Window::Fixes => html! { <Fixes {sheet} mends={mends()} {dispatch} /> },
    }
}
