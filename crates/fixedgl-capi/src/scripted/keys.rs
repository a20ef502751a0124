//! What each toolkit calls the keys that a script can press.

use fixedgl_glut::window::Key;

/// A key that a toolkit lacks is 0.
#[derive(Clone, Copy)]
pub(super) struct Codes {
    pub(super) keysym: u32,
    pub(super) sdl_1: u32,
    /// USB's number, which is SDL 2's scancode.
    pub(super) scancode: u32,
    pub(super) glfw: u32,
}

/// In the order of the fields of [`Codes`].
const NAMED: [(Key, [u32; 4]); 28] = [
    (Key::Space, [0x20, 32, 44, 32]),
    (Key::Backspace, [0xff08, 8, 42, 259]),
    (Key::Tab, [0xff09, 9, 43, 258]),
    (Key::Enter, [0xff0d, 13, 40, 257]),
    (Key::Escape, [0xff1b, 27, 41, 256]),
    (Key::Delete, [0xffff, 127, 76, 261]),
    (Key::Home, [0xff50, 278, 74, 268]),
    (Key::Left, [0xff51, 276, 80, 263]),
    (Key::Up, [0xff52, 273, 82, 265]),
    (Key::Right, [0xff53, 275, 79, 262]),
    (Key::Down, [0xff54, 274, 81, 264]),
    (Key::PageUp, [0xff55, 280, 75, 266]),
    (Key::PageDown, [0xff56, 281, 78, 267]),
    (Key::End, [0xff57, 279, 77, 269]),
    (Key::Insert, [0xff63, 277, 73, 260]),
    (Key::KeypadEnter, [0xff8d, 271, 88, 335]),
    (Key::Keypad('*'), [0xffaa, 268, 85, 332]),
    (Key::Keypad('+'), [0xffab, 270, 87, 334]),
    (Key::Keypad('-'), [0xffad, 269, 86, 333]),
    (Key::Keypad('.'), [0xffae, 266, 99, 330]),
    (Key::Keypad('/'), [0xffaf, 267, 84, 331]),
    (Key::Keypad('0'), [0xffb0, 256, 98, 320]),
    (Key::LeftShift, [0xffe1, 304, 225, 340]),
    (Key::RightShift, [0xffe2, 303, 229, 344]),
    (Key::LeftControl, [0xffe3, 306, 224, 341]),
    (Key::RightControl, [0xffe4, 305, 228, 345]),
    (Key::LeftAlt, [0xffe9, 308, 226, 342]),
    (Key::RightAlt, [0xffea, 307, 230, 346]),
];

/// The characters of a US keyboard, by scancode from 4 on. A space stands for any other key.
const BY_SCANCODE: &str = "abcdefghijklmnopqrstuvwxyz1234567890     -=[]\\ ;'`,./";

pub(super) fn codes(key: Key) -> Codes {
    let counted_from = |first: [u32; 4], steps: u32| first.map(|code| code + steps);
    let [keysym, sdl_1, scancode, glfw] = match key {
        Key::Char(character) => {
            let scancode = BY_SCANCODE.find(character).map_or(0, |at| at as u32 + 4);
            let glfw = if scancode == 0 { 0 } else { character.to_ascii_uppercase().into() };
            [character.into(), character.into(), scancode, glfw]
        }
        Key::F(number @ 1..=12) => counted_from([0xffbe, 282, 58, 290], u32::from(number) - 1),
        Key::Keypad(digit @ '1'..='9') => {
            counted_from([0xffb1, 257, 89, 321], u32::from(digit) - u32::from('1'))
        }
        _ => NAMED.iter().find(|row| row.0 == key).map_or([0; 4], |row| row.1),
    };
    Codes { keysym, sdl_1, scancode, glfw }
}
