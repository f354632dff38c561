//! A chart that fits its box, with its values in words and its downloads.

use sudoku_lab::internal::experiment::Figure;
use yew::prelude::*;

use super::controls::button;
use crate::browser::files;
use crate::browser::size::use_size;

#[derive(Properties, PartialEq)]
pub struct Props {
    pub figure: Figure,
    pub on_refusal: Callback<()>,
}

#[component]
pub fn Graph(Props { figure, on_refusal }: &Props) -> Html {
    let (node, shows_values) = (use_node_ref(), use_state(|| false));
    // The picture is drawn for a rem of 16 pixels, and scaled to the real one.
    let width =
        use_size(&node).map(|size| size.width * 16.0 / size.rem).filter(|&width| width > 0.0);
    // The core escapes all text in it.
    let picture = width.map(|width| Html::from_html_unchecked(figure.svg(width).into()));
    let download = |kind: &'static str| {
        let (figure, on_refusal, name) =
            (figure.clone(), on_refusal.clone(), format!("Save {} as {kind}", figure.title));
        let save = Callback::from(move |()| {
            let (svg, name, on_refusal) =
                (figure.standalone(), figure.file_name(), on_refusal.clone());
            wasm_bindgen_futures::spawn_local(async move {
                let saved = match kind {
                    "PNG" => files::save_as_png(&format!("{name}.png"), &svg).await,
                    _ => files::save(&format!("{name}.svg"), "image/svg+xml", &svg),
                };
                saved.unwrap_or_else(|| on_refusal.emit(()));
            });
        });
        button("link", kind, Some(name), save)
    };
    let (setter, is_shown) = (shows_values.setter(), *shows_values);
    html! {
        <figure class="chart graph" aria-label={figure.title.clone()}>
            <figcaption class="row">
                <strong>{ &figure.title }</strong>
                <button class="link" aria-expanded={is_shown.to_string()} onclick={move |_| setter.set(!is_shown)}>{ "Values" }</button>
                { download("SVG") }
                { download("PNG") }
            </figcaption>
            <div ref={node}>{ picture }</div>
            <p class="muted">{ &figure.note }</p>
            if is_shown {
                <ul>{ for figure.readings().iter().map(|reading| html! { <li>{ reading }</li> }) }</ul>
            }
        </figure>
    }
}
