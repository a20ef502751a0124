//! The data files that a program names.

use std::collections::{BTreeMap, BTreeSet};
use std::fs::{self, File};
use std::io::Read;
use std::path::{Component, Path, PathBuf};

use fixedgl_port::{Request, decode};

use super::manifest;
use crate::sources::lookup::{self, Found, Lookup, SEPARATORS};
use crate::sources::pattern::Pattern;

/// A longer string is no file's name.
const LONGEST_NAME: usize = 1024;

pub(crate) struct DataFile {
    /// The folder that the program expects to run in.
    pub(crate) base: PathBuf,
    /// From `base`, as on the disk. It may be absolute.
    pub(crate) relative: PathBuf,
    /// As the program asks for it.
    pub(super) spelling: String,
}

impl DataFile {
    pub(crate) fn path(&self) -> PathBuf {
        self.base.join(&self.relative)
    }

    pub(crate) fn is_copied(&self) -> bool {
        self.note().is_none()
    }

    /// Why it is not copied.
    pub(super) fn note(&self) -> Option<String> {
        let reason = if self.relative.has_root() {
            "as its path is absolute: the port will look for it there".to_owned()
        } else if self.relative.components().any(|part| part == Component::ParentDir) {
            format!("as its path has `..`: run the port in {}", self.base.display())
        } else if is_cargos(&self.relative) {
            format!("as Cargo has a use for that name: run the port in {}", self.base.display())
        } else {
            return None;
        };
        Some(format!("the program names {}, which is not copied, {reason}", self.spelling))
    }
}

/// Whether a file there would replace one of the package's, or change how it builds.
fn is_cargos(path: &Path) -> bool {
    const OTHERS: [&str; 5] = [".cargo", ".git", "target", "rust-toolchain", "rust-toolchain.toml"];
    let first = path.iter().next().unwrap_or_default();
    manifest::FILE_NAMES.iter().chain(&OTHERS).any(|own| first.eq_ignore_ascii_case(own))
        || path.as_os_str().eq_ignore_ascii_case("src")
        || path.extension().is_some_and(|extension| extension.eq_ignore_ascii_case("rs"))
}

/// `out` is the real path of the package.
pub(super) fn named_by(strings: &[Vec<u8>], request: &Request, out: &Path) -> Vec<DataFile> {
    let folders = request.sources.iter().map(|it| lookup::folder_of(it));
    let bases = Vec::from_iter(folders.chain([lookup::real_path(".".as_ref())]));
    named_in(&bases, strings, &request.sources, out)
}

/// `bases` are the folders that the program may run in. The first that has a file wins.
pub(crate) fn named_in(
    bases: &[PathBuf],
    strings: &[Vec<u8>],
    sources: &[PathBuf],
    out: &Path,
) -> Vec<DataFile> {
    let texts = strings.iter().filter(|string| (1..LONGEST_NAME).contains(&string.len()));
    let mut names: BTreeSet<_> = texts.map(|string| decode(string)).collect();
    // In "%s/wall.bmp", the folder is another string or the current one.
    let tails = names.iter().filter_map(|name| name.strip_prefix("%s"));
    names.extend(
        tails.map(|tail| tail.trim_start_matches(SEPARATORS).to_owned()).collect::<Vec<_>>(),
    );

    let (mut lookup, mut files) = (Lookup::default(), BTreeMap::new());
    let mut searched = BTreeSet::new();
    for base in bases.iter().filter(|&base| searched.insert(base)) {
        for Found { path: relative, spelling } in candidates(&mut lookup, base, &names) {
            let file = DataFile { base: base.clone(), relative, spelling };
            let is_earlier_copy = file.path().starts_with(out) && !base.starts_with(out);
            if !is_earlier_copy && is_data(&file, sources) {
                files.entry(file.relative.clone()).or_insert(file);
            }
        }
    }
    files.into_values().collect()
}

/// What each name means, alone or after another that names a folder.
fn candidates(lookup: &mut Lookup, base: &Path, names: &BTreeSet<String>) -> Vec<Found> {
    let names: Vec<_> = names.iter().filter(|name| is_specific(name)).collect();
    let mut found: Vec<_> = names.iter().flat_map(|name| lookup.find(base, name)).collect();
    let folders = found.iter().filter(|it| base.join(&it.path).is_dir());
    let folders: BTreeSet<_> = folders.map(|it| it.spelling.clone()).collect();
    for folder in folders {
        let separator = if folder.ends_with(SEPARATORS) { "" } else { "/" };
        for name in &names {
            let joined = format!("{folder}{separator}{}", name.trim_start_matches(SEPARATORS));
            found.extend(lookup.find(base, &joined));
        }
    }
    found
}

