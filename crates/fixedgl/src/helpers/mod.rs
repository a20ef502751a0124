//! What lighting tutorials have every program spell out: named materials, and planar shadows.
//!
//! The preludes have these too.

mod material;
mod shadow;

pub use material::Material;
pub use shadow::shadow_matrix;
