//! The C library that this command carries, with all its exports or with fewer.

use std::borrow::Cow;
use std::ffi::{OsStr, OsString};
use std::os::unix::ffi::{OsStrExt, OsStringExt};
use std::path::{Path, PathBuf};

use elf::ElfBytes;
use elf::abi::{SHT_DYNSYM, STB_LOCAL};
use elf::endian::NativeEndian;
use elf::file::Class;

use super::cache;
use super::replacing::Replacing;
use crate::c_library;
use crate::outcome::Failure;

const FILE_PREFIX: &str = "libfixedgl-";

/// The library as a file, which the first run of each version writes.
pub(super) fn unpack(replacing: Replacing) -> Result<PathBuf, Failure> {
    let embedded = c_library::embedded()?;
    let (library, hash) = (embedded.library, embedded.hash);
    let (kind, hidden): (_, &[_]) = match replacing {
        Replacing::Everything => ("toolkit", &[]),
        Replacing::OpenGl => ("gl", &["glu"]),
        Replacing::Nothing => ("script", &["gl", "egl", "dlsym"]),
    };
    Ok(cache::file(&format!("{FILE_PREFIX}{kind}-{hash:016x}.so"), || {
        let contents = hiding(library, hidden).map(Cow::from);
        contents.ok_or_else(|| std::io::Error::other("the built-in library is damaged"))
    })?)
}

/// The caller's `LD_PRELOAD`, then `library`. One from an enclosing `fixedgl run` makes way.
pub(super) fn preload_list(callers: &OsStr, library: &Path) -> OsString {
    let is_ours = |entry: &[u8]| {
        let file = Path::new(OsStr::from_bytes(entry)).file_name().unwrap_or_default();
        file.as_bytes().starts_with(FILE_PREFIX.as_bytes())
    };
    let entries = callers.as_bytes().split(|byte| cache::PRELOAD_SEPARATORS.contains(byte));
    let kept = entries.filter(|entry| !entry.is_empty() && !is_ours(entry));
    OsString::from_vec(kept.chain([library.as_os_str().as_bytes()]).collect::<Vec<_>>().join(&b':'))
}

/// A copy whose exports with these prefixes are local, so that the dynamic linker passes over them
/// and finds the system's. A second library would double the build and the command's size.
fn hiding(library: &[u8], prefixes: &[&str]) -> Option<Vec<u8>> {
    let file = ElfBytes::<NativeEndian>::minimal_parse(library).ok()?;
    let table = file.section_headers()?.iter().find(|section| section.sh_type == SHT_DYNSYM)?;
    let (symbols, names) = file.dynamic_symbol_table().ok()??;
    let info_field = if file.ehdr.class == Class::ELF64 { 4 } else { 12 };
    let mut copy = library.to_vec();
    for (index, symbol) in (0..).zip(symbols.iter()) {
        let name = names.get(symbol.st_name as usize).ok()?;
        if !symbol.is_undefined() && prefixes.iter().any(|prefix| name.starts_with(prefix)) {
            let offset = usize::try_from(table.sh_offset + index * table.sh_entsize + info_field);
            *copy.get_mut(offset.ok()?)? = STB_LOCAL << 4 | symbol.st_symtype();
        }
    }
    Some(copy)
}
