//! The native contexts that fixedgl can draw through, and which of them `FIXEDGL_BACKEND` allows.

use crate::environment::choice;

/// A family of drivers.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Api {
    /// Desktop OpenGL's core profile.
    Core,
    /// OpenGL ES.
    Es,
}

/// A kind of context to ask for: its API, and its major and minor version.
pub type NativeVersion = (Api, [u8; 2]);

/// Best first. A driver gives a later version of ES if it has one.
const VERSIONS: &[NativeVersion] = &[(Api::Core, [4, 1]), (Api::Core, [3, 3]), (Api::Es, [3, 0])];

/// Those to try, best first. An error is about the variable's value.
pub fn native_versions() -> Result<Vec<NativeVersion>, String> {
    let choices = [("auto", None), ("gl", Some(Api::Core)), ("gles", Some(Api::Es))];
    let chosen = choice("FIXEDGL_BACKEND", &choices)?.flatten();
    Ok(VERSIONS.iter().copied().filter(|(api, _)| chosen.is_none_or(|it| it == *api)).collect())
}

/// What a driver that gave none of those has, for messages.
pub fn missing_context() -> &'static str {
    let versions = native_versions().unwrap_or_default();
    match [Api::Core, Api::Es].map(|api| versions.iter().any(|version| version.0 == api)) {
        [true, false] => "no OpenGL 3.3 core context, which FIXEDGL_BACKEND asks for",
        [false, true] => "no OpenGL ES 3.0 context, which FIXEDGL_BACKEND asks for",
        _ => "no OpenGL 3.3 core context, nor one of OpenGL ES 3.0",
    }
}
