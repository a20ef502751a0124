//! One program, saved as different editors and systems would have it, gives one port.

use std::fs;

use crate::support::*;

const GLUT: &str = "#include <GL/glut.h>";

fn plain() -> String {
    fs::read_to_string(material("lozenge.c")).expect("the C, in UTF-8")
}

#[track_caller]
fn edited(text: &str, from: &str, to: &str) -> String {
    assert!(text.contains(from), "the program has no {from:?}");
    text.replace(from, to)
}

/// Each has the same file name, which a port may mention.
fn saved(dialect: &'static str, bytes: impl AsRef<[u8]>) -> Case {
    let path = empty_dir(&format!("dialects/{dialect}")).join("lozenge.c");
    fs::write(&path, bytes).expect("a file under target/");
    Case::at(dialect, &path)
}

#[test]
fn every_way_of_saving_a_program_gives_the_same_port() {
    let text = plain();
    let expected = Port::of(&saved("plain", &text)).main_rs().unwrap_or_else(|it| panic!("{it}"));
    assert!(expected.contains("45°") && expected.contains("façade"), "{expected}");

    let crlf = edited(&text, "\n", "\r\n");
    let latin_1: Vec<_> = text.chars().map(|c| u8::try_from(c).expect("Latin-1")).collect();
    let utf_16 = |order: fn(u16) -> [u8; 2]| -> Vec<u8> {
        format!("\u{feff}{crlf}").encode_utf16().flat_map(order).collect()
    };
    let including = |lines: &str| edited(&text, GLUT, lines);
    let cases = [
        saved("crlf", &crlf),
        saved("bom", format!("\u{feff}{text}")),
        saved("latin-1", latin_1),
        saved("utf-16-le", utf_16(u16::to_le_bytes)),
        saved("utf-16-be", utf_16(u16::to_be_bytes)),
        saved("void-main", edited(&edited(&text, "int main", "void main"), "    return 0;\n", "")),
        saved("backslash", including(r"#include <gl\glut.h>")),
        saved("apple", including("#include <GLUT/glut.h>")),
        saved("windows", including(&format!("#include <windows.h>\n{GLUT}"))),
        saved("glew", including(&format!("#include <GL/glew.h>\n{GLUT}"))),
    ];
    assert_each(&cases, |case| same_text("src/main.rs", &expected, &Port::of(case).main_rs()?));
}

#[test]
fn a_program_that_starts_glew_builds() {
    let text = edited(&plain(), GLUT, &format!("#include <GL/glew.h>\n{GLUT}"));
    let start = "if (glewInit() != GLEW_OK)\n        return 1;\n    glutDisplayFunc";
    let case = saved("glew-init", edited(&text, "glutDisplayFunc", start));
    let (ports, build) = port_and_build(&[case]);
    assert_each(&ports, |port| port.program(&build).map(drop));
}

#[test]
fn copies_of_libraries_beside_a_program_are_left_out() {
    let text =
        edited(&plain(), GLUT, &format!("#include \"glad/glad.h\"\n#include \"SDL.h\"\n{GLUT}"));
    let expected = Port::of(&saved("alone", &text)).main_rs().unwrap_or_else(|it| panic!("{it}"));
    let folder = empty_dir("dialects/copies/lozenge");
    fs::create_dir(folder.join("glad")).expect("a folder under target/");
    let copy = "#error the port has its own\nint gladLoadGLLoader(void);\n";
    for (name, text) in
        [("lozenge.c", &*text), ("glad.c", copy), ("glad/glad.h", copy), ("SDL.h", copy)]
    {
        fs::write(folder.join(name), text).expect("a file under target/");
    }
    assert_eq!(Port::of(&Case::at("copies", &folder)).main_rs(), Ok(expected));
}
