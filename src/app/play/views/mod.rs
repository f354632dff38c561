//! The Play tab's layout, its heading and its buttons.

mod board;
mod card;
mod dialogs;
mod drawing;
mod print;

pub use card::use_hint_in_view;
use sudoku_lab::internal::{Clash, Tab, clashes, counted};
use yew::prelude::*;

use super::Scene;
use super::desk::Desk;
use super::state::{Command, Dialog, Panel, Switch};
use crate::components::{Icon, Keypad};
use crate::state::{Action, Dispatch, Edit, Lab, Sheet, Window};
use crate::views::{act, library};

const DAMAGE: &str =
    "Some saved data could not be read and was set aside. Everything else is as you left it.";

/// Such as 4:07 or 1:02:03.
fn clock(milliseconds: u32) -> String {
    let seconds = milliseconds.saturating_add(500) / 1000;
    match seconds / 3600 {
        0 => format!("{}:{:02}", seconds / 60, seconds % 60),
        hours => format!("{hours}:{:02}:{:02}", seconds / 60 % 60, seconds % 60),
    }
}

fn title(sheet: &Sheet) -> String {
    let shape = sheet.puzzle.shape();
    let plain = || format!("{shape}{} puzzle", if shape.is_diagonal() { " diagonal" } else { "" });
    sheet.title.as_deref().map_or_else(plain, String::from)
}

fn load(dispatch: &Dispatch, sheet: &Sheet) -> Callback<MouseEvent> {
    let sheet = sheet.clone();
    act(dispatch, move |_| Action::Edit(Edit::Load(sheet.clone())))
}

fn button(label: &'static str, onclick: Callback<MouseEvent>) -> Html {
    html! { <button {onclick}>{ label }</button> }
}

pub fn page(scene: &Scene, desk: &Desk, lab: &UseReducerHandle<Lab>) -> Html {
    let (table, dispatch) = (scene.table, &lab.dispatcher());
    let close = scene.send.reform(|()| Command::Open(None));
    html! {
        <div class={classes!("page", "play", matches!(table.panel, Panel::Path(_)).then_some("browsing"))}>
            { heading(scene) }
            { board::view(scene) }
            <div class="panel side">
                <div class="panel messages">
                    { messages(scene, desk, dispatch) }
                    { card::view(scene, dispatch) }
                </div>
                { pad(scene) }
                { menu(scene, dispatch) }
            </div>
            { for table.dialog.map(|dialog| dialogs::view(dialog, scene, desk, dispatch)) }
            if lab.tab == Tab::Play {
                <print::Print sheet={table.game.sheet.clone()} label={scene.rated.map(|rated| rated.label.clone()).unwrap_or_default()}
                    on_close={(table.dialog == Some(Dialog::Print)).then_some(close)} />
            }
        </div>
    }
}

fn heading(scene: &Scene) -> Html {
    let (table, game) = (scene.table, &scene.table.game);
    let (pause, icon) =
        if table.is_paused { ("Resume", Icon::Play) } else { ("Pause", Icon::Pause) };
    html! {
        <div class="row heading">
            <h2>{ title(&game.sheet) }</h2>
            <span class="muted level">{ scene.rated.map(|rated| rated.label.clone()) }</span>
            <span class="push" role="timer" aria-label="Time" hidden={!table.options[Switch::Timer]}>{ clock(game.milliseconds) }</span>
            <button class="quiet" aria-label={pause} title={format!("{pause} (P)")} aria-disabled={game.is_solved().to_string()}
                onclick={scene.on_click(Command::TogglePause)}>{ icon.view() }</button>
        </div>
    }
}

fn messages(scene: &Scene, desk: &Desk, dispatch: &Dispatch) -> Html {
    let sheet = &scene.table.game.sheet;
    let clashes = clashes(sheet.puzzle.givens());
    let clashes = (!clashes.is_empty()).then(|| {
        Clash::summarise(&clashes, &|value| sheet.symbols.symbol(value))
            + " Mend the givens on the Solve tab."
    });
    let problems = [clashes.as_deref(), desk.trouble(), desk.found_damage.then_some(DAMAGE)];
    let problem = |text: &str| html! { <p class="error" role="alert">{ text.to_owned() }</p> };
    let link = |label: String, onclick: Callback<MouseEvent>| html! { <button class="link" {onclick}>{ label }</button> };
    html! {
        <>
            { for problems.into_iter().flatten().map(problem) }
            if desk.found_damage {
                <p class="muted">{ link("Dismiss".into(), scene.on_click(Command::Dismiss)) }</p>
            }
            if let Some(linked) = &desk.offer {
                <p class="muted">
                    { "This is your own game of the link's puzzle. " }
                    { link("Take up the link's position".into(), scene.on_click(Command::TakeUp(linked.clone()))) }
                    { " (Undo brings yours back.)" }
                </p>
            }
            if let Some((sheet, is_under_way)) = &desk.left {
                <p class="muted">
                    { if *is_under_way { "Your other game is saved. " } else { "This is the game that you left. " } }
                    { link(if *is_under_way { "Go back to it".into() } else { format!("Play {} instead", title(sheet)) }, load(dispatch, sheet)) }
                </p>
            }
        </>
    }
}

