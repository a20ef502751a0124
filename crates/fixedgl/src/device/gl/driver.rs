//! glow, and the few functions that it lacks.

use super::compatibility::Compatibility;
use super::debug::DebugOutput;
use super::loader::{Loader, function};
use super::names::{self, GlKind, Named};
use crate::context_error::ContextError;
use crate::handle::{Buffer, Garbage, Handle, Tag};
use crate::shader::Glsl;
use glow::HasContext;
use std::cell::Cell;
use std::ffi::{CStr, c_char};

type TakesEnumerant = unsafe extern "system" fn(u32);

pub(crate) struct Driver {
    glow: glow::Context,
    /// Major and minor.
    pub(super) version: [u32; 2],
    /// `None` in a core context.
    pub(super) compatibility: Option<Compatibility>,
    pub(super) debug_output: Option<DebugOutput>,
    /// Those through glow, each of which starts with `deref`.
    pub(super) calls: Cell<u64>,
    pub(super) garbage: Garbage,
    pub(super) logic_op: TakesEnumerant,
    pub(super) provoking_vertex: TakesEnumerant,
    pub(super) point_parameter: unsafe extern "system" fn(u32, u32),
    pub(super) point_parameters: unsafe extern "system" fn(u32, *const f32),
    pub(super) is_enabled_at: unsafe extern "system" fn(u32, u32) -> u8,
    pub(super) clamp_color: unsafe extern "system" fn(u32, u32),
    get_indexed: unsafe extern "system" fn(u32, u32, *mut i32),
}

impl std::ops::Deref for Driver {
    type Target = glow::Context;
    #[inline]
    fn deref(&self) -> &glow::Context {
        self.calls.set(self.calls.get() + 1);
        &self.glow
    }
}

impl Driver {
    /// # Safety
    /// `loader` gives the functions of the thread's current context, or null.
    pub(crate) unsafe fn load(loader: Loader) -> Result<Self, ContextError> {
        // glow panics without a context, so look first.
        // SAFETY: the type is this function's, and a version is null or a C string.
        let version = unsafe {
            let get_string: unsafe extern "system" fn(u32) -> *const c_char =
                function(loader, c"glGetString")?;
            let version = get_string(glow::VERSION);
            if version.is_null() {
                return Err(ContextError::NotCurrent);
            }
            CStr::from_ptr(version).to_string_lossy().into_owned()
        };
        let mut numbers = version.split(['.', ' ']).map(|number| number.parse().unwrap_or(0_u32));
        let numbers = [(); 2].map(|()| numbers.next().unwrap_or(0));
        if numbers < [3, 3] {
            return Err(ContextError::TooOld { version });
        }
        // SAFETY: a context is current, and the types are these functions'.
        unsafe {
            let glow = glow::Context::from_loader_function_cstr(&mut *loader);
            Ok(Self {
                version: numbers,
                compatibility: Compatibility::load(&glow, loader)?,
                debug_output: DebugOutput::load(&glow, loader),
                glow,
                calls: Cell::new(0),
                garbage: Garbage::default(),
                logic_op: function(loader, c"glLogicOp")?,
                provoking_vertex: function(loader, c"glProvokingVertex")?,
                point_parameter: function(loader, c"glPointParameteri")?,
                point_parameters: function(loader, c"glPointParameterfv")?,
                is_enabled_at: function(loader, c"glIsEnabledi")?,
                clamp_color: function(loader, c"glClampColor")?,
                get_indexed: function(loader, c"glGetIntegeri_v")?,
            })
        }
    }

    pub(super) fn has_extension(&self, name: &str) -> bool {
        self.glow.supported_extensions().contains(name)
    }

    pub(super) fn glsl(&self) -> Glsl {
        if self.version >= [4, 1] { Glsl::V410 } else { Glsl::V330 }
    }

    /// Makes the handle of an object that the driver has just created.
    pub(super) fn own<K: GlKind>(&self, name: K::Name) -> Handle<K> {
        self.garbage.own(K::number(name))
    }

