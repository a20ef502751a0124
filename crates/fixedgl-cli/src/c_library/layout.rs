//! Where each of the library's files goes.

use std::borrow::Cow;
use std::path::{Path, PathBuf};

/// The name that a linked program asks for.
pub(crate) const NAME: &str = cfg_select! {
    windows => { "fixedgl.dll" }
    target_os = "macos" => { "libfixedgl.dylib" }
    _ => { "libfixedgl.so" }
};
pub(crate) const LIBRARY_FOLDER: &str = if cfg!(windows) { "bin" } else { "lib" };
/// Not `include` itself, where they would hide the system's headers from every other program.
pub(crate) const HEADER_FOLDER: &str = "include/fixedgl";

/// A path under the folder of the whole, and what goes there.
pub(crate) type File = (PathBuf, Cow<'static, [u8]>);

/// The one that a linker is given.
pub(crate) fn linked_file() -> PathBuf {
    Path::new("lib").join(if cfg!(windows) { "fixedgl.lib" } else { NAME })
}
