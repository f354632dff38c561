//! Files in and out.

use std::rc::Rc;

use js_sys::{Array, Uint8Array};
use wasm_bindgen::{JsCast, JsValue};
use wasm_bindgen_futures::JsFuture;
use web_sys::{Blob, BlobPropertyBag, File, HtmlAnchorElement, Url};

/// The page holds a file whole, so there is a limit. The command line streams, and has none.
const LARGEST_FILE_MB: f64 = 64.0;

pub async fn read(file: &File) -> Result<Rc<[u8]>, String> {
    if file.size() > LARGEST_FILE_MB * 1e6 {
        return Err(format!(
            "{} is larger than the {LARGEST_FILE_MB} MB that the page opens",
            file.name()
        ));
    }
    let buffer = JsFuture::from(file.array_buffer()).await;
    let buffer = buffer.map_err(|_| format!("the browser could not read {}", file.name()))?;
    Ok(Uint8Array::new(&buffer).to_vec().into())
}

/// Offers text as a download. Returns `None` if the browser refuses.
pub fn save(name: &str, mime_type: &str, text: &str) -> Option<()> {
    let options = BlobPropertyBag::new();
    options.set_type(mime_type);
    let blob = Blob::new_with_str_sequence_and_options(&Array::of1(&JsValue::from(text)), &options)
        .ok()?;
    let address = Url::create_object_url_with_blob(&blob).ok()?;
    let link: HtmlAnchorElement = super::document()?.create_element("a").ok()?.dyn_into().ok()?;
    link.set_href(&address);
    link.set_download(name);
    link.click();
    gloo_timers::callback::Timeout::new(60_000, move || _ = Url::revoke_object_url(&address))
        .forget();
    Some(())
}
