//! A Rust port's source files, as lines of text.

use std::collections::BTreeMap;
use std::fs;
use std::path::{Path, PathBuf};

use crate::launch::Program;
use crate::trace::Trace;

const MOST_BYTES: u64 = 16 << 20;

/// A file as the trace names it, and a line from 0.
pub(super) type Line<'a> = (&'a str, usize);

pub(super) fn line_of(place: &str) -> Option<Line<'_>> {
    let (file, number) = place.rsplit_once(':')?;
    Some((file, number.parse::<usize>().ok()?.checked_sub(1)?))
}

#[derive(Default)]
pub(super) struct Source<'a>(BTreeMap<&'a str, Vec<String>>);

impl<'a> Source<'a> {
    /// Reads the files that the trace names, if they can be found and are still what was built.
    pub(super) fn find(program: &Program, trace: &Trace<'a>) -> Self {
        let mut witnesses = BTreeMap::new();
        for entry in &trace.entries {
            if let Some((file, line)) = entry.place.and_then(line_of).filter(|it| is_own(it.0)) {
                witnesses.entry(file).or_insert((line, entry.name()));
            }
        }
        let folders = folders(program);
        let read = |folder: &Path, file: &str| {
            let path = folder.join(file);
            fs::metadata(&path).ok().filter(|it| it.is_file() && it.len() < MOST_BYTES)?;
            Some(fs::read_to_string(path).ok()?.lines().map(String::from).collect::<Vec<_>>())
        };
        let is_home = |folder: &&PathBuf| {
            witnesses.iter().any(|(file, (line, name))| {
                read(folder, file)
                    .is_some_and(|lines| lines.get(*line).is_some_and(|it| it.contains(name)))
            })
        };
        let Some(home) = folders.iter().find(is_home) else { return Self::default() };
        let mut files: Vec<_> =
            trace.footprints.iter().filter_map(|it| Some(line_of(it.place?)?.0)).collect();
        files.extend(witnesses.keys());
        files.sort_unstable();
        files.dedup();
        files.retain(|file| is_own(file));
        Self(files.into_iter().filter_map(|file| Some((file, read(home, file)?))).collect())
    }

    #[cfg(test)]
    pub(super) fn of_text(file: &'a str, text: &str) -> Self {
        Self([(file, text.lines().map(String::from).collect())].into())
    }

    pub(super) fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    pub(super) fn text(&self, (file, line): Line) -> Option<&str> {
        self.0.get(file)?.get(line).map(String::as_str)
    }

    /// Each file's name and text.
    pub(super) fn files(&self) -> impl Iterator<Item = (&'a str, String)> {
        self.0.iter().map(|(file, lines)| (*file, lines.join("\n")))
    }
}

/// An absolute path is a library's.
fn is_own(file: &str) -> bool {
    !Path::new(file).has_root()
}

/// Where the package may be. Cargo lists a program's sources in a file beside it.
fn folders(program: &Program) -> Vec<PathBuf> {
    let Some(file) = program.executable.file() else { return Vec::new() };
    let listed = fs::read_to_string(file.with_extension("d")).unwrap_or_default();
    let listed = listed.lines().next().unwrap_or_default().replace("\\ ", "\0");
    let sources = listed.split(' ').skip(1).map(|path| PathBuf::from(path.replace('\0', " ")));
    let here = program.working_folder.clone().or_else(|| std::env::current_dir().ok());
    let mut folders: Vec<PathBuf> = Vec::new();
    for path in sources.chain([file]).chain(here) {
        let new = path.ancestors().filter(|it| !folders.iter().any(|known| known == it));
        folders.extend(new.map(Path::to_owned).collect::<Vec<_>>());
    }
    folders
}
