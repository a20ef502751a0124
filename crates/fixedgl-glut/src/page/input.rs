//! The page's events, each for a top-level window.

use wasm_bindgen::prelude::wasm_bindgen;

use crate::backend::web::events::push;
use crate::backend::web::keyboard;
use crate::constants::*;
use crate::platform::Event;
use crate::point::MAX_SIDE;
use crate::screenshot::keys;
use crate::toolkit::try_with;

#[wasm_bindgen]
pub fn resized(window: i32, width: i32, height: i32) {
    push(window, Event::Resized([width, height].map(|side| side.clamp(1, MAX_SIDE))));
}

#[wasm_bindgen]
pub fn covered(window: i32, is_covered: bool) {
    push(window, Event::Covered(is_covered));
}

#[wasm_bindgen]
pub fn modifiers(window: i32, shift: bool, control: bool, alt: bool, meta: bool) {
    let bits = [GLUT_ACTIVE_SHIFT, GLUT_ACTIVE_CTRL, GLUT_ACTIVE_ALT, GLUT_ACTIVE_SUPER];
    let held = [shift, control, alt, meta].into_iter().zip(bits);
    push(window, Event::Modifiers(held.filter_map(|(held, bit)| held.then_some(bit)).sum()));
}

#[wasm_bindgen]
pub fn key(window: i32, name: &str, is_on_right: bool, pressed: bool, repeat: bool) {
    if let Some(key) = keyboard::key(name, is_on_right) {
        push(window, Event::Key { key, pressed, repeat });
    }
}

#[wasm_bindgen(js_name = pointerMoved)]
pub fn pointer_moved(window: i32, x: i32, y: i32) {
    push(window, Event::PointerMoved([x, y]));
}

#[wasm_bindgen(js_name = pointerLeft)]
pub fn pointer_left(window: i32) {
    push(window, Event::PointerLeft);
}

#[wasm_bindgen]
pub fn button(window: i32, button: i32, pressed: bool) {
    push(window, Event::Button { button, pressed });
}

#[wasm_bindgen]
pub fn wheel(window: i32, wheel: i32, direction: i32) {
    push(window, Event::Wheel { wheel, direction });
}

/// Sends what `script` says, in the language of `FIXEDGL_KEYS`. Returns what is wrong with it.
#[wasm_bindgen]
pub fn press(script: &str) -> Option<String> {
    let send = |events: Vec<Event>| {
        let window = try_with(|toolkit| Ok(toolkit.main_window()))?;
        events.into_iter().for_each(|event| push(window, event));
        Ok(())
    };
    keys::parse_without_waits(script).and_then(send).err()
}

/// The bits of [`Interests`](crate::toolkit::for_page::Interests).
#[wasm_bindgen]
pub fn interests(window: i32) -> u8 {
    try_with(|toolkit| Ok(toolkit.interests(window).0)).unwrap_or_default()
}
