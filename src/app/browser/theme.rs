//! Light or dark: the system's choice until the user makes another.

use web_sys::{Element, Storage};

/// Holds `light` or `dark`. The suffix is the version of that format.
const KEY: &str = "sudoku-lab.theme.v1";

fn storage() -> Option<Storage> {
    web_sys::window()?.local_storage().ok()?
}

fn root() -> Option<Element> {
    super::document()?.document_element()
}

fn system_is_dark() -> Option<bool> {
    Some(web_sys::window()?.match_media("(prefers-color-scheme: dark)").ok()??.matches())
}

fn show(theme: &str) -> Option<()> {
    root()?.set_attribute("data-theme", theme).ok()
}

pub fn restore() -> Option<()> {
    show(&storage()?.get_item(KEY).ok()??)
}

/// Switches to the other theme, and remembers it if storage allows.
pub fn toggle() -> Option<()> {
    let chosen = root()?.get_attribute("data-theme").map(|theme| theme == "dark");
    let theme = if chosen.or_else(system_is_dark) == Some(true) { "light" } else { "dark" };
    show(theme)?;
    storage()?.set_item(KEY, theme).ok()
}
