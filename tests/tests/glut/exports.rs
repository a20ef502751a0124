//! A C program finds all of GLUT in our library, and none of it in freeglut.

use std::collections::BTreeSet;

use fixedgl_tests::{c_program, finish, on_toolkit};

/// The functions and font symbols that a header declares.
fn declared_in(header: &str) -> BTreeSet<String> {
    let text = std::fs::read_to_string(format!("/usr/include/GL/{header}")).unwrap();
    let lines = text.lines().map(str::trim);
    let declarations = lines.filter(|it| it.starts_with("FGAPI") || it.starts_with("extern void*"));
    let name = |line: &str| {
        line.split([' ', '(', ';', '*']).find(|word| word.starts_with("glut")).map(String::from)
    };
    declarations.filter_map(name).collect()
}

#[test]
fn every_symbol_of_freegluts_headers_is_ours() {
    let headers = ["freeglut_std.h", "freeglut_ext.h", "freeglut_ucall.h"].map(declared_in);
    assert!(headers[0].len() > 120 && headers[0].contains("glutStrokeMonoRoman"));
    let names = headers.iter().flatten().map(String::as_str);
    let mut command = on_toolkit(c_program("glut/not_ours"));
    assert_eq!(finish(command.args(names).arg("puts")).success().stdout, "puts\n");
}
