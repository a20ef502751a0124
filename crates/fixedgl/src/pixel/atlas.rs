//! The bitmaps that were drawn lately, side by side in one image, so that text is one draw.

use super::{Footprint, Image, Region};
use glam::{IVec2, U16Vec2, Vec2};
use rustc_hash::FxHashMap;
use std::collections::hash_map::Entry;
use std::ops::Range;

/// Where a bitmap's set bits are: the smallest rectangle round them, which may be empty.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Glyph {
    /// The rectangle's corner in the bitmap, and in the atlas.
    corner: [u16; 2],
    place: [u16; 2],
    size: [u16; 2],
}

impl Glyph {
    /// Where it shows if its bitmap's corner is at a whole pixel. The part is the whole atlas.
    #[inline]
    pub(crate) fn footprint(self, bitmap_corner: Vec2, window: [i32; 2]) -> Option<Footprint> {
        let [corner, place, size] =
            [self.corner, self.place, self.size].map(|pair| U16Vec2::from(pair).as_vec2());
        let start = bitmap_corner + corner;
        let corners = [start.max(Vec2::ZERO), (start + size).min(IVec2::from(window).as_vec2())];
        let part = Region { offset: [0; 3], size: [Atlas::SIDE, Atlas::SIDE, 1] };
        let part_corners = corners.map(|corner| corner - start + place);
        (start.is_finite() && corners[0].cmplt(corners[1]).all()).then_some(Footprint {
            corners,
            part,
            part_corners,
        })
    }
}

/// Glyphs stand on shelves, which fill from the bottom up.
#[derive(Default)]
pub(crate) struct Atlas {
    /// The same bytes can be bitmaps of several widths.
    glyphs: FxHashMap<Box<[u8]>, Vec<(usize, Glyph)>>,
    remembered_bytes: usize,
    /// A byte a pixel, up to the top of the last shelf.
    pixels: Vec<u8>,
    /// The first free pixel of the last shelf.
    next: [usize; 2],
    /// The lowest row that the driver's copy lacks.
    changed_from: Option<usize>,
    /// Where it stood when it was three quarters full.
    mark: Option<Mark>,
    /// The bitmaps that came after the mark, each with its width.
    latest: Vec<(Box<[u8]>, usize)>,
    overflows: u32,
}

#[derive(Clone, Copy)]
struct Mark {
    remembered_bytes: usize,
    pixels: usize,
    next: [usize; 2],
}

impl Atlas {
    pub(crate) const SIDE: usize = 1024;
    const LARGEST_GLYPH: usize = 128;
    /// Bounds the table, since a blank bitmap takes no room on a shelf.
    const MOST_REMEMBERED: usize = 1 << 20;
    /// So often a full atlas is emptied, to be rid of glyphs that are no longer drawn.
    const OVERFLOWS_BEFORE_EMPTYING: u32 = 16;

    pub(crate) fn suits(bitmap: &Image) -> bool {
        bitmap.size.iter().all(|length| *length <= Self::LARGEST_GLYPH)
    }

    /// Finds or adds a bitmap that [`Self::suits`], unless the atlas is full.
    #[inline]
    pub(crate) fn glyph(&mut self, bitmap: &Image) -> Option<Glyph> {
        let widths = self.glyphs.get(&*bitmap.bytes).map_or(&[][..], Vec::as_slice);
        let known = widths.iter().find(|(width, _)| *width == bitmap.size[0]);
        known.map(|(_, glyph)| *glyph).or_else(|| self.add(bitmap))
    }

