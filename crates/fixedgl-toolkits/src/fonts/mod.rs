//! The fonts that stand in for a system's. `data/NOTICE.md` says whose they are.

mod bitmap;
mod face;
mod fill;
mod font;
mod outline;
#[cfg(feature = "win32")]
pub(crate) mod solid;

pub(crate) use bitmap::{Bitmap, with_tight_unpacking};
pub(crate) use face::Family;
pub(crate) use font::Font;
