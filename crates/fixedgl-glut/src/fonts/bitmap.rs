//! The seven bitmap fonts.

use std::sync::OnceLock;

use fixedgl::gl::*;

use super::{latin_1, number, rows};
use crate::picture::Sheet;
use crate::point::Point;

pub(crate) struct BitmapFont {
    pub(crate) line_height: i32,
    /// How far the line goes below the baseline.
    descent: i32,
    data: &'static str,
    glyphs: OnceLock<Vec<Glyph>>,
}

/// Cut down to its ink.
#[derive(Clone, Default)]
struct Glyph {
    advance: i32,
    /// From the pen to the bottom left corner.
    corner: Point,
    width: usize,
    height: usize,
    /// Whole bytes to a row, from the bottom up.
    bits: Vec<u8>,
}

macro_rules! fonts {
    ($($name:ident $file:literal $line_height:literal $descent:literal;)*) => {$(
        pub(crate) static $name: BitmapFont = BitmapFont {
            line_height: $line_height,
            descent: $descent,
            data: include_str!(concat!("../../data/fonts/", $file, ".txt")),
            glyphs: OnceLock::new(),
        };
    )*};
}

fonts! {
    FIXED_8_BY_13 "fixed_8x13" 14 3;
    FIXED_9_BY_15 "fixed_9x15" 16 4;
    TIMES_10 "times_10" 14 4;
    TIMES_24 "times_24" 29 7;
    HELVETICA_10 "helvetica_10" 14 3;
    HELVETICA_12 "helvetica_12" 16 4;
    HELVETICA_18 "helvetica_18" 23 5;
}

impl Glyph {
    fn parse(row: &str) -> Self {
        let [advance, left, bottom, width, hex] = row.split(' ').collect::<Vec<_>>()[..] else {
            return Self { advance: number(row), ..Self::default() };
        };
        let byte = |at| u8::from_str_radix(&hex[at..at + 2], 16).expect("hexadecimal rows");
        let bits: Vec<u8> = (0..hex.len()).step_by(2).map(byte).collect();
        let width: usize = number(width);
        let height = bits.len() / width.div_ceil(8);
        Self {
            advance: number(advance),
            corner: [number(left), number(bottom)],
            width,
            height,
            bits,
        }
    }
}

impl BitmapFont {
    fn glyph(&self, code: u8) -> &Glyph {
        let glyphs = self.glyphs.get_or_init(|| {
            let mut glyphs = vec![Glyph::default(); 256];
            rows(self.data).for_each(|(code, row)| glyphs[code] = Glyph::parse(row));
            glyphs
        });
        &glyphs[usize::from(code)]
    }

    pub(crate) fn advance(&self, code: u8) -> i32 {
        self.glyph(code).advance
    }

    /// The width of one line.
    pub(crate) fn width_of(&self, line: &str) -> i32 {
        line.chars().map(|character| self.advance(latin_1(character))).fold(0, i32::saturating_add)
    }

    #[track_caller]
    fn draw_glyph(&self, code: u8) {
        let Glyph { advance, corner: [x, y], width, height, bits } = self.glyph(code);
        glBitmap(*width, *height, -x, -y, *advance, 0, bits);
    }

    #[track_caller]
    pub(crate) fn draw_character(&self, code: u8) {
        push_tight_unpacking();
        self.draw_glyph(code);
        glPopClientAttrib();
    }

    #[track_caller]
    pub(crate) fn draw_text(&self, text: &str) {
        push_tight_unpacking();
        let mut lines = text.split('\n').peekable();
        while let Some(line) = lines.next() {
            for character in line.chars() {
                self.draw_glyph(latin_1(character));
            }
            if lines.peek().is_some() {
                glBitmap(0, 0, 0, 0, -self.width_of(line), -self.line_height, NULL);
            }
        }
        glPopClientAttrib();
    }

    /// Writes one line on a sheet, from its top left corner. No GL call is made.
    pub(crate) fn paint(&self, sheet: &mut Sheet, [mut pen, top]: Point, line: &str, ink: [u8; 4]) {
        let baseline = top + self.line_height - self.descent;
        for glyph in line.chars().map(|character| self.glyph(latin_1(character))) {
            for (row, column) in
                (0..glyph.height).flat_map(|y| (0..glyph.width).map(move |x| (y, x)))
            {
                if glyph.bits[row * glyph.width.div_ceil(8) + column / 8] << (column % 8) >= 0x80 {
                    let x = pen.saturating_add(glyph.corner[0] + column as i32);
                    sheet.fill([x, baseline - glyph.corner[1] - row as i32], [1, 1], ink);
                }
            }
            pen = pen.saturating_add(glyph.advance);
        }
    }
}

#[track_caller]
fn push_tight_unpacking() {
    glPushClientAttrib(GL_CLIENT_PIXEL_STORE_BIT);
    for name in
        [GL_UNPACK_LSB_FIRST, GL_UNPACK_ROW_LENGTH, GL_UNPACK_SKIP_ROWS, GL_UNPACK_SKIP_PIXELS]
    {
        glPixelStorei(name, 0);
    }
    glPixelStorei(GL_UNPACK_ALIGNMENT, 1);
}
