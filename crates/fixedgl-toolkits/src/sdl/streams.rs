//! `SDL_RWops`: a file or a piece of memory, to read and write.

use std::collections::BTreeMap;

use fixedgl::args::Integer;
use fixedgl_runtime::{self as c, Buffer, File, Ptr, Source, Text, text};

use super::errors::{fail, null};
use super::types::*;
use crate::arguments::{int, long, new_handle};
use crate::lasting::lasting;

#[derive(Clone)]
enum Stream {
    File { file: File, name: String, closes: bool },
    Memory { start: Ptr<u8>, length: i64, at: i64 },
}

lasting! {
    fn streams() -> BTreeMap<Ptr<SDL_RWops>, Stream> = BTreeMap::new();
}

fn add(stream: Stream) -> Ptr<SDL_RWops> {
    let handle = new_handle();
    streams().borrow_mut().insert(handle, stream);
    handle
}

#[track_caller]
fn find(handle: Ptr<SDL_RWops>) -> Stream {
    let found = streams().borrow().get(&handle).cloned();
    found.expect("this SDL_RWops is null or closed")
}

/// What an error calls it.
pub(super) fn name_of(stream: Ptr<SDL_RWops>) -> String {
    match find(stream) {
        Stream::File { name, .. } => name,
        Stream::Memory { .. } => "the image in memory".into(),
    }
}

/// Moves past as many whole elements as the memory has. Returns their count, and their bytes.
fn advance(stream: Ptr<SDL_RWops>, size: i64, count: i64, left: i64) -> (usize, i64) {
    let count = count.min(left.checked_div(size).unwrap_or(0)).max(0);
    SDL_RWseek(stream, count * size, RW_SEEK_CUR);
    (count as usize, count * size)
}

/// Opens a file as `fopen` does.
pub fn SDL_RWFromFile(name: impl Text, mode: impl Text) -> Ptr<SDL_RWops> {
    if name.is_null_pointer() {
        return null("SDL_RWFromFile(): No file or no mode specified");
    }
    let name = text(name);
    match c::fopen(&name, mode) {
        File::NULL => null(format!("Couldn't open {name}")),
        file => add(Stream::File { file, name, closes: true }),
    }
}

/// Takes a file that is open, and with `closes` closes it in the end.
pub fn SDL_RWFromFP(file: File, closes: impl Integer) -> Ptr<SDL_RWops> {
    add(Stream::File { file, name: "the open file".into(), closes: int(closes) != 0 })
}

/// Reads and writes `length` bytes of the program's.
pub fn SDL_RWFromMem(start: Ptr<impl Sized>, length: impl Integer) -> Ptr<SDL_RWops> {
    add(Stream::Memory { start: start.cast(), length: long(length).max(0), at: 0 })
}

/// Moves as `fseek` does, and returns the new position or -1.
#[track_caller]
pub fn SDL_RWseek(stream: Ptr<SDL_RWops>, offset: impl Integer, whence: impl Integer) -> i64 {
    match find(stream) {
        Stream::File { file, .. } if c::fseek(file, offset, whence) == 0 => c::ftell(file),
        Stream::File { .. } => fail("Error seeking in datastream").into(),
        Stream::Memory { start, length, at } => {
            let Some(from) = [0, at, length].get(int(whence) as usize).copied() else {
                return fail("Unknown value for 'whence'").into();
            };
            let at = from.saturating_add(long(offset)).clamp(0, length);
            streams().borrow_mut().insert(stream, Stream::Memory { start, length, at });
            at
        }
    }
}

/// The position.
#[track_caller]
pub fn SDL_RWtell(stream: Ptr<SDL_RWops>) -> i64 {
    SDL_RWseek(stream, 0, RW_SEEK_CUR)
}

/// The length in bytes, or -1.
#[track_caller]
pub fn SDL_RWsize(stream: Ptr<SDL_RWops>) -> i64 {
    let (at, end) = (SDL_RWtell(stream), SDL_RWseek(stream, 0, RW_SEEK_END));
    SDL_RWseek(stream, at, RW_SEEK_SET);
    end
}

/// Reads as `fread` does.
#[track_caller]
pub fn SDL_RWread(
    stream: Ptr<SDL_RWops>,
    to: impl Buffer,
    size: impl Integer,
    count: impl Integer,
) -> usize {
    match find(stream) {
        Stream::File { file, .. } => c::fread(to, size, count, file),
        Stream::Memory { start, length, at } => {
            let (count, bytes) = advance(stream, long(size), long(count), length - at);
            c::memcpy(to, start.at(at), bytes);
            count
        }
    }
}

/// Writes as `fwrite` does.
#[track_caller]
pub fn SDL_RWwrite(
    stream: Ptr<SDL_RWops>,
    from: impl Source,
    size: impl Integer,
    count: impl Integer,
) -> usize {
    match find(stream) {
        Stream::File { file, .. } => c::fwrite(from, size, count, file),
        Stream::Memory { start, length, at } => {
            let (count, bytes) = advance(stream, long(size), long(count), length - at);
            c::memcpy(start.at(at), from, bytes);
            count
        }
    }
}

/// Closes and frees it. Returns 0, or -1.
#[track_caller]
pub fn SDL_RWclose(stream: Ptr<SDL_RWops>) -> i32 {
    let status = match find(stream) {
        Stream::File { file, closes: true, .. } => c::fclose(file),
        _ => 0,
    };
    streams().borrow_mut().remove(&stream);
    c::free(stream);
    status
}

macro_rules! readers {
    ($($name:ident $number:ident $from:ident;)*) => {$(
        /// Reads one number, which is 0 at the end.
        #[track_caller]
        pub fn $name(stream: Ptr<SDL_RWops>) -> $number {
            let mut bytes = [0; size_of::<$number>()];
            SDL_RWread(stream, &mut bytes, size_of::<$number>(), 1);
            $number::$from(bytes)
        }
    )*};
}

readers! {
    SDL_ReadU8 u8 from_le_bytes;
    SDL_ReadLE16 u16 from_le_bytes;
    SDL_ReadBE16 u16 from_be_bytes;
    SDL_ReadLE32 u32 from_le_bytes;
    SDL_ReadBE32 u32 from_be_bytes;
}

/// The number with its bytes the other way round.
pub fn SDL_Swap16(number: impl Integer) -> u16 {
    (long(number) as u16).swap_bytes()
}

/// The number with its bytes the other way round.
pub fn SDL_Swap32(number: impl Integer) -> u32 {
    (long(number) as u32).swap_bytes()
}
