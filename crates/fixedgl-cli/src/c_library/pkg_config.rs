//! `fixedgl.pc`.

use std::path::Path;

use super::layout::{File, HEADER_FOLDER};

pub(crate) const FOLDER: &str = "lib/pkgconfig";

/// pkg-config has no escape for the first, and a run path none for the others.
const UNFIT: &str = if cfg!(windows) { "$" } else { "$,:" };

/// For a library under `prefix`, which is absolute.
pub(crate) fn file(prefix: &Path) -> Result<File, String> {
    let unfit = |what: &str| {
        format!("pkg-config's flags cannot hold {prefix:?}, which {what}: choose another folder")
    };
    let mut escaped = String::new();
    for letter in prefix.to_str().ok_or_else(|| unfit("is not UTF-8"))?.chars() {
        match letter {
            _ if letter.is_control() || UNFIT.contains(letter) => {
                return Err(unfit(&format!("has {letter:?} in it")));
            }
            '\\' if cfg!(windows) => escaped.push('/'),
            ' ' | '"' | '\'' | '\\' | '#' => escaped.extend(['\\', letter]),
            _ => escaped.push(letter),
        }
    }
    let run_path = if cfg!(windows) { "" } else { " -Wl,-rpath,${libdir}" };
    let text = format!(
        "prefix={escaped}\n\
         libdir=${{prefix}}/lib\n\
         \n\
         Name: fixedgl\n\
         Description: OpenGL 1.5, GLU and GLUT, drawn through a core context\n\
         Version: {}\n\
         Cflags: -I${{prefix}}/{HEADER_FOLDER}\n\
         Libs: -L${{libdir}}{run_path} -lfixedgl\n",
        env!("CARGO_PKG_VERSION"),
    );
    Ok((Path::new(FOLDER).join("fixedgl.pc"), text.into_bytes().into()))
}
