//! Writes all of a package's files, or leaves its folder as it was.

use std::borrow::Cow;
use std::fs;
use std::io::{self, ErrorKind};
use std::path::{Component, Path, PathBuf};

pub(crate) enum Content {
    Text(String),
    Bytes(Cow<'static, [u8]>),
    CopyOf(PathBuf),
}

/// A path within the package, and what goes there.
type File = (PathBuf, Content);

/// Fails if `folder` is, or would be under, something that is no folder.
pub(crate) fn check_folder(folder: &Path) -> Result<(), String> {
    match folder.ancestors().find(|path| exists(&path.components().collect::<PathBuf>())) {
        Some(path) if !path.is_dir() => Err(format!("{} is not a folder", path.display())),
        _ => Ok(()),
    }
}

pub(crate) fn all_or_nothing(folder: &Path, files: &[File], force: bool) -> Result<(), String> {
    check_folder(folder)?;
    let files: Vec<_> = files.iter().filter(|file| !is_in_place(folder, file)).collect();
    for (path, _) in &files {
        check_way(folder, path)?;
    }
    let taken = files.iter().filter(|(path, _)| exists(&folder.join(path)));
    let taken: Vec<_> = taken.map(|(path, _)| path.display().to_string()).collect();
    if !force && !taken.is_empty() {
        const SHOWN: usize = 8;
        let more = if taken.len() > SHOWN { " and more" } else { "" };
        return Err(format!(
            "{} already has {}{more}: choose another --out, or replace them with --force",
            folder.display(),
            taken[..taken.len().min(SHOWN)].join(", ")
        ));
    }
    let mut changes = Changes::default();
    changes.write(folder, &files).map_err(|reason| match changes.undo() {
        None => format!("{reason}, so nothing was written"),
        Some(kept) => format!("{reason}. The files that were replaced are in {}", kept.display()),
    })
}

/// Even as a symbolic link to nothing.
fn exists(path: &Path) -> bool {
    path.symlink_metadata().is_ok()
}

/// Whether it is a data file that is its own destination.
fn is_in_place(folder: &Path, (path, content): &File) -> bool {
    let Content::CopyOf(source) = content else { return false };
    let [source, destination] = [source, &folder.join(path)].map(|it| fs::canonicalize(it).ok());
    source.is_some() && source == destination
}

/// Fails if `path` could lead out of `folder`, or if not even `--force` may replace it.
fn check_way(folder: &Path, path: &Path) -> Result<(), String> {
    let refuse = |path: &Path, why| Err(format!("{} {why}", folder.join(path).display()));
    if !path.components().all(|part| matches!(part, Component::Normal(_))) {
        return refuse(path, "is outside the package");
    }
    for step in path.ancestors().filter(|step| !step.as_os_str().is_empty()) {
        let Ok(found) = folder.join(step).symlink_metadata() else { continue };
        match (step == path, found.is_dir()) {
            (true, true) => return refuse(step, "is a folder, where a file must go"),
            (false, _) if found.is_symlink() => {
                return refuse(step, "is a symbolic link, which nothing is written through");
            }
            (false, false) => return refuse(step, "is a file, where a folder must go"),
            _ => {}
        }
    }
    Ok(())
}

/// What has been done so far.
#[derive(Default)]
struct Changes {
    /// Holds the new files until all are whole, and then the old ones until all are replaced.
    stage: Option<tempfile::TempDir>,
    folders: Vec<PathBuf>,
    moves: Vec<[PathBuf; 2]>,
}

impl Changes {
    fn write(&mut self, folder: &Path, files: &[&File]) -> Result<(), String> {
        let unwritable = |path: &Path, error| format!("cannot write {}: {error}", path.display());
        let stage = self
            .make_folder(folder)
            .and_then(|()| tempfile::Builder::new().prefix(".fixedgl-").tempdir_in(folder))
            .map_err(|error| unwritable(folder, error))?;
        let stage = self.stage.insert(stage).path().to_owned();
        let staged = |number: usize| stage.join(format!("new-{number}"));
        for (number, (path, content)) in files.iter().enumerate() {
            let write = |bytes: &[u8]| {
                fs::write(staged(number), bytes)
                    .map_err(|error| unwritable(&folder.join(path), error))
            };
            match content {
                Content::Text(text) => write(text.as_bytes())?,
                Content::Bytes(bytes) => write(bytes)?,
                Content::CopyOf(source) => {
                    fs::copy(source, staged(number))
                        .map_err(|error| format!("cannot copy {}: {error}", source.display()))?;
                }
            }
        }
        for (number, (path, _)) in files.iter().enumerate() {
            let name = path.file_name().unwrap_or_default().display();
            let (path, aside) = (folder.join(path), stage.join(format!("old-{number}-{name:.50}")));
            self.place(&staged(number), &path, &aside).map_err(|error| unwritable(&path, error))?;
        }
        Ok(())
    }

