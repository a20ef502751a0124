//! Opening and closing files.

use super::errors::{EINVAL, errno, noted};
use super::stream::{Device, Stream};
use crate::arguments::{Text, VariadicArgument, text};
use crate::lasting::lasting;
use crate::memory::Local;
use crate::memory::plain::stored_as;
use std::cell::RefMut;
use std::collections::BTreeMap;
use std::fs::{self, OpenOptions};
use std::hash::{BuildHasher, RandomState};
use std::io::{self, Seek, SeekFrom};
use std::path::{Component, Path, PathBuf};
use std::sync::atomic::{AtomicU64, Ordering};

pub(super) const EOF: i32 = -1;

/// C's `FILE *`. Using one that is null, closed or another thread's panics.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct File(u64);

/// C's `stdin`, which reads through Rust's.
pub const STDIN: File = File(1);
/// C's `stdout`, which writes through Rust's, and so keeps its order with `println!`.
pub const STDOUT: File = File(2);
/// C's `stderr`, which writes through Rust's.
pub const STDERR: File = File(3);

lasting! {
    fn streams() -> BTreeMap<File, Stream> = BTreeMap::from([
        (STDIN, Stream::new(Device::Input, true, false)),
        (STDOUT, Stream::new(Device::Output, false, true)),
        (STDERR, Stream::new(Device::Errors, false, true)),
    ]);
}

/// glibc drops thread-locals even in `std::process::exit`, which flushes files. Elsewhere writes
/// are not buffered.
const HEARS_OF_EXIT: bool = cfg!(all(target_os = "linux", target_env = "gnu"));

struct EndOfThread;

impl Drop for EndOfThread {
    fn drop(&mut self) {
        for stream in streams().borrow_mut().values_mut() {
            stream.flush();
            // Exit handlers may have more to write.
            stream.may_delay_writes = false;
        }
    }
}

thread_local!(static END_OF_THREAD: EndOfThread = const { EndOfThread });

impl File {
    /// The null pointer.
    pub const NULL: Self = Self(0);

    /// Whether this is [`NULL`](Self::NULL).
    pub const fn is_null(self) -> bool {
        self.0 == 0
    }

    fn new(file: fs::File, can_read: bool, can_write: bool) -> Self {
        static NEXT: AtomicU64 = AtomicU64::new(STDERR.0 + 1);
        let name = Self(NEXT.fetch_add(1, Ordering::Relaxed));
        let mut stream = Stream::new(Device::Disk(file), can_read, can_write);
        stream.may_delay_writes = HEARS_OF_EXIT && END_OF_THREAD.try_with(|_| ()).is_ok();
        streams().borrow_mut().insert(name, stream);
        name
    }

    pub(crate) fn read_as_text(self) {
        self.stream().drops_returns = true;
    }

    #[track_caller]
    pub(super) fn stream(self) -> RefMut<'static, Stream> {
        match RefMut::filter_map(streams().borrow_mut(), |streams| streams.get_mut(&self)) {
            Ok(stream) => stream,
            Err(_) if self.is_null() => panic!("cannot use a null file: did it fail to open?"),
            Err(_) => panic!("this file was closed, or is another thread's"),
        }
    }
}

stored_as!(u64, [] File, Self::NULL, Self, |file: Self| file.0);

impl VariadicArgument for File {
    fn promoted(self, _copies: &mut Vec<Local<u8>>) -> u64 {
        self.0
    }
}

/// Opens a file, or returns null.
///
/// Samples were often written on Windows. So a name that is not found is tried again with slashes
/// for its backslashes, and with its letters in any case.
#[track_caller]
pub fn fopen(name: impl Text, mode: impl Text) -> File {
    let (name, mode) = (text(name), text(mode));
    let flags = mode.split(',').next().unwrap_or_default();
    let (is_update, is_reading) = (flags.contains('+'), flags.starts_with('r'));
    let mut options = OpenOptions::new();
    match flags.chars().next() {
        Some('r') => options.write(is_update),
        Some('w') => options.write(true).create(true).truncate(true),
        Some('a') => options.append(true).create(true),
        _ => {
            errno().set(EINVAL);
            return File::NULL;
        }
    };
    options.read(is_reading || is_update).create_new(!is_reading && flags.contains('x'));
    let opened = options.open(&name).or_else(|error| match error.kind() {
        io::ErrorKind::NotFound => options.open(as_windows_finds(&name)),
        _ => Err(error),
    });
    let Some(mut file) = noted(opened) else { return File::NULL };
    if flags.starts_with('a') && !is_update {
        _ = file.seek(SeekFrom::End(0));
    }
    File::new(file, is_reading || is_update, !is_reading || is_update)
}

fn as_windows_finds(name: &str) -> PathBuf {
    let mut found = PathBuf::from(Component::CurDir.as_os_str());
    for part in Path::new(&name.replace('\\', "/")) {
        let in_another_case = || {
            let names = fs::read_dir(&found).ok()?.flatten().map(|entry| entry.file_name());
            names.filter(|name| name.eq_ignore_ascii_case(part)).min()
        };
        let other = if fs::metadata(found.join(part)).is_ok() { None } else { in_another_case() };
        found.push(other.as_deref().unwrap_or(part));
    }
    found
}

/// Opens a new file to write and read, which is gone once it is closed.
pub fn tmpfile() -> File {
    let name = format!("fixedgl-{:016x}", RandomState::new().hash_one(()));
    let path = std::env::temp_dir().join(name);
    let mut options = OpenOptions::new();
    #[cfg(unix)]
    std::os::unix::fs::OpenOptionsExt::mode(&mut options, 0o600);
    let opened = options.read(true).write(true).create_new(true).open(&path);
    noted(opened).map_or(File::NULL, |file| {
        _ = fs::remove_file(path);
        File::new(file, true, true)
    })
}

/// 0, or `EOF`, which is -1.
pub(super) fn status(has_worked: bool) -> i32 {
    if has_worked { 0 } else { EOF }
}

/// Flushes and closes a file. Returns 0, or -1 after an error.
#[track_caller]
pub fn fclose(file: File) -> i32 {
    let has_flushed = file.stream().flush();
    // Rust's standard streams cannot be closed.
    if file > STDERR {
        streams().borrow_mut().remove(&file);
    }
    status(has_flushed)
}

/// Flushes a file, or all files if it is null. Returns 0, or -1.
#[track_caller]
pub fn fflush(file: File) -> i32 {
    if file.is_null() {
        return streams().borrow_mut().values_mut().map(|it| status(it.flush())).min().unwrap_or(0);
    }
    status(file.stream().flush())
}

/// Deletes a file or an empty folder. Returns 0, or -1.
#[track_caller]
pub fn remove(name: impl Text) -> i32 {
    let name = text(name);
    let is_folder = fs::symlink_metadata(&name).is_ok_and(|it| it.is_dir());
    status(noted(if is_folder { fs::remove_dir(name) } else { fs::remove_file(name) }).is_some())
}

/// Renames a file. Returns 0, or -1.
#[track_caller]
pub fn rename(old: impl Text, new: impl Text) -> i32 {
    status(noted(fs::rename(text(old), text(new))).is_some())
}
