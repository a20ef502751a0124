//! Pixel rectangles: drawing, reading and copying them, and the accumulation buffer.

use super::Machine;
use super::pixel_modes::extended;
use crate::args::pointers::Output;
use crate::constants::*;
use crate::error::{Error, Result};
use crate::modes::{AccumOperation, Mode, RenderMode};
use crate::pixel::{
    Class, ClientImage, DEPTH_STENCIL, Encoding, Footprint, Image, Layout, Memory, Region, Size,
};
use crate::render::read_source;
use crate::shader::RectangleKind;
use glam::{DVec2, Vec4Swizzles};

pub(super) fn extent([width, height, _]: Size) -> DVec2 {
    DVec2::new(width as f64, height as f64)
}

impl Machine {
    pub(crate) fn draw_pixels(&mut self, pixels: &ClientImage<dyn Memory + '_>) -> Result {
        pixels.size()?;
        let class = pixels.encoding()?.class;
        if class != Class::ColorIndex {
            self.require_buffer(class)?;
        }
        let image = pixels.read()?;
        if self.start_rectangle(GL_DRAW_PIXEL_TOKEN) {
            self.draw_zoomed(&image, [0; 3])
        } else {
            Ok(())
        }
    }

    pub(crate) fn copy_pixels(&mut self, corner: [i32; 2], size: [i32; 2], kind: u32) -> Result {
        let size = Image::checked_size(extended(size, 1))?;
        let class = match kind {
            GL_COLOR => Class::Color,
            GL_DEPTH => Class::Depth,
            GL_STENCIL => Class::Stencil,
            DEPTH_STENCIL => Class::DepthStencil,
            _ => return Err(Error::enumerant(kind, "GL_COLOR, GL_DEPTH or GL_STENCIL")),
        };
        self.require_buffer(class)?;
        let is_drawn = self.start_rectangle(GL_COPY_PIXEL_TOKEN);
        let Some([part, source]) = self.within_window(corner, size).filter(|_| is_drawn) else {
            return Ok(());
        };
        self.draw_pending();
        if class != Class::Color || self.state.pixel_operations().change(class) {
            let image = self.renderer.read_pixels(
                read_source(&self.state),
                source,
                Encoding::exact(class),
            )?;
            return self.draw_zoomed(&image, part.offset);
        }
        let Some(footprint) = self.footprint(part) else { return Ok(()) };
        let scale = self.state.framebuffer.scale;
        let real_source = source.part(footprint.part).scaled(scale as usize);
        let image = self.renderer.capture_image(&self.state, real_source)?;
        let footprint = footprint.of_finer_image(scale);
        self.renderer.draw_image(&self.state, RectangleKind::Colors, &image, &footprint);
        Ok(())
    }

    pub(crate) fn read_pixels(
        &mut self,
        corner: [i32; 2],
        size: [i32; 2],
        format: u32,
        kind: u32,
        pixels: &Output<u8>,
    ) -> Result {
        let (size, encoding) =
            (Image::checked_size(extended(size, 1))?, Encoding::new(format, kind)?);
        self.require_buffer(encoding.class)?;
        let layout = Layout::new(&self.state.pixel_store.pack.flat(), encoding, size)?;
        pixels.reserve(layout.length())?;
        let Some([part, source]) = self.within_window(corner, size) else { return Ok(()) };
        self.draw_pending();
        let (image, layout) = (self.read_region(source, encoding)?, layout.part(part));
        pixels.fill(layout.length(), |memory| layout.scatter(&image.bytes, memory))
    }

