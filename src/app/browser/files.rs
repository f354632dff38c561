//! Files in and out.

use std::rc::Rc;

use js_sys::{Array, Promise, Uint8Array};
use wasm_bindgen::{JsCast, JsValue};
use wasm_bindgen_futures::JsFuture;
use web_sys::{
    Blob, BlobPropertyBag, CanvasRenderingContext2d, File, HtmlAnchorElement, HtmlCanvasElement,
    HtmlImageElement, Url,
};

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
    save_parts(name, mime_type, &Array::of1(&text.into()))
}

/// The same for a file that is too long to build at once. Each part is text or bytes.
pub fn save_parts(name: &str, mime_type: &str, parts: &Array) -> Option<()> {
    offer(name, &address_of(mime_type, parts)?)
}

/// Offers an SVG picture as a PNG at twice its size.
pub async fn save_as_png(name: &str, svg: &str) -> Option<()> {
    let image = HtmlImageElement::new().ok()?;
    image.set_src(&address_of("image/svg+xml", &Array::of1(&svg.into()))?);
    JsFuture::from(image.decode()).await.ok()?;
    let canvas: HtmlCanvasElement =
        super::document()?.create_element("canvas").ok()?.dyn_into().ok()?;
    canvas.set_width(2 * image.natural_width());
    canvas.set_height(2 * image.natural_height());
    let context: CanvasRenderingContext2d = canvas.get_context("2d").ok()??.dyn_into().ok()?;
    context.scale(2.0, 2.0).ok()?;
    context.draw_image_with_html_image_element(&image, 0.0, 0.0).ok()?;
    let encoded = Promise::new(&mut |resolve, reject| {
        _ = canvas.to_blob(&resolve).map_err(|error| reject.call1(&JsValue::NULL, &error));
    });
    let png: Blob = JsFuture::from(encoded).await.ok()?.dyn_into().ok()?;
    save_parts(name, "image/png", &Array::of1(&png))
}

/// An address for some data, which lasts a minute.
fn address_of(mime_type: &str, parts: &Array) -> Option<String> {
    let options = BlobPropertyBag::new();
    options.set_type(mime_type);
    let blob = Blob::new_with_str_sequence_and_options(parts, &options).ok()?;
    let address = Url::create_object_url_with_blob(&blob).ok()?;
    let expiring = address.clone();
    gloo_timers::callback::Timeout::new(60_000, move || _ = Url::revoke_object_url(&expiring))
        .forget();
    Some(address)
}

fn offer(name: &str, address: &str) -> Option<()> {
    let link: HtmlAnchorElement = super::document()?.create_element("a").ok()?.dyn_into().ok()?;
    link.set_href(address);
    link.set_download(name);
    link.click();
    Some(())
}
