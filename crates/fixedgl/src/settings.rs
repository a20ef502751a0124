//! The choices that are made when a context is.

use crate::context_error::ContextError;
use crate::device::WorkaroundChoices;
use crate::device::messages::Listener;
use crate::environment::{choice, file_named_by, is_on, switch, text, warn_of_unknown_variables};
use std::path::PathBuf;

/// How a context behaves. [`Context::with_settings`](crate::host::Context::with_settings) takes
/// these in place of the `FIXEDGL_` environment variables.
///
/// ```
/// let settings = fixedgl::host::Settings::new().with_per_pixel_lighting(true);
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Settings {
    pub(crate) batching: bool,
    pub(crate) per_pixel_lighting: bool,
    pub(crate) report: bool,
    pub(crate) costs: bool,
    pub(crate) advice: bool,
    pub(crate) trace: Option<TraceSettings>,
    pub(crate) workarounds: WorkaroundChoices,
    pub(crate) listener: Option<Listener>,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct TraceSettings {
    pub(crate) file: PathBuf,
    /// `FIXEDGL_TRACE_DETAIL`: add what differs between a program and its port.
    pub(crate) is_detailed: bool,
    /// `FIXEDGL_TRACE_FULL`: add all that it takes to draw the frames again, and to explain them.
    pub(crate) is_full: bool,
}

impl Default for Settings {
    fn default() -> Self {
        Self::new()
    }
}

impl Settings {
    /// What a context has when no environment variable is set.
    pub fn new() -> Self {
        Self {
            batching: true,
            per_pixel_lighting: false,
            report: false,
            costs: false,
            advice: false,
            trace: None,
            workarounds: WorkaroundChoices::default(),
            listener: None,
        }
    }

    /// What the environment variables ask for. A value that means nothing is an error, and a
    /// misspelt name is logged as a warning.
    pub fn from_environment() -> Result<Self, ContextError> {
        warn_of_unknown_variables();
        Self::read_variables().map_err(ContextError::Setting)
    }

    fn read_variables() -> Result<Self, String> {
        const SHADINGS: &[(&str, bool)] = &[("per-vertex", false), ("per-pixel", true)];
        const LISTENERS: &[(&str, Option<Listener>)] =
            &[("print", Some(Listener::Print)), ("abort", Some(Listener::Abort)), ("off", None)];
        Ok(Self {
            listener: choice("FIXEDGL_DRIVER_MESSAGES", LISTENERS)?.flatten(),
            report: is_on("FIXEDGL_REPORT")?,
            costs: is_on("FIXEDGL_COSTS")?,
            batching: switch("FIXEDGL_BATCHING")?.unwrap_or(true),
            per_pixel_lighting: choice("FIXEDGL_SHADING", SHADINGS)?.unwrap_or(false),
            trace: TraceSettings::from_environment()?,
            advice: is_on("FIXEDGL_ADVICE")?,
            workarounds: WorkaroundChoices::parse(&text("FIXEDGL_WORKAROUNDS"))
                .map_err(|reason| format!("FIXEDGL_WORKAROUNDS: {reason}"))?,
        })
    }

    /// Sets whether primitives are batched into few draw calls, as `FIXEDGL_BATCHING` does.
    #[must_use]
    pub fn with_batching(self, on: bool) -> Self {
        Self { batching: on, ..self }
    }

    /// Sets whether the context starts with per-pixel lighting on, as `FIXEDGL_SHADING` does.
    #[must_use]
    pub fn with_per_pixel_lighting(self, on: bool) -> Self {
        Self { per_pixel_lighting: on, ..self }
    }

    /// Sets whether the state is printed after the first frame, as `FIXEDGL_REPORT` does.
    #[must_use]
    pub fn with_report(self, on: bool) -> Self {
        Self { report: on, ..self }
    }

    /// Sets whether likely mistakes are logged, as `FIXEDGL_ADVICE` does.
    #[must_use]
    pub fn with_advice(self, on: bool) -> Self {
        Self { advice: on, ..self }
    }
}

impl TraceSettings {
    fn from_environment() -> Result<Option<Self>, String> {
        let (is_detailed, is_full) = (is_on("FIXEDGL_TRACE_DETAIL")?, is_on("FIXEDGL_TRACE_FULL")?);
        let file = file_named_by("FIXEDGL_TRACE", "calls.txt")?;
        Ok(file.map(|file| Self { file, is_detailed, is_full }))
    }
}
