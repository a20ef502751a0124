//! A file system in memory. What a program writes lasts until it ends.

mod file;
mod metadata;
pub(crate) mod tree;

pub use std::fs::*;

use std::io::{self, ErrorKind, Result, Write};
use std::path::{Path, PathBuf};

pub use self::file::{File, OpenOptions};
pub use self::metadata::{DirEntry, FileType, Metadata};
use self::tree::Node;

pub type ReadDir = std::vec::IntoIter<Result<DirEntry>>;

pub fn read<P: AsRef<Path>>(path: P) -> Result<Vec<u8>> {
    Ok(tree::lock().file(path.as_ref())?.bytes().clone())
}

pub fn read_to_string<P: AsRef<Path>>(path: P) -> Result<String> {
    io::read_to_string(File::open(path)?)
}

pub fn write<P: AsRef<Path>, C: AsRef<[u8]>>(path: P, contents: C) -> Result<()> {
    File::create(path)?.write_all(contents.as_ref())
}

pub fn copy<P: AsRef<Path>, Q: AsRef<Path>>(from: P, to: Q) -> Result<u64> {
    let bytes = read(from)?;
    write(to, &bytes).map(|()| bytes.len() as u64)
}

pub fn rename<P: AsRef<Path>, Q: AsRef<Path>>(from: P, to: Q) -> Result<()> {
    tree::lock().rename(from.as_ref(), to.as_ref())
}

pub fn metadata<P: AsRef<Path>>(path: P) -> Result<Metadata> {
    tree::lock().find(path.as_ref()).map(Metadata::of)
}

pub fn symlink_metadata<P: AsRef<Path>>(path: P) -> Result<Metadata> {
    metadata(path)
}

pub fn exists<P: AsRef<Path>>(path: P) -> Result<bool> {
    Ok(metadata(path).is_ok())
}

pub fn canonicalize<P: AsRef<Path>>(path: P) -> Result<PathBuf> {
    metadata(&path).map(|_| tree::lock().absolute(path.as_ref()))
}

pub fn read_dir<P: AsRef<Path>>(path: P) -> Result<ReadDir> {
    let entries = tree::lock().entries(path.as_ref())?.into_iter();
    Ok(Vec::from_iter(entries.map(|(path, node)| Ok(DirEntry { path, node }))).into_iter())
}

pub fn create_dir<P: AsRef<Path>>(path: P) -> Result<()> {
    tree::lock().add(path.as_ref(), Node::Folder)
}

pub fn create_dir_all<P: AsRef<Path>>(path: P) -> Result<()> {
    tree::lock().add_folders(path.as_ref())
}

pub fn remove_file<P: AsRef<Path>>(path: P) -> Result<()> {
    let mut tree = tree::lock();
    tree.file(path.as_ref()).map(|_| tree.remove(path.as_ref()))
}

pub fn remove_dir<P: AsRef<Path>>(path: P) -> Result<()> {
    match read_dir(&path)?.next() {
        Some(_) => Err(ErrorKind::DirectoryNotEmpty.into()),
        None => remove_dir_all(path),
    }
}

pub fn remove_dir_all<P: AsRef<Path>>(path: P) -> Result<()> {
    read_dir(&path).map(|_| tree::lock().remove(path.as_ref()))
}
