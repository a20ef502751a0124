//! What the environment asks of every context.

use super::ContextError;

#[derive(Clone, Copy)]
pub(crate) struct Settings {
    /// `FIXEDGL_REPORT`: print what differs from the defaults after the first frame.
    pub(crate) report: bool,
    /// `FIXEDGL_BATCHING`: off, each primitive is drawn by itself and lists are replayed plainly.
    pub(crate) batching: bool,
    /// `FIXEDGL_SHADING`: start with per-pixel lighting on.
    pub(crate) per_pixel: bool,
}

const ON_OR_OFF: &[(&str, bool)] =
    &[("1", true), ("0", false), ("on", true), ("off", false), ("true", true), ("false", false)];

impl Settings {
    pub(crate) fn from_environment() -> Result<Self, ContextError> {
        Ok(Self {
            report: switch("FIXEDGL_REPORT")?.unwrap_or(false),
            batching: switch("FIXEDGL_BATCHING")?.unwrap_or(true),
            per_pixel: choice("FIXEDGL_SHADING", &[("per-vertex", false), ("per-pixel", true)])?
                .unwrap_or(false),
        })
    }
}

pub(crate) fn switch(variable: &'static str) -> Result<Option<bool>, ContextError> {
    choice(variable, ON_OR_OFF)
}

/// The meaning of a variable's value, or `None` if it is unset or empty.
fn choice<T: Copy>(
    variable: &'static str,
    choices: &[(&str, T)],
) -> Result<Option<T>, ContextError> {
    let value = std::env::var_os(variable).unwrap_or_default().to_string_lossy().trim().to_owned();
    match choices.iter().find(|(word, _)| word.eq_ignore_ascii_case(&value)) {
        Some((_, meaning)) => Ok(Some(*meaning)),
        None if value.is_empty() => Ok(None),
        None => {
            let valid = choices.iter().map(|(word, _)| *word).collect::<Vec<_>>().join(", ");
            Err(ContextError::Setting(format!(
                "{variable} is {value:?}, and must be one of: {valid}"
            )))
        }
    }
}
