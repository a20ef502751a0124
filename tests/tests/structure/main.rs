//! The shape of the code, against what `docs/architecture.md` says of it.

mod modules;
mod source;

use modules::{Crate, among_children, circle};
use source::Source;
use std::collections::BTreeSet;
use std::path::{Path, PathBuf};

const ARCHITECTURE: &str = include_str!("../../../docs/architecture.md");

fn in_repository(path: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("..").join(path)
}

fn crate_named(name: &str) -> Crate {
    Crate::read(&in_repository(&format!("crates/{name}/src")))
}

/// Circles between files, and between folders that are taken as wholes.
fn circles(files: &Crate) -> Vec<String> {
    let graph = files.graph();
    let of_folders = graph.keys().filter_map(|parent| circle(&among_children(&graph, parent)));
    circle(&graph).into_iter().chain(of_folders).collect()
}

/// The files of a crate that mention a word, such as `device/gl/driver`.
fn files_with(files: &Crate, word: &str) -> Vec<String> {
    let found = files.0.iter().filter(|(_, source)| source.mentions(word));
    found.map(|(module, _)| module.join("/")).collect()
}

/// The modules in the diagram of the core, from the top left. A line has its modules, two spaces,
/// and what they are for.
fn diagram() -> Vec<&'static str> {
    let block = ARCHITECTURE.split("```text\n").nth(1).unwrap().split("```").next().unwrap();
    let modules =
        block.lines().flat_map(|line| line.split("  ").next().unwrap().split_whitespace());
    modules.collect()
}

#[test]
fn no_module_is_in_a_circle() {
    let crates = std::fs::read_dir(in_repository("crates")).unwrap();
    let sources = crates.map(|folder| folder.unwrap().path().join("src"));
    let others = ["shaders", "crates/fixedgl/build", "tests/src"].map(in_repository);
    let found = Vec::from_iter(sources.chain(others).flat_map(|folder| {
        let circles = circles(&Crate::read(&folder));
        circles.into_iter().map(move |circle| format!("{}: {circle}", folder.display()))
    }));
    assert!(found.is_empty(), "{}", found.join("\n"));
}

#[test]
fn the_diagram_has_every_file_and_folder_of_the_core() {
    let entries = std::fs::read_dir(in_repository("crates/fixedgl/src")).unwrap();
    let mut on_disk = Vec::from_iter(entries.map(|entry| {
        let path = entry.unwrap().path();
        path.file_stem().unwrap().to_str().unwrap().to_owned()
            + if path.is_dir() { "/" } else { "" }
    }));
    on_disk.retain(|name| name != "lib");
    let mut drawn = diagram();
    on_disk.sort();
    drawn.sort();
    assert_eq!(drawn, on_disk);
}

#[test]
fn a_module_of_the_core_uses_only_those_after_it_in_the_diagram() {
    let order = diagram();
    let place =
        |module: &[String]| order.iter().position(|name| name.trim_end_matches('/') == module[0]);
    let mut upward = Vec::new();
    for (module, used) in among_children(&crate_named("fixedgl").graph(), &[]) {
        let earlier = used.iter().filter(|other| place(other) < place(&module));
        upward.extend(earlier.map(|other| format!("{} uses {}", module[0], other[0])));
    }
    assert!(upward.is_empty(), "{}", upward.join("\n"));
}

#[test]
fn only_the_device_names_glow() {
    for folder in std::fs::read_dir(in_repository("crates")).unwrap() {
        let name = folder.unwrap().file_name().into_string().unwrap();
        let files = files_with(&crate_named(&name), "glow");
        let is_device = |file: &String| name == "fixedgl" && file.starts_with("device/gl/");
        assert!(files.iter().all(is_device), "{name}: {files:?}");
        assert_eq!(files.is_empty(), name != "fixedgl");
    }
}

#[test]
fn only_gluts_back_ends_name_winit_and_glutin() {
    let glut = crate_named("fixedgl-glut");
    for library in ["winit", "glutin", "glutin_winit"] {
        let files = files_with(&glut, library);
        assert!(!files.is_empty(), "{library}");
        assert!(files.iter().all(|file| file.starts_with("backend/")), "{library}: {files:?}");
    }
}

#[test]
fn the_list_of_the_cores_unsafe_code_is_whole() {
    let sentence = ARCHITECTURE.split("In the core, `unsafe` is confined to").nth(1).unwrap();
    let listed = sentence.split("\n\n").next().unwrap().split('`').skip(1).step_by(2);
    let listed = BTreeSet::from_iter(listed.map(|name| name.trim_end_matches(".rs")));
    let files = files_with(&crate_named("fixedgl"), "unsafe");
    let covers = |name: &str, file: &str| format!("{file}/").starts_with(name);
    for file in &files {
        assert!(listed.iter().any(|name| covers(name, file)), "{file} is not listed");
    }
    for name in listed {
        assert!(files.iter().any(|file| covers(name, file)), "{name} has no unsafe code");
    }
}

#[test]
fn circles_are_found_however_they_are_written() {
    let circles_of = |files: &[(&str, &str)]| {
        let module = |path: &str| path.split_terminator('/').map(String::from).collect();
        circles(&Crate(
            files.iter().map(|(path, text)| (module(path), Source::parse(text))).collect(),
        ))
    };
    let root = ("", "mod a; mod b; pub use b::B;");
    let b = ("b", "use super::a::{self, A}; pub struct B;");
    assert_eq!(circles_of(&[root, b, ("a", "pub struct A;")]), [""; 0]);
    assert_eq!(circles_of(&[root, b, ("a", "#[cfg(test)] mod tests { use crate::B; }")]), [""; 0]);
    for a in ["use crate::B;", "fn f() { m!(super::b::B) }", "use crate::*; type A = B;"] {
        assert_eq!(circles_of(&[root, b, ("a", a)])[0], "crate::a -> crate::b -> crate::a", "{a}");
    }
    let folder = [("a", "mod x; mod y;"), ("a/x", "pub struct X;"), ("a/y", "use crate::B;")];
    let b = ("b", "use crate::a::x::X; pub struct B;");
    assert_eq!(circles_of(&[&[root, b], &folder[..]].concat()).len(), 1);
}
