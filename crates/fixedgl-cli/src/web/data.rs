//! The data files that go to the browser with a program.
//!
//! They become public, so only those come that the user gives, or that the source names and that
//! lie in plain sight in its folder.

use std::collections::BTreeMap;
use std::fs;
use std::path::{Path, PathBuf};

use proc_macro2::{TokenStream, TokenTree};
use syn::Lit;

use super::build::Module;
use crate::port::data::{DataFile, named_in};
use crate::sources::lookup::{real_path, unreadable};

/// A browser holds several copies, in a memory of at most 4 GB.
const MOST_BYTES: u64 = 512 << 20;

/// The path that a program opens, with forward slashes, and where the file is now.
pub(super) type Files = BTreeMap<String, PathBuf>;

fn as_opened(path: &Path) -> String {
    let path = path.to_string_lossy();
    if cfg!(windows) { path.replace('\\', "/") } else { path.into_owned() }
}

fn is_hidden(path: &Path) -> bool {
    path.iter().any(|part| part.as_encoded_bytes().starts_with(b"."))
}

/// What `--data` names. Of a folder, all comes but hidden files, links and `out`.
pub(super) fn given(paths: &[PathBuf], out: &Path) -> Result<Files, String> {
    let (mut files, mut unread, out) = (Files::new(), paths.to_vec(), real_path(out));
    while let Some(path) = unread.pop() {
        let refusal = |error| unreadable(&path, &error);
        let kind = fs::metadata(&path).map_err(refusal)?;
        if kind.is_file() {
            files.insert(as_opened(&path.components().collect::<PathBuf>()), path);
        } else if !kind.is_dir() {
            return Err(format!("{} is neither a file nor a folder", path.display()));
        } else if real_path(&path) != out && !path.join("CACHEDIR.TAG").exists() {
            for entry in fs::read_dir(&path).map_err(refusal)? {
                let entry = entry.map_err(refusal)?;
                if !is_hidden(entry.file_name().as_ref()) && !entry.path().is_symlink() {
                    unread.push(entry.path());
                }
            }
        }
    }
    Ok(files.into_iter().map(|(name, path)| (name.trim_start_matches("./").into(), path)).collect())
}

/// The contents of `data.bin`: paths and contents by turns, each after its length. It lists them.
pub(super) fn packed(
    module: &Module,
    package: &Path,
    given: &Files,
    out: &Path,
) -> Result<Vec<u8>, String> {
    let mut files = given.clone();
    let sources = sources_of(module, package);
    for file in named_by(&sources, package, &real_path(out)) {
        let name = as_opened(&file.relative);
        if may_be_published(&file) {
            files.entry(name).or_insert(file.path());
        } else if !files.contains_key(&name) {
            let program = &module.name;
            eprintln!("note: {program} names {name}, which comes along only with --data {name}");
        }
    }
    let size: u64 = files.values().filter_map(|path| Some(path.metadata().ok()?.len())).sum();
    if size > MOST_BYTES {
        let (name, most) = (&module.name, MOST_BYTES >> 20);
        return Err(format!("{name} has {} MB of data files, and {most} MB fit", size >> 20));
    }
    let mut packed = Vec::new();
    for (name, path) in &files {
        for bytes in [name.as_bytes(), &fs::read(path).map_err(|it| unreadable(path, &it))?] {
            packed.extend((bytes.len() as u32).to_le_bytes());
            packed.extend(bytes);
        }
    }
    if !files.is_empty() {
        let names = Vec::from_iter(files.into_keys()).join(", ");
        eprintln!("note: {} takes along {names}", module.name);
    }
    Ok(packed)
}

fn may_be_published(file: &DataFile) -> bool {
    file.is_copied()
        && !is_hidden(&file.relative)
        && real_path(&file.path()).starts_with(&file.base)
}

/// The package's own Rust files among those that Cargo lists beside the module.
fn sources_of(module: &Module, package: &Path) -> Vec<PathBuf> {
    let rule = fs::read_to_string(module.path.with_extension("d")).unwrap_or_default();
    let paths = rule.split_once(": ").unwrap_or_default().1.trim_end().replace("\\ ", "\0");
    let is_own = |path: &PathBuf| {
        path.extension().is_some_and(|extension| extension == "rs")
            && path.ancestors().find(|folder| folder.join("Cargo.toml").is_file()) == Some(package)
    };
    paths
        .split(' ')
        .map(|path| real_path(path.replace('\0', " ").as_ref()))
        .filter(is_own)
        .collect()
}

