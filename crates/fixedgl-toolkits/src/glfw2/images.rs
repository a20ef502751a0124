//! Images and textures. GLFW reads only TGA files, and this reads all that fixedgl does.

use fixedgl::args::Integer;
use fixedgl::gl::*;
use fixedgl_glut::image::{Image, ImageError};
use fixedgl_runtime::{Source, Text, free, text};

use super::types::*;
use crate::arguments::{In, Out, int, long};
use crate::texels::{allocated, size_of_image, texels, upload};

fn converted(image: &Image, flags: i32) -> GLFWimage {
    let has = |flag: i32| flags & flag != 0;
    let size = size_of_image(image);
    let wanted = if has(GLFW_NO_RESCALE_BIT) { size } else { size.map(usize::next_power_of_two) };
    let (channels, format) = match (image.has_alpha(), image.is_grey()) {
        (true, _) => (4, GL_RGBA),
        (false, false) => (3, GL_RGB),
        (false, true) => (1, if has(GLFW_ALPHA_MAP_BIT) { GL_ALPHA } else { GL_LUMINANCE }),
    };
    let Data = allocated(&texels(image, wanted, channels, has(GLFW_ORIGIN_UL_BIT)));
    let [Width, Height] = wanted.map(|length| length as i32);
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
    upload([Width, Height], Format as u32, &Data.rest(), int(flags) & GLFW_BUILD_MIPMAPS_BIT != 0);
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
