//! Pictures on the CPU: cutting, pasting and saving.

pub mod rgb;

use std::io::ErrorKind;
use std::path::Path;

use fixedgl::host::Picture;

use self::rgb::{Compression, RgbPicture};
use crate::error::Error;
use crate::point::{Point, contains};

/// A picture that lies over a window, `at` from its top left corner.
#[derive(Clone)]
pub(crate) struct Layer {
    pub(crate) at: Point,
    pub(crate) picture: Picture,
}

/// A picture under construction, top row first.
pub(crate) struct Sheet {
    size: Point,
    rgba: Vec<u8>,
}

impl Sheet {
    pub(crate) fn new(size: Point, colour: [u8; 4]) -> Self {
        Self { size, rgba: colour.repeat(size[0] as usize * size[1] as usize) }
    }

    pub(crate) fn copy_of(picture: &Picture) -> Self {
        let size = [picture.width() as i32, picture.height() as i32];
        Self { size, rgba: picture.rgba().to_vec() }
    }

    /// The part of row `y` that starts at `x`, is `width` long and lies on the sheet, and how many
    /// pixels were cut from its left.
    fn span(&mut self, [x, y]: Point, width: i32) -> Option<(&mut [u8], usize)> {
        let (left, right) = (x.max(0), x.saturating_add(width).min(self.size[0]));
        if left >= right || !contains(self.size, [left, y]) {
            return None;
        }
        let row = y as usize * self.size[0] as usize;
        let bytes = 4 * (row + left as usize)..4 * (row + right as usize);
        Some((&mut self.rgba[bytes], (left - x) as usize))
    }

    pub(crate) fn fill(&mut self, [x, y]: Point, [width, height]: Point, colour: [u8; 4]) {
        for row in y..y.saturating_add(height) {
            if let Some((span, _)) = self.span([x, row], width) {
                span.chunks_exact_mut(4).for_each(|pixel| pixel.copy_from_slice(&colour));
            }
        }
    }

    pub(crate) fn paste(&mut self, Layer { at: [x, y], picture }: &Layer) {
        let width = picture.width() as usize;
        for (index, row) in picture.rgba().chunks_exact(4 * width).enumerate() {
            let start = [*x, y.saturating_add(index as i32)];
            if let Some((span, cut)) = self.span(start, width as i32) {
                span.copy_from_slice(&row[4 * cut..][..span.len()]);
            }
        }
    }

    pub(crate) fn finish(self) -> Picture {
        Picture::new(self.size[0] as u32, self.size[1] as u32, self.rgba)
            .expect("a sheet holds four bytes for each pixel")
    }
}

/// `base` with `layers` on top, cut to its edges.
pub(crate) fn flatten(base: Picture, layers: &[Layer]) -> Picture {
    if layers.is_empty() {
        return base;
    }
    let mut sheet = Sheet::copy_of(&base);
    layers.iter().for_each(|layer| sheet.paste(layer));
    sheet.finish()
}

/// Saves what a window would show, so without alpha.
pub(crate) fn save_png(picture: &Picture, path: &Path) -> Result<(), Error> {
    let write = || {
        let rgb = RgbPicture::from_bytes([picture.width(), picture.height()], picture.rgba());
        std::fs::write(path, rgb.ok_or(ErrorKind::InvalidInput)?.to_png(Compression::Balanced)?)
    };
    write().map_err(|source| Error::Write { path: path.to_owned(), source })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_layer_is_cut_at_every_edge() {
        let mut ramp = Sheet::new([4, 4], [0; 4]);
        (0..16).for_each(|n| ramp.fill([n % 4, n / 4], [1, 1], [n as u8; 4]));
        let picture = ramp.finish();
        let reds = |at| {
            let layers = [Layer { at, picture: picture.clone() }];
            let flat = flatten(Sheet::new([2, 2], [99; 4]).finish(), &layers);
            flat.rgba().iter().step_by(4).copied().collect::<Vec<_>>()
        };
        assert_eq!(reds([-1, -1]), [5, 6, 9, 10]);
        assert_eq!(reds([1, -3]), [99, 12, 99, 99]);
        assert_eq!(reds([i32::MAX, i32::MIN]), [99; 4]);
    }
}
