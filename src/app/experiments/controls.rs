//! The buttons that run a session, its progress, and small form controls that the sections share.

use std::rc::Rc;

use sudoku_lab::internal::experiment::{Experiment, time_left};
use sudoku_lab::internal::{Details, counted, grouped};
use yew::prelude::*;

use super::export::Export;
use super::session::{Phase, Session};
use crate::components::{Select, TextField, option};

/// Run or Cancel, Resume, and how things stand. `build` gives the experiment that the form asks for.
pub fn run_bar(
    session: &Session,
    label: &'static str,
    workers: usize,
    build: Rc<dyn Fn() -> Result<Experiment, String>>,
) -> Html {
    let state = session.state();
    let (done, total) = state.experiment.as_deref().map_or((0, 0), Experiment::progress);
    let of = |part: u32, whole: u32, noun| {
        format!("{} of {}", grouped(part.into()), counted(whole.into(), noun))
    };
    let (word, detail, share) = match state.phase {
        Phase::Loading => ("Loading", String::new(), None),
        Phase::Making(made, all) => (
            "Preparing",
            of(made as u32, all as u32, "puzzle"),
            Some(made as f64 / all.max(1) as f64),
        ),
        Phase::Running(left) => {
            let left = left.map(|seconds| format!(", about {} left", time_left(seconds)));
            (
                "Running",
                of(done, total, "trial") + &left.unwrap_or_default(),
                Some(f64::from(done) / f64::from(total.max(1))),
            )
        }
        Phase::Idle if total == 0 => ("Ready", String::new(), None),
        Phase::Idle if done < total => ("Stopped", of(done, total, "trial"), None),
        Phase::Idle => ("Done", counted(total.into(), "trial"), None),
    };
    let (is_busy, this) = (share.is_some(), session.clone());
    let onclick = move |_| if is_busy { this.cancel() } else { this.start(build(), workers) };
    let this = session.clone();
    html! {
        <div class="panel">
            <div class="row run-bar">
                <button class={classes!((!is_busy).then_some("primary"))} aria-disabled={(state.phase == Phase::Loading).to_string()} {onclick}>
                    { if is_busy { "Cancel" } else { label } }
                </button>
                if word == "Stopped" {
                    <button class="accent" onclick={move |_| this.resume(workers)}>{ "Resume" }</button>
                }
                // Only the word is announced: the count changes too often to listen to.
                <p data-done={done.to_string()}>
                    <strong role="status" aria-label="Progress of the trials">{ word }</strong>
                    <span class="muted">{ format!(" {detail}") }</span>
                </p>
                if let Some(share) = share {
                    <progress aria-label="Share done" value={share.to_string()} />
                }
                if done > 0 && !is_busy {
                    <Export session={session.clone()} />
                }
            </div>
            // A list of its own, or Yew would rebuild the buttons and the focus would be lost.
            <>{ for [&state.failure, &state.warning].into_iter().flatten().map(|text| alert(text)) }</>
        </div>
    }
}

pub fn alert(text: &str) -> Html {
    html! { <p class="error" role="alert">{ text }</p> }
}

/// A callback that changes a copy of some state and sets it.
pub fn edit<S: Clone + 'static, T: 'static>(
    state: &UseStateHandle<S>,
    change: impl Fn(&mut S, T) + 'static,
) -> Callback<T> {
    let state = state.clone();
    Callback::from(move |argument| {
        let mut changed = S::clone(&state);
        change(&mut changed, argument);
        state.set(changed);
    })
}

/// A field for a whole number in a range. If `blank` is a word, it stands for no number.
pub struct Whole {
    pub label: &'static str,
    pub help: &'static str,
    pub range: (u64, u64),
    pub blank: &'static str,
}

impl Whole {
    pub fn view(
        &'static self,
        id: String,
        value: Option<u64>,
        on_change: Callback<Option<u64>>,
    ) -> Html {
        let on_change = Callback::from(move |text: String| {
            self.parse(&text).map(|value| on_change.emit(value))
        });
        text_field(
            id,
            self.label,
            self.help,
            value.map_or(self.blank.into(), |value| value.to_string()),
            on_change,
        )
    }

    /// Takes the number from a link.
    pub fn take(&self, details: &mut Details, key: &str, target: &mut u64) {
        details.take(key, target, &|text| Ok(self.parse(text)?.unwrap_or(self.range.0)));
    }

    pub fn parse(&self, text: &str) -> Result<Option<u64>, String> {
        let (text, (least, most)) = (text.trim(), self.range);
        if !self.blank.is_empty() && (text.is_empty() || text == self.blank) {
            return Ok(None);
        }
        let grouped_or_plain =
            text.replace(',', "").parse().ok().filter(|&number| grouped(number) == text);
        let number = grouped_or_plain.or(text
            .parse::<f64>()
            .ok()
            .filter(|x| *x >= 0.0 && x.fract() == 0.0)
            .map(|x| x as u64));
        number.filter(|number| (least..=most).contains(number)).map(Some).ok_or_else(|| {
            let or = if self.blank.is_empty() { "" } else { ", or " };
            format!(
                "Give a whole number from {} to {}{or}{}",
                grouped(least),
                grouped(most),
                self.blank
            )
        })
    }
}

pub fn text_field(
    id: String,
    label: &'static str,
    help: &'static str,
    value: String,
    on_change: Callback<String, Result<(), String>>,
) -> Html {
    html! { <TextField {id} {label} {help} {value} {on_change} /> }
}

/// A labelled list that reports the place of the choice.
pub fn choice(
    id: String,
    label: &'static str,
    names: &[&str],
    chosen: usize,
    on_choose: Callback<usize>,
) -> Html {
    let id = AttrValue::from(id);
    let options =
        names.iter().enumerate().map(|(place, &name)| option(place.to_string(), name.to_owned()));
    html! {
        <div class="row choice">
            <label for={&id}>{ label }</label>
            <Select {id} value={chosen.to_string()} on_change={on_choose.reform(|place: String| place.parse().unwrap_or(0))}>
                { for options }
            </Select>
        </div>
    }
}

pub fn checkbox(label: &str, checked: bool, on_toggle: Callback<()>) -> Html {
    html! {
        <label class="check"><input type="checkbox" {checked} onchange={on_toggle.reform(|_| ())} />{ label }</label>
    }
}

pub fn button(
    class: &'static str,
    text: &'static str,
    name: Option<String>,
    on_press: Callback<()>,
) -> Html {
    html! { <button {class} aria-label={name} onclick={on_press.reform(|_| ())}>{ text }</button> }
}

/// A disclosure with a remark beside its title.
pub fn disclosure(title: &'static str, remark: &str, content: Html) -> Html {
    let remark = if remark.is_empty() { String::new() } else { format!(" · {remark}") };
    html! {
        <details class="settings">
            <summary>{ title }<span class="muted">{ remark }</span></summary>
            <div class="fields">{ content }</div>
        </details>
    }
}

/// A part of a form under a heading.
pub fn part(title: &'static str, content: Html) -> Html {
    html! { <fieldset class="panel"><legend>{ title }</legend>{ content }</fieldset> }
}

/// A form beside its results, or above them where there is no room.
pub fn bench(form: Html, results: Html) -> Html {
    html! {
        <div class="bench">
            <div class="panel form">{ form }</div>
            <div class="panel results">{ results }</div>
        </div>
    }
}
