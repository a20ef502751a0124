//! Scaling images and building mipmaps. Pixels are read into floats, filtered, and written back.

mod encoding;
mod filter;
mod layout;
mod mipmap;

use fixedgl::__private::check_data_type;
use fixedgl::args::{Data, DataMut, Integer};
use fixedgl::gl::*;

use crate::GLU_INVALID_VALUE;
use crate::error::{Result, error, require_room};
use encoding::Encoding;
use filter::Filter;
use layout::{Layout, Store, checked_size};
pub use mipmap::*;

/// Width, height and depth.
type Size = [usize; 3];

/// Scales an image with a box filter, and converts its type. The unpack state of `glPixelStore`
/// applies to the input, and the pack state to the output. Returns 0, or a GLU error.
#[track_caller]
pub fn gluScaleImage(
    format: impl Integer,
    width_in: impl Integer,
    height_in: impl Integer,
    type_in: impl Integer,
    data_in: impl Data,
    width_out: impl Integer,
    height_out: impl Integer,
    type_out: impl Integer,
    data_out: &mut (impl DataMut + ?Sized),
) -> GLenum {
    let sizes = [[width_in.to(), height_in.to(), 1], [width_out.to(), height_out.to(), 1]];
    let types = [type_in.to(), type_out.to()];
    check_data_type("gluScaleImage", &data_in, types[0]);
    check_data_type("gluScaleImage", data_out, types[1]);
    status("gluScaleImage", scale(format.to(), sizes, types, data_in.bytes(), data_out.bytes_mut()))
}

#[track_caller]
fn scale(
    format: GLenum,
    [size_in, size_out]: [[GLsizei; 3]; 2],
    [type_in, type_out]: [GLenum; 2],
    data_in: Option<&[u8]>,
    data_out: &mut [u8],
) -> Result {
    if size_in.contains(&0) || size_out.contains(&0) {
        return Ok(());
    }
    let (size_in, size_out) = (checked_size(size_in)?, checked_size(size_out)?);
    let encoding = Encoding::new(format, type_in)?;
    let source = Layout::new(encoding, size_in, Store::unpack(2));
    let target = Layout::new(Encoding::new(format, type_out)?, size_out, Store::pack());
    let data_in = present(data_in)?;
    source.check_fits("dataIn", data_in)?;
    target.check_fits("dataOut", data_out)?;
    require_room_to_scale(&encoding, [size_in, size_out])?;
    target.write(&source.read(data_in).resized(size_out, Filter::Wrapping), data_out);
    Ok(())
}

/// Scaling holds two images of floats at a time, and two taps for each pixel of a side.
fn require_room_to_scale(encoding: &Encoding, sizes: [Size; 2]) -> Result {
    let pixels = sizes.map(|size| size.into_iter().fold(1, usize::saturating_mul));
    let longest_side = sizes.as_flattened().iter().fold(0, |longest, side| longest.max(*side));
    let floats = pixels[0].max(pixels[1]).saturating_mul(2 * encoding.components);
    require_room(floats.saturating_add(longest_side.saturating_mul(24)), size_of::<f32>())
}

fn present(data: Option<&[u8]>) -> Result<&[u8]> {
    data.ok_or_else(|| error!(GLU_INVALID_VALUE, "the image is NULL"))
}

#[track_caller]
fn status(call: &str, outcome: Result) -> GLenum {
    match outcome {
        Ok(()) => GL_NO_ERROR,
        Err(error) => error.report(call),
    }
}

/// How many bytes GLU reads of an image, or writes if `written`. `size` has one to three sides.
pub(crate) fn image_bytes(
    size: &[GLsizei],
    format: GLenum,
    data_type: GLenum,
    written: bool,
) -> Option<usize> {
    let store = if written { Store::pack() } else { Store::unpack(size.len()) };
    Layout::new(Encoding::new(format, data_type).ok()?, checked_size(padded(size)).ok()?, store)
        .bytes()
}

fn padded(size: &[GLsizei]) -> [GLsizei; 3] {
    std::array::from_fn(|axis| size.get(axis).copied().unwrap_or(1))
}
