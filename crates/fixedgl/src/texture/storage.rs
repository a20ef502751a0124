//! A texture's texels, which the device holds.

use super::Target;
use crate::handle::{self, Handle};
use std::sync::atomic::{AtomicU16, Ordering};
use std::sync::{Arc, OnceLock};

/// The device's object for one texture.
#[derive(Debug)]
pub(crate) struct Storage {
    pub(crate) handle: Handle<handle::Texture>,
    /// The base and the greatest level that the object has now. They are kept here, and not in a
    /// device, since every context of the share group may change them.
    levels: [AtomicU16; 2],
    /// On OpenGL ES, a 2D copy of each face of a cube map. One that lacks a face cannot be read there.
    pub(crate) faces: OnceLock<Vec<Arc<Storage>>>,
}

impl Storage {
    pub(crate) fn new(handle: Handle<handle::Texture>) -> Arc<Self> {
        Arc::new(Self { handle, levels: [0, 1000].map(AtomicU16::new), faces: OnceLock::new() })
    }

    /// Notes a new base level (0) or greatest level (1), and says whether it differs from the old.
    #[inline]
    pub(crate) fn replace_level(&self, end: usize, level: u16) -> bool {
        let differs = self.levels[end].load(Ordering::Relaxed) != level;
        if differs {
            self.levels[end].store(level, Ordering::Relaxed);
        }
        differs
    }
}

/// All that the device needs to bind a texture.
#[derive(Clone, Debug)]
pub(crate) struct DeviceTexture {
    pub(crate) storage: Arc<Storage>,
    pub(crate) target: Target,
    /// The base and the greatest level.
    pub(crate) levels: [u16; 2],
}

impl PartialEq for DeviceTexture {
    fn eq(&self, other: &Self) -> bool {
        Arc::ptr_eq(&self.storage, &other.storage) && self.levels == other.levels
    }
}
