//! Builds the C with the system's compiler.

use std::collections::BTreeSet;
use std::fs;
use std::path::{Component, Path, PathBuf};
use std::process::{Command, Stdio};

use fixedgl_port::Request;

use super::lookup::{self, Lookup};
use super::scan::Unit;

/// Old C as old compilers took it. A compiler ignores a `-Wno-` that it does not know.
const LENIENCE: &str = "-w -fcommon -std=gnu11 -Wno-implicit-function-declaration -Wno-implicit-int \
    -Wno-int-conversion -Wno-incompatible-pointer-types -Wno-incompatible-function-pointer-types \
    -Wno-return-type -Wno-return-mismatch -Wno-declaration-missing-parameter-type";

const GL_HEADERS: [&str; 6] = ["gl.h", "glu.h", "glut.h", "glext.h", "glew.h", "freeglut.h"];
/// Those that samples include, and then mostly do not use.
const EMPTY_HEADERS: [&str; 6] =
    ["conio.h", "glaux.h", "io.h", "mmsystem.h", "stdafx.h", "tchar.h"];

const INSTALL: &str = "It needs a C compiler, and the headers of GLUT and GLEW:
  Debian, Ubuntu  sudo apt install gcc freeglut3-dev libglew-dev
  Fedora          sudo dnf install gcc freeglut-devel mesa-libGLU-devel glew-devel
  Arch            sudo pacman -S gcc freeglut glu glew";

/// Returns the program, which it leaves in `scratch`.
pub(super) fn build(request: &Request, scratch: &Path) -> Result<PathBuf, String> {
    let (shims, program) = (scratch.join("include"), scratch.join("original"));
    let mut includes = BTreeSet::new();
    for source in &request.sources {
        includes
            .extend(Unit::read(source, &request.include_folders, &mut Lookup::default())?.includes);
    }
    for (name, found) in &includes {
        write_shim(&shims, name, found.as_deref())
            .map_err(|error| format!("cannot write {name}: {error}"))?;
    }
    let compiler = std::env::var("CC").ok().and_then(|words| shlex::split(&words));
    let compiler = compiler.filter(|words| !words.is_empty()).unwrap_or_else(|| vec!["cc".into()]);
    let mut command = Command::new(&compiler[0]);
    command.args(&compiler[1..]).args(LENIENCE.split(' ')).arg("-idirafter").arg(shims);
    for folder in &request.include_folders {
        command.arg("-I").arg(lookup::real_path(folder));
    }
    command.args(request.definitions.iter().map(|definition| format!("-D{definition}")));
    // As it was given, for `__FILE__`, unless the compiler would take that for an option.
    let sources = request.sources.iter().map(|path| match path.as_os_str().as_encoded_bytes() {
        [b'-' | b'@', ..] => Path::new(".").join(path),
        _ => path.clone(),
    });
    command.args(["-x", "c"]).args(sources).arg("-o").arg(&program);
    if includes.iter().any(|(name, _)| file_name(name) == "glew.h") {
        command.arg("-lGLEW");
    }
    let output = command.args(["-lglut", "-lGLU", "-lGL", "-lm"]).stdin(Stdio::null()).output();
    let output =
        output.map_err(|error| format!("cannot run {}: {error}\n{INSTALL}", compiler[0]))?;
    if output.status.success() {
        return Ok(program);
    }
    Err(explain(&String::from_utf8_lossy(&output.stderr), &compiler[0]))
}

fn explain(errors: &str, compiler: &str) -> String {
    const MOST_LINES: usize = 20;
    let shown: String = errors.lines().take(MOST_LINES).flat_map(|line| ["\n  ", line]).collect();
    let lacks = |what| errors.contains(what);
    let lacks_header = lacks("GL/") && (lacks("No such file") || lacks("file not found"));
    if lacks_header || ["-lglut", "-lGL"].into_iter().any(lacks) {
        return format!("{compiler} says:{shown}\n{INSTALL}");
    }
    format!("{compiler} says:{shown}")
}

fn file_name(include: &str) -> String {
    include.rsplit(lookup::SEPARATORS).next().unwrap_or_default().to_lowercase()
}

/// A header for the compiler to fall back on. `found` is the program's own that is meant.
fn write_shim(shims: &Path, name: &str, found: Option<&Path>) -> std::io::Result<()> {
    let file = file_name(name);
    let text = match (found, file.as_str()) {
        (Some(path), _) => format!("#include \"{}\"\n", path.display()),
        (_, "windows.h") => include_str!("windows.h").to_owned(),
        (_, "opengl.h") => "#include <GL/gl.h>\n".to_owned(),
        // One that is missing under its right name must stay missing.
        (_, file) if GL_HEADERS.contains(&file) && name != format!("GL/{file}") => {
            format!("#include <GL/{file}>\n")
        }
        (_, file) if EMPTY_HEADERS.contains(&file) => String::new(),
        _ => return Ok(()),
    };
    if !Path::new(name).components().all(|part| matches!(part, Component::Normal(_))) {
        return Ok(());
    }
    let path = shims.join(name);
    fs::create_dir_all(path.parent().unwrap_or(shims))?;
    fs::write(path, text)
}

#[cfg(all(test, target_os = "linux"))]
mod tests {
    use super::super::scratch::folder_with;
    use super::*;

    fn built(files: &[(&str, &str)]) -> Result<PathBuf, String> {
        let folder = folder_with(files);
        let sources = vec![folder.path().join(files[0].0)];
        let definitions = vec!["TITLE=\"a b\"".into()];
        build(&Request { sources, definitions, ..Default::default() }, folder.path())
    }

    #[test]
    fn old_c_for_windows_and_apple_builds() {
        let main = "#include <Windows.h>\n#include <gl\\glut.h>\n#include <GLUT/glut.h>\n\
            #include <OpenGL/gl.h>\n#include \"Inc\\Own.h\"\n#include <conio.h>\n\
            void CALLBACK idle(void) { BOOL new = TRUE; Sleep(OWN); }\n\
            main(argc, argv) char **argv; { later(); glutCreateWindow(TITLE); }\nlater() { return; }";
        built(&[("MAIN.C", main), ("inc/own.h", "#define OWN 1")]).unwrap();
    }

    #[test]
    fn packages_are_advised_only_when_they_would_help() {
        let error = built(&[("a.c", "int main() { absent(); }")]).unwrap_err();
        assert!(error.contains("absent") && !error.contains("freeglut3-dev"), "{error}");
        for errors in ["GL/glut.h: No such file or directory", "ld: cannot find -lGLEW"] {
            assert!(explain(errors, "cc").contains("freeglut3-dev"));
        }
    }
}
