//! Lets vertices hold a material's colour, where it changes too often for an object each time.
//!
//! A lit vertex has no use for its own colour unless `GL_COLOR_MATERIAL` is on, so that slot is free.

use super::Batch;
use crate::error::Result;
use crate::state::State;
use crate::state::current::{Current, Slot};
use crate::state::material::SidedColors;
use glam::Vec4;

impl Batch {
    /// The colours that vertices hold, until the next [new object](Self::new_object).
    #[inline(always)]
    pub(crate) fn held_colors(&self) -> SidedColors {
        self.held
    }

    /// Makes later vertices hold `colors`, and take the rest of their materials from the state.
    pub(crate) fn hold_colors(
        &mut self,
        state: &State,
        colors: SidedColors,
        value: Vec4,
    ) -> Result {
        self.widen(Slot::COLOR.index() + 1, &Current::INITIAL)?;
        self.changed_object().set_materials(state, colors);
        (self.held, self.held_color) = (colors, value);
        Ok(())
    }

    #[inline(always)]
    pub(crate) fn set_held_color(&mut self, value: Vec4) {
        self.held_color = value;
    }
}
