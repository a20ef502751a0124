//! A copy of a program's working folder, since a key that nobody asked for may save a file.
//!
//! Small files are copied. The rest of the folder, and its neighbours up to three levels above, are
//! symbolic links, so that a path such as `../data/a.rgb` still leads to the file.
//! Windows lets few users make those, so there a folder gets a junction, and a file a copy.

use std::collections::VecDeque;
use std::path::{Path, PathBuf};
use std::time::SystemTime;
use std::{fs, io};

use crate::launch::Scratch;

const LEVELS_ABOVE: usize = 3;
const MOST_COPIES: usize = 1000;
const MOST_LINKS: usize = 20_000;
const MOST_FILE_BYTES: u64 = 4 << 20;
const MOST_BYTES: u64 = 32 << 20;

pub(super) struct Stage {
    source: PathBuf,
    scratch: Scratch,
    /// What was made, as it was then.
    made: Vec<(PathBuf, Option<(u64, SystemTime)>)>,
}

fn stamp(path: &Path) -> Option<(u64, SystemTime)> {
    let metadata = fs::metadata(path).ok()?;
    Some((metadata.len(), metadata.modified().ok()?))
}

impl Stage {
    pub(super) fn new(source: &Path) -> Result<Self, String> {
        let source = dunce::canonicalize(source)
            .map_err(|error| format!("{}: {error}", source.display()))?;
        Ok(Self { source, scratch: Scratch::new()?, made: Vec::new() })
    }

    /// The folder to run in, with nothing left of an earlier run.
    pub(super) fn fresh(&mut self) -> io::Result<PathBuf> {
        let top = self
            .source
            .ancestors()
            .take(LEVELS_ABOVE + 1)
            .last()
            .unwrap_or(&self.source)
            .to_owned();
        let root = self.scratch.path().join("copy");
        let copy_of = |path: &Path| root.join(path.strip_prefix(&top).unwrap_or(Path::new("")));
        let here = copy_of(&self.source);
        if !self.made.is_empty() && self.made.iter().all(|(path, then)| stamp(path) == *then) {
            return Ok(here);
        }
        _ = fs::remove_dir_all(&root);
        fs::create_dir_all(&here)?;
        let mut linker = Linker::default();
        let mut made = copy(&self.source, &here, &mut linker)?;
        for folder in self.source.ancestors().skip(1).take(LEVELS_ABOVE) {
            for entry in entries(folder) {
                // The way down to the copy is there already.
                made.extend(linker.link(&entry.path(), copy_of(folder).join(entry.file_name())));
            }
            made.push(copy_of(folder));
        }
        self.made = made.into_iter().map(|path| (path.clone(), stamp(&path))).collect();
        Ok(here)
    }
}

fn entries(folder: &Path) -> impl Iterator<Item = fs::DirEntry> {
    fs::read_dir(folder).into_iter().flatten().flatten().take(MOST_LINKS)
}

/// Copies the nearest files first, and returns the files and folders that it has made.
fn copy(source: &Path, target: &Path, linker: &mut Linker) -> io::Result<Vec<PathBuf>> {
    let (mut made, mut bytes) = (vec![target.to_owned()], 0);
    let mut folders = VecDeque::from([(source.to_owned(), target.to_owned())]);
    while let Some((source, target)) = folders.pop_front() {
        for entry in entries(&source) {
            let (from, to, name) =
                (entry.path(), target.join(entry.file_name()), entry.file_name());
            let is_data = name != "target" && !name.as_encoded_bytes().starts_with(b".");
            let has_room = made.len() < MOST_COPIES;
            let size =
                fs::metadata(&from).ok().filter(fs::Metadata::is_file).map(|file| file.len());
            let size =
                size.filter(|size| has_room && *size <= MOST_FILE_BYTES.min(MOST_BYTES - bytes));
            if has_room && is_data && entry.file_type()?.is_dir() {
                fs::create_dir(&to)?;
                folders.push_back((from, to.clone()));
            } else if let Some(size) = size.filter(|_| fs::copy(&from, &to).is_ok()) {
                bytes += size;
            } else {
                made.extend(linker.link(&from, to));
                continue;
            }
            made.push(to);
        }
    }
    Ok(made)
}

#[derive(Default)]
struct Linker {
    /// How many files it has copied, and how many bytes.
    #[cfg(windows)]
    copied: (usize, u64),
}

impl Linker {
    /// Does nothing if `place` is taken. Returns it if it got a copy, which a run could change.
    #[cfg(unix)]
    fn link(&mut self, original: &Path, place: PathBuf) -> Option<PathBuf> {
        _ = std::os::unix::fs::symlink(original, place);
        None
    }

    #[cfg(windows)]
    fn link(&mut self, original: &Path, place: PathBuf) -> Option<PathBuf> {
        const MOST_BYTES_FOR_LINKS: u64 = 128 << 20;
        let found = fs::metadata(original).ok().filter(|_| !place.exists())?;
        if found.is_dir() {
            _ = junction::create(original, place);
            return None;
        }
        let copied = (self.copied.0 + 1, self.copied.1 + found.len());
        let has_room = copied.0 <= MOST_COPIES && copied.1 <= MOST_BYTES_FOR_LINKS;
        (has_room && fs::copy(original, &place).is_ok()).then(|| {
            self.copied = copied;
            place
        })
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_run_reads_the_users_files_and_changes_none() {
        let home = tempfile::tempdir().unwrap();
        fs::create_dir_all(home.path().join("demo/saves")).unwrap();
        let (scene, texture) = (home.path().join("demo/saves/scene"), home.path().join("texture"));
        [&scene, &texture].into_iter().for_each(|path| fs::write(path, "mine").unwrap());
        let mut stage = Stage::new(&home.path().join("demo")).unwrap();
        for _ in 0..2 {
            let here = stage.fresh().unwrap();
            for path in ["saves/scene", "../texture"] {
                assert_eq!(fs::read_to_string(here.join(path)).unwrap(), "mine");
            }
            assert!(!here.join("new").exists());
            ["saves/scene", "new"]
                .into_iter()
                .for_each(|it| fs::write(here.join(it), "saved").unwrap());
        }
        assert_eq!(fs::read_to_string(scene).unwrap(), "mine");
        assert!(!home.path().join("demo/new").exists());
    }
}
