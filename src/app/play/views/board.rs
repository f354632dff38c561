//! The grid of a game, or of one step along the solution path.

use std::rc::Rc;

use sudoku_lab::internal::logic::Position;
use yew::prelude::*;

use super::drawing;
use crate::components::{Look, SudokuGrid, Tint};
use crate::play::state::{Command, Panel, Switch, are_peers};
use crate::play::{Scene, input};
use crate::protocol::logic::{Deduction, Reply};
use crate::state::Edit;

pub fn view(scene: &Scene) -> Html {
    let (table, game) = (scene.table, &scene.table.game);
    let (mut looks, drawn) = match (table.panel, scene.answer) {
        _ if table.is_paused => (vec![Look::default(); game.squares().len()], None),
        (Panel::Path(place), Some(Ok(Reply::Path(steps, _)))) => {
            (along_path(scene, steps, place), steps.get(place))
        }
        _ => in_play(scene),
    };
    looks[table.cursor].has_cursor = true;
    for &cell in drawn.iter().flat_map(|step| &step.witnesses) {
        looks[cell].tint.class = " witness";
    }
    let is_plain = table.panel == Panel::None && table.options[Switch::Highlights];
    let lit = Some(looks[table.cursor].value).filter(|&value| value != 0 && is_plain);
    let overlay = drawing::view(game.shape().side(), game.sheet.symbols, &looks, lit, drawn);

    let send = scene.send.clone();
    let on_edit = move |edit| {
        if let Edit::Select(cell) = edit {
            send.emit(Command::Focus(cell));
        }
    };
    let cursor = table.cursor;
    let press = scene.send.filter_reform(|event| input::press(&event));
    let drag = scene.send.filter_reform(move |event| input::drag(&event, cursor));
    html! {
        <div class={classes!("field-of-play", game.is_solved().then_some("finished"))}
            onpointerdown={move |event| _ = press.emit(event)} onpointermove={move |event| _ = drag.emit(event)}>
            <SudokuGrid shape={game.shape()} symbols={game.sheet.symbols} cells={Rc::from(looks)} is_editing=false
                on_edit={Callback::from(on_edit)} overlay={Some(overlay)} />
            if table.is_paused {
                <button class="primary resume" onclick={scene.on_click(Command::TogglePause)}>{ "Go on playing" }</button>
            }
        </div>
    }
}

/// The cells, and the step to draw over them.
fn in_play<'a>(scene: &'a Scene) -> (Vec<Look>, Option<&'a Deduction>) {
    let (table, game, options) = (scene.table, &scene.table.game, scene.table.options);
    let hint = scene.hint().map(|(advice, _)| advice);
    let told = scene
        .hint()
        .filter(|(advice, stage)| stage + 1 == advice.stages.len())
        .map(|(advice, _)| advice);
    let solution =
        scene.rated.and_then(|rated| rated.solution.as_ref()).filter(|_| options[Switch::Mistakes]);
    let (clashing, is_solved) = (game.grid().clashing_cells(), game.is_solved());
    let highlights = options[Switch::Highlights] && hint.is_none() && !is_solved;
    let held = game.squares()[table.cursor].value;
    let look = |cell: usize| {
        let square = game.squares()[cell];
        let is_wrong = told.is_some_and(|advice| advice.mistakes.contains(&cell))
            || solution.is_some_and(|solution| ![0, solution[cell]].contains(&square.value));
        let (class, remark) = match () {
            () if is_wrong => (" wrong", ", wrong"),
            () if hint.is_some_and(|advice| advice.deduction.region.contains(&cell)) => {
                (" region", ", in the hint")
            }
            () if highlights && held != 0 && square.value == held => (" equal", ""),
            () if highlights
                && table.selection.len() == 1
                && are_peers(game.shape(), cell, table.cursor) =>
            {
                (" peer", "")
            }
            () => ("", ""),
        };
        let candidates = told.and_then(|advice| advice.candidates.get(cell));
        Look {
            value: square.value,
            notes: candidates.map_or(square.notes, |values| values.iter().copied().collect()),
            is_given: game.is_given(cell),
            clashes: (clashing[cell] && options[Switch::Clashes]).into(),
            tint: Tint { class, remark, is_selected: Some(false) },
            ..Look::default()
        }
    };
    let mut looks: Vec<_> = (0..clashing.len()).map(look).collect();
    table.selection.iter().for_each(|&cell| looks[cell].tint.is_selected = Some(true));
    (looks, told.map(|advice| &advice.deduction))
}

/// The cells just before a step.
fn along_path(scene: &Scene, steps: &[Deduction], place: usize) -> Vec<Look> {
    let game = &scene.table.game;
    let mut position = Position::new(game.sheet.puzzle.givens(), false);
    for step in steps.iter().take(place) {
        step.remove.iter().for_each(|&mark| position.remove(mark));
        step.place.iter().for_each(|&mark| position.place(mark));
    }
    let grid = position.grid();
    let look = |(cell, &notes)| Look {
        value: grid.values()[cell],
        notes,
        is_given: game.is_given(cell),
        ..Look::default()
    };
    let mut looks: Vec<_> = position.all_candidates().iter().enumerate().map(look).collect();
    for &cell in steps.get(place).iter().flat_map(|step| &step.region) {
        looks[cell].tint = Tint { class: " region", remark: ", in the step", is_selected: None };
    }
    looks
}
