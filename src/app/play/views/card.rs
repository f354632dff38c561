//! The card beside the grid: a hint, the solution path, or how the game ended.

use wasm_bindgen::JsCast;
use web_sys::HtmlElement;
use yew::prelude::*;

use crate::browser::document;
use crate::components::{Icon, Select, option};
use crate::play::Scene;
use crate::play::input::focus_grid;
use crate::play::state::{Command, Panel};
use crate::protocol::logic::{Deduction, Reply};
use crate::state::{Action, Dispatch, Window};
use crate::views::act;

/// The card is always there, so that screen readers announce what comes into it.
pub fn view(scene: &Scene, dispatch: &Dispatch) -> Html {
    let panel = scene.table.panel;
    let primary = |label: &str, onclick: Callback<MouseEvent>| {
        html! { if !label.is_empty() { <button class="primary" {onclick}>{ label.to_owned() }</button> } }
    };
    let (words, actions) = match (panel, scene.answer, scene.hint()) {
        (Panel::None, ..) => {
            let again = act(dispatch, |_| Action::Open(Some(Window::NewPuzzle)));
            let label = if scene.table.game.is_solved() { "New puzzle" } else { "" };
            (super::ending(scene), primary(label, again))
        }
        (.., Some((advice, stage))) => {
            let [heading, text, button] = advice.stages.get(stage).cloned().unwrap_or_default();
            let count = (advice.stages.len() > 1)
                .then(|| format!("{} of {}", stage + 1, advice.stages.len()));
            let next = primary(&button, scene.on_click(scene.next_stage()));
            (Some([heading, text]), html! { <><span class="muted">{ count }</span>{ next }</> })
        }
        (Panel::Path(place), Some(Ok(Reply::Path(steps, ending))), _) => {
            let words = steps.get(place).map(|step| [step.title.clone(), step.text.clone()]);
            (words.or(Some(["The end".into(), ending.clone()])), stepper(scene, steps, place))
        }
        (_, Some(Err(failure)), _) => {
            (Some(["No help".into(), format!("Nothing can be shown: {failure}.")]), html! {})
        }
        _ => (Some([String::new(), "Thinking…".into()]), html! {}),
    };
    let class = classes!("card", words.is_none().then_some("empty"));
    let [heading, text] = words.unwrap_or_default();
    let is_failure = matches!(scene.answer, Some(Err(_)));
    html! {
        <div {class}>
            <div class="words" role={if is_failure { "alert" } else { "status" }} aria-label="Game status" tabindex={(!text.is_empty()).then_some("0")}>
                <strong>{ heading }</strong>
                <p class={classes!((panel != Panel::None && scene.answer.is_none()).then_some("waiting"))}>{ text }</p>
            </div>
            <div class="row actions">{ actions }</div>
            if panel != Panel::None {
                <button class="quiet close" aria-label="Close" title="Escape" onclick={scene.on_click(Command::Show(Panel::None))}>
                    { Icon::Close.view() }
                </button>
            }
        </div>
    }
}

fn stepper(scene: &Scene, steps: &[Deduction], place: usize) -> Html {
    let go = |label: &'static str, to: usize| {
        html! { <button aria-disabled={(to == place).to_string()} onclick={scene.on_click(Command::Show(Panel::Path(to)))}>{ label }</button> }
    };
    let jump =
        scene.send.reform(|place: String| Command::Show(Panel::Path(place.parse().unwrap_or(0))));
    let entry = |(place, step): (usize, &Deduction)| {
        option(place.to_string(), format!("{}. {}", place + 1, step.title))
    };
    html! {
        <>
            { go("Previous", place.saturating_sub(1)) }
            <Select label="Step" value={place.to_string()} on_change={jump}>
                { for steps.iter().enumerate().map(entry) }
                { option(steps.len().to_string(), "The end") }
            </Select>
            { go("Next", steps.len().min(place + 1)) }
        </>
    }
}

/// Keeps the card clear of the keypad on a narrow screen, and the focus from being lost with it.
#[hook]
pub fn use_hint_in_view(panel: Panel, is_answered: bool) {
    let was_open = use_mut_ref(|| false);
    use_effect_with((panel, is_answered), move |&(panel, _)| {
        let has_closed = was_open.replace(panel != Panel::None) && panel == Panel::None;
        let focused = document().and_then(|document| document.active_element());
        if has_closed && focused.is_none_or(|element| element.tag_name() == "BODY") {
            focus_grid();
        }
        if panel != Panel::None {
            scroll_to_card();
        }
    });
}

fn scroll_to_card() -> Option<()> {
    let is_stacked = web_sys::window()?.match_media("(max-width: 50rem)").ok()??.matches();
    let card = document()?.query_selector(".play .card").ok()??.dyn_into::<HtmlElement>().ok()?;
    is_stacked.then(|| card.scroll_into_view_with_bool(false))
}
