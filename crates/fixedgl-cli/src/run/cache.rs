//! The per-user folder that the library is unpacked into.

use std::borrow::Cow;
use std::fs::{self, DirBuilder, File};
use std::io::{self, Write};
use std::os::unix::ffi::OsStrExt;
use std::os::unix::fs::{DirBuilderExt, MetadataExt};
use std::path::{Path, PathBuf};
use std::time::{Duration, SystemTime};

use rustix::fs::{StatVfsMountFlags, statvfs};
use rustix::process::geteuid;

/// `LD_PRELOAD` has no way to quote these.
pub(super) const PRELOAD_SEPARATORS: &[u8] = b": ";

/// Other versions go once they have not been used for this long.
const KEPT_UNUSED: Duration = Duration::from_secs(7 * 24 * 60 * 60);

const WRITABLE_BY_OTHERS: u32 = 0o022;
const STICKY: u32 = 0o1000;

/// The path of the file `name` in the first folder that will do, written now if it is not there.
pub(super) fn file<'a>(
    name: &str,
    contents: impl Fn() -> io::Result<Cow<'a, [u8]>>,
) -> Result<PathBuf, String> {
    let mut reasons = String::new();
    for folder in candidates() {
        match private_folder(&folder).and_then(|folder| provide(&folder, name, &contents)) {
            Ok(path) => return Ok(path),
            Err(error) => reasons += &format!("\n  {}: {error}", folder.display()),
        }
    }
    Err(format!("cannot unpack the C library; set XDG_CACHE_HOME to a folder of your own{reasons}"))
}

fn candidates() -> impl Iterator<Item = PathBuf> {
    let variable =
        |name| std::env::var_os(name).map(PathBuf::from).filter(|path| path.is_absolute());
    let cache = variable("XDG_CACHE_HOME").or_else(|| Some(variable("HOME")?.join(".cache")));
    let own = [cache, variable("XDG_RUNTIME_DIR")].into_iter().flatten();
    let temporary = std::env::temp_dir().join(format!("fixedgl-{}", geteuid().as_raw()));
    own.map(|folder| folder.join("fixedgl")).chain([temporary])
}

/// Makes the folder and returns its real path, unless another user could change what it holds.
fn private_folder(folder: &Path) -> io::Result<PathBuf> {
    let user = geteuid().as_raw();
    let is_safe_ancestor = |metadata: fs::Metadata| {
        let guarded = metadata.mode() & WRITABLE_BY_OTHERS == 0 || metadata.mode() & STICKY != 0;
        [user, 0].contains(&metadata.uid()) && guarded
    };
    // Under `sudo`, HOME may be another user's: leave nothing there.
    let nearest = folder.ancestors().find_map(|ancestor| fs::metadata(ancestor).ok());
    if nearest.is_some_and(|metadata| ![user, 0].contains(&metadata.uid())) {
        return Err(io::Error::other("it belongs to another user"));
    }
    DirBuilder::new().recursive(true).mode(0o700).create(folder)?;
    let real = folder.canonicalize()?;
    let own = fs::symlink_metadata(folder)?;
    let fault = if !own.is_dir() || own.uid() != user || own.mode() & WRITABLE_BY_OTHERS != 0 {
        "it is not a folder that you alone can write"
    } else if !real.ancestors().all(|ancestor| fs::metadata(ancestor).is_ok_and(is_safe_ancestor)) {
        "others can write to a folder above it"
    } else if real.as_os_str().as_bytes().iter().any(|byte| PRELOAD_SEPARATORS.contains(byte)) {
        "LD_PRELOAD cannot hold a path with a space or a colon"
    } else if statvfs(&real)?.f_flag.contains(StatVfsMountFlags::NOEXEC) {
        "its file system is mounted noexec"
    } else {
        return Ok(real);
    };
    Err(io::Error::other(fault))
}

fn provide<'a>(
    folder: &Path,
    name: &str,
    contents: impl Fn() -> io::Result<Cow<'a, [u8]>>,
) -> io::Result<PathBuf> {
    let path = folder.join(name);
    if let Ok(file) = File::open(&path) {
        // The date only guides the clean-up, so a read-only folder still serves.
        let _ = file.set_modified(SystemTime::now());
        return Ok(path);
    }
    remove_unused(folder);
    // The file appears whole or not at all. Copies that start at once write the same bytes.
    let mut draft = tempfile::NamedTempFile::new_in(folder)?;
    draft.write_all(&contents()?)?;
    draft.as_file().sync_data()?;
    draft.persist(&path)?;
    Ok(path)
}

fn remove_unused(folder: &Path) {
    for entry in fs::read_dir(folder).into_iter().flatten().flatten() {
        let last_used = entry.metadata().and_then(|metadata| metadata.modified());
        if last_used.is_ok_and(|time| time.elapsed().is_ok_and(|age| age > KEPT_UNUSED)) {
            // What cannot go now may go next time.
            let _ = fs::remove_file(entry.path());
        }
    }
}
