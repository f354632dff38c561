//! Labelled form controls with a line of help.

use sudoku_lab::internal::{Kind, Param, SWITCH};
use web_sys::HtmlInputElement;
use yew::prelude::*;

use super::{Select, option};

/// Takes a value as text, or says why it does not.
type OnChange = Callback<String, Result<(), String>>;

#[derive(Properties, PartialEq)]
pub struct Props {
    pub id: AttrValue,
    pub param: &'static Param,
    pub value: AttrValue,
    pub on_change: OnChange,
}

/// The control that a parameter's declaration calls for.
#[component]
pub fn Field(&Props { ref id, param, ref value, ref on_change }: &Props) -> Html {
    let Kind::Choice(names) = param.kind else {
        let help = match param.kind {
            Kind::Limit(..) => format!("{} A number, or “unlimited”.", param.help),
            _ => param.help.to_owned(),
        };
        return html! { <TextField {id} label={param.label} {help} {value} {on_change} /> };
    };
    let (help_id, on_change) = (AttrValue::from(format!("{id}-help")), on_change.clone());
    // A listed choice is never refused.
    let choose = Callback::from(move |name| _ = on_change.emit(name));
    let other = SWITCH[usize::from(value == "off")];
    html! {
        <div class="field">
            <label for={id}>{ param.label }</label>
            if names == SWITCH {
                <input type="checkbox" {id} checked={value == "on"} aria-describedby={&help_id}
                    onchange={choose.reform(move |_| other.to_owned())} />
            } else {
                <Select {id} {value} described_by={&help_id} on_change={choose}>
                    { for names.iter().map(|&name| option(name, name)) }
                </Select>
            }
            <p class="muted" id={help_id}>{ param.help }</p>
        </div>
    }
}

#[derive(Properties, PartialEq)]
pub struct TextProps {
    pub id: AttrValue,
    pub label: AttrValue,
    pub help: AttrValue,
    pub value: AttrValue,
    pub on_change: OnChange,
    /// Follows the help.
    #[prop_or_default]
    pub children: Html,
}

/// What the user is typing, which may not be a value yet.
#[derive(Clone)]
struct Draft {
    text: String,
    /// The value before the typing began, which stays in force while the text is refused.
    fallback: AttrValue,
    refusal: Option<String>,
}

/// A value typed as text. It takes effect as it is typed, and refused text stays with the reason.
#[component]
pub fn TextField(props: &TextProps) -> Html {
    let draft = use_state(|| None::<Draft>);
    // A refusal is out of date once something else has changed the value.
    let current =
        draft.as_ref().filter(|draft| draft.refusal.is_none() || draft.fallback == props.value);
    let fallback = current.map_or(&props.value, |draft| &draft.fallback).clone();
    let refusal = current.and_then(|draft| draft.refusal.clone());

    let (setter, on_change) = (draft.setter(), props.on_change.clone());
    let oninput = move |event: InputEvent| {
        let text = event.target_unchecked_into::<HtmlInputElement>().value();
        let refusal = on_change.emit(text.clone()).err();
        if refusal.is_some() {
            _ = on_change.emit(fallback.to_string());
        }
        setter.set(Some(Draft { text, fallback: fallback.clone(), refusal }));
    };
    let (setter, is_refused) = (draft.setter(), refusal.is_some());
    let onblur = move |_| {
        if !is_refused {
            setter.set(None);
        }
    };
    let help_id = AttrValue::from(format!("{}-help", props.id));
    let text = current.map_or(props.value.clone(), |draft| draft.text.clone().into());
    html! {
        <div class="field">
            <label for={&props.id}>{ &props.label }</label>
            <input type="text" id={&props.id} value={text} autocomplete="off" spellcheck="false"
                aria-describedby={&help_id} aria-invalid={is_refused.to_string()} {oninput} {onblur} />
            if let Some(refusal) = refusal {
                <p class="error" role="alert" id={help_id}>{ format!("{refusal}. Still using {}.", props.value) }</p>
            } else {
                <p class="muted" id={help_id}>{ &props.help }{ props.children.clone() }</p>
            }
        </div>
    }
}
