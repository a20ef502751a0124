//! Builds the programs that tests run, each at most once a process.

use std::collections::BTreeSet;
use std::env::consts::EXE_SUFFIX;
use std::fs::DirEntry;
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
    once(profile_dir().join(format!("fixedgl{EXE_SUFFIX}")), |_| cargo_build(&["--bin", "fixedgl"]))
}

/// The program of `examples/NAME.rs`, up to date.
pub fn example(name: &str) -> PathBuf {
    example_with(name, "")
}

/// As [`example`], for one that needs these features, each as `PACKAGE/FEATURE`.
pub fn example_with(name: &str, features: &str) -> PathBuf {
    let program = profile_dir().join("examples").join(format!("{name}{EXE_SUFFIX}"));
    once(program, |_| cargo_build(&["--example", name, "--features", features]))
}

/// The names of the gallery's examples, which all use our GLUT.
pub fn example_names() -> Vec<String> {
    let files = std::fs::read_dir(workspace_root().join("examples")).expect("the examples");
    let name = |file: DirEntry| Some(file.file_name().to_str()?.strip_suffix(".rs")?.to_owned());
    files.flatten().filter_map(name).filter(|name| name != "lib").collect()
}

fn cargo_build(selection: &[&str]) {
    // Under Wine, cargo is a Linux program. Whoever built the tests has built the rest too.
    if !env!("CARGO").ends_with(EXE_SUFFIX) {
        return;
    }
    let profile_dir = profile_dir();
    let profile = profile_dir.file_name().filter(|&name| name != "debug").unwrap_or("dev".as_ref());
    succeed(
        Command::new(env!("CARGO"))
            .current_dir(workspace_root())
            .args(["build", "--quiet", "--workspace"])
            .args(selection)
            .arg("--profile")
            .arg(profile)
            .arg("--target-dir")
            .arg(target_dir()),
    );
}

pub(crate) fn once(output: PathBuf, build: impl FnOnce(&Path)) -> PathBuf {
    static BUILT: Mutex<BTreeSet<PathBuf>> = Mutex::new(BTreeSet::new());
    let mut built = BUILT.lock().unwrap_or_else(PoisonError::into_inner);
    if !built.contains(&output) {
        build(&output);
        built.insert(output.clone());
    }
    output
}

pub(crate) fn succeed(command: &mut Command) {
    let output = command.output().unwrap_or_else(|error| panic!("{command:?}: {error}"));
    assert!(output.status.success(), "{command:?}:\n{}", String::from_utf8_lossy(&output.stderr));
}
