//! `gluScaleImage`, and what the mipmap builders share with it.

use fixedgl::__private::check_data_type;
use fixedgl::args::{Data, DataMut, Integer};
use fixedgl::gl::*;

use super::encoding::Encoding;
use super::filter::Size;
use super::memory::{StoredImage, checked_size, pack_modes, present, unpack_modes};
use crate::error::{Result, require_room};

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
    let sizes = [[width_in.to(), height_in.to()], [width_out.to(), height_out.to()]];
    let types = [type_in.to(), type_out.to()];
    check_data_type("gluScaleImage", &data_in, types[0]);
    check_data_type("gluScaleImage", data_out, types[1]);
    status("gluScaleImage", scale(format.to(), sizes, types, data_in.bytes(), data_out.bytes_mut()))
}

#[track_caller]
fn scale(
    format: GLenum,
    [size_in, size_out]: [[GLsizei; 2]; 2],
    [type_in, type_out]: [GLenum; 2],
    data_in: Option<&[u8]>,
    data_out: &mut [u8],
) -> Result {
    if size_in.contains(&0) || size_out.contains(&0) {
        return Ok(());
    }
    let (size_in, size_out) = (checked_size(&size_in)?, checked_size(&size_out)?);
    let (encoding_in, modes_in) = (Encoding::new(format, type_in)?, unpack_modes(2));
    let (encoding_out, modes_out) = (Encoding::new(format, type_out)?, pack_modes());
    let data_in = present(data_in)?;
    let source = StoredImage::within(("dataIn", data_in), encoding_in, size_in, modes_in)?;
    let target = StoredImage::within(("dataOut", data_out), encoding_out, size_out, modes_out)?;
    require_room_to_scale(&encoding_in, [size_in, size_out])?;
    target.write(&source.read(data_in)?.scaled(size_out, encoding_out), data_out);
    Ok(())
}

/// Scaling holds up to three images, of at most a float for each component. For each pixel of a side
/// it holds taps, and a few rows of floats.
pub(super) fn require_room_to_scale(encoding: &Encoding, sizes: [Size; 2]) -> Result {
    let pixels = sizes.map(|size| size.into_iter().fold(1, usize::saturating_mul));
    let longest_side = sizes.as_flattened().iter().fold(0, |longest, side| longest.max(*side));
    let floats = pixels[0].max(pixels[1]).saturating_mul(3 * encoding.format.components());
    require_room(floats.saturating_add(longest_side.saturating_mul(64)), size_of::<f32>())
}

#[track_caller]
pub(super) fn status(call: &str, outcome: Result) -> GLenum {
    match outcome {
        Ok(()) => GL_NO_ERROR,
        Err(error) => error.report(call),
    }
}
