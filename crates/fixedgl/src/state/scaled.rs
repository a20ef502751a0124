//! The state that is measured in pixels, as it is drawn: in real pixels.
//!
//! Those differ from the program's on a surface with a [scale](crate::host::Format::scale). All that
//! the program reads back, such as the raster position and feedback, stays in its own.

use super::State;
use super::transform::Viewport;

impl State {
    #[inline(always)]
    pub(crate) fn scale(&self) -> f32 {
        self.framebuffer.scale as f32
    }

    pub(crate) fn real_viewport(&self) -> Viewport {
        Viewport { rectangle: self.real_rectangle(self.viewport.rectangle), ..self.viewport }
    }

    pub(crate) fn real_rectangle(&self, rectangle: [i32; 4]) -> [i32; 4] {
        rectangle.map(|number| number.saturating_mul(self.framebuffer.scale))
    }

    #[inline(always)]
    pub(crate) fn real_line_width(&self) -> f32 {
        self.line.width * self.scale()
    }

    /// Its factor is for the slope over one pixel.
    pub(crate) fn real_polygon_offset(&self) -> [f32; 2] {
        let [factor, units] = self.polygon.offset;
        [factor * self.scale(), units]
    }
}
