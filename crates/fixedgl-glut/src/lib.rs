//! GLUT in safe Rust, on fixedgl and winit.
