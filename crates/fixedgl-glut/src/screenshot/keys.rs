//! The language of `FIXEDGL_KEYS`: `ab<Left><Ctrl-s><Click 10 20><Wait 3><Menu Colour/Red>`.

use super::script::{MAX_FRAME, Step};
use crate::constants::*;
use crate::platform::{Event, Key};
use crate::report::Refusal;

const NAMED_KEYS: [(&str, Key); 29] = [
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
    ("LeftShift", Key::Special(GLUT_KEY_SHIFT_L)),
    ("RightShift", Key::Special(GLUT_KEY_SHIFT_R)),
    ("LeftCtrl", Key::Special(GLUT_KEY_CTRL_L)),
    ("RightCtrl", Key::Special(GLUT_KEY_CTRL_R)),
    ("LeftAlt", Key::Special(GLUT_KEY_ALT_L)),
    ("RightAlt", Key::Special(GLUT_KEY_ALT_R)),
    ("KeypadPlus", Key::Keypad(b'+')),
    ("KeypadMinus", Key::Keypad(b'-')),
    ("KeypadTimes", Key::Keypad(b'*')),
    ("KeypadDivide", Key::Keypad(b'/')),
    ("KeypadPoint", Key::Keypad(b'.')),
    ("KeypadEnter", Key::Keypad(b'\r')),
];
const MODIFIERS: [(&str, i32); 3] =
    [("Shift", GLUT_ACTIVE_SHIFT), ("Ctrl", GLUT_ACTIVE_CTRL), ("Alt", GLUT_ACTIVE_ALT)];
/// A button's name comes before what it does.
const BUTTONS: [(&str, i32); 3] =
    [("", GLUT_LEFT_BUTTON), ("Middle", GLUT_MIDDLE_BUTTON), ("Right", GLUT_RIGHT_BUTTON)];
const BUTTON_ACTIONS: [(&str, &[bool]); 3] =
    [("Click", &[true, false]), ("Press", &[true]), ("Release", &[false])];

const WHEEL: [(&str, i32); 2] = [("WheelUp", 1), ("WheelDown", -1)];
const MENUS: [(&str, Option<i32>); 4] = [
    ("Menu", None),
    ("LeftMenu", Some(GLUT_LEFT_BUTTON)),
    ("MiddleMenu", Some(GLUT_MIDDLE_BUTTON)),
    ("RightMenu", Some(GLUT_RIGHT_BUTTON)),
];

fn look_up<T: Copy>(table: &[(&str, T)], name: &str) -> Option<T> {
    table.iter().find(|row| row.0.eq_ignore_ascii_case(name)).map(|row| row.1)
}

pub(crate) fn parse(mut script: &str) -> Result<Vec<Step>, Refusal> {
    let mut steps = Vec::new();
    while let Some(first) = script.chars().next() {
        let (mut name, mut rest) = script.split_at(first.len_utf8());
        if first == '<' {
            (name, rest) = rest.split_once('>').ok_or("a < has no >; the key < is <Less>")?;
        }
        match name.split_once(' ').filter(|(verb, _)| verb.eq_ignore_ascii_case("Wait")) {
            Some((_, turns)) => steps.push(wait(turns)?),
            None => {
                steps.extend(action(name).ok_or_else(|| unknown(name))?.into_iter().map(Step::Do))
            }
        }
        script = rest;
    }
    Ok(steps)
}

/// For input that happens now.
#[cfg(target_arch = "wasm32")]
pub(crate) fn parse_without_waits(script: &str) -> Result<Vec<Event>, Refusal> {
    let event = |step| match step {
        Step::Do(event) => Ok(event),
        Step::Wait(_) | Step::Hold => Err("<Wait> works only in FIXEDGL_KEYS".into()),
    };
    parse(script)?.into_iter().map(event).collect()
}

fn wait(turns: &str) -> Result<Step, Refusal> {
    match turns.trim().parse() {
        Ok(turns @ 1..=MAX_FRAME) => Ok(Step::Wait(turns)),
        _ => Err(format!("<Wait {turns}> must have a number of frames from 1 to {MAX_FRAME}")),
    }
}

