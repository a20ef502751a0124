//! Where the pixels of an image lie in memory, under the state of `glPixelStore`.

use fixedgl::gl::*;

use super::Size;
use super::encoding::Encoding;
use super::filter::Image;
use crate::GLU_INVALID_VALUE;
use crate::error::{Result, error, require};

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

/// The values of `glPixelStore` for one direction, in the order of [`UNPACK`].
#[derive(Clone, Copy)]
pub(super) struct Store([GLint; 8]);

impl Store {
    pub(super) const TIGHT: Self = Self([1, 0, 0, 0, 0, 0, 0, 0]);
    const INITIAL: Self = Self([4, 0, 0, 0, 0, 0, 0, 0]);

    /// The last two values apply only to an image of three dimensions.
    #[track_caller]
    pub(super) fn unpack(dimensions: usize) -> Self {
        Self::query(if dimensions == 3 { &UNPACK } else { &UNPACK[..PACK.len()] })
    }

    #[track_caller]
    pub(super) fn pack() -> Self {
        Self::query(&PACK)
    }

    #[track_caller]
    fn query(names: &[GLenum]) -> Self {
        let mut store = Self::INITIAL;
        for (&name, value) in names.iter().zip(&mut store.0) {
            glGetIntegerv(name, value);
        }
        store
    }

    #[track_caller]
    pub(super) fn use_for_unpacking(self) {
        for (name, value) in UNPACK.into_iter().zip(self.0) {
            glPixelStorei(name, value);
        }
    }
}

pub(super) fn checked_size(size: [GLsizei; 3]) -> Result<Size> {
    for (name, side) in ["width", "height", "depth"].into_iter().zip(size) {
        require!(side >= 1, GLU_INVALID_VALUE, "the {name} is {side}, but must be at least 1");
    }
    Ok(size.map(|side| side as usize))
}

/// Positions are in bits, because of `GL_BITMAP`, and too wide to overflow.
pub(super) struct Layout {
    encoding: Encoding,
    size: Size,
    swap_bytes: bool,
    lsb_first: bool,
    start: u128,
    /// From one pixel, row and image to the next.
    strides: [u128; 3],
}

impl Layout {
    pub(super) fn new(encoding: Encoding, size: Size, store: Store) -> Self {
        let [alignment, swap, lsb, row_length, skip_pixels, skip_rows, image_height, skip_images] =
            store.0.map(|value| u128::from(value.unsigned_abs()));
        let or = |given: u128, side: usize| if given > 0 { given } else { side as u128 };
        let pixel = (encoding.element_bits * encoding.elements_per_pixel()) as u128;
        let row = (pixel * or(row_length, size[0])).next_multiple_of(8 * alignment.max(1));
        let image = row * or(image_height, size[1]);
        Self {
            encoding,
            size,
            swap_bytes: swap != 0,
            lsb_first: lsb != 0,
            start: skip_pixels * pixel + skip_rows * row + skip_images * image,
            strides: [pixel, row, image],
        }
    }

    fn position(&self, pixel: Size) -> u128 {
        self.start + (0..3).map(|axis| pixel[axis] as u128 * self.strides[axis]).sum::<u128>()
    }

    /// The bytes up to the end of the last pixel, if memory can hold as many.
    pub(super) fn bytes(&self) -> Option<usize> {
        let [width, height, depth] = self.size;
        let bits = isize::try_from(self.position([width, height - 1, depth - 1])).ok()?;
        Some(bits.cast_unsigned().div_ceil(8))
    }

    /// [`Self::read`] and [`Self::write`] take only data that has passed this.
    pub(super) fn check_fits(&self, name: &str, data: &[u8]) -> Result {
        let needed =
            self.bytes().ok_or_else(|| error!(GLU_INVALID_VALUE, "{name} is too large"))?;
        let found = data.len();
        let state = "with the row alignment and skips of glPixelStore";
        require!(
            found >= needed,
            GLU_INVALID_VALUE,
            "{name} needs {needed} bytes {state}, but has {found}"
        );
        Ok(())
    }

    /// Calls `visit` with the position of each element.
    fn for_each_element(&self, mut visit: impl FnMut(usize)) {
        let [width, height, depth] = self.size;
        for (y, z) in (0..depth).flat_map(|z| (0..height).map(move |y| (y, z))) {
            let row = self.position([0, y, z]) as usize;
            for element in 0..width * self.encoding.elements_per_pixel() {
                visit(row + element * self.encoding.element_bits);
            }
        }
    }

    fn bit_mask(&self, position: usize) -> u8 {
        if self.lsb_first { 1 << (position % 8) } else { 0x80 >> (position % 8) }
    }

    fn is_big_endian(&self) -> bool {
        cfg!(target_endian = "big") != self.swap_bytes
    }

    pub(super) fn read(&self, data: &[u8]) -> Image {
        let components = self.encoding.components;
        let mut values = Vec::with_capacity(self.size.iter().product::<usize>() * components);
        self.for_each_element(|position| {
            let at = position / 8;
            let append = |element: u32, &byte: &u8| element << 8 | u32::from(byte);
            let element = match self.encoding.element_bits {
                1 => u32::from(data[at] & self.bit_mask(position) != 0),
                8 => u32::from(data[at]),
                bits if self.is_big_endian() => data[at..at + bits / 8].iter().fold(0, append),
                bits => data[at..at + bits / 8].iter().rfold(0, append),
            };
            self.encoding.decode(element, &mut values);
        });
        Image { size: self.size, components, values }
    }

    pub(super) fn write(&self, image: &Image, data: &mut [u8]) {
        let mut elements = image.values.chunks_exact(self.encoding.fields_per_element);
        self.for_each_element(|position| {
            let at = position / 8;
            let element = self.encoding.encode(elements.next().unwrap_or_default());
            match self.encoding.element_bits {
                1 if element == 0 => data[at] &= !self.bit_mask(position),
                1 => data[at] |= self.bit_mask(position),
                8 => data[at] = element as u8,
                bits => {
                    let bytes = &mut data[at..at + bits / 8];
                    bytes.copy_from_slice(&element.to_le_bytes()[..bits / 8]);
                    if self.is_big_endian() {
                        bytes.reverse();
                    }
                }
            }
        });
    }
}
