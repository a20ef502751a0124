//! Key codes, and the symbols on each key.

use std::collections::BTreeMap;

use fixedgl::args::Integer;
use fixedgl_glut::window::{Key, KeyEvent};
use fixedgl_runtime::{Buffer, Ptr, Text, text};

use super::declared::*;
use crate::arguments::{int, long};
use crate::lasting::lasting;
use crate::pc_keyboard::{linux_code, with_control};
use crate::{In, Out};

/// X11 adds this to Linux's number for a key.
const FIRST_CODE: u8 = 8;

/// Each key of a US keyboard that has no letter: what it types, and what with Shift.
const MARKS: &str = "1!2@3#4$5%6^7&8*9(0)-_=+[{]}\\|;:'\"`~,<.>/?<>";
/// The names of ASCII's characters, but for letters and digits.
const MARK_NAMES: &str = "space exclam quotedbl numbersign dollar percent ampersand apostrophe parenleft \
    parenright asterisk plus comma minus period slash colon semicolon less equal greater question at \
    bracketleft backslash bracketright asciicircum underscore grave braceleft bar braceright asciitilde";

/// The keys that have no character: the symbol, and its name.
const NAMED: [(Key, u64, &str); 30] = [
    (Key::Space, XK_space, "space"),
    (Key::Escape, XK_Escape, "Escape"),
    (Key::Enter, XK_Return, "Return"),
    (Key::KeypadEnter, XK_KP_Enter, "KP_Enter"),
    (Key::Tab, XK_Tab, "Tab"),
    (Key::Backspace, XK_BackSpace, "BackSpace"),
    (Key::Delete, XK_Delete, "Delete"),
    (Key::Insert, XK_Insert, "Insert"),
    (Key::Home, XK_Home, "Home"),
    (Key::End, XK_End, "End"),
    (Key::PageUp, XK_Prior, "Prior"),
    (Key::PageDown, XK_Next, "Next"),
    (Key::Left, XK_Left, "Left"),
    (Key::Right, XK_Right, "Right"),
    (Key::Up, XK_Up, "Up"),
    (Key::Down, XK_Down, "Down"),
    (Key::LeftShift, XK_Shift_L, "Shift_L"),
    (Key::RightShift, XK_Shift_R, "Shift_R"),
    (Key::LeftControl, XK_Control_L, "Control_L"),
    (Key::RightControl, XK_Control_R, "Control_R"),
    (Key::LeftAlt, XK_Alt_L, "Alt_L"),
    (Key::RightAlt, XK_Alt_R, "Alt_R"),
    (Key::LeftLogo, XK_Super_L, "Super_L"),
    (Key::RightLogo, XK_Super_R, "Super_R"),
    (Key::CapsLock, XK_Caps_Lock, "Caps_Lock"),
    (Key::NumLock, XK_Num_Lock, "Num_Lock"),
    (Key::ScrollLock, XK_Scroll_Lock, "Scroll_Lock"),
    (Key::PrintScreen, XK_Print, "Print"),
    (Key::Pause, XK_Pause, "Pause"),
    (Key::Menu, XK_Menu, "Menu"),
];

/// The keypad's characters, and the symbol and name that each key has without Num Lock.
const KEYPAD: [(char, u64, &str); 15] = [
    ('0', XK_KP_Insert, "KP_Insert"),
    ('1', XK_KP_End, "KP_End"),
    ('2', XK_KP_Down, "KP_Down"),
    ('3', XK_KP_Next, "KP_Next"),
    ('4', XK_KP_Left, "KP_Left"),
    ('5', XK_KP_Begin, "KP_Begin"),
    ('6', XK_KP_Right, "KP_Right"),
    ('7', XK_KP_Home, "KP_Home"),
    ('8', XK_KP_Up, "KP_Up"),
    ('9', XK_KP_Prior, "KP_Prior"),
    ('.', XK_KP_Delete, "KP_Delete"),
    ('*', XK_KP_Multiply, "KP_Multiply"),
    ('+', XK_KP_Add, "KP_Add"),
    ('-', XK_KP_Subtract, "KP_Subtract"),
    ('/', XK_KP_Divide, "KP_Divide"),
];

lasting! {
    /// The two symbols of each code.
    fn symbols() -> BTreeMap<u8, [u64; 2]> = us_keyboard();
}

fn us_keyboard() -> BTreeMap<u8, [u64; 2]> {
    let letters = (b'a'..=b'z').map(|letter| [letter, letter.to_ascii_uppercase()]);
    let typed = letters.chain(MARKS.as_bytes().as_chunks().0.iter().copied());
    let keys = (typed.map(|both: [u8; 2]| (Key::Char(both[0].into()), both.map(u64::from))))
        .chain(KEYPAD.map(|(it, plain, _)| (Key::Keypad(it), [plain, XK_KP_Space + it as u64])))
        .chain((1..=12).map(|it| (Key::F(it), [XK_F1 + u64::from(it) - 1; 2])))
        .chain(NAMED.map(|(key, symbol, _)| (key, [symbol, second_symbol(symbol)])));
    keys.filter_map(|(key, both)| Some((linux_code(key)? + FIRST_CODE, both))).collect()
}

