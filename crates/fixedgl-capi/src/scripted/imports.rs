//! The places where the dynamic linker keeps the addresses of a module's imports.

use std::ffi::{CStr, c_char};

use crate::module::Module;

const DT_PLTRELSZ: isize = 2;
const DT_STRTAB: isize = 5;
const DT_SYMTAB: isize = 6;
const DT_RELA: isize = 7;
const DT_RELASZ: isize = 8;
const DT_JMPREL: isize = 23;

/// The relocations that store a plain address: in data, in the GOT and for the PLT.
const ADDRESS_KINDS: &[u32] = cfg_select! {
    target_arch = "x86_64" => { &[1, 6, 7] }
    target_arch = "aarch64" => { &[257, 1025, 1026] }
    _ => { &[] }
};

#[repr(C)]
struct Relocation {
    offset: usize,
    kind: u32,
    symbol: u32,
    addend: isize,
}

pub(super) struct Import {
    pub(super) name: &'static str,
    slot: *mut *const (),
    is_read_only: bool,
}

/// `module` must never be unloaded, as those that a program starts with are not.
pub(super) fn of(module: Module) -> Vec<Import> {
    let dynamic = module.segments(libc::PT_DYNAMIC).next().filter(|_| !ADDRESS_KINDS.is_empty());
    let Some(dynamic) = dynamic else { return Vec::new() };
    let pairs = dynamic.len() / size_of::<[isize; 2]>();
    // SAFETY: the segment is loaded, and holds tags with their values.
    let entries = unsafe { std::slice::from_raw_parts(dynamic.start as *const [isize; 2], pairs) };
    let value = |tag| {
        let entry = entries.iter().take_while(|entry| entry[0] != 0).find(|entry| entry[0] == tag);
        entry.map(|entry| entry[1] as usize)
    };
    // The dynamic linker has added the base already, unless it could not write here.
    let address = |tag| value(tag).map(|at| if at < module.base { at + module.base } else { at });
    let (Some(names), Some(symbols)) = (address(DT_STRTAB), address(DT_SYMTAB)) else {
        return Vec::new();
    };
    let table = |[start, bytes]: [isize; 2]| {
        let (start, count) = (address(start)?, value(bytes)? / size_of::<Relocation>());
        // SAFETY: the dynamic section says so.
        Some(unsafe { std::slice::from_raw_parts(start as *const Relocation, count) })
    };
    let sealed = module.segments(libc::PT_GNU_RELRO).next().unwrap_or_default();
    let sealed = page_of(sealed.start)..page_of(sealed.end);
    let import = |relocation: &Relocation| {
        // SAFETY: a relocation names one of the module's symbols, and that one of its strings.
        let (symbol, name) = unsafe {
            let symbol = &*(symbols as *const libc::Elf64_Sym).add(relocation.symbol as usize);
            (symbol, CStr::from_ptr((names as *const c_char).add(symbol.st_name as usize)))
        };
        let (slot, name) = (module.base + relocation.offset, name.to_str().ok()?);
        let is_read_only = sealed.contains(&slot);
        (symbol.st_shndx == 0).then_some(Import { name, slot: slot as _, is_read_only })
    };
    let tables = [[DT_RELA, DT_RELASZ], [DT_JMPREL, DT_PLTRELSZ]].into_iter().filter_map(table);
    let plain = tables.flatten().filter(|it| ADDRESS_KINDS.contains(&it.kind) && it.addend == 0);
    plain.filter_map(import).collect()
}

pub(super) fn executable_holds(text: &str) -> bool {
    let program = Module::find(&mut |_| true);
    program.into_iter().flat_map(|it| it.segments(libc::PT_LOAD)).any(|segment| {
        // SAFETY: the segment is loaded.
        let found = unsafe {
            libc::memmem(segment.start as _, segment.len(), text.as_ptr().cast(), text.len())
        };
        !found.is_null()
    })
}

fn page_size() -> usize {
    // SAFETY: it takes no pointer.
    unsafe { libc::sysconf(libc::_SC_PAGESIZE) as usize }
}

fn page_of(address: usize) -> usize {
    address - address % page_size()
}

impl Import {
    /// Has the module call `function` instead. A weak import that was not found stays null.
    ///
    /// # Safety
    /// It has the import's signature, and no other thread runs the module's code.
    pub(super) unsafe fn redirect(&self, function: *const ()) {
        // SAFETY: the dynamic linker has written to the slot, and has then sealed it if it is read-only.
        unsafe {
            let protect = |access| {
                let page = page_of(self.slot.addr()) as *mut libc::c_void;
                !self.is_read_only || libc::mprotect(page, page_size(), access) == 0
            };
            if !protect(libc::PROT_READ | libc::PROT_WRITE) {
                return log::error!("cannot stand in for {}: its address is sealed", self.name);
            }
            if !self.slot.read_unaligned().is_null() {
                self.slot.write_unaligned(function);
            }
            protect(libc::PROT_READ);
        }
    }
}
