//! Scaling images and building mipmaps. Rows are read into floats, filtered, and written back.

mod encoding;
mod filter;
mod halve;
mod memory;
mod mipmap;
mod rounding;
mod scale;
#[cfg(all(test, target_endian = "little"))]
mod tests;
mod tight;

use fixedgl::gl::*;

use encoding::Encoding;
use memory::{StoredImage, checked_size, pack_modes, unpack_modes};
pub use mipmap::*;
pub use scale::gluScaleImage;

/// How many bytes GLU reads of an image, or writes if `written`. `size` has one to three sides.
pub(crate) fn image_bytes(
    size: &[GLsizei],
    format: GLenum,
    data_type: GLenum,
    written: bool,
) -> Option<usize> {
    let modes = if written { pack_modes() } else { unpack_modes(size.len()) };
    let (encoding, size) = (Encoding::new(format, data_type).ok()?, checked_size(size).ok()?);
    Some(StoredImage::new("the image", encoding, size, modes).ok()?.bytes())
}
