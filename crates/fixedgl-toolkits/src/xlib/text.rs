//! Fonts, and display lists of their glyphs.

use fixedgl::args::Integer;
use fixedgl::gl::*;
use fixedgl_glut::__private::own_loop;
use fixedgl_runtime::{Plain, Ptr, Text, free, malloc, text};

use super::declared::*;
use crate::arguments::{boxed, int, long, uint};
use crate::fonts::{Bitmap, Family, Font, with_tight_unpacking};
use crate::lasting::lasting;
use crate::refusal::refuse;

const FIRST_ID: u64 = 0x1000;

lasting! {
    fn loaded() -> Vec<Font> = Vec::new();
}

/// The font that is most like the one of this name or pattern.
fn nearest(name: &str) -> Font {
    let number = |text: &str| text.parse::<i32>().ok().filter(|it| *it > 0);
    let fields = Vec::from_iter(name.split('-'));
    let mut font = match name
        .trim_end_matches("bold")
        .split_once('x')
        .and_then(|it| number(it.0).zip(number(it.1)))
    {
        Some((6, 13)) => return Font::FIXED,
        Some((width, height)) => Font::of_line_height(Family::Mono, height).with_width(width),
        // A name has the size in pixels, and then in tenths of a point.
        None => match fields.iter().find_map(|it| number(it)).filter(|_| fields.len() > 2) {
            Some(size) => {
                let em = if size >= 80 && size % 10 == 0 { size / 10 } else { size };
                Font::new(Family::named(name).unwrap_or(Family::Sans), em)
            }
            None => return Font::FIXED,
        },
    };
    font.is_bold = name.contains("bold");
    font.is_italic = fields.contains(&"i") || fields.contains(&"o");
    font
}

fn find(id: u64) -> Option<Font> {
    loaded().borrow().get(id.checked_sub(FIRST_ID)? as usize).copied()
}

/// Loads the font that is most like the one named. Under `FIXEDGL_SCREENSHOT` that is always
/// `fixed`, as it is for a C program, since only that font is on every X server.
#[track_caller]
pub fn XLoadFont(_display: Ptr<Display>, name: impl Text) -> u64 {
    let font =
        if own_loop::is_scripted() { Font::FIXED } else { nearest(&text(name).to_lowercase()) };
    let mut loaded = loaded().borrow_mut();
    loaded.push(font);
    FIRST_ID + loaded.len() as u64 - 1
}

fn measures(
    Bitmap { advance, corner: [left, bottom], size: [width, height], .. }: Bitmap,
) -> [i16; 5] {
    [left, left + width, advance, bottom + height, -bottom].map(|it| it as i16)
}

fn described([lbearing, rbearing, width, ascent, descent]: [i16; 5]) -> XCharStruct {
    XCharStruct { lbearing, rbearing, width, ascent, descent, attributes: 0 }
}

/// Describes a loaded font, for [`XFreeFont`].
pub fn XQueryFont(_display: Ptr<Display>, id: impl Integer) -> Ptr<XFontStruct> {
    let Some(font) = find(long(id) as u64) else { return Ptr::NULL };
    let all: [_; 256] = std::array::from_fn(|code| measures(font.bitmap(code as u8)));
    let per_char = malloc(all.len() * XCharStruct::SIZE);
    per_char.cast().set(all.map(described));
    let bounds = |choose: fn(i16, i16) -> i16| {
        described(
            all.iter()
                .fold(all[0], |so_far, one| std::array::from_fn(|it| choose(so_far[it], one[it]))),
        )
    };
    let [ascent, descent] = font.extent();
    boxed(XFontStruct {
        fid: long(id) as u64,
        max_char_or_byte2: 255,
        min_bounds: bounds(i16::min),
        max_bounds: bounds(i16::max),
        per_char,
        ascent,
        descent,
        ..XFontStruct::ZERO
    })
}

/// [`XLoadFont`], and then [`XQueryFont`].
#[track_caller]
pub fn XLoadQueryFont(display: Ptr<Display>, name: impl Text) -> Ptr<XFontStruct> {
    XQueryFont(display, XLoadFont(display, name))
}

/// Frees a font's description.
#[track_caller]
pub fn XFreeFont(_display: Ptr<Display>, font: Ptr<XFontStruct>) -> i32 {
    free(font.get().per_char);
    free(font);
    1
}

/// The width of a line of text.
#[track_caller]
pub fn XTextWidth(font: Ptr<XFontStruct>, line: impl Text, length: impl Integer) -> i32 {
    find(font.get().fid).map_or(0, |font| font.width_of(&line.view_up_to(uint(length) as usize)))
}

/// Makes a display list of one `glBitmap` for each of `count` characters.
pub fn glXUseXFont(id: impl Integer, first: impl Integer, count: impl Integer, base: impl Integer) {
    let Some(font) = find(long(id) as u64) else {
        return refuse("glXUseXFont", "there is no such font");
    };
    with_tight_unpacking(|| {
        for step in 0..int(count).min(0x1_0000) {
            glNewList(uint(base).wrapping_add_signed(step), GL_COMPILE);
            // GLX puts the raster position a row below the baseline.
            font.bitmap(int(first).saturating_add(step).try_into().unwrap_or(0)).draw(1);
            glEndList();
        }
    });
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_name_gives_the_size_and_the_style() {
        let bold = nearest("-*-helvetica-bold-r-normal--24-*-*-*-p-*-iso8859-1");
        assert_eq!((bold.em, bold.is_bold, bold.is_italic), (24, true, false));
        let italic = nearest("-adobe-times-medium-i-normal--*-180-*");
        assert_eq!((italic.em, italic.is_bold, italic.is_italic), (18, false, true));
        assert_eq!(nearest("9x15").width_of(b"ab"), 18);
        for name in ["fixed", "6x13", "", "-*-*-*"] {
            assert_eq!(nearest(name), Font::FIXED);
        }
    }
}
