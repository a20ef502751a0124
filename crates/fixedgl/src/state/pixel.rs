//! How pixels are stored and transferred.

use super::group;
use crate::constants::*;

group! {
    struct PixelMode {
        read_buffer: u32 = GL_FRONT,
    }

    struct PixelStores {}
}
