//! Starting and stopping.

use fixedgl::args::Integer;

use super::attributes::reset_attributes;
use super::input::release_all;
use super::queue::drop_events;
use super::time::remove_timers;
use super::types::*;
use super::windows::{close_window, open_windows};
use crate::arguments::uint;
use crate::lasting::lasting;

lasting! {
    fn started() -> u32 = 0;
}

/// Notes which parts are started. It always succeeds: making a window reports a missing display.
pub fn SDL_Init(parts: impl Integer) -> i32 {
    // The ticks count from here.
    fixedgl_glut::window::elapsed();
    *started().borrow_mut() |= uint(parts);
    0
}

/// Which of `parts` are started, or of all for 0.
pub fn SDL_WasInit(parts: impl Integer) -> u32 {
    *started().borrow() & if uint(parts) == 0 { SDL_INIT_EVERYTHING } else { uint(parts) }
}

/// Stops some parts. Stopping video closes every window.
pub fn SDL_QuitSubSystem(parts: impl Integer) {
    *started().borrow_mut() &= !uint(parts);
    if uint(parts) & SDL_INIT_TIMER != 0 {
        remove_timers();
    }
    if uint(parts) & SDL_INIT_VIDEO != 0 {
        open_windows().into_iter().for_each(close_window);
        drop_events(|_| true);
        release_all();
        reset_attributes();
    }
}

/// Stops all parts.
pub fn SDL_Quit() {
    SDL_QuitSubSystem(u32::MAX);
}