/// Everything that play needs, within reach of one thumb.
fn pad(scene: &Scene) -> Html {
    let (table, game) = (scene.table, &scene.table.game);
    let (moves, done) = game.history();
    let tool = |label: &'static str,
                key: &'static str,
                icon: Icon,
                command,
                pressed: Option<bool>,
                is_possible: bool| {
        html! {
            <button title={key} aria-pressed={pressed.map(|is| is.to_string())} aria-disabled={(!is_possible).to_string()}
                onclick={scene.on_click(command)}>
                { icon.view() }{ label }
            </button>
        }
    };
    // Only the card's own button acts on a hint, so that one tap too many gives nothing away.
    let hint = match scene.next_stage() {
        Command::Follow(_) => Command::Show(table.panel),
        next => next,
    };
    let on_edit = scene.send.filter_reform(|edit| match edit {
        Edit::Put(value) => Some(Command::Put(value)),
        _ => None,
    });
    html! {
        <div class={classes!("pad", table.takes_notes().then_some("noting"))}>
            <div class="modes" onmousedown={|event: MouseEvent| event.prevent_default()}>
                { tool("Undo", "Ctrl+Z", Icon::Undo, Command::Undo, None, done > 0) }
                { tool("Redo", "Ctrl+Y", Icon::Redo, Command::Redo, None, done < moves.len()) }
                { tool("Multi", "Select several cells, or drag", Icon::Cells, Command::ToggleMulti, Some(table.is_multi), true) }
                { tool("Notes", "Space", Icon::Pencil, Command::ToggleNotes, Some(table.is_noting), true) }
                { tool("Hint", "Enter", Icon::Bulb, hint, None, true) }
            </div>
            <Keypad side={game.shape().side()} symbols={game.sheet.symbols} remaining={game.remaining()}
                on_edit={move |edit| _ = on_edit.emit(edit)} />
        </div>
    }
}

fn menu(scene: &Scene, dispatch: &Dispatch) -> Html {
    let opener = |label: &'static str, onclick: Callback<MouseEvent>| html! { <button aria-haspopup="dialog" {onclick}>{ label }</button> };
    let shared = |label, window| opener(label, act(dispatch, move |_| Action::Open(Some(window))));
    let own = |label, dialog| opener(label, scene.on_click(Command::Open(Some(dialog))));
    html! {
        <div class="panel menu tools">
            <div class="row sources">
                { button("Fill notes", scene.on_click(Command::FillNotes)) }
                { button("Clear notes", scene.on_click(Command::ClearNotes)) }
                { button("Restart", scene.on_click(Command::Restart)) }
                { button("All steps", scene.on_click(Command::Show(Panel::Path(0)))) }
            </div>
            <div class="row sources">
                { shared("New", Window::NewPuzzle) }
                { library(&act(dispatch, Action::Edit)) }
                { shared("Import", Window::Import) }
                { own("Games", Dialog::Games) }
                { own("Print", Dialog::Print) }
                { own("Options", Dialog::Options) }
            </div>
        </div>
    }
}

/// What to say of a grid with no blank left.
fn ending(scene: &Scene) -> Option<[String; 2]> {
    let (table, game) = (scene.table, &scene.table.game);
    if game.grid().blanks().next().is_some() {
        return None;
    }
    if !game.is_solved() {
        return Some([
            "Not yet".into(),
            "Every cell is filled, but something is wrong. A hint will say where.".into(),
        ]);
    }
    let time = table.options[Switch::Timer].then(|| format!(" in {}", clock(game.milliseconds)));
    let hints =
        if game.hints == 0 { "no hints".into() } else { counted(game.hints.into(), "hint") };
    Some(["Solved".into(), format!("You finished{} with {hints}.", time.unwrap_or_default())])
}
