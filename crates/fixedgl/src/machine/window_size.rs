//! The size of a window that the program may resize without telling OpenGL.
//!
//! Asking the window system is a round trip to its server. So it is asked only by a call that the
//! known size would cut short, and only once after each point at which a driver notices a resize.

use super::Machine;
use crate::surface::Surface;
use glam::{DVec2, IVec2};

impl Machine {
    /// Call this where a driver may notice a resize: at a swap, a flush or a clear.
    #[inline]
    pub(super) fn doubt_window_size(&mut self) {
        // The trace notes each size, and advice looks at the whole window.
        if self.watch.is_some() {
            self.window_size_for(DVec2::INFINITY);
        }
        self.window_size.is_in_doubt = true;
    }

    /// The framebuffer's size, as far as it matters to a call that reaches as far as `far_corner`.
    #[inline]
    pub(super) fn window_size_for(&mut self, far_corner: DVec2) -> [i32; 2] {
        let known = IVec2::from(self.state.framebuffer.size);
        if let Some(measure) = self.window_size.measure
            && far_corner.cmpgt(known.as_dvec2()).any()
            && std::mem::take(&mut self.window_size.is_in_doubt)
            && let Some([width, height]) =
                measure().filter(|size| *size != known.as_uvec2().to_array())
        {
            // Only a surface of our own can fail.
            _ = self.set_surface(Surface::Window { width, height });
        }
        self.state.framebuffer.size
    }
}
