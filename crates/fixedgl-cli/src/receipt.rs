//! Writes files into a folder again and again, and never replaces anybody else's.
//!
//! A receipt lists the files with their checksums, so that a later run knows which are its own.

use std::borrow::Cow;
use std::fs;
use std::path::{Component, Path, PathBuf};

use crate::write::{self, Content};

/// A path within the folder, and what goes there.
pub(crate) type File = (PathBuf, Cow<'static, [u8]>);

pub(crate) struct Receipt {
    /// Within the folder.
    pub(crate) path: &'static str,
    pub(crate) first_line: &'static str,
}

impl Receipt {
    pub(crate) fn write(&self, mut files: Vec<File>, folder: &Path) -> Result<(), String> {
        let earlier = self.read(folder);
        let lines: String = files.iter().map(|(path, bytes)| entry(path, bytes)).collect();
        let is_foreign = |path: &Path| {
            let is_ours = |bytes: Vec<u8>| match path == Path::new(self.path) {
                true => bytes.starts_with(self.first_line.as_bytes()),
                false => [&earlier, &lines].iter().any(|it| it.contains(&entry(path, &bytes))),
            };
            let place = folder.join(path);
            place
                .symlink_metadata()
                .is_ok_and(|it| !it.is_file() || !fs::read(&place).is_ok_and(is_ours))
        };
        files.push((self.path.into(), format!("{}{lines}", self.first_line).into_bytes().into()));
        if let Some((path, _)) = files.iter().find(|(path, _)| is_foreign(path)) {
            return Err(format!(
                "{} is not fixedgl's, or was changed, so nothing was written: move it away, or \
                 choose another folder",
                folder.join(path).display()
            ));
        }
        let files =
            Vec::from_iter(files.into_iter().map(|(path, bytes)| (path, Content::Bytes(bytes))));
        write::all_or_nothing(folder, &files, true)
    }

    /// As [`write`](Self::write), and then removes what only the run before wrote, if it is unchanged.
    pub(crate) fn replace(&self, files: Vec<File>, folder: &Path) -> Result<(), String> {
        let earlier = self.read(folder);
        let kept = Vec::from_iter(files.iter().map(|file| file.0.clone()));
        self.write(files, folder)?;
        for line in earlier.split_inclusive('\n').skip(1) {
            let path = Path::new(line.trim_end().splitn(3, ' ').nth(2).unwrap_or_default());
            let is_inside = path.components().all(|part| matches!(part, Component::Normal(_)))
                && !path.ancestors().any(|step| step != "" && folder.join(step).is_symlink());
            let is_unchanged =
                || fs::read(folder.join(path)).is_ok_and(|bytes| entry(path, &bytes) == line);
            if is_inside && !kept.iter().any(|it| it == path) && is_unchanged() {
                let place = folder.join(path);
                fs::remove_file(&place)
                    .map_err(|error| format!("cannot remove {}: {error}", place.display()))?;
                // Only an empty folder goes.
                _ = place.parent().map(fs::remove_dir);
            }
        }
        Ok(())
    }

    fn read(&self, folder: &Path) -> String {
        fs::read_to_string(folder.join(self.path)).unwrap_or_default()
    }
}

fn entry(path: &Path, bytes: &[u8]) -> String {
    let path = path.to_string_lossy().replace('\\', "/");
    format!("{:08x} {} {path}\n", crc32fast::hash(bytes), bytes.len())
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::test_folder::folder_with;

    const RECEIPT: Receipt = Receipt { path: "files.txt", first_line: "# Ours\n" };

    fn files(paths: &[&str]) -> Vec<File> {
        paths.iter().map(|&path| (path.into(), b"ours".into())).collect()
    }

    #[test]
    fn replacing_removes_only_our_own_unchanged_files() {
        let folder = folder_with(&[("theirs", "ours")]);
        let folder = folder.path();
        RECEIPT.replace(files(&["kept", "old/a b", "edited"]), folder).unwrap();
        fs::write(folder.join("edited"), "mine").unwrap();
        RECEIPT.replace(files(&["kept"]), folder).unwrap();
        let exists = ["theirs", "kept", "edited", "old"].map(|path| folder.join(path).exists());
        assert_eq!(exists, [true, true, true, false]);
    }

    #[test]
    fn a_receipt_cannot_name_a_file_outside_its_folder() {
        let text = RECEIPT.first_line.to_owned() + &entry("../outside".as_ref(), b"ours");
        let folder = folder_with(&[("outside", "ours"), ("site/files.txt", &text)]);
        RECEIPT.replace(files(&["new"]), &folder.path().join("site")).unwrap();
        assert!(folder.path().join("outside").exists());
    }
}
