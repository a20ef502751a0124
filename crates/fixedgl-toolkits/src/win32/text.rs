//! Fonts, their measures, and display lists of their glyphs.

use fixedgl::args::{Integer, Number};
use fixedgl::gl::*;
use fixedgl_runtime::{Buffer, Plain, Text, memcpy, text};

use super::declared::*;
use super::objects::{Object, selected_font};
use crate::arguments::{int, long, optional_text, uint};
use crate::fonts::{Bitmap, Family, Font, solid, with_tight_unpacking};
use crate::{In, Out};

/// Beyond this no code page has characters.
const MOST_GLYPHS: u32 = 0x1_0000;
/// The least that an outline may stray from its curves, in ems.
const FINEST: f32 = 1.0 / 1024.0;

/// Makes the font that is most like the one described. A negative height is that of an em, and a
/// positive one that of a line.
#[track_caller]
pub fn CreateFont(
    height: impl Integer,
    width: impl Integer,
    _escapement: impl Integer,
    _orientation: impl Integer,
    weight: impl Integer,
    is_italic: impl Integer,
    is_underlined: impl Integer,
    is_struck_out: impl Integer,
    _character_set: impl Integer,
    _precision: impl Integer,
    _clipping: impl Integer,
    _quality: impl Integer,
    pitch_and_family: impl Integer,
    name: impl Text,
) -> HFONT {
    let kind = long(pitch_and_family) as u8;
    let family =
        Family::named(&optional_text(name).unwrap_or_default()).unwrap_or(match kind & 0xF0 {
            FF_ROMAN => Family::Serif,
            FF_MODERN => Family::Mono,
            _ if kind & FIXED_PITCH != 0 => Family::Mono,
            _ => Family::Sans,
        });
    let mut font = match int(height) {
        0 => Font::new(family, 16),
        height @ 1.. => Font::of_line_height(family, height),
        height => Font::new(family, height.saturating_neg()),
    };
    font.is_bold = int(weight) > FW_MEDIUM;
    [font.is_italic, font.is_underlined, font.is_struck_out] =
        [long(is_italic), long(is_underlined), long(is_struck_out)].map(|flag| flag != 0);
    let width = int(width).saturating_abs();
    Object::Font(if width == 0 { font } else { font.with_width(width) }).add().cast()
}

/// The same as [`CreateFont`], from a struct.
#[track_caller]
pub fn CreateFontIndirect(description: impl In<LOGFONT>) -> HFONT {
    let Some(it) = description.given() else { return HFONT::NULL };
    let LOGFONT { lfHeight, lfWidth, lfWeight, lfItalic, lfUnderline, lfStrikeOut, .. } = it;
    let (kind, name) = (it.lfPitchAndFamily, text(&it.lfFaceName));
    CreateFont(
        lfHeight,
        lfWidth,
        0,
        0,
        lfWeight,
        lfItalic,
        lfUnderline,
        lfStrikeOut,
        0,
        0,
        0,
        0,
        kind,
        &name,
    )
}

/// The glyphs from `first` on. A code past the font's is a space.
fn codes(first: impl Integer, count: impl Integer) -> impl Iterator<Item = u8> {
    let (first, count) = (uint(first), uint(count).min(MOST_GLYPHS));
    (0..count).map(move |step| first.saturating_add(step).try_into().unwrap_or(b' '))
}

#[track_caller]
fn write_all<T: Plain>(buffer: impl Buffer, items: Vec<T>) -> bool {
    if !buffer.is_null_pointer() {
        memcpy(buffer, &items, items.len() * T::SIZE);
    }
    true
}

