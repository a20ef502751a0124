//! Copies the picture in an FBO of our own to its front buffer, or to the window.

use super::driver::Driver;
use super::fbo::new_texture;
use super::names::Named;
use super::target::{Edges, Target};
use super::units::SURFACE_UNIT;
use crate::device::{FrontBuffer, Inset};
use crate::surface::Overlay;
use glow::HasContext;

/// The default framebuffer, and the size of the surface that is stretched over it.
#[derive(Clone, Copy)]
pub(super) struct Window {
    pub(super) pixels: [i32; 2],
    pub(super) surface: [i32; 2],
}

impl Window {
    /// From the left, top, right and bottom of a part of the surface, counted from its top.
    fn edges(self, [left, top, right, bottom]: [i32; 4]) -> Edges {
        let scaled = |place: i32, axis: usize| {
            let stretch = f64::from(self.pixels[axis]) / f64::from(self.surface[axis].max(1));
            (f64::from(place) * stretch).round() as i32
        };
        let from_top = |place| self.pixels[1].saturating_sub(scaled(place, 1));
        [scaled(left, 0), from_top(bottom), scaled(right, 0), from_top(top)]
    }
}

/// Whole multiples stay sharp.
fn filter_for(width: i32, stretched: i32) -> u32 {
    if stretched.checked_rem(width) == Some(0) { glow::NEAREST } else { glow::LINEAR }
}

/// Covers a part of the default framebuffer with a texture that is `picture_width` wide. The
/// presenter's program is current.
///
/// A blit would do, but Mesa compiles a blit's shaders anew in each run, which takes longer than
/// all the rest of a first frame. Ours it keeps in its cache.
pub(super) fn draw_picture(
    gl: &Driver,
    picture: glow::Texture,
    picture_width: i32,
    [left, bottom, right, top]: Edges,
) {
    let (width, height) = (right.saturating_sub(left), top.saturating_sub(bottom));
    let filter = filter_for(picture_width, width);
    gl.activate(SURFACE_UNIT);
    // SAFETY: the context is current.
    unsafe {
        gl.bind_framebuffer(glow::DRAW_FRAMEBUFFER, None);
        gl.bind_texture(glow::TEXTURE_2D, Some(picture));
        for pname in [glow::TEXTURE_MIN_FILTER, glow::TEXTURE_MAG_FILTER] {
            gl.tex_parameter_i32(glow::TEXTURE_2D, pname, filter as i32);
        }
    }
    cover(gl, [left, bottom, width, height]);
}

/// Draws the current [`Tool`](super::programs::Tool) over a rectangle, into every channel.
pub(super) fn cover(gl: &Driver, [x, y, width, height]: [i32; 4]) {
    // SAFETY: the context is current, and the shader reads no arrays.
    unsafe {
        gl.color_mask(true, true, true, true);
        gl.viewport(x, y, width, height);
        gl.draw_arrays(glow::TRIANGLES, 0, 3);
    }
}

/// As [`draw_picture`], for a front buffer that another context has drawn.
pub(super) fn draw_shared(gl: &Driver, front: &FrontBuffer, edges: Edges) {
    if let Some(fence) = &front.drawn {
        // SAFETY: the context is current, and shares the fence.
        unsafe { gl.wait_sync(fence.name(), 0, glow::TIMEOUT_IGNORED) };
    }
    draw_picture(gl, front.texture.name(), front.width, edges);
}

pub(super) fn draw_inset(gl: &Driver, inset: &Inset, window: Window) {
    let [left, bottom, right, top] = window.edges(inset.visible);
    if left < right && bottom < top {
        gl.turn(glow::SCISSOR_TEST, true);
        // SAFETY: the context is current.
        unsafe { gl.scissor(left, bottom, right.saturating_sub(left), top.saturating_sub(bottom)) };
        draw_shared(gl, inset.front, window.edges(inset.edges));
        gl.turn(glow::SCISSOR_TEST, false);
    }
}

/// Copies the back buffer to the front. Programs that never clear count on it being kept.
pub(super) fn copy_back_to_front(gl: &Driver, target: &Target) {
    gl.turn(glow::SCISSOR_TEST, false);
    target.bind_for_drawing(gl, [true, false]);
    target.bind_for_reading(gl, true);
    blit(gl, target.whole(), target.whole());
}

/// Lays a picture over the window.
pub(super) fn draw_overlay(
    gl: &Driver,
    &Overlay { x, y, picture }: &Overlay,
    window: Window,
) -> Result<(), String> {
    let (width, height) = (picture.width() as i32, picture.height() as i32);
    let [left, bottom, right, top] =
        window.edges([x, y, x.saturating_add(width), y.saturating_add(height)]);
    // Not every driver can attach `RGB8`, which would do this by itself.
    let mut opaque = picture.rgba().to_vec();
    opaque.iter_mut().skip(3).step_by(4).for_each(|alpha| *alpha = u8::MAX);
    let texture = new_texture(gl, glow::RGBA8, [width, height])?;
    // SAFETY: the context is current, and the picture is as large as it says.
    unsafe {
        let (target, read) = (glow::TEXTURE_2D, glow::READ_FRAMEBUFFER);
        let (kind, pixels) = (glow::UNSIGNED_BYTE, glow::PixelUnpackData::Slice(Some(&opaque)));
        gl.tex_sub_image_2d(target, 0, 0, 0, width, height, glow::RGBA, kind, pixels);
        let framebuffer = gl.create_framebuffer()?;
        gl.bind_framebuffer(read, Some(framebuffer));
        gl.framebuffer_texture_2d(read, glow::COLOR_ATTACHMENT0, target, Some(texture.name()), 0);
        blit(gl, [0, 0, width, height], [left, top, right, bottom]);
        gl.delete_framebuffer(framebuffer);
    }
    Ok(())
}

/// Copies colour from the read buffer to the draw buffer.
fn blit(gl: &Driver, [a, b, c, d]: Edges, [e, f, g, h]: Edges) {
    let filter = filter_for(c - a, g.wrapping_sub(e));
    // SAFETY: the context is current.
    unsafe { gl.blit_framebuffer(a, b, c, d, e, f, g, h, glow::COLOR_BUFFER_BIT, filter) }
}
