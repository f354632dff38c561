//! The page's title, its own buttons, and the notice.

use sudoku_lab::internal::Tab;
use yew::prelude::*;

use super::act;
use crate::browser::{self, address, theme};
use crate::components::{Icon, Tabs};
use crate::state::{Action, Dispatch, Notice};

#[derive(Properties, PartialEq)]
pub struct Props {
    /// The link to what the page shows.
    pub fragment: AttrValue,
    pub tab: Tab,
    pub notice: Option<Notice>,
    pub dispatch: Dispatch,
}

#[component]
pub fn Masthead(Props { fragment, tab, notice, dispatch }: &Props) -> Html {
    let (fragment, notify) = (fragment.clone(), act(dispatch, Action::Notify));
    let dismiss = notify.reform(|_| None);
    let share = move |_| {
        let (link, notify) = (address::with_fragment(&fragment), notify.clone());
        wasm_bindgen_futures::spawn_local(async move {
            notify.emit(Some(Notice::Done(match browser::copy(&link).await {
                true => "Link copied. It opens this puzzle with this algorithm and seed.".into(),
                false => format!("Copy this link to share the puzzle and the run: {link}"),
            })));
        });
    };
    let banner = |notice: &Notice| {
        let (class, role, text) = match notice {
            Notice::Done(text) => ("notice", "status", text),
            Notice::Problem(text) => ("notice problem", "alert", text),
        };
        html! {
            <div {class}>
                <p {role}>{ text }</p>
                <button class="quiet" aria-label="Dismiss" onclick={dismiss}>{ Icon::Close.view() }</button>
            </div>
        }
    };
    html! {
        <header class="masthead">
            <h1>{ Icon::Board.view() }{ "Sudoku Lab" }</h1>
            <Tabs label="Sections" names={&["Solve", "Compare", "Play", "Lessons"][..]} chosen={*tab as usize}
                on_choose={act(dispatch, |place: usize| Action::Show(Tab::ALL[place]))} />
            <button class="quiet tools push" onclick={share}>{ Icon::Link.view() }{ "Share" }</button>
            <button class="quiet tools" onclick={|_| _ = theme::toggle()}>{ Icon::Theme.view() }{ "Theme" }</button>
            { for notice.as_ref().map(banner) }
        </header>
    }
}
