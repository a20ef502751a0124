//! The constants and types of the header.

declarations!("sdl1");
declarations!("sdl_common");
declarations!("sdl_left_out");
