//! The Solve tab: the board on one side, and a run on the other.

use std::rc::Rc;

use sudoku_lab::Grid;
use sudoku_lab::internal::Tab;
use yew::prelude::*;

use super::board_tools::BoardTools;
use super::dialogs::{Export, Fixes};
use super::run::{RunStatus, Source, cells, use_demo};
use super::settings::AlgorithmSettings;
use super::verdict::{Check, Effort, Verdict, use_check};
use crate::components::{Deferred, Keypad, SudokuGrid};
use crate::player::{Command, Mode};
use crate::state::{Action, Dispatch, Lab, TabProps, Window};

#[component]
pub fn Solve(TabProps { lab }: &TabProps) -> Html {
    let (sheet, dispatch) = (lab.editor.sheet(), lab.dispatcher());
    let (puzzle, symbols, shape) = (&sheet.puzzle, sheet.symbols, sheet.puzzle.shape());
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
    let source =
        Source { puzzle: puzzle.clone(), settings: lab.settings.clone(), seed: lab.seed, symbols };
    let demo = use_demo(lab, lab.tab == Tab::Solve, source, lab.speed, on_speed, false);
    let has_stopped_short = !check.is_busy() && !check.has_answer();
    let on_solve = use_callback(
        (demo.controls.on_command.clone(), check.set_effort.clone(), has_stopped_short),
        |_, (obey, set_effort, retry)| {
            obey.emit(Command::SolveNow);
            if *retry {
                set_effort.emit(Effort::Unlimited);
            }
        },
    );

    let wants_solution = demo.player.mode() == Mode::ShowingSolution;
    let solution = wants_solution.then(|| check.solution(puzzle)).flatten();
    let grid = solution.or(demo.grid()).unwrap_or_else(|| puzzle.givens().clone());
    let (mut looks, has_run) = (demo.looks(&grid), demo.player.show().is_some());
    let is_editing = !has_run && grid == *puzzle.givens();
    looks[lab.editor.cursor()].has_cursor = !lab.is_locked();
    if is_editing {
        looks.iter_mut().zip(&*sheet.notes).for_each(|(look, &notes)| look.notes = notes);
    }
    if let Some(findings) = check.findings().filter(|_| !has_run) {
        cells::flag(&mut looks, findings, *shows_differences);
    }
    let refusal = lab.settings.check(shape).err();
    let status = match (check.clashes.is_empty(), wants_solution, &refusal) {
        (false, ..) => RunStatus::invalid("Mend the clashing givens first."),
        (_, true, _) => RunStatus::of_check(&check),
        (.., Some(_)) => RunStatus::invalid("Mend the settings first."),
        _ => demo.status(),
    };
    let preset = lab.settings.origin();
    html! {
        <div class="page solve">
            <section class="panel board-panel" aria-label="Puzzle">
                <div class="editor">
                    <SudokuGrid {shape} {symbols} cells={Rc::from(looks)} is_editing={is_editing || !check.clashes.is_empty()}
                        is_heat_map={*demo.is_open} may_lag={demo.player.is_flat_out()} on_edit={(!lab.is_locked()).then(|| on_edit.clone())} />
                    if !lab.is_locked() {
                        <Keypad side={shape.side()} {symbols} {on_edit} />
                    }
                </div>
                if lab.embed.is_none() {
                    <Verdict sheet={sheet.clone()} check={check.clone()} {shows_differences} {on_fixes} />
                    <BoardTools {shape} {symbols} can_undo={lab.editor.can_undo()} can_redo={lab.editor.can_redo()} {on_solve}
                        dispatch={dispatch.clone()} />
                }
            </section>
            <section class="panel run-panel" aria-label="Search">
                if lab.is_locked() {
                    <h2>{ preset.title }</h2>
                } else {
                    <AlgorithmSettings settings={lab.settings.clone()} seed={lab.seed} {refusal} dispatch={dispatch.clone()} />
                }
                { demo.panel(&status) }
            </section>
            if let Some(window @ (Window::Export | Window::Fixes)) = lab.window {
                <Deferred>{ dialog(window, lab, &check, grid, dispatch) }</Deferred>
            }
        </div>
    }
}

fn dialog(window: Window, lab: &Lab, check: &Check, shown: Grid, dispatch: Dispatch) -> Html {
    let sheet = lab.editor.sheet().clone();
    let mends = || check.findings().map(|findings| findings.mends.clone()).unwrap_or_default();
    match window {
        Window::Export => html! { <Export {sheet} {shown} {dispatch} /> },
        Window::Fixes => html! { <Fixes {sheet} mends={mends()} {dispatch} /> },
        _ => html! {},
    }
}
