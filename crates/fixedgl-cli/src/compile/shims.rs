//! Headers that let a sample build on another system than its own, as the translator reads it.

use std::path::{Component, Path, PathBuf};

use crate::c_library::File;
use crate::sources::lookup::SEPARATORS;

/// Those that samples include, and then mostly do not use.
const EMPTY_HEADERS: &str =
    "conio.h direct.h glaux.h io.h mmsystem.h process.h stdafx.h strings.h tchar.h unistd.h";

/// Samples from Windows and macOS spell these in any letter case, and with any folder.
const SYSTEM_HEADERS: [&str; 9] = [
    "SDL.h",
    "SDL_image.h",
    "SDL_main.h",
    "SDL_mixer.h",
    "SDL_opengl.h",
    "SDL_ttf.h",
    "GLFW/glfw3.h",
    "SOIL/SOIL.h",
    "stb/stb_image.h",
];

const GLX: &str = "#include <GL/glut.h>
#define glXGetProcAddress(name) glutGetProcAddress((const char *)(name))
#define glXGetProcAddressARB glXGetProcAddress
";

pub(super) fn file_name(include: &str) -> String {
    include.rsplit(SEPARATORS).next().unwrap_or_default().to_lowercase()
}

/// Which of the C library's headers an `#include` means, if any.
pub(super) fn library_header(include: &str) -> Option<&'static str> {
    Some(match file_name(include).as_str() {
        "gl.h" | "opengl.h" => "GL/gl.h",
        "glext.h" => "GL/glext.h",
        "glu.h" => "GL/glu.h",
        "glut.h" | "freeglut.h" | "freeglut_std.h" | "freeglut_ext.h" | "openglut.h" => "GL/glut.h",
        "glew.h" | "wglew.h" | "glxew.h" | "glee.h" => "GL/glew.h",
        _ => return None,
    })
}

/// An `#include` has no escapes, so some paths need the other brackets, and some cannot be written.
fn including(path: &Path) -> Option<String> {
    let path = path.to_str().filter(|it| !it.contains(['\n', '\r']))?;
    let [open, close] = [['"'; 2], ['<', '>']].into_iter().find(|[_, it]| !path.contains(*it))?;
    Some(format!("#include {open}{path}{close}\n"))
}

/// A header for the compiler to fall back on. `found` is the program's own that is meant.
pub(super) fn fallback(include: &str, found: Option<&Path>) -> Option<File> {
    let text = match (found, file_name(include).as_str()) {
        _ if let Some(header) = library_header(include) => format!("#include <{header}>\n"),
        (Some(path), _) => including(path)?,
        (_, file) if let Some(header) = SYSTEM_HEADERS.iter().find(|it| file_name(it) == file) => {
            (*header != include).then(|| format!("#include <{header}>\n"))?
        }
        (_, "windows.h") => include_str!("windows.h").into(),
        (_, "glx.h") => GLX.into(),
        (_, "malloc.h") => "#include <stdlib.h>\n".into(),
        (_, file) if EMPTY_HEADERS.split(' ').any(|it| it == file) => String::new(),
        _ => return None,
    };
    let path = PathBuf::from(include);
    let stays_inside = path.components().all(|part| matches!(part, Component::Normal(_)));
    stays_inside.then(|| (path, text.into_bytes().into()))
}
