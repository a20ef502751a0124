//! `glBitmap`. Small bitmaps wait as glyphs, and while any do, the batch is empty.

use super::Machine;
use super::pixels::extent;
use crate::constants::*;
use crate::error::Result;
use crate::pixel::{Atlas, Class, ClientImage, Encoding, Footprint, Image, Memory};
use crate::shader::RectangleKind;
use glam::{Vec2, Vec4Swizzles};

/// Programs aim at whole pixels through matrices that round. As in Mesa, a position this near below
/// a pixel's edge counts as on it.
const NEAR_MISS: f32 = 0.0001;

impl Machine {
    #[inline]
    pub(crate) fn draw_bitmap(
        &mut self,
        origin: [f32; 2],
        advance: [f32; 2],
        bits: &ClientImage<impl Memory>,
    ) -> Result {
        bits.size()?;
        let bitmap = bits.read_if_given()?.filter(|bitmap| !bitmap.bytes.is_empty());
        if bitmap.is_some() {
            self.advise(|advisor, state| advisor.rectangle(true, state));
        }
        if let (true, Some(bitmap)) = (self.start_rectangle(GL_BITMAP_TOKEN), bitmap) {
            let corner = (self.state.raster.position.xy() + NEAR_MISS - Vec2::from(origin)).floor();
            self.window_size_for(corner.as_dvec2() + extent(bitmap.size));
            if self.batching && Atlas::suits(&bitmap) {
                self.queue_glyph(corner, &bitmap);
            } else {
                self.draw_bitmap_now(corner, &bitmap)?;
            }
        }
        if self.state.raster.valid {
            self.state.raster.position += Vec2::from(advance).extend(0.0).extend(0.0);
        }
        Ok(())
    }

    #[inline]
    fn queue_glyph(&mut self, corner: Vec2, bitmap: &Image) {
        if !self.batch.is_empty() || !self.glyphs.accepts(&self.state) {
            self.draw_pending();
        }
        let glyph = self.glyphs.atlas.glyph(bitmap).or_else(|| {
            self.draw_pending();
            self.glyphs.atlas.make_room();
            self.glyphs.atlas.glyph(bitmap)
        });
        if let Some(footprint) =
            glyph.and_then(|glyph| glyph.footprint(corner, self.state.framebuffer.size))
        {
            self.glyphs.push(&self.state, &footprint);
        }
    }

    fn draw_bitmap_now(&mut self, corner: Vec2, bitmap: &Image) -> Result {
        let Some(footprint) =
            Footprint::new(corner.as_dvec2(), Vec2::ONE, bitmap.size, self.state.framebuffer.size)
        else {
            return Ok(());
        };
        self.draw_pending();
        // As stencil indices, the bits become bytes without passing through any map.
        let bits = Image {
            encoding: Encoding::single(Class::Stencil, GL_BITMAP),
            ..bitmap.part(footprint.part)?
        };
        let image = self
            .renderer
            .upload_image(GL_LUMINANCE, &bits.convert(Encoding::exact(Class::Stencil), None)?)?;
        self.renderer.draw_image(&self.state, RectangleKind::Bits, &image, &footprint);
        Ok(())
    }
}