    #[cold]
    fn add(&mut self, bitmap: &Image) -> Option<Glyph> {
        let [width, height, _] = bitmap.size;
        let is_set = |x: usize, y: usize| {
            bitmap.bytes[y * bitmap.row_bytes() + x / 8] << (x % 8) & 0x80 != 0
        };
        let columns = span(width, |x| (0..height).any(|y| is_set(x, y)));
        let rows = span(height, |y| (0..width).any(|x| is_set(x, y)));

        let fits_shelf = self.next[0] + columns.len() <= Self::SIDE;
        let [left, bottom] =
            if fits_shelf { self.next } else { [0, self.pixels.len() / Self::SIDE] };
        let top = bottom + rows.len();
        if top > Self::SIDE || self.remembered_bytes > Self::MOST_REMEMBERED {
            return None;
        }
        self.pixels.resize(self.pixels.len().max(top * Self::SIDE), 0);
        for (row, y) in self.pixels.chunks_exact_mut(Self::SIDE).skip(bottom).zip(rows.clone()) {
            for (pixel, x) in row[left..].iter_mut().zip(columns.clone()) {
                *pixel = if is_set(x, y) { u8::MAX } else { 0 };
            }
        }
        self.next = [left + columns.len(), bottom];
        self.changed_from = Some(self.changed_from.map_or(bottom, |row| row.min(bottom)));

        let [corner, place, size] =
            [[columns.start, rows.start], [left, bottom], [columns.len(), rows.len()]]
                .map(|pair| pair.map(|number| number as u16));
        let glyph = Glyph { corner, place, size };
        self.remembered_bytes += bitmap.bytes.len() + size_of::<Glyph>();
        self.glyphs.entry((*bitmap.bytes).into()).or_default().push((width, glyph));
        if self.mark.is_some() {
            self.latest.push(((*bitmap.bytes).into(), width));
        } else if top > Self::SIDE / 4 * 3 || self.remembered_bytes > Self::MOST_REMEMBERED / 4 * 3
        {
            let Self { remembered_bytes, next, .. } = *self;
            self.mark = Some(Mark { remembered_bytes, pixels: self.pixels.len(), next });
        }
        Some(glyph)
    }

    /// Makes room for any glyph in a full atlas. Only the latest go, so that a frame with a few
    /// too many keeps most of them.
    pub(crate) fn make_room(&mut self) {
        self.overflows += 1;
        let is_kept = self.overflows < Self::OVERFLOWS_BEFORE_EMPTYING;
        let Some(mark) = self.mark.filter(|_| is_kept) else { return *self = Self::default() };
        (self.remembered_bytes, self.next) = (mark.remembered_bytes, mark.next);
        self.pixels.truncate(mark.pixels);
        for (bytes, width) in self.latest.drain(..) {
            if let Entry::Occupied(mut widths) = self.glyphs.entry(bytes) {
                widths.get_mut().retain(|(other, _)| *other != width);
                if widths.get().is_empty() {
                    widths.remove();
                }
            }
        }
    }

    /// The first row that changed since the last call, and the pixels from there up.
    pub(crate) fn take_changes(&mut self) -> Option<(usize, &[u8])> {
        self.changed_from.take().map(|row| (row, &self.pixels[row * Self::SIDE..]))
    }
}

/// From the first position below `length` that passes to the last.
fn span(length: usize, passes: impl Fn(usize) -> bool) -> Range<usize> {
    let end = (0..length).rfind(|at| passes(*at)).map_or(0, |last| last + 1);
    (0..end).find(|at| passes(*at)).unwrap_or(0)..end
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::pixel::Encoding;

    #[test]
    fn a_glyph_is_trimmed_stored_once_and_told_apart_by_its_width() {
        let bitmap =
            |size| Image { encoding: Encoding::BITMAP, size, bytes: vec![0, 0b0110_0000].into() };
        let mut atlas = Atlas::default();
        let tall = Glyph { corner: [1, 1], place: [0, 0], size: [2, 1] };
        assert_eq!(atlas.glyph(&bitmap([8, 2, 1])), Some(tall));
        assert_eq!(
            atlas.glyph(&bitmap([10, 1, 1])),
            Some(Glyph { corner: [9, 0], place: [2, 0], size: [1, 1] })
        );
        assert_eq!(
            atlas.take_changes().map(|(row, pixels)| (row, &pixels[..4])),
            Some((0, &[255, 255, 255, 0][..]))
        );
        assert_eq!((atlas.glyph(&bitmap([8, 2, 1])), atlas.take_changes()), (Some(tall), None));
    }

    #[test]
    fn a_frame_of_one_glyph_too_many_keeps_most_and_every_glyph_has_its_own_pixels() {
        let (mut atlas, mut added) = (Atlas::default(), 0);
        for number in (0..=64).cycle().take(20 * 65) {
            let mut bytes = vec![u8::MAX; 128 * 16];
            bytes[1] = number;
            let bitmap =
                Image { encoding: Encoding::BITMAP, size: [128, 128, 1], bytes: bytes.into() };
            let glyph = atlas.glyph(&bitmap).or_else(|| {
                atlas.make_room();
                atlas.glyph(&bitmap)
            });
            let [x, y] = glyph.unwrap().place.map(usize::from);
            let pixels = &atlas.pixels[y * Atlas::SIDE + x + 8..][..8];
            assert_eq!(pixels.iter().fold(0, |bits, pixel| bits << 1 | pixel & 1), number);
            added += usize::from(atlas.take_changes().is_some());
        }
        assert!(added < 20 * 65 / 3, "{added}");
    }
}
