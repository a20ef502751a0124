//! How pixels are stored and transferred.

use super::group::group;
use crate::modes::ColorBuffers;
use crate::pixel::{PixelStore, Transfer};
use glam::Vec2;

group! {
    struct PixelMode {
        read_buffer: ColorBuffers = ColorBuffers::Front,
        transfer: Transfer = Transfer::default(),
        zoom: Vec2 = Vec2::ONE,
    }

    struct PixelStores {
        pack: PixelStore = PixelStore::default(),
        unpack: PixelStore = PixelStore::default(),
    }
}
