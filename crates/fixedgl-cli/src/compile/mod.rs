//! Builds a C or C++ program against fixedgl's C library, with the user's compiler.

mod compiler;
mod libraries;
mod shims;

use std::collections::BTreeSet;
use std::path::{Path, PathBuf};
use std::process::{Output, Stdio};

use fixedgl_port::Request;

use self::compiler::{Compiler, HOW_TO_INSTALL, Job, Language, Step};
use self::libraries::Libraries;
use crate::c_library::{self, HEADER_FOLDER};
use crate::sources::lookup::Lookup;
use crate::sources::programs::is_cpp;
use crate::sources::scan::Unit;

/// An undeclared function would get its floats wrong.
const PROTOTYPES: &str = "GL_GLEXT_PROTOTYPES=";
/// Visual C++ lets `main` return `void`.
const ANY_MAIN: &str = "main(...)=fixedgl_before_main(); int main(__VA_ARGS__)";

/// `folder` holds the library. Returns the program, which it leaves there too.
pub(crate) fn build(request: &Request, folder: &Path) -> Result<PathBuf, String> {
    let mut lookup = Lookup::default();
    let read = |source: &PathBuf| Unit::read(source, &request.include_folders, &mut lookup);
    let units = request.sources.iter().map(read).collect::<Result<Vec<_>, _>>()?;
    libraries::obstacle(&units).map_or(Ok(()), Err)?;
    let job = prepare(request, &units, folder)?;
    let (cpp, c): (Vec<_>, Vec<_>) = request.sources.iter().cloned().partition(|it| is_cpp(it));
    if cpp.is_empty() {
        return compile(&job, Language::C, &c, Step::Link(&[]));
    }
    let object = |(number, source): (usize, &PathBuf)| {
        let object = folder.join(format!("{number}.obj"));
        compile(&job, Language::C, std::slice::from_ref(source), Step::Object(&object))
    };
    let objects = c.iter().enumerate().map(object).collect::<Result<Vec<_>, _>>()?;
    compile(&job, Language::Cpp, &cpp, Step::Link(&objects))
}

/// Returns the file that it has made.
fn compile(
    job: &Job,
    language: Language,
    sources: &[PathBuf],
    step: Step,
) -> Result<PathBuf, String> {
    let compiler = Compiler::find(language)?;
    let name = compiler.program.display();
    let run = |language, definitions: &[&str]| {
        let mut command = compiler.command(job, language, definitions, sources, step);
        let output = command.stdin(Stdio::null()).output();
        output.map_err(|error| format!("cannot run {name}: {error}. {HOW_TO_INSTALL}"))
    };
    let made = Ok(step.output(job).to_owned());
    if run(language, &[PROTOTYPES])?.status.success() {
        return made;
    }
    // A program may keep its own pointers under those functions' names.
    let output = run(language, &[])?;
    let is_old_cpp = || {
        let builds =
            |dialect| run(dialect, &[PROTOTYPES, ANY_MAIN]).is_ok_and(|it| it.status.success());
        builds(Language::Cpp) || builds(Language::OldCpp)
    };
    if output.status.success() || language == Language::Cpp && is_old_cpp() {
        return made;
    }
    let complaints = complaints(&output);
    Err(format!("{}{name} says:{complaints}", job.libraries.advice(&complaints)))
}

/// Writes the headers.
fn prepare<'a>(request: &'a Request, units: &[Unit], folder: &Path) -> Result<Job<'a>, String> {
    let includes = BTreeSet::from_iter(units.iter().flat_map(|unit| &unit.includes));
    let (headers, fallback_headers) = (folder.join(HEADER_FOLDER), folder.join("fallback"));
    c_library::unpack(&c_library::files_to_build()?, folder)?;
    let glew = ("GL/glew.h".into(), fixedgl_port::glew_stand_in().into_bytes().into());
    c_library::unpack(&[glew], &headers)?;
    let shims = includes.iter().filter_map(|(name, found)| shims::fallback(name, found.as_deref()));
    c_library::unpack(&Vec::from_iter(shims), &fallback_headers)?;
    // A sample's own copy of a header describes another library. Ours, read first, keeps it out.
    let copies = includes.iter().filter(|(_, found)| found.is_some());
    let preludes = copies.filter_map(|(name, _)| Some(headers.join(shims::library_header(name)?)));
    Ok(Job {
        request,
        preludes: preludes.collect(),
        headers,
        fallback_headers,
        libraries: Libraries::find(units),
        library: folder.join(c_library::linked_file()),
        program: folder.join("original").with_extension(std::env::consts::EXE_EXTENSION),
    })
}

/// cl writes them to its standard output.
fn complaints(output: &Output) -> String {
    const MOST_LINES: usize = 20;
    let text = [&output.stdout, &output.stderr].map(|it| String::from_utf8_lossy(it)).concat();
    text.lines().take(MOST_LINES).flat_map(|line| ["\n  ", line]).collect()
}

#[cfg(all(test, has_c_library))]
mod tests {
    use super::*;
    use crate::sources::programs::is_source_file;
    use crate::test_folder::folder_with;

    fn built(files: &[(&str, &str)]) -> Result<PathBuf, String> {
        let folder = folder_with(files);
        c_library::unpack(&[c_library::file_to_run()?], folder.path())?;
        let paths = files.iter().map(|(name, _)| folder.path().join(name));
        let sources = paths.filter(|path| is_source_file(path)).collect();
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
    #[cfg(unix)]
    fn a_header_in_another_case_is_found_under_a_folder_with_a_quote() {
        built(&[
            ("a\"b/a.c", "#include \"OWN.H\"\nmain() { return OWN; }"),
            ("a\"b/own.h", "#define OWN 0"),
        ])
        .unwrap();
    }

    #[test]
    fn a_samples_own_glut_header_is_passed_over() {
        let own = "#ifndef __glut_h__\n#error another GLUT\n#endif\n";
        built(&[("a.c", "#include \"glut.h\"\nmain() { glutMainLoop(); }"), ("glut.h", own)])
            .unwrap();
    }

    #[test]
    fn later_functions_may_be_called_or_kept_as_pointers() {
        for code in [
            "#include <GL/glut.h>\nPFNGLWINDOWPOS2FPROC place = glWindowPos2f;",
            "#include <GL/glut.h>\nPFNGLWINDOWPOS2FPROC glWindowPos2f;",
            "#include <GL/glew.h>\nf() { glewInit(); if (GLEW_VERSION_2_0) glCreateProgram(); }",
            "#include <GL/glx.h>\nf() { glXGetProcAddressARB(\"glWindowPos2f\"); }",
        ] {
            built(&[("a.c", &format!("{code}\nmain() {{}}"))]).unwrap();
        }
    }

    #[test]
    #[cfg(target_os = "linux")]
    fn old_cpp_builds_together_with_c() {
        let main = "extern \"C\" int old(); void safe() throw(int) {}\n\
            void main() { float narrow[] = { old() }; }";
        built(&[("a.cc", main), ("b.c", "old() { int class = 0; return class; }")]).unwrap();
    }

    #[test]
    fn the_compilers_complaint_is_passed_on() {
        let error = built(&[("a.c", "int main() { absent(); }")]).unwrap_err();
        assert!(error.contains(" says:\n") && error.contains("absent"), "{error}");
    }
}
