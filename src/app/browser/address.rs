//! The address bar.

use wasm_bindgen::JsValue;

pub fn fragment() -> String {
    web_sys::window().and_then(|window| window.location().hash().ok()).unwrap_or_default()
}

/// Changes the fragment without adding to the history.
pub fn replace_fragment(fragment: &str) {
    if let Some(history) = web_sys::window().and_then(|window| window.history().ok()) {
        // Browsers refuse when this is called very often; the next change catches up.
        let _ = history.replace_state_with_url(&JsValue::NULL, "", Some(fragment));
    }
}

/// The page's whole address with this fragment.
pub fn with_fragment(fragment: &str) -> String {
    let address =
        web_sys::window().and_then(|window| window.location().href().ok()).unwrap_or_default();
    format!("{}{fragment}", address.split('#').next().unwrap_or_default())
}
