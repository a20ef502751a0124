//! The driver's functions, with what all parts of a device need to know of it.

use super::library::Library;
use super::names::{self, GlKind, Named, Numbered};
use crate::device::Feature;
use crate::handle::{Buffer, Fence, Garbage, Handle, Tag};
use crate::lacks::Lacks;
use crate::shader::Glsl;
use glow::HasContext;
use std::cell::Cell;

/// In a browser the driver is in another process, so each question is slow. There is one native
/// context, and nothing can be waited for.
pub(super) const IS_WEB: bool = cfg!(target_arch = "wasm32");

pub(crate) struct Driver {
    pub(super) library: Library,
    pub(super) lacks: Lacks,
    /// Those through glow, each of which starts with `deref`.
    pub(super) calls: Cell<u64>,
    pub(super) garbage: Garbage,
    active_unit: Cell<Option<usize>>,
}

impl std::ops::Deref for Driver {
    type Target = glow::Context;
    #[inline]
    fn deref(&self) -> &glow::Context {
        self.calls.set(self.calls.get() + 1);
        self.library.glow()
    }
}

impl Driver {
    pub(crate) fn new(library: Library) -> Self {
        let (calls, garbage, active_unit) = Default::default();
        Self { lacks: library.lacks(), library, calls, garbage, active_unit }
    }

    pub(super) fn glsl(&self) -> Glsl {
        match self.library.version() {
            _ if self.library.is_es() => Glsl::Es300,
            version if version >= [4, 1] => Glsl::V410,
            _ => Glsl::V330,
        }
    }

    /// Whether it has a feature's switch.
    #[inline]
    pub(super) fn has(&self, feature: Feature) -> bool {
        use Feature::*;
        match feature {
            ClipPlane0 | ClipPlane1 | ClipPlane2 | ClipPlane3 | ClipPlane4 | ClipPlane5 => {
                !self.lacks.clip_distances
            }
            PolygonSmooth => !self.library.is_es(),
            ColorLogicOp => !self.lacks.logic_operations,
            Multisample | SampleAlphaToOne => !self.lacks.multisample_switches,
            _ => true,
        }
    }

    /// Makes a texture unit the active one.
    #[inline]
    pub(super) fn activate(&self, unit: usize) {
        if self.active_unit.replace(Some(unit)) != Some(unit) {
            // SAFETY: the context is current.
            unsafe { self.active_texture(glow::TEXTURE0 + unit as u32) }
        }
    }

    pub(super) fn forget_active_unit(&self) {
        self.active_unit.set(None);
    }

    /// Makes the handle of an object that the driver has just created.
    pub(super) fn own<K: GlKind>(&self, name: K::Name) -> Handle<K> {
        self.garbage.own(name.number())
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

    /// Gives a new buffer, which is bound to `target`, data that never changes. False if the driver
    /// has no room.
    pub(super) fn fill_for_good(&self, target: u32, bytes: &[u8]) -> bool {
        // SAFETY: the context is current.
        let is_filled = unsafe {
            self.buffer_data_u8_slice(target, bytes, glow::STATIC_DRAW);
            IS_WEB
                || self.get_buffer_parameter_i32(target, glow::BUFFER_SIZE) as usize == bytes.len()
        };
        if !is_filled {
            // The error would be taken for a later call's.
            self.ran_out_of_memory();
        } else if self.garbage.is_shared() {
            // The program does not know of this buffer, so cannot order its use on another thread.
            self.wait_for_earlier_calls();
        }
        is_filled
    }

    /// A buffer whose data never changes, if the driver has room.
    pub(super) fn static_buffer(&self, bytes: &[u8]) -> Option<Handle<Buffer>> {
        let buffer = self.new_buffer().ok()?;
        // SAFETY: the context is current.
        unsafe { self.bind_buffer(glow::COPY_WRITE_BUFFER, Some(buffer.name())) };
        self.fill_for_good(glow::COPY_WRITE_BUFFER, bytes).then_some(buffer)
    }

    /// One that other native contexts can wait for, where there may be any.
    pub(super) fn shared_fence(&self) -> Result<Option<Handle<Fence>>, String> {
        if IS_WEB {
            return Ok(None);
        }
        // SAFETY: the context is current. A fence that others wait for must be flushed.
        unsafe {
            let fence = self.fence_sync(glow::SYNC_GPU_COMMANDS_COMPLETE, 0)?;
            self.flush();
            Ok(Some(self.own(fence)))
        }
    }

    /// `glFinish` would also show a front buffer half drawn.
    fn wait_for_earlier_calls(&self) {
        // SAFETY: the context is current.
        unsafe {
            if !IS_WEB && let Ok(fence) = self.fence_sync(glow::SYNC_GPU_COMMANDS_COMPLETE, 0) {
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
        self.library.integers(pname)
    }

    pub(super) fn floats(&self, pname: u32) -> [f32; 4] {
        self.library.floats(pname)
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
