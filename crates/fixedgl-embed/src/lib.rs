//! Puts the shared library of `fixedgl-capi` inside the `fixedgl` command, for that command alone.
//!
//! `cargo install` installs programs and nothing else, so the command must carry the library.
//! Cargo builds it anyway, as a dependency and with the command's own profile, but stable Cargo
//! has no way to ask where it is, and a build script runs too early to look. A macro runs inside
//! the compiler, whose arguments name the dependency's rlib; the shared library lies beside that.

use std::hash::{DefaultHasher, Hasher};
use std::path::Path;

use proc_macro::TokenStream;

/// Expands to `(&[u8], u64)`: the library and a hash of it. It takes the extension of the target's
/// shared libraries: `so`, `dylib` or `dll`.
///
/// A build that makes a program fails if the library is missing. Under `cargo check`, rustdoc or
/// an editor there is no library, and the slice is empty.
#[doc(hidden)]
#[proc_macro]
pub fn c_library(extension: TokenStream) -> TokenStream {
    let expression = expansion(&extension.to_string(), &command_line()).unwrap_or_else(|reason| {
        format!("compile_error!({:?})", format!("cannot embed fixedgl's C library: {reason}"))
    });
    expression.parse().expect("a Rust expression")
}

/// How the files of ELF, 64-bit Mach-O and PE start.
const SIGNATURES: [&[u8]; 3] = [b"\x7fELF", b"\xcf\xfa\xed\xfe", b"MZ"];

fn expansion(extension: &str, command_line: &[String]) -> Result<String, String> {
    let library = values_of("--extern", command_line).find_map(|dependency| {
        let stem = Path::new(dependency.strip_prefix("fixedgl_capi=")?.strip_suffix(".rlib")?);
        let name = stem.file_name()?.to_str()?;
        let name = name.strip_prefix("lib").filter(|_| extension == "dll").unwrap_or(name);
        Some(stem.with_file_name(format!("{name}.{extension}")))
    });
    match library {
        Some(path) => embed(&path).map_err(|error| format!("{}: {error}", path.display())),
        None if makes_a_program(command_line) => Err("the compiler was not given \
            `--extern fixedgl_capi=FILE.rlib`, beside which the library lies. Build with cargo"
            .into()),
        None => Ok("(&[], 0)".into()),
    }
}

fn embed(path: &Path) -> std::io::Result<String> {
    let library = std::fs::read(path)?;
    if !SIGNATURES.iter().any(|signature| library.starts_with(signature)) {
        return Err(std::io::Error::other("not a shared library"));
    }
    let mut hasher = DefaultHasher::new();
    hasher.write(&library);
    Ok(format!("(include_bytes!({:?}), {})", std::path::absolute(path)?, hasher.finish()))
}

fn makes_a_program(command_line: &[String]) -> bool {
    let kinds: Vec<_> = values_of("--emit", command_line).flat_map(|it| it.split(',')).collect();
    if kinds.is_empty() {
        // rustc links by default. rustdoc and an editor's macro server never do.
        let program = command_line.first().and_then(|path| Path::new(path).file_stem());
        return program.is_some_and(|name| name == "rustc");
    }
    kinds.iter().any(|kind| matches!(kind.split('=').next(), Some("link" | "obj")))
}

/// Each value of an option, written as `--option value` or as `--option=value`.
fn values_of<'a>(option: &'a str, command_line: &'a [String]) -> impl Iterator<Item = &'a str> {
    command_line.windows(2).filter_map(move |pair| match pair[0] == option {
        true => Some(&*pair[1]),
        false => pair[1].strip_prefix(option)?.strip_prefix('='),
    })
}

/// The compiler's. Cargo moves a very long one into a file, and passes `@FILE`.
fn command_line() -> Vec<String> {
    let mut arguments = Vec::new();
    for argument in std::env::args_os().map(|argument| argument.to_string_lossy().into_owned()) {
        match argument.strip_prefix('@').map(std::fs::read_to_string) {
            Some(Ok(file)) => arguments.extend(file.lines().map(String::from)),
            _ => arguments.push(argument),
        }
    }
    arguments
}

#[cfg(test)]
mod tests {
    fn expansion(command_line: &str) -> Result<String, String> {
        super::expansion("so", &command_line.split(' ').map(String::from).collect::<Vec<_>>())
    }

    #[test]
    fn a_program_is_not_built_without_the_library() {
        for (command_line, reason) in [
            ("rustc --emit=dep-info,link --extern other=libother.rlib", "--extern fixedgl_capi"),
            ("wrapper --emit link=out --extern fixedgl_capi=a.rmeta", "--extern fixedgl_capi"),
            ("/bin/rustc main.rs", "--extern fixedgl_capi"),
            ("rustc --emit=link --extern fixedgl_capi=missing.rlib", "missing.so"),
            ("rustc --emit=link --extern=fixedgl_capi=missing.rlib", "missing.so"),
        ] {
            let error = expansion(command_line).unwrap_err();
            assert!(error.contains(reason), "{command_line}: {error}");
        }
    }

    #[test]
    fn the_library_is_named_as_its_system_names_it() {
        let command_line = ["rustc".into(), "--extern=fixedgl_capi=libc-1f.rlib".into()];
        for file in ["libc-1f.so", "libc-1f.dylib", "c-1f.dll"] {
            let error = super::expansion(file.split_once('.').unwrap().1, &command_line);
            assert!(error.unwrap_err().starts_with(&format!("{file}: ")));
        }
    }

    #[test]
    fn a_file_that_is_no_library_is_refused() {
        let manifest = concat!(env!("CARGO_MANIFEST_DIR"), "/Cargo.toml");
        assert_eq!(
            super::embed(manifest.as_ref()).unwrap_err().to_string(),
            "not a shared library"
        );
    }

    #[test]
    fn checking_and_documenting_need_no_library() {
        for command_line in [
            "rustc --emit=dep-info,metadata --extern fixedgl_capi=libfixedgl_capi.rmeta",
            "rustdoc --extern fixedgl_capi=libfixedgl_capi.rmeta",
            "rust-analyzer-proc-macro-srv",
        ] {
            assert_eq!(expansion(command_line).unwrap(), "(&[], 0)", "{command_line}");
        }
    }
}
