//! `glBitmap`. Small bitmaps wait as quads over an atlas, in the batch's place, so text is one draw.

use super::Machine;
use super::pixels::extent;
use crate::constants::*;
use crate::error::Result;
use crate::pixel::{Atlas, Class, ClientImage, Encoding, Footprint, Image, Memory};
use crate::render::{Pixels, Quads};
use crate::texture::Contents;
use glam::{Vec2, Vec4Swizzles};

/// Programs aim at whole pixels through matrices that round. As in Mesa, a near miss is a hit.
const NEAR_MISS: f32 = 0.0001;

/// Bitmaps that wait to be drawn. While there are any, the batch is empty.
#[derive(Default)]
pub(super) struct Text {
    pub(super) quads: Quads,
    atlas: Atlas,
    drivers_atlas: Contents,
}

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
            if self.settings.batching && Atlas::suits(&bitmap) {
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
        if !self.batch.is_empty() || !self.text.quads.accepts(&self.state) {
            self.draw_pending();
        }
        let glyph = self.text.atlas.glyph(bitmap).or_else(|| {
            self.draw_pending();
            self.text.atlas.make_room();
            self.text.atlas.glyph(bitmap)
        });
        if let Some(footprint) =
            glyph.and_then(|glyph| glyph.footprint(corner, self.state.framebuffer.size))
        {
            self.text.quads.push(&self.state, &footprint, 1.0);
        }
    }

    pub(super) fn draw_text(&mut self) {
        let Text { quads, atlas, drivers_atlas } = &mut self.text;
        let outcome = self.renderer.draw_glyphs(&self.state, atlas, drivers_atlas, quads);
        if self.renderer.unless_failed(outcome).is_none() {
            self.text = Text::default();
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
        let mut image = self
            .renderer
            .upload_image(GL_LUMINANCE, &bits.convert(Encoding::exact(Class::Stencil), None)?)?;
        self.renderer.draw_image(&self.state, Pixels::Bits, &mut image, &footprint, 1.0)
    }
}
