//! The types that give each callback its own signature.
//!
//! C casts every callback to one pointer type. Here a constant such as
//! [`GLU_TESS_VERTEX`](crate::GLU_TESS_VERTEX) has a type of its own, so the compiler checks the
//! closure that goes with it and infers its parameters. Programs need not name these types.

pub use crate::nurbs::callbacks::NurbsCallback;
pub use crate::tess::callbacks::TessCallback;
pub use crate::which::{Homogeneous, Which};
