//! The state that WebGL has besides.

use super::pieces::Pieces;
use crate::device::gl::driver::Driver;

const UNPACK_FLIP_Y: u32 = 0x9240;
const UNPACK_PREMULTIPLY_ALPHA: u32 = 0x9241;

impl Pieces {
    /// # Safety
    /// The context is current.
    pub(super) unsafe fn keep_particular(&mut self, gl: &Driver) {
        self.keep_pixel_mode(gl, UNPACK_FLIP_Y);
        self.keep_pixel_mode(gl, UNPACK_PREMULTIPLY_ALPHA);
    }
}
