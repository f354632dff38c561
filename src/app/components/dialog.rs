//! A modal dialog, open for as long as it is on the page.

use web_sys::HtmlDialogElement;
use yew::prelude::*;

use super::Icon;

#[derive(Properties, PartialEq)]
pub struct Props {
    pub title: &'static str,
    pub on_close: Callback<()>,
    pub children: Html,
}

#[component]
pub fn Dialog(Props { title, on_close, children }: &Props) -> Html {
    let node = use_node_ref();
    use_effect_with(node.clone(), |node| {
        let opener = crate::browser::document().and_then(|document| document.active_element());
        _ = node.cast::<HtmlDialogElement>().map(|dialog| dialog.show_modal());
        // A dialog that is removed, and not closed, would leave the focus nowhere.
        move || {
            let opener = opener.and_then(|opener| {
                wasm_bindgen::JsCast::dyn_into::<web_sys::HtmlElement>(opener).ok()
            });
            wasm_bindgen_futures::spawn_local(
                async move { _ = opener.map(|opener| opener.focus()) },
            );
        }
    });
    html! {
        <dialog ref={node} aria-labelledby="dialog-title" onclose={on_close.reform(|_| ())}>
            <div class="panel">
                <h2 id="dialog-title">{ *title }</h2>
                { children.clone() }
                <button class="quiet close" aria-label="Close" onclick={on_close.reform(|_| ())}>{ Icon::Close.view() }</button>
            </div>
        </dialog>
    }
}
