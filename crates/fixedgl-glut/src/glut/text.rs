//! Text. The fonts are Latin-1, and any other character shows as `?`.

use crate::constants::GLUT_STROKE_FONT_DRAW_JOIN_DOTS;
use crate::fonts::bitmap::{self, BitmapFont};
use crate::fonts::latin_1;
use crate::fonts::stroke::{LINE_HEIGHT, StrokeFont};
use crate::report::{Refusal, or_refuse, refuse};
use crate::toolkit::try_with;

/// One of GLUT's fonts, where C has a `void *`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Font(Name);

macro_rules! fonts {
    ($($(#[$doc:meta])* $name:ident = $glyphs:expr;)*) => {
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
        #[allow(non_camel_case_types)]
        enum Name { $($name),* }

        $($(#[$doc])* pub const $name: Font = Font(Name::$name);)*

        impl Font {
            fn glyphs(self) -> Glyphs {
                match self.0 { $(Name::$name => $glyphs),* }
            }
        }
    };
}

enum Glyphs {
    Bitmap(&'static BitmapFont),
    Stroke(StrokeFont),
}

fonts! {
    /// A bitmap font with every character 8 pixels wide.
    GLUT_BITMAP_8_BY_13 = Glyphs::Bitmap(&bitmap::FIXED_8_BY_13);
    /// A bitmap font with every character 9 pixels wide.
    GLUT_BITMAP_9_BY_15 = Glyphs::Bitmap(&bitmap::FIXED_9_BY_15);
    /// Times of 10 points, as bitmaps.
    GLUT_BITMAP_TIMES_ROMAN_10 = Glyphs::Bitmap(&bitmap::TIMES_10);
    /// Times of 24 points, as bitmaps.
    GLUT_BITMAP_TIMES_ROMAN_24 = Glyphs::Bitmap(&bitmap::TIMES_24);
    /// Helvetica of 10 points, as bitmaps.
    GLUT_BITMAP_HELVETICA_10 = Glyphs::Bitmap(&bitmap::HELVETICA_10);
    /// Helvetica of 12 points, as bitmaps.
    GLUT_BITMAP_HELVETICA_12 = Glyphs::Bitmap(&bitmap::HELVETICA_12);
    /// Helvetica of 18 points, as bitmaps.
    GLUT_BITMAP_HELVETICA_18 = Glyphs::Bitmap(&bitmap::HELVETICA_18);
    /// An ASCII font of lines, with capitals 100 units high.
    GLUT_STROKE_ROMAN = Glyphs::Stroke(StrokeFont { monospaced: false });
    /// [`GLUT_STROKE_ROMAN`] with every character 104.762 units wide.
    GLUT_STROKE_MONO_ROMAN = Glyphs::Stroke(StrokeFont { monospaced: true });
}

impl Font {
    /// Tells the trace and the advice that `call` is drawing `text`.
    #[track_caller]
    fn announce(
        self,
        call: &'static str,
        text: &dyn std::fmt::Debug,
    ) -> fixedgl::__private::toolkit::Entered {
        let font = self.0;
        fixedgl::__private::toolkit_call!(
            call,
            font = format_args!("{font:?}"),
            text = format_args!("{text:?}")
        )
    }

    pub(super) fn bitmap(self) -> Result<&'static BitmapFont, Refusal> {
        match self.glyphs() {
            Glyphs::Bitmap(font) => Ok(font),
            Glyphs::Stroke(_) => Err(format!("{:?} is not a bitmap font", self.0)),
        }
    }

    fn stroke(self) -> Result<StrokeFont, Refusal> {
        match self.glyphs() {
            Glyphs::Stroke(font) => Ok(font),
            Glyphs::Bitmap(_) => Err(format!("{:?} is not a stroke font", self.0)),
        }
    }
}

/// A `char`, or a character's code as any integer.
pub trait Character: sealed::Sealed {}

mod sealed {
    pub trait Sealed {
        /// The Latin-1 code. 0 draws nothing and has no width.
        fn code(self) -> u8;
    }
}

impl Character for char {}
impl sealed::Sealed for char {
    fn code(self) -> u8 {
        latin_1(self)
    }
}

macro_rules! codes {
    ($($integer:ty)*) => {$(
        impl Character for $integer {}
        impl sealed::Sealed for $integer {
            fn code(self) -> u8 {
                u8::try_from(self).unwrap_or(0)
            }
        }
    )*};
}

codes!(i8 u8 i16 u16 i32 u32 i64 u64 isize usize);

impl<T: Character + Copy> Character for &T {}
impl<T: Character + Copy> sealed::Sealed for &T {
    fn code(self) -> u8 {
        T::code(*self)
    }
}

/// Draws a character at the raster position, and moves that on.
#[track_caller]
pub fn glutBitmapCharacter(font: Font, character: impl Character) {
    let code = character.code();
    let _call = font.announce("glutBitmapCharacter", &char::from(code));
    match font.bitmap() {
        Ok(font) => font.draw_character(code),
        Err(reason) => refuse("glutBitmapCharacter", reason),
    }
}

/// Draws text at the raster position, and moves that on. `\n` starts a new line.
#[track_caller]
pub fn glutBitmapString(font: Font, text: impl AsRef<str>) {
    let _call = font.announce("glutBitmapString", &text.as_ref());
    match font.bitmap() {
        Ok(font) => font.draw_text(text.as_ref()),
        Err(reason) => refuse("glutBitmapString", reason),
    }
}

/// How far a character moves the raster position, in pixels.
#[track_caller]
pub fn glutBitmapWidth(font: Font, character: impl Character) -> i32 {
    or_refuse("glutBitmapWidth", font.bitmap().map(|font| font.advance(character.code())))
}

/// The width of the text's longest line, in pixels.
#[track_caller]
pub fn glutBitmapLength(font: Font, text: impl AsRef<str>) -> i32 {
    let lines = text.as_ref().split('\n');
    let longest = |font: &BitmapFont| lines.map(|line| font.width_of(line)).fold(0, i32::max);
    or_refuse("glutBitmapLength", font.bitmap().map(longest))
}

/// The distance between lines, in pixels.
#[track_caller]
pub fn glutBitmapHeight(font: Font) -> i32 {
    or_refuse("glutBitmapHeight", font.bitmap().map(|font| font.line_height))
}

/// Draws a character as lines at the origin, and translates the current matrix by its width.
#[track_caller]
pub fn glutStrokeCharacter(font: Font, character: impl Character) {
    let code = character.code();
    let _call = font.announce("glutStrokeCharacter", &char::from(code));
    let dots =
        try_with(|toolkit| Ok(toolkit.settings.option(GLUT_STROKE_FONT_DRAW_JOIN_DOTS) != 0));
    match font.stroke() {
        Ok(font) => font.draw_character(code, dots == Ok(true)),
        Err(reason) => refuse("glutStrokeCharacter", reason),
    }
}

/// Draws text as [`glutStrokeCharacter`] does. `\n` starts a new line.
#[track_caller]
pub fn glutStrokeString(font: Font, text: impl AsRef<str>) {
    let _call = font.announce("glutStrokeString", &text.as_ref());
    match font.stroke() {
        Ok(font) => font.draw_text(text.as_ref()),
        Err(reason) => refuse("glutStrokeString", reason),
    }
}

/// The width of a character.
#[track_caller]
pub fn glutStrokeWidthf(font: Font, character: impl Character) -> f32 {
    or_refuse("glutStrokeWidth", font.stroke().map(|font| font.advance(character.code())))
}

/// The width of a character, rounded.
#[track_caller]
pub fn glutStrokeWidth(font: Font, character: impl Character) -> i32 {
    glutStrokeWidthf(font, character).round() as i32
}

/// The width of the text's longest line.
#[track_caller]
pub fn glutStrokeLengthf(font: Font, text: impl AsRef<str>) -> f32 {
    let lines = text.as_ref().split('\n');
    let longest = |font: StrokeFont| lines.map(|line| font.width_of(line)).fold(0.0, f32::max);
    or_refuse("glutStrokeLength", font.stroke().map(longest))
}

/// The width of the text's longest line, rounded.
#[track_caller]
pub fn glutStrokeLength(font: Font, text: impl AsRef<str>) -> i32 {
    glutStrokeLengthf(font, text).round() as i32
}

/// The distance between lines.
#[track_caller]
pub fn glutStrokeHeight(font: Font) -> f32 {
    or_refuse("glutStrokeHeight", font.stroke().map(|_| LINE_HEIGHT))
}
