//! What a web page asks about the program that it shows.

use fixedgl::__private::survey;
use fixedgl::{Change, Shaders};

use super::callback::Slot;
use super::state::Toolkit;
use crate::constants::*;

/// The kinds of input that a window or its subwindows take, as bits. The page keeps the others, so
/// that it can still be scrolled.
pub(crate) struct Interests(pub(crate) u8);

impl Interests {
    const KEYS: u8 = 1;
    const CLICKS: u8 = 2;
    const DRAGS: u8 = 4;
    const WHEEL: u8 = 8;
    const MIDDLE_MENU: u8 = 16;
    const RIGHT_MENU: u8 = 32;
}

impl Toolkit {
    pub(crate) fn interests(&self, top: i32) -> Interests {
        let of_callback = |slot: &Slot| match slot {
            Slot::Keyboard | Slot::KeyboardUp | Slot::Special | Slot::SpecialUp => Interests::KEYS,
            // Without a wheel callback, the wheel arrives as buttons.
            Slot::Mouse => Interests::CLICKS | Interests::WHEEL,
            Slot::Motion => Interests::DRAGS,
            Slot::MouseWheel => Interests::WHEEL,
            _ => 0,
        };
        let of_menu = |&button: &i32| match button {
            GLUT_MIDDLE_BUTTON => Interests::CLICKS | Interests::MIDDLE_MENU,
            GLUT_RIGHT_BUTTON => Interests::CLICKS | Interests::RIGHT_MENU,
            _ => Interests::CLICKS,
        };
        let within = self.windows.iter().filter(|&(&id, _)| self.top_level(id) == top);
        let bits = within.flat_map(|(_, window)| {
            window.callbacks.keys().map(of_callback).chain(window.menus.keys().map(of_menu))
        });
        Interests(bits.fold(0, |all, bits| all | bits))
    }

    pub(crate) fn start_survey(&mut self) {
        for window in self.windows.values_mut() {
            window.needs_display = true;
            window.canvas.visit(survey::start);
        }
    }

    pub(crate) fn finish_survey(&mut self) -> Vec<(Shaders, Vec<Change>)> {
        self.windows.values().flat_map(|window| window.canvas.visit(survey::finish)).collect()
    }
}
