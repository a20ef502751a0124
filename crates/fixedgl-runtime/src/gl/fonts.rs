//! GLUT's fonts, which C keeps in a `void *`.

use crate::memory::{Ptr, Void};
use fixedgl_glut::glut::*;

const FONTS: [Font; 9] = [
    GLUT_STROKE_ROMAN,
    GLUT_STROKE_MONO_ROMAN,
    GLUT_BITMAP_9_BY_15,
    GLUT_BITMAP_8_BY_13,
    GLUT_BITMAP_TIMES_ROMAN_10,
    GLUT_BITMAP_TIMES_ROMAN_24,
    GLUT_BITMAP_HELVETICA_10,
    GLUT_BITMAP_HELVETICA_12,
    GLUT_BITMAP_HELVETICA_18,
];

/// The fonts are integers from here on, so that none is null.
const FIRST_ADDRESS: u64 = 0xF0_0000;

impl Ptr<Void> {
    /// A pointer that stands for `font`.
    pub fn from_font(font: Font) -> Self {
        let address = (FIRST_ADDRESS..).zip(FONTS).find(|(_, known)| *known == font);
        Self::to(address.expect("every font is listed").0)
    }

    /// The font that this pointer stands for.
    ///
    /// # Panics
    /// If it did not come from [`from_font`](Self::from_font).
    #[track_caller]
    pub fn font(self) -> Font {
        match (FIRST_ADDRESS..).zip(FONTS).find(|(address, _)| *address == self.address) {
            Some((_, font)) => font,
            None => panic!("{self:?} is not one of GLUT's fonts"),
        }
    }
}
