//! Joysticks, of which none is ever attached.

use fixedgl::args::Integer;
use fixedgl_runtime::Ptr;

use super::errors::null;
use super::types::*;
use crate::arguments::int;

/// Returns null.
pub fn SDL_JoystickOpen(_index: impl Integer) -> Ptr<SDL_Joystick> {
    null("There are 0 joysticks available")
}

/// Returns the state that is asked for.
pub fn SDL_JoystickEventState(state: impl Integer) -> i32 {
    int(state).abs()
}

constant_functions! {
    "No joystick is ever attached.";
    SDL_NumJoysticks() -> i32 = 0;
    SDL_JoystickUpdate();
    SDL_JoystickClose(Ptr<SDL_Joystick>);
    SDL_JoystickNumAxes(Ptr<SDL_Joystick>) -> i32 = -1;
    SDL_JoystickNumBalls(Ptr<SDL_Joystick>) -> i32 = -1;
    SDL_JoystickNumHats(Ptr<SDL_Joystick>) -> i32 = -1;
    SDL_JoystickNumButtons(Ptr<SDL_Joystick>) -> i32 = -1;
    SDL_JoystickGetAxis(Ptr<SDL_Joystick>, impl Integer) -> i16 = 0;
    SDL_JoystickGetHat(Ptr<SDL_Joystick>, impl Integer) -> u8 = SDL_HAT_CENTERED;
    SDL_JoystickGetButton(Ptr<SDL_Joystick>, impl Integer) -> u8 = SDL_RELEASED;
}
