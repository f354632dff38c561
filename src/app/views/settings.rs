//! The algorithm picker, and the form that the chosen algorithm's declaration calls for.

use sudoku_lab::internal::{Link, PRESETS, Param, Preset};
use sudoku_lab::{SettingError, Settings};
use yew::prelude::*;

use super::act;
use crate::browser::fresh_seed;
use crate::components::{Field, Select, TextField, option};
use crate::state::{Action, Dispatch};

#[derive(Properties, PartialEq)]
pub struct Props {
    pub settings: Settings,
    pub seed: u64,
    /// Why the settings do not go together, if they do not.
    pub refusal: Option<SettingError>,
    pub dispatch: Dispatch,
}

#[component]
pub fn AlgorithmSettings(Props { settings, seed, refusal, dispatch }: &Props) -> Html {
    let configure = act(dispatch, Action::Configure);
    let set_seed = act(dispatch, Action::SetSeed);
    let new_seed = set_seed.reform(|_| fresh_seed());
    let on_seed =
        Callback::from(move |text: String| Link::parse_seed(&text).map(|seed| set_seed.emit(seed)));
    html! {
        <>
            <PresetPicker id="algorithm" label="Algorithm" settings={settings.clone()} on_change={&configure} />
            <details class="settings">
                <summary>
                    { "Settings" }
                    <span class="muted">{ format!("{} · seed {seed}", if is_changed(settings) { " · changed" } else { "" }) }</span>
                </summary>
                <div class="fields">
                    <TextField id="seed" label="Seed" help="The same seed gives the same run. "
                        value={seed.to_string()} on_change={on_seed}>
                        <button class="link" onclick={new_seed}>{ "Pick another" }</button>
                    </TextField>
                    <SettingsFields id="setting" settings={settings.clone()} on_change={configure} />
                </div>
            </details>
            if let Some(refusal) = refusal {
                <p class="error" role="alert">{ format!("{refusal}.") }</p>
            }
        </>
    }
}

/// Whether any setting differs from the preset's.
pub fn is_changed(settings: &Settings) -> bool {
    Settings::preset(settings.origin().name).as_ref() != Ok(settings)
}

/// A callback that takes a preset's name and passes on its settings.
fn by_name(on_change: &Callback<Settings>) -> Callback<String> {
    let on_change = on_change.clone();
    Callback::from(move |name: String| {
        Settings::preset(&name).into_iter().for_each(|new| on_change.emit(new))
    })
}

#[derive(Properties, PartialEq)]
pub struct PickerProps {
    /// The id of the list, and the prefix of any other.
    pub id: AttrValue,
    pub label: AttrValue,
    pub settings: Settings,
    pub on_change: Callback<Settings>,
}

/// The list of presets, and a sentence on the chosen one.
#[component]
pub fn PresetPicker(PickerProps { id, label, settings, on_change }: &PickerProps) -> Html {
    let (preset, summary_id) = (settings.origin(), AttrValue::from(format!("{id}-summary")));
    let family = |presets: &'static [Preset]| {
        html! {
            <optgroup label={presets[0].algorithm.family.label()}>
                { for presets.iter().map(|preset| option(preset.name, preset.title)) }
            </optgroup>
        }
    };
    html! {
        <>
            <div class="row picker">
                <label for={id}>{ label }</label>
                <Select {id} value={preset.name} described_by={&summary_id} on_change={by_name(on_change)}>
                    { for PRESETS.chunk_by(|a, b| a.algorithm.family == b.algorithm.family).map(family) }
                </Select>
            </div>
            <p class="muted" id={summary_id}>{ preset.summary }</p>
        </>
    }
}

#[derive(Properties, PartialEq)]
pub struct FieldsProps {
    /// The prefix of every control's id.
    pub id: AttrValue,
    pub settings: Settings,
    pub on_change: Callback<Settings>,
}

/// A control for each setting that has an effect, to go inside an element of class `fields`.
#[component]
pub fn SettingsFields(FieldsProps { id, settings, on_change }: &FieldsProps) -> Html {
    let preset = settings.origin();
    let field = |(param, value): (&'static Param, String)| {
        let (settings, configure) = (settings.clone(), on_change.clone());
        let on_change = Callback::from(move |text: String| {
            let mut changed = settings.clone();
            changed
                .set(param.key, &text)
                .map(|()| configure.emit(changed))
                .map_err(|error| error.to_string())
        });
        let (key, id) = (format!("{} {}", preset.name, param.key), format!("{id}-{}", param.key));
        html! { <Field {key} {id} {param} {value} {on_change} /> }
    };
    html! {
        <>
            <>{ for settings.applicable().map(field) }</>
            if is_changed(settings) {
                <p><button onclick={by_name(on_change).reform(|_| preset.name.to_owned())}>{ "Restore defaults" }</button></p>
            }
        </>
    }
}
