//! The constants and types of the header.

declarations!("glfw2");
