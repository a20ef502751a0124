//! Puts the shared library of `fixedgl-capi` inside the `fixedgl` command, for that command alone.
//!
//! `cargo install` installs programs and nothing else, so the command must carry the library.
//! Cargo builds it anyway, as a dependency and with the command's own profile, but stable Cargo
//! has no way to ask where it is, and a build script runs too early to look. A macro runs inside
//! the compiler, whose arguments name the dependency's rlib; the shared library lies beside that.

use std::hash::{DefaultHasher, Hasher};
use std::path::{Path, PathBuf};

use proc_macro::TokenStream;

/// Expands to `(&[u8], u64)`: the library and a hash of it. Where nothing is linked, as under
/// `cargo check`, there is no library and the slice is empty.
#[doc(hidden)]
#[proc_macro]
pub fn c_library(_: TokenStream) -> TokenStream {
    let expression = match library_path() {
        None => "(&[], 0)".to_owned(),
        Some(path) => embed(&path).unwrap_or_else(|error| {
            format!("compile_error!({:?})", format!("cannot embed {}: {error}", path.display()))
        }),
    };
    expression.parse().expect("a Rust expression")
}

fn embed(path: &Path) -> std::io::Result<String> {
    let mut hasher = DefaultHasher::new();
    hasher.write(&std::fs::read(path)?);
    Ok(format!("(include_bytes!({:?}), {})", std::path::absolute(path)?, hasher.finish()))
}

fn library_path() -> Option<PathBuf> {
    compiler_arguments().iter().find_map(|argument| {
        let stem = argument.strip_prefix("fixedgl_capi=")?.strip_suffix(".rlib")?;
        Some(format!("{stem}.so").into())
    })
}

/// Cargo moves a very long command line into a file, and passes `@FILE`.
fn compiler_arguments() -> Vec<String> {
    let mut arguments = Vec::new();
    for argument in std::env::args_os().filter_map(|argument| argument.into_string().ok()) {
        match argument.strip_prefix('@').map(std::fs::read_to_string) {
            Some(Ok(file)) => arguments.extend(file.lines().map(String::from)),
            _ => arguments.push(argument),
        }
    }
    arguments
}
