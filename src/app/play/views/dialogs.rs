//! The saved games and the options.

use yew::prelude::*;

use super::{clock, load, title};
use crate::components;
use crate::play::Scene;
use crate::play::desk::Desk;
use crate::play::state::{Command, Dialog, Game, Switch, saved};
use crate::state::Dispatch;

pub fn view(dialog: Dialog, scene: &Scene, desk: &Desk, dispatch: &Dispatch) -> Html {
    let on_close = scene.send.reform(|()| Command::Open(None));
    let (title, content) = match dialog {
        Dialog::Games => ("Saved games", games(scene, desk, dispatch)),
        Dialog::Options => ("Options", options(scene)),
        Dialog::Print => return html! {},
    };
    html! { <components::Dialog {title} {on_close}>{ content }</components::Dialog> }
}

fn options(scene: &Scene) -> Html {
    let switch = |switch: Switch| {
        html! {
            <label class="check">
                <input type="checkbox" checked={scene.table.options[switch]} onchange={scene.send.reform(move |_| Command::Toggle(switch))} />
                { switch.label() }
            </label>
        }
    };
    html! { <div class="switches">{ for Switch::ALL.map(switch) }</div> }
}

fn games(scene: &Scene, desk: &Desk, dispatch: &Dispatch) -> Html {
    let games = desk.games();
    let entry = |game: &Game| {
        let (id, name) = (saved::id(&game.sheet.puzzle), title(&game.sheet));
        let (blanks, left) =
            (game.sheet.puzzle.givens().blanks().count(), game.grid().blanks().count());
        let progress = if game.is_solved() {
            "Solved".into()
        } else {
            format!("{} of {blanks} filled", blanks - left)
        };
        html! {
            <li key={&*id} class="row">
                <span><strong>{ &name }</strong><br /><span class="muted">{ format!("{progress} · {}", clock(game.milliseconds)) }</span></span>
                if game.sheet.puzzle == scene.table.game.sheet.puzzle {
                    <span class="muted">{ "Open now" }</span>
                } else {
                    <Delete name={name.clone()} on_delete={scene.on_click(Command::Delete(id.clone()))} />
                    <button class="accent" aria-label={format!("Open {name}")} onclick={load(dispatch, &game.sheet)}>{ "Open" }</button>
                }
            </li>
        }
    };
    html! {
        if games.is_empty() {
            <p>{ "None yet. A game saves itself from its first move, in this browser only." }</p>
        } else {
            <ul class="games tools">{ for games.iter().map(entry) }</ul>
        }
    }
}

#[derive(Properties, PartialEq)]
struct DeleteProps {
    name: String,
    on_delete: Callback<MouseEvent>,
}

/// Deleting cannot be undone, so it takes two presses.
#[component]
fn Delete(DeleteProps { name, on_delete }: &DeleteProps) -> Html {
    let is_armed = use_state(|| false);
    let (arm, disarm) = (is_armed.setter(), is_armed.setter());
    let (label, onclick) = match *is_armed {
        true => ("Really delete", on_delete.clone()),
        false => ("Delete", Callback::from(move |_| arm.set(true))),
    };
    html! { <button class="quiet" aria-label={format!("{label} {name}")} {onclick} onblur={move |_| disarm.set(false)}>{ label }</button> }
}
