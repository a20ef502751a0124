//! Open files.

use std::io::{ErrorKind, Read, Result, Seek, SeekFrom, Write};
use std::path::Path;
use std::sync::Arc;
use std::sync::atomic::AtomicU64;
use std::sync::atomic::Ordering::Relaxed;

use super::metadata::Metadata;
use super::tree::{self, Contents, Node};

#[derive(Clone, Debug, Default)]
pub struct OpenOptions {
    read: bool,
    write: bool,
    append: bool,
    truncate: bool,
    create: bool,
    create_new: bool,
}

macro_rules! setters {
    ($($option:ident)*) => {$(
        pub fn $option(&mut self, $option: bool) -> &mut Self {
            self.$option = $option;
            self
        }
    )*};
}

impl OpenOptions {
    pub fn new() -> Self {
        Self::default()
    }

    setters!(read write append truncate create create_new);

    pub fn open<P: AsRef<Path>>(&self, path: P) -> Result<File> {
        self.open_path(path.as_ref())
    }

    fn may_write(&self) -> bool {
        self.write || self.append
    }

    fn open_path(&self, path: &Path) -> Result<File> {
        if !self.may_write() && (!self.read || self.truncate || self.create || self.create_new) {
            return Err(ErrorKind::InvalidInput.into());
        }
        let mut tree = tree::lock();
        if self.create_new || self.create && tree.find(path).is_err() {
            tree.add(path, Node::File(Contents::default()))?;
        }
        let contents = tree.file(path)?;
        if self.truncate {
            contents.bytes().clear();
        }
        Ok(File { contents, position: Arc::default(), options: self.clone() })
    }
}

#[derive(Debug)]
pub struct File {
    contents: Contents,
    position: Arc<AtomicU64>,
    options: OpenOptions,
}

impl File {
    pub fn open<P: AsRef<Path>>(path: P) -> Result<Self> {
        Self::options().read(true).open(path)
    }

    pub fn create<P: AsRef<Path>>(path: P) -> Result<Self> {
        Self::options().write(true).create(true).truncate(true).open(path)
    }

    pub fn create_new<P: AsRef<Path>>(path: P) -> Result<Self> {
        Self::options().read(true).write(true).create_new(true).open(path)
    }

    pub fn options() -> OpenOptions {
        OpenOptions::new()
    }

    pub fn metadata(&self) -> Result<Metadata> {
        Ok(Metadata::of(&Node::File(self.contents.clone())))
    }

    pub fn try_clone(&self) -> Result<Self> {
        let (contents, position) = (self.contents.clone(), self.position.clone());
        Ok(Self { contents, position, options: self.options.clone() })
    }

    pub fn set_len(&self, length: u64) -> Result<()> {
        require(self.options.may_write())?;
        let length = usize::try_from(length).map_err(|_| ErrorKind::StorageFull)?;
        let mut bytes = self.contents.bytes();
        let more = length.saturating_sub(bytes.len());
        bytes.try_reserve(more).map_err(|_| ErrorKind::StorageFull)?;
        bytes.resize(length, 0);
        Ok(())
    }

    pub fn sync_all(&self) -> Result<()> {
        Ok(())
    }

    pub fn sync_data(&self) -> Result<()> {
        Ok(())
    }

    fn length(&self) -> u64 {
        self.contents.bytes().len() as u64
    }

    fn read_some(&self, buffer: &mut [u8]) -> Result<usize> {
        require(self.options.read)?;
        let start = self.position.load(Relaxed).min(self.length()) as usize;
        let count = (&self.contents.bytes()[start..]).read(buffer)?;
        self.position.fetch_add(count as u64, Relaxed);
        Ok(count)
    }

    fn write_whole(&self, bytes: &[u8]) -> Result<usize> {
        let start = if self.options.append { self.length() } else { self.position.load(Relaxed) };
        let end = start.saturating_add(bytes.len() as u64);
        self.set_len(end.max(self.length()))?;
        self.contents.bytes()[start as usize..end as usize].copy_from_slice(bytes);
        self.position.store(end, Relaxed);
        Ok(bytes.len())
    }

    fn go_to(&self, place: SeekFrom) -> Result<u64> {
        let (from, step) = match place {
            SeekFrom::Start(position) => (position, 0),
            SeekFrom::Current(step) => (self.position.load(Relaxed), step),
            SeekFrom::End(step) => (self.length(), step),
        };
        let position = from.checked_add_signed(step).ok_or(ErrorKind::InvalidInput)?;
        self.position.store(position, Relaxed);
        Ok(position)
    }
}

fn require(is_allowed: bool) -> Result<()> {
    if is_allowed { Ok(()) } else { Err(ErrorKind::PermissionDenied.into()) }
}

macro_rules! as_stream {
    ($($file:ty),*) => {$(
        impl Read for $file {
            fn read(&mut self, buffer: &mut [u8]) -> Result<usize> {
                self.read_some(buffer)
            }
        }

        impl Write for $file {
            fn write(&mut self, bytes: &[u8]) -> Result<usize> {
                self.write_whole(bytes)
            }

            fn flush(&mut self) -> Result<()> {
                Ok(())
            }
        }

        impl Seek for $file {
            fn seek(&mut self, place: SeekFrom) -> Result<u64> {
                self.go_to(place)
            }
        }
    )*};
}

as_stream!(File, &File);

impl crate::io::IsTerminal for File {}