fn action(mut name: &str) -> Option<Vec<Event>> {
    let mut modifiers = 0;
    while let Some((prefix, rest)) = name.split_once('-')
        && let Some(modifier) = look_up(&MODIFIERS, prefix)
    {
        modifiers |= modifier;
        name = rest;
    }
    let (verb, rest) = name.split_once(' ').unwrap_or_default();
    let mut events = match (look_up(&MENUS, verb), &name.split_whitespace().collect::<Vec<_>>()[..])
    {
        // A program reads its script once.
        (Some(button), _) => vec![Event::MenuChosen { button, path: rest.to_owned().leak() }],
        (_, [verb, x, y]) => mouse_action(verb, [x.parse().ok()?, y.parse().ok()?])?,
        (_, [verb, name]) => key_action(name, look_up(&BUTTON_ACTIONS[1..], verb)?)?,
        _ => key_action(name, &[true, false])?,
    };
    if matches!(events[0], Event::Key { key: Key::Text(b'A'..=b'Z'), .. }) {
        modifiers |= GLUT_ACTIVE_SHIFT;
    }
    events.insert(0, Event::Modifiers(modifiers));
    Some(events)
}

fn key_action(name: &str, presses: &[bool]) -> Option<Vec<Event>> {
    let key = key(name)?;
    Some(presses.iter().map(|&pressed| Event::Key { key, pressed, repeat: false }).collect())
}

fn mouse_action(verb: &str, at: [i32; 2]) -> Option<Vec<Event>> {
    let mut events = vec![Event::PointerMoved(at)];
    if let Some(direction) = look_up(&WHEEL, verb) {
        events.push(Event::Wheel { wheel: 0, direction });
    } else if !verb.eq_ignore_ascii_case("Move") {
        let (button, presses) = button_action(verb)?;
        events.extend(presses.iter().map(|&pressed| Event::Button { button, pressed }));
    }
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
    if let [start @ .., digit @ b'0'..=b'9'] = name.as_bytes()
        && start.eq_ignore_ascii_case(b"Keypad")
    {
        return Some(Key::Keypad(*digit));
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
    let pointer = format!("<Move x y> <WheelUp x y> <WheelDown x y> {}", verbs.concat().join(" "));
    format!(
        "there is no key <{name}>. Use Latin-1 characters, <F1> to <F12>, {keys}, \
         <Keypad0> to <Keypad9>, {pointer}, \
         <Press KEY>, <Release KEY>, <Menu Label/Label> or <Wait FRAMES>; \
         in the brackets, Shift-, Ctrl- and Alt- may come first"
    )
}

#[cfg(test)]
mod tests {
    use super::*;

    fn events(script: &str) -> Vec<Event> {
        let event = |step| if let Step::Do(event) = step { Some(event) } else { None };
        parse(script).unwrap().into_iter().filter_map(event).collect()
    }

    fn presses(script: &str) -> Vec<(i32, Key)> {
        let events = events(script);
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
        let events = events("<Press 1 2><Move 3 4><rightrelease 3 4><MiddleClick 0 0>");
        let buttons = events.iter().filter_map(|event| match *event {
            Event::Button { button, pressed } => Some((button, pressed)),
            _ => None,
        });
        assert_eq!(Vec::from_iter(buttons), [(0, true), (2, false), (1, true), (1, false)]);
    }

    #[test]
    fn a_key_may_be_held_while_frames_pass() {
        let key = |pressed| Step::Do(Event::Key { key: Key::Text(b' '), pressed, repeat: false });
        let plain = Step::Do(Event::Modifiers(0));
        let expected = [plain, key(true), Step::Wait(3), plain, key(false)];
        assert_eq!(parse("<Press Space><wait 3><Release Space>").unwrap(), expected);
    }

    #[test]
    fn a_menu_path_keeps_its_spaces_and_hyphens() {
        let chosen = Event::MenuChosen { button: Some(0), path: "Anti-alias 2 x/#1" };
        assert_eq!(events("<LeftMenu Anti-alias 2 x/#1>")[1], chosen);
    }

    #[test]
    fn nonsense_is_refused() {
        for script in ["<Wait>", "<Wait 0>", "<Wait 1000001>", "<Wait x>", "<Menu>", "<Press Lft>"]
        {
            assert!(parse(script).is_err(), "{script}");
        }
        for script in ["<", "<>", "<Lft>", "<F13>", "€", "<Click 1>", "<Click a b>", "<Kick 1 2>"]
        {
            assert!(parse(script).is_err(), "{script}");
        }
    }
}
