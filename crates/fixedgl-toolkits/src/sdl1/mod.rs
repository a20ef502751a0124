//! SDL 1.2.

declarations!("sdl1");
