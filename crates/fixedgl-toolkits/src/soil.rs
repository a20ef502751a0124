//! SOIL's functions that load one image or one texture.

use fixedgl::args::{Integer, NULL};
use fixedgl::gl::*;
use fixedgl_glut::image::Image;
use fixedgl_runtime::{Ptr, Text, free, glewIsSupported, text};

use crate::arguments::{Out, int, uint};
use crate::stb_image::{chosen_channels, describe, pixels_of, stbi_failure_reason};
use crate::texels::{size_of_image, texels_of, upload};

declarations!("soil");

fn adjusted([red, green, blue, alpha]: [u8; 4], has_alpha: bool, flags: u32) -> [u8; 4] {
    // NTSC's range is from 16 to 235.
    const LOW: f32 = 15.501;
    const HIGH: f32 = 235.499;
    let [red, green, blue] = [red, green, blue].map(|mut value| {
        if flags & SOIL_FLAG_NTSC_SAFE_RGB != 0 {
            value = (LOW + (HIGH - LOW) * f32::from(value) / 255.0) as u8;
        }
        if has_alpha && flags & SOIL_FLAG_MULTIPLY_ALPHA != 0 {
            value = ((u32::from(value) * u32::from(alpha) + 128) >> 8) as u8;
        }
        value
    });
    [red, green, blue, alpha]
}

/// Loads a file into a texture, which is new for 0, and left bound. Returns it, or 0.
pub fn SOIL_load_OGL_texture(
    name: impl Text,
    channels: impl Integer,
    texture: impl Integer,
    flags: impl Integer,
) -> u32 {
    let Some(image) = describe(Image::load(text(name)), NULL, NULL, NULL) else { return 0 };
    let (has, channels) =
        (|flag: u32| uint(flags) & flag != 0, chosen_channels(&image, int(channels)));
    let mut size = size_of_image(&image);
    if has(SOIL_FLAG_POWER_OF_TWO | SOIL_FLAG_MIPMAPS)
        || !glewIsSupported("GL_ARB_texture_non_power_of_two")
    {
        size = size.map(usize::next_power_of_two);
    }
    let pixels = image.rgba().as_chunks().0.iter();
    let pixels =
        Vec::from_iter(pixels.map(|&it| adjusted(it, matches!(channels, 2 | 4), uint(flags))));
    let bytes = texels_of(&pixels, size_of_image(&image), size, channels, !has(SOIL_FLAG_INVERT_Y));

    let mut texture = uint(texture);
    if texture == SOIL_CREATE_NEW_ID {
        glGenTextures(1, &mut texture);
    }
    glBindTexture(GL_TEXTURE_2D, texture);
    let format = [GL_LUMINANCE, GL_LUMINANCE_ALPHA, GL_RGB, GL_RGBA][channels - 1];
    upload(size.map(|length| length as i32), format, &bytes, has(SOIL_FLAG_MIPMAPS));
    let shrinking = if has(SOIL_FLAG_MIPMAPS) { GL_LINEAR_MIPMAP_LINEAR } else { GL_LINEAR };
    let wrap = if has(SOIL_FLAG_TEXTURE_REPEATS) { GL_REPEAT } else { GL_CLAMP };
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MAG_FILTER, GL_LINEAR);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, shrinking);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_S, wrap);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_T, wrap);
    texture
}

/// Reads a file's pixels, with the top row first.
pub fn SOIL_load_image(
    name: impl Text,
    w: impl Out<i32>,
    h: impl Out<i32>,
    has: impl Out<i32>,
    wanted: impl Integer,
) -> Ptr<u8> {
    pixels_of(describe(Image::load(text(name)), w, h, has), int(wanted), true)
}

/// Frees what [`SOIL_load_image`] returned.
#[track_caller]
pub fn SOIL_free_image_data(pixels: Ptr<u8>) {
    free(pixels);
}

/// Why the last file that failed did so.
pub fn SOIL_last_result() -> Ptr<u8> {
    Some(stbi_failure_reason()).filter(|it| !it.is_null()).unwrap_or(Ptr::text("Image loaded"))
}
