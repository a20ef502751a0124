//! What the environment asks of every context.

use crate::environment::{choice, is_on, switch, warn_of_unknown_variables};

#[derive(Clone, Copy)]
pub(crate) struct Settings {
    /// `FIXEDGL_REPORT`: print what differs from the defaults after the first frame.
    pub(crate) report: bool,
    /// `FIXEDGL_BATCHING`: off, each primitive is drawn by itself and lists are replayed plainly.
    pub(crate) batching: bool,
    /// `FIXEDGL_SHADING`: start with per-pixel lighting on.
    pub(crate) per_pixel: bool,
}

impl Settings {
    pub(crate) fn from_environment() -> Result<Self, String> {
        warn_of_unknown_variables();
        Ok(Self {
            report: is_on("FIXEDGL_REPORT")?,
            batching: switch("FIXEDGL_BATCHING")?.unwrap_or(true),
            per_pixel: choice("FIXEDGL_SHADING", &[("per-vertex", false), ("per-pixel", true)])?
                .unwrap_or(false),
        })
    }
}
