//! The page's title, its tabs, its own buttons, and the notice.

use sudoku_lab::internal::{Link, Tab};
use yew::prelude::*;

use super::act;
use crate::browser::{address, theme};
use crate::components::{Icon, Tabs};
use crate::state::{Action, Notice, TabProps, Window};

pub const TABS: &[&str] = &["Solve", "Compare", "Play", "Lessons"];

#[component]
pub fn Masthead(TabProps { lab }: &TabProps) -> Html {
    let dispatch = &lab.dispatcher();
    let banner = |notice: &Notice| {
        let (class, role, text) = match notice {
            Notice::Done(text) => ("notice", "status", text),
            Notice::Problem(text) => ("notice problem", "alert", text),
        };
        html! {
            <div {class}>
                <p {role}>{ text }</p>
                <button class="quiet" aria-label="Dismiss" onclick={act(dispatch, |_| Action::Notify(None))}>{ Icon::Close.view() }</button>
            </div>
        }
    };
    let open = |window| act(dispatch, move |_| Action::Open(Some(window)));
    html! {
        <header class="masthead">
            <h1>{ Icon::Board.view() }{ "Sudoku Lab" }</h1>
            if lab.embed.is_some() {
                <a class="tools push" href={address::with_fragment(&Link { embed: None, ..lab.link() }.to_string())} target="_blank" rel="noopener">
                    { "Open in full" }
                </a>
            } else {
                <Tabs label="Sections" names={TABS} chosen={lab.tab as usize} on_choose={act(dispatch, |place: usize| Action::Show(Tab::ALL[place]))} />
                <button class="quiet tools push" aria-haspopup="dialog" onclick={open(Window::Share)}>{ Icon::Link.view() }{ "Share" }</button>
                <button class="quiet tools wide" onclick={act(dispatch, |_| Action::TogglePresenting)}>
                    { Icon::Expand.view() }{ if lab.is_presenting { "Stop presenting" } else { "Present" } }
                </button>
                <button class="quiet tools" onclick={|_| _ = theme::toggle()}>{ Icon::Theme.view() }{ "Theme" }</button>
                <button class="quiet tools wide" aria-haspopup="dialog" aria-label="Keyboard shortcuts" title="Keyboard shortcuts" onclick={open(Window::Keys)}>
                    { Icon::Help.view() }
                </button>
            }
            { for lab.notice.as_ref().map(banner) }
        </header>
    }
}