    /// Renames only, so that a link is replaced and not followed.
    fn place(&mut self, new: &Path, path: &Path, aside: &Path) -> io::Result<()> {
        self.make_folder(path.parent().unwrap_or(path))?;
        match path.symlink_metadata() {
            Ok(old) if old.is_dir() => return Err(ErrorKind::IsADirectory.into()),
            Ok(_) => self.rename(path, aside)?,
            Err(_) => {}
        }
        self.rename(new, path)
    }

    fn rename(&mut self, from: &Path, to: &Path) -> io::Result<()> {
        fs::rename(from, to)?;
        self.moves.push([from.to_owned(), to.to_owned()]);
        Ok(())
    }

    fn make_folder(&mut self, folder: &Path) -> io::Result<()> {
        let mut path = PathBuf::new();
        for part in folder.components() {
            path.push(part);
            if !path.is_dir() {
                fs::create_dir(&path)?;
                self.folders.push(path.clone());
            }
        }
        Ok(())
    }

    /// Returns where the old files are if they could not be put back.
    fn undo(mut self) -> Option<PathBuf> {
        if self.moves.iter().rev().any(|[from, to]| fs::rename(to, from).is_err()) {
            return self.stage.map(tempfile::TempDir::keep);
        }
        self.stage = None;
        for folder in self.folders.iter().rev() {
            // An empty folder that stays does no harm.
            let _ = fs::remove_dir(folder);
        }
        None
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::test_folder::folder_with;

    fn texts(paths: &[&str]) -> Vec<File> {
        paths.iter().map(|path| (path.into(), Content::Text("new".into()))).collect()
    }

    /// Each name at the top of `folder`, with its text.
    fn state(folder: &Path) -> Vec<String> {
        let describe = |entry: fs::DirEntry| {
            let text = fs::read_to_string(entry.path()).unwrap_or_default();
            format!("{}:{text}", entry.file_name().display())
        };
        let mut state: Vec<_> = fs::read_dir(folder).unwrap().flatten().map(describe).collect();
        state.sort();
        state
    }

    #[test]
    fn only_force_replaces_a_file_and_it_leaves_the_others() {
        let folder = folder_with(&[("b", "old"), ("c", "mine")]);
        let refusal = all_or_nothing(folder.path(), &texts(&["a", "b"]), false).unwrap_err();
        assert!(refusal.contains("already has b:"), "{refusal}");
        assert_eq!(state(folder.path()), ["b:old", "c:mine"]);
        all_or_nothing(folder.path(), &texts(&["a", "b"]), true).unwrap();
        assert_eq!(state(folder.path()), ["a:new", "b:new", "c:mine"]);
    }

    #[test]
    fn a_failure_midway_puts_everything_back() {
        let folder = folder_with(&[("a", "old")]);
        let missing = vec![("b".into(), Content::CopyOf(folder.path().join("missing")))];
        for files in [texts(&["a", "sub/x", "b", "b/c"]), texts(&["a", "b/c", "b"]), missing] {
            for out in [folder.path(), &folder.path().join("fresh/port")] {
                assert!(all_or_nothing(out, &files, true).is_err());
                assert_eq!(state(folder.path()), ["a:old"]);
            }
        }
    }

    #[test]
    fn not_even_force_replaces_a_folder_or_leaves_the_package() {
        let folder = folder_with(&[("out/a/x", ""), ("out/b", "mine")]);
        for (out, path) in
            [("out", "a"), ("out", "b/x"), ("out", "../x"), ("out/b", "x"), ("out/b/c", "x")]
        {
            assert!(all_or_nothing(&folder.path().join(out), &texts(&[path]), true).is_err());
        }
        assert_eq!(state(&folder.path().join("out")), ["a:", "b:mine"]);
    }

    #[test]
    fn a_file_that_is_its_own_destination_is_left_alone() {
        let folder = folder_with(&[("a", "mine")]);
        let files = [("a".into(), Content::CopyOf(folder.path().join("a")))];
        all_or_nothing(folder.path(), &files, false).unwrap();
        assert_eq!(state(folder.path()), ["a:mine"]);
    }

    #[test]
    #[cfg(unix)]
    fn no_link_is_written_through() {
        let (folder, other) = (folder_with(&[]), folder_with(&[("a", "mine")]));
        for (link, target) in [("a", "a"), ("dangling", "b"), ("src", ".")] {
            std::os::unix::fs::symlink(other.path().join(target), folder.path().join(link))
                .unwrap();
        }
        assert!(all_or_nothing(folder.path(), &texts(&["dangling"]), false).is_err());
        assert!(all_or_nothing(folder.path(), &texts(&["src/main.rs"]), true).is_err());
        all_or_nothing(folder.path(), &texts(&["a", "dangling"]), true).unwrap();
        assert_eq!(state(other.path()), ["a:mine"]);
    }
}
