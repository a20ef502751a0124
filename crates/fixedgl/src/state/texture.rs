//! The texture units.

use crate::limits::TEXTURE_UNITS;

#[derive(Clone, Debug, Default)]
pub(crate) struct Texturing {
    pub(crate) active_unit: usize,
    /// For each unit, whether each of the [`TARGETS`] is on.
    pub(crate) enabled: [[bool; 4]; TEXTURE_UNITS],
}

/// From the lowest priority to the highest.
pub(crate) const TARGETS: [u32; 4] = {
    use crate::constants::*;
    [GL_TEXTURE_1D, GL_TEXTURE_2D, GL_TEXTURE_3D, GL_TEXTURE_CUBE_MAP]
};

impl Texturing {
    /// A bit for each unit that has a target on.
    pub(crate) fn enabled_units(&self) -> u8 {
        let units = self.enabled.iter().enumerate();
        units.fold(0, |bits, (unit, targets)| bits | u8::from(targets.contains(&true)) << unit)
    }

    /// Whether an enabled unit gives the material a colour.
    pub(crate) fn has_lighting_maps(&self) -> bool {
        false
    }
}