/// A program may be run in this folder, or in its package's.
fn named_by(sources: &[PathBuf], package: &Path, out: &Path) -> Vec<DataFile> {
    let mut strings = Vec::new();
    for text in sources.iter().filter_map(|source| fs::read_to_string(source).ok()) {
        collect_strings(text.parse().unwrap_or_default(), &mut strings);
    }
    named_in(&[real_path(".".as_ref()), package.to_owned()], &strings, sources, out)
}

/// Leaves out those of attributes and of the `include` macros, which are not opened at run time.
fn collect_strings(tokens: TokenStream, strings: &mut Vec<Vec<u8>>) {
    let mut is_skipped = false;
    for token in tokens {
        match &token {
            TokenTree::Group(group) if !is_skipped => collect_strings(group.stream(), strings),
            TokenTree::Literal(literal) => strings.extend(match Lit::new(literal.clone()) {
                Lit::Str(it) => Some(as_printf_format(&it.value()).into_bytes()),
                Lit::CStr(it) => Some(it.value().into_bytes()),
                Lit::ByteStr(it) => it.value().split(|&byte| byte == 0).next().map(Vec::from),
                _ => None,
            }),
            _ => {}
        }
        is_skipped = match token {
            TokenTree::Ident(name) => name == "include_bytes" || name == "include_str",
            TokenTree::Punct(mark) => mark.as_char() == '#' || is_skipped && mark.as_char() == '!',
            _ => false,
        };
    }
}

/// Turns each `{…}` into `%s`.
fn as_printf_format(mut text: &str) -> String {
    let mut format = String::new();
    while let Some((before, rest)) = text.split_once('{')
        && let Some((_, after)) = rest.split_once('}')
    {
        format += &format!("{before}%s");
        text = after;
    }
    format + text
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::test_folder::folder_with;

    const SOURCE: &str = r#"
        //!notes.txt
        fn main() {
            read("wall.bmp"); read(format!("maps/level{number:02}.map")); fopen(b"sky.raw\0", "r");
            read(".env"); read("../outside.txt"); read("link.txt"); read("Cargo.toml");
            include_bytes!("font.bin");
        }"#;

    fn names_in(mut packed: &[u8]) -> Vec<String> {
        let next = || {
            let (length, rest) = packed.split_first_chunk()?;
            let string;
            (string, packed) = rest.split_at(u32::from_le_bytes(*length) as usize);
            Some(String::from_utf8_lossy(string).into_owned())
        };
        std::iter::from_fn(next).step_by(2).collect()
    }

    #[test]
    fn only_what_the_source_opens_in_plain_sight_comes_along() {
        let names = "outside.txt a_b/wall.bmp a_b/sky.raw a_b/maps/level01.map a_b/maps/other.map \
                     a_b/.env a_b/notes.txt a_b/font.bin a_b/Cargo.toml a_b/unnamed.bmp";
        let names = Vec::from_iter(names.split(' ').map(|name| name.replace('_', " ")));
        let mut files = Vec::from_iter(names.iter().map(|name| (name.as_str(), "text")));
        files.push(("a b/src/main.rs", SOURCE));
        let folder = folder_with(&files);
        let package = real_path(&folder.path().join("a b"));
        #[cfg(unix)]
        std::os::unix::fs::symlink("../outside.txt", package.join("link.txt")).unwrap();
        let source = package.join("src/main.rs").display().to_string().replace(' ', "\\ ");
        fs::write(package.join("game.d"), format!("game.wasm: {source}\n")).unwrap();
        let module = Module { name: "game".into(), path: package.join("game.wasm") };
        let packed = packed(&module, &package, &Files::new(), &package.join("out")).unwrap();
        assert_eq!(names_in(&packed), ["maps/level01.map", "sky.raw", "wall.bmp"]);
    }

    #[test]
    fn a_given_folder_comes_without_what_is_hidden_or_built() {
        let names = ["a/b/c.map", ".git/config", "out/index.html", "target/CACHEDIR.TAG"];
        let folder = folder_with(&names.map(|name| (name, "")));
        let (folder, out) = (folder.path(), folder.path().join("out"));
        let files = given(&[folder.into()], &out).unwrap();
        assert_eq!(Vec::from_iter(files.into_values()), [folder.join("a/b/c.map")]);
        assert!(given(&[folder.join("absent")], &out).unwrap_err().contains("cannot read"));
    }
}
