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
    let preset = settings.origin();
    let configure = act(dispatch, Action::Configure);
    let choose = {
        let configure = configure.clone();
        Callback::from(move |name: String| {
            Settings::preset(&name).into_iter().for_each(|new| configure.emit(new))
        })
    };
    let family = |presets: &'static [Preset]| {
        html! {
            <optgroup label={presets[0].algorithm.family.label()}>
                { for presets.iter().map(|preset| option(preset.name, preset.title)) }
            </optgroup>
        }
    };
    let field = |(param, value): (&'static Param, String)| {
        let (settings, configure) = (settings.clone(), configure.clone());
        let on_change = Callback::from(move |text: String| {
            let mut changed = settings.clone();
            changed
                .set(param.key, &text)
                .map(|()| configure.emit(changed))
                .map_err(|error| error.to_string())
        });
        html! { <Field key={format!("{} {}", preset.name, param.key)} {param} {value} {on_change} /> }
    };
    let set_seed = act(dispatch, Action::SetSeed);
    let new_seed = set_seed.reform(|_| fresh_seed());
    let on_seed =
        Callback::from(move |text: String| Link::parse_seed(&text).map(|seed| set_seed.emit(seed)));
    let is_changed = Settings::preset(preset.name).as_ref() != Ok(settings);
    html! {
        <>
            <div class="row picker">
                <label for="algorithm">{ "Algorithm" }</label>
                <Select id="algorithm" value={preset.name} described_by="summary" on_change={&choose}>
                    { for PRESETS.chunk_by(|a, b| a.algorithm.family == b.algorithm.family).map(family) }
                </Select>
            </div>
            <p class="muted" id="summary">{ preset.summary }</p>
            <details class="settings">
                <summary>
                    { "Settings" }
                    <span class="muted">{ format!("{} · seed {seed}", if is_changed { " · changed" } else { "" }) }</span>
                </summary>
                <div class="fields">
                    <TextField id="seed" label="Seed" help="The same seed gives the same run. "
                        value={seed.to_string()} on_change={on_seed}>
                        <button class="link" onclick={new_seed}>{ "Pick another" }</button>
                    </TextField>
                    <>{ for settings.applicable().map(field) }</>
                    if is_changed {
                        <p><button onclick={choose.reform(|_| preset.name.to_owned())}>{ "Restore defaults" }</button></p>
                    }
                </div>
            </details>
            if let Some(refusal) = refusal {
                <p class="error" role="alert">{ format!("{refusal}.") }</p>
            }
        </>
    }
}
