//! What only C++ programs have: methods and operators, `Vec`, `String` and glam.

mod builtins;
mod methods;
mod patterns;
mod strings;
