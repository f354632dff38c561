//! The browser's services. Any of them may be missing or refuse, and the page goes on without.

pub mod address;
pub mod download;
pub mod files;
pub mod screen;
pub mod size;
pub mod theme;
pub mod worker;

use wasm_bindgen::JsCast;
use web_sys::{Document, Element, Event, Performance};

pub fn document() -> Option<Document> {
    web_sys::window()?.document()
}

/// Milliseconds since the page opened.
pub fn now() -> f64 {
    thread_local! {
        // Looking it up costs more than reading it, and searches are timed with it.
        static PERFORMANCE: Option<Performance> = web_sys::window().and_then(|window| window.performance());
    }
    PERFORMANCE.with(|clock| clock.as_ref().map_or_else(js_sys::Date::now, Performance::now))
}

/// A seed short enough to read out.
pub fn fresh_seed() -> u64 {
    u64::from(getrandom::u32().unwrap_or_else(|_| now() as u32) % 1_000_000)
}

/// The nearest element around an event's target that matches a selector.
pub fn closest(event: &Event, selector: &str) -> Option<Element> {
    event.target()?.dyn_into::<Element>().ok()?.closest(selector).ok()?
}

/// Scrolls to the element that a selector matches, unless it is all in view.
pub fn reveal(selector: &str) -> Option<()> {
    let element = document()?.query_selector(selector).ok()??;
    let bottom = element.get_bounding_client_rect().bottom();
    (bottom > web_sys::window()?.inner_height().ok()?.as_f64()?).then(|| element.scroll_into_view())
}

pub fn prefers_stillness() -> bool {
    let query = web_sys::window()
        .and_then(|window| window.match_media("(prefers-reduced-motion: reduce)").ok()?);
    query.is_some_and(|query| query.matches())
}

/// Puts text on the clipboard, and says whether the browser allowed it.
pub async fn copy(text: &str) -> bool {
    let clipboard = web_sys::window().map(|window| window.navigator().clipboard());
    match clipboard.filter(|clipboard| !clipboard.is_undefined()) {
        Some(clipboard) => {
            wasm_bindgen_futures::JsFuture::from(clipboard.write_text(text)).await.is_ok()
        }
        None => false,
    }
}

/// Logs a panic. The trap that follows reaches www/start.js, which tells the user.
pub fn report_panics() {
    yew::set_custom_panic_hook(Box::new(|panic| {
        web_sys::console::error_1(&panic.to_string().into())
    }));
}

/// The address of one of this release's files.
pub fn release_file(name: &str) -> Option<String> {
    let folder =
        document()?.query_selector("meta[name=release]").ok()??.get_attribute("content")?;
    Some(folder + name)
}
