//! The fonts, which C names by the addresses of these symbols, and the functions that take one.
//!
//! On Windows the address of a DLL's data is no constant, so there GLUT numbers them, in this order.

use std::ffi::{c_char, c_void};

use fixedgl_glut::__private::refuse;
use fixedgl_glut::glut::{self, Font};

use super::{bytes, latin_1};

macro_rules! fonts {
    ($($symbol:ident $font:ident;)*) => {
        // Mutable, so that the linker cannot merge them.
        $(#[cfg(not(windows))] #[unsafe(no_mangle)] static mut $symbol: usize = 0;)*

        /// The font at `address`, or `None` after logging that `call` was given none.
        fn font_at(call: &str, address: *const c_void) -> Option<Font> {
            #[cfg(windows)]
            if let Some(font) = [$(glut::$font),*].get(address.addr()) {
                return Some(*font);
            }
            $(#[cfg(not(windows))] if address == (&raw const $symbol).cast() {
                return Some(glut::$font);
            })*
            refuse(call, "the font is no GLUT_BITMAP_* or GLUT_STROKE_*");
            None
        }
    };
}

fonts! {
    glutStrokeRoman GLUT_STROKE_ROMAN;
    glutStrokeMonoRoman GLUT_STROKE_MONO_ROMAN;
    glutBitmap9By15 GLUT_BITMAP_9_BY_15;
    glutBitmap8By13 GLUT_BITMAP_8_BY_13;
    glutBitmapTimesRoman10 GLUT_BITMAP_TIMES_ROMAN_10;
    glutBitmapTimesRoman24 GLUT_BITMAP_TIMES_ROMAN_24;
    glutBitmapHelvetica10 GLUT_BITMAP_HELVETICA_10;
    glutBitmapHelvetica12 GLUT_BITMAP_HELVETICA_12;
    glutBitmapHelvetica18 GLUT_BITMAP_HELVETICA_18;
}

macro_rules! with_font {
    ($($name:ident($($character:ident)?) $(-> $result:ty)?;)*) => {
        stand_ins! {$(
            fn $name(font: *const c_void $(, $character: i32)?) $(-> $result)? {
                let font = font_at(stringify!($name), font);
                font.map(|font| glut::$name(font $(, $character)?)).unwrap_or_default()
            }
        )*}
    };
}

with_font! {
    glutBitmapCharacter(character);
    glutBitmapWidth(character) -> i32;
    glutBitmapHeight() -> i32;
    glutStrokeCharacter(character);
    glutStrokeWidth(character) -> i32;
    glutStrokeWidthf(character) -> f32;
    glutStrokeHeight() -> f32;
}

macro_rules! with_font_and_text {
    ($($name:ident $(-> $result:ty)?;)*) => {
        stand_ins! {$(
            fn $name(font: *const c_void, text: *const c_char) $(-> $result)? {
                let both = font_at(stringify!($name), font).zip(bytes(stringify!($name), text));
                both.map(|(font, text)| glut::$name(font, latin_1(text))).unwrap_or_default()
            }
        )*}
    };
}

with_font_and_text! {
    glutBitmapString;
    glutBitmapLength -> i32;
    glutStrokeString;
    glutStrokeLength -> i32;
    glutStrokeLengthf -> f32;
}

stand_ins! {
    fn glutSetMenuFont(menu: i32, font: *const c_void) {
        if let Some(font) = font_at("glutSetMenuFont", font) {
            glut::glutSetMenuFont(menu, font);
        }
    }
}
