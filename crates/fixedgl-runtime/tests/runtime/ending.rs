//! How a program ends. Each test runs itself again, as the program.

use crate::scratch;
use fixedgl_runtime::*;
use std::process::{Command, Output};

const IS_PROGRAM: &str = "FIXEDGL_RUNTIME_TEST_PROGRAM";

fn run(test: &str, program: fn()) -> Output {
    if !getenv(IS_PROGRAM).is_null() {
        program();
    }
    let mut command = Command::new(std::env::current_exe().unwrap());
    command.args([test, "--nocapture"]).env(IS_PROGRAM, "1").output().unwrap()
}

#[test]
fn exit_runs_the_handlers_backwards() {
    let output = run("exit_runs_the_handlers_backwards", || {
        atexit(|| _ = puts("third"));
        atexit(|| print!("second "));
        printf("first ", *args![]);
        exit(3);
    });
    assert_eq!(output.status.code(), Some(3));
    assert!(output.stdout.ends_with(b"first second third\n"));
}

#[test]
fn rusts_exit_loses_nothing() {
    static LOG: Static<File> = Static::new(|| fopen(&scratch("log"), "w"));
    run("rusts_exit_loses_nothing", || {
        atexit(|| _ = fputs(" and after", LOG.get()));
        fputs("before", LOG.get());
        std::process::exit(0);
    });
    let log = std::fs::read_to_string(scratch("log")).unwrap();
    let has_glibc = cfg!(all(target_os = "linux", target_env = "gnu"));
    assert!(log == "before and after" || (log == "before" && !has_glibc), "{log}");
}

#[test]
fn gluts_exit_runs_the_handlers() {
    let output = run("gluts_exit_runs_the_handlers", || {
        atexit(|| _ = puts("goodbye"));
        // With no `glutInit`, this is fatal.
        fixedgl_glut::glut::glutMainLoop();
    });
    assert!(output.status.code() == Some(1) && output.stdout.ends_with(b"goodbye\n"), "{output:?}");
}

#[test]
fn a_panic_names_the_callers_line() {
    let output = run("a_panic_names_the_callers_line", || {
        let (block, mut small) = (malloc::<u8>(1), [0_u8; 1]);
        _ = std::panic::catch_unwind(|| block.at(1).update(|it| it));
        _ = std::panic::catch_unwind(|| strcpy(block, "long"));
        _ = std::panic::catch_unwind(|| strlen(block + 1));
        _ = std::panic::catch_unwind(|| printf("%s", *args![block + 2]));
        _ = std::panic::catch_unwind(|| fgetc(File::NULL));
        _ = std::panic::catch_unwind(move || sscanf("long", "%s", &mut [&mut small]));
        _ = std::panic::catch_unwind(move || sprintf(&mut small, "long", *args![]));
        exit(0);
    });
    let errors = String::from_utf8_lossy(&output.stderr);
    let places = errors.lines().filter(|line| line.contains("panicked at"));
    assert_eq!(places.filter(|line| line.contains(file!())).count(), 7, "{errors}");
}
