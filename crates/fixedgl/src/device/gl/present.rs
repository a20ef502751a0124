//! Copies the picture in an FBO of our own to its front buffer, or to the window.

use super::driver::Driver;
use super::target::{Edges, Target};
use crate::surface::Overlay;
use glow::HasContext;

/// Whole multiples stay sharp.
fn filter_for(width: i32, stretched: i32) -> u32 {
    if stretched.checked_rem(width) == Some(0) { glow::NEAREST } else { glow::LINEAR }
}

/// Covers the default framebuffer with a texture that is `picture_width` wide. The presenter's
/// program is current, and the editing unit is active.
///
/// A blit would do, but Mesa compiles a blit's shaders anew in each run, which takes longer than
/// all the rest of a first frame. Ours it keeps in its cache.
pub(super) fn draw_picture(
    gl: &Driver,
    picture: Option<glow::Texture>,
    picture_width: i32,
    [width, height]: [i32; 2],
) {
    let filter = filter_for(picture_width, width);
    // SAFETY: the context is current, and the shader reads no arrays.
    unsafe {
        gl.bind_framebuffer(glow::DRAW_FRAMEBUFFER, None);
        gl.bind_texture(glow::TEXTURE_RECTANGLE, picture);
        for pname in [glow::TEXTURE_MIN_FILTER, glow::TEXTURE_MAG_FILTER] {
            gl.tex_parameter_i32(glow::TEXTURE_RECTANGLE, pname, filter as i32);
        }
        gl.color_mask(true, true, true, true);
        gl.viewport(0, 0, width, height);
        gl.draw_arrays(glow::TRIANGLES, 0, 3);
    }
}

/// Copies the back buffer to the front. Programs that never clear count on it being kept.
pub(super) fn copy_back_to_front(gl: &Driver, target: &Target) {
    gl.turn(glow::SCISSOR_TEST, false);
    target.bind(gl);
    target.select_draw_buffers(gl, [true, false]);
    // SAFETY: the context is current.
    unsafe { gl.read_buffer(target.buffer(true)) };
    blit(gl, target.whole(), target.whole());
}

/// Lays a picture over the window, which shows a surface of `size` pixels.
pub(super) fn draw_overlay(
    gl: &Driver,
    &Overlay { x, y, picture }: &Overlay,
    size: [i32; 2],
    window: [i32; 2],
) -> Result<(), String> {
    let (width, height) = (picture.width() as i32, picture.height() as i32);
    let scaled = |place: i32, axis: usize| {
        (f64::from(place) * f64::from(window[axis]) / f64::from(size[axis].max(1))).round() as i32
    };
    let from_top = |place| window[1].saturating_sub(scaled(place, 1));
    // Not every driver can attach `RGB8`, which would do this by itself.
    let mut opaque = picture.rgba().to_vec();
    opaque.iter_mut().skip(3).step_by(4).for_each(|alpha| *alpha = u8::MAX);
    // SAFETY: the context is current, and the picture is as large as it says. The texture
    // target is one that no unit of the program's uses.
    unsafe {
        let (texture, framebuffer) = (gl.create_texture()?, gl.create_framebuffer()?);
        let (target, pixels) =
            (glow::TEXTURE_RECTANGLE, glow::PixelUnpackData::Slice(Some(&opaque)));
        gl.bind_texture(target, Some(texture));
        gl.tex_image_2d(
            target,
            0,
            glow::RGBA8 as i32,
            width,
            height,
            0,
            glow::RGBA,
            glow::UNSIGNED_BYTE,
            pixels,
        );
        gl.bind_framebuffer(glow::READ_FRAMEBUFFER, Some(framebuffer));
        gl.framebuffer_texture_2d(
            glow::READ_FRAMEBUFFER,
            glow::COLOR_ATTACHMENT0,
            target,
            Some(texture),
            0,
        );
        let place = [
            scaled(x, 0),
            from_top(y),
            scaled(x.saturating_add(width), 0),
            from_top(y.saturating_add(height)),
        ];
        blit(gl, [0, 0, width, height], place);
        gl.delete_framebuffer(framebuffer);
        gl.delete_texture(texture);
    }
    Ok(())
}

/// Copies colour from the read buffer to the draw buffer.
fn blit(gl: &Driver, [a, b, c, d]: Edges, [e, f, g, h]: Edges) {
    let filter = filter_for(c - a, g.wrapping_sub(e));
    // SAFETY: the context is current.
    unsafe { gl.blit_framebuffer(a, b, c, d, e, f, g, h, glow::COLOR_BUFFER_BIT, filter) }
}
