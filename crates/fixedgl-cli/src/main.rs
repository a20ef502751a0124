//! The `fixedgl` command.
fn main() {}