    /// Deletes the share group's garbage. `before_buffer` hears of each buffer first.
    #[inline]
    pub(super) fn collect_garbage(&self, mut before_buffer: impl FnMut(glow::Buffer)) {
        self.garbage.collect(|tag, number| {
            if tag == Tag::Buffer {
                before_buffer(Buffer::name(number));
            }
            // SAFETY: the context is current, and is of the garbage's share group.
            unsafe { names::delete(self, tag, number) }
        });
    }

    pub(super) fn new_buffer(&self) -> Result<Handle<Buffer>, String> {
        // SAFETY: the context is current.
        Ok(self.own(unsafe { self.create_buffer() }?))
    }

    /// A buffer whose data never changes, if the driver has room.
    pub(super) fn static_buffer(&self, bytes: &[u8]) -> Option<Handle<Buffer>> {
        let buffer = self.new_buffer().ok()?;
        // SAFETY: the context is current.
        let size = unsafe {
            self.bind_buffer(glow::COPY_WRITE_BUFFER, Some(buffer.name()));
            self.buffer_data_u8_slice(glow::COPY_WRITE_BUFFER, bytes, glow::STATIC_DRAW);
            self.get_buffer_parameter_i32(glow::COPY_WRITE_BUFFER, glow::BUFFER_SIZE)
        };
        if size as usize != bytes.len() {
            // The error would be taken for a later call's.
            self.ran_out_of_memory();
            return None;
        }
        if self.garbage.is_shared() {
            // The program does not know of this buffer, so cannot order its use on another thread.
            self.wait_for_earlier_calls();
        }
        Some(buffer)
    }

    /// `glFinish` would also show a front buffer half drawn.
    fn wait_for_earlier_calls(&self) {
        // SAFETY: the context is current.
        unsafe {
            if let Ok(fence) = self.fence_sync(glow::SYNC_GPU_COMMANDS_COMPLETE, 0) {
                self.client_wait_sync(fence, glow::SYNC_FLUSH_COMMANDS_BIT, i32::MAX);
                self.delete_sync(fence);
            }
        }
    }

    /// Has the GPU start on earlier calls. `glFlush` would also show a front buffer half drawn.
    pub(super) fn start_drawing(&self) {
        // SAFETY: the context is current.
        unsafe {
            if let Ok(fence) = self.fence_sync(glow::SYNC_GPU_COMMANDS_COMPLETE, 0) {
                self.delete_sync(fence);
            }
        }
    }

    /// Whether the driver has run out of memory since the last call of this. It may stall the GPU.
    pub(super) fn ran_out_of_memory(&self) -> bool {
        // SAFETY: the context is current.
        unsafe { self.get_error() == glow::OUT_OF_MEMORY }
    }

    pub(super) fn integers(&self, pname: u32) -> [i32; 4] {
        let mut values = [0; 4];
        // SAFETY: the context is current, and callers name variables of at most four values.
        unsafe { self.get_parameter_i32_slice(pname, &mut values) };
        values
    }

    pub(super) fn integers_at(&self, pname: u32, index: u32) -> [i32; 4] {
        let mut values = [0; 4];
        // SAFETY: as for `integers`.
        unsafe { (self.get_indexed)(pname, index, values.as_mut_ptr()) };
        values
    }

    pub(super) fn floats(&self, pname: u32) -> [f32; 4] {
        let mut values = [0.0; 4];
        // SAFETY: as for `integers`.
        unsafe { self.get_parameter_f32_slice(pname, &mut values) };
        values
    }

    pub(super) fn integer(&self, pname: u32) -> i32 {
        self.integers(pname)[0]
    }

    pub(super) fn enumerant(&self, pname: u32) -> u32 {
        self.integer(pname) as u32
    }

    pub(super) fn turn(&self, capability: u32, on: bool) {
        // SAFETY: the context is current.
        unsafe { if on { self.enable(capability) } else { self.disable(capability) } }
    }
}
