//! Finds every file of the program, and points each `#include` at the file's number.

use std::collections::HashMap;
use std::path::{Component, Path, PathBuf};

use super::clang::virtual_path;
use super::target::Machine;
use crate::library::{Library, is_glm};
use crate::report::Error;
use crate::source::lexer::{self, Directive};
use crate::source::{File, Sources, decode, limits};

/// Starts the warning that stands in for a system header that the translator does not have.
pub(super) const MISSING_HEADER: &str = "fixedgl has no header";
const MOST_FILES: usize = 2000;

pub(super) struct Gathered {
    pub(super) sources: Sources,
    /// The C files.
    pub(super) units: Vec<usize>,
    /// The file of the `-D` definitions.
    pub(super) definitions: usize,
    pub(super) includes_windows: bool,
    pub(super) machine: Machine,
}

pub(super) fn gather(
    paths: &[PathBuf],
    folders: &[PathBuf],
    definitions: &[String],
    library: &Library,
) -> Result<Gathered, Error> {
    let (gathered, included) = gather_with(paths, folders, definitions, library, &[])?;
    let own = gathered.sources.files.iter().filter(|file| !file.is_bundled);
    match &library.versions(&included, &Vec::from_iter(own.map(|file| &*file.original)))[..] {
        [] => Ok(gathered),
        versions => Ok(gather_with(paths, folders, definitions, library, versions)?.0),
    }
}

/// Also returns the paths that the program includes.
fn gather_with(
    paths: &[PathBuf],
    folders: &[PathBuf],
    definitions: &[String],
    library: &Library,
    versions: &[&str],
) -> Result<(Gathered, Vec<String>), Error> {
    let (files, known, included) = Default::default();
    let mut finder = Finder { files, known, included, folders, library, versions };
    for (number, header) in library.headers.iter().enumerate() {
        let path = format!("<header {number}>").into();
        finder.files.push(File::new(path, header.text.clone().into(), true));
    }
    let defined = definitions.iter().map(|text| definition(text));
    let defined = defined.collect::<Result<String, _>>()?;
    finder.files.push(File::new("<command line>".into(), defined.into(), false));
    let definitions = finder.files.len() - 1;

    let mut units = Vec::new();
    for path in paths {
        let unit = finder.load(path)?;
        let is_wanted = !units.contains(&unit) && !is_loader(&finder.files[unit]);
        units.extend(is_wanted.then_some(unit));
    }
    let mut next = 0;
    while next < finder.files.len() {
        finder.resolve_includes(next)?;
        next += 1;
    }
    let own = finder.files.iter().filter(|file| !file.is_bundled);
    let texts: Vec<_> = own.map(|file| (&*file.path, &*file.original)).collect();
    limits::check_expansion(&texts).map_err(Error::Input)?;
    let is_windows = |path: &String| {
        ["windows.h", "glaux.h", "tchar.h"].iter().any(|it| path.to_lowercase().ends_with(it))
    };
    let (includes_windows, machine) = (finder.included.iter().any(is_windows), Machine::default());
    let sources = Sources { files: finder.files };
    Ok((Gathered { sources, units, definitions, includes_windows, machine }, finder.included))
}

fn definition(text: &str) -> Result<String, Error> {
    let (name, value) = text.split_once('=').unwrap_or((text, "1"));
    let is_name = name.starts_with(|letter: char| letter.is_ascii_alphabetic() || letter == '_');
    if !is_name || text.contains(['\n', '\r']) || text.ends_with('\\') {
        return Err(Error::Input(format!("-D {text:?}: write NAME or NAME=VALUE, on one line")));
    }
    Ok(format!("#define {name} {value}\n"))
}

struct Finder<'a> {
    files: Vec<File>,
    known: HashMap<PathBuf, usize>,
    folders: &'a [PathBuf],
    library: &'a Library,
    versions: &'a [&'a str],
    included: Vec<String>,
}

