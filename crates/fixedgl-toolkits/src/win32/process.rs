//! The program itself: its name, its command line, and the resources that it does not have.

use fixedgl::args::Integer;
use fixedgl_runtime::{Buffer, Ptr, Text, strlen, text};

use super::declared::*;
use super::words::copy_text;
use crate::arguments::{int, long};
use crate::refusal::refuse;

/// The handle of the program, whatever the name.
pub fn GetModuleHandle(_name: impl Text) -> HINSTANCE {
    Ptr::from_address(0x40_0000)
}

/// Writes a path for the program in the current folder, since programs look for their data beside
/// themselves. It has a backslash before its last part.
#[track_caller]
pub fn GetModuleFileName(_module: HINSTANCE, buffer: impl Buffer, room: impl Integer) -> u32 {
    let program = std::path::PathBuf::from(std::env::args_os().next().unwrap_or_default());
    let folder = std::env::current_dir().unwrap_or_default();
    let name = program.file_stem().unwrap_or_default();
    copy_text(format!("{}\\{}.exe", folder.display(), name.display()).as_bytes(), buffer, room)
        as u32
}

fn command_line(skipped: usize) -> Ptr<u8> {
    let words = std::env::args_os().skip(skipped).map(|word| match word.to_string_lossy() {
        word if word.is_empty() || word.contains([' ', '\t']) => format!("\"{word}\""),
        word => word.into(),
    });
    Ptr::text(Vec::from_iter(words).join(" "))
}

/// The program's name and its arguments, with spaces between.
pub fn GetCommandLine() -> Ptr<u8> {
    command_line(0)
}

/// The arguments alone, as `WinMain` takes them. Windows has no such function.
pub fn command_line_tail() -> Ptr<u8> {
    command_line(1)
}

/// Writes to stderr.
#[track_caller]
pub fn OutputDebugString(message: impl Text) {
    eprint!("{}", text(message));
}

/// `number * times / over`, rounded, or -1 if there is no such `int`.
pub fn MulDiv(number: impl Integer, times: impl Integer, over: impl Integer) -> i32 {
    let (product, over) = (long(int(number)) * long(int(times)), long(int(over)));
    let rounded = (product + product.signum() * (over.abs() / 2)).checked_div(over);
    rounded.and_then(|it| it.try_into().ok()).unwrap_or(-1)
}

/// Copies text, since wide text is made of bytes too. Returns the room that it takes.
#[track_caller]
pub fn MultiByteToWideChar(
    _code_page: impl Integer,
    _flags: impl Integer,
    from: impl Text,
    length: impl Integer,
    mut to: impl Buffer,
    room: impl Integer,
) -> i32 {
    let mut bytes = from.view_up_to(usize::try_from(int(length)).unwrap_or(usize::MAX)).to_vec();
    bytes.extend((int(length) < 0 || strlen(&bytes) < int(length) as usize).then_some(0));
    match (int(room), bytes.len() as i32) {
        (0, needed) => needed,
        (room, needed) if room < needed => 0,
        (_, needed) => {
            to.copy_in(0, &bytes);
            needed
        }
    }
}

/// A handle that stands for the usual cursor.
pub fn LoadCursor(_module: HINSTANCE, _name: impl Integer) -> HICON {
    Ptr::from_address(1)
}

/// A handle that stands for the usual icon.
pub fn LoadIcon(module: HINSTANCE, name: impl Integer) -> HICON {
    LoadCursor(module, name)
}

/// Writes an empty string, as there are no resources.
#[track_caller]
pub fn LoadString(
    _module: HINSTANCE,
    id: impl Integer,
    buffer: impl Buffer,
    room: impl Integer,
) -> i32 {
    let reason = format!("a port has no resources, so string {} is empty", long(id));
    refuse("LoadString", &reason);
    copy_text(b"", buffer, room)
}
