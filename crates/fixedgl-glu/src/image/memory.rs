//! Moves images between the program's memory and tight packing, under the modes of `glPixelStore`.

use std::borrow::Cow;

use fixedgl::__private::pixels::{ImageLayout, PixelStore};
use fixedgl::gl::*;

use super::encoding::Encoding;
use super::filter::Size;
use super::tight::Image;
use crate::error::{Result, error, require};
use crate::{GLU_INVALID_VALUE, GLU_OUT_OF_MEMORY};

const UNPACK: [GLenum; 8] = [
    GL_UNPACK_ALIGNMENT,
    GL_UNPACK_SWAP_BYTES,
    GL_UNPACK_LSB_FIRST,
    GL_UNPACK_ROW_LENGTH,
    GL_UNPACK_SKIP_PIXELS,
    GL_UNPACK_SKIP_ROWS,
    GL_UNPACK_IMAGE_HEIGHT,
    GL_UNPACK_SKIP_IMAGES,
];
const PACK: [GLenum; 6] = [
    GL_PACK_ALIGNMENT,
    GL_PACK_SWAP_BYTES,
    GL_PACK_LSB_FIRST,
    GL_PACK_ROW_LENGTH,
    GL_PACK_SKIP_PIXELS,
    GL_PACK_SKIP_ROWS,
];

/// The last two modes apply only to an image of three dimensions.
#[track_caller]
pub(super) fn unpack_modes(dimensions: usize) -> PixelStore {
    query(if dimensions == 3 { &UNPACK } else { &UNPACK[..PACK.len()] })
}

#[track_caller]
pub(super) fn pack_modes() -> PixelStore {
    query(&PACK)
}

/// With no context, the modes are the initial ones.
#[track_caller]
fn query(names: &[GLenum]) -> PixelStore {
    let mut values = in_order(PixelStore::default());
    for (&name, value) in names.iter().zip(&mut values) {
        glGetIntegerv(name, value);
    }
    let [alignment, swap, lsb, row_length, skip_pixels, skip_rows, image_height, skip_images] =
        values.map(GLint::unsigned_abs);
    PixelStore {
        alignment,
        swap_bytes: swap != 0,
        lsb_first: lsb != 0,
        row_length,
        skip_pixels,
        skip_rows,
        image_height,
        skip_images,
    }
}

/// Sets those that differ.
#[track_caller]
pub(super) fn change_unpack_modes(from: PixelStore, to: PixelStore) {
    for ((name, old), new) in UNPACK.into_iter().zip(in_order(from)).zip(in_order(to)) {
        if new != old {
            glPixelStorei(name, new);
        }
    }
}

/// In the order of [`UNPACK`].
fn in_order(modes: PixelStore) -> [GLint; 8] {
    let PixelStore { row_length, skip_pixels, skip_rows, image_height, skip_images, .. } = modes;
    let (swap, lsb) = (modes.swap_bytes.into(), modes.lsb_first.into());
    [modes.alignment, swap, lsb, row_length, skip_pixels, skip_rows, image_height, skip_images]
        .map(u32::cast_signed)
}

/// `sides` are one to three. Those that are left out are 1.
pub(super) fn checked_size(sides: &[GLsizei]) -> Result<Size> {
    for (name, &side) in ["width", "height", "depth"].into_iter().zip(sides) {
        require!(side >= 1, GLU_INVALID_VALUE, "the {name} is {side}, but must be at least 1");
    }
    Ok(std::array::from_fn(|axis| sides.get(axis).map_or(1, |side| *side as usize)))
}

/// How an image is stored in memory.
pub(super) struct StoredImage {
    encoding: Encoding,
    size: Size,
    layout: ImageLayout,
}

impl StoredImage {
    /// `name` is the argument that holds it.
    pub(super) fn new(
        name: &str,
        encoding: Encoding,
        size: Size,
        modes: PixelStore,
    ) -> Result<Self> {
        let layout = ImageLayout::new(encoding.format, size, &modes);
        let layout = layout.ok_or_else(|| error!(GLU_INVALID_VALUE, "{name} is too large"))?;
        Ok(Self { encoding, size, layout })
    }

    /// The bytes up to the end of the last pixel.
    pub(super) fn bytes(&self) -> usize {
        self.layout.bytes()
    }

    /// As [`Self::new`], if `data` is long enough. Only such data may be read or written.
    pub(super) fn within(
        (name, data): (&str, &[u8]),
        encoding: Encoding,
        size: Size,
        modes: PixelStore,
    ) -> Result<Self> {
        let stored = Self::new(name, encoding, size, modes)?;
        let (needed, found) = (stored.bytes(), data.len());
        let state = "with the row alignment and skips of glPixelStore";
        require!(
            found >= needed,
            GLU_INVALID_VALUE,
            "{name} needs {needed} bytes {state}, but has {found}"
        );
        Ok(stored)
    }

    pub(super) fn read<'a>(&self, data: &'a [u8]) -> Result<Image<'a>> {
        let no_memory = || error!(GLU_OUT_OF_MEMORY, "there is no memory to read the image");
        let elements = self.layout.read(data).ok_or_else(no_memory)?;
        Ok(Image { encoding: self.encoding, size: self.size, elements })
    }

    /// `image` has this one's encoding and size.
    pub(super) fn write(&self, image: &Image, data: &mut [u8]) {
        self.layout.write(&image.elements, data);
    }
}

/// A mipmap level in `encoding`, under [`PixelStore::TIGHT`].
pub(super) fn tightly_packed<'a>(level: &'a Image, encoding: Encoding) -> Cow<'a, [u8]> {
    if encoding.has_levels_of_floats() {
        return level.scaled(level.size, encoding).elements;
    }
    encoding.format.packed(level.size[0], &level.elements)
}

pub(super) fn present(data: Option<&[u8]>) -> Result<&[u8]> {
    data.ok_or_else(|| error!(GLU_INVALID_VALUE, "the image is NULL"))
}
