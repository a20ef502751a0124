//! The files and folders, which are in memory. They start as the program's data files.

use std::io::{ErrorKind, Result};
use std::path::{Component, Path, PathBuf};
use std::sync::{Arc, LazyLock, Mutex, MutexGuard, PoisonError};

use crate::page::{self, List};

/// Where the data files are, and the program starts.
pub(crate) const ROOT: &str = "/";

/// A file's bytes, which outlive its name while it is open.
#[derive(Clone, Debug, Default)]
pub(super) struct Contents(Arc<Mutex<Vec<u8>>>);

impl Contents {
    pub(super) fn bytes(&self) -> MutexGuard<'_, Vec<u8>> {
        self.0.lock().unwrap_or_else(PoisonError::into_inner)
    }
}

#[derive(Clone, Debug)]
pub(super) enum Node {
    File(Contents),
    Folder,
}

pub(crate) struct Tree {
    /// By their absolute paths.
    nodes: Vec<(PathBuf, Node)>,
    working_folder: PathBuf,
}

pub(crate) fn lock() -> MutexGuard<'static, Tree> {
    static TREE: LazyLock<Mutex<Tree>> = LazyLock::new(|| Mutex::new(Tree::of_data_files()));
    TREE.lock().unwrap_or_else(PoisonError::into_inner)
}

impl Tree {
    fn of_data_files() -> Self {
        let mut tree =
            Self { nodes: vec![(ROOT.into(), Node::Folder)], working_folder: ROOT.into() };
        for (path, bytes) in page::pairs(List::Files) {
            let path = tree.absolute(path.as_ref());
            _ = path.parent().map(|folder| tree.add_folders(folder));
            tree.nodes.push((path, Node::File(Contents(Arc::new(Mutex::new(bytes))))));
        }
        tree
    }

    pub(crate) fn absolute(&self, path: &Path) -> PathBuf {
        let mut absolute = self.working_folder.clone();
        for part in path.components() {
            match part {
                Component::CurDir => {}
                Component::ParentDir => _ = absolute.pop(),
                _ => absolute.push(part),
            }
        }
        absolute
    }

    pub(crate) fn enter(&mut self, folder: &Path) -> Result<()> {
        self.working_folder = self.folder(folder)?;
        Ok(())
    }

    pub(super) fn find(&self, path: &Path) -> Result<&Node> {
        let absolute = self.absolute(path);
        let found = self.nodes.iter().find(|it| it.0 == absolute && !path.as_os_str().is_empty());
        Ok(&found.ok_or(ErrorKind::NotFound)?.1)
    }

    pub(super) fn file(&self, path: &Path) -> Result<Contents> {
        match self.find(path)? {
            Node::File(contents) => Ok(contents.clone()),
            Node::Folder => Err(ErrorKind::IsADirectory.into()),
        }
    }

    /// The absolute path of a folder that exists.
    fn folder(&self, path: &Path) -> Result<PathBuf> {
        match self.find(path)? {
            Node::File(_) => Err(ErrorKind::NotADirectory.into()),
            Node::Folder => Ok(self.absolute(path)),
        }
    }

    /// What is directly in a folder, with paths that start as `folder` is spelled.
    pub(super) fn entries(&self, folder: &Path) -> Result<Vec<(PathBuf, Node)>> {
        let absolute = self.folder(folder)?;
        let inside = self.nodes.iter().filter(|it| it.0.parent() == Some(&absolute));
        let entry =
            |(path, node): &(PathBuf, Node)| Some((folder.join(path.file_name()?), node.clone()));
        Ok(inside.filter_map(entry).collect())
    }

    pub(super) fn add(&mut self, path: &Path, node: Node) -> Result<()> {
        if self.find(path).is_ok() {
            return Err(ErrorKind::AlreadyExists.into());
        }
        let path = self.absolute(path);
        self.folder(path.parent().ok_or(ErrorKind::NotFound)?)?;
        self.nodes.push((path, node));
        Ok(())
    }

    pub(super) fn add_folders(&mut self, path: &Path) -> Result<()> {
        let path = self.absolute(path);
        for folder in Vec::from_iter(path.ancestors()).into_iter().rev() {
            if self.folder(folder).is_err() {
                self.add(folder, Node::Folder)?;
            }
        }
        Ok(())
    }

    /// Removes a file, or a folder with all that is in it.
    pub(super) fn remove(&mut self, path: &Path) {
        let path = self.absolute(path);
        self.nodes.retain(|it| !it.0.starts_with(&path) || it.0.parent().is_none());
    }

    pub(super) fn rename(&mut self, old: &Path, new: &Path) -> Result<()> {
        self.find(old)?;
        let (old, new) = (self.absolute(old), self.absolute(new));
        if old == new {
            return Ok(());
        }
        self.folder(new.parent().ok_or(ErrorKind::InvalidInput)?)?;
        match (self.find(&old)?, self.find(&new)) {
            _ if new.starts_with(&old) => return Err(ErrorKind::InvalidInput.into()),
            (Node::File(_), Ok(Node::File(_))) => self.remove(&new),
            (_, Ok(_)) => return Err(ErrorKind::AlreadyExists.into()),
            (_, Err(_)) => {}
        }
        for (path, _) in &mut self.nodes {
            if let Ok(within) = path.strip_prefix(&old) {
                *path = new.components().chain(within.components()).collect();
            }
        }
        Ok(())
    }
}
