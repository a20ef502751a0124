//! Keys, apart from what they type.

/// A key of the keyboard.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[non_exhaustive]
#[allow(missing_docs, reason = "the names say it all")]
pub enum Key {
    /// The key that types this without Shift, such as `'a'`, `'1'` or `'='`.
    Char(char),
    /// A function key, from 1.
    F(u8),
    /// A digit or one of `. + - * / =` on the numeric keypad, with or without Num Lock.
    Keypad(char),
    KeypadEnter,
    Space,
    Enter,
    Tab,
    Backspace,
    Escape,
    Delete,
    Insert,
    Home,
    End,
    PageUp,
    PageDown,
    Left,
    Right,
    Up,
    Down,
    LeftShift,
    RightShift,
    LeftControl,
    RightControl,
    LeftAlt,
    RightAlt,
    LeftLogo,
    RightLogo,
    CapsLock,
    NumLock,
    ScrollLock,
    PrintScreen,
    Pause,
    Menu,
    /// Any other key.
    Unknown,
}

/// The codes of the W3C's UI Events, which browsers and winit share.
const CODES: [(&str, Key); 53] = [
    ("Space", Key::Space),
    ("Enter", Key::Enter),
    ("Tab", Key::Tab),
    ("Backspace", Key::Backspace),
    ("Escape", Key::Escape),
    ("Delete", Key::Delete),
    ("Insert", Key::Insert),
    ("Home", Key::Home),
    ("End", Key::End),
    ("PageUp", Key::PageUp),
    ("PageDown", Key::PageDown),
    ("ArrowLeft", Key::Left),
    ("ArrowRight", Key::Right),
    ("ArrowUp", Key::Up),
    ("ArrowDown", Key::Down),
    ("ShiftLeft", Key::LeftShift),
    ("ShiftRight", Key::RightShift),
    ("ControlLeft", Key::LeftControl),
    ("ControlRight", Key::RightControl),
    ("AltLeft", Key::LeftAlt),
    ("AltRight", Key::RightAlt),
    ("MetaLeft", Key::LeftLogo),
    ("MetaRight", Key::RightLogo),
    ("SuperLeft", Key::LeftLogo),
    ("SuperRight", Key::RightLogo),
    ("CapsLock", Key::CapsLock),
    ("NumLock", Key::NumLock),
    ("ScrollLock", Key::ScrollLock),
    ("PrintScreen", Key::PrintScreen),
    ("Pause", Key::Pause),
    ("ContextMenu", Key::Menu),
    ("NumpadEnter", Key::KeypadEnter),
    ("NumpadDecimal", Key::Keypad('.')),
    ("NumpadComma", Key::Keypad('.')),
    ("NumpadAdd", Key::Keypad('+')),
    ("NumpadSubtract", Key::Keypad('-')),
    ("NumpadMultiply", Key::Keypad('*')),
    ("NumpadDivide", Key::Keypad('/')),
    ("NumpadEqual", Key::Keypad('=')),
    ("Backquote", Key::Char('`')),
    ("Minus", Key::Char('-')),
    ("Equal", Key::Char('=')),
    ("BracketLeft", Key::Char('[')),
    ("BracketRight", Key::Char(']')),
    ("Backslash", Key::Char('\\')),
    ("IntlBackslash", Key::Char('<')),
    ("Semicolon", Key::Char(';')),
    ("Quote", Key::Char('\'')),
    ("Comma", Key::Char(',')),
    ("Period", Key::Char('.')),
    ("Slash", Key::Char('/')),
    ("OSLeft", Key::LeftLogo),
    ("OSRight", Key::RightLogo),
];

impl Key {
    /// From a code such as `KeyA`, `ArrowLeft` or `Numpad4`.
    pub(crate) fn from_code(code: &str) -> Self {
        let character = |prefix| code.strip_prefix(prefix)?.parse::<char>().ok();
        let named = || CODES.iter().find(|row| row.0 == code).map(|row| row.1);
        (character("Key").or(character("Digit")).map(Self::from_character))
            .or(character("Numpad").map(Self::Keypad))
            .or(code.strip_prefix('F').and_then(|number| number.parse().ok()).map(Self::F))
            .or_else(named)
            .unwrap_or(Self::Unknown)
    }

    /// The key at the place `physical`, which the layout calls `name`: what it types with no
    /// modifiers, or a word such as `Escape` or `Shift`.
    pub(crate) fn in_layout(physical: Self, name: &str, is_on_right: bool) -> Self {
        if matches!(physical, Self::Keypad(_) | Self::KeypadEnter) {
            return physical;
        }
        if let Ok(character) = name.parse() {
            return Self::from_character(character);
        }
        let sided = [name, if is_on_right { "Right" } else { "Left" }].concat();
        let mut known = [name, &sided].map(Self::from_code).into_iter();
        known.find(|key| *key != Self::Unknown).unwrap_or(physical)
    }

    pub(crate) fn from_character(character: char) -> Self {
        let controls = [Self::Enter, Self::Tab, Self::Backspace, Self::Escape, Self::Delete];
        match controls.into_iter().find(|key| key.control_character() == Some(character)) {
            Some(key) => key,
            None if character == ' ' => Self::Space,
            None => Self::Char(character.to_lowercase().next().unwrap_or(character)),
        }
    }

    /// What it types, if that cannot be printed. Systems disagree about these.
    pub(crate) fn control_character(self) -> Option<char> {
        Some(match self {
            Self::Enter | Self::KeypadEnter => '\r',
            Self::Tab => '\t',
            Self::Backspace => '\x08',
            Self::Escape => '\x1b',
            Self::Delete => '\x7f',
            _ => return None,
        })
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_layout_renames_keys_but_not_the_keypad() {
        let key = |code, name, is_on_right| Key::in_layout(Key::from_code(code), name, is_on_right);
        assert_eq!(key("KeyQ", "A", false), Key::Char('a'));
        assert_eq!(key("CapsLock", "Control", false), Key::LeftControl);
        assert_eq!(key("AltRight", "AltGraph", true), Key::RightAlt);
        assert_eq!(key("Numpad4", "ArrowLeft", false), Key::Keypad('4'));
        assert_eq!(key("F11", "F11", false), Key::F(11));
        assert_eq!(key("Equal", "Dead", false), Key::Char('='));
        assert_eq!(key("Fn", "Fn", false), Key::Unknown);
    }
}
