//! The numbers that a PC's keyboard has for its keys, from which Windows and X11 both take theirs.

use fixedgl_glut::window::Key;

/// The keys that have a character, in runs from these numbers on.
const CHARACTERS: [(u8, &str); 5] = [
    (2, "1234567890-="),
    (16, "qwertyuiop[]"),
    (30, "asdfghjkl;'`"),
    (43, "\\zxcvbnm,./"),
    (86, "<"),
];
const KEYPAD: [(u8, &str); 2] = [(55, "*"), (71, "789-456+1230.")];

const OTHERS: [(Key, u8); 14] = [
    (Key::Escape, 1),
    (Key::Backspace, 14),
    (Key::Tab, 15),
    (Key::Enter, 28),
    (Key::LeftControl, 29),
    (Key::LeftShift, 42),
    (Key::RightShift, 54),
    (Key::LeftAlt, 56),
    (Key::Space, 57),
    (Key::CapsLock, 58),
    (Key::NumLock, 69),
    (Key::ScrollLock, 70),
    (Key::F(11), 87),
    (Key::F(12), 88),
];

/// The later keys, each with its scan code, which an older key has too, and its number in Linux.
const EXTENDED: [(Key, u8, u8); 19] = [
    (Key::KeypadEnter, 28, 96),
    (Key::RightControl, 29, 97),
    (Key::Keypad('/'), 53, 98),
    (Key::PrintScreen, 55, 99),
    (Key::RightAlt, 56, 100),
    (Key::Home, 71, 102),
    (Key::Up, 72, 103),
    (Key::PageUp, 73, 104),
    (Key::Left, 75, 105),
    (Key::Right, 77, 106),
    (Key::End, 79, 107),
    (Key::Down, 80, 108),
    (Key::PageDown, 81, 109),
    (Key::Insert, 82, 110),
    (Key::Delete, 83, 111),
    (Key::Pause, 69, 119),
    (Key::LeftLogo, 91, 125),
    (Key::RightLogo, 92, 126),
    (Key::Menu, 93, 127),
];

/// A key's scan code, and whether it is one of the later keys.
pub(crate) fn scan_code(key: Key) -> Option<(u8, bool)> {
    let in_runs = |runs: &[(u8, &str)], wanted: char| {
        runs.iter().find_map(|(first, run)| Some(first + run.find(wanted)? as u8))
    };
    let older = match key {
        Key::Char(character) => in_runs(&CHARACTERS, character),
        Key::Keypad(character) => in_runs(&KEYPAD, character),
        Key::F(number @ 1..=10) => Some(58 + number),
        _ => OTHERS.iter().find(|it| it.0 == key).map(|it| it.1),
    };
    let later = || EXTENDED.iter().find(|it| it.0 == key).map(|it| (it.1, true));
    older.map(|code| (code, false)).or_else(later)
}

/// A key's number in Linux.
pub(crate) fn linux_code(key: Key) -> Option<u8> {
    let later = EXTENDED.iter().find(|it| it.0 == key).map(|it| it.2);
    later.or(scan_code(key).map(|(code, _)| code))
}

/// What a character types while Ctrl is held.
pub(crate) fn with_control(character: u8) -> Option<u8> {
    matches!(character, b'@'..=b'_' | b'a'..=b'z').then_some(character & 0x1F)
}
