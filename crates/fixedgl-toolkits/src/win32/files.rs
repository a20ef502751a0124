//! Files, on the C library's. So their names may be in any letter case, and have backslashes.

use fixedgl::args::Integer;
use fixedgl_runtime::{
    Buffer, File, Ptr, Source, Text, fclose, fopen, fread, fseek, ftell, fwrite, reinterpret, text,
};

use super::declared::*;
use super::words::copy_text;
use crate::Out;
use crate::arguments::uint;

const INVALID: i64 = -1;

fn file(handle: Ptr<impl Sized>) -> Option<File> {
    (handle.address() as i64 > 0).then(|| reinterpret(handle.address()))
}

/// Opens a file, or returns `INVALID_HANDLE_VALUE`.
#[track_caller]
pub fn CreateFile(
    name: impl Text,
    access: impl Integer,
    _sharing: impl Integer,
    _security: Ptr<impl Sized>,
    disposition: impl Integer,
    _attributes: impl Integer,
    _template: Ptr<impl Sized>,
) -> HANDLE {
    let (name, existing) =
        (text(name), if uint(access) & GENERIC_WRITE == 0 { "rb" } else { "r+b" });
    let modes: &[&str] = match uint(disposition) {
        CREATE_NEW => &["w+bx"],
        CREATE_ALWAYS | TRUNCATE_EXISTING => &["w+b"],
        OPEN_ALWAYS => &[existing, "w+bx"],
        _ => &[existing],
    };
    let opened = modes.iter().map(|mode| fopen(&name, mode)).find(|file| !file.is_null());
    opened.map_or(Ptr::from_address(INVALID), reinterpret)
}

/// Reads up to `size` bytes, and says how many there were.
#[track_caller]
pub fn ReadFile(
    handle: Ptr<impl Sized>,
    buffer: impl Buffer,
    size: impl Integer,
    mut done: impl Out<u32>,
    _overlapped: Ptr<impl Sized>,
) -> bool {
    let Some(file) = file(handle) else { return false };
    done.put(fread(buffer, 1, size, file) as u32);
    true
}

/// Writes `size` bytes.
#[track_caller]
pub fn WriteFile(
    handle: Ptr<impl Sized>,
    bytes: impl Source,
    size: impl Integer,
    mut done: impl Out<u32>,
    _overlapped: Ptr<impl Sized>,
) -> bool {
    let Some(file) = file(handle) else { return false };
    let count = fwrite(bytes, 1, size, file) as u32;
    done.put(count);
    count == uint(size)
}

/// Moves in a file of less than 4 GiB, and returns the new place.
#[track_caller]
pub fn SetFilePointer(
    handle: Ptr<impl Sized>,
    step: impl Integer,
    _high_half: Ptr<impl Sized>,
    from: impl Integer,
) -> u32 {
    let moved = file(handle).filter(|&file| fseek(file, step, from) == 0);
    moved.map_or(INVALID, ftell) as u32
}

/// The low half of a file's size.
#[track_caller]
pub fn GetFileSize(handle: Ptr<impl Sized>, mut high_half: impl Out<u32>) -> u32 {
    let Some(file) = file(handle) else { return INVALID_FILE_SIZE };
    let place = ftell(file);
    fseek(file, 0, FILE_END);
    let size = ftell(file);
    fseek(file, place, FILE_BEGIN);
    high_half.put((size >> 32) as u32);
    size as u32
}

/// Closes a file.
#[track_caller]
pub fn CloseHandle(handle: Ptr<impl Sized>) -> bool {
    file(handle).is_some_and(|file| fclose(file) == 0)
}

/// Writes the current folder, and returns its length.
#[track_caller]
pub fn GetCurrentDirectory(room: impl Integer, buffer: impl Buffer) -> u32 {
    let folder = std::env::current_dir().unwrap_or_default();
    copy_text(folder.as_os_str().as_encoded_bytes(), buffer, room) as u32
}

/// Changes the current folder.
#[track_caller]
pub fn SetCurrentDirectory(name: impl Text) -> bool {
    std::env::set_current_dir(fixedgl_glut::__private::find_file(text(name).as_ref())).is_ok()
}
