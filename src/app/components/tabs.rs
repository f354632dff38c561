//! A row of tabs. The tab named "Play" has the id `tab-play`, and controls `panel-play`.

use wasm_bindgen::JsCast;
use web_sys::{Element, HtmlElement};
use yew::prelude::*;

#[derive(Properties, PartialEq)]
pub struct Props {
    pub label: &'static str,
    pub names: &'static [&'static str],
    pub chosen: usize,
    pub on_choose: Callback<usize>,
}

#[component]
pub fn Tabs(&Props { label, names, chosen, ref on_choose }: &Props) -> Html {
    let node = use_node_ref();
    let (list, choose) = (node.clone(), on_choose.clone());
    let onkeydown = move |event: KeyboardEvent| {
        let place = match &*event.key() {
            "ArrowRight" => (chosen + 1) % names.len(),
            "ArrowLeft" => (chosen + names.len() - 1) % names.len(),
            "Home" => 0,
            "End" => names.len() - 1,
            _ => return,
        };
        event.prevent_default();
        choose.emit(place);
        let tab = list.cast::<Element>().and_then(|list| list.child_nodes().item(place as u32));
        _ = tab.and_then(|tab| tab.dyn_into::<HtmlElement>().ok()).map(|tab| tab.focus());
    };
    let tab = |(place, name): (usize, &&str)| {
        let (id, is_chosen) = (name.to_lowercase(), place == chosen);
        html! {
            <button role="tab" id={format!("tab-{id}")} aria-controls={format!("panel-{id}")}
                aria-selected={is_chosen.to_string()} tabindex={if is_chosen { "0" } else { "-1" }}
                onclick={on_choose.reform(move |_| place)}>
                { *name }
            </button>
        }
    };
    html! {
        <div ref={node} class="tabs" role="tablist" aria-label={label} {onkeydown}>
            { for names.iter().enumerate().map(tab) }
        </div>
    }
}

/// The panels of some tabs. Each is built at its first showing and then kept, so that leaving it
/// loses nothing. Without `has_tabs` they are plain blocks.
#[hook]
pub fn use_panels(
    names: &[&str],
    chosen: usize,
    has_tabs: bool,
    content: &dyn Fn(usize) -> Html,
) -> Html {
    let visited = use_mut_ref(|| 0u32);
    *visited.borrow_mut() |= 1 << chosen;
    let panel = |(place, name): (usize, &&str)| {
        let id = name.to_lowercase();
        html! {
            <div id={format!("panel-{id}")} role={has_tabs.then_some("tabpanel")} aria-labelledby={has_tabs.then(|| format!("tab-{id}"))} hidden={place != chosen}>
                { (*visited.borrow() >> place & 1 == 1).then(|| content(place)) }
            </div>
        }
    };
    names.iter().enumerate().map(panel).collect()
}
