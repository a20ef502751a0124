//! Child processes and temporary folders that do not outlive their use, even if a signal ends us.

use std::io;
use std::path::{Path, PathBuf};
use std::process::{Child, Command};
use std::sync::atomic::{AtomicU32, Ordering};
use std::sync::{Mutex, MutexGuard, Once, PoisonError};

use super::family::{self, Family};

/// What a signal must clean up.
struct Belongings {
    families: Vec<Family>,
    folders: Vec<PathBuf>,
}

fn belongings() -> MutexGuard<'static, Belongings> {
    static ALL: Mutex<Belongings> =
        Mutex::new(Belongings { families: Vec::new(), folders: Vec::new() });
    static GUARD: Once = Once::new();
    GUARD.call_once(|| {
        family::on_fatal_signal(|| {
            // The lock is kept to the end, so that no other thread starts or reports anything.
            let all = &*Box::leak(Box::new(belongings()));
            family::end_gently(&all.families);
            all.folders.iter().for_each(|folder| remove(folder));
        });
    });
    ALL.lock().unwrap_or_else(PoisonError::into_inner)
}

fn remove(folder: &Path) {
    // Another thread may be making a file in it.
    _ = (0..3).find(|_| std::fs::remove_dir_all(folder).is_ok());
}

/// A temporary folder, by its real path.
pub(crate) struct Scratch(PathBuf);

impl Scratch {
    pub(crate) fn new() -> Result<Self, String> {
        let mut all = belongings();
        let make = || {
            let folder = tempfile::tempdir()?;
            let path = dunce::canonicalize(folder.path())?;
            _ = folder.keep();
            io::Result::Ok(path)
        };
        let path = make().map_err(|error| format!("cannot make a temporary folder: {error}"))?;
        all.folders.push(path.clone());
        Ok(Self(path))
    }

    pub(crate) fn path(&self) -> &Path {
        &self.0
    }
}

impl Drop for Scratch {
    fn drop(&mut self) {
        let mut all = belongings();
        remove(&self.0);
        all.folders.retain(|folder| *folder != self.0);
    }
}

/// A process that ends when this is dropped, with all that it has started.
pub(crate) struct Contained {
    pub(crate) child: Child,
    family: Family,
}

impl Contained {
    pub(crate) fn spawn(command: &mut Command) -> io::Result<Self> {
        static COUNT: AtomicU32 = AtomicU32::new(0);
        let mut all = belongings();
        let (child, family) = Family::found(command, COUNT.fetch_add(1, Ordering::Relaxed))?;
        all.families.push(family.clone());
        Ok(Self { child, family })
    }

    /// How many bytes of memory the process itself holds, where the system tells.
    pub(crate) fn memory(&self) -> Option<u64> {
        self.family.memory()
    }

    /// Gives it a moment to clean up.
    pub(crate) fn end_gently(&mut self) {
        self.family.ask_to_end();
        let mut has_ended = || {
            std::thread::sleep(std::time::Duration::from_millis(5));
            !matches!(self.child.try_wait(), Ok(None))
        };
        _ = (0..400).find(|_| has_ended());
    }
}

impl Drop for Contained {
    fn drop(&mut self) {
        self.family.kill();
        // Both fail only if it has ended already.
        _ = self.child.kill();
        _ = self.child.wait();
        belongings().families.retain(|family| *family != self.family);
    }
}
