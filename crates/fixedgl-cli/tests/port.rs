//! `fixedgl port`, from C to a package. No port is built.

use std::fs;
use std::path::PathBuf;
use std::process::Command;

const HELLO: &str = "#include <GL/glut.h>
/* Wipes the window. */
static void display(void) { glClear(GL_COLOR_BUFFER_BIT); glFlush(); }
int main(int argc, char **argv) {
    glutInit(&argc, argv);
    glutCreateWindow(\"hello\");
    glutDisplayFunc(display);
    glutMainLoop();
    return 0;
}
";
const BROKEN: &str = "int main(void) { return 1 +; }\n";
const UNTRANSLATABLE: &str = "int main(void) {\n    __asm__(\"nop\");\n    return 0;\n}\n";

struct Folder(tempfile::TempDir);

/// What the command printed: standard error, and then standard output.
struct Printed(String);

impl Printed {
    #[track_caller]
    fn has(&self, text: &str) -> &Self {
        assert!(self.0.contains(text), "no {text:?} in:\n{}", self.0);
        self
    }
}

impl Folder {
    fn with(files: &[(&str, &str)]) -> Self {
        let folder = Self(tempfile::tempdir().unwrap());
        for (name, text) in files {
            fs::create_dir_all(folder.path(name).parent().unwrap()).unwrap();
            fs::write(folder.path(name), text).unwrap();
        }
        folder
    }

    fn path(&self, name: &str) -> PathBuf {
        self.0.path().join(name)
    }

    #[track_caller]
    fn read(&self, name: &str) -> String {
        fs::read_to_string(self.path(name)).unwrap()
    }

    /// `--check` finds no compiler, so that it builds nothing.
    #[track_caller]
    fn port(&self, arguments: &str, status: i32) -> Printed {
        let mut command = Command::new(env!("CARGO_BIN_EXE_fixedgl"));
        command.current_dir(self.0.path()).env("CC", "no-such-compiler");
        let output = command.arg("port").args(shlex::split(arguments).unwrap()).output().unwrap();
        let printed = String::from_utf8([output.stderr, output.stdout].concat()).unwrap();
        assert_eq!(output.status.code(), Some(status), "{printed}");
        Printed(printed.replace(std::path::MAIN_SEPARATOR, "/"))
    }
}

#[test]
fn a_program_becomes_a_package_on_this_checkout() {
    let folder = Folder::with(&[("hello.c", HELLO)]);
    let next = if cfg!(windows) { "cd \"3d demo\" && " } else { "cd '3d demo' && " };
    folder.port("hello.c --out '3d demo'", 0).has("src/main.rs").has(next);
    let manifest: toml_edit::DocumentMut = folder.read("3d demo/Cargo.toml").parse().unwrap();
    assert_eq!(manifest["package"]["name"].as_str(), Some("port_3d_demo"));
    assert_eq!(manifest["dependencies"].as_table().unwrap().len(), 1);
    let glut = manifest["dependencies"]["fixedgl-glut"]["path"].as_str().unwrap();
    assert!(PathBuf::from(glut).join("src/lib.rs").is_file());
    assert_eq!(manifest["profile"]["dev"]["opt-level"].as_integer(), Some(3));
    assert!(folder.read("3d demo/Cargo.lock").contains("\"winit\""));
    Printed(folder.read("3d demo/src/main.rs")).has("forbid(unsafe_code)").has("Wipes the window");
}

#[test]
fn include_folders_and_definitions_may_be_joined_to_their_flags() {
    let main = "#include \"own.h\"\n#if !defined(A) || B != 2\n#error\n#endif\nint main(void) { return OWN; }\n";
    let folder = Folder::with(&[("a.c", main), ("inc/own.h", "#define OWN 0\n")]);
    folder.port("a.c -Iinc -DA -DB=2 --out joined", 0);
    folder.port("a.c -I inc -D A -D B=2 --out apart", 0);
    folder.port("a.c -I inc --out undefined", 2);
}

#[test]
fn what_cannot_be_translated_is_reported_and_the_rest_is_written() {
    let folder = Folder::with(&[("a.c", UNTRANSLATABLE)]);
    folder.port("a.c --out a", 1).has("error: ").has("a.c:2:").has("Unfinished: 1 place");
    Printed(folder.read("a/src/main.rs")).has("todo!");
}

#[test]
fn c_that_does_not_parse_writes_nothing() {
    let folder = Folder::with(&[("a.c", BROKEN)]);
    folder.port("a.c --out a", 2).has("a.c:1:");
    assert!(!folder.path("a").exists());
}

#[test]
fn bad_input_is_named_and_writes_nothing() {
    let folder = Folder::with(&[("hello.c", HELLO), ("notes/a.txt", "")]);
    folder.port("absent.c --out a", 2).has("cannot read absent.c");
    folder.port("notes --out a", 2).has("notes holds no .c file");
    folder.port("hello.c --out hello.c --force", 2).has("hello.c is not a folder");
    folder.port("hello.c --out a --library notes", 2).has("not a checkout of fixedgl");
    folder.port("hello.c --out a -D=1", 2).has("name of a macro");
    folder.port("hello.c --out a --keys x", 2).has("--check");
    assert!(!folder.path("a").exists());
}

#[test]
fn only_force_replaces_a_port_and_it_leaves_other_files() {
    let folder =
        Folder::with(&[("hello.c", HELLO), ("a/src/main.rs", "mine"), ("a/notes", "mine")]);
    folder.port("hello.c --out a", 2).has("src/main.rs").has("--force");
    assert!(folder.read("a/src/main.rs") == "mine" && !folder.path("a/Cargo.toml").exists());
    folder.port("hello.c --out a --force", 0);
    assert!(folder.read("a/src/main.rs") != "mine" && folder.read("a/notes") == "mine");
}

#[test]
fn data_files_come_along() {
    let main = r#"#include <stdio.h>
int main(void) {
    char name[32];
    sprintf(name, "tex%d.bmp", 1);
    puts(__FILE__);
    return !fopen(name, "rb") || !fopen("data\\MAP.txt", "r") || !fopen("../far.txt", "r");
}
"#;
    let files = ["app/tex1.bmp", "app/Data/map.txt", "app/other.txt", "far.txt"].map(|it| (it, it));
    let folder = Folder::with(&[&files[..], &[("app/a.c", main)]].concat());
    folder
        .port("app/a.c --out a", 0)
        .has("Data files: Data/map.txt, tex1.bmp\n")
        .has("names ../far.txt");
    assert_eq!(folder.read("a/Data/map.txt"), "app/Data/map.txt");
    Printed(folder.read("a/Cargo.toml")).has("fixedgl-runtime");
    folder.port("app/a.c --out app", 0);
    assert_eq!(folder.read("app/tex1.bmp"), "app/tex1.bmp");
}

#[test]
fn a_folder_with_one_main_is_one_program() {
    let main = "int twice(int);\nint main(void) { return twice(0); }\n";
    let folder = Folder::with(&[
        ("app/main.c", main),
        ("app/sums.c", "int twice(int n) { return 2 * n; }\n"),
    ]);
    folder.port("app --out a", 0).has("src/main.rs, src/sums.rs");
}

#[test]
fn a_folder_of_samples_is_ported_past_its_failures() {
    let folder = Folder::with(&[
        ("all/broken.c", BROKEN),
        ("all/hello/main.c", HELLO),
        ("all/odd.c", UNTRANSLATABLE),
        ("all/sums.c", "int twice(int n) { return 2 * n; }\n"),
        ("all/user.c", "int twice(int);\nint main(void) { return twice(0); }\n"),
    ]);
    let totals = "4 samples: 2 complete, 1 unfinished (1 todo), 1 not ported";
    folder
        .port("all --out ports", 1)
        .has("[2/4] hello")
        .has("broken  C does not compile")
        .has(totals);
    assert!(folder.path("ports/user/src/sums.rs").exists());
    assert!(
        !folder.path("ports/hello/src/sums.rs").exists() && !folder.path("ports/broken").exists()
    );
    folder.port("all --out ports", 2).has("4 not ported");
}

#[test]
fn a_check_with_no_compiler_says_what_to_install() {
    let folder = Folder::with(&[("hello.c", HELLO)]);
    folder.port("hello.c --out a --check", 1).has("no-such-compiler").has("a compiler in CC");
    assert!(folder.path("a/src/main.rs").exists());
}
