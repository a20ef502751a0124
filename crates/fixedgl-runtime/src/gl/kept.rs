//! Pointers that OpenGL keeps after the call.

use crate::memory::{Ptr, heap};
use bytemuck::Pod;
use fixedgl::__private::Foreign;
use fixedgl::args::SharedArray;
use std::ops::Range;
use std::sync::Arc;

impl<T: Pod> Ptr<T> {
    /// The pointer as `gl*Pointer`, `glSelectBuffer` and `glFeedbackBuffer` take it. OpenGL reads
    /// the memory at each draw call, or writes it at `glRenderMode`. Null or a small integer is an
    /// offset into a VBO.
    ///
    /// A draw past the end of the block, or after it is freed, raises `GL_INVALID_OPERATION`. The
    /// result is for OpenGL alone: its own `read` and `write` find no elements.
    pub fn kept(&self) -> SharedArray<T> {
        SharedArray::foreign(Arc::new(Kept(self.cast())))
    }
}

#[derive(Debug)]
struct Kept(Ptr<u8>);

impl Foreign for Kept {
    fn offset(&self) -> Option<usize> {
        heap::is_integer(self.0.address).then_some(self.0.address as usize)
    }

    fn available(&self) -> usize {
        heap::try_rest(self.0.address).map_or(0, |rest| rest.len())
    }

    fn copy_out(&self, range: Range<usize>) -> Option<Box<[u8]>> {
        // A larger offset would overflow into another block's addresses.
        i32::try_from(range.end).ok()?;
        heap::try_read(self.0.plus_bytes(range.start).address, range.len()).map(|it| (*it).into())
    }

    fn copy_in(&self, bytes: &[u8]) {
        let length = bytes.len().min(self.available());
        if let Some(mut block) = heap::try_write(self.0.address, length) {
            block.copy_from_slice(&bytes[..length]);
        }
    }
}
