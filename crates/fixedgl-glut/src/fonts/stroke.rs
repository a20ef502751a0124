//! The two stroke fonts, which space the same glyphs differently.

use std::sync::LazyLock;

use fixedgl::gl::*;

use super::{latin_1, number, rows};

/// A step of the grid that the glyphs are drawn on. Capitals are 100 high.
const STEP: f32 = 100.0 / 21.0;
pub(crate) const LINE_HEIGHT: f32 = 152.381;
const MONOSPACED_ADVANCE: f32 = 104.762;

#[derive(Clone, Copy)]
pub(crate) struct StrokeFont {
    pub(crate) monospaced: bool,
}

struct Glyph {
    advance: f32,
    /// From the pen to the ink: proportional, then monospaced.
    left: [f32; 2],
    strokes: Vec<Vec<[f32; 2]>>,
}

/// From the space on.
static GLYPHS: LazyLock<Vec<Glyph>> = LazyLock::new(|| {
    let glyph = |(_, row): (_, &str)| {
        let mut parts =
            row.split(" | ").map(|part| part.split(' ').map(number).collect::<Vec<f32>>());
        let head = parts.next().unwrap_or_default();
        let points =
            |part: Vec<f32>| part.chunks(2).map(|xy| [xy[0] * STEP, xy[1] * STEP]).collect();
        Glyph { advance: head[0], left: [head[1], head[2]], strokes: parts.map(points).collect() }
    };
    rows(include_str!("../../data/fonts/roman.txt")).map(glyph).collect()
});

fn glyph(code: u8) -> Option<&'static Glyph> {
    GLYPHS.get(usize::from(code.checked_sub(b' ')?))
}

impl StrokeFont {
    pub(crate) fn advance(self, code: u8) -> f32 {
        glyph(code).map_or(0.0, |it| if self.monospaced { MONOSPACED_ADVANCE } else { it.advance })
    }

    /// The width of one line.
    pub(crate) fn width_of(self, line: &str) -> f32 {
        line.chars().map(|character| self.advance(latin_1(character))).sum()
    }

    /// Draws a glyph, and moves the current matrix on to the next. `dots` fill the joints of wide lines.
    #[track_caller]
    pub(crate) fn draw_character(self, code: u8, dots: bool) {
        let Some(glyph) = glyph(code) else { return };
        let left = glyph.left[usize::from(self.monospaced)];
        for stroke in &glyph.strokes {
            for mode in [GL_LINE_STRIP].into_iter().chain(dots.then_some(GL_POINTS)) {
                glBegin(mode);
                for &[x, y] in stroke {
                    glVertex2f(left + x, y);
                }
                glEnd();
            }
        }
        glTranslatef(self.advance(code), 0, 0);
    }

    #[track_caller]
    pub(crate) fn draw_text(self, text: &str) {
        let mut lines = text.split('\n').peekable();
        while let Some(line) = lines.next() {
            for character in line.chars() {
                self.draw_character(latin_1(character), false);
            }
            if lines.peek().is_some() {
                glTranslatef(-self.width_of(line), -LINE_HEIGHT, 0);
            }
        }
    }
}
