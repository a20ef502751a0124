//! Keeps the argument traits to the types that fixedgl chose.

/// Only fixedgl's own crates implement this.
pub trait Sealed {}
