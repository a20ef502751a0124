//! Where a program takes its OpenGL from, by the imports in its file.

use std::ffi::OsStr;

use crate::{c_library, locate};

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Linkage {
    /// It imports none: a Rust program brings fixedgl with it.
    Itself,
    /// It is linked to fixedgl's C library.
    CLibrary,
    System,
    /// As `System`, with windows from SDL, GLFW or Xlib.
    SystemWithoutGlut,
    /// A script, which may start any kind, or a missing file.
    Unknown,
}

impl Linkage {
    pub(crate) fn of(program: &OsStr) -> Self {
        let bytes = locate::program(program).and_then(|path| std::fs::read(path).ok());
        bytes.and_then(|bytes| read(&bytes)).unwrap_or(Self::Unknown)
    }
}

fn is_legacy(function: &str) -> bool {
    function.starts_with("glut") || function == "glClear"
}

#[cfg(not(any(windows, target_os = "macos")))]
fn read(bytes: &[u8]) -> Option<Linkage> {
    use fixedgl_glut::__private::playback::{
        GLUT_WINDOWS, OWN_WINDOWS, has_own_core, looks_up_xlib,
    };
    let file = elf::ElfBytes::<elf::endian::AnyEndian>::minimal_parse(bytes).ok()?;
    let Some((symbols, names)) = file.dynamic_symbol_table().ok()? else {
        return Some(Linkage::Itself);
    };
    let needed =
        file.dynamic().ok()?.into_iter().flatten().filter(|it| it.d_tag == elf::abi::DT_NEEDED);
    let mut libraries = needed.filter_map(|entry| names.get(entry.d_val() as usize).ok());
    let imports = symbols.iter().filter(|symbol| symbol.is_undefined());
    let functions = Vec::from_iter(imports.filter_map(|it| names.get(it.st_name as usize).ok()));
    let has = |wanted: &[&str]| functions.iter().any(|name| wanted.contains(name));
    let constants = file.section_header_by_name(".rodata").ok().flatten();
    let constants = constants.and_then(|it| file.section_data(&it).ok()).unwrap_or_default().0;
    let constants = String::from_utf8_lossy(constants);
    let holds = |text: &str| constants.contains(text) || has(&[text]);
    Some(match () {
        () if libraries.any(|name| name == c_library::NAME) => Linkage::CLibrary,
        () if has(&GLUT_WINDOWS) => Linkage::System,
        // A Rust program may attach to such a window.
        () if has(&OWN_WINDOWS) && !has_own_core(holds) || looks_up_xlib(holds) => {
            Linkage::SystemWithoutGlut
        }
        () if functions.iter().copied().any(is_legacy) => Linkage::System,
        () => Linkage::Itself,
    })
}

/// Here each import names its library, so a program may have some functions from each.
#[cfg(any(windows, target_os = "macos"))]
fn read(bytes: &[u8]) -> Option<Linkage> {
    use object::Object;
    use object::read::macho::{FatArch, MachOFatFile32};
    let universal = MachOFatFile32::parse(bytes).ok();
    let first = universal.and_then(|file| file.arches().first()?.data(bytes).ok());
    let mut linkage = Linkage::Itself;
    for import in object::File::parse(first.unwrap_or(bytes)).ok()?.imports().ok()? {
        let [library, function] = [import.library(), import.name()].map(String::from_utf8_lossy);
        if library.rsplit('/').next()?.eq_ignore_ascii_case(c_library::NAME) {
            linkage = Linkage::CLibrary;
        } else if is_legacy(function.trim_start_matches('_')) {
            return Some(Linkage::System);
        }
    }
    Some(linkage)
}
