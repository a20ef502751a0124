//! Notes where these sources came from, so that a port can depend on the same fixedgl, and whether
//! the target has a C library. On Windows it also sets the size of the stack.

use std::fs;
use std::path::{Path, PathBuf};

const STACK_BYTES: usize = 8 << 20;

fn main() {
    println!("cargo::rerun-if-changed=build.rs");
    println!("cargo::rustc-check-cfg=cfg(has_c_library)");
    if let Ok(folder) = std::env::var("DEP_FIXEDGL_INCLUDE") {
        println!("cargo::rustc-cfg=has_c_library");
        println!("cargo::rustc-env=FIXEDGL_PRIVATE_INCLUDE={folder}");
    }
    let variable = |name| std::env::var(name).expect("cargo sets it");
    // As on Linux. Reading a port's source takes a frame for each level of its nesting.
    match [variable("CARGO_CFG_TARGET_OS"), variable("CARGO_CFG_TARGET_ENV")]
        .each_ref()
        .map(String::as_str)
    {
        ["windows", "msvc"] => println!("cargo::rustc-link-arg-bins=/STACK:{STACK_BYTES}"),
        ["windows", _] => println!("cargo::rustc-link-arg-bins=-Wl,--stack,{STACK_BYTES}"),
        _ => {}
    }
    let package = PathBuf::from(variable("CARGO_MANIFEST_DIR"));
    let sibling = package.with_file_name(format!("fixedgl-glut-{}", variable("CARGO_PKG_VERSION")));
    let root = package.ancestors().nth(2).unwrap_or(&package);
    let origin = if !package.join("Cargo.toml.orig").exists() {
        if is_cargos_own(root) { "git" } else { "checkout" }
    } else if sibling.is_dir() && !is_cargos_own(&package) {
        "packages"
    } else {
        "registry"
    };
    println!("cargo::rustc-env=FIXEDGL_PRIVATE_ORIGIN={origin}");
    if let Some((url, commit)) = (origin == "git").then(|| fetched(root)).flatten() {
        println!("cargo::rustc-env=FIXEDGL_PRIVATE_GIT={url}#{commit}");
    }
}

/// Whether cargo downloaded or vendored this folder.
fn is_cargos_own(folder: &Path) -> bool {
    [".cargo-ok", ".cargo-checksum.json"].iter().any(|mark| folder.join(mark).exists())
}

/// The URL and commit of `git/checkouts/NAME/COMMIT`, which cargo clones from `git/db/NAME`.
fn fetched(checkout: &Path) -> Option<(String, String)> {
    let read = |path: PathBuf| fs::read_to_string(path).ok();
    let head = read(checkout.join(".git/HEAD"))?;
    let commit = match head.trim().strip_prefix("ref: ") {
        Some(branch) => read(checkout.join(".git").join(branch))?,
        None => head,
    };
    let database = checkout.ancestors().nth(3)?.join("db").join(checkout.parent()?.file_name()?);
    let fetches = read(database.join("FETCH_HEAD"))?;
    // A line ends in "URL" or in "branch 'main' of URL".
    let source = fetches.lines().next()?.rsplit(['\t', ' ']).next()?;
    Some((source.to_owned(), commit.trim().to_owned()))
}