impl Finder<'_> {
    fn load(&mut self, path: &Path) -> Result<usize, Error> {
        let real = path.canonicalize().unwrap_or_else(|_| path.to_owned());
        if let Some(&file) = self.known.get(&real) {
            return Ok(file);
        }
        if self.known.len() == MOST_FILES {
            return Err(Error::Input(format!("the program has more than {MOST_FILES} files")));
        }
        self.files.push(File::read(path)?);
        self.known.insert(real, self.files.len() - 1);
        Ok(self.files.len() - 1)
    }

    fn resolve_includes(&mut self, file: usize) -> Result<(), Error> {
        let File { path, text, is_bundled, .. } = self.files[file].clone();
        let (mut edited, mut done) = (Vec::new(), 0);
        for directive in lexer::directives(&text) {
            let Some((name, is_quoted)) = included(&directive, &text) else { continue };
            let beside = path.parent().filter(|_| is_quoted);
            let bundled = self.library.header(&name, self.versions);
            self.included.extend((!is_bundled).then(|| name.clone()));
            // A sample's own copy of a GL header describes another library than the one it will
            // use.
            let is_copy = is_gl_header(&name) || is_glm(&name) || self.library.is_toolkits(&name);
            let is_ours = bundled.is_some() && (is_bundled || !is_quoted || is_copy);
            let folders = beside.into_iter().chain(self.folders.iter().map(PathBuf::as_path));
            let own = folders.filter(|_| !is_ours).find_map(|folder| find(folder, &name));
            let replacement = match own.map(|path| self.load(&path)).transpose()?.or(bundled) {
                Some(found) => format!("#include \"{}\"", virtual_path(found)),
                None if is_quoted => {
                    format!("#error cannot find {name:?}; give its folder with -I")
                }
                None => format!("#warning {MISSING_HEADER} {name:?}"),
            };
            let line_ends = text[directive.range.clone()].iter().filter(|&&byte| byte == b'\n');
            edited.extend(&text[done..directive.range.start]);
            edited.extend(replacement.as_bytes().iter().chain(line_ends));
            done = directive.range.end;
        }
        edited.extend(&text[done..]);
        self.files[file].text = edited;
        Ok(())
    }
}

/// Whether it is the source of a loader of GL's functions or of images, which a port has already.
fn is_loader(file: &File) -> bool {
    /// The file's name, and one of the names that it has.
    const LOADERS: [(&str, &str); 9] = [
        ("glad", "gladLoadGLLoader"),
        ("gl", "gladLoadGLUserPtr"),
        ("glew", "glewContextInit"),
        ("glee", "GLeeInit"),
        ("gl3w", "gl3wInit"),
        ("soil", "SOIL_internal_create_OGL_texture"),
        ("soil2", "SOIL_internal_create_OGL_texture"),
        ("stb_image", "stbi_failure_reason"),
        ("stb_image_aug", "stbi_failure_reason"),
    ];
    let stem = file.path.file_stem().unwrap_or_default().to_ascii_lowercase();
    let has = |word: &str| lexer::tokens(&file.original).any(|token| token.is(word));
    LOADERS.iter().any(|&(name, word)| stem == name && has(word)) && !has("main")
}

fn is_gl_header(name: &str) -> bool {
    let name = name.rsplit('/').next().unwrap_or(name).to_lowercase();
    name.starts_with("gl") || name.starts_with("freeglut")
}

/// The name that the directive includes, and whether it is in quotes.
fn included(directive: &Directive, text: &[u8]) -> Option<(String, bool)> {
    let [keyword, first, ..] = directive.tokens[..] else { return None };
    let rest = decode(&text[first.start..directive.range.end]);
    let (opening, rest) = rest.split_at_checked(1).filter(|_| keyword.is("include"))?;
    let name = rest.split(['"', '>']).next().filter(|_| matches!(opening, "\"" | "<"))?;
    Some((name.trim().replace('\\', "/").replace("//", "/"), opening == "\""))
}

/// Looks for a file as Windows would: in any letter case.
fn find(folder: &Path, name: &str) -> Option<PathBuf> {
    let mut path = folder.to_owned();
    for component in Path::new(name).components() {
        let exact = path.join(component);
        path = match component {
            Component::Normal(wanted) if !exact.exists() => {
                let entries = std::fs::read_dir(Path::new(".").join(&path)).ok()?;
                let names = entries.filter_map(|entry| Some(entry.ok()?.file_name()));
                path.join(names.filter(|name| name.eq_ignore_ascii_case(wanted)).min()?)
            }
            _ => exact,
        };
    }
    path.is_file().then_some(path)
}
