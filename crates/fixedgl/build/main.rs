//! Generates the entry points.
fn main() {}
