//! The import library of the DLL.
//!
//! The one that Rust's linker wrote names the crate's DLL, and suits only that linker. This one is
//! in Microsoft's format, which MinGW's linker and LLVM's read too.

use std::error::Error;
use std::io::Cursor;

use ar_archive_writer::{COFFShortExport, MachineTypes, write_import_library};
use object::Object;

/// `name` is the DLL's file.
pub(super) fn of(dll: &[u8], name: &str) -> Result<Vec<u8>, String> {
    write(dll, name).map_err(|error| format!("the built-in library is damaged: {error}"))
}

fn write(dll: &[u8], name: &str) -> Result<Vec<u8>, Box<dyn Error>> {
    let exports = object::File::parse(dll)?.exports()?;
    let exports = Vec::from_iter(exports.iter().map(|export| COFFShortExport {
        name: String::from_utf8_lossy(export.name()).into(),
        ext_name: None,
        symbol_name: None,
        import_name: None,
        export_as: None,
        ordinal: 0,
        noname: false,
        data: false,
        private: false,
        constant: false,
    }));
    let machine =
        if cfg!(target_arch = "aarch64") { MachineTypes::ARM64 } else { MachineTypes::AMD64 };
    let mut library = Cursor::new(Vec::new());
    write_import_library(&mut library, name, &exports, machine, false, false, &[])?;
    Ok(library.into_inner())
}
