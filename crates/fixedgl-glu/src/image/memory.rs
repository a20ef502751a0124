//! Moves images between the program's memory and floats, under the modes of `glPixelStore`.

use fixedgl::__private::pixels::{ImageLayout, PixelStore};
use fixedgl::gl::*;

use super::encoding::Encoding;
use super::filter::{Image, Size};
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

#[track_caller]
pub(super) fn set_unpack_modes(modes: PixelStore) {
    for (name, value) in UNPACK.into_iter().zip(in_order(modes)) {
        glPixelStorei(name, value);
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

    pub(super) fn read(&self, data: &[u8]) -> Result<Image> {
        let components = self.encoding.format.components();
        let mut values = Vec::with_capacity(self.size.iter().product::<usize>() * components);
        let read = match self.encoding.byte_table() {
            Some(table) => {
                self.layout.read(data, |byte| values.push(table[usize::from(byte as u8)]))
            }
            None => self.layout.read(data, |element| self.encoding.decode(element, &mut values)),
        };
        read.ok_or_else(|| error!(GLU_OUT_OF_MEMORY, "there is no memory to read the image"))?;
        Ok(Image { size: self.size, components, values })
    }

    pub(super) fn write(&self, image: &Image, data: &mut [u8]) {
        let elements = image.values.chunks_exact(self.encoding.fields_per_element);
        self.layout.write(data, elements.map(|components| self.encoding.encode(components)));
    }
}

/// The image under [`PixelStore::TIGHT`].
pub(super) fn tightly_packed(image: &Image, encoding: Encoding) -> Vec<u8> {
    let stored = StoredImage::new("the image", encoding, image.size, PixelStore::TIGHT);
    let stored = stored.expect("the image takes no more memory than its floats do");
    let mut pixels = vec![0; stored.bytes()];
    stored.write(image, &mut pixels);
    pixels
}

pub(super) fn present(data: Option<&[u8]>) -> Result<&[u8]> {
    data.ok_or_else(|| error!(GLU_INVALID_VALUE, "the image is NULL"))
}
