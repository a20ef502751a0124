//! How pixels are stored and transferred.

use super::group;
use crate::constants::*;
use crate::pixel::{Operations, PixelStore, Transfer};
use glam::Vec2;

group! {
    struct PixelMode {
        read_buffer: u32 = GL_FRONT,
        transfer: Transfer = Transfer::default(),
        zoom: Vec2 = Vec2::ONE,
    }

    struct PixelStores {
        pack: PixelStore = PixelStore::default(),
        unpack: PixelStore = PixelStore::default(),
    }
}

impl super::State {
    pub(crate) fn pixel_operations(&self) -> Operations<'_> {
        Operations { transfer: &self.pixel.transfer, maps: &self.pixel_maps }
    }
}
