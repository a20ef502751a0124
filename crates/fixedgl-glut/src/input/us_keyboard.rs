//! How characters are typed on a US keyboard.

use super::key::Key;

const SHIFTED: &str = "~!@#$%^&*()_+{}|:\"<>?";
const PLAIN: &str = "`1234567890-=[]\\;',./";

fn pairs() -> impl Iterator<Item = (char, char)> {
    PLAIN.chars().zip(SHIFTED.chars())
}

/// The key that types `character`, and whether it needs Shift.
pub(crate) fn key_for(character: char) -> (Key, bool) {
    match pairs().find(|pair| pair.1 == character) {
        Some((plain, _)) => (Key::Char(plain), true),
        None => (Key::from_character(character), character.is_uppercase()),
    }
}

/// What the key of `character` types with Shift.
pub(crate) fn shifted(character: char) -> char {
    pairs().find(|pair| pair.0 == character).map_or(character.to_ascii_uppercase(), |pair| pair.1)
}
