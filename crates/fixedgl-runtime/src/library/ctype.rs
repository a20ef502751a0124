//! `<ctype.h>`.

use crate::integer::{int, long};
use fixedgl::args::Integer;

/// Rust's own test leaves out the vertical tab.
pub(super) fn is_space(byte: &u8) -> bool {
    matches!(byte, b' ' | b'\t'..=b'\r')
}

macro_rules! classes {
    ($($name:ident, $what:literal, $test:expr;)*) => {$(
        #[doc = concat!("Whether `character` is ", $what, ".")]
        #[inline]
        pub fn $name(character: impl Integer) -> bool {
            u8::try_from(long(character)).as_ref().is_ok_and($test)
        }
    )*};
}

classes! {
    isalpha, "a letter", u8::is_ascii_alphabetic;
    isdigit, "a decimal digit", u8::is_ascii_digit;
    isalnum, "a letter or a digit", u8::is_ascii_alphanumeric;
    isspace, "white space", is_space;
    isupper, "a capital letter", u8::is_ascii_uppercase;
    islower, "a small letter", u8::is_ascii_lowercase;
    ispunct, "visible, and neither a letter nor a digit", u8::is_ascii_punctuation;
    isprint, "visible, or a space", |byte| matches!(byte, b' '..=b'~');
    isgraph, "visible", u8::is_ascii_graphic;
    iscntrl, "a control character", u8::is_ascii_control;
    isxdigit, "a hexadecimal digit", u8::is_ascii_hexdigit;
    isblank, "a space or a tab", |byte| matches!(byte, b' ' | b'\t');
    isascii, "from 0 to 127", u8::is_ascii;
}

/// Converts a lower-case letter to upper case. Any other character is unchanged.
#[inline]
pub fn toupper(character: impl Integer) -> i32 {
    int(character) - if islower(character) { 32 } else { 0 }
}

/// Converts an upper-case letter to lower case. Any other character is unchanged.
#[inline]
pub fn tolower(character: impl Integer) -> i32 {
    int(character) + if isupper(character) { 32 } else { 0 }
}
