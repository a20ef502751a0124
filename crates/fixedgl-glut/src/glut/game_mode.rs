//! Game mode: a window that fills the screen.
//!
//! The monitor's mode never changes. The picture has the size that the program asks for, and is
//! stretched.

use fixedgl::args::Integer;

use super::queries::answer;
use crate::constants::*;
use crate::point::Point;
use crate::toolkit::destroy::destroy_window;
use crate::toolkit::game_mode::GameMode;
use crate::toolkit::{Toolkit, call, configure, insist};

const PIXEL_DEPTH: i32 = 32;

fn size(toolkit: &Toolkit) -> Point {
    toolkit.game_mode.size.unwrap_or_else(|| toolkit.screen_size())
}

/// Sets the size for game mode, from a string such as `"640x480:32@60"`.
#[track_caller]
pub fn glutGameModeString(string: impl AsRef<str>) {
    let string = string.as_ref();
    configure("glutGameModeString", |toolkit| {
        let refusal = || format!("{string:?} is not a mode like \"640x480:32@60\"");
        toolkit.game_mode = GameMode::parse(string).ok_or_else(refusal)?;
        Ok(())
    });
}

/// Opens the game mode window in place of any earlier one, makes it current and returns its number.
#[track_caller]
pub fn glutEnterGameMode() -> i32 {
    insist("glutEnterGameMode", |_| Ok(()));
    glutLeaveGameMode();
    insist("glutEnterGameMode", |toolkit| {
        let size = size(toolkit);
        toolkit.game_window = toolkit.create_window("game mode", size, true)?;
        Ok(toolkit.game_window)
    })
}

/// Destroys the game mode window, if there is one.
#[track_caller]
pub fn glutLeaveGameMode() {
    match call("glutLeaveGameMode", |toolkit| Ok(toolkit.game_window)) {
        0 => {}
        id => destroy_window(id),
    }
}

/// Answers a `GLUT_GAME_MODE_*` query.
#[track_caller]
pub fn glutGameModeGet(query: impl Integer) -> i32 {
    answer("glutGameModeGet", query.to(), |toolkit, query| {
        toolkit.require_init()?;
        Ok(Some(match query {
            GLUT_GAME_MODE_ACTIVE | GLUT_GAME_MODE_DISPLAY_CHANGED => {
                (toolkit.game_window != 0).into()
            }
            GLUT_GAME_MODE_POSSIBLE => toolkit.game_mode.is_possible(toolkit.screen_size()).into(),
            GLUT_GAME_MODE_WIDTH => size(toolkit)[0],
            GLUT_GAME_MODE_HEIGHT => size(toolkit)[1],
            GLUT_GAME_MODE_PIXEL_DEPTH => PIXEL_DEPTH,
            GLUT_GAME_MODE_REFRESH_RATE => toolkit.refresh_rate(),
            _ => return Ok(None),
        }))
    })
}
