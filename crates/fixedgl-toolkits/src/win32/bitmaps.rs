//! Bitmaps from files.

use fixedgl::args::Integer;
use fixedgl_glut::image::Image;
use fixedgl_runtime::{Ptr, malloc, memcpy, text};

use super::declared::*;
use super::objects::Object;
use super::process::LoadIcon;
use crate::arguments::uint;
use crate::refusal::refuse;

/// Loads a bitmap from a file, at its own size. `GetObject` gives its pixels, which are blue, green
/// and red, and alpha if the file has that. Rows go from the bottom up, and are padded to 4 bytes.
#[track_caller]
pub fn LoadImage(
    module: HINSTANCE,
    name: Ptr<u8>,
    kind: impl Integer,
    _width: impl Integer,
    _height: impl Integer,
    flags: impl Integer,
) -> HANDLE {
    let loaded = match (uint(kind), uint(flags) & LR_LOADFROMFILE) {
        (IMAGE_BITMAP, 0) => {
            Err("a port has no resources: name a file, with LR_LOADFROMFILE".into())
        }
        (IMAGE_BITMAP, _) => Image::load(text(name)).map_err(|error| error.to_string()),
        _ => return LoadIcon(module, 0).cast(),
    };
    match loaded {
        Ok(image) => Object::Bitmap(described(&image)).add(),
        Err(reason) => {
            refuse("LoadImage", &reason);
            Ptr::NULL
        }
    }
}

fn described(image: &Image) -> BITMAP {
    let (width, channels) = (image.width() as usize, if image.has_alpha() { 4 } else { 3 });
    let mut bytes = Vec::new();
    for row in image.rgba().chunks(4 * width) {
        for pixel in row.chunks(4) {
            bytes.extend(&[pixel[2], pixel[1], pixel[0], pixel[3]][..channels]);
        }
        bytes.resize(bytes.len().next_multiple_of(4), 0);
    }
    let bmBits = malloc(bytes.len());
    memcpy(bmBits, &bytes, bytes.len());
    BITMAP {
        bmType: 0,
        bmWidth: width as i32,
        bmHeight: image.height() as i32,
        bmWidthBytes: (width * channels).next_multiple_of(4) as i32,
        bmPlanes: 1,
        bmBitsPixel: 8 * channels as u16,
        bmBits,
    }
}
