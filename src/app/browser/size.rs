//! The size of an element, as state.

use wasm_bindgen::prelude::*;
use web_sys::{Element, ResizeObserver};
use yew::prelude::*;

/// An element's width and height, and the length of a rem, all in pixels.
#[derive(Clone, Copy, PartialEq)]
pub struct Size {
    pub width: f64,
    pub height: f64,
    pub rem: f64,
}

fn measure(element: &Element) -> Option<Size> {
    let style =
        web_sys::window()?.get_computed_style(&super::document()?.document_element()?).ok()??;
    let rem = js_sys::parse_float(&style.get_property_value("font-size").ok()?);
    Some(Size { width: element.client_width().into(), height: element.client_height().into(), rem })
}

/// Follows an element's size, which is unknown until it has been laid out.
#[hook]
pub fn use_size(node: &NodeRef) -> Option<Size> {
    let size = use_state_eq(|| None);
    let setter = size.setter();
    use_effect_with(node.clone(), move |node| {
        let watch = node.cast::<Element>().and_then(|element| {
            let measured = element.clone();
            let on_resize = Closure::<dyn Fn()>::new(move || setter.set(measure(&measured)));
            let observer = ResizeObserver::new(on_resize.as_ref().unchecked_ref()).ok()?;
            observer.observe(&element);
            Some((observer, on_resize))
        });
        move || watch.into_iter().for_each(|(observer, _)| observer.disconnect())
    });
    *size
}
