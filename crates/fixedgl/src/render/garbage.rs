//! Driver objects that may be dropped where no context is current, and are freed later.

use super::Driver;
use crate::objects::lock;
use glow::HasContext;
use std::sync::atomic::{AtomicU64, Ordering};
use std::sync::{Arc, Mutex};

/// One for each share group.
#[derive(Clone, Debug, Default)]
pub(crate) struct Garbage(Arc<Mutex<Vec<Dropped>>>);

#[derive(Debug)]
enum Dropped {
    Buffer(glow::Buffer),
    Texture(glow::Texture),
}

impl Garbage {
    pub(super) fn collect(&self, gl: &Driver) {
        // SAFETY: a context of the group is current.
        lock(&self.0).drain(..).for_each(|dropped| unsafe {
            match dropped {
                Dropped::Buffer(buffer) => gl.delete_buffer(buffer),
                Dropped::Texture(texture) => gl.delete_texture(texture),
            }
        });
    }
}

fn serial_number() -> u64 {
    static CREATED: AtomicU64 = AtomicU64::new(0);
    CREATED.fetch_add(1, Ordering::Relaxed)
}

/// A buffer's name, and a number that no other buffer has had: names are used again.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct BufferId(pub(super) glow::Buffer, u64);

impl BufferId {
    pub(super) fn create(gl: &Driver) -> Result<Self, String> {
        // SAFETY: the context is current.
        Ok(Self(unsafe { gl.create_buffer() }?, serial_number()))
    }
}

/// A buffer whose data never changes.
#[derive(Debug)]
pub(super) struct StaticBuffer {
    pub(super) id: BufferId,
    garbage: Garbage,
}

impl StaticBuffer {
    pub(super) fn new(gl: &Driver, garbage: &Garbage, bytes: &[u8]) -> Option<Self> {
        garbage.collect(gl);
        let buffer = Self { id: BufferId::create(gl).ok()?, garbage: garbage.clone() };
        // SAFETY: the context is current.
        unsafe {
            gl.bind_buffer(glow::COPY_WRITE_BUFFER, Some(buffer.id.0));
            gl.buffer_data_u8_slice(glow::COPY_WRITE_BUFFER, bytes, glow::STATIC_DRAW);
            let size = gl.get_buffer_parameter_i32(glow::COPY_WRITE_BUFFER, glow::BUFFER_SIZE);
            (size as usize == bytes.len()).then_some(buffer)
        }
    }
}

impl Drop for StaticBuffer {
    fn drop(&mut self) {
        lock(&self.garbage.0).push(Dropped::Buffer(self.id.0));
    }
}

/// A texture of the driver's.
pub(crate) struct TextureStorage {
    pub(super) object: glow::Texture,
    /// No other texture has had it.
    pub(super) serial: u64,
    /// The base and the greatest level that the driver has been told.
    pub(super) levels: [usize; 2],
    garbage: Garbage,
}

impl TextureStorage {
    pub(super) fn new(gl: &Driver, garbage: &Garbage) -> Result<Self, String> {
        garbage.collect(gl);
        // SAFETY: the context is current.
        let object = unsafe { gl.create_texture() }?;
        Ok(Self { object, serial: serial_number(), levels: [0, 1000], garbage: garbage.clone() })
    }
}

impl Drop for TextureStorage {
    fn drop(&mut self) {
        lock(&self.garbage.0).push(Dropped::Texture(self.object));
    }
}
