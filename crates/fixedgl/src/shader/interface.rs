//! The names and sizes on which the Rust code and the GLSL files agree.

/// The size of an `Object`.
pub(crate) const OBJECT_BYTES: usize = 320;

/// How many inputs the vertex stage has: one for each slot of a vertex, and `places`.
pub(crate) const INPUTS: usize = 16;
/// The location of `outlining`, which it shares with a slot that nothing draws.
pub(crate) const OUTLINING_INPUT: usize = 14;
pub(crate) const PLACES_INPUT: usize = 15;

/// Without buffer textures, a table is a 2D texture with rows of 2 to the power of this many texels.
pub(crate) const TABLE_ROW_BITS: u32 = 10;

/// A buffer from which a shader fetches.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Table {
    Objects,
    Lines,
}

impl Table {
    pub(crate) const ALL: [Self; 2] = [Self::Objects, Self::Lines];

    pub(crate) fn sampler(self) -> &'static str {
        match self {
            Self::Objects => "objectTable",
            Self::Lines => "lineTable",
        }
    }
}

/// A texture of which each fragment fetches one texel.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Fetched {
    /// The image of a pixel rectangle.
    Rectangle,
    /// A copy of the buffer that is drawn into, and of the second if there are two.
    Destination,
    SecondDestination,
}

impl Fetched {
    pub(crate) const ALL: [Self; 3] = [Self::Rectangle, Self::Destination, Self::SecondDestination];

    pub(crate) fn sampler(self) -> &'static str {
        match self {
            Self::Rectangle => "rectangleImage",
            Self::Destination => "destination",
            Self::SecondDestination => "secondDestination",
        }
    }
}

/// The sampler for a texture unit.
pub(crate) fn unit_sampler(unit: usize) -> String {
    format!("unitTexture{unit}")
}

/// The uniform blocks that are filled from the state. `Objects` comes with each draw's vertices.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Block {
    Lights,
    Scene,
    Coordinates,
    Environments,
}

impl Block {
    pub(crate) const ALL: [Self; 4] =
        [Self::Lights, Self::Scene, Self::Coordinates, Self::Environments];
    /// `Objects`, and then the blocks of [`ALL`](Self::ALL).
    pub(crate) const NAMES: [&str; 5] =
        ["Objects", "Lights", "Scene", "Coordinates", "Environments"];
}
