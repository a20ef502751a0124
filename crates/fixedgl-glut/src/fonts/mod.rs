//! GLUT's nine fonts. The glyphs are X11's: see `data/NOTICE.md`.

pub(crate) mod bitmap;
pub(crate) mod stroke;

/// The glyph of a character that a Latin-1 font lacks.
const MISSING: u8 = b'?';

pub(crate) fn latin_1(character: char) -> u8 {
    u8::try_from(character).unwrap_or(MISSING)
}

/// Each row of a font's data file: the character, and the rest.
fn rows(data: &str) -> impl Iterator<Item = (usize, &str)> {
    data.lines().filter(|line| !line.starts_with('#')).map(|line| {
        let (code, rest) = line.split_once(' ').expect("a code and a glyph");
        (number(code), rest)
    })
}

fn number<T: std::str::FromStr>(word: &str) -> T {
    word.parse().ok().expect("a font's data holds numbers")
}
