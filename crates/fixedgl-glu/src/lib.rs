//! GLU 1.3 in safe Rust, on fixedgl.