/// Whether it could be meant as a path, unlike `%s` and `/`, which match too much.
fn is_specific(name: &str) -> bool {
    name.split(SEPARATORS).any(|part| match Pattern::parse(part) {
        Some(pattern) => !pattern.is_vague(),
        None => !matches!(part, "" | "."),
    })
}

/// `__FILE__` and a window's title often name the source, or the program built from it.
fn is_data(file: &DataFile, sources: &[PathBuf]) -> bool {
    let path = file.path();
    if !path.is_file() {
        return false;
    }
    if path
        .extension()
        .is_some_and(|it| it.eq_ignore_ascii_case("c") || it.eq_ignore_ascii_case("h"))
    {
        let opening = format!("open(\"{}\"", file.spelling);
        let mut texts = sources.iter().filter_map(|source| fs::read(source).ok());
        return texts.any(|text| decode(&text).replace(' ', "").contains(&opening));
    }
    let mut magic = [0; 4];
    let has_magic = File::open(path).and_then(|mut file| file.read_exact(&mut magic)).is_ok();
    !(has_magic && matches!(&magic, b"\x7fELF" | b"\xcf\xfa\xed\xfe"))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::test_folder::folder_with;

    /// The files that are copied, and in brackets those that get a note.
    fn found(strings: &[&str]) -> String {
        let names = "sky.raw app/Data/Wall.BMP app/Data/floor.bmp app/tex1.bmp app/tex20.bmp app/a.h \
                     app/text.bmp app/rustfmt.toml app/build.rs app/shown.c app/out/tex1.bmp";
        let mut files: Vec<_> = names.split(' ').map(|name| (name, "")).collect();
        files.extend([("app/main.c", "fopen (\"shown.c\", \"r\");"), ("app/main", "\x7fELF")]);
        let folder = folder_with(&files);
        let app = lookup::real_path(&folder.path().join("app"));
        let request = Request { sources: vec![app.join("main.c")], ..Default::default() };
        let strings =
            strings.iter().map(|it| it.replace("APP", app.to_str().unwrap()).into_bytes());
        let files = named_by(&Vec::from_iter(strings), &request, &app.join("out"));
        let described = files.iter().map(|file| {
            let path = file.relative.strip_prefix(&app).unwrap_or(&file.relative).display();
            if file.is_copied() { path.to_string() } else { format!("[{path}]") }
        });
        Vec::from_iter(described).join(" ").replace('\\', "/")
    }

    #[test]
    fn a_name_may_be_spelled_for_windows() {
        assert_eq!(found(&[".\\data\\wall.bmp", "./tex1.bmp", "absent"]), "Data/Wall.BMP tex1.bmp");
    }

    #[test]
    fn a_name_may_be_a_format() {
        assert_eq!(found(&["tex%d.bmp"]), "tex1.bmp tex20.bmp");
        assert_eq!(found(&["data/%s"]), "Data/Wall.BMP Data/floor.bmp");
        assert_eq!(found(&["%s/tex1.bmp"]), "tex1.bmp");
        assert_eq!(found(&["%s", "%s/%s", "%s.%s", "%s\n", "", ".", "/", "/%s"]), "");
    }

    #[test]
    fn a_name_may_follow_a_folder() {
        for strings in [["Data/", "floor.bmp"], ["data", "/floor.bmp"], ["Data\\", "%sfloor.bmp"]] {
            assert_eq!(found(&strings), "Data/floor.bmp");
        }
    }

    #[test]
    fn what_has_no_place_in_the_package_gets_a_note() {
        assert_eq!(found(&["..\\sky.raw"]), "[../sky.raw]");
        assert_eq!(found(&["APP/tex1.bmp"]), "[tex1.bmp]");
        assert_eq!(found(&["rustfmt.toml", "build.rs"]), "[build.rs] [rustfmt.toml]");
    }

    #[test]
    fn the_program_itself_is_no_data_unless_it_is_opened() {
        assert_eq!(found(&["main.c", "APP/main.c", "a.h", "main", "shown.c"]), "shown.c");
    }
}
