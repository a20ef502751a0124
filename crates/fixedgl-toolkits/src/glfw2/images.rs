//! Images and textures. GLFW reads only TGA files, and this reads all that fixedgl does.

use fixedgl::args::Integer;
use fixedgl::gl::*;
use fixedgl_glut::image::{Image, ImageError};
use fixedgl_runtime::{Source, Text, free, malloc, memcpy, text};

use super::types::*;
use crate::arguments::{In, Out, int, long};
use crate::screen;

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

fn converted(image: &Image, flags: i32) -> GLFWimage {
    let has = |flag: i32| flags & flag != 0;
    let size = [image.width(), image.height()].map(|length| length as usize);
    let wanted = if has(GLFW_NO_RESCALE_BIT) { size } else { size.map(usize::next_power_of_two) };
    let (channels, format) = match (image.has_alpha(), image.is_grey()) {
        (true, _) => (4, GL_RGBA),
        (false, false) => (3, GL_RGB),
        (false, true) => (1, if has(GLFW_ALPHA_MAP_BIT) { GL_ALPHA } else { GL_LUMINANCE }),
    };
    let (rgba, mut bytes) = (image.rgba().as_chunks().0, Vec::<u8>::new());
    for row in 0..wanted[1] {
        let y = if has(GLFW_ORIGIN_UL_BIT) { wanted[1] - 1 - row } else { row };
        for x in 0..wanted[0] {
            let pixel = if wanted == size {
                rgba[y * size[0] + x]
            } else {
                stretched(rgba, size, wanted, [x, y])
            };
            bytes.extend(&pixel[..channels]);
        }
    }
    let ([Width, Height], Data) = (wanted.map(|length| length as i32), malloc(bytes.len()));
    if !Data.is_null() {
        memcpy(Data, &bytes, bytes.len());
    }
    GLFWimage { Width, Height, Format: format as i32, BytesPerPixel: channels as i32, Data }
}

fn give(read: Result<Image, ImageError>, mut image: impl Out<GLFWimage>, flags: i32) -> bool {
    let read = read.map_err(|error| eprintln!("GLFW: {error}"));
    let read = read.map_or(GLFWimage::ZERO, |it| converted(&it, flags));
    image.put(read);
    !read.Data.is_null()
}

/// Reads a file, with the bottom row first, and stretched to powers of two unless `flags` say not.
pub fn glfwReadImage(name: impl Text, image: impl Out<GLFWimage>, flags: impl Integer) -> bool {
    give(Image::load(text(name)), image, int(flags))
}

/// As [`glfwReadImage`], from the bytes of a file.
#[track_caller]
pub fn glfwReadMemoryImage(
    file: impl Source,
    length: impl Integer,
    image: impl Out<GLFWimage>,
    flags: impl Integer,
) -> bool {
    give(Image::decode(&file.copy_out(0, long(length).max(0) as usize)), image, int(flags))
}

/// Frees an image's pixels.
#[track_caller]
pub fn glfwFreeImage(mut image: impl Out<GLFWimage>) {
    image.given().into_iter().for_each(|image| free(image.Data));
    image.put(GLFWimage::ZERO);
}

/// Gives the bound texture this image, and mipmaps if `flags` ask for them.
#[track_caller]
pub fn glfwLoadTextureImage2D(image: impl In<GLFWimage>, flags: impl Integer) -> bool {
    let Some(GLFWimage { Width, Height, Format, Data, .. }) = image.given() else { return false };
    let (alignment, mut generates) = (screen::integer(GL_UNPACK_ALIGNMENT), [0]);
    glGetTexParameteriv(GL_TEXTURE_2D, GL_GENERATE_MIPMAP, &mut generates);
    let set = |alignment: i32, generates: bool| {
        glPixelStorei(GL_UNPACK_ALIGNMENT, alignment);
        glTexParameteri(GL_TEXTURE_2D, GL_GENERATE_MIPMAP, generates);
    };
    set(1, generates != [0] || int(flags) & GLFW_BUILD_MIPMAPS_BIT != 0);
    glTexImage2D(GL_TEXTURE_2D, 0, Format, Width, Height, 0, Format, GL_UNSIGNED_BYTE, Data.data());
    set(alignment, generates != [0]);
    true
}

fn load(read: impl FnOnce(&mut GLFWimage) -> bool, flags: impl Integer) -> bool {
    let mut image = GLFWimage::ZERO;
    let is_loaded = read(&mut image) && glfwLoadTextureImage2D(&image, flags);
    glfwFreeImage(&mut image);
    is_loaded
}

/// [`glfwReadImage`], and then [`glfwLoadTextureImage2D`].
pub fn glfwLoadTexture2D(name: impl Text, flags: impl Integer) -> bool {
    load(|image| glfwReadImage(name, image, flags), flags)
}

/// [`glfwReadMemoryImage`], and then [`glfwLoadTextureImage2D`].
pub fn glfwLoadMemoryTexture2D(
    file: impl Source,
    length: impl Integer,
    flags: impl Integer,
) -> bool {
    load(|image| glfwReadMemoryImage(file, length, image, flags), flags)
}
