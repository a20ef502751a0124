//! The parts of a shader key that stand in for what a driver [lacks](crate::lacks). On a desktop
//! driver they keep their defaults.

use crate::modes::{Comparison, Filter, LogicOperation};

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub(crate) struct StandIns {
    pub(crate) merge: Option<Merge>,
    /// Whether the device has the ends of the depth range swapped.
    pub(crate) reverses_depth: bool,
    pub(crate) alpha_to_one: bool,
}

/// How the shader merges a fragment with its pixel: `MERGE` in `merging.glsl`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Merge {
    /// With the bits that each channel has.
    Logic(LogicOperation, [u8; 4]),
    LoadSums,
    AddToSums,
    MultiplySums,
}

impl Merge {
    pub(crate) fn reads_destination(self) -> bool {
        match self {
            Self::Logic(operation, _) => operation.reads_destination(),
            Self::LoadSums => false,
            Self::AddToSums | Self::MultiplySums => true,
        }
    }
}

/// What the shader does of a sampler's work: `Filtering` in `filtering.glsl`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct FilteringKey {
    pub(crate) clamps: [bool; 3],
    pub(crate) borders: [bool; 3],
    pub(crate) min_filter: Filter,
    pub(crate) mag_filter: Filter,
    pub(crate) mixes_texels: bool,
    pub(crate) comparison: Option<Comparison>,
}
