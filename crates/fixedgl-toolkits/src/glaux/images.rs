//! Image files.

use fixedgl_glut::image::Image;
use fixedgl_runtime::{Ptr, Text, malloc, memcpy, text};

use super::declared::AUX_RGBImageRec;
use crate::arguments::boxed;
use crate::refusal::refuse;

#[track_caller]
fn load(call: &str, name: impl Text) -> Ptr<AUX_RGBImageRec> {
    let loaded = Image::load(text(name)).inspect_err(|error| refuse(call, &error.to_string()));
    let Ok(image) = loaded else { return Ptr::NULL };
    let (bytes, row) = (image.to_rgb(), 3 * image.width() as usize);
    // A program that leaves GL_UNPACK_ALIGNMENT at 4 has OpenGL read past rows of an odd length.
    let data_ = malloc(row.next_multiple_of(4) * image.height() as usize);
    memcpy(data_, &bytes, bytes.len());
    boxed(AUX_RGBImageRec { sizeX: image.width() as i32, sizeY: image.height() as i32, data_ })
}

/// Loads a BMP file as red, green and blue, from the bottom row up. `free` takes the result, and
/// its pixels. If it is null, the log says why.
#[track_caller]
pub fn auxDIBImageLoad(name: impl Text) -> Ptr<AUX_RGBImageRec> {
    load("auxDIBImageLoad", name)
}

/// The same as [`auxDIBImageLoad`], for an SGI file.
#[track_caller]
pub fn auxRGBImageLoad(name: impl Text) -> Ptr<AUX_RGBImageRec> {
    load("auxRGBImageLoad", name)
}
