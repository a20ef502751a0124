//! The program and the libraries that are loaded.

use std::ffi::{CStr, c_char, c_int, c_void};

/// How the file names of the libraries that we stand in for begin.
pub(crate) const REPLACED: [&str; 6] =
    ["libGL.so", "libOpenGL.so", "libGLX.so", "libEGL.so", "libGLU.so", "libglut.so"];

/// How the file names of drivers begin. Some are layered on the system's GL.
pub(crate) const DRIVERS: [&str; 4] = ["libGLX_", "libEGL_", "libnvidia-", "libgallium"];

#[cfg(target_pointer_width = "64")]
type Header = libc::Elf64_Phdr;
#[cfg(not(target_pointer_width = "64"))]
type Header = libc::Elf32_Phdr;

/// A loaded program or library, for use while it cannot be unloaded.
#[derive(Clone, Copy, PartialEq)]
pub(crate) struct Module {
    /// Empty for the program.
    pub(crate) path: *const c_char,
    /// What is added to the addresses in its file.
    pub(crate) base: usize,
    headers: *const [Header],
}

impl Module {
    pub(crate) fn ours() -> Option<Self> {
        Self::holding(Self::ours as *const c_void)
    }

    /// `dladdr` would also scan the module's symbols, which is slow for a loader's thousands of calls.
    pub(crate) fn holding(address: *const c_void) -> Option<Self> {
        Self::find(&mut |module| {
            module.segments(libc::PT_LOAD).any(|it| it.contains(&address.addr()))
        })
    }

    /// The first that `accept` takes, starting with the program. It allocates nothing.
    pub(crate) fn find(accept: &mut dyn FnMut(Self) -> bool) -> Option<Self> {
        type Search<'a> = (&'a mut dyn FnMut(Module) -> bool, Option<Module>);
        unsafe extern "C" fn visit(
            info: *mut libc::dl_phdr_info,
            _: usize,
            search: *mut c_void,
        ) -> c_int {
            // SAFETY: `dl_iterate_phdr` passes a module's description and our `Search`.
            let (info, (accept, found)) = unsafe { (&*info, &mut *search.cast::<Search>()) };
            let headers = std::ptr::slice_from_raw_parts(info.dlpi_phdr, info.dlpi_phnum.into());
            let module = Module { path: info.dlpi_name, base: info.dlpi_addr as usize, headers };
            *found = accept(module).then_some(module);
            found.is_some().into()
        }
        let mut search: Search = (accept, None);
        // SAFETY: `visit` expects a `Search`, which outlives the call.
        unsafe { libc::dl_iterate_phdr(Some(visit), (&raw mut search).cast()) };
        search.1
    }

    /// The addresses of each segment of one kind.
    pub(crate) fn segments(self, kind: u32) -> impl Iterator<Item = std::ops::Range<usize>> {
        // SAFETY: the dynamic linker keeps them while the module is loaded.
        let headers = unsafe { &*self.headers };
        headers.iter().filter(move |header| header.p_type == kind).map(move |header| {
            let start = self.base.wrapping_add(header.p_vaddr as usize);
            start..start.saturating_add(header.p_memsz as usize)
        })
    }

    pub(crate) fn is_one_of(self, file_prefixes: &[&str]) -> bool {
        // SAFETY: the dynamic linker keeps the string while the module is loaded.
        let path = unsafe { CStr::from_ptr(self.path) }.to_bytes();
        let file = path.rsplit(|&byte| byte == b'/').next().unwrap_or(path);
        file_prefixes.iter().any(|prefix| file.starts_with(prefix.as_bytes()))
    }
}