    /// Pixels of the window, after transfer.
    pub(super) fn read_region(
        &mut self,
        region: Region,
        encoding: Encoding,
    ) -> Result<Image<'static>> {
        let operations = self.state.pixel_operations();
        let unchanged = !operations.change(encoding.class);
        if unchanged && encoding.core_format().is_some() {
            return self.renderer.read_pixels(read_source(&self.state), region, encoding);
        }
        let bytes_do = unchanged
            && encoding.class == Class::Color
            && self.state.framebuffer.color_format() == GL_RGBA8;
        let raw = if bytes_do {
            Encoding::rgba(GL_UNSIGNED_BYTE)
        } else {
            Encoding::exact(encoding.class)
        };
        let image = self.renderer.read_pixels(read_source(&self.state), region, raw)?;
        image.convert(encoding, Some(operations))?.into_owned()
    }

    pub(super) fn require_buffer(&self, class: Class) -> Result {
        let missing = match class {
            Class::Depth | Class::DepthStencil if self.state.framebuffer.depth_bits == 0 => {
                "a depth"
            }
            Class::Stencil | Class::DepthStencil if self.state.framebuffer.stencil_bits == 0 => {
                "a stencil"
            }
            Class::ColorIndex => "a colour-index",
            _ => return Ok(()),
        };
        Err(Error::operation(format_args!("this needs {missing} buffer, and the window has none")))
    }

    /// The part of a rectangle that is in the window: as a region of the one, and of the other.
    pub(super) fn within_window(&mut self, [x, y]: [i32; 2], size: Size) -> Option<[Region; 2]> {
        let far_corner = DVec2::new(x.into(), y.into()) + extent(size);
        let [width, height] = self.window_size_for(far_corner).map(|length| length as usize);
        Region::overlap([x.into(), y.into(), 0], size, [width, height, 1])
    }

    /// Gives feedback its token, and says whether there is anything to draw.
    #[inline]
    pub(super) fn start_rectangle(&mut self, token: u32) -> bool {
        if token != GL_BITMAP_TOKEN {
            self.advise(|advisor, state| advisor.rectangle(false, state));
        }
        if self.state.raster.valid && self.state.picking.mode == RenderMode::Feedback {
            self.draw_pending();
            let raster = &self.state.raster;
            self.state.picking.feed_back(
                token,
                &[[raster.position, raster.color, raster.texture_coordinates[0]]],
            );
        }
        self.state.raster.valid && self.state.picking.is_rendering()
    }

    /// Where a part of a rectangle shows. As in Mesa, it starts at the nearest corner of a pixel.
    fn footprint(&mut self, Region { offset: [x, y, _], size }: Region) -> Option<Footprint> {
        let zoom = self.state.pixel.zoom;
        let origin = self.state.raster.position.xy().round().as_dvec2()
            + zoom.as_dvec2() * DVec2::new(x as f64, y as f64);
        let far_corner = origin.max(origin + zoom.as_dvec2() * extent(size));
        Footprint::new(origin, zoom, size, self.window_size_for(far_corner))
    }

    /// Draws an image that lies at `offset` in its rectangle, in tiles that a texture can hold.
    fn draw_zoomed(&mut self, image: &Image, offset: [usize; 3]) -> Result {
        self.draw_pending();
        let (side, [width, height, _]) = (self.state.limits.texture_size, image.size);
        for y in (0..height).step_by(side) {
            for x in (0..width).step_by(side) {
                let tile = Region {
                    offset: [x, y, 0],
                    size: [side.min(width - x), side.min(height - y), 1],
                };
                if let Some(footprint) =
                    self.footprint(Region { offset, size: image.size }.part(tile))
                {
                    self.draw_part(&image.part(tile.part(footprint.part))?, &footprint)?;
                }
            }
        }
        Ok(())
    }

    fn draw_part(&mut self, image: &Image, footprint: &Footprint) -> Result {
        let (state, class) = (&self.state, image.encoding.class);
        let operations = state.pixel_operations();
        let (kind, format, encoding) = match (class, state.framebuffer.color_format()) {
            (Class::Stencil, _) => {
                let indices = image.convert(Encoding::exact(class), Some(operations))?;
                return self.uncounted(|machine| {
                    machine.renderer.draw_stencil(&machine.state, &indices, footprint)
                });
            }
            (Class::DepthStencil, _) => {
                let packed = image.convert(image.encoding, Some(operations))?;
                return self.uncounted(|machine| {
                    machine.renderer.draw_depth_and_stencil(&machine.state, &packed, footprint)
                });
            }
            (Class::Depth, _) => {
                (RectangleKind::Depths, GL_DEPTH_COMPONENT32, Encoding::exact(class))
            }
            (_, GL_RGBA8) => (RectangleKind::Colors, GL_RGBA8, Encoding::rgba(GL_UNSIGNED_BYTE)),
            (_, deep) => (RectangleKind::Colors, deep, Encoding::rgba(GL_UNSIGNED_SHORT)),
        };
        let as_it_is = image.encoding.core_format().is_some() && !operations.change(class);
        let image =
            if as_it_is { image.borrowed() } else { image.convert(encoding, Some(operations))? };
        let uploaded = self.renderer.upload_image(format, &image)?;
        self.renderer.draw_image(state, kind, &uploaded, footprint);
        Ok(())
    }

    pub(crate) fn accumulate(&mut self, operation: u32, value: f32) -> Result {
        let operation = AccumOperation::new(operation)?;
        if self.state.framebuffer.accumulation_bits == 0 {
            return Err(Error::operation(
                "the window has no accumulation buffer: ask for one, as with GLUT_ACCUM",
            ));
        }
        if !self.state.picking.is_rendering() {
            return Ok(());
        }
        self.draw_pending();
        self.window_size_for(DVec2::INFINITY);
        self.uncounted(|machine| machine.renderer.accumulate(&machine.state, operation, value))
    }

    /// Clears the accumulation buffer, within the scissor rectangle.
    pub(super) fn clear_accumulation(&mut self) -> Result {
        if self.state.framebuffer.accumulation_bits == 0 {
            Ok(())
        } else {
            self.window_size_for(DVec2::INFINITY);
            self.renderer.clear_accumulation(&self.state)
        }
    }
}
