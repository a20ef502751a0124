//! The installed headers, against the library's exports and against the system's headers.

use std::collections::BTreeSet;
use std::fs;

use fixedgl_tests::{finish, native};

use crate::installed::INSTALLED;

const EVERYTHING: &str = "#define GL_GLEXT_PROTOTYPES\n#include <GL/freeglut.h>\n";

/// What gcc prints for that code.
fn gcc(code: &str, options: &[&str], has_ours: bool) -> String {
    let file = tempfile::Builder::new().suffix(".c").tempfile().unwrap();
    fs::write(&file, code).unwrap();
    let mut command = native("gcc");
    if has_ours {
        command.arg("-I").arg(INSTALLED.join("include/fixedgl"));
    }
    finish(command.args(options).arg(file.path())).success().stdout
}

/// Each declaration of a function or a font, with its name.
fn declarations() -> Vec<(String, String)> {
    let text = gcc(EVERYTHING, &["-E", "-P"], true);
    let named = |line: &str| {
        let name = line.split(['(', ';']).next()?.rsplit([' ', '*']).next()?;
        name.starts_with("gl").then(|| (name.to_owned(), line.to_owned()))
    };
    text.lines().filter(|line| line.starts_with("extern ")).filter_map(named).collect()
}

macro_rules! entry_points {
    ($($name:ident => $raw:ident($($parameters:tt)*) -> $result:ty;)*) => {
        const ENTRY_POINTS: &[&str] = &[$(stringify!($name)),*];
    };
}
fixedgl::for_each_entry_point!(entry_points);

#[test]
fn what_is_declared_is_exported_and_what_works_is_declared() {
    let mut nm = native("nm");
    nm.args(["-Dj", "--defined-only"]).arg(INSTALLED.join("lib/libfixedgl.so"));
    let symbols = finish(&mut nm).success().stdout;
    let exported: BTreeSet<&str> = symbols.lines().collect();
    let declarations = declarations();
    let declared: BTreeSet<&str> = declarations.iter().map(|(name, _)| name.as_str()).collect();
    assert_eq!(Vec::from_iter(declared.difference(&exported)), [&""; 0]);
    let toolkits = exported.iter().filter(|name| name.starts_with("glu"));
    let working: BTreeSet<&str> = toolkits.chain(ENTRY_POINTS).copied().collect();
    assert!(working.contains("glutStrokeRoman") && working.contains("glutTimerFuncUcall"));
    assert_eq!(Vec::from_iter(working.difference(&declared)), [&""; 0]);
}

#[test]
fn the_prototypes_are_the_systems_but_for_const() {
    let is_working = |name: &str| name.starts_with("glu") || ENTRY_POINTS.contains(&name);
    let ours = declarations().into_iter().filter(|(name, _)| is_working(name));
    let ours: String = ours.map(|(_, line)| line + "\n").collect();
    assert!(ours.lines().count() > 800);
    gcc(
        &format!("#include <stdlib.h>\n#define const\n{EVERYTHING}{ours}"),
        &["-fsyntax-only"],
        false,
    );
}

#[test]
fn the_constants_are_the_systems() {
    let macros = gcc(EVERYTHING, &["-E", "-dM"], true);
    let check = |line: &str| {
        let (name, value) = line.strip_prefix("#define GL")?.split_once(" 0x")?;
        Some(format!("#if defined GL{name} && GL{name} != 0x{value}\n#error GL{name}\n#endif\n"))
    };
    let checks: Vec<_> = macros.lines().filter_map(check).collect();
    assert!(checks.len() > 4000);
    gcc(&(EVERYTHING.to_owned() + &checks.concat()), &["-fsyntax-only"], false);
}

#[test]
fn each_header_stands_alone_and_may_follow_glew() {
    let folder = INSTALLED.join("include/fixedgl");
    let mut code = String::from("#include <GL/glew.h>\n#include <fixedgl.h>\n");
    for spelling in ["GL", "OpenGL", "GLUT"] {
        for file in fs::read_dir(folder.join(spelling)).unwrap() {
            let name = file.unwrap().file_name().into_string().unwrap();
            let include = format!("#include <{spelling}/{name}>\n");
            gcc(
                &include.repeat(2),
                &["-fsyntax-only", "-Wall", "-Wstrict-prototypes", "-Werror"],
                true,
            );
            code += &include;
        }
    }
    gcc(&code, &["-fsyntax-only", "-Wall", "-Werror"], true);
}
