//! A face at one size. Its codes are those of Windows-1252, which include Latin-1's.

use super::bitmap::Bitmap;
use super::face::Family;
use super::fill;
use super::outline::Outline;

/// The most pixels to an em.
const LARGEST: i32 = 1024;
/// How far an italic leans, for each unit of height.
const SLANT: f32 = 0.21;

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Font {
    family: Family,
    /// In pixels.
    pub(crate) em: i32,
    pub(crate) is_bold: bool,
    pub(crate) is_italic: bool,
    pub(crate) is_underlined: bool,
    pub(crate) is_struck_out: bool,
    /// How many times wider it is than its design.
    stretch: f32,
}

impl Font {
    pub(crate) const FIXED: Self = Self::new(Family::Fixed, 13);
    /// What Windows writes with until it is told otherwise.
    pub(crate) const SYSTEM: Self = Self { is_bold: true, ..Self::new(Family::Sans, 14) };

    pub(crate) const fn new(family: Family, em: i32) -> Self {
        let em = if em > LARGEST { LARGEST } else { em };
        let (is_bold, is_italic, is_underlined, is_struck_out) = (false, false, false, false);
        Self { family, em, is_bold, is_italic, is_underlined, is_struck_out, stretch: 1.0 }
    }

    /// The font whose lines are this high.
    pub(crate) fn of_line_height(family: Family, height: i32) -> Self {
        let [above, below] = family.face(false).outlines.extent();
        Self::new(family, (height as f32 / (above + below)).round().max(1.0) as i32)
    }

    /// The same, but with an `x` this wide.
    pub(crate) fn with_width(self, width: i32) -> Self {
        let natural = self.outline(b'x', 1.0).advance * self.em as f32;
        Self { stretch: width.min(LARGEST) as f32 / natural, ..self }
    }

    /// How many pixels a line goes above and below the baseline.
    pub(crate) fn extent(&self) -> [i32; 2] {
        match self.family {
            Family::Fixed => [11, 2],
            family => {
                let extent = family.face(self.is_bold).outlines.extent();
                extent.map(|part| (part * self.em as f32).round() as i32)
            }
        }
    }

    /// A code that has no glyph is as wide as a space.
    pub(crate) fn outline(&self, code: u8, tolerance: f32) -> Outline {
        let outlines = self.family.face(self.is_bold).outlines;
        let found = outlines.glyph(code, tolerance).or_else(|| outlines.glyph(b' ', tolerance));
        let Outline { advance, contours } = found.unwrap_or_default();
        let slant = if self.is_italic { SLANT } else { 0.0 };
        Outline { advance: advance * self.stretch, contours }
            .moved(|[x, y]| [x * self.stretch + y * slant, y])
    }

    pub(crate) fn bitmap(&self, code: u8) -> Bitmap {
        let hinted = Bitmap::stored(self.family.face(self.is_bold).bitmaps, self.em, code);
        let (advance, mut pixels) = match hinted.filter(|_| self.stretch == 1.0) {
            Some(glyph) => {
                let lean = |y: i32| if self.is_italic { (y as f32 * SLANT).round() } else { 0.0 };
                (glyph.advance, glyph.pixels().map(|[x, y]| [x + lean(y) as i32, y]).collect())
            }
            None => {
                let em = self.em as f32;
                let outline = self.outline(code, 0.1 / em).moved(|it| it.map(|ems| ems * em));
                ((outline.advance * em).round() as i32, fill::pixels(&outline))
            }
        };
        let rules =
            [(self.is_underlined, -1 - self.em / 10), (self.is_struck_out, self.em * 3 / 10)];
        for (_, top) in rules.into_iter().filter(|(is_drawn, _)| *is_drawn) {
            let rows = top - self.em / 20..=top;
            pixels.extend(rows.flat_map(|y| (0..advance).map(move |x| [x, y])));
        }
        Bitmap::of_pixels(advance, &pixels)
    }

    pub(crate) fn width_of(&self, text: &[u8]) -> i32 {
        text.iter().map(|&code| self.bitmap(code).advance).fold(0, i32::saturating_add)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_capital_has_its_share_of_the_em_at_every_size() {
        for family in [Family::Sans, Family::Serif, Family::Mono] {
            for em in (8..40).chain([100, 400]) {
                let glyph = Font::new(family, em).bitmap(b'H');
                let share = glyph.size[1] as f32 / em as f32;
                assert!((0.55..0.8).contains(&share), "{family:?} at {em}: {share}");
                assert_eq!(glyph.corner[1], 0, "{family:?} at {em}");
            }
        }
    }

    #[test]
    fn letters_are_as_wide_as_those_that_they_stand_for() {
        let width = |family| Font::new(family, 1000).width_of(b"Wi");
        assert_eq!(width(Family::Sans), 944 + 222);
        assert_eq!(width(Family::Serif), 944 + 278);
        assert_eq!(width(Family::Mono), 600 + 600);
        assert_eq!(Font::new(Family::Mono, 30).with_width(7).width_of(b"Wi"), 14);
    }

    #[test]
    fn a_letter_keeps_its_hole_and_its_thin_strokes() {
        let pixels = Vec::from_iter(Font::new(Family::Serif, 19).bitmap(b'O').pixels());
        let ys = || pixels.iter().map(|[_, y]| *y);
        let (low, high) = (ys().min().unwrap(), ys().max().unwrap());
        assert!((low..=high).all(|y| ys().any(|other| other == y)));
        assert!(!pixels.contains(&[7, 6]));
        assert_eq!(pixels.iter().filter(|[x, _]| *x == 7).count(), 2);
    }
}
