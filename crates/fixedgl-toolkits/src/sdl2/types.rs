//! The constants and types of the header.

declarations!("sdl2");
declarations!("sdl2_keys");
declarations!("sdl_common");
declarations!("sdl_left_out");

#[allow(non_camel_case_types, reason = "it keeps its C name")]
pub(crate) type SDL_TimerID = i32;