/// Describes the selected font.
#[track_caller]
pub fn GetTextMetrics(device: HDC, mut metrics: impl Out<TEXTMETRIC>) -> bool {
    let font = selected_font(device);
    let [tmAscent, tmDescent] = font.extent();
    metrics.put(TEXTMETRIC {
        tmHeight: tmAscent + tmDescent,
        tmAscent,
        tmDescent,
        tmInternalLeading: tmAscent + tmDescent - font.em,
        tmAveCharWidth: font.width_of(b"x"),
        tmMaxCharWidth: font.width_of(b"W").max(font.width_of(b"@")),
        tmWeight: if font.is_bold { FW_BOLD } else { FW_NORMAL },
        tmFirstChar: b' ',
        tmLastChar: u8::MAX,
        tmBreakChar: b' ',
        tmItalic: font.is_italic.into(),
        ..TEXTMETRIC::ZERO
    });
    true
}

/// Measures a line of text in the selected font.
#[track_caller]
pub fn GetTextExtentPoint32(
    device: HDC,
    line: impl Text,
    length: impl Integer,
    mut size: impl Out<SIZE>,
) -> bool {
    let font = selected_font(device);
    let cx = font.width_of(&line.view_up_to(uint(length) as usize));
    size.put(SIZE { cx, cy: font.extent().iter().sum() });
    true
}

fn glyphs(device: HDC, first: impl Integer, last: impl Integer) -> impl Iterator<Item = Bitmap> {
    let font = selected_font(device);
    codes(first, (long(last) - long(first) + 1).max(0)).map(move |code| font.bitmap(code))
}

/// Writes the advance of each character from `first` to `last`.
#[track_caller]
pub fn GetCharWidth32(
    device: HDC,
    first: impl Integer,
    last: impl Integer,
    widths: impl Buffer,
) -> bool {
    write_all(widths, glyphs(device, first, last).map(|glyph| glyph.advance).collect())
}

/// Writes the room before, in and after each character from `first` to `last`.
#[track_caller]
pub fn GetCharABCWidths(
    device: HDC,
    first: impl Integer,
    last: impl Integer,
    widths: impl Buffer,
) -> bool {
    let parts = glyphs(device, first, last).map(|Bitmap { advance, corner, size, .. }| ABC {
        abcA: corner[0],
        abcB: size[0] as u32,
        abcC: advance - corner[0] - size[0],
    });
    write_all(widths, parts.collect())
}

/// Makes a display list of one `glBitmap` for each of `count` characters of the selected font.
pub fn wglUseFontBitmaps(
    device: HDC,
    first: impl Integer,
    count: impl Integer,
    base: impl Integer,
) -> bool {
    let font = selected_font(device);
    with_tight_unpacking(|| {
        for (step, code) in (0..).zip(codes(first, count)) {
            glNewList(uint(base).wrapping_add(step), GL_COMPILE);
            font.bitmap(code).draw(0);
            glEndList();
        }
    });
    true
}

/// Makes a display list for each of `count` characters, which draws it with an em of 1 and then
/// moves on by its width. The glyph goes back to z = `-extrusion`.
#[track_caller]
pub fn wglUseFontOutlines(
    device: HDC,
    first: impl Integer,
    count: impl Integer,
    base: impl Integer,
    deviation: impl Number,
    extrusion: impl Number,
    format: impl Integer,
    metrics: impl Buffer,
) -> bool {
    let font = selected_font(device);
    let draw = if int(format) == WGL_FONT_LINES { solid::draw_lines } else { solid::draw_solid };
    // Windows keeps each point of the design, however much it may stray, so letters stay round.
    let tolerance = deviation.to::<f32>().clamp(FINEST, 4.0 * FINEST);
    let measured = (0..).zip(codes(first, count)).map(|(step, code)| {
        let outline = font.outline(code, tolerance);
        glNewList(uint(base).wrapping_add(step), GL_COMPILE);
        draw(&outline, extrusion.to());
        glTranslatef(outline.advance, 0, 0);
        glEndList();
        let [least, most] = outline.bounds();
        GLYPHMETRICSFLOAT {
            gmfBlackBoxX: most[0] - least[0],
            gmfBlackBoxY: most[1] - least[1],
            gmfptGlyphOrigin: POINTFLOAT { x: least[0], y: most[1] },
            gmfCellIncX: outline.advance,
            gmfCellIncY: 0.0,
        }
    });
    write_all(metrics, measured.collect())
}
