//! The language of `FIXEDGL_KEYS`: `ab<Left><Ctrl-s><Click 10 20>`.

use crate::glut::*;
use crate::report::Refusal;
use crate::toolkit::event::{Event, Key};

const NAMED_KEYS: [(&str, Key); 17] = [
    ("Left", Key::Special(GLUT_KEY_LEFT)),
    ("Right", Key::Special(GLUT_KEY_RIGHT)),
    ("Up", Key::Special(GLUT_KEY_UP)),
    ("Down", Key::Special(GLUT_KEY_DOWN)),
    ("PageUp", Key::Special(GLUT_KEY_PAGE_UP)),
    ("PageDown", Key::Special(GLUT_KEY_PAGE_DOWN)),
    ("Home", Key::Special(GLUT_KEY_HOME)),
    ("End", Key::Special(GLUT_KEY_END)),
    ("Insert", Key::Special(GLUT_KEY_INSERT)),
    ("Return", Key::Text(b'\r')),
    ("Enter", Key::Text(b'\r')),
    ("Tab", Key::Text(b'\t')),
    ("Space", Key::Text(b' ')),
    ("Escape", Key::ESCAPE),
    ("Backspace", Key::BACKSPACE),
    ("Delete", Key::DELETE),
    ("Less", Key::Text(b'<')),
];
const MODIFIERS: [(&str, i32); 3] =
    [("Shift", GLUT_ACTIVE_SHIFT), ("Ctrl", GLUT_ACTIVE_CTRL), ("Alt", GLUT_ACTIVE_ALT)];
/// A button's name comes before what it does.
const BUTTONS: [(&str, i32); 3] =
    [("", GLUT_LEFT_BUTTON), ("Middle", GLUT_MIDDLE_BUTTON), ("Right", GLUT_RIGHT_BUTTON)];
const BUTTON_ACTIONS: [(&str, &[bool]); 3] =
    [("Click", &[true, false]), ("Press", &[true]), ("Release", &[false])];

fn look_up<T: Copy>(table: &[(&str, T)], name: &str) -> Option<T> {
    table.iter().find(|row| row.0.eq_ignore_ascii_case(name)).map(|row| row.1)
}

pub(super) fn parse(mut script: &str) -> Result<Vec<Event>, Refusal> {
    let mut events = Vec::new();
    while let Some(first) = script.chars().next() {
        let (mut name, mut rest) = script.split_at(first.len_utf8());
        if first == '<' {
            (name, rest) = rest.split_once('>').ok_or("a < has no >; the key < is <Less>")?;
        }
        events.extend(action(name).ok_or_else(|| unknown(name))?);
        script = rest;
    }
    Ok(events)
}

fn action(mut name: &str) -> Option<Vec<Event>> {
    let mut modifiers = 0;
    while let Some((prefix, rest)) = name.split_once('-')
        && let Some(modifier) = look_up(&MODIFIERS, prefix)
    {
        modifiers |= modifier;
        name = rest;
    }
    let mut events = Vec::new();
    if let [verb, x, y] = name.split_whitespace().collect::<Vec<_>>()[..] {
        events.push(Event::PointerMoved([x.parse().ok()?, y.parse().ok()?]));
        if !verb.eq_ignore_ascii_case("Move") {
            let (button, presses) = button_action(verb)?;
            events.extend(presses.iter().map(|&pressed| Event::Button { button, pressed }));
        }
    } else {
        let key = key(name)?;
        if matches!(key, Key::Text(b'A'..=b'Z')) {
            modifiers |= GLUT_ACTIVE_SHIFT;
        }
        events.extend([true, false].map(|pressed| Event::Key { key, pressed, repeat: false }));
    }
    events.insert(0, Event::Modifiers(modifiers));
    Some(events)
}

fn button_action(verb: &str) -> Option<(i32, &'static [bool])> {
    BUTTONS.into_iter().find_map(|(name, button)| {
        let (start, rest) = verb.split_at_checked(name.len())?;
        let presses =
            look_up(&BUTTON_ACTIONS, rest).filter(|_| start.eq_ignore_ascii_case(name))?;
        Some((button, presses))
    })
}

fn key(name: &str) -> Option<Key> {
    if let Ok(character) = name.parse::<char>() {
        return u8::try_from(character).ok().map(Key::Text);
    }
    match name.strip_prefix(['F', 'f']).map(str::parse) {
        Some(Ok(number @ GLUT_KEY_F1..=GLUT_KEY_F12)) => Some(Key::Special(number)),
        _ => look_up(&NAMED_KEYS, name),
    }
}

fn unknown(name: &str) -> Refusal {
    let keys = NAMED_KEYS.map(|row| format!("<{}>", row.0)).join(" ");
    let verbs =
        BUTTONS.map(|(button, _)| BUTTON_ACTIONS.map(|row| format!("<{button}{} x y>", row.0)));
    let pointer = format!("<Move x y> {}", verbs.concat().join(" "));
    format!(
        "there is no key <{name}>. Use Latin-1 characters, <F1> to <F12>, {keys}, or {pointer}; \
         in the brackets, Shift-, Ctrl- and Alt- may come first"
    )
}

#[cfg(test)]
mod tests {
    use super::*;

    fn presses(script: &str) -> Vec<(i32, Key)> {
        let events = parse(script).unwrap();
        let pairs = events.windows(2).filter_map(|pair| match *pair {
            [Event::Modifiers(held), Event::Key { key, .. }] => Some((held, key)),
            _ => None,
        });
        pairs.collect()
    }

    #[test]
    fn characters_and_names_mix() {
        let expected = [
            (0, Key::Text(b'-')),
            (GLUT_ACTIVE_SHIFT, Key::Text(b'L')),
            (0, Key::Special(GLUT_KEY_LEFT)),
            (0, Key::Text(0xe9)),
            (GLUT_ACTIVE_CTRL | GLUT_ACTIVE_ALT, Key::Special(GLUT_KEY_F12)),
            (GLUT_ACTIVE_CTRL, Key::Text(b'-')),
            (0, Key::Text(b'>')),
        ];
        assert_eq!(presses("-L<left>é<Ctrl-Alt-F12><Ctrl-->>"), expected);
    }

    #[test]
    fn a_button_may_go_down_and_up_apart() {
        let events = parse("<Press 1 2><Move 3 4><rightrelease 3 4><MiddleClick 0 0>").unwrap();
        let buttons = events.iter().filter_map(|event| match *event {
            Event::Button { button, pressed } => Some((button, pressed)),
            _ => None,
        });
        assert_eq!(Vec::from_iter(buttons), [(0, true), (2, false), (1, true), (1, false)]);
    }

    #[test]
    fn nonsense_is_refused() {
        for script in ["<", "<>", "<Lft>", "<F13>", "€", "<Click 1>", "<Click a b>", "<Kick 1 2>"]
        {
            assert!(parse(script).is_err(), "{script}");
        }
    }
}
