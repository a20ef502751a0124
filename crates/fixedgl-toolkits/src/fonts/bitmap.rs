//! Glyphs as pixels.

use fixedgl::gl::*;

#[derive(Clone, Debug, Default)]
pub(crate) struct Bitmap {
    pub(crate) advance: i32,
    /// From the pen to the bottom left corner.
    pub(crate) corner: [i32; 2],
    pub(crate) size: [i32; 2],
    /// Whole bytes to a row, from the bottom up.
    bits: Vec<u8>,
}

fn row_bytes(width: i32) -> usize {
    (width as usize).div_ceil(8)
}

impl Bitmap {
    /// Finds a glyph in a file. Each has seven bytes, and then its rows: the size of its em, its
    /// code, its advance, its corner and its own size.
    pub(super) fn stored(mut data: &[u8], em: i32, wanted: u8) -> Option<Self> {
        loop {
            let (&[own_em, code, advance, x, y, width, height], rest) = data.split_first_chunk()?;
            let bits;
            (bits, data) = rest.split_at(row_bytes(width.into()) * usize::from(height));
            if (own_em.into(), code) == (em, wanted) {
                let corner = [x, y].map(|it| (it as i8).into());
                let size = [width.into(), height.into()];
                return Some(Self { advance: advance.into(), corner, size, bits: bits.into() });
            }
        }
    }

    /// The glyph whose ink is at these places.
    pub(super) fn of_pixels(advance: i32, pixels: &[[i32; 2]]) -> Self {
        let along = |axis: usize| pixels.iter().map(move |pixel| pixel[axis]);
        let corner = [0, 1].map(|axis| along(axis).min().unwrap_or(0));
        let size = [0, 1].map(|axis| along(axis).max().map_or(0, |last| last + 1 - corner[axis]));
        let mut bits = vec![0; row_bytes(size[0]) * size[1] as usize];
        for pixel in pixels {
            let [x, y] = [0, 1].map(|axis| (pixel[axis] - corner[axis]) as usize);
            bits[y * row_bytes(size[0]) + x / 8] |= 0x80 >> (x % 8);
        }
        Self { advance, corner, size, bits }
    }

    pub(super) fn pixels(&self) -> impl Iterator<Item = [i32; 2]> {
        let [width, height] = self.size;
        let all = (0..height).flat_map(move |y| (0..width).map(move |x| [x, y]));
        all.filter(move |&[x, y]| {
            self.bits[y as usize * row_bytes(width) + x as usize / 8] << (x % 8) >= 0x80
        })
        .map(|[x, y]| [self.corner[0] + x, self.corner[1] + y])
    }

    /// Draws it `raised` above the raster position, inside [`with_tight_unpacking`].
    pub(crate) fn draw(&self, raised: i32) {
        let Self { advance, corner: [x, y], size: [width, height], bits } = self;
        glBitmap(*width, *height, -x, -y - raised, *advance, 0, bits);
    }
}

pub(crate) fn with_tight_unpacking(draw: impl FnOnce()) {
    glPushClientAttrib(GL_CLIENT_PIXEL_STORE_BIT);
    glPixelStorei(GL_UNPACK_ALIGNMENT, 1);
    // From GL_UNPACK_LSB_FIRST on come the length of a row, and the rows and pixels to skip.
    (GL_UNPACK_LSB_FIRST..=GL_UNPACK_SKIP_PIXELS).for_each(|name| glPixelStorei(name, 0));
    draw();
    glPopClientAttrib();
}
