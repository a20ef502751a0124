//! An image's pixels, as the small libraries that load textures hand them over.

use fixedgl::gl::*;
use fixedgl_glut::image::Image;
use fixedgl_runtime::{Ptr, malloc, memcpy};

use crate::screen;

/// How many channels the file has: grey, grey and alpha, RGB, or RGBA.
pub(crate) fn channels_of(image: &Image) -> usize {
    usize::from(image.has_alpha()) + if image.is_grey() { 1 } else { 3 }
}

pub(crate) fn size_of_image(image: &Image) -> [usize; 2] {
    [image.width(), image.height()].map(|length| length as usize)
}

/// The pixel at `place` of an image that is stretched to `wanted`, with its corners kept.
fn stretched(rgba: &[[u8; 4]], size: [usize; 2], wanted: [usize; 2], place: [usize; 2]) -> [u8; 4] {
    let [(x, across), (y, up)] = [0, 1].map(|axis| {
        let at = (place[axis] * (size[axis] - 1)) as f32 / (wanted[axis] - 1).max(1) as f32;
        (at as usize, at.fract())
    });
    let mix = |one: f32, other: f32, part: f32| one + (other - one) * part;
    [0, 1, 2, 3].map(|channel| {
        let value = |x: usize, y: usize| {
            rgba[y.min(size[1] - 1) * size[0] + x.min(size[0] - 1)][channel].into()
        };
        let row = |y| mix(value(x, y), value(x + 1, y), across);
        mix(row(y), row(y + 1), up).round() as u8
    })
}

/// The image at the `wanted` size, with so many bytes a pixel and no padding.
pub(crate) fn texels(
    image: &Image,
    wanted: [usize; 2],
    channels: usize,
    is_top_first: bool,
) -> Vec<u8> {
    texels_of(image.rgba().as_chunks().0, size_of_image(image), wanted, channels, is_top_first)
}

/// As [`texels`], of pixels that have the bottom row first.
pub(crate) fn texels_of(
    rgba: &[[u8; 4]],
    size: [usize; 2],
    wanted: [usize; 2],
    channels: usize,
    is_top_first: bool,
) -> Vec<u8> {
    let mut bytes = Vec::<u8>::new();
    for row in 0..wanted[1] {
        let y = if is_top_first { wanted[1] - 1 - row } else { row };
        for x in 0..wanted[0] {
            let mut pixel = if wanted == size {
                rgba[y * size[0] + x]
            } else {
                stretched(rgba, size, wanted, [x, y])
            };
            if channels < 3 {
                let [red, green, blue, _] = pixel.map(u32::from);
                [pixel[0], pixel[1]] =
                    [((77 * red + 150 * green + 29 * blue) >> 8) as u8, pixel[3]];
            }
            bytes.extend(&pixel[..channels]);
        }
    }
    bytes
}

/// A copy for the program to free, or null if there is no room.
pub(crate) fn allocated(bytes: &[u8]) -> Ptr<u8> {
    let block = malloc(bytes.len());
    if !block.is_null() {
        memcpy(block, bytes, bytes.len());
    }
    block
}

/// Gives the bound texture an image with no padding, and leaves the other state as it was.
pub(crate) fn upload([width, height]: [i32; 2], format: u32, bytes: &[u8], has_mipmaps: bool) {
    let (alignment, mut generates) = (screen::integer(GL_UNPACK_ALIGNMENT), [0]);
    glGetTexParameteriv(GL_TEXTURE_2D, GL_GENERATE_MIPMAP, &mut generates);
    let set = |alignment: i32, generates: bool| {
        glPixelStorei(GL_UNPACK_ALIGNMENT, alignment);
        glTexParameteri(GL_TEXTURE_2D, GL_GENERATE_MIPMAP, generates);
    };
    set(1, generates != [0] || has_mipmaps);
    glTexImage2D(GL_TEXTURE_2D, 0, format, width, height, 0, format, GL_UNSIGNED_BYTE, bytes);
    set(alignment, generates != [0]);
}
