//! OpenGL 1.5 fixed function in safe Rust, drawn through a 4.1 core context.