fn second_symbol(first: u64) -> u64 {
    match first {
        XK_Tab => XK_ISO_Left_Tab,
        XK_Alt_L => XK_Meta_L,
        XK_Alt_R => XK_Meta_R,
        _ => first,
    }
}

/// The code of a stroke's key. What the user's own layout has on it is noted too.
pub(super) fn code_of(stroke: &KeyEvent) -> Option<u8> {
    let code = linux_code(stroke.key).or(linux_code(stroke.physical))? + FIRST_CODE;
    let typed =
        stroke.text.and_then(|it| u8::try_from(it).ok()).filter(|it| !it.is_ascii_alphabetic());
    if let (Key::Char(_), Some(typed @ b' '..)) = (stroke.key, typed) {
        symbols().borrow_mut().entry(code).or_default()[usize::from(stroke.modifiers.shift)] =
            typed.into();
    }
    Some(code)
}

fn symbols_of(code: impl Integer) -> [u64; 2] {
    symbols().borrow().get(&(long(code) as u8)).copied().unwrap_or_default()
}

/// A key's symbol: with `index` 0 the plain one, and with 1 that with Shift.
pub fn XKeycodeToKeysym(_display: Ptr<Display>, code: impl Integer, index: impl Integer) -> u64 {
    symbols_of(code).get(int(index) as usize).copied().unwrap_or(NoSymbol)
}

/// The same as [`XKeycodeToKeysym`], for an event's key.
#[track_caller]
pub fn XLookupKeysym(event: impl In<XKeyEvent>, index: impl Integer) -> u64 {
    event.given().map_or(NoSymbol, |it| XKeycodeToKeysym(it.display, it.keycode, index))
}

/// The code of a key that has the symbol, or 0.
pub fn XKeysymToKeycode(_display: Ptr<Display>, symbol: impl Integer) -> u8 {
    let (symbols, wanted) =
        (symbols().borrow(), Some(long(symbol) as u64).filter(|it| *it != NoSymbol));
    let in_column = |index: usize| symbols.iter().find(|(_, both)| Some(both[index]) == wanted);
    in_column(0).or_else(|| in_column(1)).map_or(0, |(code, _)| *code)
}

/// Gives an event's symbol under its modifiers, and writes what that types. Returns its length.
#[track_caller]
pub fn XLookupString(
    event: impl In<XKeyEvent>,
    mut buffer: impl Buffer,
    room: impl Integer,
    mut symbol: impl Out<u64>,
    _compose: impl Out<XComposeStatus>,
) -> i32 {
    let Some(XKeyEvent { keycode, state, .. }) = event.given() else { return 0 };
    let [plain, second] = symbols_of(keycode);
    let is_on_keypad = (XK_KP_Space..=XK_KP_Equal).contains(&second);
    let is_shifted = (state & ShiftMask != 0) != (is_on_keypad && state & Mod2Mask != 0);
    let found = if is_shifted { second } else { plain };
    symbol.put(found);
    let typed = match found {
        XK_space..=0xFF => Some(found as u8),
        XK_BackSpace | XK_Tab | XK_Return | XK_Escape | XK_Delete | XK_KP_Enter => {
            Some(found as u8 & 0x7F)
        }
        XK_KP_Multiply..=XK_KP_9 => Some(found as u8 & 0x7F),
        _ => None,
    };
    let Some(typed) = typed.filter(|_| int(room) > 0 && !buffer.is_null_pointer()) else {
        return 0;
    };
    let typed = with_control(typed).filter(|_| state & ControlMask != 0).unwrap_or(typed);
    buffer.copy_in(0, &[typed, 0][..int(room).min(2) as usize]);
    1
}

fn names() -> impl Iterator<Item = (u64, String)> {
    let mut marks = MARK_NAMES.split(' ');
    let printed = (' '..='~').map(move |it| match it.is_ascii_alphanumeric() {
        true => (it as u64, it.to_string()),
        false => (it as u64, marks.next().unwrap_or_default().into()),
    });
    let named = NAMED.map(|it| (it.1, it.2)).into_iter().chain(KEYPAD.map(|it| (it.1, it.2)));
    printed
        .chain(named.map(|(symbol, name)| (symbol, name.into())))
        .chain((0..10).map(|digit| (XK_KP_0 + digit, format!("KP_{digit}"))))
        .chain((0..12).map(|step| (XK_F1 + step, format!("F{}", step + 1))))
}

/// A symbol's name, or null.
pub fn XKeysymToString(symbol: impl Integer) -> Ptr<u8> {
    names().find(|it| it.0 == long(symbol) as u64).map_or(Ptr::NULL, |it| Ptr::text(it.1))
}

/// The symbol of a name, or `NoSymbol`.
#[track_caller]
pub fn XStringToKeysym(name: impl Text) -> u64 {
    let name = text(name);
    names().find(|it| it.1 == name).map_or(NoSymbol, |it| it.0)
}
