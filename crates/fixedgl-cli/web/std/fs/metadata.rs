//! What is known of a file, and of a folder's entries.

use std::ffi::OsString;
use std::io::{ErrorKind, Result};
use std::path::PathBuf;

use super::tree::Node;
use crate::time::SystemTime;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct FileType {
    is_dir: bool,
}

impl FileType {
    pub fn is_dir(&self) -> bool {
        self.is_dir
    }

    pub fn is_file(&self) -> bool {
        !self.is_dir
    }

    pub fn is_symlink(&self) -> bool {
        false
    }
}

#[derive(Clone, Debug)]
pub struct Metadata {
    /// A folder has none.
    length: Option<u64>,
}

impl Metadata {
    pub(super) fn of(node: &Node) -> Self {
        match node {
            Node::File(contents) => Self { length: Some(contents.bytes().len() as u64) },
            Node::Folder => Self { length: None },
        }
    }

    pub fn file_type(&self) -> FileType {
        FileType { is_dir: self.length.is_none() }
    }

    pub fn is_dir(&self) -> bool {
        self.file_type().is_dir()
    }

    pub fn is_file(&self) -> bool {
        self.file_type().is_file()
    }

    pub fn is_symlink(&self) -> bool {
        self.file_type().is_symlink()
    }

    #[allow(clippy::len_without_is_empty, reason = "as in std")]
    pub fn len(&self) -> u64 {
        self.length.unwrap_or(0)
    }

    pub fn modified(&self) -> Result<SystemTime> {
        Err(ErrorKind::Unsupported.into())
    }

    pub fn accessed(&self) -> Result<SystemTime> {
        self.modified()
    }

    pub fn created(&self) -> Result<SystemTime> {
        self.modified()
    }
}

#[derive(Debug)]
pub struct DirEntry {
    pub(super) path: PathBuf,
    pub(super) node: Node,
}

impl DirEntry {
    pub fn path(&self) -> PathBuf {
        self.path.clone()
    }

    pub fn file_name(&self) -> OsString {
        self.path.file_name().unwrap_or_default().into()
    }

    pub fn metadata(&self) -> Result<Metadata> {
        Ok(Metadata::of(&self.node))
    }

    pub fn file_type(&self) -> Result<FileType> {
        Ok(Metadata::of(&self.node).file_type())
    }
}
