//! The macros of `fixedgl-runtime`, which exports them and describes the traits that they implement.
#![forbid(unsafe_code)]

mod member;
mod structure;
mod union;

use proc_macro::TokenStream;
use syn::parse_macro_input;

/// Implements `Plain` for a struct with C's layout, and gives a pointer to it a method for each
/// field, in a trait named after it: `NodeFields` for `Node`.
///
/// | Attribute | On | Meaning |
/// | --- | --- | --- |
/// | `#[plain(size = 14, align = 1)]` | The struct | Its size and alignment. No field is aligned more |
/// | `#[plain(at = 2)]` | A field | Its offset in bytes |
/// | `#[plain(bit = 35, width = 3)]` | A field | A bit-field, so many bits from the struct's start |
#[proc_macro_derive(Plain, attributes(plain))]
pub fn derive_plain(input: TokenStream) -> TokenStream {
    structure::expand(&parse_macro_input!(input)).unwrap_or_else(|it| it.to_compile_error()).into()
}

/// Defines one of C's unions: `union! { pub Value: 8, 8 { i: i32, d: f64 } }`.
///
/// The numbers are its size and alignment. It is a struct of bytes that implements `Plain`, and a
/// pointer to it has a method for each member, in the trait `ValueFields`. Members take the same
/// attributes as the fields of `#[derive(Plain)]`.
#[proc_macro]
pub fn union(input: TokenStream) -> TokenStream {
    union::expand(&parse_macro_input!(input)).into()
}
