//! Builds the programs that tests run, each at most once a process.

use std::collections::BTreeSet;
use std::path::{Path, PathBuf};
use std::process::Command;
use std::sync::{Mutex, PoisonError};

/// The root of the checkout.
pub fn workspace_root() -> &'static Path {
    Path::new(env!("CARGO_MANIFEST_DIR")).parent().expect("tests/ lies in the workspace")
}

/// `target/debug` or `target/release`, whichever holds the running test.
fn profile_dir() -> PathBuf {
    let test = std::env::current_exe().expect("the test's own path");
    test.ancestors().nth(2).expect("a test lies in target/PROFILE/deps").to_owned()
}

fn target_dir() -> PathBuf {
    profile_dir().parent().expect("a profile lies in target/").to_owned()
}

/// The folder `target/tests/NAME`, made if need be. What it holds outlives the test.
pub fn scratch_dir(name: &str) -> PathBuf {
    let dir = target_dir().join("tests").join(name);
    std::fs::create_dir_all(&dir).expect("a folder under target/");
    dir
}

/// The `fixedgl` command, up to date.
pub fn fixedgl_command() -> PathBuf {
    once(profile_dir().join("fixedgl"), |_| cargo_build("--bin", "fixedgl"))
}

/// The program of `examples/NAME.rs`, up to date.
pub fn example(name: &str) -> PathBuf {
    once(profile_dir().join("examples").join(name), |_| cargo_build("--example", name))
}

/// `tests/c/NAME.c`, linked to those of the system's GLUT, GLU, GL, EGL and X11 that it uses.
pub fn c_program(name: &str) -> PathBuf {
    c_program_with(name, &["-lglut", "-lGLU", "-lGL", "-lEGL", "-lX11"])
}

/// `tests/c/NAME.c`, compiled with these flags and libraries beside the C and maths libraries.
pub fn c_program_with(name: &str, flags: &[&str]) -> PathBuf {
    gcc(&format!("c/{name}.c"), name, flags)
}

/// `tests/PATH.c` as a shared library, for `LD_PRELOAD`.
pub fn c_library(path: &str) -> PathBuf {
    gcc(&format!("{path}.c"), &format!("{path}.so"), &["-shared", "-fPIC", "-lX11"])
}

fn gcc(source: &str, output: &str, flags: &[&str]) -> PathBuf {
    let dir = scratch_dir("c");
    once(dir.join(output.replace('/', "-")), |output| {
        // Another test process may be running the old file, so it is replaced, not rewritten.
        let draft = tempfile::tempdir_in(&dir).expect("a folder under target/");
        let draft = draft.path().join("output");
        succeed(
            Command::new("gcc")
                .args(["-O1", "-pthread", "-Wl,--as-needed", "-o"])
                .args([&draft, &workspace_root().join("tests").join(source)])
                .args(flags)
                .args(["-lm", "-ldl"]),
        );
        std::fs::rename(draft, output).expect("a file under target/");
    })
}

fn cargo_build(kind: &str, name: &str) {
    let profile_dir = profile_dir();
    let profile = profile_dir.file_name().filter(|&name| name != "debug").unwrap_or("dev".as_ref());
    succeed(
        Command::new(env!("CARGO"))
            .current_dir(workspace_root())
            .args(["build", "--quiet", "--workspace", kind, name, "--profile"])
            .arg(profile)
            .arg("--target-dir")
            .arg(target_dir()),
    );
}

fn once(output: PathBuf, build: impl FnOnce(&Path)) -> PathBuf {
    static BUILT: Mutex<BTreeSet<PathBuf>> = Mutex::new(BTreeSet::new());
    let mut built = BUILT.lock().unwrap_or_else(PoisonError::into_inner);
    if !built.contains(&output) {
        build(&output);
        built.insert(output.clone());
    }
    output
}

fn succeed(command: &mut Command) {
    let output = command.output().unwrap_or_else(|error| panic!("{command:?}: {error}"));
    assert!(output.status.success(), "{command:?}:\n{}", String::from_utf8_lossy(&output.stderr));
}
