//! What a program shows at each turn, and what input it takes, for `fixedgl compare --explore`.
//!
//! The folder gets `journal.txt`, whose lines are below, and a file of RGBA bytes for each picture.
//! Only that command reads them, so the format is private.
//!
//! | Line | Meaning |
//! | --- | --- |
//! | `fixedgl-journal 1` | The first line |
//! | `picture N WIDTH HEIGHT` | The window now shows the file `N` |
//! | `turn SHOWN HASH` | A turn has ended: 1 if it drew, and a hash of the lines that its input ran |
//! | `window`, `callback`, `menu`, `modifiers`, `other-window` | What the program listens to |
//!
//! Each turn also ends with [`END_OF_TURN`] on both output streams.

use std::collections::BTreeSet;
use std::fs::{self, File};
use std::io::{self, Write};
use std::path::PathBuf;

use fixedgl::host::Picture;
use parking_lot::Mutex;

use crate::report::Refusal;

/// The variable that names the folder.
pub const VARIABLE: &str = "FIXEDGL_PRIVATE_JOURNAL";
/// The journal's first line.
pub const FIRST_LINE: &str = "fixedgl-journal 1";
/// What parts the turns in a program's output.
pub const END_OF_TURN: &str = "\0\x1e\0";

struct Journal {
    folder: PathBuf,
    file: File,
    inputs: BTreeSet<String>,
    pictures: u32,
    written: Option<Picture>,
    unwritten: Option<Picture>,
}

static JOURNAL: Mutex<Option<Journal>> = Mutex::new(None);

/// Starts the journal if the environment asks for one, and says whether it does.
pub(super) fn open() -> Result<bool, Refusal> {
    let Some(folder) = std::env::var_os(VARIABLE).map(PathBuf::from) else { return Ok(false) };
    // A program with its own loop may call `glutInit` too.
    if JOURNAL.lock().is_some() {
        return Ok(true);
    }
    let file = File::create(folder.join("journal.txt"))
        .and_then(|mut file| writeln!(file, "{FIRST_LINE}").map(|()| file))
        .map_err(|error| format!("{VARIABLE}: {error}"))?;
    let inputs = BTreeSet::new();
    *JOURNAL.lock() =
        Some(Journal { folder, file, inputs, pictures: 0, written: None, unwritten: None });
    Ok(true)
}

fn write(act: impl FnOnce(&mut Journal) -> io::Result<()>) {
    let outcome = JOURNAL.lock().as_mut().map(act);
    if let Some(Err(error)) = outcome {
        *JOURNAL.lock() = None;
        eprintln!("fixedgl: cannot write the journal: {error}");
    }
}

pub(super) fn show(picture: Picture) {
    JOURNAL.lock().iter_mut().zip([picture]).for_each(|(it, new)| it.unwritten = Some(new));
}

/// Writes those of the lines that are new.
pub(crate) fn list_inputs(lines: Vec<String>) {
    write(|Journal { file, inputs, .. }| {
        let mut new = lines.into_iter().filter(|line| inputs.insert(line.clone()));
        new.try_for_each(|line| file.write_all((line + "\n").as_bytes()))
    });
}

pub(super) fn write_picture() {
    write(|journal| {
        let new = journal.unwritten.take().filter(|it| Some(it) != journal.written.as_ref());
        let Some(picture) = new else { return Ok(()) };
        journal.pictures += 1;
        fs::write(journal.folder.join(journal.pictures.to_string()), picture.rgba())?;
        let line =
            format!("picture {} {} {}\n", journal.pictures, picture.width(), picture.height());
        journal.written = Some(picture);
        journal.file.write_all(line.as_bytes())
    });
}

pub(super) fn end_turn(has_drawn: bool, footprints: u64) {
    write_picture();
    let line = format!("turn {} {footprints}\n", u8::from(has_drawn));
    write(|journal| journal.file.write_all(line.as_bytes()));
    crate::c_runtime::flush();
    // A program may have closed either.
    _ = io::stdout().write_all(END_OF_TURN.as_bytes()).and_then(|()| io::stdout().flush());
    _ = io::stderr().write_all(END_OF_TURN.as_bytes());
}
