//! The file that all of a process's contexts trace into.

use std::fs::File;
use std::io::{self, Write};
use std::path::Path;
use std::sync::{Mutex, MutexGuard, PoisonError};

/// Readers go by the number. Raise it when a line that they know changes its meaning.
const FIRST_LINE: &str = "fixedgl-trace 1\n";

struct Shared {
    /// `None` once a write has failed.
    file: Option<Box<dyn Write + Send>>,
    contexts: u32,
    /// The context that wrote last.
    writer: u32,
}

fn shared() -> MutexGuard<'static, Option<Shared>> {
    static SHARED: Mutex<Option<Shared>> = Mutex::new(None);
    SHARED.lock().unwrap_or_else(PoisonError::into_inner)
}

fn open(path: &Path) -> io::Result<Box<dyn Write + Send>> {
    Ok(if path.as_os_str() == "-" { Box::new(io::stdout()) } else { Box::new(File::create(path)?) })
}

/// Gives a new context its number. The process's first one creates the file.
pub(super) fn join(path: &Path) -> io::Result<u32> {
    let mut shared = shared();
    let shared = match &mut *shared {
        Some(shared) => shared,
        none => none.insert(Shared { file: Some(open(path)?), contexts: 0, writer: 0 }),
    };
    shared.contexts += 1;
    Ok(shared.contexts)
}

/// Hands a context's lines to the system. The first failure is returned, and ends the trace.
pub(super) fn append(context: u32, lines: &str) -> io::Result<()> {
    let mut shared = shared();
    let Some(Shared { file: slot, writer, .. }) = &mut *shared else { return Ok(()) };
    let Some(file) = slot else { return Ok(()) };
    let lead = match std::mem::replace(writer, context) {
        0 => format!("{FIRST_LINE}-- context {context}\n"),
        last if last != context => format!("-- context {context}\n"),
        _ => String::new(),
    };
    let written = [&lead, lines].iter().try_for_each(|text| file.write_all(text.as_bytes()));
    written.inspect_err(|_| *slot = None)
}
