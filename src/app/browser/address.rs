//! The address bar.

use wasm_bindgen::JsValue;
use web_sys::History;

pub fn fragment() -> String {
    web_sys::window().and_then(|window| window.location().hash().ok()).unwrap_or_default()
}

/// Whether the page itself wrote the present entry of the history, as opposed to a link followed.
pub fn is_own_entry() -> bool {
    history().and_then(|history| history.state().ok()).is_some_and(|state| state.is_truthy())
}

fn history() -> Option<History> {
    web_sys::window()?.history().ok()
}

/// Changes the fragment, in a new entry of the history or in the present one.
pub fn set_fragment(fragment: &str, is_new_entry: bool) {
    let write =
        if is_new_entry { History::push_state_with_url } else { History::replace_state_with_url };
    // Browsers refuse when this is called very often; the next change catches up.
    _ = history().map(|history| write(&history, &JsValue::TRUE, "", Some(fragment)));
}

/// The page's whole address with this fragment.
pub fn with_fragment(fragment: &str) -> String {
    let address =
        web_sys::window().and_then(|window| window.location().href().ok()).unwrap_or_default();
    format!("{}{fragment}", address.split('#').next().unwrap_or_default())
}
