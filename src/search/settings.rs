//! A preset together with the user's changes to it.

use super::catalogue::{PRESETS, Preset};
use super::{Applies, Choice, Param, SettingError};
use crate::board::Shape;
use crate::words::{list, quoted};

/// An algorithm with a value for each of its parameters.
///
/// ```
/// use sudoku_lab::Settings;
///
/// let mut settings = Settings::preset("forward-checking")?;
/// settings.set("variable", "mrv")?;
/// assert_eq!(settings.get("inference").as_deref(), Some("forward-checking"));
/// assert!(settings.set("variable", "backwards").is_err());
/// # Ok::<(), sudoku_lab::SettingError>(())
/// ```
#[derive(Clone)]
pub struct Settings {
    preset: &'static Preset,
    values: Vec<f64>,
}

impl Settings {
    /// The settings of the preset with this name.
    pub fn preset(name: &str) -> Result<Settings, SettingError> {
        let preset = PRESETS.iter().find(|preset| preset.name == name).ok_or_else(|| {
            let (name, known) = (quoted(name), list(Settings::preset_names(), "or"));
            SettingError(format!("there is no algorithm {name}; choose {known}"))
        })?;
        let defaults = preset.algorithm.params.iter().map(|param| param.parse(param.default));
        let mut settings = Settings { preset, values: defaults.collect::<Result<_, _>>()? };
        for (key, value) in preset.settings {
            settings.set(key, value)?;
        }
        Ok(settings)
    }

    /// The name of every preset.
    pub fn preset_names() -> impl Iterator<Item = &'static str> {
        PRESETS.iter().map(|preset| preset.name)
    }

    /// Changes one setting. A refused value leaves the settings as they were.
    pub fn set(&mut self, key: &str, value: &str) -> Result<(), SettingError> {
        let params = self.preset.algorithm.params;
        let place = self.place_of(key).ok_or_else(|| {
            let (name, known) = (self.preset.name, list(params.iter().map(|p| p.key), "and"));
            SettingError(format!("{name} has no setting {}; it has {known}", quoted(key)))
        })?;
        self.values[place] = params[place].parse(value)?;
        Ok(())
    }

    /// One setting, as [`Settings::set`] takes it, or `None` if the algorithm has no such setting.
    pub fn get(&self, key: &str) -> Option<String> {
        let place = self.place_of(key)?;
        Some(self.preset.algorithm.params[place].format(self.values[place]))
    }

    /// The preset that these settings started from.
    #[doc(hidden)]
    pub fn origin(&self) -> &'static Preset {
        self.preset
    }

    /// The parameters that have an effect under these settings, each with its value.
    #[doc(hidden)]
    pub fn applicable(&self) -> impl Iterator<Item = (&'static Param, String)> {
        let all = self.preset.algorithm.params.iter().zip(&self.values);
        all.filter(|(param, _)| self.applies(param))
            .map(|(&param, &value)| (param, param.format(value)))
    }

    /// The settings that have an effect and differ from the preset's, each as `key value`.
    #[doc(hidden)]
    pub fn changes(&self) -> Vec<String> {
        let usual = Settings::preset(self.preset.name).ok();
        let is_usual = |key, value: &String| {
            usual.as_ref().and_then(|usual| usual.get(key)).as_ref() == Some(value)
        };
        let changed = self.applicable().filter(|(param, value)| !is_usual(param.key, value));
        changed.map(|(param, value)| format!("{} {value}", param.key)).collect()
    }

    /// Refuses a mix of settings that cannot run on a board of this shape.
    #[doc(hidden)]
    pub fn check(&self, shape: Shape) -> Result<(), SettingError> {
        (self.preset.algorithm.check)(self, shape).map_err(SettingError)
    }

    fn applies(&self, param: &Param) -> bool {
        let (key, values, wanted) = match param.applies {
            Applies::Always => return true,
            Applies::When(key, values) => (key, values, true),
            Applies::Unless(key, values) => (key, values, false),
        };
        self.place_of(key).is_some_and(|place| {
            let other = self.preset.algorithm.params[place];
            self.applies(other) && values.contains(&&*other.format(self.values[place])) == wanted
        })
    }

    fn place_of(&self, key: &str) -> Option<usize> {
        self.preset.algorithm.params.iter().position(|param| param.key == key)
    }

    pub(crate) fn real(&self, param: &Param) -> f64 {
        self.values[self.place_of(param.key).expect("algorithms read only what they declare")]
    }

    /// A whole number, or `u64::MAX` for no limit.
    pub(crate) fn whole(&self, param: &Param) -> u64 {
        self.real(param) as u64
    }

    pub(crate) fn is_on(&self, param: &Param) -> bool {
        self.real(param) != 0.0
    }

    pub(crate) fn choice<T: Choice>(&self, param: &Param) -> T {
        T::ALL[self.real(param) as usize]
    }
}

impl PartialEq for Settings {
    fn eq(&self, other: &Settings) -> bool {
        self.preset.name == other.preset.name && self.values == other.values
    }
}

impl std::fmt::Debug for Settings {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.write_str(self.preset.name)?;
        self.applicable().try_for_each(|(param, value)| write!(f, " {}={value}", param.key))
    }
}
