//! A drop-down list that always shows the value it is given.

use web_sys::HtmlSelectElement;
use yew::prelude::*;

#[derive(Properties, PartialEq)]
pub struct Props {
    pub value: AttrValue,
    pub on_change: Callback<String>,
    pub children: Html,
    #[prop_or_default]
    pub id: Option<AttrValue>,
    /// Its name, if no label element gives one.
    #[prop_or_default]
    pub label: Option<AttrValue>,
    #[prop_or_default]
    pub described_by: Option<AttrValue>,
    #[prop_or_default]
    pub disabled: bool,
}

pub fn option(value: impl Into<AttrValue>, text: impl Into<AttrValue>) -> Html {
    let (value, text) = (value.into(), text.into());
    html! { <option {value}>{ text }</option> }
}

#[component]
pub fn Select(props: &Props) -> Html {
    let (node, redraw) = (use_node_ref(), use_force_update());
    // Once the user has chosen, a browser ignores the `selected` attribute: set the property.
    let (list, value) = (node.clone(), props.value.clone());
    use_effect(move || {
        list.cast::<HtmlSelectElement>().iter().for_each(|list| list.set_value(&value))
    });
    let on_change = props.on_change.clone();
    let onchange = move |event: Event| {
        on_change.emit(event.target_unchecked_into::<HtmlSelectElement>().value());
        redraw.force_update();
    };
    html! {
        <select ref={node} id={&props.id} aria-label={&props.label} aria-describedby={&props.described_by}
            disabled={props.disabled} {onchange}>
            { props.children.clone() }
        </select>
    }
}
